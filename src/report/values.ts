// The value that each side of a finding shows.

import { quote, shorten, sliceWhole } from '../base/characters';
import type { Finding, Subject } from '../explain/finding';
import { type AttributeItem, type ElementItem, type Item, sourceOf } from '../normalize/items';
import { isReference } from '../normalize/readings';
import { asideMarkup, attributeMarkup, endTagMarkup, startTagMarkup } from '../tree/markup';
import { documentOf, isText, type Node, prefixOf, textOf } from '../tree/nodes';
import { type Paths, siblingIndexOf } from '../tree/path';
import { isBlank, wordsOf } from '../tree/whitespace';
import { escapeContent, escapeRaw, escapeValue, shownValue, snippet, startTag } from './snippets';

const WORD_WIDTH = 30;

/** The word at one edge of an item, or the tag of an element that has none there. */
export function edgeWord(item: Item | undefined, edge: 0 | -1): string {
  if (!item) return '';
  if (item.type === 'element') {
    const inner = item.children.at(edge);
    return inner ? edgeWord(inner, edge) : startTagMarkup(shorten(item.name, WORD_WIDTH), []);
  }
  if (item.type !== 'text') return snippet(item, WORD_WIDTH);
  const { value } = item;
  const near =
    edge === 0 ? sliceWhole(value, 0, WORD_WIDTH) : sliceWhole(value, value.length - WORD_WIDTH);
  return wordsOf(near).at(edge) ?? '';
}

const isInXml = (item: Item): boolean => documentOf(sourceOf(item)).source.format === 'xml';

function placeAmongSiblings({ item, index, previous }: Subject, paths: Paths): string {
  const parent = paths.of({ node: (sourceOf(item) as Node).parent });
  const isTelling = previous && !(previous.type === 'text' && isBlank(previous.value));
  return `child ${index + 1} of ${parent}${isTelling ? `, after ${snippet(previous, 40)}` : ''}`;
}

function endTagPlace(element: ElementItem): string {
  const last = element.children.findLast((child) => child.type !== 'text' || !isBlank(child.value));
  const tag = endTagMarkup(element.name);
  if (!last) return `${tag} at once`;
  return `${tag} after ${last.type === 'text' ? quote(edgeWord(last, -1)) : snippet(last, 40)}`;
}

/** Whether `valueOf` gives the user's own text, rather than markup or a description. */
export function isPlainValue({ kind, detail }: Finding, { item, attribute }: Subject): boolean {
  if (attribute || detail?.endsWith('gap') || kind === 'namespace' || kind === 'name') return true;
  return kind !== 'moved' && kind !== 'cdata' && item.type !== 'element' && item.type !== 'doctype';
}

/** Where both sides have the warning, what it dropped tells them apart. */
function warningValue(
  { expected, received }: Finding,
  { message, lost }: NonNullable<Subject['warning']>,
): string {
  if (!expected || !received || !lost) return message;
  const attributes = lost.attributes.map(({ name, value }) =>
    attributeMarkup(name, escapeValue(value)),
  );
  return `${message}: ${[...attributes, textOf(lost)].join(' ').trim() || 'no attributes'}`;
}

/** What one side of a finding has. */
export function valueOf(finding: Finding, subject: Subject, paths: Paths, width: number): string {
  const { item, attribute } = subject;
  const named: AttributeItem | ElementItem = attribute ?? (item as ElementItem);
  if (subject.warning) return warningValue(finding, subject.warning);
  if (finding.detail === 'gap') {
    const { previous, item: next } = finding.received!;
    // Between two tags of XML, no word stands beside it.
    const isBetweenTags = previous?.type !== 'text' && next.type !== 'text' && isInXml(next);
    if (isBetweenTags) return item.gap ?? '';
    // The words of received on both sides, so that nothing but the gap differs.
    return edgeWord(previous, -1) + (item.gap ?? '') + edgeWord(next, 0);
  }
  if (finding.detail === 'end-gap') {
    const last = (finding.received!.item as ElementItem).children.at(-1);
    return (last?.type === 'text' ? edgeWord(last, -1) : '') + (item as ElementItem).endGap!;
  }
  if (finding.kind === 'namespace') return finding.detail ? prefixOf(named) : named.namespace;
  if (attribute) return shownValue(isReference(attribute) ? sourceOf(attribute) : attribute);
  if (finding.detail === 'end-tag') return endTagPlace(item as ElementItem);
  if (finding.kind === 'moved') return placeAmongSiblings(subject, paths);
  if (item.type === 'text' && finding.kind === 'cdata') return cdataSnippet(sourceOf(item), width);
  if (item.type === 'doctype') return asideMarkup(item.type, item.value);
  if (item.type !== 'element') return shownValue(item);
  if (finding.kind === 'name') return item.name;
  if (finding.kind === 'attribute-order') return item.attributes.map(({ name }) => name).join(', ');
  return finding.detail === 'wrapper' ? startTag(item, width) : snippet(item, width);
}

/** A text with its CDATA sections marked as they were written. */
export function cdataSnippet(source: Node, width: number): string {
  const siblings = source.parent.children;
  let markup = '';
  for (let i = siblingIndexOf(source); i < siblings.length; i++) {
    const node = siblings[i]!;
    if (!isText(node) || markup.length > width) break;
    const shown = shorten(node.value, width);
    markup += node.type === 'cdata' ? `<![CDATA[${escapeRaw(shown)}]]>` : escapeContent(shown);
  }
  return markup;
}
