import { reviewSnapshots } from '../../src/review';
import { findSnapshots } from '../../src/review/snapshots';
import { snapFile } from './repository';

export type Pair = readonly [old: string, current: string];

/** The review of one `.snap` file, whose entries are named 0, 1, 2 and so on. */
export function reviewOf(pairs: readonly Pair[]) {
  const [expected, received] = [0, 1].map((side) =>
    Buffer.from(snapFile(Object.fromEntries(pairs.map((pair, i) => [i, pair[side]])))),
  );
  return reviewSnapshots([findSnapshots('a.snap', 'snap', { expected, received })], {});
}
