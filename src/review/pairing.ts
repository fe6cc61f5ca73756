// Finds the old version of each snapshot.

import { groupBy } from '../base/maps';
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
  const removed = new Set(old);
  const partners = new Map<Snapshot, Snapshot>();
  for (const keyOf of ROUNDS) {
    if (removed.size === 0 || partners.size === current.length) break;
    const keyWithKind = (each: Snapshot): string => `${isFolder(each)} ${keyOf(each)}`;
    const waiting = groupBy([...removed].reverse(), keyWithKind);
    for (const received of current) {
      const expected = !partners.has(received) && waiting.get(keyWithKind(received))?.pop();
      if (!expected) continue;
      partners.set(received, expected);
      removed.delete(expected);
    }
  }
  return {
    changed: current
      .filter((received) => partners.has(received))
      .map((received) => ({ expected: partners.get(received)!, received }))
      .filter((versions) => !isUnchanged(versions)),
    added: current.filter((each) => !partners.has(each)),
    removed: [...removed],
  };
}
