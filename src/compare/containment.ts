import { addTo } from '../base/maps';
import {
  type ElementItem,
  gapsAgree,
  hasWords,
  isElement,
  type Item,
  walkItems,
} from '../normalize/items';
import { Matching, maximize, UNPAIRED } from '../base/bipartite';
import { Candidates } from './candidates';
import { likenessFeatures, likenessOf, nameOf } from './features';
import type { Judge } from './judge';
import { pairChildren } from './pairing';
import { isInOrder } from './rules';

/** Siblings in received that stand for the expected ones. */
export interface Run {
  readonly parent: ElementItem;
  readonly items: readonly Item[];
}

/** How many of the expected items are asked which place in received is the closest. */
const SCOUTS = 8;

function runsInOrder(wanted: readonly Item[], siblings: readonly Item[], judge: Judge): Item[][] {
  const runs: Item[][] = [];
  let start = 0;
  while (start + wanted.length <= siblings.length) {
    const run: Item[] = [];
    let at = start;
    for (let follows = true; run.length < wanted.length && at < siblings.length; at++) {
      const [item, candidate] = [wanted[run.length]!, siblings[at]!];
      const gapCounts: boolean = follows && run.length > 0;
      follows = judge.equal(item, candidate) && (!gapCounts || gapsAgree(item.gap, candidate.gap));
      if (follows) run.push(candidate);
      else if (run.length === 0 || !(judge.rules.extraElements && isElement(candidate))) break;
    }
    if (run.length === wanted.length) runs.push(run);
    // A try that ran out of siblings leaves even fewer to any later one.
    else if (at === siblings.length) break;
    start = run.length === wanted.length ? at : start + 1;
  }
  return runs;
}

/** As many whole sets as can be had without using a sibling twice. */
function runsInAnyOrder(
  wanted: readonly Item[],
  siblings: readonly Item[],
  judge: Judge,
): Item[][] {
  const attempt = (sets: number): Matching => {
    const candidates = new Candidates(siblings, judge.rules, judge.equal);
    const matching = new Matching(sets * wanted.length, siblings.length);
    maximize(matching, (i) => candidates.choicesOf(wanted[i % wanted.length]!), true);
    return matching;
  };
  let partners: number[] = [];
  let [low, high] = [0, Math.floor(siblings.length / wanted.length)];
  while (low < high) {
    // Most parents hold none, and one attempt shows it.
    const sets = Math.min(2 * low + 1, Math.ceil((low + high) / 2));
    const matching = attempt(sets);
    if (matching.isLeftComplete) [low, partners] = [sets, [...matching.ofLeft]];
    else high = sets - 1;
  }
  return Array.from({ length: low }, (_, set) =>
    partners
      .slice(set * wanted.length, (set + 1) * wanted.length)
      .sort((a, b) => a - b)
      .map((j) => siblings[j]!),
  );
}

/** Every place in received that holds the children of `expected`. Runs do not overlap. */
export function findRuns(expected: ElementItem, received: ElementItem, judge: Judge): Run[] {
  const wanted = expected.children;
  const runs: Run[] = [];
  walkItems(received, (parent) => {
    if (!isElement(parent) || parent.children.length < wanted.length) return;
    const isOrdered = wanted.length === 1 || isInOrder(parent, judge.rules) || hasWords(wanted);
    const find = isOrdered ? runsInOrder : runsInAnyOrder;
    for (const items of find(wanted, parent.children, judge)) runs.push({ parent, items });
  });
  return runs;
}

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
