// Turns paired children into the rows of an alignment, with the texts between them.

import { pairsOf, UNPAIRED } from '../base/bipartite';
import {
  commonSubsequence,
  type IndexPair,
  longestRising,
  stretchesBetween,
} from '../base/sequences';
import { holdsInOrder } from '../compare/subsequence';
import type { Equality } from '../compare/unordered';
import { hasWords, type Item, sourceOf, type TextItem } from '../normalize/items';
import { isPrinted } from '../tree/nodes';
import { isBlank, trimAndCollapse } from '../tree/whitespace';
import { type Subject, subjectAt } from './finding';
import type { Pairing } from './pairing';
import type { Step } from './step';
import { alignTextParts } from './texts';
import { gatherContent, withWrapperTags } from './wrapper-tags';
import { lettersOf } from './wrappers';

function range(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, i) => start + i);
}

/** For each item, how many letters of text stand before it. */
function letterOffsets(items: readonly Item[]): number[] {
  let offset = 0;
  return items.map((item) => (offset += lettersOf([item]).length));
}

function haveSameWords({ item: expected }: Subject, { item: received }: Subject): boolean {
  const [a, b] = [expected, received].map((item) => (item as TextItem).value) as [string, string];
  return a.trim() === b.trim() && trimAndCollapse(a) === trimAndCollapse(b);
}

/** The most pairs that keep their order. Of two such sets, that which keeps its places. */
function pairsInPlace(pairs: readonly IndexPair[]): IndexPair[] {
  const rising = longestRising(pairs);
  const inPlace = pairs.filter(([i, j]) => i === j);
  return inPlace.length >= rising.length ? inPlace : rising;
}

/** Lays paired children out as steps, so that each side can be read from them. */
class Arranger {
  private readonly steps: Step[] = [];

  constructor(
    private readonly pairing: Pairing,
    private readonly equality: Equality,
  ) {}

  run(): Step[] {
    const { isOrdered, wrappers } = this.pairing;
    if (isOrdered) this.inOrder();
    else this.inAnyOrder();
    return withWrapperTags(isOrdered ? this.steps : gatherContent(this.steps, wrappers), wrappers);
  }

  private add(role: Step['role'], i: number, j: number): void {
    const expected = i === UNPAIRED ? undefined : subjectAt(this.pairing.expected, i);
    const received = j === UNPAIRED ? undefined : subjectAt(this.pairing.received, j);
    const shift = role === 'pair' ? this.pairing.shifts.get(expected!.item) : undefined;
    this.steps.push({ role: shift ? 'shift' : role, expected, received, shift });
  }

  /** Whether an element is added or removed here. Its finding then covers the whitespace around it. */
  private hasStructuralChanges(left: readonly number[], right: readonly number[]): boolean {
    const { expected, received, matching, wrappers, shifts } = this.pairing;
    const isAllowed = (j: number): boolean =>
      this.equality.rules.extraElements &&
      received[j]!.type === 'element' &&
      matching.ofRight[j] === UNPAIRED;
    return (
      wrappers.length + shifts.size > 0 ||
      left.some((i) => expected[i]!.type !== 'text') ||
      right.some((j) => received[j]!.type !== 'text' && !isAllowed(j))
    );
  }

  private inAnyOrder(): void {
    const { expected, received, matching } = this.pairing;
    const isDisturbed = this.hasStructuralChanges(
      matching.unpairedLeft(),
      matching.unpairedRight(),
    );
    const isLayout = (item: Item): boolean =>
      isDisturbed && item.type === 'text' && isBlank(item.value);
    const isText = (item: Item): boolean => item.type === 'text' && !isLayout(item);
    const texts = matching.unpairedRight().filter((j) => isText(received[j]!));
    matching
      .unpairedLeft()
      .filter((i) => isText(expected[i]!))
      .slice(0, texts.length)
      .forEach((i, n) => matching.pair(i, texts[n]!));

    // Received gives the order, unless words fix that of expected.
    const isFlipped = hasWords(expected);
    const [leading, following] = isFlipped
      ? [matching.ofLeft, matching.ofRight]
      : [matching.ofRight, matching.ofLeft];
    const add = (leader: number, follower: number): void => {
      const [i, j] = isFlipped ? [leader, follower] : [follower, leader];
      if (i !== UNPAIRED && j !== UNPAIRED) this.add('pair', i, j);
      else if (!isLayout(expected[i] ?? received[j]!)) this.add('lone', i, j);
    };
    // What the leading side lacks is shown after the sibling that it follows on the other.
    const addLoneFrom = (start: number): void => {
      for (let at = start; following[at] === UNPAIRED; at++) add(UNPAIRED, at);
    };
    addLoneFrom(0);
    leading.forEach((follower, leader) => {
      add(leader, follower);
      if (follower !== UNPAIRED) addLoneFrom(follower + 1);
    });
  }

  /** The pairs that have not moved, neither among their siblings nor within the text. */
  private anchors(): IndexPair[] {
    const { expected, received, matching } = this.pairing;
    const pairs = pairsOf(matching);
    const letters = pairs.length > 0 ? lettersOf(expected) : '';
    if (letters === '' || letters !== lettersOf(received)) return pairsInPlace(pairs);
    const [left, right] = [letterOffsets(expected), letterOffsets(received)];
    return pairsInPlace(pairs.filter(([i, j]) => left[i] === right[j]));
  }

  private inOrder(): void {
    const { expected, received } = this.pairing;
    for (const { i, j, nextI, nextJ } of stretchesBetween(this.anchors(), expected, received)) {
      if (i < nextI || j < nextJ) this.between(range(i, nextI), range(j, nextJ));
      if (nextI < expected.length) this.add('pair', nextI, nextJ);
    }
  }

  /** The texts, and the items that came, went or moved, between two anchors. */
  private between(left: number[], right: number[]): void {
    const { expected, received, matching } = this.pairing;
    const [lefts, rights] = [left.toReversed(), right.toReversed()];
    const addOthersBefore = (endI = -1, endJ = -1): void => {
      while (lefts.length > 0 && lefts.at(-1)! < endI) {
        const i = lefts.pop()!;
        const j = matching.ofLeft[i]!;
        if (expected[i]!.type !== 'text') this.add(j === UNPAIRED ? 'lone' : 'moved-from', i, j);
      }
      while (rights.length > 0 && rights.at(-1)! < endJ) {
        const j = rights.pop()!;
        const i = matching.ofRight[j]!;
        if (received[j]!.type !== 'text') this.add(i === UNPAIRED ? 'lone' : 'moved-to', i, j);
      }
    };
    for (const step of this.textSteps(left, right)) {
      addOthersBefore(step.expected?.index, step.received?.index);
      this.steps.push(step);
    }
    addOthersBefore(Infinity, Infinity);
  }

  /** Sets texts opposite each other in their order. Those that are left over stand alone. */
  private oppositeTexts(left: readonly number[], right: readonly number[]): Step[] {
    const { expected, received } = this.pairing;
    return range(0, Math.max(left.length, right.length)).map((n) => ({
      role: n in left && n in right ? 'pair' : 'lone',
      expected: n in left ? subjectAt(expected, left[n]!) : undefined,
      received: n in right ? subjectAt(received, right[n]!) : undefined,
    }));
  }

  /** In a printed element each text is a node of its own, which no tag cuts or joins. */
  private printedTextSteps(left: number[], right: number[]): Step[] {
    const { expected, received } = this.pairing;
    const same = (i: number, j: number): boolean => this.equality.equal(expected[i]!, received[j]!);
    return stretchesBetween(commonSubsequence(left, right, same), left, right).flatMap(
      ({ i, j, nextI, nextJ }) => [
        ...this.oppositeTexts(left.slice(i, nextI), right.slice(j, nextJ)),
        ...this.oppositeTexts(left.slice(nextI, nextI + 1), right.slice(nextJ, nextJ + 1)),
      ],
    );
  }

  private textSteps(left: number[], right: number[]): Step[] {
    const { expected, received } = this.pairing;
    const leftTexts = left.filter((i) => expected[i]!.type === 'text');
    const rightTexts = right.filter((j) => received[j]!.type === 'text');
    const text = expected[leftTexts[0] ?? -1] ?? received[rightTexts[0] ?? -1];
    if (text && isPrinted(sourceOf(text))) return this.printedTextSteps(leftTexts, rightTexts);
    const isDisturbed = this.hasStructuralChanges(left, right);
    if (
      !isDisturbed &&
      (leftTexts.length === rightTexts.length || !leftTexts.length || !rightTexts.length)
    ) {
      return this.oppositeTexts(leftTexts, rightTexts);
    }
    const holds = (): boolean =>
      holdsInOrder(
        left.map((i) => expected[i]!),
        right.map((j) => received[j]!),
        this.equality,
      );
    if (!isDisturbed && holds()) {
      return rightTexts.map((j) => ({ role: 'context', received: subjectAt(received, j) }));
    }
    return alignTextParts(
      { items: expected, indexes: leftTexts },
      { items: received, indexes: rightTexts },
    ).map(([own, partner]) => ({
      role: !own || !partner ? 'lone' : haveSameWords(own, partner) ? 'context' : 'pair',
      expected: own,
      received: partner,
    }));
  }
}

export function arrange(pairing: Pairing, equality: Equality): Step[] {
  return new Arranger(pairing, equality).run();
}
