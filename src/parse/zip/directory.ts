// We read the directory ourselves: fflate's reader hides checksums, encryption and repeated names.
import { strFromU8 } from 'fflate';

/** What the central directory says of one entry. */
export interface EntryHeader {
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

const SIGNATURES = {
  local: 0x04034b50,
  central: 0x02014b50,
  end: 0x06054b50,
  end64: 0x06064b50,
  locator64: 0x07064b50,
};

/** A size or an offset that stands in the ZIP64 field instead. */
const IN_ZIP64 = 0xffffffff;

/** Thrown with the cause, for the caller to name the side. */
export class DamagedZip extends Error {}

class Fields {
  private readonly view: DataView;

  constructor(readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** A little-endian number of this many bytes. */
  at(offset: number, size: 2 | 4 | 8): number {
    this.check(offset, size);
    if (size === 8) return Number(this.view.getBigUint64(offset, true));
    return size === 2 ? this.view.getUint16(offset, true) : this.view.getUint32(offset, true);
  }

  slice(offset: number, size: number): Uint8Array {
    this.check(offset, size);
    return this.bytes.subarray(offset, offset + size);
  }

  expect(offset: number, record: keyof typeof SIGNATURES): void {
    if (this.at(offset, 4) !== SIGNATURES[record]) {
      throw new DamagedZip('its directory points to the wrong place');
    }
  }

  private check(offset: number, size: number): void {
    if (offset + size > this.bytes.length) {
      throw new DamagedZip('its directory points past its end');
    }
  }
}

function locateDirectory(fields: Fields): { count: number; start: number } {
  // The end record has 22 bytes, and may be followed by a comment.
  const last = fields.bytes.length - 22;
  let end = last;
  while (end >= 0 && last - end <= 0xffff && fields.at(end, 4) !== SIGNATURES.end) end--;
  if (end < 0 || last - end > 0xffff) {
    throw new DamagedZip('it has no directory, and may be cut off');
  }
  if (end < 20 || fields.at(end - 20, 4) !== SIGNATURES.locator64) {
    return { count: fields.at(end + 10, 2), start: fields.at(end + 16, 4) };
  }
  const end64 = fields.at(end - 12, 8);
  fields.expect(end64, 'end64');
  return { count: fields.at(end64 + 32, 8), start: fields.at(end64 + 48, 8) };
}

/** The numbers, with each that was too large taken from the ZIP64 field. */
function withZip64(numbers: number[], extra: Fields): number[] {
  if (!numbers.includes(IN_ZIP64)) return numbers;
  let at = 0;
  while (extra.at(at, 2) !== 1) at += 4 + extra.at(at + 2, 2);
  at -= 4;
  return numbers.map((number) => (number === IN_ZIP64 ? extra.at((at += 8), 8) : number));
}

/** Many writers use UTF-8 without saying so, and some Windows tools write backslashes. */
function decodeEntryName(bytes: Uint8Array): string {
  const text = strFromU8(bytes);
  return (text.includes('\uFFFD') ? strFromU8(bytes, true) : text).replaceAll('\\', '/');
}

/** The entries in the order of the directory, folders too. */
export function* headersOf(bytes: Uint8Array): Generator<EntryHeader> {
  const fields = new Fields(bytes);
  const { count, start } = locateDirectory(fields);
  let at = start;
  for (let n = 0; n < count; n++) {
    fields.expect(at, 'central');
    const [nameSize, extraSize] = [fields.at(at + 28, 2), fields.at(at + 30, 2)];
    const [size, packedSize, local] = withZip64(
      [24, 20, 42].map((offset) => fields.at(at + offset, 4)),
      new Fields(fields.slice(at + 46 + nameSize, extraSize)),
    ) as [number, number, number];
    fields.expect(local, 'local');
    const data = local + 30 + fields.at(local + 26, 2) + fields.at(local + 28, 2);
    yield {
      name: decodeEntryName(fields.slice(at + 46, nameSize)),
      isEncrypted: (fields.at(at + 8, 2) & 1) === 1,
      method: fields.at(at + 10, 2),
      crc: fields.at(at + 16, 4),
      size,
      packed: fields.slice(data, packedSize),
    };
    at += 46 + nameSize + extraSize + fields.at(at + 32, 2);
  }
  // A count that is too small would hide entries.
  if (fields.at(at, 4) === SIGNATURES.central) {
    throw new DamagedZip('its directory has more entries than it says');
  }
}
