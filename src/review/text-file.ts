// The text of a `.snap` file or a test file, and how to save it again in the same way.

import { escapeCharacter } from '../base/characters';
import { MarkupError } from '../base/markup-error';
import { decode, detectEncoding, encode, type Encoding, UTF_8 } from '../parse/encoding';

export interface TextFile {
  readonly bytes: Uint8Array;
  /** With its byte order mark, if it has one. */
  readonly text: string;
  readonly encoding: Encoding;
}

/** The fallback encoding, since Latin-1 reads any bytes and writes the same ones back. */
const LATIN_1 = { ...UTF_8, name: 'latin1' };

export function readTextFile(bytes: Uint8Array): TextFile {
  const readAs = (encoding: Encoding): TextFile => ({
    bytes,
    text: decode(bytes, encoding, 'xml', 'received'),
    encoding: { ...encoding, hasBom: false },
  });
  try {
    return readAs(detectEncoding(bytes, 'xml'));
  } catch (error) {
    if (error instanceof MarkupError) return readAs(LATIN_1);
    throw error;
  }
}

/** `text` differs from the file's own only inside string literals, where an escape can stand for any character. */
export function bytesWithText({ encoding }: TextFile, text: string): Uint8Array {
  return encode(text, encoding, escapeCharacter);
}
