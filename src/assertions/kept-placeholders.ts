// Finds the placeholders of expected that still match, so that a printed fixture can keep them.

import type { Judge } from '../compare/judge';
import { valuesEqual } from '../compare/values';
import { visitPairs } from '../explain/partners';
import { pairAttributes } from '../explain/tags';
import { type ElementItem, rawOf, sourceOf, type TextItem } from '../normalize/items';
import { patternOf, prefixedNameOf } from '../normalize/readings';
import type { Pattern } from '../placeholders/pattern';
import { escapeBraces } from '../placeholders/placeholder';
import { matchesIn } from '../placeholders/words';
import type { Attribute, Node } from '../tree/nodes';
import { isBlank, wordsEnd, wordsStart } from '../tree/whitespace';
import type { Analysis } from './analysis';

type Kept = Map<Node | Attribute, string>;

/** The text for a fixture, with every `{{…}}` of the pattern that still matches its place. */
function withPlaceholders(
  pattern: Pattern,
  text: string,
  matchesAll = pattern.matches(text),
): string {
  if (matchesAll && pattern.placeholders.every(({ isInline }) => isInline)) {
    return pattern.parts
      .map((part) => (typeof part === 'string' ? escapeBraces(part) : part.label))
      .join('');
  }
  let [written, at] = ['', 0];
  for (const { placeholder, received } of matchesIn(pattern.label, text, pattern)) {
    if (!placeholder?.isInline) continue;
    written += escapeBraces(text.slice(at, received.start)) + placeholder.label;
    at = received.end;
  }
  return written + escapeBraces(text.slice(at));
}

/** Of a text that CDATA or ignored nodes cut into pieces, the first piece takes all the words. */
function keepInText(kept: Kept, pattern: Pattern, item: TextItem): void {
  const isTidied = item.value !== rawOf(item);
  const all = item.pieces ?? [sourceOf(item)];
  const holdsWords = all.map(({ type, value }) => !isTidied || type === 'cdata' || !isBlank(value));
  const pieces = all.slice(holdsWords.indexOf(true), holdsWords.lastIndexOf(true) + 1);
  const [first, last] = [pieces[0]!, pieces.at(-1)!];
  const before =
    isTidied && first.type === 'text' ? first.value.slice(0, wordsStart(first.value)) : '';
  const after = isTidied && last.type === 'text' ? last.value.slice(wordsEnd(last.value)) : '';
  for (const piece of pieces) kept.set(piece, '');
  kept.set(first, before + withPlaceholders(pattern, prefixedNameOf(item)?.written ?? item.value));
  kept.set(last, kept.get(last)! + after);
}

function keepInElement(
  kept: Kept,
  expected: ElementItem,
  received: ElementItem,
  judge: Judge,
): void {
  for (const [own, partner] of pairAttributes(expected, received)) {
    if (!patternOf(own) || !partner) continue;
    const source = sourceOf(partner);
    kept.set(
      source,
      withPlaceholders(patternOf(own)!, source.value, valuesEqual(own, partner, judge)),
    );
  }
  const element = sourceOf(received);
  const [only] = expected.children;
  const pattern =
    expected.children.length === 1 && only?.type === 'text' ? patternOf(only) : undefined;
  if (!pattern || element.type !== 'element') return;
  const standsForContent =
    expected.content === 'any' || (received.children.length === 0 && pattern.matches(''));
  if (standsForContent) kept.set(element, withPlaceholders(pattern, ''));
}

/** The `{{…}}` placeholders of expected that still match, at their places in received. */
export function keptPlaceholders({ expected, received, judge, keys, settings }: Analysis): Kept {
  const kept: Kept = new Map();
  if (!settings.placeholders) return kept;
  visitPairs(expected, received, { judge, keys }, (expectedItem, receivedItem) => {
    if (expectedItem.type === 'element' && receivedItem.type === 'element') {
      keepInElement(kept, expectedItem, receivedItem, judge);
    }
    if (expectedItem.type === 'text' && receivedItem.type === 'text' && patternOf(expectedItem)) {
      keepInText(kept, patternOf(expectedItem)!, receivedItem);
    }
  });
  return kept;
}
