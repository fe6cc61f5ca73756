import { sliceWhole } from '../base/characters';
import { commonSubsequence } from '../base/sequences';
import type { Pattern } from '../placeholders/pattern';
import { nameLookalikes } from './lookalikes';
import type { Style } from './style';

/** How much of what two long values share is kept on either side of the change. */
const MARGIN = 30;

const TOKENS = /(?:[\p{L}\p{M}\p{N}]+|[^])(?:\p{M}|\u200C|\u200D)*/gu;
const WORDS = /[^ \t\r\n]+|[^]/gu;

export type Both<T> = readonly [expected: T, received: T];

function sharedEnds([expected, received]: Both<string>): { head: number; tail: number } {
  const most = Math.min(expected.length, received.length);
  let head = 0;
  while (head < most && expected.charCodeAt(head) === received.charCodeAt(head)) head++;
  let tail = 0;
  const fromEnd = (value: string): number => value.charCodeAt(value.length - 1 - tail);
  while (head + tail < most && fromEnd(expected) === fromEnd(received)) tail++;
  return { head, tail };
}

function cutAroundChange(values: Both<string>, width: number): Both<string> {
  if (values.every(({ length }) => length <= width)) return values;
  const { head, tail } = sharedEnds(values);
  const start = head > MARGIN + 5 ? head - MARGIN : 0;
  const cut = (value: string): string => {
    const end = Math.min(
      value.length,
      Math.max(value.length - tail, head) + MARGIN,
      start + width + MARGIN,
    );
    return (start > 0 ? '…' : '') + sliceWhole(value, start, end) + (end < value.length ? '…' : '');
  };
  return [cut(values[0]), cut(values[1])];
}

/** Two values, cut around where they differ, escaped, and with the changed words marked. */
export function contrast(
  values: Both<string>,
  escape: (text: string) => string,
  { palette, width }: Style,
  pattern?: Pattern,
): Both<string> {
  const [expected, received] = cutAroundChange(values, width).map(
    (value): string[] => value.match(pattern ? WORDS : TOKENS) ?? [],
  ) as [string[], string[]];
  const placeholders = new Map(pattern?.words.map((word) => [word.label, word]));
  const shared = commonSubsequence(
    expected,
    received,
    (a, b) => placeholders.get(a)?.matches(b) ?? a === b,
  );
  const paint = (tokens: readonly string[], side: 0 | 1): string => {
    let painted = '';
    let start = 0;
    for (const end of [...shared.map((pair) => pair[side]), tokens.length]) {
      if (end > start) painted += palette.mark(escape(tokens.slice(start, end).join('')));
      painted += escape(tokens[end] ?? '');
      start = end + 1;
    }
    return painted;
  };
  return [paint(expected, 0), paint(received, 1)];
}

/** For each side, the names of the characters in its change that the eye would miss. */
export function hiddenCharacters(values: Both<string>): Both<string[]> {
  const { head, tail } = sharedEnds(values);
  const [expected, received] = values.map((value) =>
    sliceWhole(value, head, Math.min(value.length - tail, head + 200)),
  ) as [string, string];
  return [nameLookalikes(expected, received), nameLookalikes(received, expected)];
}
