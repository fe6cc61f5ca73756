// Recognises a wrapper: an element whose tags only one side has, while both have its content.

import { lazy } from '../base/lazy';
import { itemNameOf } from '../compare/features';
import type { ElementItem, Item } from '../normalize/items';
import { isBlank, withoutWhitespace } from '../tree/whitespace';
import { likenessFeatures, likenessOf } from './similarity';

/** How many wrappers inside one another are seen through. */
const MAX_LAYERS = 3;

/** On the scale of likeness, which goes from 0 to 1. */
const MUCH_MORE_ALIKE = 0.15;

export interface Siblings {
  readonly all: readonly Item[];
  /** The children that have no partner. */
  readonly unpaired: readonly Item[];
}

type KeyOf = (item: Item) => string | number;

function countBy<K>(items: readonly Item[], keyOf: (item: Item) => K): Map<K, number> {
  const counts = new Map<K, number>();
  for (const item of items) counts.set(keyOf(item), (counts.get(keyOf(item)) ?? 0) + 1);
  return counts;
}

export function lettersOf(items: readonly Item[]): string {
  return items.map((item) => (item.type === 'text' ? withoutWhitespace(item.value) : '')).join('');
}

function contentOf({ children }: ElementItem): Item[] {
  return children.filter(
    (child) => child.type === 'element' || (child.type === 'text' && !isBlank(child.value)),
  );
}

function haveSameOutline(a: ElementItem, b: ElementItem): boolean {
  return (
    a.attributes.length === b.attributes.length &&
    a.children.length === b.children.length &&
    a.children.every((child, i) => itemNameOf(child) === itemNameOf(b.children[i]!))
  );
}

/**
 * Whether `outer` holds only one element, which is much more like `other` than `outer` itself is. So
 * `<a><b k="2">x</b></a>` is a wrapper around `<b k="1">x</b>`, though that has changed too.
 */
export function wrapsChangedElement(outer: Item, other: Item): boolean {
  if (outer.type !== 'element' || other.type !== 'element' || haveSameOutline(outer, other)) {
    return false;
  }
  const features = lazy(() => likenessFeatures(other));
  const likenessTo = (item: Item): number => likenessOf(likenessFeatures(item), features());
  for (let [layer, element] = [0, outer]; layer < MAX_LAYERS; layer++) {
    const [only, ...more] = contentOf(element);
    if (only?.type !== 'element' || more.length > 0) return false;
    const isBetterPartner =
      only.localName === other.localName &&
      (outer.localName !== other.localName ||
        likenessTo(only) > likenessTo(outer) + MUCH_MORE_ALIKE);
    if (isBetterPartner) return true;
    element = only;
  }
  return false;
}

/** The unpaired elements of one side whose content stands bare on the other. */
export function findWrappers(own: Siblings, other: Siblings, keyOf: KeyOf): ElementItem[] {
  const unclaimed = lazy(() => countBy(other.unpaired, keyOf));
  const otherNames = lazy(() => countBy(other.unpaired, itemNameOf));
  const ownNames = lazy(() => countBy(own.unpaired, itemNameOf));
  const letters = lazy(() => {
    const text = lettersOf(other.all);
    return { text, cursor: 0, surplus: text.length - lettersOf(own.all).length };
  });

  /** Takes what the element holds from the other side's stock, as far as it is there. */
  const claim = (element: ElementItem, layers: number, taken: Item[]): boolean => {
    const content = contentOf(element);
    return content.length > 0 && content.every((child) => claimChild(child, layers, taken));
  };
  const claimChild = (child: Item, layers: number, taken: Item[]): boolean => {
    const isThere =
      child.type === 'text'
        ? hasLetters(child)
        : otherNames().has(itemNameOf(child)) && (unclaimed().get(keyOf(child)) ?? 0) > 0;
    if (!isThere) return child.type === 'element' && layers > 1 && claim(child, layers - 1, taken);
    changeUnclaimed(child, -1);
    taken.push(child);
    return true;
  };
  const hasLetters = (text: Item): boolean => {
    if (letters().surplus <= 0) return false;
    const wanted = lettersOf([text]);
    const stockText = letters();
    if (wanted.length > stockText.surplus) return false;
    // Wrappers come in the order of their words, so the search can go on from the last.
    const at = stockText.text.indexOf(wanted, stockText.cursor);
    if (at >= 0) stockText.cursor = at + wanted.length;
    return at >= 0;
  };
  const changeUnclaimed = (item: Item, by: 1 | -1): void => {
    if (item.type === 'text') letters().surplus += by * lettersOf([item]).length;
    else unclaimed().set(keyOf(item), unclaimed().get(keyOf(item))! + by);
  };

  return own.unpaired.filter((item): item is ElementItem => {
    if (item.type !== 'element') return false;
    const taken: Item[] = [];
    if (claim(item, MAX_LAYERS, taken)) {
      // If the other side has an unpaired element of this name too, it is no wrapper: the content has moved
      // into it.
      const name = itemNameOf(item);
      const twins = (otherNames().get(name) ?? 0) - (countBy(taken, itemNameOf).get(name) ?? 0);
      if (twins < ownNames().get(name)!) return true;
    }
    for (const child of taken) changeUnclaimed(child, 1);
    return false;
  });
}
