import { splitAtNumbers } from '../base/numbers';
import type { AttributeItem, Item, TextItem } from '../normalize/items';
import { wordsOf } from '../tree/whitespace';
import { hash, mix, shapeOf } from './fingerprint';

// A feature is a hash of one small fact about an item, such as "a word in the text of its child
// <city> is Oslo". Unlike a fingerprint, it survives a change elsewhere in the item.

const ATTRIBUTE = 1;
const TEXT = 2;

/** Enough to tell large items apart, and a bound on the work for each. */
const LIKENESS_FEATURES = 256;

type Emit = (place: number, word: string) => void;

/** The words that every value which matches this one must have. */
function certainWords(valued: AttributeItem | TextItem): readonly string[] {
  const { pattern } = valued;
  if (!pattern) return wordsOf('type' in valued ? valued.value : shapeOf(valued));
  if ('accepts' in valued && valued.accepts) return [];
  return pattern.words.filter((word) => word.isLiteral).map((word) => word.label);
}

function emitWords(place: number, words: readonly string[], emit: Emit): void {
  for (const word of words) emit(place, word);
}

/** Emits the features below an item, whose own name is not among them, while `goesOn`. */
function visit(item: Item, place: number, emit: Emit, goesOn: () => boolean): void {
  if (item.type !== 'element') {
    const words = item.type === 'text' ? certainWords(item) : wordsOf(item.value);
    return emitWords(mix(place, TEXT), words, emit);
  }
  for (const attribute of item.attributes) {
    emitWords(hash(attribute.localName, mix(place, ATTRIBUTE)), certainWords(attribute), emit);
  }
  for (const child of item.children) {
    if (!goesOn()) return;
    const inner = child.type === 'element' ? hash(child.localName, place) : place;
    if (child.type === 'element' && child.children.length === 0) emit(inner, '');
    visit(child, inner, emit, goesOn);
  }
}

export function nameOf(item: Item): string {
  return item.type === 'element' ? item.localName : `#${item.type}`;
}

/** The features by which items that are not equal can be told to be alike. */
export function likenessFeatures(item: Item): Set<number> {
  const features = new Set<number>();
  const hasRoom = (): boolean => features.size < LIKENESS_FEATURES;
  const emit: Emit = (place, word) => {
    if (hasRoom()) features.add(hash(word, place));
  };
  visit(item, 0, emit, hasRoom);
  return features;
}

export function sharedCount(a: ReadonlySet<number>, b: ReadonlySet<number>): number {
  let shared = 0;
  for (const feature of a) if (b.has(feature)) shared++;
  return shared;
}

/** Numbers within the tolerance of each other fall in the same cell or in neighbours. */
function cellOf(number: string, tolerance: number): number {
  const cells = Math.max(-1e300, Math.min(1e300, Number(number) / Math.max(2 * tolerance, 1e-9)));
  // Far from zero, where floats grow coarse, the cells widen.
  return Math.floor(Math.asinh(cells / 2 ** 40) * 2 ** 40);
}

/**
 * The features that an item needs in a partner, or with `reach` 1 those that it offers to one.
 * If two items are equal, the received one offers all that the expected one needs.
 */
export function matchingFeatures(
  item: Item,
  tolerance: number | undefined,
  reach: 0 | 1,
): number[] {
  const name = hash(nameOf(item));
  const features = [name];
  const emit: Emit = (place, word) => {
    if (word === '') return;
    if (tolerance === undefined) return void features.push(hash(word, place));
    const parts = splitAtNumbers(word);
    const skeleton = hash(parts.filter((_, i) => i % 2 === 0).join('#'), place);
    features.push(skeleton);
    for (let i = 1; i < parts.length; i += 2) {
      const cell = cellOf(parts[i]!, tolerance);
      for (let near = cell - reach; near <= cell + reach; near++) {
        features.push(mix(mix(skeleton, i), near | 0));
      }
    }
  };
  visit(item, name, emit, () => true);
  return features;
}
