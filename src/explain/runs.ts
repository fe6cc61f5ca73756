// Making a word bold cuts its run into three. This cuts the run of the other side in the same places, so that
// the one difference is the formatting of that word, and no text seems to be lost.

import { commonEnds } from '../base/arrays';
import { groupBy } from '../base/maps';
import {
  copyOf,
  type ElementItem,
  isElement,
  type Item,
  sourceOf,
  textItem,
} from '../normalize/items';
import type { NodeRules } from '../tree/node-rules';
import type { Element } from '../tree/nodes';
import type { Finding } from './finding';

const textOf = (item: Item): string =>
  isElement(item) ? item.children.map(textOf).join('') : item.type === 'text' ? item.value : '';

/** The item before and after `at` characters. The properties of a run go into both. */
function cut(item: Item, at: number): [Item, Item] | undefined {
  if (item.type === 'text') {
    const [head, tail] = [item.value.slice(0, at), item.value.slice(at)];
    if (item.reading ?? /^[\uDC00-\uDFFF]/.test(tail)) return undefined;
    return [textItem(sourceOf(item), head, head), textItem(sourceOf(item), tail, tail)];
  }
  if (!isElement(item)) return undefined;
  const [before, after]: [Item[], Item[]] = [[], []];
  let left = at;
  for (const child of item.children) {
    const { length } = textOf(child);
    const halves = left > 0 && left < length ? cut(child, left) : null;
    if (halves === undefined) return undefined;
    const isProperties = isElement(child) && child.localName.endsWith('Pr');
    if (left > 0) before.push(halves?.[0] ?? child);
    if (halves ?? (left <= 0 || isProperties)) after.push(halves?.[1] ?? child);
    left -= length;
  }
  return [copyOf(item, { children: before }), copyOf(item, { children: after, gap: undefined })];
}

/** `places` count characters from the start, and rise. */
function cutAt(
  parent: ElementItem,
  places: readonly number[],
  isRun: (item: Item) => boolean,
): ElementItem {
  const children: Item[] = [];
  let [start, next] = [0, 0];
  for (let child of parent.children) {
    const end = start + textOf(child).length;
    for (; places[next]! < end; next++) {
      const halves = places[next]! > start && isRun(child) && cut(child, places[next]! - start);
      if (!halves) continue;
      children.push(halves[0]);
      [child, start] = [halves[1], places[next]!];
    }
    children.push(child);
    start = end;
  }
  return children.length > parent.children.length ? copyOf(parent, { children }) : parent;
}

/** The two paragraphs, each with its runs cut where a run of the other ends, as far as their texts agree. */
export function withRunsCutAlike(
  paragraphs: readonly [ElementItem, ElementItem],
  rules: NodeRules,
): readonly [ElementItem, ElementItem] {
  const isRun = (item: Item): boolean => isElement(item) && rules.isRun!(sourceOf(item) as Element);
  if (!paragraphs.every(({ children }) => children.some(isRun))) return paragraphs;
  const texts = paragraphs.map(textOf) as [string, string];
  const { head, tail } = commonEnds(...texts, (a, b) => a === b);
  const counts = paragraphs.map(({ children }) => children.filter(isRun).length);
  const cutLike = (own: 0 | 1): ElementItem => {
    const [{ length }, { length: otherLength }] = [texts[own], texts[1 - own]!];
    // A cut right where the texts start or stop to differ makes room for a new run. Without one, words were added to an old run.
    const margin = counts[1 - own]! > counts[own]! ? 0 : 1;
    let end = 0;
    const places = paragraphs[1 - own]!.children.flatMap((child) => {
      end += textOf(child).length;
      if (end === 0 || end === otherLength) return [];
      if (end + margin <= head) return end;
      return otherLength - end + margin <= tail ? length - (otherLength - end) : [];
    });
    return cutAt(paragraphs[own], places, isRun);
  };
  return [cutLike(0), cutLike(1)];
}

/** The text of two runs that differ only in their formatting. */
export function sharedTextOfRuns(
  expected: ElementItem,
  received: ElementItem,
  rules: NodeRules | undefined,
): string | undefined {
  const source = sourceOf(received);
  const text = source.type === 'element' && rules?.isRun?.(source) ? textOf(received) : '';
  return text !== '' && text === textOf(expected) ? text : undefined;
}

/** Without a finding such as a new `<w:bCs/>`, where a new `<w:b/>` stands beside it. */
export function withoutTwins(
  findings: readonly Finding[],
  { twinOf }: NodeRules,
): readonly Finding[] {
  if (!twinOf) return findings;
  const elementOf = ({ expected, received }: Finding): Element | undefined => {
    const node = sourceOf((received ?? expected)!.item);
    return node.type === 'element' ? node : undefined;
  };
  const bySiblings = groupBy(findings, (finding) => elementOf(finding)?.parent);
  return findings.filter((finding) => {
    const element = elementOf(finding);
    const twin = element && twinOf(element);
    const isTwin = (other: Finding): boolean =>
      other.kind === finding.kind && elementOf(other)!.localName === twin;
    return !twin || !bySiblings.get(element.parent)!.some(isTwin);
  });
}
