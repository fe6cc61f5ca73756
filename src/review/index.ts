// In: the old and the new snapshots of a project. Out: what changed, by cause.

import { MarkupError } from '../base/markup-error';
import type { Options } from '../options/types';
import { CauseCollector } from './causes';
import { editsBetween } from './compare';
import { pairSnapshots } from './pairing';
import type { Found } from './snapshots';
import type { Change, Edit, Place, Review, Unreadable } from './types';

/** Edits hold on to their trees. So only those that a report may draw are kept, and of this many snapshots at most. */
const MOST_KEPT = 500;

/** Says which version an error is about, in the words of a review. */
function reasonOf({ message }: MarkupError): string {
  return message
    .split('\n', 1)[0]!
    .replace(/\bExpected\b/, 'the old version')
    .replace(/\bReceived\b/, 'the new version')
    .replace(/\.$/, '');
}

/** `onProgress` is told how many snapshots have been compared, and how many there are. */
export function reviewSnapshots(
  files: readonly Found[],
  options: Options,
  onProgress?: (done: number, total: number) => void,
): Review {
  const unreadable: Unreadable[] = files.filter((found) => 'reason' in found);
  const read = files.filter((found) => 'expected' in found);
  const { changed, added, removed } = pairSnapshots(
    read.flatMap(({ expected }) => expected),
    read.flatMap(({ received }) => received),
  );
  const collector = new CauseCollector();
  const kept = new Map<Change, readonly Edit[]>();
  const [changes, equivalent] = [[] as Change[], [] as Place[]];
  for (const [done, versions] of changed.entries()) {
    onProgress?.(done, changed.length);
    const change: Change = {
      ...versions,
      edits: () => kept.get(change) ?? editsBetween(versions, options),
    };
    try {
      const edits = change.edits();
      if (edits.length === 0) equivalent.push(versions.received);
      else changes.push(change);
      if (collector.add(change, edits) && kept.size < MOST_KEPT) kept.set(change, edits);
    } catch (error) {
      // An error without a side is about the options.
      if (!(error instanceof MarkupError) || (error.code === 'usage' && !error.side)) throw error;
      unreadable.push({ file: versions.received.file, reason: reasonOf(error) });
    }
  }
  return { causes: collector.causes(), changes, equivalent, added, removed, unreadable };
}
