// Splits a style sheet into rules and declarations, each in one form.

import { tokenize, TokenType } from '@csstools/css-tokenizer';
import type { Code, CssOptions, Unit } from '../types';
import { hasSplitSelector, hasTouchingNumber, textKeepingSpaces } from './kept-as-written';
import { CLOSING, joinTokens, OPENING, type Spaced, spacedTokens } from './tokens';
import { asWritten, spellDeclaration, spellToken, spellUnknown } from './values';

/** The rules whose parentheses hold conditions. Those of any other may hold selectors. */
const CONDITIONAL = /^@(?:media|supports|container|import|custom-media)$/i;

/** The rules that hold other rules, and no declarations unless they stand in a style rule. */
const HOLDS_RULES =
  /^@(?:media|supports|container|layer|starting-style|scope|[\w-]*(?:keyframes|document))\b/i;

function spaceMattersInSelector(
  { token: left }: Spaced,
  { token: right, within }: Spaced,
): boolean {
  const inner = within.at(-1) ?? '';
  if (inner === '[') return left[0] === TokenType.Ident && right[0] === TokenType.Ident;
  const isInFormula =
    inner.startsWith('nth-') &&
    [left, right].some((token) => token[1] === '-' || /^[-+]\d/.test(token[1]));
  return !isInFormula && !/^[>+~]$/.test(left[1]) && !/^[>+~]$/.test(right[1]);
}

function spaceMattersInCondition(left: Spaced, right: Spaced): boolean {
  if (right.within.includes('selector(')) return spaceMattersInSelector(left, right);
  if (left.token[0] === TokenType.AtKeyword) return /^[\w-]/.test(right.token[1]);
  if (/^[-+]$/.test(left.token[1]) || /^[-+]$/.test(right.token[1])) return true;
  if (/^[<>]$/.test(left.token[1]) && right.token[1] === '=') return true;
  return !/[:<>=/*)"']$/.test(left.token[1]) && !/^[:<>=/*]$/.test(right.token[1]);
}

function spellInSelector(each: Spaced, previous: Spaced | undefined): string {
  const { token, within } = each;
  if (token[0] !== TokenType.Ident) {
    return token[0] === TokenType.String || token[0] === TokenType.Function
      ? spellToken(each)
      : token[1];
  }
  if (within.at(-1) === '[' && previous?.token[1] === '=') return JSON.stringify(token[4].value);
  return previous?.token[1] === ':' ? token[1].toLowerCase() : token[1];
}

/** What stands before a block: selectors, or an at-rule. */
function spellPrelude(
  tokens: readonly Spaced[],
  { respells, usesVersion1Rules }: CssOptions,
): string {
  if (!usesVersion1Rules && hasSplitSelector(tokens)) return textKeepingSpaces(tokens);
  const first = tokens[0]?.token;
  if (first?.[0] === TokenType.AtKeyword && CONDITIONAL.test(first[1])) {
    const isKept = !respells || (!usesVersion1Rules && hasTouchingNumber(tokens, true));
    return joinTokens(tokens, isKept ? asWritten : spellUnknown, spaceMattersInCondition);
  }
  return joinTokens(
    tokens,
    (each, i) => (respells ? spellInSelector(each, tokens[i - 1]) : asWritten(each)),
    spaceMattersInSelector,
  );
}

/** A list of media queries or of sizes, as in an attribute. */
export function spellConditions(css: string, usesVersion1Rules?: boolean): string {
  const tokens = spacedTokens(tokenize({ css }));
  if (!tokens || (!usesVersion1Rules && hasTouchingNumber(tokens, true))) return css;
  return joinTokens(tokens, spellToken, spaceMattersInCondition);
}

/** A unit for each declaration, and for the start and the end of each rule. */
export function readStyleSheet(css: string, options: CssOptions): Code | undefined {
  const errors: Error[] = [];
  const all = tokenize({ css }, { onParseError: (error) => errors.push(error) });
  const tokens = spacedTokens(all);
  if (
    !tokens ||
    errors.length > 0 ||
    all.some(([type]) => type === TokenType.BadString || type === TokenType.BadURL)
  ) {
    return undefined;
  }

  const units: Unit[] = [];
  const rules: string[] = [];
  /** For each open rule, the preludes from the outermost to its own. */
  const places: string[] = [];
  let pending: Spaced[] = [];
  const add = (key: string, first: Spaced, last: Spaced): void => {
    units.push({
      key,
      start: first.token[2],
      end: last.token[3] + 1,
      place: places.at(-1) || undefined,
    });
    pending = [];
  };
  const takesDeclarations = (): boolean => rules.some((rule) => !HOLDS_RULES.test(rule));
  const endStatement = (): void => {
    const [first] = pending;
    // Semicolons after the last rule of a block spoil nothing.
    if (pending.every(({ token }) => token[0] === TokenType.Semicolon) && rules.length > 0) {
      pending = [];
    }
    if (!first || pending.length === 0) return;
    const isDeclaration = takesDeclarations() && first.token[0] !== TokenType.AtKeyword;
    add(
      `${isDeclaration ? spellDeclaration(pending, options, rules.at(-1)) : spellPrelude(pending, options)};`,
      first,
      pending.at(-1)!,
    );
  };

  let depth = 0;
  for (const spaced of tokens) {
    const each = { ...spaced, within: spaced.within.slice(rules.length) };
    const [type] = each.token;
    const isInCustomProperty =
      takesDeclarations() && pending[0]?.token[1].startsWith('--') && pending[1]?.token[1] === ':';
    if (depth === 0 && type === TokenType.OpenCurly && !isInCustomProperty) {
      const written = joinTokens(pending, asWritten, () => true);
      add(`${spellPrelude(pending, options)}{`, pending[0] ?? each, each);
      rules.push(written);
      places.push(places.length > 0 ? `${places.at(-1)!} ${written}` : written);
    } else if (depth === 0 && type === TokenType.CloseCurly) {
      endStatement();
      if (rules.pop() === undefined) return undefined;
      places.pop();
      add('}', each, each);
    } else if (
      depth === 0 &&
      type === TokenType.Semicolon &&
      (takesDeclarations() || pending[0]?.token[0] === TokenType.AtKeyword)
    ) {
      // Chromium drops what follows a stray semicolon in this one rule.
      const isStray = pending.length === 0 && /^@font-feature-values/i.test(rules[0] ?? '');
      if (isStray && !options.usesVersion1Rules) return undefined;
      // Between rules a semicolon is no end, and spoils the next selector.
      endStatement();
    } else if (
      rules.length > 0 ||
      pending.length > 0 ||
      (type !== TokenType.CDO && type !== TokenType.CDC)
    ) {
      depth += Number(OPENING.has(type)) - Number(CLOSING.has(type));
      if (depth < 0) return undefined;
      pending.push(each);
    }
  }
  endStatement();
  return depth === 0 && rules.length === 0 ? { noun: 'declaration', units } : undefined;
}
