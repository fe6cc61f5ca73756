import { groupBy } from '../base/maps';
import { commonEnds } from '../base/sequences';
import type { Item } from '../normalize/items';
import { Matching, maximize } from './bipartite';
import { Candidates } from './candidates';
import { fingerprint } from './fingerprint';
import type { Rules } from './rules';

export interface Equality {
  readonly rules: Rules;
  readonly equal: (expected: Item, received: Item) => boolean;
}

/** How many received items of its fingerprint an item tries before it leaves it to the search. */
const TRIES = 4;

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
    const floor = Math.max(0, alike.length - TRIES);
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
    maximize(matching, (i) => candidates.choicesOf(expected[i]!), allOrNothing);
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
 * Among unordered items a gap has no place, so gaps are counted. Returns the indexes of two items
 * whose gaps stand for the mismatch, if one side has more spaces and the other more tight joints.
 */
export function unbalancedGaps(
  expected: readonly Item[],
  received: readonly Item[],
): readonly [number, number] | undefined {
  let spaces = 0;
  let joints = 0;
  for (let i = 0; i < expected.length; i++) {
    spaces += Number(expected[i]!.gap === 'space') - Number(received[i]!.gap === 'space');
    joints += Number(expected[i]!.gap === 'none') - Number(received[i]!.gap === 'none');
  }
  if (spaces * joints >= 0) return undefined;
  const [ours, theirs] = spaces > 0 ? ['space', 'none'] : ['none', 'space'];
  const at = expected.findIndex(({ gap }, i) => gap === ours && received[i]!.gap === theirs);
  if (at >= 0) return [at, at];
  return [
    expected.findIndex(({ gap }) => gap === ours),
    received.findIndex(({ gap }) => gap === theirs),
  ];
}
