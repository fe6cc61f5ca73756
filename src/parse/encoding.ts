// Detects the encoding of bytes, and converts between bytes and text.

import { headOf, sameBytes } from '../base/bytes';
import { quote } from '../base/characters';
import { lazy } from '../base/lazy';
import { MarkupError, type Side } from '../base/markup-error';
import { capitalize } from '../base/wording';
import type { Format } from '../tree/nodes';
import { errorAt } from './errors';

const loadWebEncodings = lazy(() => require('./web-encodings') as typeof import('./web-encodings'));
const loadIconv = lazy(() => require('iconv-lite') as typeof import('iconv-lite'));

export interface Encoding {
  /** Whether the name is the WHATWG's, as in HTML, and not one of iconv-lite. */
  readonly isWeb?: boolean;
  readonly name: string;
  readonly hasBom: boolean;
  /** Why the bytes are taken to be in it, as the end of a sentence. */
  readonly reason: string;
}

export const UTF_8: Encoding = { name: 'utf-8', hasBom: false, reason: 'the default' };

// UTF-32LE stands before UTF-16LE, whose mark is the start of its own.
const BOMS = [
  ['utf-8', '\xEF\xBB\xBF'],
  ['utf-32le', '\xFF\xFE\0\0'],
  ['utf-32be', '\0\0\xFE\xFF'],
  ['utf-16le', '\xFF\xFE'],
  ['utf-16be', '\xFE\xFF'],
] as const;

const XML_DECLARED = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([A-Za-z][\w.-]*)["']/;
const ANY_CHARSET = /<meta\s(?:[^>]*?[\s;"'])?charset\s*=\s*["']?\s*([\w.:-]+)/i;
const DECLARED = 'as it declares';
const PRESCAN_BYTES = 1024;

const LATIN_1 = /^(?:iso[-_]?8859-?1|latin-?1|l1|(?:us-)?ascii)$/i;
const WIDE = /^(?:utf-?(?:16|32)|ucs-?[24]|unicode$)/i;
const isUtf8Name = (name: string): boolean => /^utf-?8$/i.test(name);

/** Markup starts with ASCII, so in UTF-16 a zero stands before or after its first byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  if (bytes.length < 4 || (bytes[0] === 0) === (bytes[1] === 0)) return undefined;
  return bytes[0] === 0 ? 'utf-16be' : 'utf-16le';
}

/** The text, if the bytes are valid UTF-8. */
function fromUtf8(bytes: Uint8Array): string | undefined {
  // Jest's jsdom environment has no TextDecoder.
  if (typeof TextDecoder !== 'function') {
    const text = loadIconv().decode(bytes, UTF_8.name, { stripBOM: false });
    return firstBadCharacter(text, bytes, UTF_8.name) < 0 ? text : undefined;
  }
  try {
    return new TextDecoder(UTF_8.name, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function declaredName(bytes: Uint8Array, format: Format): string | undefined {
  const head = headOf(bytes, PRESCAN_BYTES);
  const label = XML_DECLARED.exec(head)?.[1];
  if (format === 'xml' || !/charset|encoding/i.test(head)) return label;
  const name = loadWebEncodings().prescan(bytes, label);
  // The prescan answers UTF-8 where the page says UTF-16.
  return name === UTF_8.name && WIDE.test(ANY_CHARSET.exec(head)?.[1] ?? '') ? undefined : name;
}

/** iconv-lite lacks some names that the WHATWG has, such as `iso-2022-jp` and `x-cp1250`. */
function orFromWeb(encoding: Encoding): Encoding {
  if (isUtf8Name(encoding.name) || isKnown(encoding)) return encoding;
  const name = loadWebEncodings().normalizeEncoding(encoding.name);
  if (name && WIDE.test(name)) return encoding.reason === DECLARED ? UTF_8 : { ...encoding, name };
  return name ? { ...encoding, name, isWeb: !isUtf8Name(name) } : encoding;
}

export function detectEncoding(bytes: Uint8Array, format: Format, chosen?: string): Encoding {
  const start = headOf(bytes, 4);
  const marked = BOMS.find(([, bom]) => start.startsWith(bom))?.[0];
  const hasBom = marked !== undefined;
  const sniffed = marked ?? unmarkedUtf16(bytes);
  if (chosen) {
    const name = /^utf-?16$/i.test(chosen) && sniffed?.startsWith('utf-16') ? sniffed : chosen;
    return orFromWeb({ name, hasBom, reason: 'as the encoding option says' });
  }
  if (sniffed) return { name: sniffed, hasBom, reason: 'as its first bytes say' };
  const declared = declaredName(bytes, format);
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  if (declared && !WIDE.test(declared)) {
    const isWeb = format === 'html' && !isUtf8Name(declared);
    return orFromWeb({ name: declared, hasBom, isWeb, reason: DECLARED });
  }
  if (format === 'xml' || fromUtf8(bytes) !== undefined) return UTF_8;
  return {
    name: 'windows-1252',
    hasBom,
    isWeb: true,
    reason: 'the default for HTML that is not UTF-8',
  };
}

/** The index of the first U+FFFD that the decoder made up, or -1. */
function firstBadCharacter(text: string, bytes: Uint8Array, name: string): number {
  let byteOffset = 0;
  let previous = 0;
  for (let at = text.indexOf('\uFFFD'); at >= 0; at = text.indexOf('\uFFFD', at + 1)) {
    // Only a Unicode encoding can hold the character itself.
    if (!/^(?:utf|ucs|gb18030)/i.test(name)) return at;
    const options = { addBOM: false };
    const own = loadIconv().encode('\uFFFD', name, options);
    byteOffset += loadIconv().encode(text.slice(previous, at), name, options).length;
    if (!sameBytes(own, bytes.subarray(byteOffset, byteOffset + own.length))) return at;
    previous = at;
  }
  return -1;
}

/** The text, and the index of the first character that the bytes do not spell, or -1. */
function read(bytes: Uint8Array, { name, isWeb }: Encoding): [text: string, bad: number] {
  if (isWeb) {
    try {
      return [loadWebEncodings().decode(bytes, name, true), -1];
    } catch {
      const text = loadWebEncodings().decode(bytes, name, false);
      return [text, text.indexOf('\uFFFD')];
    }
  }
  const text = loadIconv().decode(bytes, name, { stripBOM: false });
  let bad = firstBadCharacter(text, bytes, name);
  if (bad < 0 && !text.isWellFormed()) bad = text.search(/\p{Cs}/u);
  if (bad < 0 && WIDE.test(name) && bytes.length % 2 === 1) bad = text.length;
  return [text, bad];
}

function isKnown({ name, isWeb }: Pick<Encoding, 'name' | 'isWeb'>): boolean {
  // Browsers refuse ISO-2022-KR and a few more, under this name.
  if (isWeb) return name !== 'replacement';
  // iconv-lite also knows Node's names for bytes as digits, which are no text encodings.
  return loadIconv().encodingExists(name) && !/^(?:hex|base64)$/i.test(name);
}

/** HTML in the encoding that any "charset" in a `<meta>` names, if iconv-lite can read it so. */
export function decodeLoosely(bytes: Uint8Array): string | undefined {
  const head = headOf(bytes, PRESCAN_BYTES).replace(/<!--[^]*?(?:-->|$)/g, '');
  const label = (ANY_CHARSET.exec(head) ?? XML_DECLARED.exec(head))?.[1];
  const isMarked = BOMS.some(([, bom]) => head.startsWith(bom));
  if (!label || isMarked || isUtf8Name(label) || WIDE.test(label) || !isKnown({ name: label })) {
    return undefined;
  }
  const [text, bad] = read(bytes, { ...UTF_8, name: LATIN_1.test(label) ? 'windows-1252' : label });
  return bad < 0 ? text : undefined;
}

export function decode(bytes: Uint8Array, encoding: Encoding, format: Format, side: Side): string {
  const { name, reason } = encoding;
  const plain = isUtf8Name(name) ? fromUtf8(bytes) : undefined;
  if (plain !== undefined) return plain;
  if (!isKnown(encoding)) {
    const what = encoding.isWeb
      ? 'an encoding that browsers refuse to read'
      : `the unknown encoding ${quote(name)}`;
    throw new MarkupError('encoding', `${capitalize(side)} is in ${what} (${reason}).`, { side });
  }
  const [text, bad] = read(bytes, encoding);
  if (bad < 0) return text;
  throw errorAt(
    'encoding',
    { format, side, text: text.replaceAll('\uFFFD', '?'), isDom: false },
    bad,
    `is not valid ${name.toUpperCase()}, ${reason}`,
    'the bytes here are no character. Name the right encoding in the document or the encoding option',
  );
}

/** `standIn` replaces each character that the encoding lacks. */
export function encode(
  text: string,
  encoding: Encoding,
  standIn: (character: string) => string,
): Uint8Array {
  const { name, hasBom, isWeb } = encoding;
  const write = (part: string): Uint8Array =>
    isWeb
      ? loadWebEncodings().encode(part, name)
      : loadIconv().encode(part, name, { addBOM: false });
  const survives = (character: string): boolean => {
    try {
      return read(write(character), encoding)[0] === character;
    } catch {
      return false;
    }
  };
  const mark = hasBom ? '\uFEFF' : '';
  if (isUtf8Name(name) && typeof TextEncoder === 'function') {
    return new TextEncoder().encode(mark + text);
  }
  return write(
    mark + text.replace(/\P{ASCII}/gu, (each) => (survives(each) ? each : standIn(each))),
  );
}
