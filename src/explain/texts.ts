// Aligns the words of texts that tags cut in different places on the two sides.

import { commonEnds } from '../base/arrays';
import { commonSubsequence, type IndexPair } from '../base/sequences';
import { type Item, sourceOf, type TextItem, textItem } from '../normalize/items';
import { patternOf } from '../normalize/readings';
import { withoutWhitespace, WORD, wordsEnd, wordsStart } from '../tree/whitespace';
import { type Subject, subjectAt } from './finding';

export function wordsIn(text: string): IterableIterator<RegExpExecArray> {
  return text.matchAll(WORD);
}

/** The words of a text between two indexes. The space at the cut is their gap. */
export function textPart(item: TextItem, start: number, end?: number): TextItem {
  const slice = item.value.slice(start, end);
  const value = slice.slice(wordsStart(slice), wordsEnd(slice));
  const part = textItem(
    sourceOf(item),
    value,
    value,
    item.cdata,
    patternOf(item)?.slice(start, end),
  );
  const before = item.value.slice(0, start);
  const gap = start === 0 ? item.gap : before.slice(wordsEnd(before)) || undefined;
  return Object.assign(part, { pieces: item.pieces, gap });
}

interface Word {
  /** Of its text, among the siblings. */
  readonly index: number;
  readonly start: number;
  readonly text: string;
}

/** The texts of one side, between two siblings that have stayed. */
export interface Texts {
  readonly items: readonly Item[];
  readonly indexes: readonly number[];
}

function lettersBySide({ items, indexes }: Texts): string[] {
  return indexes.map((index) => withoutWhitespace((items[index] as TextItem).value));
}

/** After how many letters of one side the other has a tag, as far as their common ends tell. */
function tagPositionsOfOtherSide(own: Texts, other: Texts): number[] {
  const letters = lettersBySide(other);
  const [all, others] = [lettersBySide(own).join(''), letters.join('')];
  const { head, tail } = commonEnds(all, others, (a, b) => a === b);
  let offset = 0;
  return letters.flatMap(({ length }) => {
    offset += length;
    if (offset <= head) return offset;
    return others.length - offset <= tail ? all.length - (others.length - offset) : [];
  });
}

function wordsOfSide(own: Texts, other: Texts): Word[] {
  const cuts = tagPositionsOfOtherSide(own, other).reverse();
  const words: Word[] = [];
  let offset = 0;
  for (const index of own.indexes) {
    const item = own.items[index] as TextItem;
    for (let { 0: text, index: start } of wordsIn(item.value)) {
      while (cuts.length > 0 && cuts.at(-1)! < offset + text.length) {
        const length = cuts.pop()! - offset;
        if (length <= 0 || patternOf(item)) continue;
        words.push({ index, start, text: text.slice(0, length) });
        [text, start, offset] = [text.slice(length), start + length, offset + length];
      }
      words.push({ index, start, text });
      offset += text.length;
    }
  }
  return words;
}

function subjectOf({ items }: Texts, words: readonly Word[]): Subject | undefined {
  const [first, last] = [words[0], words.at(-1)];
  if (!first || !last) return undefined;
  const whole = subjectAt(items, first.index);
  const item = whole.item as TextItem;
  const end = last.start + last.text.length;
  if (first.start === wordsStart(item.value) && end === wordsEnd(item.value)) return whole;
  return {
    ...whole,
    item: textPart(item, first.start, end),
    part: { of: item, start: first.start },
  };
}

/**
 * Cuts the texts of each side where the other has a tag, and sets the parts opposite each other.
 * So each part is a run that stands in its document, and a tag that came or went is drawn in its place.
 */
export function alignTextParts(
  expected: Texts,
  received: Texts,
): [Subject | undefined, Subject | undefined][] {
  const [left, right] = [wordsOfSide(expected, received), wordsOfSide(received, expected)];
  const opposites: [Subject | undefined, Subject | undefined][] = [];
  let [i, j, fromI, fromJ] = [0, 0, 0, 0];
  const cut = (): void => {
    if (i === fromI && j === fromJ) return;
    opposites.push([
      subjectOf(expected, left.slice(fromI, i)),
      subjectOf(received, right.slice(fromJ, j)),
    ]);
    [fromI, fromJ] = [i, j];
  };
  const stepTo = ([toI, toJ]: IndexPair): void => {
    while (i < toI || j < toJ) {
      const [movesLeft, movesRight] = [i < toI, j < toJ];
      const startsText = (words: Word[], at: number, from: number): boolean =>
        words[at]!.index !== words[from]!.index;
      if (
        (movesLeft && startsText(left, i, fromI)) ||
        (movesRight && startsText(right, j, fromJ))
      ) {
        cut();
      }
      [i, j] = [i + Number(movesLeft), j + Number(movesRight)];
    }
  };
  for (const [a, b] of commonSubsequence(
    left,
    right,
    (x, y) => x.text === y.text,
    ({ text }) => text,
  )) {
    stepTo([a, b]);
    stepTo([a + 1, b + 1]);
  }
  stepTo([left.length, right.length]);
  cut();
  return opposites;
}
