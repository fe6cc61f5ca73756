// Text that is partly inside CDATA sections and partly outside.

import type { Text } from '../tree/nodes';
import { isBlank, wordsEnd, wordsStart } from '../tree/whitespace';

/** A stretch of text that is all inside CDATA, or all outside. */
export interface Piece {
  text: string;
  readonly isCdata: boolean;
}

export function piecesOf(texts: readonly Pick<Text, 'type' | 'value'>[]): Piece[] {
  const pieces: Piece[] = [];
  for (const { type, value } of texts) {
    if (value === '') continue;
    const last = pieces.at(-1);
    const isCdata = type === 'cdata';
    if (last?.isCdata === isCdata) last.text += value;
    else pieces.push({ text: value, isCdata });
  }
  return pieces;
}

export function joinPieces(pieces: readonly Piece[]): string {
  return pieces.map(({ text }) => text).join('');
}

/** Trims and collapses only what lies outside CDATA, and returns what was trimmed too. */
export function tidyPieces(
  pieces: readonly Piece[],
  collapse: (text: string) => string,
): {
  before: string;
  tidy: Piece[];
  after: string;
} {
  let before = '';
  let after = '';
  const tidy = pieces.map(({ text, isCdata }, i) => {
    if (isCdata) return { text, isCdata };
    const start = i === 0 ? wordsStart(text) : 0;
    const end = i === pieces.length - 1 ? Math.max(start, wordsEnd(text)) : text.length;
    before ||= text.slice(0, start);
    after = text.slice(end);
    return { text: collapse(text.slice(start, end)), isCdata };
  });
  return { before, tidy: tidy.filter(({ text }) => text !== ''), after };
}

/** Says which pieces are CDATA. One that fills the whole text needs no measures. */
export function cdataForm(pieces: readonly Piece[]): string | undefined {
  if (!pieces.some(({ isCdata }) => isCdata)) return undefined;
  if (pieces.every(({ text, isCdata }) => isCdata || isBlank(text))) return 'all';
  return pieces.map(({ text, isCdata }) => `${isCdata ? 'cdata' : 'text'} ${text.length}`).join();
}
