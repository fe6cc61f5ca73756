// Marks the words in which two values differ, and cuts long values down to those.

import { commonEnds } from '../base/arrays';
import { sliceWhole } from '../base/characters';
import { commonSubsequence } from '../base/sequences';
import type { Pattern } from '../placeholders/pattern';
import { mismatchesIn } from '../placeholders/words';
import { nameLookalikes } from './lookalikes';
import type { Escape } from './snippets';
import type { Style } from './style';
import { type Both, both } from './types';

/** How much of what two long values share is kept on either side of a lone change. */
const MARGIN = 30;

/** Between the first change and the last, more than this is not searched for what stayed. */
const MAX_SEARCHED = 200_000;

const TOKENS = /(?:[\p{L}\p{M}\p{N}]{1,40}|[^])(?:\p{M}|\u200C|\u200D)*/gu;

/** A part of a text. An empty one stands where the other side has more. */
export type Span = readonly [start: number, end: number];

export function sharedEnds([expected, received]: Both<string>): { head: number; tail: number } {
  return commonEnds(expected, received, (a, b) => a === b);
}

function changesIn(values: Both<string>, pattern: Pattern | undefined): Both<Span[]> {
  const { head, tail } = sharedEnds(values);
  // The search starts a little outside the changes, so as to see whole words.
  const start = pattern ? 0 : sliceWhole(values[0], 0, Math.max(head - MARGIN, 0)).length;
  const middles = both((side) =>
    sliceWhole(values[side], start, pattern ? undefined : values[side].length - tail + MARGIN),
  );
  if (middles[0].length + middles[1].length > MAX_SEARCHED) {
    return both((side) => [[head, values[side].length - tail]]);
  }

  if (pattern) {
    const mismatches = mismatchesIn(...values, pattern);
    return both((side) => mismatches.map((each): Span => [each[side].start, each[side].end]));
  }
  const tokens = both((side): string[] => middles[side].match(TOKENS) ?? []);
  const shared = commonSubsequence(...tokens, (a, b) => a === b);
  const changes = both((): Span[] => []);
  const [next, offsets] = [
    [0, 0],
    [start, start],
  ];
  for (const pair of [...shared, both((side) => tokens[side].length)]) {
    const isChanged = pair[0] > next[0]! || pair[1] > next[1]!;
    for (const side of [0, 1] as const) {
      const end = offsets[side]! + tokens[side].slice(next[side], pair[side]).join('').length;
      if (isChanged) changes[side].push([offsets[side]!, end]);
      offsets[side] = end + (tokens[side][pair[side]]?.length ?? 0);
      next[side] = pair[side] + 1;
    }
  }
  return changes;
}

/** The parts of a long text that show its changes: all of them if they fit, and else the first ones and the last. */
function windowsOn(length: number, changes: readonly Span[], width: number): Span[] {
  const margin = Math.max(6, Math.floor(MARGIN / Math.sqrt(changes.length)));
  const longest = Math.max(24, Math.floor(width / changes.length));
  const edges = changes.flatMap(([start, end]): Span[] =>
    end - start > longest
      ? [
          [start - margin, start + Math.ceil(0.7 * longest)],
          [end - Math.floor(0.3 * longest), end + margin],
        ]
      : [[start - margin, end + margin]],
  );
  const windows: [number, number][] = [];
  let room = 2.4 * width;
  edges.forEach(([start, end], n) => {
    if (room <= 0 && n < edges.length - 1) return;
    const last = windows.at(-1);
    // An ellipsis is not worth a few characters.
    const joinsLast = last !== undefined && start <= last[1] + 5;
    room -= end - (joinsLast ? last[1] : start);
    if (joinsLast) last[1] = end;
    else windows.push([start <= 5 ? 0 : start, end]);
  });
  return windows.map(([start, end]) => [start, Math.min(end, length)]);
}

/** A value escaped, with its changes marked. If `isCut`, what lies far from all of them is left out. */
function excerpt(
  text: string,
  changes: readonly Span[],
  isCut: boolean,
  escape: Escape,
  { palette, width }: Style,
): string {
  const windows: Span[] = !isCut
    ? [[0, text.length]]
    : changes.length > 0
      ? windowsOn(text.length, changes, width)
      : [[0, Math.min(width, text.length)]];
  const painted = windows.map(([start, end]) => {
    let [shown, at] = ['', start];
    for (const change of changes) {
      const [from, to] = [Math.max(change[0], start), Math.min(change[1], end)];
      if (from >= to) continue;
      shown +=
        escape(sliceWhole(text, at, from)) + palette.mark(escape(sliceWhole(text, from, to)));
      at = to;
    }
    return shown + escape(sliceWhole(text, at, end));
  });
  return (
    (windows[0]![0] > 0 ? '…' : '') +
    painted.join('…') +
    (windows.at(-1)![1] < text.length ? '…' : '')
  );
}

/** Two values, cut around where they differ, escaped, and with the changed words marked. */
export function markDifferences(
  values: Both<string>,
  escape: Escape,
  style: Style,
  pattern?: Pattern,
  changes = changesIn(values, pattern),
): Both<string> {
  const isCut = values.some(({ length }) => length > style.width);
  return both((side) => excerpt(values[side], changes[side], isCut, escape, style));
}

/** For each side, the names of the characters in its change that the eye would miss. */
export function hiddenCharacters(values: Both<string>): Both<string[]> {
  const { head, tail } = sharedEnds(values);
  const [expected, received] = both((side) =>
    sliceWhole(values[side], head, Math.min(values[side].length - tail, head + 200)),
  );
  return [nameLookalikes(expected, received), nameLookalikes(received, expected)];
}
