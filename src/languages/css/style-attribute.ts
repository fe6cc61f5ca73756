// Puts a `style` attribute into one form.

import { type CSSToken, tokenize, TokenType } from '@csstools/css-tokenizer';
import { byKey } from '../../base/arrays';
import { getOrCreate } from '../../base/maps';
import type { CssOptions } from '../types';
import { CLOSING, OPENING, SEPARATORS, type Spaced, spacedTokens } from './tokens';
import { spellDeclaration } from './values';

function textOf(token: CSSToken): string {
  return token[0] === TokenType.URL ? `url(${token[4].value})` : token[1];
}

/** The same styles come again in one test after another, and each is read for its layout and for its value. */
const recentTokens = new Map<string, CSSToken[]>();
const MAX_RECENT = 200;

function declarationsOf(css: string, keepsComments: boolean): Spaced[][] | undefined {
  if (recentTokens.size > MAX_RECENT) recentTokens.clear();
  const tokens = spacedTokens(
    getOrCreate(recentTokens, css, () => tokenize({ css })),
    { keepsComments },
  );
  if (!tokens) return undefined;
  const declarations: Spaced[][] = [[]];
  for (const each of tokens) {
    if (each.token[0] === TokenType.Semicolon && each.within.length === 0) declarations.push([]);
    else declarations.at(-1)!.push(each);
  }
  return declarations.filter(({ length }) => length > 0);
}

/** A declaration as it is written, with only the spaces that it needs. */
function tidy(tokens: readonly Spaced[]): string {
  const texts = tokens.map(({ token, before }, i) => {
    const hasSpace = i > 0 && before !== '' && needsSpace(tokens[i - 1]!.token, token);
    return (hasSpace ? ' ' : '') + textOf(token);
  });
  // Custom properties are case-sensitive.
  return texts.join('').replace(/^(?!--)[-a-z]+:/i, (property) => property.toLowerCase());
}

function needsSpace(left: CSSToken, right: CSSToken): boolean {
  if (left[1] === '/' && right[1] === '*') return true;
  if (OPENING.has(left[0]) || CLOSING.has(right[0])) return false;
  return !SEPARATORS.has(left[1]) && !SEPARATORS.has(right[1]);
}

/** The declarations of a `style` attribute that is in its one spelling already. */
export function splitStyle(css: string): string[] {
  return (
    declarationsOf(css, true)?.map((tokens) =>
      css.slice(tokens[0]!.token[2], tokens.at(-1)!.token[3] + 1),
    ) ?? [css]
  );
}

/** The keywords that a `style` attribute gives a property, the one that wins first. */
export function keywordsFor(css: string, property: RegExp): string[] {
  const all = declarationsOf(css, false);
  if (!all) return ['unknown'];
  const declarations = all
    .map((tokens) => /^([^:]+):(.*?)(!important)?$/s.exec(tidy(tokens).toLowerCase()))
    .filter((parts): parts is RegExpExecArray => parts !== null && property.test(parts[1]!));
  return declarations
    .sort((a, b) => Number(Boolean(a[3])) - Number(Boolean(b[3])))
    .map((parts) => parts[2]!)
    .reverse();
}

/** A `style` attribute in one spelling, and under `respells` with its values in one too. */
export function normalizeStyle(css: string, ignoreOrder: boolean, options: CssOptions): string {
  const declarations = declarationsOf(css, !options.respells)?.map((tokens) =>
    options.respells ? spellDeclaration(tokens, options) : tidy(tokens),
  );
  if (!declarations) return css;
  if (ignoreOrder) {
    // By property alone: of two values for one property the last wins, so their order stays.
    declarations.sort(byKey((declaration) => declaration.split(':', 1)[0]!));
  }
  return declarations.join(';');
}
