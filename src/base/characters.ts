// Quoting, shortening and escaping text, so that a message shows invisible characters.

import { unicodePattern } from './regexp';

const UNSEEN = String.raw`[\p{Cc}\p{Cf}\p{Cs}\p{Noncharacter_Code_Point}\p{Default_Ignorable_Code_Point}]|(?! )\p{Z}`;

/** Zero-width joiners and variation selectors after a letter or emoji, where they change how it is drawn. */
const SHAPING = String.raw`(?<=(?![ -~])[\p{L}\p{M}\p{S}])(?:\u200C|\u200D|\uFE0F)`;

/** Characters that draw nothing, pass for a space, or steer the terminal. */
export const invisible = unicodePattern(`(?![ -~])(?=${UNSEEN})(?!${SHAPING}).`, 'gs');

const SHORT_ESCAPES = new Map([
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\t', '\\t'],
]);

export function hexOf(character: string): string {
  return character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
}

/** The character as a JavaScript escape. */
export function escapeCharacter(character: string): string {
  const hex = hexOf(character);
  return SHORT_ESCAPES.get(character) ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex}`);
}

/** The text with invisible characters escaped, which makes it safe for a terminal. */
export function visible(text: string): string {
  return text.replace(invisible(), escapeCharacter);
}

/** The text as it would stand between double quotes. */
export function escapeQuoted(text: string): string {
  return visible(text.replace(/["\\]/g, '\\$&'));
}

/** Like `slice`, but never between the halves of a surrogate pair. */
export function sliceWhole(text: string, start: number, end = text.length): string {
  const back = (at: number): number => (at > 0 && text.codePointAt(at - 1)! > 0xffff ? at - 1 : at);
  return text.slice(back(Math.max(start, 0)), back(end));
}

export function shorten(text: string, length = 80): string {
  return text.length > length ? `${sliceWhole(text, 0, length)}…` : text;
}

export function quote(text: string, length?: number): string {
  return `"${escapeQuoted(shorten(text, length))}"`;
}
