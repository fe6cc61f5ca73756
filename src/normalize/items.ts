// The types of items: nodes in the form in which they are compared.

import type { TextRule } from '../base/text-rule';
import type { Code, Ids } from '../languages/types';
import type { CompareSettings } from '../options/settings';
import type { Pattern } from '../placeholders/pattern';
import {
  type Aside,
  type Attribute,
  type Document,
  type Name,
  nameFieldsOf,
  type Node,
  type Parent,
  type Text,
  type Warning,
} from '../tree/nodes';
import { type Gap, isBlank } from '../tree/whitespace';
import type { Layout } from './layout';

export type { Gap };

// An item is a node as it is compared. All that it adds to a node is optional, so that a node which
// the options leave unchanged serves as its own item. Most do, and that saves a third of the memory.

interface Derived<Source> {
  /** Absent on a node that is its own item. */
  readonly source?: Source;
  gap?: Gap;
}

/** A text or an attribute value. `compare/values.ts` says when two are equal, and `explain/values.ts` how they differ. */
export interface Valued {
  /** In the one spelling that the options leave. For a pattern, its label. */
  readonly value: string;
  /** What is compared in the place of `value`, which reports and updates still go by. */
  readonly normal?: string | undefined;
  /** Absent for plain text. */
  readonly reading?: Reading | undefined;
  /** Present where a selector gives the value another rule than the general one. */
  readonly textRule?: TextRule | undefined;
}

/** What a value is read as, if not as plain text. */
export type Reading =
  /** Text with placeholders. Under `readAs` it may match as a document too. */
  | {
      readonly kind: 'pattern';
      readonly pattern: Pattern;
      /** Decides in place of the pattern, where more than one spelling will do. */
      readonly accepts?: ((received: Valued) => boolean) | undefined;
      /** For a pattern that is a prefixed name, the namespace of its prefix. */
      readonly namespace?: string | undefined;
      readonly embedded?: Embedded | undefined;
    }
  /** A prefixed name, such as that of an `xsi:type`. */
  | {
      readonly kind: 'name';
      readonly name: PrefixedName;
      readonly ids?: Ids | undefined;
      /** Where only `namespaceBindings` binds the prefix: the value of a received name that leaves it unbound. */
      readonly unbound?: string;
    }
  /** Text or code that holds generated ids. */
  | { readonly kind: 'ids'; readonly ids: Ids; readonly code?: Code | undefined }
  /** A list of which received may have more members, as `class` under `allowExtra`. */
  | {
      readonly kind: 'subset';
      readonly isIn: (received: string) => boolean;
      readonly ids?: Ids | undefined;
    }
  /** CSS, JSON or a script. Most is the same on both sides, so it is parsed only on demand. */
  | { readonly kind: 'code'; readonly parse: () => Code | undefined }
  /** SVG path data. It compares as text, and its commands only explain a difference. */
  | { readonly kind: 'path'; readonly parse: () => Code | undefined }
  | { readonly kind: 'document'; readonly embedded: Embedded }
  | TargetReading
  /** Text to which no `TextRule` applies, such as base64 or a reference. `meaning` follows it in a report. */
  | { readonly kind: 'exact'; readonly meaning?: string; readonly label?: string | undefined };

/** An index or a name that compares by the element which it leads to. The other fields are for printing it. */
export interface TargetReading {
  readonly kind: 'target';
  readonly item: ElementItem;
  readonly usual: ElementItem | undefined;
  readonly label: string | undefined;
  readonly layout: Layout;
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
  /**
   * Whether it is a name only because it looks like one under `prefixedValues`. Such a name equals no plain
   * text.
   */
  readonly isNameByForm?: true | undefined;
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
  textRule?: TextRule,
): TextItem {
  const reading = pattern && ({ kind: 'pattern', pattern } as const);
  return { type: 'text', source, gap: undefined, value, raw, cdata, reading, textRule };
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
    ...nameFieldsOf(item),
    type,
    attributes,
    children,
    source: sourceOf(item),
    ...changes,
  };
}
