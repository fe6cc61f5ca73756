// In: the causes to reject. Out: the files with the old text of their snapshots put back.

import { groupBy } from '../base/maps';
import { withLineFeeds } from '../tree/whitespace';
import { applyEdits, type Edit } from '../update/edits';
import { literalIn } from './snapshots';
import { bytesWithText } from './text-file';
import type { Cause, Change, Snapshot } from './types';

type Written = Extract<Snapshot, { literal: unknown }>;

export interface Rejection {
  readonly files: readonly { file: string; read: Uint8Array; bytes: Uint8Array }[];
  readonly restored: readonly Change[];
  /** Changes to fixtures, which stay. Someone may have written them by hand, so that `-u` could not make them again. */
  readonly kept: readonly Change[];
}

const isMadeByRunner = (snapshot: Snapshot): snapshot is Written =>
  snapshot.kind === 'entry' || snapshot.kind === 'inline snapshot';

function editFor(expected: Written, received: Written): Edit {
  const lineEnd = /\r\n?|\n/.exec(literalIn(received)) ?? /\r\n?|\n/.exec(received.source.text);
  const text = withLineFeeds(literalIn(expected)).replaceAll('\n', lineEnd?.[0] ?? '\n');
  return { ...received.literal, text };
}

export function rejectionOf(causes: readonly Cause[]): Rejection {
  const changes = new Set(causes.flatMap((cause) => cause.changes));
  const groups = groupBy(
    changes,
    ({ expected, received }) => isMadeByRunner(received) && expected.kind === received.kind,
  );
  const [restored = [], kept = []] = [groups.get(true), groups.get(false)];
  const files = Array.from(
    groupBy(restored, ({ received }) => received.file),
    ([file, own]) => {
      const { source } = own[0]!.received as Written;
      const edits = own.map(({ expected, received }) =>
        editFor(expected as Written, received as Written),
      );
      return {
        file,
        read: source.bytes,
        bytes: bytesWithText(source, applyEdits(source.text, edits)),
      };
    },
  );
  return { files, restored, kept };
}
