// Decides which child of expected stands for which child of received.

import { Matching, pairsOf, UNPAIRED } from '../base/bipartite';
import type { Side } from '../base/markup-error';
import { commonSubsequence, type IndexPair, longestRising } from '../base/sequences';
import { itemNameOf } from '../compare/features';
import { fingerprint } from '../compare/fingerprint';
import type { Judge } from '../compare/judge';
import { keepsOrder } from '../compare/rules';
import { type Equality, matchEqual } from '../compare/unordered';
import {
  type ElementItem,
  hasWords,
  isElement,
  type Item,
  sourceOf,
  type Valued,
  walkItems,
} from '../normalize/items';
import { patternOf } from '../normalize/readings';
import type { NodeRules } from '../tree/node-rules';
import type { Document, Node } from '../tree/nodes';
import { findShift, type Shift } from './end-tags';
import { haveSameKey, type Keys, pairByKeys } from './keys';
import { pairAlike, type Unpaired } from './likeness';
import { type DifferenceCounter, undoNeedlessMoves, undoUnlikelyMoves } from './needless-moves';
import { findWrappers, type Siblings, wrapsChangedElement } from './wrappers';

/** Failed comparisons allowed for each item. Past that, the pairing gets coarser. */
const FAILED_COMPARISONS_PER_ITEM = 200;

/** How often wrappers are opened or end tags moved, and the pairing begun again. */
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
  /** The items of expected with the partners that have been found equal to them. */
  readonly equals: Map<Item, Item>;
  readonly isOrdered: boolean;
  readonly wrappers: readonly Wrapper[];
  /** By the element of expected. What stands between the two end tags is not among the children. */
  readonly shifts: ReadonlyMap<Item, Shift>;
}

/** Partners that are settled beforehand, from expected to received. */
export type Partners = ReadonlyMap<Node | Document, Node | Document>;

/** What decides which items stand for one another. */
export interface PairingRules {
  readonly judge: Judge;
  readonly keys: Keys;
  readonly settled?: Partners;
  /** For an entry of an Office file. */
  readonly nodeRules?: NodeRules | undefined;
  /** Without it, a move is not weighed against changes in place. */
  readonly countDifferences?: DifferenceCounter;
}

export function withComparisonBudget(equality: Equality, items: number): Equality {
  let failuresLeft = FAILED_COMPARISONS_PER_ITEM * items + 100_000;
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

/** Whether it is a value such as `<true/>`, after a key that is the same in the same place on both sides. */
function isValueInPlace({ expected, received, matching }: Pairing, i: number): boolean {
  const isBare = (item: Item | undefined): boolean =>
    item?.type === 'element' && item.attributes.length + item.children.length === 0;
  const key = expected[i - 1];
  return (
    matching.ofLeft[i - 1] === i - 1 &&
    matching.ofRight[i] === UNPAIRED &&
    key?.type === 'element' &&
    !isBare(key) &&
    isBare(expected[i]) &&
    isBare(received[i])
  );
}

function pairEqual(pairing: Pairing, equality: Equality, settled: Partners | undefined): void {
  const { expected, received, matching, equals, isOrdered } = pairing;
  const pair = (i: number, j: number): void => {
    matching.pair(i, j);
    equals.set(expected[i]!, received[j]!);
  };
  if (settled) {
    const indexes = new Map(received.map((item, j) => [sourceOf(item), j]));
    expected.forEach((item, i) => {
      const j = item.type === 'element' ? indexes.get(settled.get(sourceOf(item))!) : undefined;
      if (j !== undefined) matching.pair(i, j);
    });
  } else if (isOrdered) {
    // Texts take part in the alignment, to tell similar elements apart. `arrange` pairs them later.
    for (const [i, j] of pairsInOrder(expected, received, equality)) {
      if (expected[i]!.type !== 'text') pair(i, j);
    }
    // `<true/>` and `<false/>` that swap places after their keys are two changed values, and not moves.
    const values = expected.length === received.length ? matching.unpairedLeft() : [];
    for (const i of values.filter((each) => isValueInPlace(pairing, each))) matching.pair(i, i);
  }
  const takesPart = (item: Item): boolean => !isOrdered || item.type !== 'text';
  const expectedIndexes = matching.unpairedLeft().filter((i) => takesPart(expected[i]!));
  const receivedIndexes = matching.unpairedRight().filter((j) => takesPart(received[j]!));
  if (expectedIndexes.length === 0 || receivedIndexes.length === 0) return;
  const rest = matchEqual(
    expectedIndexes.map((i) => expected[i]!),
    receivedIndexes.map((j) => received[j]!),
    withComparisonBudget(equality, expectedIndexes.length),
    false,
  );
  for (const [i, j] of pairsOf(rest)) pair(expectedIndexes[i]!, receivedIndexes[j]!);
}

function unpairedItems(pairing: Pairing): [Unpaired[], Unpaired[]] {
  const { matching } = pairing;
  const anchors = pairing.isOrdered ? longestRising(pairsOf(matching)) : [];
  const unpaired = (items: readonly Item[], unpaired: number[], side: 0 | 1): Unpaired[] => {
    let stretch = 0;
    return unpaired
      .filter((index) => items[index]!.type !== 'text')
      .map((index) => {
        while (stretch < anchors.length && anchors[stretch]![side] < index) stretch++;
        return { item: items[index]!, index, stretch };
      });
  };
  return [
    unpaired(pairing.expected, matching.unpairedLeft(), 0),
    unpaired(pairing.received, matching.unpairedRight(), 1),
  ];
}

/** Among unordered children, wrappers on both sides could overlap in the diff, so only one side may have them. */
function sidesForWrappers({ isOrdered, wrappers }: Pairing): Side[] {
  return isOrdered || wrappers.length === 0 ? ['received', 'expected'] : [wrappers[0]!.side];
}

function wrappersIn(pairing: Pairing, keyOf: (item: Item) => string | number): Wrapper[] {
  const { expected, received, matching } = pairing;
  const siblings = (all: readonly Item[], unpaired: number[]): Siblings => ({
    all,
    unpaired: unpaired.map((i) => all[i]!),
  });
  const expectedSiblings = siblings(expected, matching.unpairedLeft());
  const receivedSiblings = siblings(received, matching.unpairedRight());
  if (expectedSiblings.unpaired.length === 0 || receivedSiblings.unpaired.length === 0) return [];
  for (const side of sidesForWrappers(pairing)) {
    const found =
      side === 'received'
        ? findWrappers(receivedSiblings, expectedSiblings, keyOf)
        : findWrappers(expectedSiblings, receivedSiblings, keyOf);
    if (found.length > 0) return found.map((element) => ({ side, element }));
  }
  return [];
}

/** The elements that likeness has paired with what they only wrap. */
function wrappersAmong(pairs: readonly IndexPair[], pairing: Pairing): Wrapper[] {
  for (const side of sidesForWrappers(pairing)) {
    const found = pairs.flatMap(([i, j]) => {
      const [own, partner] = [pairing.expected[i]!, pairing.received[j]!];
      const [outer, other] = side === 'expected' ? [own, partner] : [partner, own];
      return wrapsChangedElement(outer, other) ? { side, element: outer as ElementItem } : [];
    });
    if (found.length > 0) return found;
  }
  return [];
}

/** A placeholder has no words to be alike by. So two elements that are left opposite each other pair if most of their content agrees. */
function pairRenamedAroundPlaceholders(
  pairing: Pairing,
  count: DifferenceCounter | undefined,
): void {
  const [left, right] = unpairedItems(pairing);
  if (!count || left.length !== right.length) return;
  left.forEach(({ item, index, stretch }, n) => {
    const other = right[n]!;
    if (
      !isElement(item) ||
      other.stretch !== stretch ||
      !isElement(other.item) ||
      itemNameOf(item) === itemNameOf(other.item)
    ) {
      return;
    }
    const values: Valued[] = [];
    walkItems(item, (each) => values.push(...(isElement(each) ? each.attributes : [each])));
    if (values.some(patternOf) && count(item, other.item) <= 1 + Math.floor(values.length / 2)) {
      pairing.matching.pair(index, other.index);
    }
  });
}

/** Pairs the elements of each shift, and the items that are equal or have the same key. */
function pairCertainItems(pairing: Pairing, { judge, keys, settled }: PairingRules): void {
  const { expected, received, matching } = pairing;
  pairEqual(pairing, judge, settled);
  for (const { side, short, long } of pairing.shifts.values()) {
    const [own, partner] = side === 'expected' ? [short, long] : [long, short];
    const [i, j] = [expected.indexOf(own), received.indexOf(partner)];
    for (const taken of [i, matching.ofRight[j]!]) {
      if (matching.ofLeft[taken]! >= 0) matching.unpair(taken);
    }
    matching.pair(i, j);
  }
  pairByKeys(expected, received, matching, keys);
}

export function pairChildren(
  expectedParent: ElementItem,
  receivedParent: ElementItem,
  pairingRules: PairingRules,
): Pairing {
  const { judge } = pairingRules;
  const children = { expected: expectedParent.children, received: receivedParent.children };
  const wrappers: Wrapper[] = [];
  const shifts = new Map<Item, Shift>();
  for (let round = 1; ; round++) {
    const { expected, received } = children;
    const sidesWithWords = Number(hasWords(expected)) + Number(hasWords(received));
    const isOrdered =
      keepsOrder(expectedParent, judge.rules) ||
      keepsOrder(receivedParent, judge.rules) ||
      sidesWithWords > (wrappers.length > 0 ? 0 : 1);
    const matching = new Matching(expected.length, received.length);
    const pairing = {
      expected,
      received,
      matching,
      equals: new Map<Item, Item>(),
      isOrdered,
      wrappers,
      shifts,
    };
    pairCertainItems(pairing, pairingRules);

    const mayGoOn = round < MAX_ROUNDS;
    const moved =
      mayGoOn && wrappers.length === 0
        ? findShift(children, unequalElements(pairing, judge), judge)
        : undefined;
    if (moved) {
      const { shift, remaining } = moved;
      children[shift.side] = remaining;
      shifts.set(shift.side === 'expected' ? shift.short : shift.long, shift);
      continue;
    }

    // Look for wrappers around unchanged content first, then pair by similarity, and last look for wrappers
    // around content with only the same names.
    let found = mayGoOn ? wrappersIn(pairing, fingerprint) : [];
    if (found.length === 0) {
      const uncertain = new Set(matching.unpairedLeft());
      pairAlike(expected, received, matching, ...unpairedItems(pairing));
      const alike = pairsOf(matching).filter(([i]) => uncertain.has(i));
      if (mayGoOn) found = wrappersAmong(alike, pairing);
      if (mayGoOn && found.length === 0) found = wrappersIn(pairing, itemNameOf);
      if (found.length === 0) pairRenamedAroundPlaceholders(pairing, pairingRules.countDifferences);
    }
    if (found.length === 0) {
      const { countDifferences, keys, settled } = pairingRules;
      if (isOrdered && countDifferences && !settled) {
        undoNeedlessMoves(
          pairing,
          (own, partner) => haveSameKey(own, partner, keys),
          countDifferences,
        );
        if (pairingRules.nodeRules?.isRun) undoUnlikelyMoves(pairing, countDifferences);
      }
      return pairing;
    }

    const opened = new Set<Item>(found.map(({ element }) => element));
    const { side } = found[0]!;
    children[side] = children[side].flatMap((item) =>
      opened.has(item) ? (item as ElementItem).children : item,
    );
    for (const wrapper of found) wrappers.push(wrapper);
  }
}

/** The indexes of the elements that have no partner, or one that only a key gave them. */
function unequalElements(
  { expected, received, matching, shifts }: Pairing,
  judge: Judge,
): Record<Side, number[]> {
  const found = { expected: matching.unpairedLeft(), received: matching.unpairedRight() };
  // An end tag can only have moved if a child is unpaired: `<b>x</b>y` to `<b>xy</b>`.
  if (found.expected.length + found.received.length === 0) return found;
  for (const [i, j] of pairsOf(matching)) {
    const [own, partner] = [expected[i]!, received[j]!];
    const differInLength =
      isElement(own) && isElement(partner) && own.children.length !== partner.children.length;
    if (!differInLength || shifts.has(own) || judge.equal(own, partner)) continue;
    found.expected.unshift(i);
    found.received.unshift(j);
  }
  return {
    expected: found.expected.filter((i) => isElement(expected[i]!)),
    received: found.received.filter((j) => isElement(received[j]!)),
  };
}
