// A word with a placeholder in it, such as `/item/7?v={{number}}`, is found by its literal runs.

import type { Pattern } from '../placeholders/pattern';
import { hash } from './fingerprint';

/** A run of letters or of digits. */
const RUN = /\d+|\p{L}+/gu;

/** How many runs in a row, and how many characters at the edge of one, make a feature. */
const ROW = 3;
const EDGE = 8;

const startOf = (run: string, length: number, place: number): number =>
  hash(run.slice(0, length), place + 1);
const endOf = (run: string, length: number, place: number): number =>
  hash(run.slice(-length), place + 2);

function rowsOf(runs: readonly string[], place: number): number[] {
  return runs.flatMap((_, start) => {
    let feature = place;
    return runs.slice(start, start + ROW).map((run) => (feature = hash(run, feature)));
  });
}

export function offeredRuns(text: string, place: number): number[] {
  const runs = text.match(RUN) ?? [];
  const features = rowsOf(runs, place);
  for (const run of runs) {
    for (let length = Math.min(run.length, EDGE); length > 0; length--) {
      features.push(startOf(run, length, place), endOf(run, length, place));
    }
  }
  return features;
}

/** Every text that matches the pattern offers these. */
export function neededRuns({ parts }: Pattern, place: number): number[] {
  return parts.flatMap((part, i) => {
    if (typeof part !== 'string') return [];
    const runs: string[] = part.match(RUN) ?? [];
    // A run that touches a placeholder may go on in it.
    const first = i > 0 && /^[\d\p{L}]/u.test(part) ? runs.shift() : undefined;
    const isOpen = i < parts.length - 1 && /[\d\p{L}]$/u.test(part);
    if (isOpen && runs.length === 0) return [];
    const last = isOpen ? runs.pop() : undefined;
    return [
      ...rowsOf(runs, place),
      ...(first ? [endOf(first, EDGE, place)] : []),
      ...(last ? [startOf(last, EDGE, place)] : []),
    ];
  });
}
