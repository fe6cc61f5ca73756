// What a writer derives from the place of a slide, and so changes on all later slides when one is added.

import type { NodeRules, Reference } from '../tree/node-rules';
import type { Attribute, Element } from '../tree/nodes';
import { isExtension, isNamed, POWERPOINT } from './namespaces';
import type { Page } from './pages';

/** PowerPoint refuses a file with an id outside this range. */
const isValidId = (id: string): boolean =>
  /^\d+$/.test(id) && Number(id) >= 256 && Number(id) < 2 ** 31;

/** The slide that an attribute names by its id. */
export function slideWithId(
  pages: ReadonlyMap<string, Page>,
  { name, value }: Attribute,
  { localName, namespace }: Element,
): Page | undefined {
  const isSlideId =
    name === 'sldId' ||
    (name === 'id' &&
      localName === 'sldId' &&
      (POWERPOINT.includes(namespace) || isExtension(namespace)));
  if (!isSlideId || !isValidId(value)) return undefined;
  return [...pages.values()].find(({ slideId }) => slideId === value);
}

/** Compares the id of a slide by the slide that it names. `referenceTo` gives the compared value of a slide's part. */
export function slideIdRules(
  pages: ReadonlyMap<string, Page>,
  referenceTo: (part: string) => Reference,
): NodeRules {
  return {
    referenceOf(attribute, element) {
      const page = slideWithId(pages, attribute, element);
      return page && { ...referenceTo(page.part), meaning: `which is ${page.name}` };
    },
  };
}

/**
 * Ignores a name such as `Slide 3` that only repeats the slide's number. In a stored folder it may repeat the
 * number in `slide3.xml` instead.
 */
export function slideNameRules({ number, part }: Page): NodeRules {
  const ownNames = [number, /\d+(?=\.xml$)/.exec(part)?.[0] ?? number].map(
    (each) => `Slide ${each}`,
  );
  return {
    referenceOf: ({ name, value }, element) =>
      name === 'name' && ownNames.includes(value) && isNamed(element, POWERPOINT, 'cSld')
        ? { value: 'Slide (its number)', meaning: 'which is its number' }
        : undefined,
  };
}
