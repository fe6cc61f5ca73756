// The HTML attributes that are sets, styles or booleans, whatever the options.

import { byKey } from '../base/arrays';
import { Choices, Matching, maximize, Pool } from '../base/bipartite';
import type { Pattern } from '../placeholders/pattern';
import { names } from '../tree/html-elements';
import type { Attribute } from '../tree/nodes';

const BOOLEAN_ATTRIBUTES = names(`
  allowfullscreen alpha async autofocus autoplay checked compact controls declare default defer
  disabled disablepictureinpicture disableremoteplayback formnovalidate hidden inert ismap
  itemscope loop multiple muted nohref nomodule noresize noshade novalidate nowrap open playsinline
  readonly required reversed selected shadowrootclonable shadowrootdelegatesfocus
  shadowrootserializable`);

export type Syntax = 'set' | 'style' | 'boolean';

export function syntaxOf(name: string): Syntax | undefined {
  if (name === 'class' || name === 'rel') return 'set';
  if (name === 'style') return 'style';
  return BOOLEAN_ATTRIBUTES.has(name) ? 'boolean' : undefined;
}

/** React's elements print a class as `className`. */
export function isClass(name: string): boolean {
  return name === 'class' || name === 'className';
}

/** A printed element shows each value as it is, so the forms of a boolean attribute differ. */
export function printedSyntaxOf({ name, value }: Attribute): Syntax | undefined {
  if (isClass(name) || name === 'rel') return 'set';
  // Under `escapeString` a quote is printed as `\"`, and would not start a string of CSS.
  return name === 'style' && !value.includes('\\') ? 'style' : undefined;
}

export function tokensOf(value: string): string[] {
  return [...new Set(value.match(/[^ \t\r\n\f]+/g))];
}

/** `sortKey` hides the parts of a token that may be renamed, and so must not decide its place. */
export function normalizeSet(value: string, sortKey?: (token: string) => string): string {
  if (!/[ \t\r\n\f]/.test(value)) return value;
  return tokensOf(value)
    .sort(sortKey && byKey(sortKey))
    .join(' ');
}

export function normalizeBoolean(name: string, value: string): string {
  return value.toLowerCase() === name ? '' : value;
}

/** The value of an attribute of a `<meta>`, with the name of any encoding in lower case. */
export function normalizeCharset(name: string, value: string): string {
  if (name === 'charset') return value.toLowerCase();
  if (name !== 'content') return value;
  return value.replace(/(?<=^text\/html;\s*charset=)[\w-]+$/, (label) => label.toLowerCase());
}

/** Whether each pattern can have a token of its own, and the last one all that are left. */
function canAssign(
  patterns: readonly Pattern[],
  tokens: readonly string[],
  allowsMore: boolean,
): boolean {
  const last = patterns.at(-1);
  if (!last) return allowsMore || tokens.length === 0;
  const spare = tokens.length - patterns.length;
  // A placeholder alone may stand for several tokens, or for none.
  const takesAny = last.parts.length === 1 && last.hasAnyAt(0);
  const pairsUp = (wanted: readonly Pattern[]): Matching => {
    const matching = new Matching(wanted.length, tokens.length);
    const pool = new Pool(tokens.map((_, j) => j));
    const choices = wanted.map((pattern) => new Choices(pool, (j) => pattern.matches(tokens[j]!)));
    maximize(matching, (i) => choices[i]!, true);
    return matching;
  };
  if ((spare === 0 || allowsMore) && !takesAny) return pairsUp(patterns).isLeftComplete;
  if (!pairsUp(patterns.slice(0, -1)).isLeftComplete) return false;
  return takesAny || leavesRestTo(patterns, tokens);
}

function leavesRestTo([first, ...others]: readonly Pattern[], tokens: readonly string[]): boolean {
  if (others.length === 0) return first!.matches(tokens.join(' '));
  return tokens.some(
    (token, i) => first!.matches(token) && leavesRestTo(others, tokens.toSpliced(i, 1)),
  );
}

/** Whether a `class` or `rel` has the tokens of the pattern, in any order. */
export function setMatches(pattern: Pattern, value: string, allowsMore: boolean): boolean {
  const rest = new Set(tokensOf(value));
  const { words } = pattern;
  const literals = new Set(words.filter((word) => word.isLiteral).map((word) => word.label));
  const open = words.filter((word) => !word.isLiteral);
  const anyLast = open.toSorted((a, b) => Number(a.hasAnyAt(0)) - Number(b.hasAnyAt(0)));
  return (
    [...literals].every((token) => rest.delete(token)) && canAssign(anyLast, [...rest], allowsMore)
  );
}
