// In: the two versions of a file. Out: the snapshots in each.

import { lazy } from '../base/lazy';
import { type Side, SIDES } from '../base/markup-error';
import { withoutExtraLineBreaks } from '../snapshots/forms';
import { dedent } from '../snapshots/indentation';
import { entriesIn, hasEntries, SourceError } from '../snapshots/snap-file';
import { valueOfLiteral } from '../snapshots/string-literal';
import { inlineSnapshotsIn, mayHoldInlineSnapshots } from '../snapshots/test-file';
import type { Format } from '../tree/nodes';
import { withLineFeeds } from '../tree/whitespace';
import { readTextFile, type TextFile } from './text-file';
import type { Snapshot, Unreadable } from './types';

/** `text` is a file that is one snapshot, such as one of `toMatchFileSnapshot`. */
export type FileKind = 'snap' | 'test' | 'text' | Format;

export type Found = Readonly<Record<Side, readonly Snapshot[]>> | Unreadable;

const MERGE_MARKERS = /^<{7}(?: .*)?\r?\n[^]*?^={7}\r?\n[^]*?^>{7}(?: |$)/m;

function snapshotsIn(file: string, kind: FileKind, source: TextFile): Snapshot[] {
  const { bytes, text } = source;
  if (kind === 'test') {
    if (!mayHoldInlineSnapshots(text)) return [];
    return inlineSnapshotsIn(text, file).map(({ name, format, isCode, ...literal }) => {
      const kind = isCode ? 'code' : format ? 'inline fixture' : 'inline snapshot';
      return { file, name, kind, source, literal, format };
    });
  }
  if (kind === 'snap' && (hasEntries(text) || text.trim() === '')) {
    return entriesIn(text).map(({ name, ...literal }) => {
      return { file, name, kind: 'entry', source, literal };
    });
  }
  const format = kind === 'xml' || kind === 'html' ? kind : undefined;
  return [{ file, name: '', kind: 'file', bytes, format }];
}

export function findSnapshots(
  file: string,
  kind: FileKind,
  versions: Readonly<Record<Side, Uint8Array | undefined>>,
): Found {
  const [old, current] = SIDES.map((side) => versions[side] && readTextFile(versions[side]));
  const sources = { expected: old, received: current };
  const found: Record<Side, Snapshot[]> = { expected: [], received: [] };
  if (kind === 'test' && ![old, current].some((each) => mayHoldInlineSnapshots(each?.text ?? ''))) {
    return found;
  }
  // Where both versions have markers, they are what the test is about.
  const haveMarkers = lazy(() =>
    [old, current].every((each) => MERGE_MARKERS.test(each?.text ?? '')),
  );
  for (const side of ['received', 'expected'] as const) {
    const source = sources[side];
    if (!source) continue;
    try {
      const marker = side === 'received' ? source.text.search(MERGE_MARKERS) : -1;
      if (marker >= 0 && !haveMarkers()) throw new SourceError('it has merge markers', marker);
      found[side] = snapshotsIn(file, kind, source);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      const line = withLineFeeds(source.text.slice(0, error.offset)).split('\n').length;
      const version = side === 'expected' ? ' of the old version' : '';
      const isMarker = /^[<=>]{7}/.test(source.text.slice(error.offset));
      return {
        file,
        side,
        reason: `${isMarker ? 'it has merge markers' : error.message} (line ${line}${version})`,
      };
    }
  }
  return found;
}

export function literalIn({ source, literal }: Extract<Snapshot, { literal: unknown }>): string {
  return source.text.slice(literal.start, literal.end);
}

/** A snapshot as its runner reads it. Two with the same text have not changed. */
export function textOfSnapshot(snapshot: Snapshot): string {
  switch (snapshot.kind) {
    case 'entry':
      return withoutExtraLineBreaks(valueOfLiteral(literalIn(snapshot)));
    case 'inline snapshot':
    case 'inline fixture':
      return dedent(valueOfLiteral(literalIn(snapshot)));
    case 'code':
      return withLineFeeds(literalIn(snapshot));
    case 'file': {
      const { text } = readTextFile(snapshot.bytes);
      return text.includes('\0') ? text : withLineFeeds(text.replace(/^\uFEFF/, ''));
    }
    case 'folder':
      return JSON.stringify(
        Array.from(snapshot.files, ([name, bytes]) => [name, readTextFile(bytes).text]),
      );
  }
}
