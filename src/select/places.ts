import nthCheck from 'nth-check';
import { getOrCreate, groupBy } from '../base/maps';
import type { Element, Parent } from '../tree/nodes';

/** Where an element stands among its siblings, by the pseudo-class that asks. Counts start at zero. */
interface Place {
  previous: Element | null;
  'nth-child': number;
  'nth-last-child': number;
  'nth-of-type': number;
  'nth-last-of-type': number;
}

const COUNTING = ['nth-child', 'nth-last-child', 'nth-of-type', 'nth-last-of-type'] as const;

function placesIn(parent: Parent): Map<Element, Place> {
  const siblings = parent.children.filter((node) => node.type === 'element');
  const types = groupBy(siblings, ({ localName }) => localName);
  const seen = new Map<string, number>();
  return new Map(
    siblings.map((element, i) => {
      const ofType = seen.get(element.localName) ?? 0;
      seen.set(element.localName, ofType + 1);
      const place = {
        previous: siblings[i - 1] ?? null,
        'nth-child': i,
        'nth-last-child': siblings.length - 1 - i,
        'nth-of-type': ofType,
        'nth-last-of-type': types.get(element.localName)!.length - 1 - ofType,
      };
      return [element, place];
    }),
  );
}

/** Counts the children of each parent once. css-select would count them again for every child. */
export class Places {
  private readonly byParent = new Map<Parent, Map<Element, Place>>();

  of(element: Element): Place {
    return getOrCreate(this.byParent, element.parent, placesIn).get(element)!;
  }
}

/** The name under which we answer this use of a pseudo-class, or else its own. */
export function ownName(name: string, argument: string | null): string {
  const isOurs =
    COUNTING.some((each) => each === name) && argument !== null && !argument.includes('of');
  // An invalid formula throws here, whether or not an element is ever asked.
  if (isOurs) nthCheck(argument);
  return isOurs ? `markup-${name}` : name;
}

type PseudoClass = (element: Element, argument?: string | null) => boolean;

export function countingPseudoClasses(places: Places): Record<string, PseudoClass> {
  const checks = new Map<string, (index: number) => boolean>();
  return Object.fromEntries(
    COUNTING.map((name): [string, PseudoClass] => [
      `markup-${name}`,
      (element, formula) => getOrCreate(checks, formula!, nthCheck)(places.of(element)[name]),
    ]),
  );
}
