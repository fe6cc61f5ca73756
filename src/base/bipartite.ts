// Pairs as many items of two lists as possible, where each may have several acceptable partners.

import type { IndexPair } from './sequences';

export const UNPAIRED = -1;

/**
 * Positions in a list of right items: before `free` all are paired, and before `unvisited` all were seen in
 * this phase.
 */
class Cursors {
  free = 0;
  unvisited = 0;
  phase = 0;
}

/** A list of right items that several left items share, so that paired ones are skipped only once. */
export class Pool extends Cursors {
  constructor(readonly candidates: ArrayLike<number>) {
    super();
  }
}

/**
 * The possible partners of a left item. Interchangeable items share one, so a refused partner is tried only
 * once.
 */
export class Choices extends Cursors {
  constructor(
    readonly pool: Pool,
    readonly accepts: (right: number) => boolean,
  ) {
    super();
  }
}

/** A one-to-one pairing of the indexes of two lists. */
export class Matching {
  readonly ofLeft: Int32Array;
  readonly ofRight: Int32Array;

  constructor(leftCount: number, rightCount: number) {
    this.ofLeft = new Int32Array(leftCount).fill(UNPAIRED);
    this.ofRight = new Int32Array(rightCount).fill(UNPAIRED);
  }

  get isLeftComplete(): boolean {
    return !this.ofLeft.includes(UNPAIRED);
  }

  pair(left: number, right: number): void {
    this.ofLeft[left] = right;
    this.ofRight[right] = left;
  }

  unpair(left: number): void {
    this.ofRight[this.ofLeft[left]!] = UNPAIRED;
    this.ofLeft[left] = UNPAIRED;
  }

  unpairedLeft(): number[] {
    return unpaired(this.ofLeft);
  }

  unpairedRight(): number[] {
    return unpaired(this.ofRight);
  }
}

function unpaired(partners: Int32Array): number[] {
  const indexes: number[] = [];
  for (let i = partners.indexOf(UNPAIRED); i >= 0; i = partners.indexOf(UNPAIRED, i + 1)) {
    indexes.push(i);
  }
  return indexes;
}

/** Pothen and Fan's search for augmenting paths. It asks about a pair only when it must. */
class Augmenter {
  private readonly visitedIn: Int32Array;
  private phase = 0;

  constructor(
    private readonly matching: Matching,
    private readonly choicesOf: (left: number) => Choices,
  ) {
    this.visitedIn = new Int32Array(matching.ofRight.length);
  }

  run(allOrNothing: boolean): void {
    for (let rerouted = true; rerouted;) {
      rerouted = false;
      this.phase++;
      for (const left of this.matching.unpairedLeft()) {
        const pathLength = this.augment(left);
        // After a path has re-paired items, those that were visited may lead to a free partner, so search
        // again.
        if (pathLength > 1) rerouted = true;
        if (pathLength === 0 && allOrNothing && !rerouted) return;
      }
    }
  }

  /** Pairs `start`, moving others as needed. Returns how many took part, or zero. */
  private augment(start: number): number {
    const { matching } = this;
    const path = [start];
    while (path.length > 0) {
      const choices = this.choicesOf(path.at(-1)!);
      let right = this.nextFree(choices);
      if (right !== UNPAIRED) {
        for (const left of path.toReversed()) {
          const released = matching.ofLeft[left]!;
          matching.pair(left, right);
          right = released;
        }
        return path.length;
      }
      right = this.nextUnvisited(choices);
      if (right === UNPAIRED) path.pop();
      else path.push(matching.ofRight[right]!);
    }
    return 0;
  }

  private nextFree(choices: Choices): number {
    return next(choices, 'free', (right) => this.matching.ofRight[right] === UNPAIRED);
  }

  private nextUnvisited(choices: Choices): number {
    const { phase, visitedIn, matching } = this;
    for (const cursors of [choices, choices.pool]) {
      if (cursors.phase !== phase) Object.assign(cursors, { phase, unvisited: 0 });
    }
    const isOpen = (right: number): boolean =>
      visitedIn[right] !== phase && matching.ofRight[right] !== UNPAIRED;
    const right = next(choices, 'unvisited', isOpen);
    if (right !== UNPAIRED) visitedIn[right] = phase;
    return right;
  }
}

/** Moves a cursor on to the next candidate that is open and accepted. */
function next(
  choices: Choices,
  cursor: 'free' | 'unvisited',
  isOpen: (right: number) => boolean,
): number {
  const { pool } = choices;
  const { candidates } = pool;
  while (pool[cursor] < candidates.length && !isOpen(candidates[pool[cursor]]!)) pool[cursor]++;
  choices[cursor] = Math.max(choices[cursor], pool[cursor]);
  while (choices[cursor] < candidates.length) {
    const right = candidates[choices[cursor]++]!;
    if (isOpen(right) && choices.accepts(right)) return right;
  }
  return UNPAIRED;
}

/** Grows a matching to a largest one. With `allOrNothing` it stops once a left item must stay alone. */
export function maximize(
  matching: Matching,
  choicesOf: (left: number) => Choices,
  allOrNothing: boolean,
): void {
  new Augmenter(matching, choicesOf).run(allOrNothing);
}

/** The pairs of a matching, sorted by their left index. */
export function pairsOf({ ofLeft }: Matching): IndexPair[] {
  const pairs: IndexPair[] = [];
  ofLeft.forEach((j, i) => j !== UNPAIRED && pairs.push([i, j]));
  return pairs;
}
