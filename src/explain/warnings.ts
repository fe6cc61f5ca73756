// Turns HTML parse warnings into findings.

import { groupBy } from '../base/maps';
import type { Side } from '../base/markup-error';
import { type ElementItem, sourceOf } from '../normalize/items';
import { documentOf, type Element, IMPLIED, walk, type Warning } from '../tree/nodes';
import type { Finding, Subject } from './finding';

const SIDES = ['received', 'expected'] as const;

/** Each warning, at the last element that starts before it. */
function subjectsOf(root: ElementItem, warnings: readonly Warning[]): Subject[] {
  if (warnings.length === 0) return [];
  const document = documentOf(sourceOf(root));
  const elements: Element[] = [];
  walk(
    document,
    (node) => node.type === 'element' && node.offset !== IMPLIED && elements.push(node),
  );
  elements.sort((a, b) => a.offset - b.offset);
  let next = 0;
  return warnings.map(({ message, offset, lost }) => {
    while (next < elements.length && elements[next]!.offset <= offset) next++;
    const warning = { message, lost, place: { node: elements[next - 1] ?? document, offset } };
    return { item: root, index: 0, previous: undefined, warning };
  });
}

/** A finding for each warning. Two with one message, which dropped different markup, are one finding. */
export function warningFindings(
  roots: Record<Side, ElementItem>,
  warnings: Record<Side, readonly Warning[]>,
): Finding[] {
  const kind = 'parse-warning';
  const expected = new Set(subjectsOf(roots.expected, warnings.expected));
  const waiting = groupBy([...expected].reverse(), ({ warning }) => warning!.message);
  const findings = subjectsOf(roots.received, warnings.received).map((received): Finding => {
    const partner = waiting.get(received.warning!.message)?.pop();
    if (partner) expected.delete(partner);
    return { kind, expected: partner, received };
  });
  return [...findings, ...Array.from(expected, (each): Finding => ({ kind, expected: each }))];
}

/** Puts each warning before the first finding that comes after it on its side. */
export function withWarnings(
  findings: readonly Finding[],
  warnings: readonly Finding[],
): Finding[] {
  const merged: Finding[] = [];
  const waiting = SIDES.map((side) =>
    warnings.filter((each) => side === (each.received ? 'received' : 'expected')).reverse(),
  );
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
