import type { Code, Ids } from '../languages/types';
import type { CompareSettings } from '../options/settings';
import type { Pattern } from '../placeholders/pattern';
import {
  type Aside,
  type Attribute,
  type Document,
  type Name,
  nameOf,
  type Node,
  type Parent,
  type Text,
  type Warning,
} from '../tree/nodes';
import { type Gap, isBlank } from '../tree/whitespace';

export type { Gap };

// An item is a node as it is compared. All that it adds to a node is optional, so that a node which
// the options leave unchanged serves as its own item. Most do, and that saves a third of the memory.

interface Derived<Source> {
  /** Absent on a node that is its own item. */
  readonly source?: Source;
  gap?: Gap;
}

export interface Valued {
  /** In the one spelling that the options leave. For a pattern, its label. */
  readonly value: string;
  readonly pattern?: Pattern | undefined;
  /** The generated ids in the value. */
  readonly ids?: Ids | undefined;
  /** The name that the value is, as that of an `xsi:type`. */
  readonly refersTo?: PrefixedName | undefined;
  /** Decides in place of the value or the pattern, where more than one spelling will do. */
  readonly accepts?: ((received: Valued) => boolean) | undefined;
  /** Reads the value as code. Most is the same on both sides, and is never read. */
  readonly code?: (() => Code | undefined) | undefined;
  /** The value as a document of its own. */
  readonly embedded?: Embedded | undefined;
  /** Reads the written value as an SVG path, to explain a difference. */
  readonly commands?: (() => Code | undefined) | undefined;
  /** What the written value stands for, in words, where that is what compares. */
  readonly meaning?: string;
  /** Whether its digits are no numbers, so that no tolerance applies. */
  readonly isExact?: boolean;
}

/** What the HTML parser dropped at each warning, normalized like the rest of the document. */
export type Losses = ReadonlyMap<Warning, ElementItem>;

export interface Embedded {
  readonly document: Document;
  readonly losses: Losses;
  readonly root: ElementItem;
  readonly settings: CompareSettings;
}

export interface PrefixedName {
  readonly written: string;
  readonly prefix: string;
  readonly localName: string;
  readonly namespace: string | undefined;
  /** Whether it is a name only under `prefixedValues`, and so equals no plain text. */
  readonly isByChoice?: true | undefined;
}

export interface AttributeItem extends Attribute, Valued {
  readonly source?: Attribute;
  /** Whether the other side may lack it, as it does a `class` that is empty. */
  readonly mayBeAbsent?: boolean;
}

/** An element, or the document, which has no name. */
export interface ElementItem extends Derived<Parent>, Name {
  readonly type: 'element';
  readonly attributes: readonly AttributeItem[];
  /** For a control in a DOM, an attribute that the other side may have, since it says what state that is in. */
  readonly defaultState?: AttributeItem | undefined;
  children: readonly Item[];
  /** The gap before its end tag. */
  endGap?: Gap;
  /** Whether all whitespace among its children is in their gaps, as it is written. */
  holdsGaps?: boolean;
  content?: 'ignored' | 'any' | undefined;
  /** Whether its children keep their order, where selectors have a say in that. */
  readonly isOrdered?: boolean | undefined;
}

/** All text between two other items. */
export interface TextItem extends Derived<Text>, Valued {
  readonly type: 'text';
  /** The value before any whitespace rule. */
  readonly raw?: string;
  /** The nodes that it joins, where there are several. */
  pieces?: readonly Text[] | undefined;
  /** Which parts are CDATA, where any are and that counts. */
  readonly cdata?: string | undefined;
}

export interface AsideItem extends Derived<Aside>, Valued {
  readonly type: Aside['type'];
}

export type Item = ElementItem | TextItem | AsideItem;

/** The value of an attribute that may have any. Neither parser lets a NUL through. */
export const IGNORED_VALUE = '\0';

export function textItem(
  source: Text,
  value: string,
  raw: string,
  cdata?: string,
  pattern?: Pattern,
): TextItem {
  return { type: 'text', source, gap: undefined, value, raw, cdata, pattern };
}

/** The part of the tree that an item was made from. */
export function sourceOf(item: AttributeItem): Attribute;
export function sourceOf(item: TextItem): Text;
export function sourceOf(item: ElementItem): Parent;
export function sourceOf(item: Item): Node | Parent;
export function sourceOf(item: Item | AttributeItem): object {
  return item.source ?? item;
}

/** The children of an element, by each node that they were made from. */
export function itemsByNode({ children }: ElementItem): Map<Node | Parent, Item> {
  const items = new Map<Node | Parent, Item>();
  for (const child of children) {
    const pieces = child.type === 'text' ? child.pieces : undefined;
    for (const node of pieces ?? [sourceOf(child)]) items.set(node, child);
  }
  return items;
}

export function rawOf(item: TextItem): string {
  return item.raw ?? item.value;
}

export function isElement(item: Item): item is ElementItem {
  return item.type === 'element';
}

/** Words among siblings fix their order, whatever the options say. */
export function hasWords(items: readonly Item[]): boolean {
  for (const item of items) if (item.type === 'text' && !isBlank(item.value)) return true;
  return false;
}

export function gapsAgree(expected: Gap, received: Gap): boolean {
  return expected === received || expected === undefined || received === undefined;
}

/** Visits an item and all below it in document order. */
export function walkItems(root: Item, visit: (item: Item) => void): void {
  visit(root);
  if (root.type === 'element') for (const child of root.children) walkItems(child, visit);
}

/** A copy with some fields changed. */
export function copyOf(item: ElementItem, changes: Partial<ElementItem>): ElementItem {
  const { type, attributes, children } = item;
  return {
    ...item,
    ...nameOf(item),
    type,
    attributes,
    children,
    source: sourceOf(item),
    ...changes,
  };
}
