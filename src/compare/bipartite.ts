export const UNPAIRED = -1;

/** The possible partners of a left item. Interchangeable items share one, and so their searches. */
export class Choices {
  /** No candidate before this one is both free and accepted. */
  nextFree = 0;
  /** No candidate before this one is both unvisited in `phase` and accepted. */
  nextUnvisited = 0;
  phase = 0;

  constructor(
    readonly candidates: readonly number[],
    readonly accepts: (right: number) => boolean,
  ) {}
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
        // Once partners have been moved, what was visited before may lead somewhere after all.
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
    while (choices.nextFree < choices.candidates.length) {
      const right = choices.candidates[choices.nextFree++]!;
      if (this.matching.ofRight[right] === UNPAIRED && choices.accepts(right)) return right;
    }
    return UNPAIRED;
  }

  private nextUnvisited(choices: Choices): number {
    const { phase, visitedIn, matching } = this;
    if (choices.phase !== phase) Object.assign(choices, { phase, nextUnvisited: 0 });
    while (choices.nextUnvisited < choices.candidates.length) {
      const right = choices.candidates[choices.nextUnvisited++]!;
      if (visitedIn[right] === phase || matching.ofRight[right] === UNPAIRED) continue;
      if (!choices.accepts(right)) continue;
      visitedIn[right] = phase;
      return right;
    }
    return UNPAIRED;
  }
}

/** Grows a matching to a largest one. With `allOrNothing` it stops once a left item must stay alone. */
export function maximize(
  matching: Matching,
  choicesOf: (left: number) => Choices,
  allOrNothing: boolean,
): void {
  new Augmenter(matching, choicesOf).run(allOrNothing);
}
