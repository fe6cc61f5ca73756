// Pairs children whose order does not count.

import { commonEnds } from '../base/arrays';
import { Matching } from '../base/bipartite';
import { groupBy } from '../base/maps';
import { type ElementItem, gapsAgree, type Item } from '../normalize/items';
import { Candidates } from './candidates';
import { fingerprint } from './fingerprint';
import type { Rules } from './rules';

export interface Equality {
  readonly rules: Rules;
  readonly equal: (expected: Item, received: Item) => boolean;
}

/** How many received items of its fingerprint an item tries before it leaves it to the search. */
const MAX_TRIES_PER_FINGERPRINT = 4;

/** Returns whether an item that is still unpaired could find a partner after all. */
function pairByFingerprint(
  expected: readonly Item[],
  received: readonly Item[],
  matching: Matching,
  { rules, equal }: Equality,
): boolean {
  const waiting = groupBy(matching.unpairedRight().reverse(), (j) => fingerprint(received[j]!));
  let isOpen = false;
  for (const i of matching.unpairedLeft()) {
    const alike = waiting.get(fingerprint(expected[i]!)) ?? [];
    const floor = Math.max(0, alike.length - MAX_TRIES_PER_FINGERPRINT);
    let at = alike.length - 1;
    while (at >= floor && !equal(expected[i]!, received[alike[at]!]!)) at--;
    if (at >= floor) matching.pair(i, alike.splice(at, 1)[0]!);
    else isOpen ||= !rules.fingerprintsDecide || floor > 0;
  }
  return isOpen;
}

/**
 * Pairs as many equal items as can be. Those in the same place or with the same fingerprint go
 * first. Only where equality is not transitive does the rest need a search.
 */
export function matchEqual(
  expected: readonly Item[],
  received: readonly Item[],
  equality: Equality,
  allOrNothing: boolean,
  ends = commonEnds(expected, received, equality.equal),
): Matching {
  const matching = new Matching(expected.length, received.length);
  for (let i = 0; i < ends.head; i++) matching.pair(i, i);
  for (let i = 1; i <= ends.tail; i++) matching.pair(expected.length - i, received.length - i);
  const unpaired = expected.length - ends.head - ends.tail;
  const isSettled = unpaired === 0 || (expected.length === 1 && received.length === 1);
  if (!isSettled && pairByFingerprint(expected, received, matching, equality)) {
    const candidates = new Candidates(received, equality.rules, equality.equal);
    candidates.complete(matching, (i) => expected[i]!, allOrNothing);
  }
  return matching;
}

/** Whether every expected item can have an equal received one of its own. */
export function allHavePartners(
  expected: readonly Item[],
  received: readonly Item[],
  equality: Equality,
): boolean {
  const ends = commonEnds(expected, received, equality.equal);
  if (ends.head === expected.length) return true;
  return matchEqual(expected, received, equality, true, ends).isLeftComplete;
}

/**
 * Unordered siblings have no fixed neighbours, so their gaps are compared by count. Returns two items to
 * report, if the counts differ.
 */
export function unbalancedGaps(
  { children: expected, holdsGaps }: ElementItem,
  { children: received }: ElementItem,
): readonly [number, number] | undefined {
  const agrees = ({ gap }: Item, i: number): boolean => gapsAgree(gap, received[i]!.gap);
  if (expected.every(({ gap }) => gap === undefined) || (holdsGaps && expected.every(agrees))) {
    return undefined;
  }
  const surpluses = new Map<string, number>();
  const count = ({ gap }: Item, by: number): void => {
    if (gap !== undefined) surpluses.set(gap, (surpluses.get(gap) ?? 0) + by);
  };
  for (const item of expected) count(item, 1);
  for (const item of received) count(item, -1);
  const surplusOf = ({ gap }: Item): number => (gap === undefined ? 0 : surpluses.get(gap)!);
  const at = expected.findIndex((item, i) => surplusOf(item) > 0 && surplusOf(received[i]!) < 0);
  if (at >= 0) return [at, at];
  const i = expected.findIndex((item) => surplusOf(item) > 0);
  const j = received.findIndex((item) => surplusOf(item) < 0);
  return i < 0 || j < 0 ? undefined : [i, j];
}
