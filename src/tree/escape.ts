// Escapes text and attribute values for markup.

import { hexOf, invisible } from '../base/characters';
import type { Format } from './nodes';

const NAMED = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&quot;'],
]);

// HTML reads a reference to one of these as another character, so they stay as they are.
const HAS_NO_HTML_REFERENCE = /[\0\x80-\x9F\p{Cs}]/u;

export function referenceTo(character: string): string {
  return `&#x${hexOf(character).replace(/^0+(?=.)/, '')};`;
}

function escapeInvisible(character: string, format: Format): string {
  if (format === 'xml') return referenceTo(character);
  if (character === '\u00A0') return '&nbsp;';
  return HAS_NO_HTML_REFERENCE.test(character) ? character : referenceTo(character);
}

function escape(text: string, markup: RegExp, format: Format, keepsLayout: boolean): string {
  return text
    .replace(markup, (character) => NAMED.get(character)!)
    .replace(invisible(), (character) =>
      keepsLayout && (character === '\n' || character === '\t')
        ? character
        : escapeInvisible(character, format),
    );
}

export function escapeText(text: string, format: Format): string {
  return escape(text, /[&<>]/g, format, true);
}

/** For double quotes. XML would read a raw tab or line break there as a space. */
export function escapeAttribute(value: string, format: Format): string {
  return escape(value, /[&<"]/g, format, format === 'html');
}

export function cdataSection(text: string): string {
  return `<![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', ']]>&#xD;<![CDATA[')}]]>`;
}
