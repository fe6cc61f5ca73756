// How the rows, or the columns, of one sheet correspond once some were inserted or deleted. Both are called lines here.

import { bisect } from '../../base/arrays';
import type { Side } from '../../base/markup-error';
import { type Axis, LAST } from './addresses';

/**
 * Which end of a range a number is. A start moves to the first line in the range that both sides have, and an end
 * to the last. So a new line at the edge of a range may be inside it or not.
 */
export type Edge = 'start' | 'end';

export class Shift {
  constructor(
    readonly axis: Axis,
    /** For each side, the numbers of the lines that the other lacks, in their order. */
    readonly lone: Readonly<Record<Side, readonly number[]>> = { expected: [], received: [] },
  ) {}

  get isEmpty(): boolean {
    return this.lone.expected.length + this.lone.received.length === 0;
  }

  isLone(side: Side, number: number): boolean {
    const lone = this.lone[side];
    return lone.length > 0 && lone[bisect(lone, (each) => each >= number)] === number;
  }

  /** The number of a line, counting only the lines that both sides have. So partners have the same rank. */
  rankOf(side: Side, number: number, edge: Edge = 'start'): number {
    if (number >= LAST[this.axis] || this.lone[side].length === 0) return number;
    const limit = edge === 'start' ? number : number + 1;
    return number - bisect(this.lone[side], (each) => each >= limit);
  }

  /** The number that the line with this rank has on one side. */
  numberOf(side: Side, rank: number): number {
    const loneBefore = bisect(this.lone[side], (number, i) => number - i > rank);
    return Math.min(rank + loneBefore, LAST[this.axis]);
  }
}

export type Shifts = Readonly<Record<Axis, Shift>>;
