// The source between two tokens: whitespace, and what does not count, such as comments.
import { commonEnds } from '../base/arrays';
import { isBlank } from '../tree/whitespace';

const SPACE = /(?:[ \t\r\n\f]|&#(?:9|10|13|32|x0*(?:9|[aA]|[dD]|20));)+/.source;
const OUTSIDE_MARKUP = new RegExp(`(^|-->|\\?>)${SPACE}|${SPACE}(?=$|<!--|<\\?)`, 'g');
const LAST_LINE_START = /(?:\r\n?|\n)[ \t]*$/;
const REST_OF_LINE = /^[ \t]*(?=[\r\n])/;

export function hasLineBreak(between: string): boolean {
  return /[\r\n]/.test(between);
}

export function withoutSpace(between: string): string {
  return between.replace(OUTSIDE_MARKUP, '$1');
}

/** Changes the whitespace in `between` to `space`. Comments stay, with the whitespace around them where possible. */
export function withSpace(between: string, space: string): string {
  let rest = space;
  const kept = between.replace(OUTSIDE_MARKUP, (found, markup: string | undefined = '') => {
    const { head } = commonEnds(found.slice(markup.length), rest, (a, b) => a === b && isBlank(a));
    const taken = rest.slice(0, head);
    rest = rest.slice(head);
    return markup + taken;
  });
  return kept + rest;
}

/** Joins the source before and after a removed token. If the token had its own line, the line goes too. */
export function joinAround(
  before: string,
  after: string,
  edge: 'start' | 'end' | undefined,
): string {
  if (LAST_LINE_START.test(before) && REST_OF_LINE.test(after)) {
    return before.replace(LAST_LINE_START, '') + after.replace(REST_OF_LINE, '');
  }
  const trimmed = before.replace(/[ \t\r\n]+$/, '');
  const endsLine = REST_OF_LINE.test(after) && (edge !== 'start' || !hasLineBreak(before));
  const keepsAfter = endsLine || (edge ? edge === 'end' : trimmed === before);
  return keepsAfter ? trimmed + after : before + after.replace(/^[ \t\r\n]+/, '');
}

/** Cuts before the first line break, so that a comment at the end of a line stays on that line. */
export function splitAtLineEnd(between: string): [onThisLine: string, rest: string] {
  const { length } = /^(?:[ \t]*<!--(?:(?!-->).)*-->)*(?=[ \t]*[\r\n])/.exec(between)?.[0] ?? '';
  return [between.slice(0, length), between.slice(length)];
}
