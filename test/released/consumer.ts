// A program written against the whole public surface of 0.1.0. It is compiled, and then run.
import 'markup-matchers/jest';
import {
  assertHtmlEquivalent,
  assertXmlEquivalent,
  type AsymmetricMarkupMatchers,
  type AttributeRule,
  type Chain,
  type Comparator,
  compareHtml,
  compareXml,
  type Comparison,
  type Configuration,
  configure,
  type ContainChain,
  type ContainOptions,
  type Difference,
  type DifferenceKind,
  type DifferenceSide,
  formatHtml,
  formatXml,
  html,
  type Limits,
  type Markup,
  MarkupError,
  type MarkupMatchers,
  type MarkupNode,
  type MarkupTemplate,
  matchers,
  type Options,
  type ParseWarning,
  type Profile,
  type ReportOptions,
  resetConfiguration,
  type TemplateValue,
  xml,
} from 'markup-matchers';

const DOCUMENT = '<r k="1"><a>x</a><b></b></r>';

const profiles: Profile[] = ['strict', 'rendered', 'specFriendly', 'contentOnly'];
const rules: AttributeRule[] = ['j', /^j/, { name: 'j', value: /x/, on: ['a'] }];
const limits: Limits = {
  maxBytes: 999,
  maxElements: 9,
  maxDepth: 9,
  maxAttributes: 9,
  maxEntityExpansion: 9,
};
const report: ReportOptions = {
  maxDifferences: 1,
  contextLines: 1,
  maxLines: 99,
  show: 'all',
  fixture: 'both',
  rawInputs: true,
  indent: '\t',
  color: false,
};
const seen: unknown[][] = [];
const comparator: Comparator = (expected: MarkupNode, received, verdict) => {
  const { type, name, localName, namespace, attributes, text, path, parent } = expected;
  seen.push([type, name, localName, namespace, attributes.k, text, path, parent?.name]);
  return received.type === 'text' ? undefined : verdict;
};
const options: Options = {
  profile: 'rendered',
  elementOrder: 'respect',
  orderedIn: 'r',
  unorderedIn: ['a'],
  attributeOrder: 'respect',
  whitespace: 'collapse',
  preserveWhitespaceIn: 'a',
  collapseWhitespaceIn: 'b',
  stripWhitespaceIn: '//c',
  comments: 'respect',
  processingInstructions: 'respect',
  cdata: 'respect',
  namespacePrefixes: 'respect',
  doctype: 'ignore',
  namespaces: 'ignore',
  text: 'respect',
  attributeWhitespace: 'ignore',
  unicodeSpaces: 'ignore',
  styleOrder: 'ignore',
  ignoreNodes: 'c',
  ignoreContentOf: 'c',
  unwrapElements: 'c',
  ignoreAttributes: rules,
  ignoreAttributeValues: true,
  numericTolerance: 0.5,
  generatedIds: /id\d/,
  allowExtra: 'attributes',
  placeholders: true,
  isEquivalent: comparator,
  namespaceBindings: { n: 'urn:n' },
  encoding: 'utf-8',
  htmlErrors: 'throw',
  limits,
  report,
};

test('every option, and every kind of input', () => {
  const holes: TemplateValue[] = ['x', /x/, expect.any(String), (text) => text === 'x', [xml`x`]];
  const templates: MarkupTemplate[] = holes.map(
    (hole) => html`<r k="${1}"><a>${hole}</a><b></b></r>`,
  );
  const bytes = new TextEncoder().encode(DOCUMENT);
  const inputs: Markup[] = [DOCUMENT, bytes, bytes.buffer, ...templates];
  for (const input of inputs) {
    assertXmlEquivalent(DOCUMENT, input, options);
    assertHtmlEquivalent(DOCUMENT, input, options);
  }
  expect(seen).toContainEqual(['element', 'a', 'a', '', undefined, 'x', '/r/a', 'r']);
  expect(() => assertXmlEquivalent(DOCUMENT, '<z/>')).toThrow();
  expect([formatXml(DOCUMENT), formatHtml('<p>a</p>', { profile: 'strict' })]).toEqual([
    '<r k="1">\n  <a>x</a>\n  <b/>\n</r>',
    '<p>a</p>',
  ]);
});

test('every modifier', () => {
  const chain: Chain = expect(DOCUMENT)
    .toBeXmlEquivalentTo(DOCUMENT)
    .respectingAttributeOrder()
    .ignoringAttributeOrder()
    .withWhitespaceIntact()
    .ignoringWhitespace()
    .respectingComments()
    .ignoringComments()
    .respectingProcessingInstructions()
    .ignoringProcessingInstructions()
    .respectingCdata()
    .ignoringCdata()
    .respectingNamespacePrefixes()
    .ignoringNamespacePrefixes()
    .respectingDoctype()
    .ignoringDoctype()
    .respectingNamespaces()
    .ignoringNamespaces()
    .respectingText()
    .ignoringText()
    .respectingAttributeWhitespace()
    .ignoringAttributeWhitespace()
    .respectingUnicodeSpaces()
    .ignoringUnicodeSpaces()
    .respectingStyleOrder()
    .ignoringStyleOrder()
    .withPlaceholders()
    .respectingElementOrder()
    .respectingElementOrder('a', ['b'])
    .ignoringElementOrder()
    .ignoringElementOrder('a')
    .preservingWhitespaceIn('a')
    .collapsingWhitespaceIn('b')
    .strippingWhitespaceIn('c')
    .ignoringNodes('c')
    .ignoringContentOf('c')
    .unwrapping('c')
    .ignoringAttributes(...rules)
    .ignoringAttributeValues(rules)
    .ignoringAttributeValues(true)
    .ignoringAttributeValues()
    .withNumericTolerance(1)
    .withGeneratedIds(/id/)
    .allowingExtra()
    .allowingExtra('elements')
    .allowingExtra(false)
    .usingComparator(comparator)
    .withOptions(options);
  for (const profile of profiles) chain.withProfile(profile);
  const once: ContainOptions = { count: 1 };
  const contained: ContainChain = expect(DOCUMENT).toContainXml('<a>x</a>', once).times(1);
  contained.ignoringText();
});

test('every matcher', async () => {
  expect.extend(matchers);
  const direct: MarkupMatchers = expect(DOCUMENT);
  direct.toBeHtmlEquivalentTo(DOCUMENT);
  direct.toContainHtml('<a>x</a>');
  direct.toMatchXmlFile('document.txt');
  direct.toMatchHtmlFile('document.txt');
  const asymmetric: AsymmetricMarkupMatchers = expect;
  expect([DOCUMENT, DOCUMENT]).toEqual([
    asymmetric.toMatchXmlFile('document.txt'),
    expect.not.toContainXml('<z/>'),
  ]);
  await expect(Promise.resolve(DOCUMENT)).resolves.not.toBeXmlEquivalentTo('<z/>', options);
});

test('a comparison', () => {
  const comparison: Comparison = compareHtml('<p id="a">x</p><td><!--c-->', '<p id="b">x</p>');
  const [difference]: Difference[] = comparison.differences;
  const kind: DifferenceKind = 'attribute-value';
  const expected: DifferenceSide = { path: '/p/@id', value: 'b', line: 1, column: 4 };
  const warning: ParseWarning = {
    side: 'received',
    message: expect.any(String),
    line: 1,
    column: 16,
  };
  expect(difference).toEqual({
    kind,
    category: 'normative',
    path: '/p/@id',
    expected,
    received: { ...expected, value: 'a' },
  });
  expect([comparison.equivalent, comparison.parseWarnings]).toEqual([false, [warning]]);
  expect(comparison.ignored).toMatchObject([{ kind: 'comment', category: 'informative' }]);
  expect(comparison.report(report)).toContain('/p/@id');
});

test('configuration', () => {
  const configuration: Configuration = { xml: { text: 'ignore' }, html: {}, report };
  configure(configuration);
  expect(compareXml('<a>1</a>', '<a/>').equivalent).toBe(true);
  resetConfiguration();
  expect(compareXml('<a>1</a>', '<a/>').equivalent).toBe(false);
});

test('an error', () => {
  expect.assertions(2);
  try {
    compareXml('<a>', '<a/>');
  } catch (error) {
    if (!(error instanceof MarkupError)) throw error;
    expect([error.code, error.side, error.line, error.column]).toEqual(['parse', 'received', 1, 4]);
  }
  expect(new MarkupError('usage', 'm', { side: 'expected' })).toBeInstanceOf(Error);
});
