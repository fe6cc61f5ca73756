// Narrows down where a deeply nested expected element can match, so that not every element is tried.

import { FeatureIndex } from '../../compare/feature-index';
import { neededFeatures, offeredFeatures } from '../../compare/needed-features';
import type { Rules } from '../../compare/rules';
import { type ElementItem, isElement, type Item } from '../../normalize/items';

/** Up to this depth, trying every element of received is cheaper than thinking about it. */
const MAX_DEPTH_WITHOUT_INDEX = 16;

interface Placed {
  readonly element: ElementItem;
  readonly depth: number;
  readonly parent: Placed | undefined;
}

function elementsFrom(root: ElementItem): Placed[] {
  const all: Placed[] = [{ element: root, depth: 0, parent: undefined }];
  for (const parent of all) {
    for (const element of parent.element.children) {
      if (isElement(element)) all.push({ element, depth: parent.depth + 1, parent });
    }
  }
  return all;
}

/**
 * The only elements of received that could equal a deep item: those that have its rarest feature as
 * far below them. Nothing where all may be tried.
 */
export function possibleRoots(
  item: Item,
  received: ElementItem,
  rules: Rules,
): Set<Item> | undefined {
  const parts = isElement(item) && rules.usesFeatureIndex ? elementsFrom(item) : [];
  if ((parts.at(-1)?.depth ?? 0) <= MAX_DEPTH_WITHOUT_INDEX) return undefined;
  const all = elementsFrom(received);
  const splitPlaces = new Set<number>();
  const index = new FeatureIndex(
    all.map(({ element }) => offeredFeatures(element, rules, splitPlaces, 'own')),
  );
  const { feature, depth } = parts
    .flatMap(({ element, depth }) =>
      neededFeatures(element, rules, splitPlaces, 'own').map((feature) => ({ feature, depth })),
    )
    .reduce((a, b) => (index.countOf(b.feature) < index.countOf(a.feature) ? b : a));
  const roots = new Set<Item>();
  for (const holder of index.holdersOf(feature)) {
    let root = all[holder];
    for (let level = 0; level < depth; level++) root = root?.parent;
    if (root) roots.add(root.element);
  }
  return roots;
}
