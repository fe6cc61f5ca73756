// Names the characters that are invisible or look like others.

import { hexOf, invisible } from '../base/characters';

const MAX_NAMED = 4;

/** Invisible characters, and those that pass for ASCII, by their names in Unicode. */
const NAMES = new Map(
  `0009 CHARACTER TABULATION, 000A LINE FEED, 000B LINE TABULATION, 000C FORM FEED,
  000D CARRIAGE RETURN, 001B ESCAPE, 007F DELETE, 0085 NEXT LINE, 00A0 NO-BREAK SPACE,
  00AD SOFT HYPHEN, 00B4 ACUTE ACCENT, 00B5 MICRO SIGN, 00D7 MULTIPLICATION SIGN,
  02BC MODIFIER LETTER APOSTROPHE, 0300 COMBINING GRAVE ACCENT, 0301 COMBINING ACUTE ACCENT,
  0302 COMBINING CIRCUMFLEX ACCENT, 0303 COMBINING TILDE, 0308 COMBINING DIAERESIS,
  030A COMBINING RING ABOVE, 0327 COMBINING CEDILLA, 061C ARABIC LETTER MARK, 2000 EN QUAD,
  2001 EM QUAD, 2002 EN SPACE, 2003 EM SPACE, 2004 THREE-PER-EM SPACE, 2005 FOUR-PER-EM SPACE,
  2006 SIX-PER-EM SPACE, 2007 FIGURE SPACE, 2008 PUNCTUATION SPACE, 2009 THIN SPACE,
  200A HAIR SPACE, 200B ZERO WIDTH SPACE, 200C ZERO WIDTH NON-JOINER, 200D ZERO WIDTH JOINER,
  200E LEFT-TO-RIGHT MARK, 200F RIGHT-TO-LEFT MARK, 2010 HYPHEN, 2011 NON-BREAKING HYPHEN,
  2012 FIGURE DASH, 2013 EN DASH, 2014 EM DASH, 2018 LEFT SINGLE QUOTATION MARK,
  2019 RIGHT SINGLE QUOTATION MARK, 201C LEFT DOUBLE QUOTATION MARK,
  201D RIGHT DOUBLE QUOTATION MARK, 2026 HORIZONTAL ELLIPSIS, 2028 LINE SEPARATOR,
  2029 PARAGRAPH SEPARATOR, 202A LEFT-TO-RIGHT EMBEDDING, 202B RIGHT-TO-LEFT EMBEDDING,
  202C POP DIRECTIONAL FORMATTING, 202D LEFT-TO-RIGHT OVERRIDE, 202E RIGHT-TO-LEFT OVERRIDE,
  202F NARROW NO-BREAK SPACE, 2032 PRIME, 2044 FRACTION SLASH, 205F MEDIUM MATHEMATICAL SPACE,
  2060 WORD JOINER, 2066 LEFT-TO-RIGHT ISOLATE, 2067 RIGHT-TO-LEFT ISOLATE,
  2068 FIRST STRONG ISOLATE, 2069 POP DIRECTIONAL ISOLATE, 2126 OHM SIGN, 212A KELVIN SIGN,
  212B ANGSTROM SIGN, 2212 MINUS SIGN, 3000 IDEOGRAPHIC SPACE, FE0E VARIATION SELECTOR-15,
  FE0F VARIATION SELECTOR-16, FEFF ZERO WIDTH NO-BREAK SPACE, FFFD REPLACEMENT CHARACTER`
    .split(/,\s+/)
    .map((entry) => [entry.slice(0, 4), entry.slice(5)]),
);

const TWIN_SCRIPTS = [
  ['Cyrillic', /\p{Script=Cyrillic}/u],
  ['Greek', /\p{Script=Greek}/u],
] as const;

function describe(character: string): string {
  const hex = hexOf(character);
  const script = TWIN_SCRIPTS.find(([, pattern]) => pattern.test(character))?.[0];
  const gloss = script ? `(${script} ${character})` : `(${character})`;
  const isSeen = character.search(invisible()) < 0 && !/\p{M}/u.test(character);
  return `U+${hex} ${NAMES.get(hex) ?? (isSeen ? gloss : '')}`.trimEnd();
}

/** Whether the two differ in letters that another script draws the same. */
function areLookalikeLetters(expected: string, received: string): boolean {
  const scriptOf = (text: string): string | undefined =>
    TWIN_SCRIPTS.find(([, pattern]) => pattern.test(text))?.[0];
  const areLetters = /\p{L}/u.test(expected) && /\p{L}/u.test(received);
  return (
    areLetters && expected.length === received.length && scriptOf(expected) !== scriptOf(received)
  );
}

/** Names the characters in a change that the eye would miss. `other` is what stands opposite. */
export function nameLookalikes(change: string, other: string): string[] {
  const looksSame =
    change.normalize('NFKC') === other.normalize('NFKC') || areLookalikeLetters(change, other);
  const isWorthNaming = (character: string): boolean => {
    if (other.includes(character) || /[\t\n -~]/.test(character)) return false;
    return looksSame || NAMES.has(hexOf(character)) || character.search(invisible()) >= 0;
  };
  return [...new Set(change)].filter(isWorthNaming).slice(0, MAX_NAMED).map(describe);
}
