// How two plain texts compare. The verdict, placeholders, `withValue` and updates all go by this.

import { differOnlyWithin } from './numbers';

export interface TextRule {
  /** By how much each number may differ. */
  readonly tolerance?: number | undefined;
  /** Gives one form to texts that count as the same, such as those with other kinds of space. */
  readonly fold?: ((text: string) => string) | undefined;
}

export const EXACT: TextRule = {};

export function sameText(
  expected: string,
  received: string,
  { tolerance, fold }: TextRule,
): boolean {
  if (expected === received) return true;
  if (fold) return sameText(fold(expected), fold(received), { tolerance });
  return tolerance !== undefined && differOnlyWithin(expected, received, tolerance);
}

/** What both rules allow. */
export function stricterRule(a: TextRule, b: TextRule): TextRule {
  if (a === b) return a;
  const tolerance =
    a.tolerance === undefined || b.tolerance === undefined
      ? undefined
      : Math.min(a.tolerance, b.tolerance);
  return { tolerance, fold: a.fold === b.fold ? a.fold : undefined };
}
