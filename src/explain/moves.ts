// Recognises an element that has moved to another parent.

import { UNPAIRED } from '../base/bipartite';
import { matchEqual } from '../compare/unordered';
import type { Finding } from './finding';
import { pairByKeys } from './keys';
import { type PairingRules, withComparisonBudget } from './pairing';

/** Each element that is missing under one parent, with the one that is unexpected under another. */
export function findMoves(
  findings: readonly Finding[],
  { judge, keys }: PairingRules,
): [departure: Finding, arrival: Finding][] {
  const [departures, arrivals] = (['missing', 'unexpected'] as const).map((kind) =>
    findings.filter((finding) => finding.kind === kind && !finding.detail),
  ) as [Finding[], Finding[]];
  if (departures.length === 0 || arrivals.length === 0) return [];
  const expected = departures.map((finding) => finding.expected!.item);
  const received = arrivals.map((finding) => finding.received!.item);
  const matching = matchEqual(
    expected,
    received,
    withComparisonBudget(judge, expected.length),
    false,
  );
  pairByKeys(expected, received, matching, keys);
  return departures.flatMap((departure, i): [Finding, Finding][] => {
    const j = matching.ofLeft[i]!;
    return j === UNPAIRED ? [] : [[departure, arrivals[j]!]];
  });
}
