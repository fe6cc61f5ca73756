// Lets the comparison of deeply nested documents run without overflowing the stack.

import { getOrCreate } from '../base/maps';

/** A level of unordered children takes a dozen stack frames, so a thousand levels would not fit. */
const MAX_LEVELS = 128;

class TooDeep extends Error {}

/**
 * Runs a recursive test of pairs in a bounded stack. When it gets too deep it starts over from the
 * pair halfway down, remembers that answer, and then tries again from the top.
 */
export class BoundedRecursion<T> {
  private level = 0;
  private halfway: readonly [T, T] | undefined;
  private readonly answers = new Map<T, Map<T, boolean>>();

  constructor(private readonly test: (a: T, b: T) => boolean) {}

  ask(a: T, b: T): boolean {
    const known = this.answers.size > 0 ? this.answers.get(a)?.get(b) : undefined;
    if (known !== undefined) return known;
    if (this.level === 0) return this.fromTop(a, b);
    if (this.level === MAX_LEVELS) throw new TooDeep();
    if (this.level === MAX_LEVELS / 2) this.halfway = [a, b];
    this.level++;
    const answer = this.test(a, b);
    this.level--;
    return answer;
  }

  private fromTop(a: T, b: T): boolean {
    for (;;) {
      try {
        this.level = 1;
        return this.test(a, b);
      } catch (error) {
        if (!(error instanceof TooDeep)) throw error;
      } finally {
        this.level = 0;
      }
      const [expected, received] = this.halfway!;
      const answer = this.fromTop(expected, received);
      getOrCreate(this.answers, expected, () => new Map<T, boolean>()).set(received, answer);
    }
  }
}
