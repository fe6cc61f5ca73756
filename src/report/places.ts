import type { Finding, Subject } from '../explain/finding';
import { wordsIn } from '../explain/texts';
import { sourceOf, type TextItem } from '../normalize/items';
import { documentOf, isText, type Node, type Parent } from '../tree/nodes';
import { Ranges } from '../tree/ranges';
import { type Place, siblingIndexOf } from '../tree/path';
import { isWhitespace, withoutWhitespace, wordsEnd, wordsStart } from '../tree/whitespace';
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
  const { pattern } = expected;
  if (pattern) {
    const words = [...wordsIn(received.value)];
    const at = pattern.words.findIndex((word, n) => !word.matches(words[n]?.[0] ?? ''));
    return [...wordsIn(own.value)][at]?.index ?? 0;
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

/** From an index in a text as it is compared to one in a node. The two have the same letters. */
function placeInText(item: TextItem, index: number): Place {
  const source = sourceOf(item);
  if (index === 0 || source.value === item.value) return { node: source, index };
  let letters = withoutWhitespace(item.value.slice(0, index)).length;
  const isAtSpace = isWhitespace(item.value.charCodeAt(index));
  for (const node of item.pieces ?? [source]) {
    for (let i = 0; i < node.value.length; i++) {
      if (isWhitespace(node.value.charCodeAt(i)) && !(letters === 0 && isAtSpace)) continue;
      if (letters-- === 0) return { node, index: i };
    }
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
