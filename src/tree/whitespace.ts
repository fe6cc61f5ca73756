// Whitespace is space, tab, CR and LF. `trim` and `\s` would take a no-break space for it too.

/**
 * The whitespace between an item and the word or item before it, which may be the empty string.
 * `undefined` matches any: beside a block, under `strip`, or where there is only indentation.
 */
export type Gap = string | undefined;

export const WORD = /[^ \t\r\n]+/g;
const RUN = /[ \t\r\n]+/g;
const UNTIDY = /[\t\r\n]| {2}/;
const UNTIDY_RUN = /[ \t\r\n]{2,}|[\t\r\n]/g;

export function isWhitespace(code: number): boolean {
  return code <= 32 && (code === 32 || code === 10 || code === 9 || code === 13);
}

/** The text with each CRLF and CR as LF. */
export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** The index of the first character that is not whitespace, or the length. */
export function wordsStart(text: string): number {
  let start = 0;
  while (start < text.length && isWhitespace(text.charCodeAt(start))) start++;
  return start;
}

/** The index after the last character that is not whitespace, or zero. */
export function wordsEnd(text: string): number {
  let end = text.length;
  while (end > 0 && isWhitespace(text.charCodeAt(end - 1))) end--;
  return end;
}

export function isBlank(text: string): boolean {
  return wordsStart(text) === text.length;
}

export function collapse(text: string): string {
  return UNTIDY.test(text) ? text.replace(UNTIDY_RUN, ' ') : text;
}

export function trimAndCollapse(text: string): string {
  const start = wordsStart(text);
  return start === text.length ? '' : collapse(text.slice(start, wordsEnd(text)));
}

export function withoutWhitespace(text: string): string {
  return text.replace(RUN, '');
}

export function differOnlyInWhitespace(a: string, b: string): boolean {
  for (let i = 0, j = 0; ; i++, j++) {
    while (isWhitespace(a.charCodeAt(i))) i++;
    while (isWhitespace(b.charCodeAt(j))) j++;
    if (a[i] !== b[j]) return false;
    if (i >= a.length) return true;
  }
}

export function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}
