// The two sides of a failure, for the diff view of an editor.

import type { ReportContent } from './types';

/** Past this many characters, a side is given as it came. */
const LARGE = 100_000;

export interface Sides {
  readonly expected?: string;
  readonly actual?: string;
}

export function areLarge({ expected = '', actual = '' }: Sides): boolean {
  return expected.length + actual.length > LARGE;
}

/** The texts of expected and received, indented in the same way. */
export function sidesOf({ fixtures: { expected, received } = {}, sides }: ReportContent): Sides {
  if (!expected || !received) return sides ?? {};
  const isLarge = areLarge({
    expected: expected.source,
    actual: received.isPart ? '' : received.source,
  });
  const [left, right] = [expected, received].map(({ source, lines, isPart }) =>
    isLarge && !isPart ? source : lines()?.join('\n'),
  );
  return { expected: left, actual: right };
}
