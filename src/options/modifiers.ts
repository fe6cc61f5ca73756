import type {
  AttributeRules,
  Comparator,
  ContainOptions,
  Options,
  Profile,
  Selectors,
} from './types';

/** The options that each chained modifier stands for. The type of the chain is made from this. */
export const MODIFIERS = {
  /** Siblings must be in the same order: everywhere, or in the selected parents. */
  respectingElementOrder: (...parents: Selectors[]): Options =>
    parents.length > 0 ? { orderedIn: parents.flat() } : { elementOrder: 'respect' },
  /** Siblings may be in any order: everywhere, or in the selected parents. */
  ignoringElementOrder: (...parents: Selectors[]): Options =>
    parents.length > 0 ? { unorderedIn: parents.flat() } : { elementOrder: 'ignore' },
  /** Attributes must be in the same order. */
  respectingAttributeOrder: (): Options => ({ attributeOrder: 'respect' }),
  /** Attributes may be in any order. */
  ignoringAttributeOrder: (): Options => ({ attributeOrder: 'ignore' }),

  /** Every whitespace character in text counts. */
  withWhitespaceIntact: (): Options => ({ whitespace: 'preserve' }),
  /** Texts are trimmed and collapsed, and those that are only whitespace go. */
  ignoringWhitespace: (): Options => ({ whitespace: 'strip' }),
  /** Every character of every text counts, but line breaks between elements are free. */
  ignoringOnlyIndentation: (): Options => ({ whitespace: 'indentation' }),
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
  respectingComments: (): Options => ({ comments: 'respect' }),
  /** Comments do not count. */
  ignoringComments: (): Options => ({ comments: 'ignore' }),
  /** Processing instructions count. */
  respectingProcessingInstructions: (): Options => ({ processingInstructions: 'respect' }),
  /** Processing instructions do not count. */
  ignoringProcessingInstructions: (): Options => ({ processingInstructions: 'ignore' }),
  /** A CDATA section differs from the same text outside one. */
  respectingCdata: (): Options => ({ cdata: 'respect' }),
  /** A CDATA section equals the same text outside one. */
  ignoringCdata: (): Options => ({ cdata: 'ignore' }),
  /** The prefix of a name counts. */
  respectingNamespacePrefixes: (): Options => ({ namespacePrefixes: 'respect' }),
  /** The prefix of a name does not count. */
  ignoringNamespacePrefixes: (): Options => ({ namespacePrefixes: 'ignore' }),
  /** The doctype counts. */
  respectingDoctype: (): Options => ({ doctype: 'respect' }),
  /** The doctype does not count. */
  ignoringDoctype: (): Options => ({ doctype: 'ignore' }),
  /** The namespace of a name counts. */
  respectingNamespaces: (): Options => ({ namespaces: 'respect' }),
  /** Names compare by their local part alone. */
  ignoringNamespaces: (): Options => ({ namespaces: 'ignore' }),
  /** Text counts. */
  respectingText: (): Options => ({ text: 'respect' }),
  /** Text does not count: only structure and attributes do. */
  ignoringText: (): Options => ({ text: 'ignore' }),
  /** Whitespace in attribute values counts. */
  respectingAttributeWhitespace: (): Options => ({ attributeWhitespace: 'respect' }),
  /** Attribute values are trimmed and collapsed. */
  ignoringAttributeWhitespace: (): Options => ({ attributeWhitespace: 'ignore' }),
  /** No-break and other Unicode spaces differ from a plain one. */
  respectingUnicodeSpaces: (): Options => ({ unicodeSpaces: 'respect' }),
  /** No-break and other Unicode spaces read as a plain one. */
  ignoringUnicodeSpaces: (): Options => ({ unicodeSpaces: 'ignore' }),
  /** Declarations in a `style` attribute must be in the same order. */
  respectingStyleOrder: (): Options => ({ styleOrder: 'respect' }),
  /** Declarations in a `style` attribute may be in any order. */
  ignoringStyleOrder: (): Options => ({ styleOrder: 'ignore' }),
  /** `white-space` and `display` in a `style` attribute, and `hidden`, decide which gaps count. */
  respectingInlineLayout: (): Options => ({ inlineLayout: 'respect' }),
  /** Only the names of tags decide which gaps count. */
  ignoringInlineLayout: (): Options => ({ inlineLayout: 'ignore' }),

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
      rules.length === 0 || rules[0] === true ? true : (rules as AttributeRules[]).flat(),
  }),

  /** Each number in a text or an attribute value may differ by this much. */
  withNumericTolerance: (tolerance: number): Options => ({ numericTolerance: tolerance }),
  /** What the pattern matches in attribute values may be renamed, one to one. */
  withGeneratedIds: (pattern: RegExp): Options => ({ generatedIds: pattern }),
  /** Received may hold more attributes, more elements, or both if neither is given. */
  allowingExtra: (what: 'attributes' | 'elements' | boolean = true): Options => ({
    allowExtra: what,
  }),
  /** `{{any}}`, `{{number}}`, `{{uuid}}`, `{{datetime}}` and `{{/pattern/}}` are placeholders. */
  withPlaceholders: (): Options => ({ placeholders: true }),
  /** Overrules the verdict on pairs of elements, attributes and texts. */
  usingComparator: (comparator: Comparator): Options => ({ isEquivalent: comparator }),
  /** Starts from a named set of options, which the other options of the assertion override. */
  withProfile: (profile: Profile): Options => ({ profile }),
  /** Sets any options. */
  withOptions: (options: Options): Options => options,
};

export const CONTAIN_MODIFIERS = {
  ...MODIFIERS,
  /** Received must hold exactly this many matches. */
  times: (count: number): ContainOptions => ({ count }),
};

export type ModifierName = keyof typeof MODIFIERS;
