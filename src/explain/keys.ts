// Pairs records by `pairBy` or by their `id`.

import { type Matching, UNPAIRED } from '../base/bipartite';
import {
  type ElementItem,
  IGNORED_VALUE,
  isElement,
  type Item,
  sourceOf,
} from '../normalize/items';
import { idsOf, patternOf } from '../normalize/readings';
import type { Selected } from '../select';
import { type Element, textOf } from '../tree/nodes';
import { trimAndCollapse } from '../tree/whitespace';

/** The attributes, children and texts of children that `pairBy` selects. */
export type Keys = ReadonlySet<Selected> | undefined;

type KeyOf = (element: ElementItem) => string | undefined;

function selectedKey(item: ElementItem, keys: ReadonlySet<Selected>): string | undefined {
  const { attributes, children, localName } = sourceOf(item) as Element;
  const parts = [
    ...attributes
      .filter((each) => keys.has(each))
      .map((each) => `@${each.localName}=${each.value}`),
    ...children.flatMap((child) =>
      child.type === 'element' &&
      (keys.has(child) || child.children.some((each) => each.type !== 'element' && keys.has(each)))
        ? `${child.localName}=${trimAndCollapse(textOf(child))}`
        : [],
    ),
  ];
  return parts.length > 0 ? [localName, ...parts.sort()].join('\0') : undefined;
}

function idOf({ attributes }: ElementItem): string | undefined {
  const id = attributes.find(({ name }) => name === 'id' || name === 'xml:id');
  return id && !idsOf(id) && !patternOf(id) && id.value !== IGNORED_VALUE ? id.value : undefined;
}

/** The index of the one item that has each key, or `UNPAIRED` if there are several. */
function holdersOf(items: readonly Item[], keyOf: KeyOf): Map<string, number> {
  const holders = new Map<string, number>();
  items.forEach((item, i) => {
    const key = isElement(item) ? keyOf(item) : undefined;
    if (key !== undefined) holders.set(key, holders.has(key) ? UNPAIRED : i);
  });
  return holders;
}

/** Whether `pairBy` or an id says that the two are one record. */
export function haveSameKey(expected: Item, received: Item, keys: Keys): boolean {
  if (!isElement(expected) || !isElement(received)) return false;
  return keyReaders(keys).some(
    (keyOf) => keyOf(expected) !== undefined && keyOf(expected) === keyOf(received),
  );
}

function keyReaders(keys: Keys): KeyOf[] {
  return keys ? [(item) => selectedKey(item, keys), idOf] : [idOf];
}

/** Pairs the items that are left by `pairBy`, and then by an id, where only one on each side has it. */
export function pairByKeys(
  expected: readonly Item[],
  received: readonly Item[],
  matching: Matching,
  keys: Keys,
): void {
  if (matching.isLeftComplete) return;
  for (const keyOf of keyReaders(keys)) {
    const partners = holdersOf(received, keyOf);
    if (partners.size === 0) continue;
    for (const [key, i] of holdersOf(expected, keyOf)) {
      const j = partners.get(key) ?? UNPAIRED;
      if (matching.ofLeft[i] === UNPAIRED && matching.ofRight[j] === UNPAIRED) matching.pair(i, j);
    }
  }
}
