// The table of all options. Defaults, validation, merging and the command's flags come from it.

import type { Configuration, Limits, Options, ReportOptions } from './types';

/** What an option accepts. Validation, layering and the command's flags all go by it. */
export type Shape =
  | {
      readonly type: 'choice';
      readonly values: readonly (string | boolean)[];
      /** Makes the setting from an earlier one and a later value, which else replaces it. */
      readonly combine?: (earlier: unknown, later: unknown) => unknown;
    }
  | { readonly type: 'group'; readonly fields: Table }
  | { readonly type: 'named'; readonly each: Shape }
  | {
      readonly type: 'selectors';
      /** The opposite options. A selector that is given here later is removed from them. */
      readonly rivals?: readonly (keyof Options)[];
    }
  | { readonly type: 'attributes'; readonly takesBoolean?: boolean }
  | { readonly type: 'flag' | 'count' | 'tolerance' | 'indent' | 'ids' | 'context' | 'string' }
  | { readonly type: 'function' | 'bindings' | 'locations' | 'patterns' | 'entities' }
  | { readonly type: 'profile' }
  | { readonly type: 'bounds'; readonly takesAll?: boolean }
  | { readonly type: 'placeholder' | 'names' | 'codes' | 'values' };

export type Spec = Shape & {
  readonly summary: string;
  readonly default?: unknown;
  readonly htmlDefault?: unknown;
  /** Whether it does nothing in XML. */
  readonly isForHtml?: boolean;
};

export type Table = Readonly<Record<string, Spec>>;
type TableOf<T> = { readonly [K in keyof T]-?: Spec };

const choice = (summary: string, ...values: (string | boolean)[]): Spec => ({
  type: 'choice',
  summary,
  values,
  default: values[0],
});
const ignored = (summary: string): Spec => choice(summary, 'ignore', 'respect');
const respected = (summary: string): Spec => choice(summary, 'respect', 'ignore');
const count = (summary: string, value: number): Spec => ({
  type: 'count',
  summary,
  default: value,
});
const selectors = (summary: string, ...rivals: (keyof Options)[]): Spec => ({
  type: 'selectors',
  summary,
  rivals,
  default: [],
});

/** Classes and styles add to the other kinds, which replace one another. */
function combineExtras(earlier: unknown, later: unknown): unknown[] | false {
  if (later === false) return false;
  const isReplaced = (extra: unknown): boolean => extra === 'attributes' || extra === 'elements';
  const [before, given] = [earlier, later].map((each): unknown[] =>
    each === true ? ['attributes', 'elements'] : each ? [each].flat() : [],
  ) as [unknown[], unknown[]];
  return [...before.filter((extra) => !(isReplaced(extra) && given.some(isReplaced))), ...given];
}

const LIMITS: TableOf<Limits> = {
  maxBytes: count('the size of one document', 128 * 1024 * 1024),
  maxElements: count('elements in one document', 5_000_000),
  maxDepth: count('elements inside one another', 1_000),
  maxAttributes: count('attributes on one element', 5_000),
  maxEntityExpansion: count('characters that the DTD may add', 10_000_000),
};

export const REPORT: TableOf<ReportOptions> = {
  maxDifferences: count('how many differences are listed', 10),
  contextLines: { type: 'count', summary: 'unchanged lines around a change' },
  maxLines: count('the length of the whole report', 200),
  show: choice('which differences are listed', 'normative', 'informative', 'all'),
  fixture: choice('which side is printed as a fixture', 'received', 'expected', 'both', 'none'),
  rawInputs: { type: 'flag', summary: 'add both inputs, with line numbers', default: false },
  indent: { type: 'indent', summary: 'one level of indentation', default: 2 },
  color: { type: 'flag', summary: 'force colour on' },
};

const READ_AS: TableOf<NonNullable<Options['readAs']>> = {
  xml: selectors('texts and attributes that hold XML'),
  html: selectors('texts and attributes that hold HTML'),
  json: selectors('texts and attributes that hold JSON'),
  base64: selectors('texts and attributes that hold base64'),
};

/** Users may have profiles of their own under the other built-in names, and theirs win. */
export const RESERVED_PROFILE_NAMES: readonly string[] = [
  'recommended',
  'strict',
  'rendered',
  'specFriendly',
  'contentOnly',
];

export const PROFILE_NAMES = [
  ...RESERVED_PROFILE_NAMES,
  'office',
  'svg',
  'components',
  'generator',
  'snapshot',
];

export const OPTIONS: TableOf<Options> = {
  profile: { type: 'profile', summary: 'a named set of options' },
  within: selectors('the elements of received to compare'),
  zipEntry: { type: 'string', summary: 'the entry of a received zip file to compare' },
  ignoreEntries: { type: 'patterns', summary: 'entries of a zip file to leave out', default: [] },
  elementOrder: { ...ignored('the order of siblings'), htmlDefault: 'respect' },
  orderedIn: selectors('parents whose children keep their order', 'unorderedIn'),
  unorderedIn: selectors('parents whose children may be in any order', 'orderedIn'),
  attributeOrder: ignored('the order of attributes'),
  whitespace: choice('whitespace in text', 'auto', 'strip', 'collapse', 'indentation', 'preserve'),
  preserveWhitespaceIn: selectors(
    'where every whitespace character counts',
    'collapseWhitespaceIn',
    'stripWhitespaceIn',
  ),
  collapseWhitespaceIn: selectors(
    'where a space counts, but not its length',
    'preserveWhitespaceIn',
    'stripWhitespaceIn',
  ),
  stripWhitespaceIn: selectors(
    'where texts are trimmed and collapsed',
    'preserveWhitespaceIn',
    'collapseWhitespaceIn',
  ),
  comments: ignored('comments'),
  processingInstructions: ignored('processing instructions'),
  cdata: ignored('CDATA against plain text'),
  namespacePrefixes: ignored('the prefixes of names'),
  namespaceDeclarations: ignored('the namespaces in scope, used or not'),
  doctype: { ...ignored('the doctype'), htmlDefault: 'respect' },
  namespaces: respected('the namespaces of names'),
  text: respected('all text'),
  attributeWhitespace: respected('whitespace in attribute values'),
  unicodeSpaces: respected('no-break and other Unicode spaces'),
  styleOrder: respected('the order within a style attribute'),
  inlineLayout: { ...ignored('white-space, display and hidden on an element'), isForHtml: true },
  liveState: ignored("a DOM's current values and shadow roots"),
  codeFormatting: { ...respected('the formatting of CSS, JSON and scripts'), isForHtml: true },
  valueSpelling: respected('the notation of HTML and CSS values'),
  svgSpelling: respected('the notation of SVG paths, numbers and colours'),
  readAs: { type: 'group', summary: 'documents inside documents', fields: READ_AS },
  xmlDeclaration: ignored('the XML declaration'),
  prefixedValues: choice('how a value such as t:Order compares', 'text', 'names'),
  ignoreClasses: { type: 'patterns', summary: 'classes to leave out', default: [] },
  ignoreNodes: selectors('nodes to leave out'),
  ignoreContentOf: selectors('elements whose content is left out'),
  unwrapElements: selectors('elements whose tags are left out'),
  ignoreAttributes: { type: 'attributes', summary: 'attributes to leave out', default: [] },
  ignoreAttributeValues: {
    type: 'attributes',
    takesBoolean: true,
    summary: 'attributes that may have any value',
    default: [],
  },
  numericTolerance: { type: 'tolerance', summary: 'by how much numbers may differ' },
  generatedIds: { type: 'ids', summary: 'ids that may be renamed, one to one' },
  generatedIdsIn: selectors('elements whose text holds generated ids'),
  allowExtra: {
    type: 'choice',
    summary: 'what received may hold more of',
    values: [false, 'attributes', 'elements', 'classes', 'styles', true],
    default: false,
    combine: combineExtras,
  },
  placeholders: { type: 'flag', summary: 'read {{…}} in expected as placeholders', default: false },
  isEquivalent: { type: 'function', summary: 'overrules the verdict on a pair of nodes' },
  pairBy: selectors('the key attribute or child of records, for the report'),
  namespaceBindings: { type: 'bindings', summary: 'a prefix for selectors', default: {} },
  schemaLocations: { type: 'locations', summary: 'the file for a URL in a schema', default: {} },
  encoding: { type: 'string', summary: 'the encoding of the input' },
  entities: { type: 'entities', summary: 'stands in for an external DTD' },
  htmlErrors: choice('what HTML parse warnings do', 'warn', 'differ', 'throw'),
  fragmentContext: {
    type: 'context',
    summary: 'what a fragment is read as the content of',
    default: 'template',
  },
  limits: { type: 'group', summary: 'bounds on the input', fields: LIMITS },
  report: { type: 'group', summary: 'what the report holds', fields: REPORT },
};

export const CONTAIN_OPTIONS: Table = {
  ...OPTIONS,
  count: { type: 'bounds', summary: 'the number of matches' },
};

export const NODE_OPTIONS: Table = {
  ...OPTIONS,
  count: { type: 'bounds', summary: 'the number of nodes that fit', takesAll: true },
  value: { type: 'values', summary: 'what the text of a node must fit' },
};

export const FAULT_OPTIONS: Table = {
  ...OPTIONS,
  allow: { type: 'codes', summary: 'the faults that do not count' },
};

export const CONFIGURATION: TableOf<Configuration> = {
  xml: { type: 'group', summary: 'options for XML', fields: OPTIONS },
  html: { type: 'group', summary: 'options for HTML', fields: OPTIONS },
  snapshots: { type: 'group', summary: 'options for printed snapshots', fields: OPTIONS },
  report: OPTIONS.report,
  profiles: {
    type: 'named',
    summary: 'named sets of options',
    each: { type: 'group', fields: OPTIONS },
  },
  placeholders: { type: 'named', summary: 'named placeholders', each: { type: 'placeholder' } },
};
