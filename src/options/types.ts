// The public types of the options, with their editor help.

import type { NamedPlaceholders } from '../placeholders/types';

export type Aspect = 'respect' | 'ignore';

/** CSS, or XPath 1.0 when it starts with `/`, `./`, `(` or `@`. */
export type Selectors = string | readonly string[];

export type BuiltInProfile =
  | 'recommended'
  | 'strict'
  | 'rendered'
  | 'specFriendly'
  | 'contentOnly'
  | 'office'
  | 'svg'
  | 'components'
  | 'generator'
  | 'snapshot';

/** What received may hold more of. */
export type Extra = 'attributes' | 'elements' | 'classes' | 'styles';

export type GeneratedIds = true | RegExp | readonly (true | RegExp)[];

export type EmbeddedLanguage = 'xml' | 'html' | 'json' | 'base64';

/** A profile that is built in, or one that `configure` has named. */
export type Profile = BuiltInProfile | (string & {});

/** An attribute's name, a pattern for it, or conditions that must all hold. */
export type AttributeRule =
  | string
  | RegExp
  | {
      readonly name?: string | RegExp;
      readonly value?: string | RegExp;
      /** The elements that carry it. */
      readonly on?: Selectors;
    };

/** Exact names, or patterns that are searched for. */
export type Patterns = string | RegExp | readonly (string | RegExp)[];

export type AttributeRules = AttributeRule | readonly AttributeRule[];

/** A read-only element, attribute or text, as a comparator sees it. */
export interface MarkupNode {
  readonly type: 'element' | 'attribute' | 'text';
  /** As written, with its prefix. A text is named `#text`. */
  readonly name: string;
  readonly localName: string;
  readonly namespace: string;
  /** An element's attributes, by their names as written. */
  readonly attributes: Readonly<Record<string, string>>;
  /** All text in an element, the value of an attribute, or a text as it is compared. */
  readonly text: string;
  readonly path: string;
  readonly parent: MarkupNode | undefined;
}

/** Returns a verdict of its own for a pair of nodes, or `undefined` to let `verdict` stand. */
export type Comparator = (
  expected: MarkupNode,
  received: MarkupNode,
  verdict: boolean,
) => boolean | undefined;

export interface Limits {
  /** The size of one document. Default: 128 MB. */
  readonly maxBytes?: number;
  /** Elements in one document. Default: 5 million. */
  readonly maxElements?: number;
  /** Elements inside one another. Default: 1,000. */
  readonly maxDepth?: number;
  /** Attributes on one element. Default: 5,000. */
  readonly maxAttributes?: number;
  /** Characters that the DTD may add to one document. Default: 10 million. */
  readonly maxEntityExpansion?: number;
}

export interface ReportOptions {
  /** How many differences are listed. Default: 10. */
  readonly maxDifferences?: number;
  /** Unchanged lines around a change in the diff. By default a short diff is whole, and a long one folded. */
  readonly contextLines?: number;
  /** The length of the whole report. Default: 200. */
  readonly maxLines?: number;
  /** `informative` adds the differences that were ignored, and `all` those in whitespace too. Default: `normative`. */
  readonly show?: 'normative' | 'informative' | 'all';
  /** Which side is printed as a fixture. Default: `received`. */
  readonly fixture?: 'received' | 'expected' | 'both' | 'none';
  /** Adds both inputs as given, with line numbers. Default: false. */
  readonly rawInputs?: boolean;
  /** One level of indentation: a number of spaces, or the spaces or tabs themselves. Default: 2. */
  readonly indent?: number | string;
  /** Forces colour on or off. By default a matcher follows its runner. */
  readonly color?: boolean;
}

export interface Options {
  /** Whether siblings must be in the same order. Default: `ignore` in XML, `respect` in HTML. */
  readonly elementOrder?: Aspect;
  /** Parents whose children must be in the same order. */
  readonly orderedIn?: Selectors;
  /** Parents whose children may be in any order. */
  readonly unorderedIn?: Selectors;
  /** Whether attributes must be in the same order. Default: `ignore`. */
  readonly attributeOrder?: Aspect;
  /**
   * How whitespace in text counts. `auto`, the default, strips XML and collapses HTML. Under
   * `indentation` only a line break between elements is ignored.
   */
  readonly whitespace?: 'auto' | 'strip' | 'collapse' | 'indentation' | 'preserve';
  /** Elements in which every whitespace character counts. */
  readonly preserveWhitespaceIn?: Selectors;
  /** Elements in which a space between words or tags counts, but not how long it is. */
  readonly collapseWhitespaceIn?: Selectors;
  /** Elements whose texts are trimmed and collapsed. */
  readonly stripWhitespaceIn?: Selectors;
  /** Whether comments count. Default: `ignore`. */
  readonly comments?: Aspect;
  /** Whether processing instructions count. Default: `ignore`. */
  readonly processingInstructions?: Aspect;
  /** Whether a CDATA section differs from the same text outside one. Default: `ignore`. */
  readonly cdata?: Aspect;
  /** Whether the prefix of a name counts. Default: `ignore`. */
  readonly namespacePrefixes?: Aspect;
  /** Whether the namespaces in scope on each element count, used or not. Default: `ignore`. */
  readonly namespaceDeclarations?: Aspect;
  /** Whether the doctype counts. Default: `ignore` in XML, `respect` in HTML. */
  readonly doctype?: Aspect;
  /** Whether the namespace of a name counts. Default: `respect`. */
  readonly namespaces?: Aspect;
  /** Whether text counts. Default: `respect`. */
  readonly text?: Aspect;
  /** `ignore` trims and collapses attribute values. Default: `respect`. */
  readonly attributeWhitespace?: Aspect;
  /** `ignore` reads no-break and other Unicode spaces as plain ones. Default: `respect`. */
  readonly unicodeSpaces?: Aspect;
  /** Whether the order of declarations in an HTML `style` attribute counts. Default: `respect`. */
  readonly styleOrder?: Aspect;
  /** Whether `white-space` and `display` in a `style`, and `hidden`, decide where whitespace counts. Default: `ignore`. */
  readonly inlineLayout?: Aspect;
  /** Whether a DOM's current `value`, `checked`, `selected` and open shadow roots count. Default: `ignore`. */
  readonly liveState?: Aspect;
  /** `ignore` compares style sheets, scripts, JSON and conditional comments by their tokens. Default: `respect`. */
  readonly codeFormatting?: Aspect;
  /** `ignore` makes different ways to write the same HTML or CSS value equal. Default: `respect`. */
  readonly valueSpelling?: Aspect;
  /** `ignore` makes different notations of the same SVG path, transform, number, colour or style equal. Default: `respect`. */
  readonly svgSpelling?: Aspect;
  /** The elements whose text, and the attributes whose value, compare as another language. */
  readonly readAs?: { readonly [Language in EmbeddedLanguage]?: Selectors };
  /** Whether the XML declaration counts. Default: `ignore`. */
  readonly xmlDeclaration?: Aspect;
  /** `names` compares a value such as `t:Order` by the namespace of its prefix. Default: `text`. */
  readonly prefixedValues?: 'text' | 'names';
  /** Replaces received by the elements that this selects, in document order. */
  readonly within?: Selectors;
  /** Received is a zip file, and this entry of it is the document. */
  readonly zipEntry?: string;
  /** The entries of a zip file to leave out, by name or by pattern. */
  readonly ignoreEntries?: Patterns;
  /** Classes to leave out, by name or by pattern. */
  readonly ignoreClasses?: Patterns;
  /** Nodes to leave out, with all that is in them. */
  readonly ignoreNodes?: Selectors;
  /** Elements whose content is left out. They and their attributes still count. */
  readonly ignoreContentOf?: Selectors;
  /** Elements whose tags are left out. Their content stays. */
  readonly unwrapElements?: Selectors;
  /** Attributes to leave out. They may be absent on either side. */
  readonly ignoreAttributes?: AttributeRules;
  /** Attributes that must be on both sides, with any value. `true` stands for all. */
  readonly ignoreAttributeValues?: AttributeRules | boolean;
  /** By how much each number may differ: in all values, or in the attributes and the elements' texts that each selector finds. */
  readonly numericTolerance?: number | Readonly<Record<string, number>>;
  /** Ids that may be renamed, one to one: with `true` every `id` and the references to it, or what a pattern matches in any attribute. */
  readonly generatedIds?: GeneratedIds;
  /** Elements whose text holds generated ids too. */
  readonly generatedIdsIn?: Selectors;
  /** What received may hold beyond expected. `true` stands for the first two. Default: false. */
  readonly allowExtra?: Extra | boolean;
  /** Whether `{{any}}` and the like are placeholders in the expected side. Default: false. */
  readonly placeholders?: boolean;
  /** Overrules the verdict on pairs of elements, attributes and texts. */
  readonly isEquivalent?: Comparator;
  /** The key attribute or child by which the report tells which records belong together. */
  readonly pairBy?: Selectors;
  /** A named set of options, which the options beside it override. */
  readonly profile?: Profile;
  /** The namespaces of prefixes in selectors and in expected. `''` gives expected a default namespace. */
  readonly namespaceBindings?: Readonly<Record<string, string>>;
  /** For each URL that a schema includes or imports, the path of a file that stands for it. */
  readonly schemaLocations?: Readonly<Record<string, string>>;
  /** The encoding of input given as bytes. By default it is detected. */
  readonly encoding?: string;
  /** Stands in for an external DTD: the entities of HTML, or names with their texts. */
  readonly entities?: 'html' | Readonly<Record<string, string>>;
  /** `differ` makes a difference of an HTML parse warning that one side lacks, and `throw` an error of any. Default: `warn`. */
  readonly htmlErrors?: 'warn' | 'differ' | 'throw';
  /** `auto` reads HTML that starts with an element of SVG or MathML as the content of one. With a start tag, both sides are read as its content. Default: `template`. */
  readonly fragmentContext?: 'template' | 'auto' | `<${string}`;
  /** Bounds on the input, past which it is refused. */
  readonly limits?: Limits;
  /** What the failure message holds. */
  readonly report?: ReportOptions;
}

/** An exact number, or bounds. */
export type Count = number | { readonly min?: number; readonly max?: number };

export interface ContainOptions extends Options {
  /** How many matches there must be. By default, one or more. */
  readonly count?: Count;
}

/** What the text of a node must fit. A RegExp is searched for. */
export type NodeValue =
  | string
  | number
  | boolean
  | RegExp
  | { asymmetricMatch(other: unknown): boolean }
  | ((text: string) => boolean);

export interface NodeOptions extends Options {
  /** How many nodes must fit. By default, one or more. With `'all'`, one or more are found and each fits. */
  readonly count?: Count | 'all';
  /** Keeps only the nodes whose text fits. A list must fit all the selected nodes, in order. */
  readonly value?: NodeValue | readonly NodeValue[];
}

/** The options of `toHaveNoOfficeFaults`. */
export interface FaultOptions extends Pick<Options, 'ignoreEntries' | 'limits' | 'report'> {
  /** The codes of faults that do not fail the assertion. */
  readonly allow?: string | readonly string[];
}

/** Options for every comparison that follows. */
export interface Configuration {
  readonly xml?: Options;
  readonly html?: Options;
  /** The only options for what `toMatchSnapshot` has stored. They lie on top of the `snapshot` profile. */
  readonly snapshots?: Options;
  /** Named sets of options, each of which may name a `profile` to build on. */
  readonly profiles?: Readonly<Record<string, Options>>;
  /** What `{{name}}` matches: all of a RegExp, or what a predicate accepts. */
  readonly placeholders?: NamedPlaceholders;
  readonly report?: ReportOptions;
}
