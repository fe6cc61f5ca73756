import { tagOf } from './tag';

/** A view of the bytes that a value is, from any realm. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  const tag = tagOf(value);
  if (tag === 'ArrayBuffer' || tag === 'SharedArrayBuffer') {
    return new Uint8Array(value as ArrayBuffer);
  }
  if (tag !== 'Uint8Array') return undefined;
  const { buffer, byteOffset, length } = value as Uint8Array;
  return new Uint8Array(buffer, byteOffset, length);
}

/** A character for each of the first bytes. */
export function headOf(bytes: Uint8Array, length: number): string {
  return String.fromCharCode(...bytes.subarray(0, length));
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

export function utf8Length(text: string): number {
  let length = text.length;
  for (let i = text.search(/[^\0-\x7F]/); i >= 0 && i < text.length; i++) {
    const code = text.charCodeAt(i);
    // Each half of a surrogate pair takes two bytes.
    if (code > 0x7f) length += code < 0x800 || (code & 0xf800) === 0xd800 ? 1 : 2;
  }
  return length;
}
