import { Buffer, isUtf8 } from 'node:buffer';
import { quote } from '../base/characters';
import { lazy } from '../base/lazy';
import { MarkupError, type Side } from '../base/markup-error';
import { capitalize } from '../base/wording';
import type { Format } from '../tree/nodes';
import { errorAt } from './errors';

const iconv = lazy(() => require('iconv-lite') as typeof import('iconv-lite'));

export interface Encoding {
  readonly name: string;
  readonly hasBom: boolean;
  /** Why the bytes are taken to be in it, as the end of a sentence. */
  readonly reason: string;
}

export const UTF_8: Encoding = { name: 'utf-8', hasBom: false, reason: 'the default' };

// UTF-32LE stands before UTF-16LE, whose mark is the start of its own.
const BOMS = [
  ['utf-8', 'efbbbf'],
  ['utf-32le', 'fffe0000'],
  ['utf-32be', '0000feff'],
  ['utf-16le', 'fffe'],
  ['utf-16be', 'feff'],
] as const;

const XML_DECLARED = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([A-Za-z][\w.-]*)["']/;
const META_DECLARED = /<meta\s(?:[^>]*?[\s;"'])?charset\s*=\s*["']?\s*([\w.:-]+)/i;
const PRESCAN_BYTES = 1024;

/** In HTML these all mean windows-1252. */
const LATIN_1 = /^(?:iso[-_]?8859-?1|latin-?1|l1|(?:us-)?ascii)$/i;
const WIDE = /^(?:utf-?(?:16|32)|ucs-?[24]|unicode$)/i;
const isUtf8Name = (name: string): boolean => /^utf-?8$/i.test(name);

/** Markup starts with ASCII, so in UTF-16 a zero stands before or after its first byte. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  if (bytes.length < 4 || (bytes[0] === 0) === (bytes[1] === 0)) return undefined;
  return bytes[0] === 0 ? 'utf-16be' : 'utf-16le';
}

function declaredName(bytes: Buffer, format: Format): string | undefined {
  const head = bytes.toString('latin1', 0, PRESCAN_BYTES);
  const declared = XML_DECLARED.exec(head)?.[1];
  if (format === 'xml') return declared;
  const name = META_DECLARED.exec(head.replace(/<!--[^]*?(?:-->|$)/g, ''))?.[1] ?? declared;
  // As in a browser, a name that means nothing counts as none.
  if (!name || !(isUtf8Name(name) || iconv().encodingExists(name))) return undefined;
  return LATIN_1.test(name) ? 'windows-1252' : name;
}

export function detectEncoding(bytes: Buffer, format: Format, chosen?: string): Encoding {
  const start = bytes.toString('hex', 0, 4);
  const marked = BOMS.find(([, bom]) => start.startsWith(bom))?.[0];
  const hasBom = marked !== undefined;
  const sniffed = marked ?? unmarkedUtf16(bytes);
  if (chosen) {
    const name = /^utf-?16$/i.test(chosen) && sniffed?.startsWith('utf-16') ? sniffed : chosen;
    return { name, hasBom, reason: 'as the encoding option says' };
  }
  if (sniffed) return { name: sniffed, hasBom, reason: 'as its first bytes say' };
  const declared = declaredName(bytes, format);
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  if (declared && !WIDE.test(declared)) return { name: declared, hasBom, reason: 'as it declares' };
  if (format === 'xml' || isUtf8(bytes)) return UTF_8;
  return { name: 'windows-1252', hasBom, reason: 'the default for HTML that is not UTF-8' };
}

/** The index of the first U+FFFD that the decoder made up, or -1. */
function firstBadCharacter(text: string, bytes: Buffer, name: string): number {
  let byteOffset = 0;
  let previous = 0;
  for (let at = text.indexOf('\uFFFD'); at >= 0; at = text.indexOf('\uFFFD', at + 1)) {
    // Only a Unicode encoding can hold the character itself.
    if (!/^(?:utf|ucs|gb18030)/i.test(name)) return at;
    const options = { addBOM: false };
    const own = iconv().encode('\uFFFD', name, options);
    byteOffset += iconv().encode(text.slice(previous, at), name, options).length;
    if (!own.equals(bytes.subarray(byteOffset, byteOffset + own.length))) return at;
    previous = at;
  }
  return -1;
}

export function decode(bytes: Buffer, encoding: Encoding, format: Format, side: Side): string {
  const { name, reason } = encoding;
  if (isUtf8Name(name) && isUtf8(bytes)) return bytes.toString('utf8');
  // iconv-lite also knows Node's names for bytes as digits, which are no text encodings.
  const isKnown: boolean = iconv().encodingExists(name) && !/^(?:hex|base64)$/i.test(name);
  if (!isKnown) {
    const message = `${capitalize(side)} is in the unknown encoding ${quote(name)} (${reason}).`;
    throw new MarkupError('encoding', message, { side });
  }
  const text = iconv().decode(bytes, name, { stripBOM: false });
  let bad = firstBadCharacter(text, bytes, name);
  if (bad < 0 && !text.isWellFormed()) bad = text.search(/\p{Cs}/u);
  if (bad < 0 && WIDE.test(name) && bytes.length % 2 === 1) bad = text.length;
  if (bad < 0) return text;
  throw errorAt(
    'encoding',
    { format, side, text: text.replaceAll('\uFFFD', '?'), isDom: false },
    bad,
    `is not valid ${name.toUpperCase()}, ${reason}`,
    'the bytes here are no character. Name the right encoding in the document or the encoding option',
  );
}

export function encode(text: string, { name, hasBom }: Encoding): Buffer {
  const marked = hasBom ? `\uFEFF${text}` : text;
  return isUtf8Name(name) ? Buffer.from(marked) : iconv().encode(marked, name, { addBOM: false });
}

export function canEncode(character: string, { name }: Encoding): boolean {
  return isUtf8Name(name) || iconv().decode(iconv().encode(character, name), name) === character;
}
