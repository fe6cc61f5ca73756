import { differOnlyWithin } from '../base/numbers';
import { commonSubsequence, stretchesBetween } from '../base/sequences';
import type { Pattern } from './pattern';
import { INLINE_PLACEHOLDER, type Placeholder } from './placeholder';
import type { Range } from '../update/edits';
import { WORD } from '../tree/whitespace';

const SMALL_WORD = /[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?|[^\0-@[-`{-\x7F]+|[^ \t\r\n]/g;
const PLACEHOLDER_OR_SMALL_WORD = new RegExp(
  `${INLINE_PLACEHOLDER.source}|${SMALL_WORD.source}`,
  'g',
);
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
  readonly tolerance?: number | undefined;
  /** Puts a word in the spelling by which it is compared. */
  readonly respell?: ((word: string) => string) | undefined;
}

export function splitWords(value: string, { areSmall }: WordRules, pattern?: Pattern): Word[] {
  const placeholders = pattern?.parts.filter((part) => typeof part !== 'string');
  const finder = !areSmall ? WORD : pattern ? PLACEHOLDER_OR_SMALL_WORD : SMALL_WORD;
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
  { tolerance, respell = (word) => word }: WordRules,
): Kept[] {
  const same = ({ word, placeholder }: WordToken, { word: other }: WordToken): boolean => {
    if (word === undefined || other === undefined || placeholder) return false;
    if (word === other || respell(word) === respell(other)) return true;
    return tolerance !== undefined && differOnlyWithin(word, other, tolerance);
  };
  // Signs are matched last, or the colon in a time would take the place of one after it.
  const isSign = ({ word = '' }: WordToken): boolean => /^[!-/:-@[-`{-~]$/.test(word);
  const hasPlaceholders = expected.some(({ placeholder }) => placeholder);
  const common = commonSubsequence(
    expected,
    received,
    (own, other) => !(hasPlaceholders && isSign(own)) && same(own, other),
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
