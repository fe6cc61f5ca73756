import type { AttributeItem, Item } from '../normalize/items';
import type { Warning } from '../tree/nodes';
import type { Place } from '../tree/path';
import type { DifferenceKind } from './types';

/** An item in its place among its siblings, or one of its attributes. */
export interface Subject {
  readonly item: Item;
  readonly index: number;
  readonly previous: Item | undefined;
  readonly attribute?: AttributeItem;
  readonly warning?: Pick<Warning, 'message' | 'lost'> & { readonly place: Place };
  /** Where the item is only a part of a text: the whole, and the index in its value. */
  readonly part?: { readonly of: Item; readonly start: number } | undefined;
}

export function subjectAt(items: readonly Item[], index: number): Subject {
  return { item: items[index]!, index, previous: index > 0 ? items[index - 1] : undefined };
}

/** A difference, still tied to the items that it is about. */
export interface Finding {
  readonly kind: DifferenceKind;
  readonly detail?: Detail | undefined;
  readonly expected?: Subject | undefined;
  readonly received?: Subject | undefined;
  /** In code, what the part that differs is called, and the rule or key that it stands in. */
  readonly code?: { readonly noun: string; readonly place: string | undefined };
  /** In an attribute that is read as code, the first unit that differs, and whether others do. */
  readonly excerpts?: {
    readonly expected?: string;
    readonly received?: string;
    readonly isMore: boolean;
  };
  /** What differs between two embedded documents. */
  readonly inside?: readonly Finding[];
  /** For a missing attribute and an unexpected one with the same value, the other of the two. */
  twin?: Finding;
  /** Where it is in an Office file, as in `Sales!A10`. */
  place?: string | undefined;
  /** In the formatting of a run, the text of that run. */
  formatted?: string;
  /** What the report adds to the value of expected and to that of received, such as the date that a number is. */
  notes?: readonly (string | undefined)[];
}

/** Narrows a kind. */
type Detail =
  /** Only the tags of an element came or went, and its content stayed. */
  | 'wrapper'
  /** Only the end tag of an element moved. */
  | 'end-tag'
  /** An element moved to another parent. */
  | 'to-parent'
  /** The whitespace before an item, or before an end tag. */
  | 'gap'
  | 'end-gap'
  /** Something in the content of an element, though no one child is to blame. */
  | 'content'
  /** Only the classes that received lacks count. */
  | 'fewer-classes'
  | 'prefix'
  | 'renamed-id';
