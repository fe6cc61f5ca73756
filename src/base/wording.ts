import { inspect, types } from 'node:util';
import { closest, distance } from 'fastest-levenshtein';
import { shorten, visible } from './characters';

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

// Not `toLocaleString`, whose first call loads the locale data.
export function grouped(number: number): string {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function count(number: number, noun: string): string {
  return `${grouped(number)} ${noun}${number === 1 ? '' : 's'}`;
}

/** Any value, short and on one line. */
export function showValue(value: unknown): string {
  if (types.isPromise(value)) return 'a promise';
  const shown = inspect(value, { depth: 1, breakLength: Infinity, maxArrayLength: 5 });
  return visible(shorten(shown, 120));
}

/** A sentence that names the nearest known name, or nothing when none is near. */
export function didYouMean(name: string, known: readonly string[]): string {
  if (known.length === 0) return '';
  const lowered = known.map((candidate) => candidate.toLowerCase());
  const nearest = closest(name.toLowerCase(), lowered);
  const isNear = distance(name.toLowerCase(), nearest) <= Math.max(2, name.length / 2);
  return isNear ? ` Did you mean "${known[lowered.indexOf(nearest)]!}"?` : '';
}
