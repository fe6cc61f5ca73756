import { lazy } from '../base/lazy';
import { getOrCreate } from '../base/maps';
import type { Item, Valued } from '../normalize/items';
import { Choices, Pool } from '../base/bipartite';
import { FeatureIndex } from './feature-index';
import { neededFeatures, offeredFeatures } from './features';
import type { Rules } from './rules';

/** Up to this many candidates, trying them all is cheaper than thinking about it. */
export const FEW = 8;

/** For each expected item, finds the few received ones that could be equal to it. */
export class Candidates {
  private readonly all: Pool;
  private readonly pools = new Map<number, Pool>();
  private readonly choices = new Map<Item, Choices>();
  private readonly shared = new Map<string, Choices>();
  private readonly identities = new Map<unknown, number>();

  private readonly splitPlaces = new Set<number>();
  private readonly index = lazy(
    () =>
      new FeatureIndex(
        this.received.map((item) => offeredFeatures(item, this.rules, this.splitPlaces)),
      ),
  );

  constructor(
    private readonly received: readonly Item[],
    private readonly rules: Rules,
    private readonly equal: (expected: Item, received: Item) => boolean,
  ) {
    this.all = new Pool(received.map((_, i) => i));
  }

  choicesOf(item: Item): Choices {
    return getOrCreate(this.choices, item, () => {
      const create = (pool: Pool): Choices =>
        new Choices(pool, (i) => this.equal(item, this.received[i]!));
      const pool = this.poolOf(item);
      // A comparator may tell like items apart by their place.
      if (pool.candidates.length <= FEW || this.rules.comparator) return create(pool);
      return getOrCreate(this.shared, JSON.stringify(this.signature(item)), () => create(pool));
    });
  }

  /** The received items that have the rarest of the features which this item needs. */
  poolOf(item: Item): Pool {
    // A comparator may accept anything.
    if (this.received.length <= FEW || this.rules.comparator) return this.all;
    const byFeature = this.index();
    const rarest = neededFeatures(item, this.rules, this.splitPlaces).reduce((a, b) =>
      byFeature.countOf(b) < byFeature.countOf(a) ? b : a,
    );
    const create = (): Pool => new Pool(byFeature.holdersOf(rarest));
    return byFeature.countOf(rarest) <= FEW ? create() : getOrCreate(this.pools, rarest, create);
  }

  /** All that a verdict can depend on, so that items with one signature are interchangeable. */
  private signature(item: Item): unknown {
    if (item.type === 'text') return [item.gap, item.raw, item.cdata, this.valueSignature(item)];
    if (item.type !== 'element') return [item.type, item.value];
    return [
      [item.name, item.namespace, item.gap, item.endGap, item.isOrdered, item.content],
      item.attributes.map((each) => [each.name, each.namespace, this.valueSignature(each)]),
      item.children.map((child) => this.signature(child)),
    ];
  }

  private valueSignature({ value, pattern }: Valued): unknown {
    const { identities } = this;
    const parts = pattern?.parts.map((part) =>
      typeof part === 'string'
        ? part
        : getOrCreate(identities, part.identity, () => identities.size),
    );
    return parts ?? value;
  }
}
