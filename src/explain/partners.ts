// Walks the pairs of items that stand for one another, in documents that may be equal.

import { type ElementItem, type Item, sourceOf } from '../normalize/items';
import type { Document, Node } from '../tree/nodes';
import { withDifferenceCounter } from './align';
import { arrange } from './arrange';
import { pairChildren, type PairingRules, type Partners } from './pairing';

/** The children of two elements that stand for one another, whole, whether or not they are equal. */
export function partnersIn(
  expected: ElementItem,
  received: ElementItem,
  pairingRules: PairingRules,
): [Item, Item][] {
  if (expected.content === 'any' || expected.children.length === 0) return [];
  return arrange(
    pairChildren(expected, received, withDifferenceCounter(pairingRules)),
    pairingRules.judge,
  ).flatMap((step): [Item, Item][] => {
    const arePartners = step.role === 'pair' || step.role === 'moved-to';
    return arePartners && !step.expected!.part && !step.received!.part
      ? [[step.expected!.item, step.received!.item]]
      : [];
  });
}

/** Visits two items and all the partners below them. */
export function visitPairs(
  expected: Item,
  received: Item,
  pairingRules: PairingRules,
  visit: (expected: Item, received: Item) => void,
): void {
  visit(expected, received);
  if (expected.type !== 'element' || received.type !== 'element') return;
  for (const pair of partnersIn(expected, received, pairingRules)) {
    visitPairs(...pair, pairingRules, visit);
  }
}

/** The nodes that stand for one another in one comparison, to align a stricter one in the same way. */
export function partnersOf(
  trees: PairingRules & { readonly expected: Item; readonly received: Item },
): Partners {
  const partners = new Map<Node | Document, Node | Document>();
  visitPairs(trees.expected, trees.received, trees, (expected, received) => {
    partners.set(sourceOf(expected), sourceOf(received));
  });
  return partners;
}
