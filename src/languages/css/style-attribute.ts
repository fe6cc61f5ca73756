import { type CSSToken, tokenize, TokenType } from '@csstools/css-tokenizer';
import { byKey } from '../../base/arrays';

import { CLOSING, OPENING, SEPARATORS, type Spaced, spacedTokens } from './tokens';
import { spellDeclaration } from './values';

function textOf(token: CSSToken): string {
  return token[0] === TokenType.URL ? `url(${token[4].value})` : token[1];
}

function declarationsOf(css: string): string[] {
  const declarations = [''];
  let depth = 0;
  let previous: CSSToken | undefined;
  let sawSpace = false;
  for (const token of tokenize({ css })) {
    const [type] = token;
    if (type === TokenType.Whitespace) {
      sawSpace = true;
    } else if (type === TokenType.Semicolon && depth === 0) {
      declarations.push('');
      previous = undefined;
    } else if (type !== TokenType.EOF) {
      const keepsSpace = sawSpace && previous !== undefined && needsSpace(previous, token);
      declarations.push(`${declarations.pop()!}${keepsSpace ? ' ' : ''}${textOf(token)}`);
      if (OPENING.has(type)) depth++;
      if (CLOSING.has(type) && depth > 0) depth--;
      previous = token;
      sawSpace = false;
    }
  }
  return declarations.filter(Boolean);
}

function needsSpace(left: CSSToken, right: CSSToken): boolean {
  if (left[1] === '/' && right[1] === '*') return true;
  if (OPENING.has(left[0]) || CLOSING.has(right[0])) return false;
  return !SEPARATORS.has(left[1]) && !SEPARATORS.has(right[1]);
}

function withFoldedProperty(declaration: string): string {
  // Custom properties are case-sensitive.
  return declaration.replace(/^(?!--)[-a-z]+:/i, (property) => property.toLowerCase());
}

/** The keywords that a `style` attribute gives a property, the one that wins first. */
export function keywordsFor(css: string, property: RegExp): string[] {
  const declarations = declarationsOf(css.replace(/\/\*[^]*?\*\//g, ' '))
    .map((declaration) => /^([^:]+):(.*?)(!important)?$/s.exec(declaration.toLowerCase()))
    .filter((parts): parts is RegExpExecArray => parts !== null && property.test(parts[1]!));
  return declarations
    .sort((a, b) => Number(Boolean(a[3])) - Number(Boolean(b[3])))
    .map((parts) => parts[2]!)
    .reverse();
}

function respeltDeclarations(css: string): string[] {
  const declarations: Spaced[][] = [[]];
  for (const each of spacedTokens(tokenize({ css }))) {
    if (each.token[0] === TokenType.Semicolon && each.within.length === 0) declarations.push([]);
    else declarations.at(-1)!.push(each);
  }
  return declarations
    .filter(({ length }) => length > 0)
    .map((tokens) => spellDeclaration(tokens, true));
}

/** A `style` attribute in one spelling, and if `respells` with its values in one too. */
export function normalizeStyle(css: string, ignoreOrder: boolean, respells: boolean): string {
  const declarations = respells
    ? respeltDeclarations(css)
    : declarationsOf(css).map(withFoldedProperty);
  if (ignoreOrder) {
    // By property alone: of two values for one property the last wins, so their order stays.
    declarations.sort(byKey((declaration) => declaration.split(':', 1)[0]!));
  }
  return declarations.join(';');
}
