// Pairs siblings in their places where that gives no more differences than calling them moved.

import { Matching, pairsOf } from '../base/bipartite';
import { type IndexPair, longestRising } from '../base/sequences';
import { itemNameOf } from '../compare/features';
import type { Item } from '../normalize/items';

export type DifferenceCounter = (expected: Item, received: Item) => number;

interface Siblings {
  readonly expected: readonly Item[];
  readonly received: readonly Item[];
  readonly matching: Matching;
  readonly equals: ReadonlyMap<Item, Item>;
  readonly shifts: ReadonlyMap<Item, unknown>;
}

/** Splits pairs, sorted by their first index, into the shortest runs that no other pair crosses. */
function crossingRuns(pairs: readonly IndexPair[]): IndexPair[][] {
  const leastFrom = pairs.map(([, j]) => j);
  for (let n = pairs.length - 2; n >= 0; n--) {
    leastFrom[n] = Math.min(leastFrom[n]!, leastFrom[n + 1]!);
  }
  const runs: IndexPair[][] = [];
  let [start, most] = [0, -1];
  pairs.forEach(([, j], n) => {
    most = Math.max(most, j);
    if (most > (leastFrom[n + 1] ?? Infinity)) return;
    if (n > start) runs.push(pairs.slice(start, n + 1));
    start = n + 1;
  });
  return runs;
}

/** `isKeyed` tells the pairs that `pairBy` or an id stands behind, which stay moves. */
export function undoNeedlessMoves(
  { expected, received, matching, equals, shifts }: Siblings,
  isKeyed: (expected: Item, received: Item) => boolean,
  count: DifferenceCounter,
): void {
  for (const run of crossingRuns(pairsOf(matching))) {
    const places = run.map(([, j]) => j).sort((a, b) => a - b);
    const inPlace = run.map(([i], n): IndexPair => [i, places[n]!]);
    const isFixed = run.some(([i, j], n) => {
      const [own, opposite] = [expected[i]!, received[places[n]!]!];
      return (
        j !== places[n] &&
        (itemNameOf(own) !== itemNameOf(opposite) || shifts.has(own) || isKeyed(own, received[j]!))
      );
    });
    if (isFixed) continue;
    const differencesOf = ([i, j]: IndexPair): number =>
      equals.get(expected[i]!) === received[j] ? 0 : count(expected[i]!, received[j]!);
    let saved = run.length - longestRising(run).length;
    for (const pair of run) saved += differencesOf(pair);
    if (!inPlace.every((pair) => (saved -= differencesOf(pair)) >= 0)) continue;
    for (const [i, j] of inPlace) matching.pair(i, j);
  }
}

/**
 * Two paragraphs are easily alike by their formatting alone. So one that seems to have moved, and to have
 * changed in several ways too, is taken for one that went and another that came.
 */
export function undoUnlikelyMoves(
  { expected, received, matching, equals, shifts }: Siblings,
  count: DifferenceCounter,
): void {
  const pairs = pairsOf(matching);
  const inOrder = new Set(longestRising(pairs).map(([i]) => i));
  for (const [i, j] of pairs) {
    const [own, partner] = [expected[i]!, received[j]!];
    const isCertain = inOrder.has(i) || equals.get(own) === partner || shifts.has(own);
    if (!isCertain && count(own, partner) > 1) matching.unpair(i);
  }
}
