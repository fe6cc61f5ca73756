// The exact place of a finding, down to the word that changed.

import { bisect } from '../base/arrays';
import { getOrCreate } from '../base/maps';
import type { Finding, Subject } from '../explain/finding';
import { sourceOf, type TextItem } from '../normalize/items';
import { patternOf } from '../normalize/readings';
import { mismatchesIn } from '../placeholders/words';
import { documentOf, isText, type Node, type Parent } from '../tree/nodes';
import { type Place, siblingIndexOf } from '../tree/path';
import { Ranges } from '../tree/ranges';
import { isWhitespace, wordsEnd, wordsStart } from '../tree/whitespace';
import { listChange } from './attribute-values';
import { sharedEnds } from './contrast';

/** A change is placed at the start of its word, unless that is further off than this. */
const WORD_REACH = 40;

/** The text that holds the gap before an item, where a sibling does. */
function gapPlace({ item, previous }: Subject): Place {
  const node = sourceOf(item) as Node;
  if (item.gap === '' || (isText(node) && wordsStart(node.value) > 0)) return { node };
  const siblings = node.parent.children;
  const before =
    previous?.type === 'text' ? sourceOf(previous) : siblings[siblingIndexOf(node) - 1];
  if (!before || !isText(before) || wordsEnd(before.value) === before.value.length) return { node };
  return { node: before, index: wordsEnd(before.value) };
}

/** The whitespace before an end tag, or that tag where there is none. */
function endGapPlace(node: Parent): Place {
  const document = documentOf(node);
  if (node.type === 'document' || document.source.isDom) return { node };
  const { start } = new Ranges(document).endTag(node);
  return { node, offset: wordsEnd(document.source.text.slice(0, start)) };
}

/** The index in a side's text of the word at which the two first differ. */
function firstChange(expected: TextItem, received: TextItem, own: TextItem): number {
  const pattern = patternOf(expected);
  if (pattern) {
    const [first] = mismatchesIn(expected.value, received.value, pattern);
    return first?.[own === expected ? 0 : 1].start ?? 0;
  }
  const { head } = sharedEnds([expected.value, received.value]);
  if (
    [expected, received].some(({ value }) => isWhitespace(value.charCodeAt(head))) &&
    head < Math.min(expected.value.length, received.value.length)
  ) {
    return head;
  }
  const word = /[^ \t\r\n]*$/.exec(own.value.slice(Math.max(0, head - WORD_REACH), head))![0];
  return word.length < WORD_REACH ? head - word.length : head;
}

const letterIndexes = new WeakMap<object, number[]>();

/** The indexes of the characters that are not whitespace. One text may hold thousands of differences. */
function lettersIn(holder: object, text: string): number[] {
  return getOrCreate(letterIndexes, holder, () => {
    const indexes: number[] = [];
    for (let i = 0; i < text.length; i++) if (!isWhitespace(text.charCodeAt(i))) indexes.push(i);
    return indexes;
  });
}

/** From an index in a text as it is compared to one in a node. The two have the same letters. */
function placeInText(item: TextItem, index: number): Place {
  const source = sourceOf(item);
  if (index === 0 || source.value === item.value) return { node: source, index };
  const before = bisect(lettersIn(item, item.value), (at) => at >= index);
  const isAtSpace = isWhitespace(item.value.charCodeAt(index));
  let letters = before;
  for (const node of item.pieces ?? [source]) {
    const places = lettersIn(node, node.value);
    const next = isAtSpace
      ? letters > 0
        ? (places[letters - 1] ?? Infinity) + 1
        : 0
      : (places[letters] ?? Infinity);
    if (next < node.value.length) return { node, index: next };
    letters -= places.length;
  }
  const last = item.pieces?.at(-1) ?? source;
  return { node: last, index: wordsEnd(last.value) };
}

/** Where one side of a finding has its change. */
export function placeOf(finding: Finding, subject: Subject): Place {
  const { kind, detail, expected, received } = finding;
  const { item, attribute, part } = subject;
  if (subject.warning) return subject.warning.place;
  if (detail === 'gap') return gapPlace(subject);
  if (detail === 'end-gap') return endGapPlace(sourceOf(item) as Parent);
  if (attribute) {
    const values = [expected, received].map(
      (side) => side?.attribute && sourceOf(side.attribute).value,
    );
    const span = listChange(finding)?.spans[subject === expected ? 0 : 1][0];
    const index =
      span?.[0] ?? (kind === 'attribute-value' ? sharedEnds(values as [string, string]).head : 0);
    return { node: sourceOf(item), attribute: sourceOf(attribute), index };
  }
  if (item.type !== 'text') return { node: sourceOf(item) };
  const isChanged = expected && received && (kind === 'text' || kind === 'whitespace');
  const index = isChanged
    ? firstChange(expected.item as TextItem, received.item as TextItem, item)
    : 0;
  return placeInText((part?.of ?? item) as TextItem, (part?.start ?? 0) + index);
}
