// A hash of an item and all below it, by which equal siblings find each other quickly.

import { type ElementItem, hasWords, type Item, type Valued } from '../normalize/items';
import { comparedValue, idsOf, isParsed } from '../normalize/readings';

export function hash(text: string, seed = 0x811c9dc5): number {
  let value = seed | 0;
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x01000193);
  return mix(value, text.length);
}

export function mix(seed: number, value: number): number {
  const mixed = Math.imul(seed ^ (seed >>> 15), 0x85ebca6b) + value;
  const spread = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return spread ^ (spread >>> 16);
}

/**
 * The part of a value that is safe to hash: its text without generated ids, and nothing for code or a
 * document.
 */
export function shapeOf(valued: Valued): string {
  if (!valued.reading) return comparedValue(valued);
  return isParsed(valued) ? '' : (idsOf(valued)?.shape ?? valued.value);
}

/** A subtree with fewer items is cheaper to hash again than to remember. */
const WORTH_REMEMBERING = 32;

const remembered = new WeakMap<Item, number>();
let itemsHashed = 0;

function elementFingerprint(element: ElementItem): number {
  let attributes = 0;
  for (const attribute of element.attributes) {
    if (attribute.mayBeAbsent) continue;
    attributes = (attributes + hash(shapeOf(attribute), hash(attribute.localName))) | 0;
  }
  const isOrdered = element.isOrdered === true || hasWords(element.children);
  let children = 0;
  for (const child of element.children) {
    const next = fingerprint(child);
    children = isOrdered ? mix(children, next) : (children + next) | 0;
  }
  return mix(mix(hash(element.localName), attributes), children);
}

/**
 * A number that finds likely partners, and never decides that two items are equal. It leaves out
 * namespaces and gaps, so that items that differ only in those still find each other.
 */
export function fingerprint(item: Item): number {
  const before = itemsHashed++;
  if (item.type !== 'element') return hash(shapeOf(item), item.type.length);
  const known = item.children.length > 0 ? remembered.get(item) : undefined;
  if (known !== undefined) return known;
  const value = elementFingerprint(item);
  if (itemsHashed - before >= WORTH_REMEMBERING) remembered.set(item, value);
  return value;
}
