// Recognises an end tag that has moved, as from `<b>x</b> y` to `<b>x y</b>`.

import type { Side } from '../base/markup-error';
import type { Equality } from '../compare/unordered';
import { copyOf, type ElementItem, isElement, type Item } from '../normalize/items';
import { textPart, wordsIn } from './texts';

/** An element whose end tag stands later on one side, and there takes in what follows it on the other. */
export interface Shift {
  /** The side on which it ends early. */
  readonly side: Side;
  readonly short: ElementItem;
  readonly long: ElementItem;
  /** What stands between the two end tags. */
  readonly between: readonly Item[];
}

/** How many of the elements without a partner are tried. */
const MAX_ELEMENTS_TRIED = 8;

/** A word, or an item that is no text. */
interface WordOrNode {
  readonly item: Item;
  readonly word?: string;
  /** For a word, where it starts in the text. */
  readonly start: number;
}

function* wordsAndNodesOf(items: readonly Item[], from = 0): Generator<WordOrNode, undefined> {
  for (let i = from; i < items.length; i++) {
    const item = items[i]!;
    if (item.type !== 'text') yield { item, start: 0 };
    else for (const { 0: word, index: start } of wordsIn(item.value)) yield { item, word, start };
  }
}

type Same = (short: Item, long: Item) => boolean;

/** The items between the end tags and those left after them, if the long element took in just those. */
function itemsBetweenEndTags(
  shorts: readonly Item[],
  i: number,
  longs: readonly Item[],
  j: number,
  same: Same,
): [between: Item[], rest: Item[]] | undefined {
  if (i === shorts.length - 1) return undefined;
  const [short, long] = [shorts[i], longs[j]] as [ElementItem, ElementItem];
  const agree = (a: WordOrNode | undefined, b: WordOrNode | undefined): boolean =>
    !a || !b ? a === b : a.word === b.word && (a.word !== undefined || same(a.item, b.item));
  const inLong = wordsAndNodesOf(long.children);
  for (const atom of wordsAndNodesOf(short.children)) {
    if (!agree(atom, inLong.next().value)) return undefined;
  }
  const following = wordsAndNodesOf(shorts, i + 1);
  const taken = [...inLong];
  // If only one element lies between the end tags, report it as a moved element.
  if (taken.length === 0 || (taken.length === 1 && taken[0]!.word === undefined)) return undefined;
  if (!taken.every((atom) => agree(following.next().value, atom))) return undefined;
  const next = following.next().value;
  const nextAfterLong = wordsAndNodesOf(longs, j + 1).next().value;
  if (next?.word !== nextAfterLong?.word || !next !== !nextAfterLong) return undefined;
  if (!same(copyOf(short, { children: [] }), copyOf(long, { children: [] }))) return undefined;

  const end = next ? shorts.indexOf(next.item) : shorts.length;
  const [between, rest] = [shorts.slice(i + 1, end), shorts.slice(end)];
  if (next?.item.type !== 'text' || next.item.value.slice(0, next.start).trim() === '') {
    return [between, rest];
  }
  const { item, start } = next;
  return [[...between, textPart(item, 0, start)], rest.with(0, textPart(item, start))];
}

/** A shift among the elements at these indexes, with the children of its side that remain. */
export function findShift(
  siblings: Record<Side, readonly Item[]>,
  unpaired: Record<Side, readonly number[]>,
  { equal }: Equality,
): { shift: Shift; remaining: Item[] } | undefined {
  for (const [side, other] of [
    ['expected', 'received'],
    ['received', 'expected'],
  ] as const) {
    const [shorts, longs] = [siblings[side], siblings[other]];
    const same: Same = side === 'expected' ? equal : (short, long) => equal(long, short);
    for (const i of unpaired[side].slice(0, MAX_ELEMENTS_TRIED)) {
      for (const j of unpaired[other].slice(0, MAX_ELEMENTS_TRIED)) {
        const [short, long] = [shorts[i]!, longs[j]!];
        if (!isElement(short) || !isElement(long) || short.localName !== long.localName) continue;
        const [between, rest] = itemsBetweenEndTags(shorts, i, longs, j, same) ?? [];
        if (between) {
          return {
            shift: { side, short, long, between },
            remaining: [...shorts.slice(0, i + 1), ...rest!],
          };
        }
      }
    }
  }
  return undefined;
}
