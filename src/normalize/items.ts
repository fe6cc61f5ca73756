import type { Pattern } from '../placeholders/pattern';
import type { Aside, Attribute, Name, Parent, Text } from '../tree/nodes';

/**
 * What lies between an item and the word or item before it. `any` matches both of the others:
 * beside a block, under `strip`, or where it is only indentation.
 */
export type Gap = 'any' | 'none' | 'space';

interface Common {
  gap: Gap;
  /** Worked out when first needed. Zero until then. */
  fingerprint: number;
}

export interface Valued {
  /** In the one spelling that the options leave. For a pattern, its label. */
  readonly value: string;
  readonly pattern?: Pattern | undefined;
}

export interface AttributeItem extends Attribute, Valued {
  /** Absent where the attribute of the tree could serve as it was. */
  readonly source?: Attribute;
  /** Decides in place of the pattern, where a value has more than one spelling. */
  readonly accepts?: ((received: AttributeItem) => boolean) | undefined;
  /** The name that an `xsi:type` holds. */
  readonly refersTo?: { readonly prefix: string; readonly localName: string } | undefined;
  /** The generated ids in the value, and the value with a blank for each. */
  readonly ids?: { readonly names: readonly string[]; readonly shape: string } | undefined;
}

/** An element, or the document, which has no name. */
export interface ElementItem extends Common, Name {
  readonly type: 'element';
  readonly source: Parent;
  readonly attributes: readonly AttributeItem[];
  children: readonly Item[];
  content: 'compared' | 'ignored' | 'any';
  /** Whether the options fix the order of its children. Words among them do so too. */
  readonly isOrdered: boolean;
  hasWords: boolean;
}

/** All text between two other items. */
export interface TextItem extends Common, Valued {
  readonly type: 'text';
  readonly source: Text;
  /** Before any whitespace rule. */
  readonly raw: string;
  /** Which parts are CDATA, where that counts. Otherwise empty. */
  readonly cdata: string;
}

export interface AsideItem extends Common {
  readonly type: Aside['type'];
  readonly source: Aside;
  readonly value: string;
}

export type Item = ElementItem | TextItem | AsideItem;

/** The value of an attribute that may have any. Neither parser lets a NUL through. */
export const IGNORED_VALUE = '\0';

export function textItem(
  source: Text,
  value: string,
  raw: string,
  cdata: string,
  pattern: Pattern | undefined,
): TextItem {
  return { type: 'text', source, gap: 'any', fingerprint: 0, value, raw, cdata, pattern };
}

export function sourceOf(attribute: AttributeItem): Attribute {
  return attribute.source ?? attribute;
}

export function isElement(item: Item): item is ElementItem {
  return item.type === 'element';
}

export function gapsAgree(expected: Item, received: Item): boolean {
  return expected.gap === received.gap || expected.gap === 'any' || received.gap === 'any';
}

/** Visits an item and all below it in document order. */
export function walkItems(root: Item, visit: (item: Item) => void): void {
  visit(root);
  if (root.type === 'element') for (const child of root.children) walkItems(child, visit);
}
