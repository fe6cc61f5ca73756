/** Which items have which feature, in flat arrays: a Map would need a list for every feature. */
export class FeatureIndex {
  private readonly mask: number;
  /** A hash table. Zero marks a free slot, so the feature zero counts as one. */
  private readonly keys: Int32Array;
  /** For each slot, where its holders start. */
  private readonly starts: Int32Array;
  private readonly holders: Int32Array;

  /** The lists must be free of repeats. */
  constructor(featuresByItem: readonly (readonly number[])[]) {
    const total = featuresByItem.reduce((sum, features) => sum + features.length, 0);
    this.mask = 2 ** Math.ceil(Math.log2(1.25 * total + 2)) - 1;
    this.keys = new Int32Array(this.mask + 1);
    this.holders = new Int32Array(total);
    const starts = (this.starts = new Int32Array(this.mask + 2));
    for (const features of featuresByItem) {
      for (const feature of features) {
        const slot = this.slotOf(feature);
        this.keys[slot] = feature || 1;
        starts[slot]!++;
      }
    }
    for (let slot = 1; slot < starts.length; slot++) starts[slot]! += starts[slot - 1]!;
    // Each slot is filled from its end, so that `starts` ends up holding its start.
    for (let item = featuresByItem.length - 1; item >= 0; item--) {
      for (const feature of featuresByItem[item]!) {
        this.holders[--starts[this.slotOf(feature)]!] = item;
      }
    }
  }

  countOf(feature: number): number {
    const slot = this.slotOf(feature);
    return this.starts[slot + 1]! - this.starts[slot]!;
  }

  /** The indexes of the items, in order. */
  holdersOf(feature: number): Int32Array {
    const slot = this.slotOf(feature);
    return this.holders.subarray(this.starts[slot], this.starts[slot + 1]);
  }

  private slotOf(feature: number): number {
    const key = feature || 1;
    let slot = key & this.mask;
    while (this.keys[slot] !== 0 && this.keys[slot] !== key) slot = (slot + 1) & this.mask;
    return slot;
  }
}
