// A feature is a hash of one small fact about an item, such as "a word in the text of its child
// <city> is Oslo". Unlike a fingerprint, it survives a change elsewhere in the item.

import { NONE } from '../base/arrays';
import { splitAtNumbers } from '../base/numbers';
import type { Item, Valued } from '../normalize/items';
import { idsOf, isParsed, patternOf, writtenText } from '../normalize/readings';
import { isWhitespace } from '../tree/whitespace';
import { hash, mix, shapeOf } from './fingerprint';
import { neededRuns, offeredRuns } from './word-parts';

/** Sorted, and free of repeats. */
export type Features = readonly number[];

const ATTRIBUTE = 1;
const TEXT = 2;

/** Text that holds the words which every matching value must have. */
function requiredWords(valued: Valued): string {
  const { reading } = valued;
  switch (reading?.kind) {
    case 'pattern':
      return (reading.accepts ?? reading.embedded) ? '' : reading.pattern.literalWords;
    case 'name':
      return reading.unbound === undefined ? shapeOf(valued) : '';
    case 'subset':
      return '';
    case 'ids':
    case 'code':
    case 'path':
    case 'document':
    case 'target':
    case 'exact':
    case undefined:
      return shapeOf(valued);
  }
}

/**
 * Puts a number in a bucket, so that two within the tolerance are in the same bucket or in neighbouring
 * ones.
 */
function cellOf(number: string, tolerance: number): number {
  const cells = Math.max(-1e300, Math.min(1e300, Number(number) / Math.max(2 * tolerance, 1e-9)));
  // Far from zero, where floats grow coarse, the cells widen.
  return Math.floor(Math.asinh(cells / 2 ** 40) * 2 ** 40);
}

/** The features of the words in and below an element, of only its own words, or of runs in words. */
export type FeatureKind = 'words' | 'own' | 'runs';

export interface FeatureOptions {
  readonly limit: number;
  readonly kind?: FeatureKind;
  /** Whether an empty element is a feature. A placeholder may stand for one, so it is not certain. */
  readonly seesEmpty?: boolean;
  /** Whether a place is only a depth, whatever the elements on the way are called. */
  readonly ignoresNames?: boolean;
  /** What a generated id is called in received, if that is known. */
  readonly idName?: ((id: string) => string | undefined) | undefined;
  readonly tolerance?: number | undefined;
  /** How many cells on either side of a number's own it claims too. */
  readonly neighbourCells?: number;
  /** Gets the places of elements that hold several texts. */
  readonly noteSplits?: Set<number> | undefined;
  readonly skipTextAt?: ReadonlySet<number>;
}

export class FeatureCollector {
  readonly features: number[] = [];
  private visited = 0;

  constructor(private readonly options: FeatureOptions) {}

  /** Collects the features below an item, whose own name is not among them. */
  visit(item: Item, place: number): void {
    const { noteSplits, skipTextAt } = this.options;
    if (item.type !== 'element') {
      if (skipTextAt?.has(place)) return;
      return this.addValue(item, mix(place, TEXT));
    }
    if (noteSplits && item.children.filter(({ type }) => type === 'text').length > 1) {
      noteSplits.add(place);
    }
    // Index a form control's default state on the received side only.
    const state = this.options.neighbourCells && item.defaultState;
    for (const attribute of state ? [...item.attributes, state] : item.attributes) {
      if (attribute.mayBeAbsent && !this.options.neighbourCells) continue;
      this.addValue(attribute, hash(attribute.localName, mix(place, ATTRIBUTE)));
    }
    for (const child of item.children) {
      // Count visits too, or thousands of empty elements would never reach the limit.
      if (Math.max(this.features.length, this.visited++ / 2) >= this.options.limit) return;
      if (child.type === 'element' && this.options.kind === 'own') continue;
      const inner =
        child.type === 'element'
          ? hash(this.options.ignoresNames ? '' : child.localName, place)
          : place;
      const isEmpty = child.type === 'element' && child.children.length === 0;
      if (isEmpty && this.options.seesEmpty) this.features.push(inner);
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
    if (this.options.kind === 'runs') return this.addRuns(valued, place);
    const isForLikeness =
      this.options.seesEmpty && (isParsed(valued) || valued.reading?.kind === 'subset');
    this.addWords(isForLikeness ? valued.value : requiredWords(valued), place);
    // Expected may be plain text or a placeholder, which sees a value as it is written.
    if (this.options.neighbourCells && (valued.reading ?? valued.normal)) {
      this.addWords(writtenText(valued), place);
    }

    for (const id of idsOf(valued)?.names ?? NONE) {
      const name = this.options.idName?.(id);
      if (name !== undefined) this.features.push(hash(name, ~place));
    }
  }

  private addRuns(valued: Valued, place: number): void {
    const pattern = patternOf(valued);
    const isOffered = this.options.neighbourCells !== undefined;
    if (
      !isOffered &&
      (valued.reading?.kind !== 'pattern' || (valued.reading.accepts ?? valued.reading.embedded))
    ) {
      return;
    }
    const features = pattern ? neededRuns(pattern, place) : offeredRuns(writtenText(valued), place);
    for (const feature of features) this.features.push(feature);
  }

  private addWords(text: string, place: number): void {
    for (let start = 0; start < text.length && this.features.length < this.options.limit; start++) {
      let end = start;
      while (end < text.length && !isWhitespace(text.charCodeAt(end))) end++;
      if (end > start) this.addWord(text.slice(start, end), place);
      start = end;
    }
  }

  private addWord(word: string, place: number): void {
    const { tolerance, neighbourCells = 0 } = this.options;
    if (tolerance === undefined || !/\d/.test(word)) {
      return void this.features.push(hash(word, place));
    }
    const parts = splitAtNumbers(word);
    let skeleton = place;
    for (let i = 0; i < parts.length; i += 2) skeleton = hash(parts[i]!, skeleton);
    if (parts.length === 1) this.features.push(skeleton);
    for (let i = 1; i < parts.length; i += 2) {
      const cell = cellOf(parts[i]!, tolerance);
      for (let near = cell - neighbourCells; near <= cell + neighbourCells; near++) {
        this.features.push(mix(mix(skeleton, i), near | 0));
      }
    }
  }
}

export function itemNameOf(item: Item): string {
  return item.type === 'element' ? item.localName : `#${item.type}`;
}
