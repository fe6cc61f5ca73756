// Pairs the items of two lists in rounds, each round by another key.

import { groupBy } from './maps';
import { type Side, SIDES } from './markup-error';

export type Pair<T> = readonly [expected: T, received: T];

/** Two items with the same key are partners, the nth with the nth. One without a key gets no partner. */
export type Key<T> = (item: T, side: Side, pairsBefore: number) => string | number | undefined;

export const IN_ORDER: Key<unknown> = () => 0;

/** Pairs the remaining items that stand between the same two earlier pairs. */
export const IN_PLACE: Key<unknown> = (_, __, pairsBefore) => pairsBefore;

/** Pairs by the first key, then what is left by the second, and so on. */
export function pairBy<T>(lists: Pair<readonly T[]>, keys: readonly Key<T>[]): Pair<T>[] {
  const paired = { expected: new Set<T>(), received: new Set<T>() };
  const pairs: Pair<T>[] = [];
  for (const keyOf of keys) {
    if (lists.some(({ length }) => length === pairs.length)) break;
    const [expected, received] = SIDES.map((side, i) => {
      const left = lists[i]!.flatMap((item, at) => (paired[side].has(item) ? [] : { item, at }));
      return left.map(({ item, at }, n) => ({ item, key: keyOf(item, side, at - n) }));
    });
    const waiting = groupBy(received!.reverse(), ({ key }) => key);
    waiting.delete(undefined);
    for (const { item, key } of expected!) {
      const partner = waiting.get(key)?.pop();
      if (!partner) continue;
      pairs.push([item, partner.item]);
      paired.expected.add(item);
      paired.received.add(partner.item);
    }
  }
  return pairs;
}
