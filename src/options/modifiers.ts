import { MarkupError } from '../base/markup-error';
import { didYouMean } from '../base/wording';
import type {
  AttributeRules,
  Comparator,
  ContainOptions,
  Count,
  EmbeddedLanguage,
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

/** The options that each chained modifier stands for. The type of the chain is made from this. */
export const MODIFIERS = {
  /** Siblings must be in the same order: everywhere, or in the selected parents. */
  respectingElementOrder: (...parents: Selectors[]): Options =>
    parents.length > 0 ? { orderedIn: parents.flat() } : { elementOrder: 'respect' },
  /** Siblings may be in any order: everywhere, or in the selected parents. */
  ignoringElementOrder: (...parents: Selectors[]): Options =>
    parents.length > 0 ? { unorderedIn: parents.flat() } : { elementOrder: 'ignore' },
  /** Attributes must be in the same order. */
  respectingAttributeOrder: sets({ attributeOrder: 'respect' }),
  /** Attributes may be in any order. */
  ignoringAttributeOrder: sets({ attributeOrder: 'ignore' }),

  /** Every whitespace character in text counts. */
  withWhitespaceIntact: sets({ whitespace: 'preserve' }),
  /** Texts are trimmed and collapsed, and those that are only whitespace go. */
  ignoringWhitespace: sets({ whitespace: 'strip' }),
  /** Every character of every text counts, but line breaks between elements are ignored. */
  ignoringOnlyIndentation: sets({ whitespace: 'indentation' }),
  /** Every whitespace character counts in the selected elements. */
  preservingWhitespaceIn: (...selectors: Selectors[]): Options => ({
    preserveWhitespaceIn: selectors.flat(),
  }),
  /** A gap between words counts in the selected elements, but not its spelling. */
  collapsingWhitespaceIn: (...selectors: Selectors[]): Options => ({
    collapseWhitespaceIn: selectors.flat(),
  }),
  /** Texts are trimmed and collapsed in the selected elements. */
  strippingWhitespaceIn: (...selectors: Selectors[]): Options => ({
    stripWhitespaceIn: selectors.flat(),
  }),

  /** Comments count. */
  respectingComments: sets({ comments: 'respect' }),
  /** Comments do not count. */
  ignoringComments: sets({ comments: 'ignore' }),
  /** Processing instructions count. */
  respectingProcessingInstructions: sets({ processingInstructions: 'respect' }),
  /** Processing instructions do not count. */
  ignoringProcessingInstructions: sets({ processingInstructions: 'ignore' }),
  /** A CDATA section differs from the same text outside one. */
  respectingCdata: sets({ cdata: 'respect' }),
  /** A CDATA section equals the same text outside one. */
  ignoringCdata: sets({ cdata: 'ignore' }),
  /** The prefix of a name counts. */
  respectingNamespacePrefixes: sets({ namespacePrefixes: 'respect' }),
  /** The prefix of a name does not count. */
  ignoringNamespacePrefixes: sets({ namespacePrefixes: 'ignore' }),
  /** The namespaces in scope on each element count, used or not. */
  respectingNamespaceDeclarations: sets({ namespaceDeclarations: 'respect' }),
  /** Only the namespaces that names are in count. */
  ignoringNamespaceDeclarations: sets({ namespaceDeclarations: 'ignore' }),
  /** The doctype counts. */
  respectingDoctype: sets({ doctype: 'respect' }),
  /** The doctype does not count. */
  ignoringDoctype: sets({ doctype: 'ignore' }),
  /** The namespace of a name counts. */
  respectingNamespaces: sets({ namespaces: 'respect' }),
  /** Names compare by their local part alone. */
  ignoringNamespaces: sets({ namespaces: 'ignore' }),
  /** Text counts. */
  respectingText: sets({ text: 'respect' }),
  /** Text does not count: only structure and attributes do. */
  ignoringText: sets({ text: 'ignore' }),
  /** Whitespace in attribute values counts. */
  respectingAttributeWhitespace: sets({ attributeWhitespace: 'respect' }),
  /** Attribute values are trimmed and collapsed. */
  ignoringAttributeWhitespace: sets({ attributeWhitespace: 'ignore' }),
  /** No-break and other Unicode spaces differ from a plain one. */
  respectingUnicodeSpaces: sets({ unicodeSpaces: 'respect' }),
  /** No-break and other Unicode spaces read as a plain one. */
  ignoringUnicodeSpaces: sets({ unicodeSpaces: 'ignore' }),
  /** Declarations in a `style` attribute must be in the same order. */
  respectingStyleOrder: sets({ styleOrder: 'respect' }),
  /** Declarations in a `style` attribute may be in any order. */
  ignoringStyleOrder: sets({ styleOrder: 'ignore' }),
  /** `white-space` and `display` in a `style` attribute, and `hidden`, decide which gaps count. */
  respectingInlineLayout: sets({ inlineLayout: 'respect' }),
  /** Only the names of tags decide which gaps count. */
  ignoringInlineLayout: sets({ inlineLayout: 'ignore' }),
  /** A DOM's current `value`, `checked` and `selected`, and its open shadow roots, count. */
  respectingLiveState: sets({ liveState: 'respect' }),
  /** A DOM counts as its markup alone. */
  ignoringLiveState: sets({ liveState: 'ignore' }),
  /** Style sheets and scripts compare as text. */
  respectingCodeFormatting: sets({ codeFormatting: 'respect' }),
  /** Style sheets, scripts, JSON and conditional comments compare by their tokens. */
  ignoringCodeFormatting: sets({ codeFormatting: 'ignore' }),
  /** Values compare as they are written. */
  respectingValueSpelling: sets({ valueSpelling: 'respect' }),
  /** What HTML and CSS define as the same value is the same, such as `#F00` and `red`. */
  ignoringValueSpelling: sets({ valueSpelling: 'ignore' }),
  /** SVG values compare as they are written. */
  respectingSvgSpelling: sets({ svgSpelling: 'respect' }),
  /** Different notations of the same SVG path, transform, number, colour or style are the same. */
  ignoringSvgSpelling: sets({ svgSpelling: 'ignore' }),
  /** The XML declaration counts, and nothing may come before it. */
  respectingXmlDeclaration: sets({ xmlDeclaration: 'respect' }),
  /** The XML declaration does not count. */
  ignoringXmlDeclaration: sets({ xmlDeclaration: 'ignore' }),
  /** A value such as `t:Order` compares by the namespace of its prefix. */
  resolvingPrefixedValues: sets({ prefixedValues: 'names' }),
  /** An HTML parse warning that only one side has is a difference. */
  respectingHtmlErrors: sets({ htmlErrors: 'differ' }),

  /** Replaces received by the elements that are selected, in document order. */
  within: (selector: Selectors, ...others: Selectors[]): Options => ({
    within: [selector, ...others].flat(),
  }),
  /** Received is a zip file, and this entry of it is the document. */
  inZipEntry: takesOne((name: string): Options => ({ zipEntry: name })),
  /** Leaves out these entries of a zip file. */
  ignoringEntries: (...entries: Patterns[]): Options => ({ ignoreEntries: entries.flat() }),
  /** Leaves out these classes. */
  ignoringClasses: (...classes: Patterns[]): Options => ({ ignoreClasses: classes.flat() }),
  /** Leaves out the selected nodes, with all that is in them. */
  ignoringNodes: (...selectors: Selectors[]): Options => ({ ignoreNodes: selectors.flat() }),
  /** Leaves out the content of the selected elements. They and their attributes still count. */
  ignoringContentOf: (...selectors: Selectors[]): Options => ({
    ignoreContentOf: selectors.flat(),
  }),
  /** Leaves out the tags of the selected elements. Their content stays. */
  unwrapping: (...selectors: Selectors[]): Options => ({ unwrapElements: selectors.flat() }),
  /** Leaves out these attributes. They may be absent on either side. */
  ignoringAttributes: (...rules: AttributeRules[]): Options => ({ ignoreAttributes: rules.flat() }),
  /** These attributes, or all if none is given, must be on both sides, with any value. */
  ignoringAttributeValues: (...rules: AttributeRules[] | [true]): Options => ({
    ignoreAttributeValues:
      rules.length === 0 || (rules.length === 1 && rules[0] === true)
        ? true
        : (rules as AttributeRules[]).flat(),
  }),

  /** The text of the selected elements, and the value of the selected attributes, compare as this language. */
  readingAs: (
    language: EmbeddedLanguage,
    selector: Selectors,
    ...others: Selectors[]
  ): Options => ({
    readAs: { [language]: [selector, ...others].flat() },
  }),
  /** Each number in a text or an attribute value may differ by this much. */
  withNumericTolerance: takesOne((tolerance: number): Options => ({ numericTolerance: tolerance })),
  /** What the pattern matches may be renamed, one to one: in attribute values, and in the text of the selected elements. */
  withGeneratedIds: (pattern: RegExp, ...selectors: Selectors[]): Options => ({
    generatedIds: pattern,
    ...(selectors.length > 0 && { generatedIdsIn: selectors.flat() }),
  }),
  /** Received may hold more attributes, elements or classes. If none is given, the first two. */
  allowingExtra: takesOne((what: NonNullable<Options['allowExtra']> = true): Options => ({
    allowExtra: what,
  })),
  /** `{{any}}`, `{{number}}`, `{{uuid}}`, `{{date}}`, `{{datetime}}` and `{{/pattern/}}` are placeholders. */
  withPlaceholders: sets({ placeholders: true }),
  /** Overrules the verdict on pairs of elements, attributes and texts. */
  usingComparator: takesOne((comparator: Comparator): Options => ({ isEquivalent: comparator })),
  /** Tells the report which records belong together, by a key attribute or child. */
  pairingBy: (...selectors: Selectors[]): Options => ({ pairBy: selectors.flat() }),
  /** Starts from a named set of options, which the other options of the assertion override. */
  withProfile: takesOne((profile: Profile): Options => ({ profile })),
  /** Sets any options. */
  withOptions: takesOne((options: Options): Options => options),
};

export const CONTAIN_MODIFIERS = {
  ...MODIFIERS,
  /** Received must hold this many matches: an exact number, or `{ min, max }`. */
  times: takesOne((count: Count): ContainOptions => ({ count })),
};

export const NODE_MODIFIERS = {
  ...CONTAIN_MODIFIERS,
  /** Keeps only the nodes whose text fits. A list must fit all the selected nodes, in order. */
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
