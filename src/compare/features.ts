import { NONE } from '../base/arrays';
import { splitAtNumbers } from '../base/numbers';
import type { Item, Valued } from '../normalize/items';
import { isWhitespace } from '../tree/whitespace';
import type { Rules } from './rules';
import { neededRuns, offeredRuns } from './word-parts';
import { hash, mix, shapeOf } from './fingerprint';

// A feature is a hash of one small fact about an item, such as "a word in the text of its child
// <city> is Oslo". Unlike a fingerprint, it survives a change elsewhere in the item.

/** Sorted, and free of repeats. */
export type Features = readonly number[];

const ATTRIBUTE = 1;
const TEXT = 2;

/** Enough to tell large items apart, and a bound on the work for each. */
const LIKENESS_FEATURES = 256;

/** Text that holds the words which every matching value must have. */
function certainWords(valued: Valued): string {
  const { pattern } = valued;
  if (!pattern) return shapeOf(valued);
  return (valued.accepts ?? valued.embedded) ? '' : pattern.literalWords;
}

/** Numbers within the tolerance of each other fall in the same cell or in neighbours. */
function cellOf(number: string, tolerance: number): number {
  const cells = Math.max(-1e300, Math.min(1e300, Number(number) / Math.max(2 * tolerance, 1e-9)));
  // Far from zero, where floats grow coarse, the cells widen.
  return Math.floor(Math.asinh(cells / 2 ** 40) * 2 ** 40);
}

/** The features of the words in and below an element, of only its own words, or of runs in words. */
export type FeatureKind = 'words' | 'own' | 'runs';

interface FeatureOptions {
  readonly limit: number;
  readonly grain?: FeatureKind;
  /** Whether an empty element is a feature. A placeholder may stand for one, so it is not certain. */
  readonly seesEmpty?: boolean;
  /** Whether a place is only a depth, whatever the elements on the way are called. */
  readonly ignoresNames?: boolean;
  /** What a generated id is called in received, if that is known. */
  readonly idName?: ((id: string) => string | undefined) | undefined;
  readonly tolerance?: number | undefined;
  /** How many cells on either side of a number's own it claims too. */
  readonly reach?: number;
  /** Gets the places of elements that hold several texts. */
  readonly noteSplits?: Set<number> | undefined;
  readonly skipTextAt?: ReadonlySet<number>;
}

class Collector {
  readonly features: number[] = [];
  private visited = 0;

  constructor(private readonly purpose: FeatureOptions) {}

  /** Collects the features below an item, whose own name is not among them. */
  visit(item: Item, place: number): void {
    const { noteSplits, skipTextAt } = this.purpose;
    if (item.type !== 'element') {
      if (skipTextAt?.has(place)) return;
      return this.addValue(item, mix(place, TEXT));
    }
    if (noteSplits && item.children.filter(({ type }) => type === 'text').length > 1) {
      noteSplits.add(place);
    }
    // A control offers its default state, and never needs it.
    const state = this.purpose.reach && item.defaultState;
    for (const attribute of state ? [...item.attributes, state] : item.attributes) {
      this.addValue(attribute, hash(attribute.localName, mix(place, ATTRIBUTE)));
    }
    for (const child of item.children) {
      // Bare elements have no features, and would cost work without end.
      if (Math.max(this.features.length, this.visited++ / 2) >= this.purpose.limit) return;
      if (child.type === 'element' && this.purpose.grain === 'own') continue;
      const inner =
        child.type === 'element'
          ? hash(this.purpose.ignoresNames ? '' : child.localName, place)
          : place;
      const isEmpty = child.type === 'element' && child.children.length === 0;
      if (isEmpty && this.purpose.seesEmpty) this.features.push(inner);
      this.visit(child, inner);
    }
  }

  result(): Features {
    const { features } = this;
    let count = 0;
    for (const feature of new Int32Array(features).sort()) {
      if (count === 0 || feature !== features[count - 1]) features[count++] = feature;
    }
    return features.slice(0, count);
  }

  private addValue(valued: Valued, place: number): void {
    if (this.purpose.grain === 'runs') return this.addRuns(valued, place);
    const isForLikeness = (valued.code ?? valued.embedded) && this.purpose.seesEmpty;
    this.addWords(isForLikeness ? valued.value : certainWords(valued), place);
    // A placeholder sees code and prefixed names as they are written.
    if (this.purpose.reach && (valued.code ?? valued.embedded ?? valued.refersTo)) {
      this.addWords(valued.refersTo?.written ?? valued.value, place);
    }
    for (const id of valued.ids?.names ?? NONE) {
      const name = this.purpose.idName?.(id);
      if (name !== undefined) this.features.push(hash(name, ~place));
    }
  }

  private addRuns({ value, refersTo, pattern, accepts }: Valued, place: number): void {
    const isOffered = this.purpose.reach !== undefined;
    if (!isOffered && (!pattern || accepts)) return;
    const features = pattern
      ? neededRuns(pattern, place)
      : offeredRuns(refersTo?.written ?? value, place);
    for (const feature of features) this.features.push(feature);
  }

  private addWords(text: string, place: number): void {
    for (let start = 0; start < text.length && this.features.length < this.purpose.limit; start++) {
      let end = start;
      while (end < text.length && !isWhitespace(text.charCodeAt(end))) end++;
      if (end > start) this.addWord(text.slice(start, end), place);
      start = end;
    }
  }

  private addWord(word: string, place: number): void {
    const { tolerance, reach = 0 } = this.purpose;
    if (tolerance === undefined || !/\d/.test(word)) {
      return void this.features.push(hash(word, place));
    }
    const parts = splitAtNumbers(word);
    let skeleton = place;
    for (let i = 0; i < parts.length; i += 2) skeleton = hash(parts[i]!, skeleton);
    if (parts.length === 1) this.features.push(skeleton);
    for (let i = 1; i < parts.length; i += 2) {
      const cell = cellOf(parts[i]!, tolerance);
      for (let near = cell - reach; near <= cell + reach; near++) {
        this.features.push(mix(mix(skeleton, i), near | 0));
      }
    }
  }
}

export function nameOf(item: Item): string {
  return item.type === 'element' ? item.localName : `#${item.type}`;
}

/** The features by which items that are not equal can be told to be alike. */
export function likenessFeatures(item: Item, ignoresNames = false): Features {
  const collector = new Collector({ limit: LIKENESS_FEATURES, seesEmpty: true, ignoresNames });
  collector.visit(item, 0);
  return collector.result();
}

function matchingFeatures(item: Item, purpose: FeatureOptions): Features {
  const collector = new Collector(purpose);
  const name = hash(nameOf(item));
  collector.features.push(name);
  collector.visit(item, name);
  return collector.result();
}

/**
 * The features that a received item offers to a partner. Where extra elements may have split a
 * word, its place is added to `splitPlaces`.
 */
export function offeredFeatures(
  item: Item,
  rules: Rules,
  splitPlaces: Set<number>,
  grain: FeatureKind,
): Features {
  const { tolerance, extraElements } = rules;
  return matchingFeatures(item, {
    grain,
    limit: Infinity,
    tolerance,
    reach: 1,
    idName: (id) => id,
    noteSplits: extraElements ? splitPlaces : undefined,
  });
}

/** The features that an expected item needs. A received item that is equal to it offers them all. */
export function neededFeatures(
  item: Item,
  { tolerance, renamed }: Rules,
  splitPlaces: ReadonlySet<number>,
  grain: FeatureKind,
): Features {
  return matchingFeatures(item, {
    grain,
    limit: Infinity,
    tolerance,
    skipTextAt: splitPlaces,
    idName: (id) => renamed?.get(id),
  });
}

export function sharedCount(a: Features, b: Features): number {
  let shared = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (a[i] === b[j]) shared++;
    if (a[i]! <= b[j]!) i++;
    else j++;
  }
  return shared;
}

/** From 0 for nothing in common to 1 for all. */
export function likenessOf(a: Features, b: Features): number {
  return (2 * sharedCount(a, b)) / (a.length + b.length || 1);
}
