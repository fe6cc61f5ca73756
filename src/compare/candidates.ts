// Among unordered siblings, proposes the received items that an expected one could equal.

import { Choices, Matching, maximize, pairsOf, Pool } from '../base/bipartite';
import { getOrCreate } from '../base/maps';
import type { Item, Valued } from '../normalize/items';
import { codeOf, patternOf } from '../normalize/readings';
import { FeatureIndex } from './feature-index';
import type { FeatureKind } from './features';
import { neededFeatures, offeredFeatures } from './needed-features';
import type { Rules } from './rules';

/** Up to this many candidates, trying them all is cheaper than thinking about it. */
export const FEW_CANDIDATES = 8;

function hasPatternInWord(item: Item): boolean {
  const isMixed = (valued: Valued): boolean => (patternOf(valued)?.parts.length ?? 0) > 1;
  if (item.type !== 'element') return isMixed(item);
  return item.attributes.some(isMixed) || item.children.some(hasPatternInWord);
}

/** For each expected item, finds the few received ones that could be equal to it. */
export class Candidates {
  private readonly all: Pool;
  private readonly choices = new Map<Item, Choices>();
  private readonly shared = new Map<string, Choices>();
  /** The items that use the search of another with the same signature. */
  private readonly borrowers = new Set<Item>();
  private readonly identities = new Map<unknown, number>();

  private readonly splitPlaces = new Set<number>();
  private readonly indexes = new Map<
    FeatureKind,
    { index: FeatureIndex; pools: Map<number, Pool> }
  >();

  constructor(
    private readonly received: readonly Item[],
    private readonly rules: Rules,
    private readonly equal: (expected: Item, received: Item) => boolean,
  ) {
    this.all = new Pool(received.map((_, i) => i));
  }

  /** Pairs as many more items as can be. Items that look interchangeable share their search, so each such pair is confirmed. */
  complete(matching: Matching, itemAt: (index: number) => Item, allOrNothing: boolean): void {
    maximize(matching, (i) => this.choicesOf(itemAt(i)), allOrNothing);
    if (this.borrowers.size === 0) return;
    for (const [i, j] of pairsOf(matching)) {
      if (this.borrowers.has(itemAt(i)) && !this.equal(itemAt(i), this.received[j]!)) {
        matching.unpair(i);
      }
    }
  }

  private choicesOf(item: Item): Choices {
    return getOrCreate(this.choices, item, () => {
      const create = (pool: Pool): Choices =>
        new Choices(pool, (i) => this.equal(item, this.received[i]!));
      const pool = this.poolOf(item);
      if (pool.candidates.length <= FEW_CANDIDATES || !this.rules.usesFeatureIndex) {
        return create(pool);
      }
      const signature = JSON.stringify(this.signature(item));
      if (this.shared.has(signature)) this.borrowers.add(item);
      return getOrCreate(this.shared, signature, () => create(pool));
    });
  }

  /** The received items that have the rarest of the features which this item needs. */
  poolOf(item: Item): Pool {
    if (this.received.length <= FEW_CANDIDATES || !this.rules.usesFeatureIndex) return this.all;
    const byWords = this.poolBy('words', item);
    // Under a tolerance, the digits of a number are not certain.
    if (
      byWords.candidates.length <= FEW_CANDIDATES ||
      this.rules.tolerance !== undefined ||
      !hasPatternInWord(item)
    ) {
      return byWords;
    }
    const byRuns = this.poolBy('runs', item);
    return byRuns.candidates.length < byWords.candidates.length ? byRuns : byWords;
  }

  private poolBy(grain: FeatureKind, item: Item): Pool {
    const { received, rules, splitPlaces } = this;
    const { index, pools } = getOrCreate(this.indexes, grain, () => ({
      index: new FeatureIndex(
        received.map((each) => offeredFeatures(each, rules, splitPlaces, grain)),
      ),
      pools: new Map<number, Pool>(),
    }));
    const rarest = neededFeatures(item, rules, splitPlaces, grain).reduce((a, b) =>
      index.countOf(b) < index.countOf(a) ? b : a,
    );
    const create = (): Pool => new Pool(index.holdersOf(rarest));
    return index.countOf(rarest) <= FEW_CANDIDATES ? create() : getOrCreate(pools, rarest, create);
  }

  /** All that a verdict can depend on, so that items with one signature are interchangeable. */
  private signature(item: Item): unknown {
    if (item.type === 'text') return [item.gap, item.raw, item.cdata, this.valueSignature(item)];
    if (item.type !== 'element') return [item.type, this.valueSignature(item)];
    return [
      [
        item.name,
        item.namespace,
        item.gap,
        item.endGap,
        item.isOrdered,
        item.holdsGaps,
        item.content,
        item.defaultState?.value,
      ],
      item.attributes.map((each) => [each.name, each.namespace, this.valueSignature(each)]),
      item.children.map((child) => this.signature(child)),
    ];
  }

  private valueSignature({ value, reading, textRule }: Valued): unknown {
    const numberOf = (identity: unknown): number =>
      getOrCreate(this.identities, identity, () => this.identities.size);
    const common = [value, reading?.kind, numberOf(textRule)];
    switch (reading?.kind) {
      case 'pattern': {
        const parts = reading.pattern.parts.map((part) =>
          typeof part === 'string' ? part : numberOf(part.identity),
        );
        return [
          common,
          parts,
          reading.namespace,
          reading.embedded && this.signature(reading.embedded.root),
        ];
      }
      case 'name':
        return [common, reading.name, reading.unbound];
      case 'code':
      case 'ids':
        return [common, codeOf({ reading })?.units.map(({ key }) => key)];
      case 'document':
        return [common, reading.embedded.settings.format, this.signature(reading.embedded.root)];
      case 'target':
        return [common, numberOf(reading.item)];
      case 'exact':
        return [common, !reading.meaning];
      case 'subset':
      case 'path':
      case undefined:
        return common;
    }
  }
}
