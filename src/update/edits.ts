// An edit to a text, and how a list of them is applied.

import type { Range } from '../tree/ranges';

export type { Range };

/** Puts `text` in the place of a range. */
export interface Edit extends Range {
  readonly text: string;
}

/** The edits in order. One that overlaps an earlier one, or leaves the range, is left for a later round. */
export function withoutOverlaps(
  edits: readonly Edit[],
  { start, end }: Range = { start: 0, end: Infinity },
): Edit[] {
  let at = start;
  return edits
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .filter((edit) => {
      const fits = edit.start >= at && edit.end >= edit.start && edit.end <= end;
      if (fits) at = edit.end;
      return fits;
    });
}

/** Applies the edits, and gives the text of the range. */
export function applyEdits(
  text: string,
  edits: readonly Edit[],
  { start, end }: Range = { start: 0, end: text.length },
): string {
  let [result, at] = ['', start];
  for (const edit of withoutOverlaps(edits, { start, end })) {
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at, end);
}

export function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}
