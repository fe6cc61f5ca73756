// Finds the old version of each snapshot.

import { pairBy } from '../base/pair-by';
import { literalIn, textOfSnapshot } from './snapshots';
import type { Snapshot, Versions } from './types';

export interface Paired {
  /** The pairs whose text has changed. */
  readonly changed: readonly Versions[];
  readonly added: readonly Snapshot[];
  readonly removed: readonly Snapshot[];
}

const isFolder = ({ kind }: Snapshot): boolean => kind === 'folder';

/** Each round pairs what the rounds before it have left. */
const ROUNDS: readonly ((snapshot: Snapshot) => string)[] = [
  ({ file, name }) => `${file}\0${name}`,
  // A renamed test or file.
  textOfSnapshot,
  // A file that moved to another folder, and changed too.
  ({ file, name }) => `${file.slice(file.lastIndexOf('/') + 1)}\0${name}`,
];

function isUnchanged({ expected, received }: Versions): boolean {
  const isIdentical =
    'literal' in expected && 'literal' in received && literalIn(expected) === literalIn(received);
  return isIdentical || textOfSnapshot(expected) === textOfSnapshot(received);
}

export function pairSnapshots(old: readonly Snapshot[], current: readonly Snapshot[]): Paired {
  const keys = ROUNDS.map((keyOf) => (each: Snapshot) => `${isFolder(each)} ${keyOf(each)}`);
  const pairs = pairBy([old, current], keys);
  const partners = new Map(pairs.map(([expected, received]) => [received, expected]));
  const kept = new Set(partners.values());
  return {
    changed: current
      .filter((received) => partners.has(received))
      .map((received) => ({ expected: partners.get(received)!, received }))
      .filter((versions) => !isUnchanged(versions)),
    added: current.filter((each) => !partners.has(each)),
    removed: old.filter((each) => !kept.has(each)),
  };
}
