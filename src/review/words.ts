// A sentence that keeps the user's text apart from ours, so that Markdown can quote it.

import { quote, shorten, visible } from '../base/characters';
import { grouped } from '../base/wording';

interface Code {
  readonly code: string;
}

export type Words = readonly (string | Code)[];

/** How much of one value a summary shows. */
export const SUMMARY_WIDTH = 70;

export const code = (text: string): Code => ({ code: visible(shorten(text, 2 * SUMMARY_WIDTH)) });
export const quoted = (text: string): Code => ({ code: quote(text, SUMMARY_WIDTH) });

export function plainText(words: Words): string {
  return words.map((word) => (typeof word === 'string' ? word : word.code)).join('');
}

/** As in `a, b and 3 more`. */
export function listOf(items: readonly Words[], most: number): Words {
  const rest = items.length > most + 1 ? items.length - most : 0;
  const shown = rest > 0 ? [...items.slice(0, most), [`${grouped(rest)} more`]] : items;
  return shown.flatMap((item, i) => [
    i === 0 ? '' : i < shown.length - 1 ? ', ' : ' and ',
    ...item,
  ]);
}
