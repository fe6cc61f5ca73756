// In: XML text. Out: its tree, or an error. It is strict, since a comparer that accepts a bare `&` passes broken output.
import { hexOf } from '../../base/characters';
import type { MarkupError } from '../../base/markup-error';
import type { Document } from '../../tree/nodes';
import type { ParseContext } from '../context';
import { errorAt, malformed, pastLimit } from '../errors';
import { Fault } from './fault';
import { ILLEGAL_CHARACTER } from './grammar';
import { XmlReader } from './reader';
import { Scanner } from './scanner';

const S = String.raw`[ \t\r\n]`;
const field = (name: string, value: string): RegExp =>
  new RegExp(`${S}+${name}${S}*=${S}*(?:"${value}"|'${value}')`, 'y');

const VERSION = field('version', String.raw`1\.\d+`);
const ENCODING = field('encoding', String.raw`[A-Za-z][\w.-]*`);
const STANDALONE = field('standalone', '(?:yes|no)');

/** Finds all illegal characters, and some more, faster than the exact pattern. */
// eslint-disable-next-line no-control-regex
const SUSPECT = /[\0-\x08\x0B\x0C\x0E-\x1F\uD800-\uDFFF\uFFFE\uFFFF]/;
/** XML 1.1 allows these only as references. */
const RESTRICTED_IN_11 = /[\x7F-\x84\x86-\x9F]/;
const LINE_ENDS_IN_11 = /(?<!\r)\r*\u2028|\x85/g;

/** Gives the XML declaration as written, or the empty string. */
function readDeclaration(scanner: Scanner): string {
  const start = scanner.offset;
  if (!scanner.take(/<\?xml(?=[ \t\r\n?])/y)) return '';
  const hasVersion = scanner.take(VERSION);
  if (hasVersion) [ENCODING, STANDALONE].forEach((pattern) => scanner.take(pattern));
  scanner.skipSpace();
  if (hasVersion && scanner.take('?>')) return scanner.text.slice(start, scanner.offset);
  const form = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
  throw Fault.at(
    scanner.offset,
    `the XML declaration must have the form ${form}, where only the version is required`,
  );
}

function refuseCharacters(text: string, illegal: RegExp): void {
  const found = illegal.exec(text);
  if (found) throw Fault.at(found.index, `the character U+${hexOf(found[0])} is not allowed`);
}

function errorOf({ message, limit, offset = 0 }: Fault, context: ParseContext): MarkupError {
  const { source, limits } = context;
  if (!limit) return malformed(source, offset, message);
  if (limit !== 'entityDepth') return pastLimit(source, offset, limits, limit);
  return errorAt('limit', source, offset, 'is past a limit', message);
}

export function parseXml(context: ParseContext): Document {
  const { text } = context.source;
  try {
    if (SUSPECT.test(text)) refuseCharacters(text, ILLEGAL_CHARACTER);
    let scanner = new Scanner(text);
    scanner.skipSpace();
    const declaration = readDeclaration(scanner);
    // In the content of an element, whitespace at the start is text.
    if (context.element) scanner.offset = 0;
    const isVersion11 = /["']1\.1["']/.test(declaration);
    if (isVersion11) {
      refuseCharacters(text, RESTRICTED_IN_11);
      const plain = text.replace(LINE_ENDS_IN_11, (ends) => '\n'.repeat(ends.length));
      scanner = new Scanner(plain, scanner.offset);
    }
    return new XmlReader(context, scanner, declaration, isVersion11).read();
  } catch (error) {
    throw error instanceof Fault ? errorOf(error, context) : error;
  }
}
