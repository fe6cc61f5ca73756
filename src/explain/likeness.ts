// Pairs the siblings that have no equal by how similar they are, so that an edit is not shown as a removal
// and an addition.

import { type Matching, UNPAIRED } from '../base/bipartite';
import { groupBy } from '../base/maps';
import { FeatureIndex } from '../compare/feature-index';
import { type Features, itemNameOf } from '../compare/features';
import { fingerprint } from '../compare/fingerprint';
import type { Item } from '../normalize/items';
import { likenessFeatures, likenessOf, sharedCount } from './similarity';

/**
 * Features that more items share are not used to find partners, since they tell little and would make the
 * search quadratic.
 */
const MAX_ITEMS_PER_FEATURE = 16;

/**
 * Two elements with at least this many features and none in common are different records, and not one that
 * changed.
 */
const MIN_FEATURES_OF_RECORD = 3;

/** The likeness that two items with different names need, since a renaming adds a difference. */
const NEEDED_IF_RENAMED = 0.6;
/** The likeness that two items in different places need. Together with the above, only a perfect match will do. */
const NEEDED_IF_MOVED = 0.4;
/** As large as the whole range of likeness, so that a partner of the same name always wins. */
const SAME_NAME_BONUS = 1;
/** Decides between partners that are about equally alike. */
const SAME_PLACE_BONUS = 0.2;

/** An item that found no equal. */
export interface Unpaired {
  readonly item: Item;
  readonly index: number;
  /** Which two unmoved siblings it lies between. Among unordered items there is one stretch. */
  readonly stretch: number;
}

interface WithFeatures extends Unpaired {
  readonly features: Features;
}

type Key = string | number;
type Sides<T> = readonly [expected: readonly T[], received: readonly T[]];

interface ScoredPair {
  readonly left: number;
  readonly right: number;
  readonly score: number;
}

class Likeness {
  constructor(
    private readonly expected: readonly Item[],
    private readonly received: readonly Item[],
    private readonly matching: Matching,
  ) {}

  pair(looseExpected: readonly Unpaired[], looseReceived: readonly Unpaired[]): void {
    const namesakes = [this.expected, this.received].map((items) => groupBy(items, itemNameOf));
    const isUnique = ({ item }: Unpaired): boolean =>
      namesakes.every((groups) => groups.get(itemNameOf(item))?.length === 1);
    let sides: Sides<Unpaired> = [looseExpected, looseReceived];
    sides = this.pairByKey(sides, (each) => (isUnique(each) ? itemNameOf(each.item) : undefined));
    sides = this.pairByKey(sides, ({ item }) => fingerprint(item));
    if (sides[0].length === 0 || sides[1].length === 0) return;

    const profile = ({ item, index, stretch }: Unpaired): WithFeatures => ({
      item,
      index,
      stretch,
      features: likenessFeatures(item),
    });
    const profiles = this.pairByKey([sides[0].map(profile), sides[1].map(profile)], contentKey);
    this.pairByFeatures(profiles);
    const hasPeers = ({ item }: Unpaired): boolean =>
      namesakes[0]!.get(itemNameOf(item))!.length > 1;
    this.pairByKey(
      this.remaining(profiles),
      ({ item, stretch }) => `${stretch} ${itemNameOf(item)}`,
      (expected, received) => !(hasPeers(expected) && areUnrelated(expected, received)),
    );

    // Where names changed at several levels, only the values and their depths are still the same.
    const [left, right] = this.remaining(profiles);
    if (left.length === 0 || right.length === 0) return;
    const withoutNames = (each: WithFeatures): WithFeatures => ({
      ...each,
      features: likenessFeatures(each.item, true),
    });
    this.pairByFeatures([left.map(withoutNames), right.map(withoutNames)]);
  }

  private remaining<T extends Unpaired>([expected, received]: Sides<T>): Sides<T> {
    return [
      expected.filter(({ index }) => this.matching.ofLeft[index] === UNPAIRED),
      received.filter(({ index }) => this.matching.ofRight[index] === UNPAIRED),
    ];
  }

  /** Pairs items with the same key in order, and returns the rest. */
  private pairByKey<T extends Unpaired>(
    sides: Sides<T>,
    keyOf: (each: T) => Key | undefined,
    allows: (expected: T, received: T) => boolean = () => true,
  ): Sides<T> {
    const waiting = groupBy(sides[1].toReversed(), keyOf);
    waiting.delete(undefined);
    for (const expected of sides[0]) {
      const received = waiting.get(keyOf(expected))?.pop();
      if (received && allows(expected, received)) {
        this.matching.pair(expected.index, received.index);
      }
    }
    return this.remaining(sides);
  }

  private pairByFeatures([expected, received]: Sides<WithFeatures>): void {
    if (expected.length === 0 || received.length === 0) return;
    const index = new FeatureIndex(received.map(({ features }) => features));
    const offers: ScoredPair[] = [];
    for (const own of expected) {
      const candidates = new Set<WithFeatures>();
      const rare = own.features.filter(
        (feature) => index.countOf(feature) <= MAX_ITEMS_PER_FEATURE,
      );
      for (const feature of rare.sort((a, b) => index.countOf(a) - index.countOf(b))) {
        if (candidates.size >= MAX_ITEMS_PER_FEATURE) break;
        for (const holder of index.holdersOf(feature)) candidates.add(received[holder]!);
      }
      for (const candidate of candidates) {
        const score = scoreOf(own, candidate);
        if (score > 0) offers.push({ left: own.index, right: candidate.index, score });
      }
    }

    const distance = ({ left, right }: ScoredPair): number => Math.abs(left - right);
    offers.sort((a, b) => b.score - a.score || distance(a) - distance(b));
    const { ofLeft, ofRight } = this.matching;
    for (const { left, right } of offers) {
      if (ofLeft[left] === UNPAIRED && ofRight[right] === UNPAIRED) this.matching.pair(left, right);
    }
  }
}

/** The same for elements that differ in nothing but their name. */
function contentKey({ item, stretch, features }: WithFeatures): Key | undefined {
  if (item.type !== 'element') return undefined;
  let sum = 0;
  for (const feature of features) sum = (sum + feature) | 0;
  return `${stretch} ${item.attributes.length} ${item.children.length} ${sum}`;
}

function areUnrelated(expected: WithFeatures, received: WithFeatures): boolean {
  const isRecord = ({ item, features }: WithFeatures): boolean =>
    item.type === 'element' &&
    features.length >= MIN_FEATURES_OF_RECORD &&
    item.attributes.length + item.children.length >= MIN_FEATURES_OF_RECORD;
  return (
    isRecord(expected) &&
    isRecord(received) &&
    sharedCount(expected.features, received.features) === 0
  );
}

/** How good a pair two items make. Zero if they are too different to report as one changed item. */
function scoreOf(expected: WithFeatures, received: WithFeatures): number {
  if (expected.item.type !== received.item.type) return 0;
  const sameName = itemNameOf(expected.item) === itemNameOf(received.item);
  const samePlace = expected.stretch === received.stretch;
  const likeness = likenessOf(expected.features, received.features);
  const needed = (sameName ? 0 : NEEDED_IF_RENAMED) + (samePlace ? 0 : NEEDED_IF_MOVED);
  return likeness > 0 && likeness >= needed
    ? likeness + (sameName ? SAME_NAME_BONUS : 0) + (samePlace ? SAME_PLACE_BONUS : 0)
    : 0;
}

/** Pairs the items that are left by how alike they are, without trying all against all. */
export function pairAlike(
  expected: readonly Item[],
  received: readonly Item[],
  matching: Matching,
  looseExpected: readonly Unpaired[],
  looseReceived: readonly Unpaired[],
): void {
  if (looseExpected.length === 0 || looseReceived.length === 0) return;
  new Likeness(expected, received, matching).pair(looseExpected, looseReceived);
}
