// Helpers for the sentences of messages.

import { closest, distance } from 'fastest-levenshtein';
import { shorten, visible } from './characters';
import { tagOf } from './tag';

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

const SHOWN_ITEMS = 5;

export interface AsymmetricMatcher {
  asymmetricMatch(other: unknown): boolean;
  getExpectedType?(): string;
  toAsymmetricMatcher?(): string;
  toString(): string;
  sample?: unknown;
}

export function isAsymmetricMatcher(value: unknown): value is AsymmetricMatcher {
  return typeof (value as Partial<AsymmetricMatcher> | null)?.asymmetricMatch === 'function';
}

export function describeMatcher(matcher: AsymmetricMatcher): string {
  const name =
    matcher.toString === Object.prototype.toString ? 'AsymmetricMatcher' : String(matcher);
  return (
    matcher.toAsymmetricMatcher?.() ??
    ('sample' in matcher ? `${name} ${showValue(matcher.sample)}` : name)
  );
}

/** As Node's `inspect` would, which a browser lacks and a test may mock. */
function inspect(value: unknown, depth: number): string {
  if (typeof value === 'string') {
    return value.includes("'") ? JSON.stringify(value) : `'${value.replaceAll('\\', '\\\\')}'`;
  }
  if (typeof value === 'function') {
    return `[Function${value.name ? `: ${value.name}` : ' (anonymous)'}]`;
  }
  if (isAsymmetricMatcher(value)) return describeMatcher(value);
  const tag = tagOf(value);
  if (typeof value !== 'object' || /^(?:Null|RegExp|Error)$/.test(tag)) return String(value);
  if (depth === 0 || (tag !== 'Object' && tag !== 'Array')) return `[${tag}]`;
  const keys = Object.keys(value!);
  const items = keys.slice(0, SHOWN_ITEMS).map((key) => {
    const item = inspect((value as Record<string, unknown>)[key], depth - 1);
    return tag === 'Array' ? item : `${/^[\w$]+$/.test(key) ? key : inspect(key, 0)}: ${item}`;
  });
  const content = [...items, ...(keys.length > SHOWN_ITEMS ? ['…'] : [])].join(', ');
  const padded = content && ` ${content} `;
  return tag === 'Array' ? `[${padded}]` : `{${padded}}`;
}

/** Any value, short and on one line. */
export function showValue(value: unknown): string {
  return tagOf(value) === 'Promise' ? 'a promise' : visible(shorten(inspect(value, 2), 120));
}

/** A sentence that names the nearest known name, or nothing when none is near. */
export function didYouMean(name: string, known: readonly string[]): string {
  if (known.length === 0) return '';
  const lowered = known.map((candidate) => candidate.toLowerCase());
  const nearest = closest(name.toLowerCase(), lowered);
  const isNear = distance(name.toLowerCase(), nearest) <= Math.max(2, name.length / 2);
  return isNear ? ` Did you mean "${known[lowered.indexOf(nearest)]!}"?` : '';
}
