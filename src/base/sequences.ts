// Aligns two lists: their common subsequence, and the stretches in which they differ.

import { diffArrays } from 'diff';
import { bisect, commonEnds } from './arrays';

/** The search is quadratic in the number of edits, so it gives up past this many. */
const MAX_EDITS = 300;

export type IndexPair = readonly [number, number];

/** Gives items that may be equal the same key. */
type KeyOf<T> = (item: T) => string | undefined;

/** Finds each run of `length` keys that occurs only once, and gives the index at which it starts. */
function uniqueRuns(keys: readonly (string | undefined)[], length: number): Map<string, number> {
  const starts = new Map<string, number>();
  for (let i = 0; i + length <= keys.length; i++) {
    if (keys[i] === undefined) continue;
    const run = length === 1 ? keys[i]! : keys.slice(i, i + length).join('\0');
    starts.set(run, starts.has(run) ? -1 : i);
  }
  return starts;
}

/** Pairs the items whose key, or short run of keys, is unique in both lists. Pairs that cross others are dropped. */
function uniquePairs<T>(
  a: readonly T[],
  b: readonly T[],
  keyOf: KeyOf<T>,
  longestRun = 1,
): IndexPair[] {
  const [left, right] = [a.map(keyOf), b.map(keyOf)];
  for (let length = 1; length <= longestRun; length *= 2) {
    const others = uniqueRuns(right, length);
    const pairs = Array.from(uniqueRuns(left, length), ([run, i]): IndexPair => [
      i,
      others.get(run) ?? -1,
    ]);
    const found = longestRising(pairs.filter(([i, j]) => i >= 0 && j >= 0));
    if (found.length > 0) return found;
  }
  return [];
}

/** For two lists with too many edits to search: splits them at unique keys, and searches between those. */
function commonBetweenKeys<A, B>(
  a: A[],
  b: B[],
  equal: (a: A, b: B) => boolean,
  keysOf: KeyOf<A | B>[],
): IndexPair[] {
  for (const keyOf of keysOf) {
    const cuts = uniquePairs<A | B>(a, b, keyOf, 8);
    if (cuts.length === 0) continue;
    return stretchesBetween(cuts, a, b).flatMap(({ i, j, nextI, nextJ }) => [
      ...commonSubsequence(a.slice(i, nextI), b.slice(j, nextJ), equal, ...keysOf).map(
        ([x, y]): IndexPair => [i + x, j + y],
      ),
      ...(nextI < a.length && equal(a[nextI]!, b[nextJ]!) ? [[nextI, nextJ] as const] : []),
    ]);
  }
  return keysOf.length > 0
    ? a.flatMap((item, i): IndexPair[] => (i < b.length && equal(item, b[i]!) ? [[i, i]] : []))
    : [];
}

function commonInMiddle<A, B>(
  a: A[],
  b: B[],
  equal: (a: A, b: B) => boolean,
  keysOf: KeyOf<A | B>[],
): IndexPair[] {
  if (a.length === 0 || b.length === 0 || a.length + b.length === 2) return [];
  const changes = diffArrays<A | B>(a, b, {
    comparator: (left, right) => equal(left as A, right as B),
    maxEditLength: MAX_EDITS,
  });
  if (!changes) return commonBetweenKeys(a, b, equal, keysOf);
  const pairs: IndexPair[] = [];
  let i = 0;
  let j = 0;
  for (const { added, removed, count } of changes) {
    if (added) j += count;
    else if (removed) i += count;
    else for (let k = 0; k < count; k++) pairs.push([i++, j++]);
  }
  return pairs;
}

/**
 * A longest common subsequence. Where the two are very different, it is split at the unique keys
 * that the first of `keysOf` finds. Without those it is only the common ends.
 */
export function commonSubsequence<A, B>(
  a: readonly A[],
  b: readonly B[],
  equal: (a: A, b: B) => boolean,
  ...keysOf: KeyOf<A | B>[]
): IndexPair[] {
  const { head, tail } = commonEnds(a, b, equal);
  const pairs: IndexPair[] = [];
  for (let i = 0; i < head; i++) pairs.push([i, i]);
  const middle = <T>(items: readonly T[]): T[] => items.slice(head, items.length - tail);
  for (const [i, j] of commonInMiddle(middle(a), middle(b), equal, keysOf)) {
    pairs.push([head + i, head + j]);
  }
  for (let i = tail; i > 0; i--) pairs.push([a.length - i, b.length - i]);
  return pairs;
}

/**
 * Drops the fewest pairs so that none cross: `[0,2] [1,0] [2,1]` gives `[1,0] [2,1]`. They must be sorted by their
 * first index.
 */
export function longestRising(pairs: readonly IndexPair[]): IndexPair[] {
  const lastOfLength: number[] = [];
  const previous = pairs.map(([, value], index) => {
    const low = bisect(lastOfLength, (last) => pairs[last]![1] >= value);
    lastOfLength[low] = index;
    return low > 0 ? lastOfLength[low - 1] : undefined;
  });
  const rising: IndexPair[] = [];
  for (let at = lastOfLength.at(-1); at !== undefined; at = previous[at]) rising.push(pairs[at]!);
  return rising.reverse();
}

/** The items between two common ones: `i` up to `nextI` in the first list, and `j` up to `nextJ` in the second. */
export interface Stretch {
  readonly i: number;
  readonly j: number;
  readonly nextI: number;
  readonly nextJ: number;
}

/** The stretch before each common pair, and the one after the last. Many are empty. */
export function stretchesBetween(
  common: readonly IndexPair[],
  a: ArrayLike<unknown>,
  b: ArrayLike<unknown>,
): Stretch[] {
  return [...common, [a.length, b.length] as const].map(([nextI, nextJ], n) => {
    const [lastI, lastJ] = common[n - 1] ?? [-1, -1];
    return { i: lastI + 1, j: lastJ + 1, nextI, nextJ };
  });
}

/**
 * Splits a stretch at each key that both lists have exactly once.
 * The keys `a k b` against `c k` give three stretches: `a` and `c`, `k` and `k`, `b` and nothing.
 */
export function splitAtKeys<T>(
  { i, j, nextI, nextJ }: Stretch,
  a: readonly T[],
  b: readonly T[],
  keyOf: KeyOf<T>,
): Stretch[] {
  const [lost, gained] = [a.slice(i, nextI), b.slice(j, nextJ)];
  return stretchesBetween(uniquePairs(lost, gained, keyOf), lost, gained).flatMap((each) => {
    const [x, y] = [i + each.nextI, j + each.nextJ];
    const before = { i: i + each.i, j: j + each.j, nextI: x, nextJ: y };
    return x < nextI ? [before, { i: x, j: y, nextI: x + 1, nextJ: y + 1 }] : [before];
  });
}
