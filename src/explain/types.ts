// The public types of a difference.

export type DifferenceKind =
  | 'missing'
  | 'unexpected'
  | 'moved'
  | 'name'
  | 'namespace'
  | 'text'
  | 'whitespace'
  | 'attribute-missing'
  | 'attribute-unexpected'
  | 'attribute-value'
  | 'attribute-order'
  | 'comment'
  | 'processing-instruction'
  | 'doctype'
  | 'cdata'
  | 'parse-warning'
  | 'custom'
  | 'binary';

/** One side of a difference. A DOM, and a node that the parser implied, have no line. */
export interface DifferenceSide {
  readonly path: string;
  readonly value: string;
  readonly line?: number;
  readonly column?: number;
}

export interface Difference {
  readonly kind: DifferenceKind;
  /** `formatting` is ignored whitespace, and `informative` any other difference that was ignored. */
  readonly category: 'normative' | 'informative' | 'formatting';
  /** In a zip file, the name of the entry. */
  readonly entry?: string;
  /** In an Office file, where a reader finds it: `Sales!A10`, `slide 3` or `paragraph 12`. */
  readonly place?: string;
  /** An XPath into received, or into expected for what received lacks. */
  readonly path: string;
  /** Where a value is read as code or as a document, the place of the first difference in it. */
  readonly inside?: string;
  readonly expected?: DifferenceSide;
  readonly received?: DifferenceSide;
}
