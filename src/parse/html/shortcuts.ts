// The tokens that nearly all HTML is made of, read in one go. parse5 takes a character at a time,
// and is left everything else: references, carriage returns, capitals and every kind of error.

import { html, Token } from 'parse5';
import { sharedSlice } from '../../base/slices';

const ATTRIBUTE =
  /[ \t\n]+[a-z_:@][a-z0-9_:.-]*(?:=(?:"[^"&\r\0]*"|'[^'&\r\0]*'|[\w#%+,./:;?@-]*[\w#](?=[ \t\n>])))?/y;
const TAG_END = /[ \t\n]*\/?>/y;
const RAW_TEXT = /[^<\r\0]+/y;
const TEXT = /[^<&\r\0]+/y;

/** With more, looking for a repeated one is better left to parse5. */
const MAX_ATTRIBUTES = 16;

export interface Shortcut<T> {
  readonly token: T;
  /** The index after it. */
  readonly end: number;
}

function tagToken(type: Token.TagToken['type'], tagName: string): Token.TagToken {
  const tagID = html.TAG_ID.UNKNOWN;
  return {
    type,
    tagName,
    tagID,
    selfClosing: false,
    ackSelfClosing: false,
    attrs: [],
    location: null,
  };
}

/** The index after the match, or zero. */
function endAt(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

const isLetter = (code: number): boolean => code >= 0x61 && code <= 0x7a;
const isInName = (code: number): boolean =>
  isLetter(code) || (code >= 0x30 && code <= 0x39) || code === 0x2d;
const isSpace = (code: number): boolean => code === 0x20 || code === 0x0a || code === 0x09;

function attributeIn(text: string, from: number, end: number): Token.Attribute {
  let start = from;
  while (isSpace(text.charCodeAt(start))) start++;
  let equals = start;
  while (equals < end && text[equals] !== '=') equals++;
  const quote = Number(text[equals + 1] === '"' || text[equals + 1] === "'");
  const value = equals < end ? text.slice(equals + 1 + quote, end - quote) : '';
  return { name: sharedSlice(text, start, equals), value };
}

export function plainTag(
  text: string,
  at: number,
  maxAttributes: number,
): Shortcut<Token.TagToken> | undefined {
  const isEndTag = text[at + 1] === '/';
  const start = at + (isEndTag ? 2 : 1);
  if (!isLetter(text.charCodeAt(start))) return undefined;
  let next = start + 1;
  while (isInName(text.charCodeAt(next))) next++;
  const type = isEndTag ? Token.TokenType.END_TAG : Token.TokenType.START_TAG;
  const token = tagToken(type, sharedSlice(text, start, next));
  if (isEndTag) return text[next] === '>' ? { token, end: next + 1 } : undefined;
  const { attrs } = token;
  for (;;) {
    const end = text[next] === '>' ? next + 1 : endAt(TAG_END, text, next);
    if (end) {
      token.selfClosing = text[end - 2] === '/';
      return { token, end };
    }
    const after = endAt(ATTRIBUTE, text, next);
    if (!after || attrs.length >= Math.min(maxAttributes, MAX_ATTRIBUTES)) return undefined;
    const attribute = attributeIn(text, next, after);
    for (const { name } of attrs) if (name === attribute.name) return undefined;
    attrs.push(attribute);
    next = after;
  }
}

/** Of a script or a style sheet. */
export function rawText(text: string, at: number): Shortcut<Token.CharacterToken> | undefined {
  const end = endAt(RAW_TEXT, text, at);
  const type = Token.TokenType.CHARACTER;
  return end ? { token: { type, chars: text.slice(at, end), location: null }, end } : undefined;
}

/** Leading whitespace, or else words with the whitespace among them, which parse5 would split. */
export function plainText(text: string, at: number): Shortcut<Token.CharacterToken> | undefined {
  let end = at;
  while (end < text.length && isSpace(text.charCodeAt(end))) end++;
  if (end > at) {
    const type = Token.TokenType.WHITESPACE_CHARACTER;
    return { token: { type, chars: sharedSlice(text, at, end), location: null }, end };
  }
  end = text[at] === '\f' ? 0 : endAt(TEXT, text, at);
  const type = Token.TokenType.CHARACTER;
  return end ? { token: { type, chars: text.slice(at, end), location: null }, end } : undefined;
}
