import { lazy } from '../base/lazy';
import { getOrCreate } from '../base/maps';
import type { Item, Valued } from '../normalize/items';
import { Choices } from './bipartite';
import { FeatureIndex } from './feature-index';
import { matchingFeatures } from './features';
import type { Rules } from './rules';

/** Up to this many candidates, trying them all is cheaper than thinking about it. */
const FEW = 8;

/** Whether extra elements may split a word of this item, which then hides from the index. */
function maySplitWords(item: Item): boolean {
  if (item.type !== 'element') return false;
  const texts = item.children.filter(({ type }) => type === 'text');
  return texts.length > 1 || item.children.some(maySplitWords);
}

/** For each expected item, finds the few received ones that could be equal to it. */
export class Candidates {
  private readonly all: number[];
  private readonly choices = new Map<Item, Choices>();
  private readonly shared = new Map<string, Choices>();
  private readonly identities = new Map<unknown, number>();

  private readonly index = lazy(() => {
    const { extraElements, tolerance } = this.rules;
    const unindexed: number[] = [];
    const features = this.received.map((item, i) => {
      if (!extraElements || !maySplitWords(item)) return matchingFeatures(item, tolerance, 1);
      unindexed.push(i);
      return [];
    });
    return { byFeature: new FeatureIndex(features), unindexed };
  });

  constructor(
    private readonly received: readonly Item[],
    private readonly rules: Rules,
    private readonly equal: (expected: Item, received: Item) => boolean,
  ) {
    this.all = received.map((_, i) => i);
  }

  choicesOf(item: Item): Choices {
    return getOrCreate(this.choices, item, () => {
      const create = (candidates: number[]): Choices =>
        new Choices(candidates, (i) => this.equal(item, this.received[i]!));
      // A comparator may accept anything, and may tell like items apart by their place.
      if (this.all.length <= FEW || this.rules.comparator) return create(this.all);
      const { byFeature, unindexed } = this.index();
      const rarest = matchingFeatures(item, this.rules.tolerance, 0).reduce((a, b) =>
        byFeature.countOf(b) < byFeature.countOf(a) ? b : a,
      );
      const complete = (): Choices => create([...byFeature.holdersOf(rarest), ...unindexed]);
      if (byFeature.countOf(rarest) + unindexed.length <= FEW) return complete();
      return getOrCreate(this.shared, JSON.stringify(this.signature(item)), complete);
    });
  }

  /** All that a verdict can depend on, so that items with one signature are interchangeable. */
  private signature(item: Item): unknown {
    if (item.type === 'text') return [item.gap, item.raw, item.cdata, this.valueSignature(item)];
    if (item.type !== 'element') return [item.type, item.value];
    return [
      [item.name, item.namespace, item.gap, item.isOrdered, item.content],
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
