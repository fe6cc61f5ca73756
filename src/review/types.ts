import type { Files } from '../assertions/zip/stored';
import type { Side } from '../base/markup-error';
import type { Aligned } from '../explain/align';
import type { Finding } from '../explain/finding';
import type { LineChange } from '../snapshots';
import type { Format } from '../tree/nodes';
import type { Range } from '../tree/ranges';
import type { TextFile } from './text-file';
import type { Words } from './words';

export interface Place {
  /** From the working folder. */
  readonly file: string;
  /** The key of an entry. It is empty for a whole file or folder. */
  readonly name: string;
}

/** One version of anything that a test has stored. */
export type Snapshot = Place &
  (
    | {
        /** `code` is an inline fixture that is a template with holes. */
        readonly kind: 'entry' | 'inline snapshot' | 'inline fixture' | 'code';
        readonly source: TextFile;
        readonly literal: Range;
        readonly format?: Format | undefined;
      }
    | { readonly kind: 'file'; readonly bytes: Uint8Array; readonly format: Format | undefined }
    | { readonly kind: 'folder'; readonly files: Files; readonly isOlder: boolean }
  );

/** The old version of a snapshot as expected, and the new one as received. */
export type Versions = Readonly<Record<Side, Snapshot>>;

/** A finding, and the row of the alignment that it stands in. */
export interface PlacedFinding {
  readonly finding: Finding;
  readonly step: Aligned | undefined;
}

/** The smallest thing that was done to a snapshot, such as one class that was added. */
export interface Edit {
  /** The same for the same edit, wherever it happened. */
  readonly key: string;
  readonly words: Words;
  /** For a piece that was replaced inside a value: what to say if the values differ from place to place. */
  readonly piece?: { readonly words: Words; readonly holder: string };
  /** Edits with one owner, such as one start tag, are one cause if they always occur together. */
  readonly owner?: unknown;
  /** For the summary, as in `on <button>`. */
  readonly element?: { readonly preposition: 'on' | 'in'; readonly name: string } | undefined;
  /** What its sample is drawn from. */
  readonly findings?: readonly PlacedFinding[];
  readonly lines?: LineChange;
}

/** A snapshot that changed in meaning. */
export interface Change extends Versions {
  /** Compares the two again, unless the result was kept. */
  readonly edits: () => readonly Edit[];
}

export interface Cause {
  readonly id: string;
  readonly summary: Words;
  /** The keys of its edits. */
  readonly keys: ReadonlySet<string>;
  readonly changes: readonly Change[];
}

export interface Unreadable {
  readonly file: string;
  readonly reason: string;
  /** The version that cannot be read, if it is only one. */
  readonly side?: Side;
}

export interface Review {
  /** The largest first. */
  readonly causes: readonly Cause[];
  readonly changes: readonly Change[];
  readonly equivalent: readonly Place[];
  readonly added: readonly Place[];
  readonly removed: readonly Place[];
  readonly unreadable: readonly Unreadable[];
}
