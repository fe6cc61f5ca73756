// Tells zip and gzip files by their first bytes.

import { headOf } from '../../base/bytes';

/** A zip starts with the header of an entry, or if it is empty with the end of its directory. */
export function isZip(bytes: Uint8Array): boolean {
  return ['PK\x03\x04', 'PK\x05\x06'].includes(headOf(bytes, 4));
}

export function isGzip(bytes: Uint8Array): boolean {
  return headOf(bytes, 3) === '\x1F\x8B\x08';
}

/** The container of old Office files, and of those that have a password. */
export function isCompoundFile(bytes: Uint8Array): boolean {
  return headOf(bytes, 4) === '\xD0\xCF\x11\xE0';
}
