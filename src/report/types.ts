import type { Side } from '../base/markup-error';
import type { Alignment } from '../explain/align';
import type { Finding } from '../explain/finding';
import type { Difference } from '../explain/types';
import type { Document } from '../tree/nodes';

/** Something that the HTML parser dropped or read otherwise than written. A DOM has no lines. */
export interface ParseWarning {
  readonly side: Side;
  /** In a zip file, the name of the entry. */
  readonly entry?: string;
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

export interface Forgiven {
  readonly finding: Finding;
  readonly category: Difference['category'];
}

/** One side as markup to paste. */
export interface Fixture {
  /** As in "Received, as a fixture". */
  readonly name: string;
  /** What it is made from. */
  readonly source: string;
  /** Whether it is only a part of that. */
  readonly isPart?: boolean;
  readonly lines: () => readonly string[] | undefined;
  /** The whole of it, for a file. A large document is not indented first. */
  readonly text: () => string | undefined;
}

/** What a failure message is written from. What is costly is a function, called only if there is room. */
export interface ReportContent {
  /** The line that shows the assertion. */
  readonly opening?: string;
  /** Gets the number of differences, in words. */
  readonly headline: string | ((differences: string) => string);
  /** The names of the files that are compared. */
  readonly files?: Readonly<Record<Side, string>> | undefined;
  readonly documents?: Partial<Record<Side, Document>>;
  readonly alignment?: Alignment | undefined;
  readonly forgiven?: () => readonly Forgiven[];
  /** Reports on the entries of a zip file, each made only if there is room for it. */
  readonly sections?: readonly { readonly name: string; readonly content: () => ReportContent }[];
  /** Lines such as the hint. */
  readonly advice: readonly string[];
  readonly fixtures?: Partial<Record<Side, Fixture>>;
  /** For editors, where there are no `fixtures`. */
  readonly sides?: { readonly expected: string; readonly actual: string };
  /** Is told the lines of the diff, for a runner that shows a diff apart from the message. */
  readonly onDiff?: ((lines: readonly string[]) => void) | undefined;
  /** Stores a fixture that is too long to print, and gives the path. */
  readonly store?: (text: string, side: Side) => string | undefined;
}

export type Both<T> = readonly [expected: T, received: T];

export function both<T>(valueOf: (side: 0 | 1) => T): Both<T> {
  return [valueOf(0), valueOf(1)];
}
