import { byKey } from '../base/arrays';
import { lazy } from '../base/lazy';
import type { Pattern } from '../placeholders/pattern';
import { names } from '../tree/html-elements';

const style = lazy(() => require('./style') as typeof import('./style'));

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

function tokensOf(value: string): string[] {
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

export function normalizeStyle(value: string, ignoreOrder: boolean): string {
  return value === '' ? '' : style().normalizeStyle(value, ignoreOrder);
}

function canAssign(patterns: readonly Pattern[], tokens: readonly string[]): boolean {
  const [first, ...others] = patterns;
  if (!first) return tokens.length === 0;
  // A placeholder alone may stand for several tokens, or for none.
  if (others.length === 0) return first.matches(tokens.join(' '));
  return tokens.some(
    (token, i) => first.matches(token) && canAssign(others, tokens.toSpliced(i, 1)),
  );
}

/** Whether a `class` or `rel` has the tokens of the pattern, in any order. */
export function setMatches(pattern: Pattern, value: string): boolean {
  const rest = new Set(tokensOf(value));
  const { words } = pattern;
  const literals = new Set(words.filter((word) => word.isLiteral).map((word) => word.label));
  const open = words.filter((word) => !word.isLiteral);
  const anyLast = open.toSorted((a, b) => Number(a.hasAnyAt(0)) - Number(b.hasAnyAt(0)));
  return [...literals].every((token) => rest.delete(token)) && canAssign(anyLast, [...rest]);
}
