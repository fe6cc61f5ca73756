import { UNPAIRED } from '../base/bipartite';
import { addTo } from '../base/maps';
import type { Run } from '../compare/containment';
import { likenessFeatures, likenessOf, nameOf } from '../compare/features';
import type { Judge } from '../compare/judge';
import { isInOrder } from '../compare/rules';
import { type ElementItem, isElement, type Item, walkItems } from '../normalize/items';
import { pairChildren } from './pairing';

/** How many of the expected items are asked which place in received is the closest. */
const SCOUTS = 8;

/** The place in received that is most like the children of `expected`, if any is like them at all. */
export function closestRun(
  expected: ElementItem,
  received: ElementItem,
  judge: Judge,
): Run | undefined {
  const scouts = expected.children
    .slice(0, SCOUTS)
    .map((item) => ({ item, features: likenessFeatures(item) }));
  const bests = new Map<ElementItem, { item: Item; score: number }[]>();
  walkItems(received, (parent) => {
    if (!isElement(parent) || parent.children.length === 0) return;
    const profiles = parent.children.map((item) => ({ item, features: likenessFeatures(item) }));
    for (const scout of scouts) {
      let best = { item: scout.item, score: 0 };
      for (const { item, features } of profiles) {
        if (item.type !== scout.item.type) continue;
        const likeness = likenessOf(scout.features, features);
        const score =
          likeness + (isElement(item) && nameOf(item) === nameOf(scout.item) ? 0.75 : 0);
        if (score > best.score) best = { item, score };
      }
      if (best.score > 0) addTo(bests, parent, best);
    }
  });

  let closest: Run | undefined;
  let highest = 0;
  for (const [parent, found] of bests) {
    const total = found.reduce((sum, { score }) => sum + score, 0);
    if (total > highest) [highest, closest] = [total, { parent, items: [found[0]!.item] }];
  }
  return closest && expected.children.length > 1 ? widen(closest, expected, judge) : closest;
}

/** From one sibling to all those that stand for the expected ones. */
function widen({ parent, items }: Run, expected: ElementItem, judge: Judge): Run {
  const { matching, received, isOrdered } = pairChildren(
    { ...expected, isOrdered: isInOrder(parent, judge.rules) },
    parent,
    judge,
  );
  const paired = new Set([
    ...items,
    ...received.filter((_, j) => matching.ofRight[j] !== UNPAIRED),
  ]);
  const isPaired = (item: Item): boolean => paired.has(item);
  const { children } = parent;
  if (!isOrdered) return { parent, items: children.filter(isPaired) };
  let [first, last] = [children.findIndex(isPaired), children.findLastIndex(isPaired)];
  if (expected.children[0]!.type === 'text' && children[first - 1]?.type === 'text') first--;
  if (expected.children.at(-1)!.type === 'text' && children[last + 1]?.type === 'text') last++;
  return { parent, items: children.slice(first, last + 1) };
}
