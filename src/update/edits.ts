import type { Range } from '../tree/ranges';

export type { Range };

/** Puts `text` in the place of a range. */
export interface Edit extends Range {
  readonly text: string;
}

/** A range of the text with the edits made. One that overlaps an earlier one is left for a later round. */
export function applyEdits(
  text: string,
  edits: readonly Edit[],
  { start, end }: Range = { start: 0, end: text.length },
): string {
  let [result, at] = ['', start];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < at || edit.end < edit.start || edit.end > end) continue;
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at, end);
}

export function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}
