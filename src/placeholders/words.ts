// Aligns the words of expected, and its placeholders, with those of received.
// Reports, printed fixtures and updates all learn from this what has stayed.

import { commonEnds } from '../base/arrays';
import { commonSubsequence, stretchesBetween } from '../base/sequences';
import { sameText, type TextRule } from '../base/text-rule';
import type { Range } from '../tree/ranges';
import { isBlank, WORD } from '../tree/whitespace';
import type { Pattern } from './pattern';
import type { Placeholder } from './placeholder';

const SMALL_WORD = /[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?|[^\0-@[-`{-\x7F]+|[^ \t\r\n]/g;

/** How many words at most a placeholder is tried on, beyond those opposite it. */
const REACH = 12;

/** Something in a sequence of words. What has no `word`, such as an element, matches no other. */
export interface WordToken {
  readonly word?: string | undefined;
  /** The whitespace before it. */
  readonly space: string;
  readonly placeholder?: Placeholder | undefined;
}

export interface Word extends WordToken, Range {
  readonly word: string;
}

/** How a value is cut into words, and which of them are the same. */
export interface WordRules {
  /** Whether numbers and signs are words of their own, so that a part of a word can stay. */
  readonly areSmall: boolean;
  readonly textRule: TextRule;
}

/** Finds the labels of the placeholders as words of their own, and small words between them. */
function finderFor(placeholders: readonly Placeholder[]): RegExp {
  const labels = [...new Set(placeholders.map(({ label }) => label))].sort(
    (a, b) => b.length - a.length,
  );
  const sources = labels.map((label) => label.replace(/[^\w]/g, '\\$&'));
  return new RegExp([...sources, SMALL_WORD.source].join('|'), 'g');
}

export function splitWords(value: string, { areSmall }: WordRules, pattern?: Pattern): Word[] {
  const placeholders = pattern?.placeholders;
  const finder = !areSmall ? WORD : placeholders ? finderFor(placeholders) : SMALL_WORD;
  let end = 0;
  return Array.from(value.matchAll(finder), ({ 0: word, index: start }) => {
    const space = value.slice(end, start);
    end = start + word.length;
    const placeholder = placeholders?.find(({ label }) => label === word);
    return { word, space, start, end, placeholder };
  });
}

/** A word of expected that stays, with the words of received that it stands for. */
export interface Kept {
  readonly i: number;
  readonly j: number;
  readonly endJ: number;
}

/** The words that a placeholder matches, as close as can be to the `likely` ones. */
function runFor(
  { matches }: Placeholder,
  received: readonly WordToken[],
  open: Range,
  likely: Range,
): Range | undefined {
  const fits = (start: number, end: number): boolean => {
    const run = received.slice(start, end);
    const text = run.map(({ word = '', space }, n) => (n > 0 ? space : '') + word).join('');
    return run.every(({ word }) => word !== undefined) && matches(text);
  };
  if (likely.start < likely.end && fits(likely.start, likely.end)) return likely;
  for (let start = open.start; start < Math.min(open.end, open.start + REACH); start++) {
    for (let end = Math.min(open.end, start + REACH); end > start; end--) {
      if (fits(start, end)) return { start, end };
    }
  }
  return undefined;
}

/** The words of expected that can stay, in order. */
export function keptWords(
  expected: readonly WordToken[],
  received: readonly WordToken[],
  { textRule }: WordRules,
): Kept[] {
  const same = ({ word, placeholder }: WordToken, { word: other }: WordToken): boolean => {
    if (word === undefined || other === undefined || placeholder) return false;
    return sameText(word, other, textRule);
  };
  // Signs are matched last, or the colon in a time would take the place of one after it.
  const isSign = ({ word = '' }: WordToken): boolean => /^[!-/:-@[-`{-~]$/.test(word);
  const hasPlaceholders = expected.some(({ placeholder }) => placeholder);
  const common = commonSubsequence(
    expected,
    received,
    (own, other) => !(hasPlaceholders && isSign(own)) && same(own, other),
    ({ word }) => word,
  );
  const kept: Kept[] = [];
  for (const { i, j, nextI, nextJ } of stretchesBetween(common, expected, received)) {
    let [fromI, fromJ] = [i, j];
    const keepUpTo = (toI: number, toJ: number, endJ: number): void => {
      const [own, other] = [expected.slice(fromI, toI), received.slice(fromJ, toJ)];
      for (const [a, b] of hasPlaceholders ? commonSubsequence(own, other, same) : []) {
        kept.push({ i: fromI + a, j: fromJ + b, endJ: fromJ + b + 1 });
      }
      if (toI < expected.length) kept.push({ i: toI, j: toJ, endJ });
      [fromI, fromJ] = [toI + 1, endJ];
    };
    for (let at = i; at < nextI; at++) {
      const { placeholder } = expected[at]!;
      const likely = { start: fromJ + at - fromI, end: nextJ - (nextI - at - 1) };
      const run =
        placeholder && runFor(placeholder, received, { start: fromJ, end: nextJ }, likely);
      if (run) keepUpTo(at, run.start, run.end);
    }
    keepUpTo(nextI, nextJ, nextJ + 1);
  }
  return kept;
}

/** A word or a placeholder of expected that still matches, with its range on each side. */
export interface Match {
  readonly placeholder: Placeholder | undefined;
  readonly expected: Range;
  readonly received: Range;
}

/** `expected` is the text of the pattern, with the labels of its placeholders in it. */
export function matchesIn(expected: string, received: string, pattern: Pattern): Match[] {
  const rules = { areSmall: true, textRule: pattern.rule };
  const [own, others] = [splitWords(expected, rules, pattern), splitWords(received, rules)];
  return keptWords(own, others, rules).map(({ i, j, endJ }) => ({
    placeholder: own[i]!.placeholder,
    expected: own[i]!,
    received: { start: others[j]!.start, end: others[endJ - 1]!.end },
  }));
}

/** The stretches between those matches in which the two texts differ, without the whitespace that they share. */
export function mismatchesIn(
  expected: string,
  received: string,
  pattern: Pattern,
): [Range, Range][] {
  const ends = [expected, received].map(({ length }) => ({ start: length, end: length }));
  const matches = [
    ...matchesIn(expected, received, pattern),
    { expected: ends[0]!, received: ends[1]! },
  ];
  return matches.flatMap((next, n): [Range, Range][] => {
    const [from, to] = [matches[n - 1]?.expected.end ?? 0, matches[n - 1]?.received.end ?? 0];
    const [lost, gained] = [
      expected.slice(from, next.expected.start),
      received.slice(to, next.received.start),
    ];
    if (lost === gained) return [];
    const { head, tail } = commonEnds(lost, gained, (a, b) => a === b && isBlank(a));
    return [
      [
        { start: from + head, end: next.expected.start - tail },
        { start: to + head, end: next.received.start - tail },
      ],
    ];
  });
}
