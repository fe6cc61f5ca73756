import { commonSubsequence, type IndexPair, longestRising } from '../base/sequences';
import { type ElementItem, hasWords, type Item, sourceOf } from '../normalize/items';
import type { Side } from '../base/markup-error';
import type { Document, Node } from '../tree/nodes';
import { Matching, UNPAIRED } from '../base/bipartite';
import { nameOf } from '../compare/features';
import { fingerprint } from '../compare/fingerprint';
import { type Loose, pairAlike } from './likeness';
import { keepsOrder } from '../compare/rules';
import { type Equality, matchEqual } from '../compare/unordered';
import { findWrappers, type Siblings } from './wrappers';

/** Failed comparisons allowed for each item. Past that, the pairing gets coarser. */
const PATIENCE = 200;

/** How often wrappers are opened and the pairing begun again. */
const MAX_ROUNDS = 4;

export interface Wrapper {
  readonly side: Side;
  readonly element: ElementItem;
}

/** Which children of two elements stand for one another. Texts are left to `arrange`. */
export interface Pairing {
  /** The children, with each wrapper replaced by its content. */
  readonly expected: readonly Item[];
  readonly received: readonly Item[];
  readonly matching: Matching;
  readonly isOrdered: boolean;
  readonly wrappers: readonly Wrapper[];
}

/** Partners that are settled beforehand, from expected to received. */
export type Partners = ReadonlyMap<Node | Document, Node | Document>;

export function pairsOf({ ofLeft }: Matching): IndexPair[] {
  const pairs: IndexPair[] = [];
  ofLeft.forEach((j, i) => j !== UNPAIRED && pairs.push([i, j]));
  return pairs;
}

function withPatience(equality: Equality, items: number): Equality {
  let failuresLeft = PATIENCE * items + 100_000;
  const equal = (expected: Item, received: Item): boolean =>
    failuresLeft > 0 && (equality.equal(expected, received) || (failuresLeft--, false));
  return { rules: equality.rules, equal };
}

/** The most equal items that keep their order. Of two such sets, that which keeps their places. */
function pairsInOrder(
  expected: readonly Item[],
  received: readonly Item[],
  { equal }: Equality,
): IndexPair[] {
  const common = commonSubsequence(expected, received, equal);
  if (expected.length !== received.length || common.every(([i, j]) => i === j)) return common;
  const inPlace = expected.flatMap((item, i): IndexPair[] =>
    equal(item, received[i]!) ? [[i, i]] : [],
  );
  return inPlace.length >= common.length ? inPlace : common;
}

function pairEqual(pairing: Pairing, equality: Equality, settled: Partners | undefined): void {
  const { expected, received, matching, isOrdered } = pairing;
  if (settled) {
    const indexes = new Map(received.map((item, j) => [sourceOf(item), j]));
    expected.forEach((item, i) => {
      const j = item.type === 'element' ? indexes.get(settled.get(sourceOf(item))!) : undefined;
      if (j !== undefined) matching.pair(i, j);
    });
  } else if (isOrdered) {
    // Texts help to tell like elements apart, but are themselves paired by their neighbours.
    for (const [i, j] of pairsInOrder(expected, received, equality)) {
      if (expected[i]!.type !== 'text') matching.pair(i, j);
    }
  }
  const takesPart = (item: Item): boolean => !isOrdered || item.type !== 'text';
  const expectedIndexes = matching.unpairedLeft().filter((i) => takesPart(expected[i]!));
  const receivedIndexes = matching.unpairedRight().filter((j) => takesPart(received[j]!));
  if (expectedIndexes.length === 0 || receivedIndexes.length === 0) return;
  const rest = matchEqual(
    expectedIndexes.map((i) => expected[i]!),
    receivedIndexes.map((j) => received[j]!),
    withPatience(equality, expectedIndexes.length),
    false,
  );
  for (const [i, j] of pairsOf(rest)) matching.pair(expectedIndexes[i]!, receivedIndexes[j]!);
}

function looseItems(pairing: Pairing): [Loose[], Loose[]] {
  const { matching } = pairing;
  const anchors = pairing.isOrdered ? longestRising(pairsOf(matching)) : [];
  const loose = (items: readonly Item[], unpaired: number[], side: 0 | 1): Loose[] => {
    let stretch = 0;
    return unpaired
      .filter((index) => items[index]!.type !== 'text')
      .map((index) => {
        while (stretch < anchors.length && anchors[stretch]![side] < index) stretch++;
        return { item: items[index]!, index, stretch };
      });
  };
  return [
    loose(pairing.expected, matching.unpairedLeft(), 0),
    loose(pairing.received, matching.unpairedRight(), 1),
  ];
}

function wrappersIn(
  { expected, received, matching }: Pairing,
  keyOf: (item: Item) => string | number,
): Wrapper[] {
  const siblings = (all: readonly Item[], unpaired: number[]): Siblings => ({
    all,
    loose: unpaired.map((i) => all[i]!),
  });
  const expectedSiblings = siblings(expected, matching.unpairedLeft());
  const receivedSiblings = siblings(received, matching.unpairedRight());
  if (expectedSiblings.loose.length === 0 || receivedSiblings.loose.length === 0) return [];
  const added = findWrappers(receivedSiblings, expectedSiblings, keyOf);
  return added.length > 0
    ? added.map((element) => ({ side: 'received', element }))
    : findWrappers(expectedSiblings, receivedSiblings, keyOf).map((element) => ({
        side: 'expected',
        element,
      }));
}

export function pairChildren(
  expectedParent: ElementItem,
  receivedParent: ElementItem,
  equality: Equality,
  settled?: Partners,
): Pairing {
  let expected = expectedParent.children;
  let received = receivedParent.children;
  let wrappers: Wrapper[] = [];
  for (let round = 1; ; round++) {
    const isOrdered =
      keepsOrder(expectedParent, equality.rules) ||
      keepsOrder(receivedParent, equality.rules) ||
      (hasWords(expected) && hasWords(received));
    const matching = new Matching(expected.length, received.length);
    const pairing = { expected, received, matching, isOrdered, wrappers };
    pairEqual(pairing, equality, settled);

    // A wrapper around content that is unchanged is surer than any likeness. One around content
    // with only the same names is the last resort.
    const mayOpen = round < MAX_ROUNDS;
    let found = mayOpen ? wrappersIn(pairing, fingerprint) : [];
    if (found.length === 0) {
      pairAlike(expected, received, matching, ...looseItems(pairing));
      if (mayOpen) found = wrappersIn(pairing, nameOf);
    }
    if (found.length === 0) return pairing;

    const opened = new Set<Item>(found.map(({ element }) => element));
    const open = (item: Item): readonly Item[] =>
      opened.has(item) ? (item as ElementItem).children : [item];
    expected = expected.flatMap(open);
    received = received.flatMap(open);
    wrappers = [...wrappers, ...found];
  }
}
