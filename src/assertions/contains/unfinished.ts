// Refuses markup such as `<script>` without its end, which would let a `.not` pass by mistake.

import { type ElementItem, isElement, sourceOf, walkItems } from '../../normalize/items';
import { patternOf } from '../../normalize/readings';
import { errorAt } from '../../parse/errors';
import { isForeign, VOID_ELEMENTS } from '../../tree/html-elements';
import { type Document, type Element, IMPLIED, textOf } from '../../tree/nodes';
import { Paths } from '../../tree/path';
import { trimAndCollapse } from '../../tree/whitespace';
import type { Trees } from '../analysis';

/** Whether it needs an end tag and has none, or is a start tag with nothing after it. */
function isLeftOpen(element: Element, { source, warnings }: Document): boolean {
  if (warnings.some(({ offset }) => offset === element.offset && offset !== IMPLIED)) return true;
  if (element.offset === IMPLIED || VOID_ELEMENTS.has(element.name) || isForeign(element)) {
    return false;
  }
  const isEmpty =
    trimAndCollapse(textOf(element)) === '' &&
    element.children.every(({ type }) => type !== 'element');
  return isEmpty && !source.text.includes('</', element.offset);
}

function startsAlike(start: ElementItem, whole: ElementItem): boolean {
  const textIn = (item: ElementItem): string => trimAndCollapse(textOf(sourceOf(item)));
  return (
    start.name === whole.name &&
    start.attributes.every((own) =>
      whole.attributes.some(
        (each) =>
          each.name === own.name &&
          (patternOf(own)?.matches(each.value) ?? each.value === own.value),
      ),
    ) &&
    textIn(whole).startsWith(textIn(start))
  );
}

/** HTML reads `<script>` as an empty script, so one that has content would not count as a match. */
export function refuseUnfinished({ documents, expected, received }: Trees): void {
  const { source, warnings } = documents.expected;
  if (source.format !== 'html' || source.isDom) return;
  const refuse = (offset: number, cause: string): never => {
    throw errorAt('usage', source, offset, 'is unfinished', cause);
  };
  const cut = warnings.find(
    ({ effect, offset }) => effect === 'dropped' && offset === source.text.length,
  );
  if (cut) refuse(cut.offset, cut.message);
  for (let last = expected.children.at(-1); last?.type === 'element'; last = last.children.at(-1)) {
    const [start, element] = [last, sourceOf(last) as Element];
    if (!isLeftOpen(element, documents.expected)) continue;
    return walkItems(received, (item) => {
      if (!isElement(item) || !startsAlike(start, item)) return;
      const path = new Paths().of({ node: sourceOf(item) });
      refuse(
        element.offset,
        `only whole elements match, and ${path} in received starts like this one but holds more`,
      );
    });
  }
}
