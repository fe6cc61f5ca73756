// Maps a place in a decoded value to its place in the source, past references and line ends.

import type { Document } from './nodes';
import { isBlank } from './whitespace';

const REFERENCE = /&(#?[^\s&<;"'=]+);|&#?\w+/y;
const TAG = /<[^>]*>/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** How many characters of the source, and how many of the value, stand for one another. */
type Step = readonly [inSource: number, inValue: number];

function referenceStep(document: Document, at: number, value: string, i: number): Step | undefined {
  const [reference, name] = matchAt(REFERENCE, document.source.text, at) ?? [];
  if (!reference || (reference !== '&amp;' && value.startsWith(reference, i))) return undefined;
  const length = value.codePointAt(i)! > 0xffff ? 2 : 1;
  if (name) return [reference.length, document.entities?.lengthOf(name) ?? length];
  // HTML reads `&copy2026` as a sign and a number.
  let size = '&lt'.length;
  while (!value.startsWith(reference.slice(size), i + length)) size++;
  return [size, length];
}

function stepAt(
  document: Document,
  at: number,
  value: string,
  i: number,
  isRaw: boolean,
): Step | undefined {
  const { text, format } = document.source;
  const character = text[at]!;
  const reference = character === '&' && !isRaw && referenceStep(document, at, value, i);
  if (reference) return reference;
  if (isBlank(character)) {
    return [text.startsWith('\r\n', at) ? 2 : 1, Number(isBlank(value[i]!))];
  }
  if (character === value[i]) return [1, 1];
  // HTML joins the texts around a tag that it drops.
  const dropped = format === 'html' && matchAt(TAG, text, at);
  return dropped ? [dropped[0].length, 0] : undefined;
}

interface Options {
  /** Whether `&` starts no reference, as in a script, a comment or CDATA. */
  readonly isRaw?: boolean;
  /** Gets each character of the value, with the range of the source that spells it. */
  readonly visit?: (index: number, start: number, end: number) => void;
}

/**
 * Follows a value through its spelling in the source, up to an index or as far as the two agree.
 * Returns the offset that it reaches.
 */
export function followValue(
  document: Document,
  start: number,
  value: string,
  index: number,
  { isRaw = false, visit }: Options = {},
): number {
  let at = start;
  for (let i = 0; i < index && at < document.source.text.length;) {
    const step = stepAt(document, at, value, i, isRaw);
    if (!step) break;
    for (const end = i + step[1]; i < end; i++) visit?.(i, at, at + step[0]);
    at += step[0];
  }
  return at;
}
