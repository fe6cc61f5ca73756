// The features by which an index proposes partners: a received item offers all that an equal expected one needs.

import type { Item } from '../normalize/items';
import {
  Collector,
  type FeatureKind,
  type FeatureOptions,
  type Features,
  nameOf,
} from './features';
import { hash } from './fingerprint';
import type { Rules } from './rules';

function featuresOf(item: Item, purpose: FeatureOptions): Features {
  const collector = new Collector(purpose);
  const name = hash(nameOf(item));
  collector.features.push(name);
  collector.visit(item, name);
  return collector.result();
}

/** Where extra elements may have split a word, its place is added to `splitPlaces`. */
export function offeredFeatures(
  item: Item,
  { tolerance, extraElements }: Rules,
  splitPlaces: Set<number>,
  grain: FeatureKind,
): Features {
  return featuresOf(item, {
    grain,
    limit: Infinity,
    tolerance,
    reach: 1,
    idName: (id) => id,
    noteSplits: extraElements ? splitPlaces : undefined,
  });
}

export function neededFeatures(
  item: Item,
  { tolerance, renamed }: Rules,
  splitPlaces: ReadonlySet<number>,
  grain: FeatureKind,
): Features {
  return featuresOf(item, {
    grain,
    limit: Infinity,
    tolerance,
    skipTextAt: splitPlaces,
    idName: (id) => renamed?.get(id),
  });
}
