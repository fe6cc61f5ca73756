import type { Side } from '../base/markup-error';
import { type ElementItem, sourceOf } from '../normalize/items';
import { documentOf, type Element, IMPLIED, walk, type Warning } from '../tree/nodes';
import type { Finding } from './finding';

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
