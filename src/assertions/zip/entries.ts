// The entries of a zip file: which are documents, which are ignored, and how an error names one.

import { bytesOf, headOf } from '../../base/bytes';
import { visible } from '../../base/characters';
import { crc32 } from '../../base/crc';
import { MarkupError, type Side } from '../../base/markup-error';
import { isRegExp } from '../../base/regexp';
import { capitalize, count, showValue } from '../../base/wording';
import type { Settings } from '../../options/settings';
import { inputPastLimit } from '../../parse/errors';
import { refuseUnawaited } from '../../parse/input';
import { type Archive, NESTED, unzip } from '../../parse/zip';
import { isCompoundFile, isZip } from '../../parse/zip/signature';
import type { Format } from '../../tree/nodes';

export function isBytes(content: unknown): content is Uint8Array {
  return ArrayBuffer.isView(content);
}

/** Enough of a text to search it for ASCII, in any common encoding. */
export function looseText(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += headOf(bytes.subarray(at), 8192);
  return text.replaceAll('\0', '');
}

const XML_NAME = /\.(?:xml|rels|xhtml|opf|ncx|smil|svg|rdf|xsd|xslt?|kml|model)$/i;

/** Nothing for an entry that compares as bytes. OpenDocument files hold empty ones named `.xml`. */
export function formatOfEntry(name: string, bytes: Uint8Array): Format | undefined {
  if (bytes.length === 0 || /(?:^|\/)\._[^/]*$/.test(name)) return undefined;
  const isDeclared = /^[\x80-\xFF]{0,3}<\?xml\s/.test(looseText(bytes.subarray(0, 20)));
  // Office writes VML that is not well-formed.
  if (XML_NAME.test(name) || (isDeclared && !/\.vml$/i.test(name))) return 'xml';
  return /\.html?$/i.test(name) ? 'html' : undefined;
}

/** Runs `work`, and names the entry in any error about its content. */
export function inEntry<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof MarkupError && error.side) {
      error.message = `${visible(name)}: ${error.message}`;
    }
    throw error;
  }
}

export function entryFilter({ ignoreEntries }: Settings): (name: string) => boolean {
  return (name) =>
    ignoreEntries.some((rule) => (isRegExp(rule) ? name.search(rule) >= 0 : rule === name));
}

/** Each file that is not ignored, also those in nested zips, by its full name. */
export function filesOf(archive: Archive, prefix = ''): [name: string, bytes: Uint8Array][] {
  return [...archive].flatMap(([name, content]): [string, Uint8Array][] => {
    if (isBytes(content)) return [[prefix + name, content]];
    return content ? filesOf(content, prefix + name + NESTED) : [];
  });
}

/** One side of a comparison of zips. It is unpacked once, however many steps a chain has. */
export class ZipInput {
  private unpacked: { readonly key: string; readonly archive: Archive } | undefined;

  constructor(
    private readonly value: unknown,
    private readonly side: Side,
  ) {}

  archive(settings: Settings): Archive {
    const { limits, ignoreEntries } = settings;
    const key = JSON.stringify([limits.maxBytes, ignoreEntries.map(showRule)]);
    if (this.unpacked?.key !== key) {
      const bytes = this.bytes();
      if (bytes.length > limits.maxBytes) throw inputPastLimit(this.side, limits, 'maxBytes');
      this.unpacked = { key, archive: unzip(bytes, this.side, limits, entryFilter(settings)) };
    }
    return this.unpacked.archive;
  }

  private bytes(): Uint8Array {
    const { value, side } = this;
    refuseUnawaited(value, side);
    const bytes = bytesOf(value);
    if (bytes && isZip(bytes)) return bytes;
    const problem = !bytes
      ? `must be the bytes of a zip file, not ${showValue(value)}`
      : isCompoundFile(bytes)
        ? 'is an encrypted Office file, or one in a format from before 2007'
        : 'is not a zip file: it does not start like one';
    throw new MarkupError(bytes ? 'parse' : 'usage', `${capitalize(side)} ${problem}.`, { side });
  }
}

const showRule = (rule: string | RegExp): string =>
  isRegExp(rule) ? `/${String(rule)}` : `'${rule}`;

/** Enough to tell two binary entries apart. */
export function describeBytes(bytes: Uint8Array): string {
  return `${count(bytes.length, 'byte')}, CRC-32 ${crc32(bytes).toString(16).padStart(8, '0')}`;
}
