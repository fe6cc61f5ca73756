import { diffArrays } from 'diff';
import { bisect, commonEnds } from './arrays';

/** The search is quadratic in the number of edits, so it gives up past this many. */
const MAX_EDITS = 300;

export type IndexPair = readonly [number, number];

function commonInMiddle<A, B>(a: A[], b: B[], equal: (a: A, b: B) => boolean): IndexPair[] {
  if (a.length === 0 || b.length === 0 || a.length + b.length === 2) return [];
  const changes = diffArrays<A | B>(a, b, {
    comparator: (left, right) => equal(left as A, right as B),
    maxEditLength: MAX_EDITS,
  });
  const pairs: IndexPair[] = [];
  let i = 0;
  let j = 0;
  for (const { added, removed, count } of changes ?? []) {
    if (added) j += count;
    else if (removed) i += count;
    else for (let k = 0; k < count; k++) pairs.push([i++, j++]);
  }
  return pairs;
}

/** A longest common subsequence, or only the common ends where the two are very different. */
export function commonSubsequence<A, B>(
  a: readonly A[],
  b: readonly B[],
  equal: (a: A, b: B) => boolean,
): IndexPair[] {
  const { head, tail } = commonEnds(a, b, equal);
  const pairs: IndexPair[] = [];
  for (let i = 0; i < head; i++) pairs.push([i, i]);
  const middle = <T>(items: readonly T[]): T[] => items.slice(head, items.length - tail);
  for (const [i, j] of commonInMiddle(middle(a), middle(b), equal)) {
    pairs.push([head + i, head + j]);
  }
  for (let i = tail; i > 0; i--) pairs.push([a.length - i, b.length - i]);
  return pairs;
}

/** Of pairs sorted by their first index, the most whose second indexes rise too. */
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

/** What lies between two common items: from `i` up to `nextI` on one side, and likewise on the other. */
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
