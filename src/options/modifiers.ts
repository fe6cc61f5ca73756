// The modifiers, each as the options that it stands for.

import { MarkupError } from '../base/markup-error';
import { didYouMean, showValue } from '../base/wording';
import type {
  AttributeRules,
  Comparator,
  ContainOptions,
  Count,
  EmbeddedLanguage,
  GeneratedIds,
  NodeOptions,
  Options,
  Patterns,
  Profile,
  Selectors,
} from './types';

/** A modifier that takes nothing. `ignoringText('p')` must not quietly ignore all text. */
function sets(options: Options): () => Options {
  return Object.assign(() => options, { mostArguments: 0 });
}

/** A modifier that takes no selectors after its value. */
function takesOne<Modifier extends (value: never) => unknown>(modifier: Modifier): Modifier {
  return Object.assign(modifier, { mostArguments: 1 });
}

/** As the key of an object, any value would turn into a string. */
function checkedSelector(selector: unknown): string {
  if (typeof selector === 'string') return selector;
  throw new MarkupError('usage', `A selector is a string, not ${showValue(selector)}.`);
}

/** The options that each chained modifier stands for. The type of the chain is made from this. */
export const MODIFIERS = {
  /**
   * Siblings must be in the same order: everywhere, or in the selected parents.
   * @example
   * expect('<r><b/><a/></r>').not.toBeXmlEquivalentTo('<r><a/><b/></r>').respectingElementOrder();
   */
  respectingElementOrder: (...parents: Selectors[]): Options =>
    parents.length > 0 ? { orderedIn: parents.flat() } : { elementOrder: 'respect' },
  /**
   * Siblings may be in any order: everywhere, or in the selected parents.
   * @example
   * expect('<ul><li>b<li>a</ul>').toBeHtmlEquivalentTo('<ul><li>a<li>b</ul>').ignoringElementOrder('ul');
   */
  ignoringElementOrder: (...parents: Selectors[]): Options =>
    parents.length > 0 ? { unorderedIn: parents.flat() } : { elementOrder: 'ignore' },
  /**
   * Attributes must be in the same order.
   * @example
   * expect('<r b="2" a="1"/>').not.toBeXmlEquivalentTo('<r a="1" b="2"/>').respectingAttributeOrder();
   */
  respectingAttributeOrder: sets({ attributeOrder: 'respect' }),
  /**
   * Attributes may be in any order.
   * @example
   * expect('<r b="2" a="1"/>').toBeXmlEquivalentTo('<r a="1" b="2"/>').ignoringAttributeOrder();
   */
  ignoringAttributeOrder: sets({ attributeOrder: 'ignore' }),

  /**
   * Every whitespace character in text counts.
   * @example expect('<r> <a/></r>').not.toBeXmlEquivalentTo('<r><a/></r>').withWhitespaceIntact();
   */
  withWhitespaceIntact: sets({ whitespace: 'preserve' }),
  /**
   * Texts are trimmed and collapsed, and whitespace beside a tag is ignored.
   * @example expect('a <b>b</b>').toBeHtmlEquivalentTo('a<b>b</b>').ignoringWhitespace();
   */
  ignoringWhitespace: sets({ whitespace: 'strip' }),
  /**
   * Every character of every text counts, but line breaks between elements are ignored.
   * @example expect('<t>a </t>').not.toBeXmlEquivalentTo('<t>a</t>').ignoringOnlyIndentation();
   */
  ignoringOnlyIndentation: sets({ whitespace: 'indentation' }),
  /**
   * Every whitespace character counts in the selected elements.
   * @example
   * expect('<code> a</code>').not.toBeXmlEquivalentTo('<code>a</code>').preservingWhitespaceIn('code');
   */
  preservingWhitespaceIn: (...selectors: Selectors[]): Options => ({
    preserveWhitespaceIn: selectors.flat(),
  }),
  /**
   * In the selected elements, a space between words or tags counts, but not how long it is.
   * @example
   * expect('<p>See <x/></p>').not.toBeXmlEquivalentTo('<p>See<x/></p>').collapsingWhitespaceIn('p');
   */
  collapsingWhitespaceIn: (...selectors: Selectors[]): Options => ({
    collapseWhitespaceIn: selectors.flat(),
  }),
  /**
   * Texts are trimmed and collapsed in the selected elements.
   * @example
   * expect('<pre> a </pre>').toBeHtmlEquivalentTo('<pre>a</pre>').strippingWhitespaceIn('pre');
   */
  strippingWhitespaceIn: (...selectors: Selectors[]): Options => ({
    stripWhitespaceIn: selectors.flat(),
  }),

  /**
   * Comments count.
   * @example expect('<r><!-- note --></r>').not.toBeXmlEquivalentTo('<r/>').respectingComments();
   */
  respectingComments: sets({ comments: 'respect' }),
  /**
   * Comments do not count.
   * @example expect('<r><!-- note --></r>').toBeXmlEquivalentTo('<r/>').ignoringComments();
   */
  ignoringComments: sets({ comments: 'ignore' }),
  /**
   * Processing instructions count.
   * @example
   * expect('<?page 2?><r/>').not.toBeXmlEquivalentTo('<r/>').respectingProcessingInstructions();
   */
  respectingProcessingInstructions: sets({ processingInstructions: 'respect' }),
  /**
   * Processing instructions do not count.
   * @example expect('<?page 2?><r/>').toBeXmlEquivalentTo('<r/>').ignoringProcessingInstructions();
   */
  ignoringProcessingInstructions: sets({ processingInstructions: 'ignore' }),
  /**
   * A CDATA section differs from the same text outside one.
   * @example expect('<r><![CDATA[a]]></r>').not.toBeXmlEquivalentTo('<r>a</r>').respectingCdata();
   */
  respectingCdata: sets({ cdata: 'respect' }),
  /**
   * A CDATA section equals the same text outside one.
   * @example expect('<r><![CDATA[a]]></r>').toBeXmlEquivalentTo('<r>a</r>').ignoringCdata();
   */
  ignoringCdata: sets({ cdata: 'ignore' }),
  /**
   * The prefix of a name counts.
   * @example
   * expect('<a:r xmlns:a="u"/>').not.toBeXmlEquivalentTo('<r xmlns="u"/>').respectingNamespacePrefixes();
   */
  respectingNamespacePrefixes: sets({ namespacePrefixes: 'respect' }),
  /**
   * The prefix of a name does not count.
   * @example
   * expect('<a:r xmlns:a="u"/>').toBeXmlEquivalentTo('<r xmlns="u"/>').ignoringNamespacePrefixes();
   */
  ignoringNamespacePrefixes: sets({ namespacePrefixes: 'ignore' }),
  /**
   * The namespaces in scope on each element count, used or not.
   * @example
   * expect('<r xmlns:a="u"/>').not.toBeXmlEquivalentTo('<r/>').respectingNamespaceDeclarations();
   */
  respectingNamespaceDeclarations: sets({ namespaceDeclarations: 'respect' }),
  /**
   * Only the namespaces that names are in count.
   * @example
   * expect('<r xmlns:a="u"/>').toBeXmlEquivalentTo('<r/>').ignoringNamespaceDeclarations();
   */
  ignoringNamespaceDeclarations: sets({ namespaceDeclarations: 'ignore' }),
  /**
   * The doctype counts.
   * @example expect('<!DOCTYPE r><r/>').not.toBeXmlEquivalentTo('<r/>').respectingDoctype();
   */
  respectingDoctype: sets({ doctype: 'respect' }),
  /**
   * The doctype does not count.
   * @example expect('<!DOCTYPE r><r/>').toBeXmlEquivalentTo('<r/>').ignoringDoctype();
   */
  ignoringDoctype: sets({ doctype: 'ignore' }),
  /**
   * The namespace of a name counts.
   * @example expect('<r xmlns="u"/>').not.toBeXmlEquivalentTo('<r/>').respectingNamespaces();
   */
  respectingNamespaces: sets({ namespaces: 'respect' }),
  /**
   * Names compare by their local part alone.
   * @example expect('<r xmlns="u"/>').toBeXmlEquivalentTo('<r/>').ignoringNamespaces();
   */
  ignoringNamespaces: sets({ namespaces: 'ignore' }),
  /**
   * Text counts.
   * @example expect('<r>a</r>').not.toBeXmlEquivalentTo('<r>b</r>').respectingText();
   */
  respectingText: sets({ text: 'respect' }),
  /**
   * Text does not count: only structure and attributes do.
   * @example expect('<r>a</r>').toBeXmlEquivalentTo('<r>b</r>').ignoringText();
   */
  ignoringText: sets({ text: 'ignore' }),
  /**
   * Whitespace in attribute values counts.
   * @example
   * expect('<r a=" 1 "/>').not.toBeXmlEquivalentTo('<r a="1"/>').respectingAttributeWhitespace();
   */
  respectingAttributeWhitespace: sets({ attributeWhitespace: 'respect' }),
  /**
   * Attribute values are trimmed and collapsed.
   * @example
   * expect('<r a=" 1 "/>').toBeXmlEquivalentTo('<r a="1"/>').ignoringAttributeWhitespace();
   */
  ignoringAttributeWhitespace: sets({ attributeWhitespace: 'ignore' }),
  /**
   * No-break and other Unicode spaces differ from a plain one.
   * @example expect('5&nbsp;kg').not.toBeHtmlEquivalentTo('5 kg').respectingUnicodeSpaces();
   */
  respectingUnicodeSpaces: sets({ unicodeSpaces: 'respect' }),
  /**
   * No-break and other Unicode spaces read as a plain one.
   * @example expect('5&nbsp;kg').toBeHtmlEquivalentTo('5 kg').ignoringUnicodeSpaces();
   */
  ignoringUnicodeSpaces: sets({ unicodeSpaces: 'ignore' }),
  /**
   * Declarations in a `style` attribute must be in the same order.
   * @example
   * expect('<p style="top:0;left:0">').not.toBeHtmlEquivalentTo('<p style="left:0;top:0">').respectingStyleOrder();
   */
  respectingStyleOrder: sets({ styleOrder: 'respect' }),
  /**
   * Declarations in a `style` attribute may be in any order.
   * @example
   * expect('<p style="top:0;left:0">').toBeHtmlEquivalentTo('<p style="left:0;top:0">').ignoringStyleOrder();
   */
  ignoringStyleOrder: sets({ styleOrder: 'ignore' }),
  /**
   * `white-space` and `display` in a `style` attribute, and `hidden`, decide where whitespace counts.
   * @example
   * expect('<p style="white-space:pre">a  b').not.toBeHtmlEquivalentTo('<p style="white-space:pre">a b').respectingInlineLayout();
   */
  respectingInlineLayout: sets({ inlineLayout: 'respect' }),
  /**
   * Only the names of tags decide where whitespace counts.
   * @example
   * expect('<p style="white-space:pre">a  b').toBeHtmlEquivalentTo('<p style="white-space:pre">a b').ignoringInlineLayout();
   */
  ignoringInlineLayout: sets({ inlineLayout: 'ignore' }),
  /**
   * A DOM's current `value`, `checked` and `selected`, and its open shadow roots, count.
   * @example expect(input).toBeHtmlEquivalentTo('<input value="typed">').respectingLiveState();
   */
  respectingLiveState: sets({ liveState: 'respect' }),
  /**
   * A DOM counts as its markup alone.
   * @example expect(input).toBeHtmlEquivalentTo('<input>').ignoringLiveState();
   */
  ignoringLiveState: sets({ liveState: 'ignore' }),
  /**
   * Style sheets and scripts compare as text.
   * @example
   * expect('<style>a { top: 0; }</style>').not.toBeHtmlEquivalentTo('<style>a{top:0}</style>').respectingCodeFormatting();
   */
  respectingCodeFormatting: sets({ codeFormatting: 'respect' }),
  /**
   * Style sheets, scripts, JSON and conditional comments compare by their tokens.
   * @example
   * expect('<style>a { top: 0; }</style>').toBeHtmlEquivalentTo('<style>a{top:0}</style>').ignoringCodeFormatting();
   */
  ignoringCodeFormatting: sets({ codeFormatting: 'ignore' }),
  /**
   * Values compare as they are written.
   * @example
   * expect('<p style="color:#f00">').not.toBeHtmlEquivalentTo('<p style="color:red">').respectingValueSpelling();
   */
  respectingValueSpelling: sets({ valueSpelling: 'respect' }),
  /**
   * Different ways to write the same HTML or CSS value are equal, such as `#F00` and `red`.
   * @example
   * expect('<p style="color:#f00">').toBeHtmlEquivalentTo('<p style="color:red">').ignoringValueSpelling();
   */
  ignoringValueSpelling: sets({ valueSpelling: 'ignore' }),
  /**
   * SVG values compare as they are written.
   * @example
   * expect('<svg viewBox="0,0,1,1"/>').not.toBeHtmlEquivalentTo('<svg viewBox="0 0 1 1"/>').respectingSvgSpelling();
   */
  respectingSvgSpelling: sets({ svgSpelling: 'respect' }),
  /**
   * Different notations of the same SVG path, transform, number, colour or style are the same.
   * @example
   * expect('<svg viewBox="0,0,1,1"/>').toBeHtmlEquivalentTo('<svg viewBox="0 0 1 1"/>').ignoringSvgSpelling();
   */
  ignoringSvgSpelling: sets({ svgSpelling: 'ignore' }),
  /**
   * The XML declaration counts, and nothing may come before it.
   * @example
   * expect('<?xml version="1.0"?><r/>').not.toBeXmlEquivalentTo('<r/>').respectingXmlDeclaration();
   */
  respectingXmlDeclaration: sets({ xmlDeclaration: 'respect' }),
  /**
   * The XML declaration does not count.
   * @example
   * expect('<?xml version="1.0"?><r/>').toBeXmlEquivalentTo('<r/>').ignoringXmlDeclaration();
   */
  ignoringXmlDeclaration: sets({ xmlDeclaration: 'ignore' }),
  /**
   * A value such as `t:Order` compares by the namespace of its prefix.
   * @example
   * expect('<r xmlns:a="u">a:T</r>').toBeXmlEquivalentTo('<r xmlns:b="u">b:T</r>').resolvingPrefixedValues();
   */
  resolvingPrefixedValues: sets({ prefixedValues: 'names' }),
  /**
   * An HTML parse warning that only one side has is a difference.
   * @example
   * expect('<p>ok</p><img src="a').not.toBeHtmlEquivalentTo('<p>ok</p>').respectingHtmlErrors();
   */
  respectingHtmlErrors: sets({ htmlErrors: 'differ' }),

  /**
   * Replaces received by the elements that are selected, in document order.
   * @example
   * expect('<nav>Home</nav><main>News</main>').toBeHtmlEquivalentTo('<main>News</main>').within('main');
   */
  within: (selector: Selectors, ...others: Selectors[]): Options => ({
    within: [selector, ...others].flat(),
  }),
  /**
   * Received is a zip file, and this entry of it is the document.
   * @example expect(docx).toHaveXmlNode('w|t').inZipEntry('word/document.xml');
   */
  inZipEntry: takesOne((name: string): Options => ({ zipEntry: name })),
  /**
   * Leaves out these entries of a zip file.
   * @example expect(docx).toBeZipEquivalentTo(otherDocx).ignoringEntries(/^docProps/);
   */
  ignoringEntries: (...entries: Patterns[]): Options => ({ ignoreEntries: entries.flat() }),
  /**
   * Leaves out these classes.
   * @example
   * expect('<p class="card css-1a">').toBeHtmlEquivalentTo('<p class="card">').ignoringClasses(/^css-/);
   */
  ignoringClasses: (...classes: Patterns[]): Options => ({ ignoreClasses: classes.flat() }),
  /**
   * Leaves out the selected nodes, with all that is in them.
   * @example expect('<r><log>7</log></r>').toBeXmlEquivalentTo('<r/>').ignoringNodes('log');
   */
  ignoringNodes: (...selectors: Selectors[]): Options => ({ ignoreNodes: selectors.flat() }),
  /**
   * Leaves out the content of the selected elements. They and their attributes still count.
   * @example expect('<id>7</id>').toBeXmlEquivalentTo('<id>1</id>').ignoringContentOf('id');
   */
  ignoringContentOf: (...selectors: Selectors[]): Options => ({
    ignoreContentOf: selectors.flat(),
  }),
  /**
   * Leaves out the tags of the selected elements. Their content stays.
   * @example expect('a <span>b</span>').toBeHtmlEquivalentTo('a b').unwrapping('span');
   */
  unwrapping: (...selectors: Selectors[]): Options => ({ unwrapElements: selectors.flat() }),
  /**
   * Leaves out these attributes. They may be absent on either side.
   * @example
   * expect('<p data-testid="a">').toBeHtmlEquivalentTo('<p>').ignoringAttributes('data-testid');
   */
  ignoringAttributes: (...rules: AttributeRules[]): Options => ({ ignoreAttributes: rules.flat() }),
  /**
   * These attributes, or all if none is given, must be on both sides, with any value.
   * @example
   * expect('<job at="9"/>').toBeXmlEquivalentTo('<job at="1"/>').ignoringAttributeValues('at');
   */
  ignoringAttributeValues: (...rules: AttributeRules[] | [true]): Options => ({
    ignoreAttributeValues:
      rules.length === 0 || (rules.length === 1 && rules[0] === true)
        ? true
        : (rules as AttributeRules[]).flat(),
  }),

  /**
   * The text of the selected elements, and the value of the selected attributes, compare as this language.
   * @example
   * expect('<list>[1, 2]</list>').toBeXmlEquivalentTo('<list>[1,2]</list>').readingAs('json', 'list');
   */
  readingAs: (
    language: EmbeddedLanguage,
    selector: Selectors,
    ...others: Selectors[]
  ): Options => ({
    readAs: { [language]: [selector, ...others].flat() },
  }),
  /**
   * Each number may differ by this much: everywhere, or in the selected attributes and the text of the selected elements.
   * @example
   * expect('<x>0.30001</x>').toBeXmlEquivalentTo('<x>0.3</x>').withNumericTolerance(0.001);
   */
  withNumericTolerance: (tolerance: number, ...selectors: Selectors[]): Options => ({
    numericTolerance:
      selectors.length === 0
        ? tolerance
        : Object.fromEntries(
            selectors.flat().map((selector) => [checkedSelector(selector), tolerance]),
          ),
  }),
  /**
   * Ids may be renamed, one to one. Without an argument, that is every `id` with the references to it. A pattern
   * finds them in all attribute values, and in the text of the selected elements.
   * @example
   * expect('<r id="g7" to="g7"/>').toBeXmlEquivalentTo('<r id="g1" to="g1"/>').withGeneratedIds(/g\d+/);
   */
  withGeneratedIds: (ids: GeneratedIds = true, ...selectors: Selectors[]): Options => ({
    generatedIds: ids,
    ...(selectors.length > 0 && { generatedIdsIn: selectors.flat() }),
  }),
  /**
   * Received may hold more attributes, elements, classes or declarations in `style`. If none is given, the first two.
   * @example expect('<r id="1"><a/><b/></r>').toBeXmlEquivalentTo('<r><a/></r>').allowingExtra();
   */
  allowingExtra: takesOne((what: NonNullable<Options['allowExtra']> = true): Options => ({
    allowExtra: what,
  })),
  /**
   * `{{any}}`, `{{number}}`, `{{uuid}}`, `{{date}}`, `{{datetime}}` and `{{/pattern/}}` are placeholders.
   * @example expect('<n>42</n>').toBeXmlEquivalentTo('<n>{{number}}</n>').withPlaceholders();
   */
  withPlaceholders: sets({ placeholders: true }),
  /**
   * Overrules the verdict on pairs of elements, attributes and texts.
   * @example
   * expect('<t>OSLO</t>')
   *   .toBeXmlEquivalentTo('<t>Oslo</t>')
   *   .usingComparator((a, b) => (a.type === 'text' ? a.text.toUpperCase() === b.text : undefined));
   */
  usingComparator: takesOne((comparator: Comparator): Options => ({ isEquivalent: comparator })),
  /**
   * Tells the report which records belong together, by a key attribute or child.
   * @example expect(reply).toBeXmlEquivalentTo(fixture).pairingBy('item > sku');
   */
  pairingBy: (...selectors: Selectors[]): Options => ({ pairBy: selectors.flat() }),
  /**
   * Starts from a named set of options, which the other options of the assertion override.
   * @example
   * expect('<t>Total: </t>').not.toBeXmlEquivalentTo('<t>Total:</t>').withProfile('recommended');
   */
  withProfile: takesOne((profile: Profile): Options => ({ profile })),
  /**
   * Sets any options.
   * @example
   * expect('<r xmlns="u"/>').toBeXmlEquivalentTo('<r/>').withOptions({ namespaces: 'ignore' });
   */
  withOptions: takesOne((options: Options): Options => options),
};

export const CONTAIN_MODIFIERS = {
  ...MODIFIERS,
  /**
   * Received must hold this many matches: an exact number, or `{ min, max }`.
   * @example expect('<ul><li>a<li>a</ul>').toContainHtml('<li>a</li>').times(2);
   */
  times: takesOne((count: Count): ContainOptions => ({ count })),
};

export const NODE_MODIFIERS = {
  ...MODIFIERS,
  /**
   * This many nodes must fit: an exact number, `{ min, max }`, or `'all'` of one or more.
   * @example expect('<ul><li>a<li>b</ul>').toHaveHtmlNode('li').times(2);
   */
  times: takesOne((count: Count | 'all'): NodeOptions => ({ count })),
  /**
   * Keeps only the nodes whose text fits. A list must fit all the selected nodes, in order.
   * @example expect('<order id="17"/>').toHaveXmlNode('/order/@id').withValue('17');
   */
  withValue: takesOne((value: NonNullable<NodeOptions['value']>): NodeOptions => ({ value })),
};

export type ModifierName = keyof typeof MODIFIERS;

export type Modifiers = Readonly<Record<string, (...args: never[]) => NodeOptions>>;

/** What a call of a modifier stands for. One that would not do what it seems to is a usage error. */
export function optionsOfModifier(
  modifiers: Modifiers,
  name: string,
  args: readonly unknown[],
): NodeOptions {
  const misuse = (problem: string): MarkupError =>
    new MarkupError('usage', `.${name}() ${problem}`);
  const modifier = modifiers[name];
  if (!modifier) {
    throw misuse(`is no modifier of this matcher.${didYouMean(name, Object.keys(modifiers))}`);
  }
  if ('mostArguments' in modifier && args.length > Number(modifier.mostArguments)) {
    throw misuse(modifier.mostArguments ? 'takes only one argument.' : 'takes no argument.');
  }
  if (args.length < modifier.length || args.includes(undefined) || args.includes(null)) {
    throw misuse(`needs a value, not ${args.includes(null) ? 'null' : 'undefined'}.`);
  }
  return modifier(...(args as never[]));
}
