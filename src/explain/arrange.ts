import { addTo } from '../base/maps';
import { type IndexPair, longestRising } from '../base/sequences';
import type { AttributeItem, Item, TextItem } from '../normalize/items';
import { isBlank } from '../tree/whitespace';
import { UNPAIRED } from '../base/bipartite';
import { type Pairing, pairsOf, type Wrapper } from './pairing';
import { joinTexts } from '../compare/subsequence';
import { lettersOf } from './wrappers';

/** An item in its place among its siblings, or one of its attributes. */
export interface Subject {
  readonly item: Item;
  readonly index: number;
  readonly previous: Item | undefined;
  readonly attribute?: AttributeItem;
}

export interface Step {
  /**
   * A `lone` item is on one side only. `context` is text that differs only in where the elements
   * around it cut it. A move has a step at both of its places, each with both sides.
   */
  readonly role:
    'pair' | 'lone' | 'context' | 'moved-from' | 'moved-to' | 'wrapper' | 'wrapper-end';
  readonly expected?: Subject;
  readonly received?: Subject;
}

function subjectAt(items: readonly Item[], index: number): Subject {
  return { item: items[index]!, index, previous: index > 0 ? items[index - 1] : undefined };
}

function range(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, i) => start + i);
}

/** For each item, how many letters of text stand before it. */
function letterOffsets(items: readonly Item[]): number[] {
  let offset = 0;
  return items.map((item) => (offset += lettersOf([item]).length));
}

/** Lays paired children out as steps, in the order of received. */
class Arranger {
  private readonly steps: Step[] = [];

  constructor(
    private readonly pairing: Pairing,
    private readonly extraElements: boolean,
  ) {}

  run(): Step[] {
    if (this.pairing.isOrdered) this.inOrder();
    else this.inAnyOrder();
    return withWrappers(this.steps, this.pairing.wrappers);
  }

  private add(role: Step['role'], i: number, j: number): void {
    this.steps.push({
      role,
      expected: i === UNPAIRED ? undefined : subjectAt(this.pairing.expected, i),
      received: j === UNPAIRED ? undefined : subjectAt(this.pairing.received, j),
    });
  }

  /** Whether items that come or go here will be reported, and so account for their whitespace. */
  private isDisturbed(
    expectedIndexes: readonly number[],
    receivedIndexes: readonly number[],
  ): boolean {
    const { expected, received, matching, wrappers } = this.pairing;
    const isAllowed = (j: number): boolean =>
      this.extraElements && received[j]!.type === 'element' && matching.ofRight[j] === UNPAIRED;
    return (
      wrappers.length > 0 ||
      expectedIndexes.some((i) => expected[i]!.type !== 'text') ||
      receivedIndexes.some((j) => received[j]!.type !== 'text' && !isAllowed(j))
    );
  }

  private inAnyOrder(): void {
    const { expected, received, matching } = this.pairing;
    const isDisturbed = this.isDisturbed(matching.unpairedLeft(), matching.unpairedRight());
    const isLayout = (item: Item): boolean =>
      isDisturbed && item.type === 'text' && isBlank(item.value);
    const isText = (item: Item): boolean => item.type === 'text' && !isLayout(item);
    const texts = matching.unpairedRight().filter((j) => isText(received[j]!));
    matching
      .unpairedLeft()
      .filter((i) => isText(expected[i]!))
      .slice(0, texts.length)
      .forEach((i, n) => matching.pair(i, texts[n]!));

    // What received lacks is shown after the sibling that it follows in expected.
    const addMissingFrom = (start: number): void => {
      for (let i = start; matching.ofLeft[i] === UNPAIRED; i++) {
        if (!isLayout(expected[i]!)) this.add('lone', i, UNPAIRED);
      }
    };
    addMissingFrom(0);
    matching.ofRight.forEach((i, j) => {
      if (i === UNPAIRED) return this.add(isLayout(received[j]!) ? 'context' : 'lone', i, j);
      this.add('pair', i, j);
      addMissingFrom(i + 1);
    });
  }

  /** The pairs that have not moved, neither among their siblings nor within the text. */
  private anchors(): IndexPair[] {
    const { expected, received, matching } = this.pairing;
    const pairs = pairsOf(matching);
    const letters = pairs.length > 0 ? lettersOf(expected) : '';
    if (letters === '' || letters !== lettersOf(received)) return longestRising(pairs);
    const [expectedIndexes, receivedIndexes] = [letterOffsets(expected), letterOffsets(received)];
    return longestRising(pairs.filter(([i, j]) => expectedIndexes[i] === receivedIndexes[j]));
  }

  private inOrder(): void {
    const { expected, received } = this.pairing;
    let [i, j] = [0, 0];
    for (const [nextI, nextJ] of [...this.anchors(), [expected.length, received.length] as const]) {
      if (i < nextI || j < nextJ) this.between(range(i, nextI), range(j, nextJ));
      if (nextI < expected.length) this.add('pair', nextI, nextJ);
      [i, j] = [nextI + 1, nextJ + 1];
    }
  }

  /** The texts, and the items that came, went or moved, between two anchors. */
  private between(expectedIndexes: number[], receivedIndexes: number[]): void {
    const { expected, received } = this.pairing;
    const expectedTexts = expectedIndexes.filter((i) => expected[i]!.type === 'text');
    const receivedTexts = receivedIndexes.filter((j) => received[j]!.type === 'text');
    const isOnlyCut =
      this.isDisturbed(expectedIndexes, receivedIndexes) &&
      lettersOf(expectedTexts.map((i) => expected[i]!)) ===
        lettersOf(receivedTexts.map((j) => received[j]!));

    if (isOnlyCut) {
      const showExpected = expectedTexts.length > receivedTexts.length;
      this.addUnanchored(expectedIndexes, [], showExpected ? 'context' : undefined);
      this.addUnanchored([], receivedIndexes, showExpected ? undefined : 'context');
    } else if (expectedTexts.length === receivedTexts.length) {
      let [i, j] = [expectedIndexes[0] ?? 0, receivedIndexes[0] ?? 0];
      expectedTexts.forEach((expectedText, n) => {
        const receivedText = receivedTexts[n]!;
        this.addUnanchored(range(i, expectedText), range(j, receivedText));
        this.add('pair', expectedText, receivedText);
        [i, j] = [expectedText + 1, receivedText + 1];
      });
      this.addUnanchored(
        expectedIndexes.filter((each) => each >= i),
        receivedIndexes.filter((each) => each >= j),
      );
    } else if (expectedTexts.length === 0 || receivedTexts.length === 0) {
      this.addUnanchored(expectedIndexes, receivedIndexes, 'lone');
    } else {
      const [expectedText, receivedText] = [
        joined(expected, expectedTexts),
        joined(received, receivedTexts),
      ];
      this.steps.push({ role: 'pair', expected: expectedText, received: receivedText });
      this.addUnanchored(expectedIndexes, receivedIndexes);
    }
  }

  /** Texts get `textRole`, and are left out without one. */
  private addUnanchored(
    expectedIndexes: number[],
    receivedIndexes: number[],
    textRole?: Step['role'],
  ): void {
    const { expected, received, matching } = this.pairing;
    const add = (item: Item, i: number, j: number, moved: Step['role']): void => {
      const role = i === UNPAIRED || j === UNPAIRED ? 'lone' : moved;
      if (item.type !== 'text') this.add(role, i, j);
      else if (textRole) this.add(textRole, i, j);
    };
    for (const i of expectedIndexes) add(expected[i]!, i, matching.ofLeft[i]!, 'moved-from');
    for (const j of receivedIndexes) add(received[j]!, matching.ofRight[j]!, j, 'moved-to');
  }
}

function joined(items: readonly Item[], texts: readonly number[]): Subject {
  let item = items[texts[0]!] as TextItem;
  for (let n = 1; n < texts.length; n++) {
    item = joinTexts(item, items.slice(texts[n - 1]! + 1, texts[n]), items[texts[n]!] as TextItem);
  }
  return { ...subjectAt(items, texts[0]!), item };
}

/** Puts the tags of each wrapper back around the steps of its content. */
function withWrappers(steps: Step[], wrappers: readonly Wrapper[]): Step[] {
  if (wrappers.length === 0) return steps;
  const spans = new Map<Item, { first: number; last: number }>();
  steps.forEach(({ role, expected, received }, at) => {
    if (expected && role !== 'moved-to') spans.set(expected.item, { first: at, last: at });
    if (received && role !== 'moved-from') spans.set(received.item, { first: at, last: at });
  });
  const before = new Map<number, Step[]>();
  const after = new Map<number, Step[]>();
  // Inner wrappers were found later, and their spans are part of the outer ones.
  for (const { side, element } of wrappers.toReversed()) {
    const inner = element.children.flatMap((child) => spans.get(child) ?? []);
    // Text that only the other side shows has no step. The wrapper then goes around everything.
    const first = inner.reduce((least, span) => Math.min(least, span.first), inner[0]?.first ?? 0);
    const last = inner.reduce(
      (most, span) => Math.max(most, span.last),
      inner[0]?.last ?? steps.length - 1,
    );
    spans.set(element, { first, last });
    const subject = { [side]: subjectAt([element], 0) };
    addTo(before, first, { role: 'wrapper', ...subject });
    addTo(after, last, { role: 'wrapper-end', ...subject });
  }
  return steps.flatMap((step, at) => [
    ...(before.get(at) ?? []).reverse(),
    step,
    ...(after.get(at) ?? []),
  ]);
}

export function arrange(pairing: Pairing, extraElements: boolean): Step[] {
  return new Arranger(pairing, extraElements).run();
}
