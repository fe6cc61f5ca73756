// What a writer derives from the place of a slide, and so changes on all later slides when one is added.

import type { NodeRules, Reference } from '../tree/node-rules';
import { isExtension, isNamed, POWERPOINT } from './namespaces';
import type { Page } from './pages';

/** PowerPoint refuses a file with an id outside this range. */
const isValidId = (id: string): boolean =>
  /^\d+$/.test(id) && Number(id) >= 256 && Number(id) < 2 ** 31;

/** `referenceTo` gives what a slide's part compares by. */
export function slideRules(
  pages: ReadonlyMap<string, Page>,
  part: string,
  referenceTo: (part: string) => Reference,
): NodeRules {
  const byId = new Map([...pages.values()].reverse().map((page) => [page.slideId, page]));
  const ownName = `Slide ${pages.get(part)?.number ?? 0}`;
  return {
    referenceOf({ name, value }, element) {
      if (name === 'name' && value === ownName && isNamed(element, POWERPOINT, 'cSld')) {
        return { value: 'Slide (its number)', meaning: 'which is its number' };
      }
      const isSlideId =
        name === 'sldId' ||
        (name === 'id' &&
          element.localName === 'sldId' &&
          (POWERPOINT.includes(element.namespace) || isExtension(element.namespace)));
      const page = isSlideId && isValidId(value) ? byId.get(value) : undefined;
      return page && { ...referenceTo(page.part), meaning: `which is ${page.name}` };
    },
  };
}
