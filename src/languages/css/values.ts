// Puts one CSS declaration into one form: its numbers, colours, keywords and shorthands.

import { NumberType, TokenType } from '@csstools/css-tokenizer';
import { lazy } from '../../base/lazy';
import { getOrCreate } from '../../base/maps';
import { exactNumber } from '../../base/numbers';
import type { CssOptions } from '../types';
import { hasNameOfAuthor, hasTouchingNumber, textKeepingSpaces } from './kept-as-written';
import { respellShorthand } from './shorthands';
import { CLOSING, joinTokens, OPENING, SEPARATORS, type Spaced } from './tokens';

const loadColors = lazy(() => require('./colors') as typeof import('./colors'));
const loadCssGrammar = lazy(() => require('./grammar') as typeof import('./grammar'));

const TAKES_COLORS =
  /color$|^(?:-\w+-)?(?:background|border|outline|column-rule|text-(?:decoration|emphasis|stroke)|mask|fill$|stroke$|caret$)|shadow$|filter$/;
const COLOR_FUNCTION = /^(?:rgba?|hsla?|hwb|color)\($/i;

/** Where a bare zero is a length. In `flex`, `opacity` or `calc()` it is not. */
const TAKES_LENGTHS =
  /(?:^|-)(?:margin|padding|inset|top|right|bottom|left|width|height|size|gap|border|outline|shadow|spacing|indent|position|origin|basis|background|offset|translate|align|clip|perspective|transform|filter|template|rows|columns|mask|font$)(?:-|$)/;
/** Properties that also take a plain number, so `0` is not `0px` there. */
const TAKES_NUMBERS = /(?:tab-size|border-image|mask-border|line-height)/;
const LENGTH_FUNCTION =
  /^(?:translate\w*|blur|drop-shadow|inset|rect|polygon|circle|ellipse|minmax|repeat|[\w-]*(?:linear|radial)-gradient)\($/;
const LENGTH_UNIT = /^(?:px|r?em|ex|ch|pt|pc|cm|mm|in|q|[dls]?v(?:w|h|min|max))$/i;

const TAKES_INTEGERS =
  /^(?:z-index|order|orphans|widows|grid|column|counter|animation|transition|math-depth)|line-clamp$/;
/** Where a word may be a name of the author's, whose case counts. */
const TAKES_NAMES =
  /^(?:-\w+-)?(?:animation|grid(?!-auto-flow)|font(?:-family|-palette|-variant-alternates)?$|counter|container|view-|scroll-timeline|timeline|anchor|position-|list-style|content$|page$|src$|syntax$|initial-value$|filter$)/;

/** Where keywords and the names of properties stand among names of the author's. */
const MIXES_NAMES = /^(?:-\w+-)?(?:transition(?:-property)?|will-change)$/;
const KEYWORD =
  /^(?:all|allow-discrete|auto|contents|ease[\w-]*|end|inherit|initial|jump-\w+|linear|none|normal|revert[\w-]*|scroll-position|start|step-\w+|unset)$/i;

const isKeyword = (word: string): boolean =>
  word === word.toLowerCase() || KEYWORD.test(word) || loadCssGrammar().isProperty(word);

const known = new Map<string, string | undefined>();

function colorOf(css: string): string | undefined {
  return known.has(css) ? known.get(css) : getOrCreate(known, css, () => loadColors().srgbOf(css));
}

/** A token in the one spelling of its value. */
export function spellToken({ token }: Spaced): string {
  switch (token[0]) {
    case TokenType.String:
      return JSON.stringify(token[4].value);
    case TokenType.URL:
      return `url(${JSON.stringify(token[4].value)})`;
    case TokenType.Function:
    case TokenType.AtKeyword:
      return token[1].startsWith('--') ? token[1] : token[1].toLowerCase();
    case TokenType.Number:
    case TokenType.Percentage:
    case TokenType.Dimension:
      return token[1].replace(/^[-+]?[\d.]+(?:e[-+]?\d+)?/i, exactNumber).toLowerCase();
    default:
      return token[1];
  }
}

/** For a token whose use is not known: `1.0` is no integer, and so cannot always stand for `1`. */
export function spellUnknown(each: Spaced): string {
  const spelt = spellToken(each);
  const { token } = each;
  const isWholeFloat =
    token[0] === TokenType.Number && token[4].type === NumberType.Number && !spelt.includes('.');
  return isWholeFloat ? `${spelt}.0` : spelt;
}

export function asWritten({ token }: Spaced): string {
  return token[0] === TokenType.URL ? `url(${token[4].value})` : token[1];
}

function spaceMatters({ token: left }: Spaced, { token: right }: Spaced): boolean {
  if (left[1] === '/' && right[1] === '*') return true;
  if (right[1] === '+' || right[1] === '-' || left[1] === '+' || left[1] === '-') return true;
  const isClosed =
    CLOSING.has(left[0]) || left[0] === TokenType.URL || left[0] === TokenType.String;
  return (
    !isClosed &&
    right[0] !== TokenType.String &&
    !SEPARATORS.has(left[1]) &&
    !SEPARATORS.has(right[1])
  );
}

function respell(each: Spaced, property: string, spell = spellToken): string {
  const { token, within } = each;
  if (token[0] === TokenType.Dimension && token[4].value === 0 && LENGTH_UNIT.test(token[4].unit)) {
    if (
      TAKES_LENGTHS.test(property) &&
      !TAKES_NUMBERS.test(property) &&
      within.every((name) => LENGTH_FUNCTION.test(name))
    ) {
      return '0';
    }
  }
  const isWord = token[0] === TokenType.Ident && !token[1].startsWith('--');
  const color =
    (isWord || token[0] === TokenType.Hash) && TAKES_COLORS.test(property)
      ? colorOf(token[1].toLowerCase())
      : undefined;
  const keepsCase =
    TAKES_NAMES.test(property) ||
    (property === 'color-scheme' && !/^(?:dark|light|normal|only)$/i.test(token[1])) ||
    (isWord && MIXES_NAMES.test(property) && !isKeyword(token[1])) ||
    within.some((name) => /^(?:env|attr|counters?|paint|element)\($/.test(name));
  return color ?? (isWord && !keepsCase ? token[1].toLowerCase() : spell(each));
}

/** The tokens with each colour function made one. */
function withColors(tokens: readonly Spaced[]): Spaced[] {
  const merged: Spaced[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const first = tokens[i]!;
    // A gradient with a `color()` among its stops is blended in another colour space.
    const isBlended =
      /^color\(/i.test(first.token[1]) && first.within.some((name) => name.includes('gradient'));
    const end =
      COLOR_FUNCTION.test(first.token[1]) && !isBlended
        ? tokens.findIndex(({ within }, n) => n > i && within.length === first.within.length)
        : -1;
    const color = end > 0 && colorOf(joinTokens(tokens.slice(i, end + 1), asWritten, () => true));
    merged.push(
      color
        ? {
            ...first,
            token: [
              TokenType.Delim,
              color,
              first.token[2],
              tokens[end]!.token[3],
              { value: color },
            ],
          }
        : first,
    );
    if (color) i = end;
  }
  return merged;
}

/** A value's words, functions and signs, as a list. */
function componentsOf(tokens: readonly Spaced[]): Spaced[][] {
  const components: Spaced[][] = [];
  const depth = tokens[0]?.within.length;
  let isOpen = false;
  for (const each of tokens) {
    if (isOpen) components.at(-1)!.push(each);
    else components.push([each]);
    isOpen = each.within.length > depth! || OPENING.has(each.token[0]);
  }
  return components;
}

const validity = new Map<string, boolean>();

/** Two spellings are one value only if both are valid: a browser drops a declaration that is not. */
function isValid(property: string, value: readonly Spaced[], rule = ''): boolean {
  const text = joinTokens(value, asWritten, () => true);
  const atRule = rule.startsWith('@') ? rule : '';
  if (validity.size > 10_000) validity.clear();
  return getOrCreate(validity, `${atRule}{${property}:${text}`, () =>
    loadCssGrammar().isValidValue(property, text, atRule),
  );
}

function spellValue(property: string, value: readonly Spaced[], rule: string | undefined): string {
  const componentsAs = (spell: (each: Spaced) => string, tokens = withColors(value)): string[] =>
    componentsOf(tokens).map((component) => joinTokens(component, spell, spaceMatters));
  // `U+E9` is tokenised as numbers, which must not be rewritten.
  if (property === 'unicode-range') return joinTokens(value, asWritten, spaceMatters).toLowerCase();
  if (value.some(({ token }) => /^(?:var|env|attr)\($/i.test(token[1]))) {
    const spell = TAKES_INTEGERS.test(property) ? spellUnknown : spellToken;
    return componentsAs((each) => respell(each, property, spell)).join(' ');
  }
  const written = componentsAs(spellUnknown, [...value]).join(' ');
  const respelt = respellShorthand(
    property,
    componentsAs((each) => respell(each, property)),
  ).join(' ');
  return respelt === written || isValid(property, value, rule) ? respelt : written;
}

/**
 * `property: value` without its spacing and, under `respells`, with its value in one spelling. `rule`
 * is what stands before the block that it is in.
 */
export function spellDeclaration(
  tokens: readonly Spaced[],
  { respells, usesVersion1Rules }: CssOptions,
  rule?: string,
): string {
  const [name, colon] = tokens;
  if (name?.token[0] !== TokenType.Ident || colon?.token[1] !== ':') {
    return joinTokens(tokens, asWritten, spaceMatters);
  }
  const isCustom = name.token[1].startsWith('--');
  const keepsCase = !usesVersion1Rules && hasNameOfAuthor(tokens, rule);
  const property =
    isCustom || (keepsCase && !/^@counter-style/i.test(rule!))
      ? name.token[1]
      : name.token[1].toLowerCase();
  const isImportant =
    tokens.at(-2)?.token[1] === '!' && /^important$/i.test(tokens.at(-1)!.token[1]);
  const value = tokens.slice(2, isImportant ? -2 : undefined);
  const ending = isImportant ? '!important' : '';
  // A range is read as it is written, so a comment inside `U+E9` breaks it.
  if (
    property === 'unicode-range' &&
    !usesVersion1Rules &&
    value.some(({ before }) => before === 'comment')
  ) {
    return textKeepingSpaces(tokens);
  }
  const isKept = keepsCase || (!usesVersion1Rules && hasTouchingNumber(value, isCustom));
  if (!respells || isKept) {
    return `${property}:${joinTokens(value, asWritten, spaceMatters)}${ending}`;
  }
  // A custom property may be used anywhere, so its words keep their case.
  if (isCustom) {
    return `${property}:${joinTokens(withColors(value), (each) => (each.token[0] === TokenType.Hash && colorOf(each.token[1])) || spellUnknown(each), spaceMatters)}${ending}`;
  }
  return `${property}:${spellValue(property, value, rule)}${ending}`;
}
