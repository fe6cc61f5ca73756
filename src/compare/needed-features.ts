// The features by which an index proposes partners: a received item offers all that an equal expected one needs.

import type { Item } from '../normalize/items';
import {
  FeatureCollector,
  type FeatureKind,
  type FeatureOptions,
  type Features,
  itemNameOf,
} from './features';
import { hash } from './fingerprint';
import type { Rules } from './rules';

function featuresOf(item: Item, options: FeatureOptions): Features {
  const collector = new FeatureCollector(options);
  const name = hash(itemNameOf(item));
  collector.features.push(name);
  collector.visit(item, name);
  return collector.result();
}

/** Where extra elements may have split a word, its place is added to `splitPlaces`. */
export function offeredFeatures(
  item: Item,
  { tolerance, extraElements }: Rules,
  splitPlaces: Set<number>,
  kind: FeatureKind,
): Features {
  return featuresOf(item, {
    kind,
    limit: Infinity,
    tolerance,
    neighbourCells: 1,
    idName: (id) => id,
    noteSplits: extraElements ? splitPlaces : undefined,
  });
}

export function neededFeatures(
  item: Item,
  { tolerance, renamed }: Rules,
  splitPlaces: ReadonlySet<number>,
  kind: FeatureKind,
): Features {
  return featuresOf(item, {
    kind,
    limit: Infinity,
    tolerance,
    skipTextAt: splitPlaces,
    idName: (id) => renamed?.get(id),
  });
}
