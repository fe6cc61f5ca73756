// Tells zip and gzip files by their first bytes.

import { headOf } from '../../base/bytes';

/** It starts with an entry, or is empty and starts with its end. */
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
