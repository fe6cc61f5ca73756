// Compiled, not run. The test puts each runner's imports above it.
import { type Comparison, compareXml, html, MarkupError, type Options, xml } from 'markup-matchers';
import type {
  Bytes,
  CanonicalOptions,
  NodeChain,
  NodeOptions,
  Schema,
  Validation,
} from 'markup-matchers';

export type Signatures = [Bytes, CanonicalOptions, NodeChain, NodeOptions, Schema, Validation];

const options: Options = { elementOrder: 'respect', ignoreAttributes: [{ name: /^x/, on: 'a' }] };
export const comparison: Comparison = compareXml(new Uint8Array(), xml`<a>${/x/}</a>`, options);
export const line = (error: unknown) => (error instanceof MarkupError ? error.line : undefined);

test('an arrow returns the assertion', () => expect('').toBeXmlEquivalentTo(''));
test('or the chain', () => expect('').not.toBeXmlEquivalentTo('').respectingElementOrder('a'));

test('all else', async () => {
  expect(document.body).toBeHtmlEquivalentTo(
    html`<b>${expect.any(String)} ${(text) => text.length > 0}</b>`,
  );
  expect('')
    .toBeHtmlEquivalentTo(document.querySelectorAll('b'))
    .withProfile('strict')
    .unwrapping('b');
  expect('').toContainHtml('', { count: 1 }).allowingExtra().times(2).ignoringText();
  expect('')
    .toMatchXmlFile('a.xml')
    .usingComparator((a, b) => a.path === b.parent?.text);
  expect({}).toEqual({
    a: expect.toBeXmlEquivalentTo('', options),
    b: expect.not.toContainXml(''),
  });
  await expect(Promise.resolve('')).resolves.toBeXmlEquivalentTo('', options);

  const bytes = new Uint8Array();
  expect(bytes).toBeZipEquivalentTo(bytes).withProfile('office').ignoringEntries('a', /b/);
  expect(bytes).toMatchZipFolder('a').readingAs('json', '@b');
  expect(bytes).toMatchXmlSchema('a.xsd', { schemaLocations: {} }).inZipEntry('a.xml');
  expect('').toBeWellFormedXml();
  expect(bytes).toHaveNoOfficeFaults({ allow: ['missing-part'] });
  expect(bytes).toHaveXmlNode('Sales!B:B', { profile: 'office' }).withValue(/\d/).times('all');

  // @ts-expect-error A zip file is bytes.
  expect(bytes).toBeZipEquivalentTo('a.docx');
  // @ts-expect-error A misspelt modifier.
  expect('').toBeXmlEquivalentTo('').respectingOrder();
  // @ts-expect-error A misspelt option.
  expect('').toBeXmlEquivalentTo('', { elementorder: 'respect' });
  expect('')
    .toHaveXmlNode('a', { value: [1, /x/] })
    .withValue(expect.any(String))
    .times(2)
    .within('b');
  expect('').toMatchInlineHtml({ profile: 'configured' }, '');
  expect('').toMatchXmlSnapshot('a hint').withGeneratedIds().allowingExtra('styles');
  expect('').toMatchHtmlSnapshot({ generatedIds: [true, /a/], fragmentContext: '<tr>' }, 'a hint');
  expect('').toMatchHtmlInlineSnapshot({ numericTolerance: { '@x': 1 } }, '""');
  // @ts-expect-error An inline snapshot has no chain.
  expect('').toMatchXmlInlineSnapshot().ignoringText();
  // @ts-expect-error An inline fixture has no chain.
  expect('').toMatchInlineXml().ignoringText();
  // @ts-expect-error A misspelt value.
  expect('').toBeXmlEquivalentTo('').allowingExtra('element');
  // @ts-expect-error Only containment has a count.
  expect('').toBeXmlEquivalentTo('').times(1);
  // @ts-expect-error A number is not markup.
  expect('').toBeXmlEquivalentTo(1);
  const resolved = expect(Promise.resolve('')).resolves.toBeXmlEquivalentTo('');
  // @ts-expect-error There is no chain after `.resolves`.
  resolved.ignoringText();
});
