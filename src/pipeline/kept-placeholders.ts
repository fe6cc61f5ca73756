import { visitPairs } from '../explain/align';
import type { Judge } from '../compare/judge';
import { pairAttributes } from '../explain/tags';
import { type ElementItem, rawOf, sourceOf, type TextItem } from '../normalize/items';
import type { Pattern } from '../placeholders/pattern';
import type { Attribute, Node } from '../tree/nodes';
import { isBlank, wordsEnd, wordsStart } from '../tree/whitespace';
import type { Analysis } from './analysis';

type Kept = Map<Node | Attribute, string>;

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
  kept.set(first, before + pattern.keepIn(item.value));
  kept.set(last, kept.get(last)! + after);
}

function keepInElement(kept: Kept, ours: ElementItem, theirs: ElementItem, judge: Judge): void {
  for (const [own, partner] of pairAttributes(ours, theirs)) {
    if (!own.pattern || !partner) continue;
    const source = sourceOf(partner);
    kept.set(source, own.pattern.keepIn(source.value, judge.sameAttributeValues(own, partner)));
  }
  const element = sourceOf(theirs);
  const [only] = ours.children;
  const pattern = ours.children.length === 1 && only?.type === 'text' ? only.pattern : undefined;
  if (!pattern || element.type !== 'element') return;
  const standsForContent =
    ours.content === 'any' || (theirs.children.length === 0 && pattern.matches(''));
  if (standsForContent) kept.set(element, pattern.keepIn(''));
}

/** The `{{…}}` placeholders of expected that still match, at their places in received. */
export function keptPlaceholders({ expected, received, judge, settings }: Analysis): Kept {
  const kept: Kept = new Map();
  if (!settings.placeholders) return kept;
  visitPairs(expected, received, judge, (ours, theirs) => {
    if (ours.type === 'element' && theirs.type === 'element') {
      keepInElement(kept, ours, theirs, judge);
    }
    if (ours.type === 'text' && theirs.type === 'text' && ours.pattern) {
      keepInText(kept, ours.pattern, theirs);
    }
  });
  return kept;
}
