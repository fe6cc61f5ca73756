// In: the bytes of a zip or gzip file. Out: its content, checked and within the limits.
import { Gunzip, gzipSync, Inflate } from 'fflate';
import { quote } from '../../base/characters';
import { crc32 } from '../../base/crc';
import { MarkupError, type Side } from '../../base/markup-error';
import { capitalize, didYouMean, grouped } from '../../base/wording';
import type { Limits } from '../../options/types';
import { inputPastLimit } from '../errors';
import { DamagedZip, type EntryHeader, headersOf } from './directory';
import { isZip } from './signature';

/** The files of a zip by their names. One that is a zip itself is an archive, and one that is ignored is `null`. */
export type Archive = ReadonlyMap<string, Uint8Array | Archive | null>;

/** Between the name of a nested zip and that of an entry in it. */
export const NESTED = '!/';

const MAX_ENTRIES = 100_000;
const MAX_NESTING = 4;
const METHODS = { stored: 0, deflated: 8 };

/** Deflate packs at most about 1,000 to 1, so a step gives at most 8 MB before the limit is checked. */
const STEP = 8192;

/** How far an entry is unpacked past the size that it declares, to see whether it passes `maxBytes`. */
const MOST_UNDECLARED = 2 ** 24;

function joined(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0]!;
  const all = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  chunks.reduce((at, chunk) => (all.set(chunk, at), at + chunk.length), 0);
  return all;
}

/** Unpacks one input. All that it unpacks, at any depth, counts towards the same limits. */
class Unpacker {
  private bytes = 0;
  private entries = 0;

  constructor(
    private readonly side: Side,
    private readonly limits: Required<Limits>,
  ) {}

  archive(bytes: Uint8Array, isIgnored: (name: string) => boolean, path: string[] = []): Archive {
    if (path.length > MAX_NESTING) throw this.pastLimit(`${MAX_NESTING} levels of nested zips`);
    const archive = new Map<string, Uint8Array | Archive | null>();
    for (const [name, header] of this.directory(bytes, path)) {
      const inner = [...path, name];
      const content = isIgnored(inner.join(NESTED)) ? null : this.entry(header, path);
      const nested =
        content && isZip(content) ? this.archive(content, isIgnored, inner) : undefined;
      archive.set(name, nested?.size ? nested : content);
    }
    return archive;
  }

  /** `path` holds the names of the entries around a nested zip. */
  directory(bytes: Uint8Array, path: readonly string[]): Map<string, EntryHeader> {
    const headers = new Map<string, EntryHeader>();
    try {
      for (const header of headersOf(bytes)) {
        const { name, size } = header;
        if (++this.entries > MAX_ENTRIES) throw this.pastLimit(`${grouped(MAX_ENTRIES)} entries`);
        if (headers.has(name)) throw new DamagedZip(`it has two entries named ${quote(name)}`);
        if (!name.endsWith('/') || size > 0) headers.set(name, header);
      }
    } catch (error) {
      throw error instanceof DamagedZip
        ? this.refusal('a damaged zip', error.message, path)
        : error;
    }
    return headers;
  }

  entry(header: EntryHeader, path: readonly string[]): Uint8Array {
    const { name, isEncrypted, method, packed, size, crc } = header;
    const refusal = (what: string, cause: string): MarkupError =>
      this.refusal(what, `the entry ${quote(name)} ${cause}`, path);
    if (isEncrypted) throw refusal('an encrypted zip', 'needs a password');
    if (method !== METHODS.stored && method !== METHODS.deflated) {
      throw refusal(
        'a zip that cannot be read',
        `is packed by method ${method}, and not by deflate`,
      );
    }
    if (this.bytes + size > this.limits.maxBytes) this.count(size);
    if (method === METHODS.stored) this.count(packed.length);
    const content =
      method === METHODS.stored
        ? packed
        : this.inflate(packed, new Inflate(), size + MOST_UNDECLARED);
    if (!content) throw refusal('a damaged zip', 'cannot be unpacked');
    if (content.length !== size) {
      throw refusal('a damaged zip', 'is not of the size that it declares');
    }
    if (crc32(content) !== crc) throw refusal('a damaged zip', 'has a wrong checksum');
    return content;
  }

  gunzip(packed: Uint8Array): Uint8Array {
    const stream = new Gunzip();
    const ends: number[] = [];
    stream.onmember = (offset) => void ends.push(offset);
    const content = this.inflate(packed, stream);
    if (!content) throw this.refusal('a damaged gzip file', 'it cannot be unpacked');
    // Each member ends with its checksum and its size.
    const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
    let at = 0;
    const isIntact = [...ends, packed.length].every((end) => {
      const member = content.subarray(at, (at += view.getUint32(end - 4, true)));
      return crc32(member) === view.getUint32(end - 8, true);
    });
    if (isIntact && at === content.length) return content;
    throw this.refusal('a damaged gzip file', 'it has a wrong checksum');
  }

  /** Nothing if the data is broken. It stops once it has more than `most` bytes. */
  private inflate(
    packed: Uint8Array,
    stream: Inflate | Gunzip,
    most = Infinity,
  ): Uint8Array | undefined {
    const chunks: Uint8Array[] = [];
    const end = this.bytes + most;
    stream.ondata = (chunk) => {
      this.count(chunk.length);
      chunks.push(chunk);
    };
    try {
      for (let at = 0; at < packed.length && this.bytes <= end; at += STEP) {
        stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
      }
    } catch (error) {
      if (error instanceof MarkupError) throw error;
      return undefined;
    }
    return packed.length < 8 && stream instanceof Gunzip ? undefined : joined(chunks);
  }

  private count(bytes: number): void {
    this.bytes += bytes;
    if (this.bytes > this.limits.maxBytes) throw inputPastLimit(this.side, this.limits, 'maxBytes');
  }

  private pastLimit(excess: string): MarkupError {
    const { side } = this;
    const message = `${capitalize(side)} is past a limit: it has more than ${excess}.`;
    return new MarkupError('limit', message, { side });
  }

  private refusal(what: string, cause: string, path: readonly string[] = []): MarkupError {
    const { side } = this;
    const verb = path.length > 0 ? `holds, as ${quote(path.join(NESTED))},` : 'is';
    return new MarkupError('parse', `${capitalize(side)} ${verb} ${what}: ${cause}.`, { side });
  }
}

export function unzip(
  bytes: Uint8Array,
  side: Side,
  limits: Required<Limits>,
  isIgnored: (name: string) => boolean,
): Archive {
  return new Unpacker(side, limits).archive(bytes, isIgnored);
}

export function gunzip(bytes: Uint8Array, side: Side, limits: Required<Limits>): Uint8Array {
  return new Unpacker(side, limits).gunzip(bytes);
}

/** With no time in it, so that the same content gives the same file. */
export function gzip(bytes: Uint8Array): Uint8Array {
  return gzipSync(bytes, { mtime: 0 });
}

const MOST_LISTED = 30;

/** One entry. Without a name, or with one that the zip lacks, the error lists the entries. */
export function entryOf(
  bytes: Uint8Array,
  name: string | undefined,
  side: Side,
  limits: Required<Limits>,
): Uint8Array {
  const unpacker = new Unpacker(side, limits);
  const path = name?.split(NESTED) ?? [''];
  return path.reduce((zip, step, depth) => {
    const headers = unpacker.directory(zip, path.slice(0, depth));
    const header = name === undefined ? undefined : headers.get(step);
    if (header) return unpacker.entry(header, path.slice(0, depth));
    const names = [...headers.keys()];
    const problem =
      name !== undefined
        ? `has no entry ${quote(name)}.${didYouMean(step, names)}`
        : side === 'received'
          ? 'is a zip file. Choose an entry with .inZipEntry(name), or compare it whole with toBeZipEquivalentTo.'
          : 'is a zip file. Compare two zip files with toBeZipEquivalentTo.';
    const list = names.slice(0, MOST_LISTED).map((each) => `\n  ${quote(each, 200)}`);
    if (names.length > list.length) {
      list.push(`\n  … and ${grouped(names.length - list.length)} more`);
    }
    const entries = list.length > 0 ? `Its entries are:${list.join('')}` : 'It has no entries.';
    throw new MarkupError('usage', `${capitalize(side)} ${problem} ${entries}`, { side });
  }, bytes);
}
