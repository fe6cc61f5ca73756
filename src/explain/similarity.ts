// How similar two items are that are not equal: the share of their features that both have.

import { FeatureCollector, type Features } from '../compare/features';
import type { Item } from '../normalize/items';

/** Enough to tell large items apart, and a bound on the work for each. */
const MAX_FEATURES = 256;

export function likenessFeatures(item: Item, ignoresNames = false): Features {
  const collector = new FeatureCollector({ limit: MAX_FEATURES, seesEmpty: true, ignoresNames });
  collector.visit(item, 0);
  return collector.result();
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
