// Compares ordered children that are not one for one, under `allowExtra` or a placeholder for no text.

import { gapsAgree, type Item, rawOf, sourceOf, type TextItem, textItem } from '../normalize/items';
import { patternOf } from '../normalize/readings';
import { isWhitespace } from '../tree/whitespace';
import type { Equality } from './unordered';

/** Two texts as one, as if the items between them were not there. */
function joinTexts(first: TextItem, between: readonly Item[], second: TextItem): TextItem {
  const lostSpace = (item: TextItem, at: 0 | -1): boolean =>
    isWhitespace(rawOf(item).at(at)!.charCodeAt(0)) && item.value.at(at) !== rawOf(item).at(at);
  const isSpaced =
    lostSpace(first, -1) || lostSpace(second, 0) || [...between, second].some(({ gap }) => gap);
  const value = first.value + (isSpaced ? ' ' : '') + second.value;
  const joined = textItem(sourceOf(first), value, rawOf(first) + rawOf(second), first.cdata);
  joined.gap = first.gap;
  return joined;
}

export function mayBeAbsent(item: Item, { rules }: Equality): boolean {
  return item.type === 'text' && !rules.patternsAreText && patternOf(item)?.matches('') === true;
}

/**
 * Whether received holds the expected items in order, where they are not one for one: it may have
 * extra elements, around which its texts join, and a placeholder may match no text at all.
 */
export function holdsInOrder(
  expected: readonly Item[],
  received: readonly Item[],
  equality: Equality,
): boolean {
  const { rules, equal } = equality;
  const isExtra = (j: number): boolean => rules.extraElements && received[j]?.type === 'element';
  const afterExtras = (start: number): number => {
    let j = start;
    while (isExtra(j)) j++;
    return j;
  };

  /** Adds the places in received that are reached by matching `item` from `start`. */
  const advance = (item: Item, start: number, reached: Set<number>): void => {
    const fits = (candidate: Item, j: number): boolean =>
      equal(item, candidate) && (j > start || gapsAgree(item.gap, candidate.gap));
    if (mayBeAbsent(item, equality)) reached.add(start);
    if (item.type === 'element') {
      // Take the first equal element: skipping extras from here reaches everything that a later one would.
      for (let j = start; received[j]?.type === 'element'; j++) {
        if (fits(received[j]!, j)) return void reached.add(j + 1);
        if (!isExtra(j)) return;
      }
      return;
    }
    const first = afterExtras(start);
    let candidate = received[first];
    for (let end = first + 1; candidate;) {
      if (fits(candidate, first)) reached.add(end);
      const next = afterExtras(end);
      const following = received[next];
      if (item.type !== 'text' || candidate.type !== 'text' || following?.type !== 'text') return;
      const mayGrow = patternOf(item) ?? candidate.value.length < 2 * rawOf(item).length;
      candidate = mayGrow ? joinTexts(candidate, received.slice(end, next), following) : undefined;
      end = next + 1;
    }
  };

  let places = new Set([0]);
  for (const item of expected) {
    const reached = new Set<number>();
    for (const start of places) advance(item, start, reached);
    if (reached.size === 0) return false;
    places = reached;
  }
  return [...places].some((place) => afterExtras(place) === received.length);
}
