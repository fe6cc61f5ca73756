import type { Side } from '../base/markup-error';
import { type ElementItem, sourceOf } from '../normalize/items';
import { documentOf, type Element, IMPLIED, walk, type Warning } from '../tree/nodes';
import type { Finding } from './finding';

const SIDES = ['received', 'expected'] as const;

/** A finding for each warning, at the last element that starts before it. */
export function warningFindings(
  side: Side,
  root: ElementItem,
  warnings: readonly Warning[],
): Finding[] {
  if (warnings.length === 0) return [];
  const document = documentOf(sourceOf(root));
  const elements: Element[] = [];
  walk(
    document,
    (node) => node.type === 'element' && node.offset !== IMPLIED && elements.push(node),
  );
  elements.sort((a, b) => a.offset - b.offset);
  let next = 0;
  return warnings.map(({ message, offset }) => {
    while (next < elements.length && elements[next]!.offset <= offset) next++;
    const warning = { message, place: { node: elements[next - 1] ?? document, offset } };
    return {
      kind: 'parse-warning',
      [side]: { item: root, index: 0, previous: undefined, warning },
    };
  });
}

/** Puts each warning before the first finding that comes after it on its side. */
export function withWarnings(
  findings: readonly Finding[],
  warnings: readonly Finding[],
): Finding[] {
  const merged: Finding[] = [];
  const waiting = SIDES.map((side) => warnings.filter((each) => each[side]).reverse());
  for (const finding of findings) {
    SIDES.forEach((side, n) => {
      const node = finding[side] && sourceOf(finding[side].item);
      const offset = node && node.type !== 'document' ? node.offset : IMPLIED;
      const own = waiting[n]!;
      while (own.length > 0 && own.at(-1)![side]!.warning!.place.offset! <= offset) {
        merged.push(own.pop()!);
      }
    });
    merged.push(finding);
  }
  return [...merged, ...waiting.flatMap((rest) => rest.reverse())];
}
