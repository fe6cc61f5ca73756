// Productions of XML 1.0, fifth edition, and of Namespaces in XML, as sources for `u` patterns.

const START =
  'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D' +
  '\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
const REST = `\\u0300-\\u036F${START}\\-.0-9\\xB7\\u203F\\u2040`;

export const LOCAL_NAME = `[${START}][${REST}]*`;
export const NAME = `[${START}:][${REST}:]*`;
export const NAME_TOKEN = `[${REST}:]+`;

export const IS_LOCAL_NAME = new RegExp(`^${LOCAL_NAME}$`, 'u');

/** A reference, or an ampersand that starts none. */
export const REFERENCE = new RegExp(`&(?:(#[0-9]+|#x[0-9a-fA-F]+|${LOCAL_NAME});)?`, 'gu');

export const ILLEGAL_CHARACTER = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

export const SPACE = 0x20;
export const BANG = 0x21;
export const QUOTE = 0x22;
export const AMPERSAND = 0x26;
export const APOSTROPHE = 0x27;
export const SLASH = 0x2f;
export const LESS = 0x3c;
export const EQUALS = 0x3d;
export const GREATER = 0x3e;
export const QUESTION_MARK = 0x3f;

export const BARE_AMPERSAND = 'an "&" that starts no reference must be written "&amp;"';

export const PREDEFINED_ENTITIES: ReadonlyMap<string, string> = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);

/** The character for `#65` or `#x41`, if XML allows it. XML 1.1 allows references to control characters. */
export function referencedCharacter(reference: string, isVersion11 = false): string | undefined {
  const code = Number(`0${reference.slice(1)}`);
  const character = code <= 0x10ffff ? String.fromCodePoint(code) : '\0';
  const isControl = isVersion11 && code > 0 && code < 0x20;
  return ILLEGAL_CHARACTER.test(character) && !isControl ? undefined : character;
}
