// The encodings of HTML, by the WHATWG's labels and tables. iconv-lite has others of the same names.
import { normalizeEncoding, TextDecoder } from '@exodus/bytes/encoding.js';
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import sniff from 'html-encoding-sniffer';

export { normalizeEncoding };

const MULTI_BYTE = /^(?:big5|euc-|gb|iso-2022|shift_jis)/;

/** The encoding that a browser finds in a `<meta>`, or else in the label of an XML declaration. */
export function prescan(bytes: Uint8Array, label: string | undefined): string | undefined {
  const found = sniff(bytes, { defaultEncoding: label ?? '' });
  const name = normalizeEncoding(found) ?? undefined;
  return name === 'x-user-defined' ? 'windows-1252' : name;
}

export function decode(bytes: Uint8Array, name: string, fatal: boolean): string {
  return new TextDecoder(name, { fatal, ignoreBOM: true }).decode(bytes);
}

/** Throws for a character that the encoding lacks. */
export function encode(text: string, name: string): Uint8Array {
  return (MULTI_BYTE.test(name) ? createMultibyteEncoder : createSinglebyteEncoder)(name)(text);
}
