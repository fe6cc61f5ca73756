// CSS tokens with the spacing and the brackets around them.

import { type CSSToken, TokenType } from '@csstools/css-tokenizer';
import { MAX_NESTING } from '../nesting';

export const OPENING: ReadonlySet<TokenType> = new Set([
  TokenType.Function,
  TokenType.OpenParen,
  TokenType.OpenSquare,
  TokenType.OpenCurly,
]);
export const CLOSING: ReadonlySet<TokenType> = new Set([
  TokenType.CloseParen,
  TokenType.CloseSquare,
  TokenType.CloseCurly,
]);

/** A token with what stood before it. */
export interface Spaced {
  readonly token: CSSToken;
  readonly before: '' | 'space' | 'comment';
  /** The functions and brackets that it is in, in lower case and outermost first, as in `rgb(`. */
  readonly within: readonly string[];
}

/** The tokens that are not whitespace, or nothing if their brackets are nested too deeply. */
export function spacedTokens(
  tokens: readonly CSSToken[],
  { keepsComments = false } = {},
): Spaced[] | undefined {
  const spaced: Spaced[] = [];
  let before: Spaced['before'] = '';
  let within: readonly string[] = [];
  const outer: (readonly string[])[] = [];
  for (const token of tokens) {
    const [type, text] = token;
    if (type === TokenType.Whitespace) before = 'space';
    else if (type === TokenType.Comment && !keepsComments) before ||= 'comment';
    else if (type !== TokenType.EOF) {
      if (CLOSING.has(type)) within = outer.pop() ?? within;
      spaced.push({ token, before, within });
      if (OPENING.has(type)) {
        if (outer.push(within) > MAX_NESTING) return undefined;
        within = [...within, text.toLowerCase()];
      }
      before = '';
    }
  }
  return spaced;
}

/** Tokens as text, with a space only where `matters` says that one does. */
export function joinTokens(
  tokens: readonly Spaced[],
  spell: (each: Spaced, i: number) => string,
  matters: (left: Spaced, right: Spaced) => boolean,
): string {
  return tokens
    .map((each, i) => {
      const left = tokens[i - 1];
      if (!left || each.before === '') return spell(each, i);
      const isEdge =
        OPENING.has(left.token[0]) ||
        CLOSING.has(each.token[0]) ||
        left.token[1] === ',' ||
        each.token[1] === ',';
      // A comment is no space, but still keeps two words apart.
      const wouldJoin = /[\w#@.-]$/.test(left.token[1]) && /^[\w(%-]/.test(each.token[1]);
      const gap =
        each.before === 'comment'
          ? wouldJoin
            ? '/**/'
            : ''
          : !isEdge && matters(left, each)
            ? ' '
            : '';
      return gap + spell(each, i);
    })
    .join('');
}

/** Signs beside which a space in a value changes nothing. Beside `+` and `-` it does. */
export const SEPARATORS: ReadonlySet<string> = new Set([',', '/', '*', '!', ':']);
