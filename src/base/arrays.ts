export const NONE: readonly never[] = [];

/**
 * Takes all from `start` off a stack. An array that is grown by `push` keeps room for a dozen
 * more, which in a tree would be most of its memory.
 */
export function takeFrom<T>(stack: T[], start: number): readonly T[] {
  const count = stack.length - start;
  if (count === 0) return NONE;
  if (count === 1) return [stack.pop()!];
  const taken = new Array<T>(count);
  for (let i = count - 1; i >= 0; i--) taken[i] = stack.pop()!;
  return taken;
}

/** The first index whose item passes a test that all later ones pass too, or the length. */
export function bisect<T>(
  items: readonly T[],
  isPast: (item: T, index: number) => boolean,
): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isPast(items[middle]!, middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A comparator for `sort` that orders by the code units of a key, whatever the locale. */
export function byKey<T>(keyOf: (value: T) => string): (a: T, b: T) => number {
  return (a, b) => {
    const [first, second] = [keyOf(a), keyOf(b)];
    return Number(first > second) - Number(first < second);
  };
}

/** How many items at the start, and how many more at the end, are equal one for one. */
export function commonEnds<A, B>(
  a: ArrayLike<A>,
  b: ArrayLike<B>,
  equal: (a: A, b: B) => boolean,
): { head: number; tail: number } {
  const most = Math.min(a.length, b.length);
  let head = 0;
  while (head < most && equal(a[head]!, b[head]!)) head++;
  // With equal lengths, skip the pair that has just failed, so that it is not compared twice.
  const rest = most - head - (a.length === b.length ? 1 : 0);
  let tail = 0;
  while (tail < rest && equal(a[a.length - 1 - tail]!, b[b.length - 1 - tail]!)) tail++;
  return { head, tail };
}
