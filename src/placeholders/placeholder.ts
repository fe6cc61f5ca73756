// The kinds of placeholder: `{{number}}` and the other names, patterns, matchers and predicates.

import { quote } from '../base/characters';
import { MarkupError } from '../base/markup-error';
import { isNumber } from '../base/numbers';
import { type Edges, edgesOf, isRegExp, matchesWhole } from '../base/regexp';
import {
  type AsymmetricMatcher,
  describeMatcher,
  didYouMean,
  isAsymmetricMatcher,
  showValue,
} from '../base/wording';
import type { NamedPlaceholders } from './types';

export interface Placeholder {
  /** As the user wrote it, as far as that can be known. */
  readonly label: string;
  readonly matches: (text: string) => boolean;
  /** Whether the label is `{{…}}`, which a printed fixture can keep. */
  readonly isInline?: boolean;
  readonly isAny?: boolean;
  /** Finds a character that no match holds, so that no longer text need be tried. */
  readonly forbidden?: RegExp;
  readonly edges?: Edges | undefined;
  readonly maxLength?: number;
  /** The same for placeholders that are sure to match the same texts. */
  readonly identity: unknown;
}

export const INLINE_PLACEHOLDER = /\{\{\s*(?:\/((?:\\.|[^\\\n])+?)\/([a-z]*)|([^{}]*?))\s*\}\}/g;

const DATE = /\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])/.source;
const TIME = /(?:[01]\d|2[0-3]):[0-5]\d(?::(?:[0-5]\d|60)(?:[.,]\d+)?)?/.source;
const ZONE = /Z|[-+](?:[01]\d|2[0-3])(?::?[0-5]\d)?/.source;

export const NO_NUMERAL = /[^-+.\de]/i;

/** A test for a pattern that starts with a date, which must be in the calendar. */
function onRealDay(pattern: string): Placeholder['matches'] {
  const fits = matchesWhole(new RegExp(pattern));
  return (text) => {
    if (!fits(text)) return false;
    const [year, month, day] = text.slice(0, 10).split('-').map(Number) as [number, number, number];
    const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
    return day <= (month === 2 ? 28 + Number(isLeap) : [4, 6, 9, 11].includes(month) ? 30 : 31);
  };
}

const NAMED = new Map<string, Pick<Placeholder, 'matches' | 'forbidden' | 'isAny'>>([
  ['any', { matches: () => true, isAny: true }],
  ['number', { matches: isNumber, forbidden: NO_NUMERAL }],
  [
    'uuid',
    { matches: matchesWhole(/[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/i), forbidden: /[^-\da-f]/i },
  ],
  ['date', { matches: onRealDay(DATE), forbidden: /[^-\d]/ }],
  [
    'datetime',
    { matches: onRealDay(`${DATE}[T ]${TIME}(?:${ZONE})?`), forbidden: /[^-+:., \dTZ]/ },
  ],
]);

function misuse(message: string): MarkupError {
  return new MarkupError('usage', message, { side: 'expected' });
}

export function isBuiltInPlaceholder(name: string): boolean {
  return NAMED.has(name);
}

export function namedPlaceholder(
  label: string,
  name: string,
  configured: NamedPlaceholders,
): Placeholder {
  const named = Object.hasOwn(configured, name)
    ? placeholderFor(configured[name])
    : NAMED.get(name);
  if (named) return { ...named, label, identity: label, isInline: true };
  const known = [...NAMED.keys(), ...Object.keys(configured)];
  throw misuse(
    `Expected holds the unknown placeholder ${quote(label)}.${didYouMean(name, known)}` +
      ` There are ${known.map((each) => `{{${each}}}`).join(', ')} and {{/pattern/flags}}.`,
  );
}

function fromRegExp(label: string, pattern: RegExp): Placeholder {
  return { label, matches: matchesWhole(pattern), edges: edgesOf(pattern), identity: label };
}

export function patternPlaceholder(label: string, source: string, flags: string): Placeholder {
  try {
    return { ...fromRegExp(label, new RegExp(source, flags)), isInline: true };
  } catch (error) {
    throw misuse(
      `Expected holds the bad placeholder ${quote(label)}: ${(error as Error).message}.`,
    );
  }
}

/** Spells text so that it stays text where `{{…}}` is a placeholder. */
export function escapeBraces(text: string): string {
  return text.search(INLINE_PLACEHOLDER) < 0 ? text : text.replaceAll('{{', '{{/\\{\\{/}}');
}

function fromMatcher(matcher: AsymmetricMatcher): Placeholder {
  const name = describeMatcher(matcher);
  // Markup holds only text, so `expect.any(Number)` and `closeTo` get the number that it spells.
  const matches =
    matcher.getExpectedType?.() === 'number'
      ? (text: string) => isNumber(text) && matcher.asymmetricMatch(Number(text))
      : (text: string) => matcher.asymmetricMatch(text);
  return { label: `\${${name}}`, matches, identity: matcher };
}

function fromPredicate(predicate: (text: string) => unknown): Placeholder {
  const label = `\${${predicate.name || String(predicate).replace(/\s+/g, ' ')}}`;
  const matches = (text: string): boolean => {
    const verdict = predicate(text);
    if (typeof verdict === 'boolean') return verdict;
    // A promise is truthy, so an async predicate would pass everything.
    throw misuse(`The predicate ${label} must return true or false, not ${showValue(verdict)}.`);
  };
  return { label, matches, identity: predicate };
}

/** The placeholder that a value in a template's hole stands for, if any. */
export function placeholderFor(value: unknown): Placeholder | undefined {
  if (isRegExp(value)) return fromRegExp(`\${${String(value)}}`, value);
  if (isAsymmetricMatcher(value)) return fromMatcher(value);
  return typeof value === 'function' ? fromPredicate(value as () => unknown) : undefined;
}
