// One attempt to rename the generated ids of expected to those of received.

import type { Pool } from '../base/bipartite';
import { lazy } from '../base/lazy';
import type { Ids } from '../languages/types';
import { type ElementItem, isElement, type Item } from '../normalize/items';
import { idsOf } from '../normalize/readings';
import { Candidates, FEW_CANDIDATES } from './candidates';
import {
  type IdUses,
  judgeUnder,
  pairedValuesWithIds,
  Renaming,
  tokensLike,
} from './generated-ids';
import type { Judge } from './judge';
import { isInOrder, keepsOrder, type Rules } from './rules';

export interface RenamingProblem {
  readonly rules: Rules;
  /** Of the expected side. */
  readonly survey: IdUses;
  readonly spend: (steps: number) => void;
  /** Whether the two ids are used about equally often. */
  readonly mayStandFor: (expected: string, received: string) => boolean;
}

/** An element or a token that needs a partner. It gives a move for each that it could take. */
type Goal = () => Iterable<Move>;

/** Returns whether its ids fit those that are settled. */
type Move = () => boolean;

/**
 * One pass that gives a partner to each element with ids, those with the fewest candidates first.
 * So the ids that are certain settle the rest, and most documents leave nothing to choose.
 */
export class Attempt {
  readonly renaming = new Renaming();
  private readonly judge: Judge;
  /** Has an empty renaming, so it accepts only the pairs that `isEquivalent` accepts whatever their ids. */
  private readonly judgeWithoutRenaming: Judge | undefined;
  /** Goals by the logarithm of their number of candidates, each queue with a cursor. */
  private readonly queues = Array.from({ length: 33 }, () => ({ goals: [] as Goal[], next: 0 }));
  /** The elements whose parent has a partner, while they have none. */
  private readonly waiting = new Map<Item, Goal>();
  private readonly partnered = new Set<Item>();
  /** For each goal that had a choice, whether there was a move after the one taken. */
  private readonly forks: boolean[] = [];

  /** `choices` says which move to take at each fork. Past its end, the first is. */
  constructor(
    private readonly problem: RenamingProblem,
    private readonly choices: readonly number[],
  ) {
    const { rules } = problem;
    this.judge = judgeUnder(rules, this.renaming, (...ids) => this.allows(...ids));
    this.judgeWithoutRenaming = rules.comparator && judgeUnder(rules, new Renaming());
  }

  run(expected: ElementItem, received: ElementItem): boolean {
    if (!this.pair(expected, received)) return false;
    for (;;) {
      const queue = this.queues.find(({ goals, next }) => next < goals.length);
      if (!queue) return true;
      if (!this.choose(queue.goals[queue.next++]!)) return false;
    }
  }

  /** The choices of the attempt to make after this one, if any is left. */
  nextChoices(): number[] | undefined {
    const last = this.forks.lastIndexOf(true);
    if (last < 0) return undefined;
    return Array.from({ length: last + 1 }, (_, i) => (this.choices[i] ?? 0) + Number(i === last));
  }

  private choose(goal: Goal): boolean {
    const wanted = this.choices[this.forks.length] ?? 0;
    const moves: Move[] = [];
    for (const move of goal()) if (moves.push(move) > wanted + 1) break;
    if (moves.length < 2) return moves[0]?.() ?? false;
    this.forks.push(moves.length > wanted + 1);
    return moves[wanted]!();
  }

  private add(goal: Goal, candidates: number): void {
    this.queues[32 - Math.clz32(candidates)]!.goals.push(goal);
  }

  private allows(expected: string, received: string): boolean {
    this.problem.spend(1);
    return this.renaming.allows(expected, received) && this.problem.mayStandFor(expected, received);
  }

  private settle({ names }: Ids, received: Ids): boolean {
    return names.every((id, i) => {
      const partner = received.names[i];
      if (partner === undefined || !this.allows(id, partner)) return false;
      if (this.renaming.names.has(id)) return true;
      this.renaming.add(id, partner);
      const uses = this.problem.survey.uses.get(id)!;
      for (const element of uses) this.raisePriority(element, uses.length);
      return true;
    });
  }

  /** An element that holds a settled id has no more candidates than the id has uses. */
  private raisePriority(element: ElementItem, uses: number): void {
    const { parents } = this.problem.survey;
    for (let at: Item | undefined = element; at && !this.partnered.has(at); at = parents.get(at)) {
      const goal = this.waiting.get(at);
      if (goal) return this.add(goal, uses - 1);
    }
  }

  private pair(expected: ElementItem, received: ElementItem): boolean {
    this.waiting.delete(expected);
    this.partnered.add(expected).add(received);
    if (this.judgeWithoutRenaming?.equal(expected, received)) return true;
    for (const [own, partner] of pairedValuesWithIds(expected, received)) {
      if (this.judgeWithoutRenaming?.equalValues(expected, own, received, partner)) continue;
      const [ids, others] = [idsOf(own)!, idsOf(partner)!];
      if (!ids.tokens && !this.settle(ids, others)) return false;
      for (const token of ids.tokens ?? []) this.addToken(token, tokensLike(token, others));
    }
    this.addChildren(expected, received);
    return true;
  }

  private addToken(token: Ids, candidates: readonly Ids[]): void {
    const fits = ({ names }: Ids): boolean =>
      token.names.every((id, i) => this.allows(id, names[i]!));
    this.add(
      () => candidates.filter(fits).map((each) => () => this.settle(token, each)),
      candidates.length,
    );
  }

  private addChildren(expected: ElementItem, received: ElementItem): void {
    const { rules, equal } = this.judge;
    const { parents } = this.problem.survey;
    if (!expected.children.some((child) => parents.has(child))) return;
    const children = expected.children.filter(isElement);
    const siblings = received.children.filter(isElement);
    const surplus = siblings.length - children.length;
    const isOrdered = isInOrder(expected, rules) || keepsOrder(received, rules);
    const candidates = lazy(() => new Candidates(siblings, rules, equal));
    let earliest = 0;
    children.forEach((child, i) => {
      while (isOrdered && earliest < i + surplus && !equal(child, siblings[earliest]!)) earliest++;
      const start = earliest++;
      if (!parents.has(child)) return;
      const find = isOrdered
        ? () => siblings.slice(start, i + surplus + 1)
        : () => this.free(candidates().poolOf(child), siblings);
      const isForced = surplus === 0 && (isOrdered || children.length === 1);
      const goal: Goal = () => this.movesOf(child, find, isForced);
      const most = isOrdered
        ? i + surplus + 1 - start
        : candidates().poolOf(child).candidates.length;
      this.waiting.set(child, goal);
      this.add(goal, most > FEW_CANDIDATES ? most : [...goal()].length);
    });
  }

  private *free(pool: Pool, siblings: readonly ElementItem[]): Generator<ElementItem> {
    const at = (n: number): ElementItem => siblings[pool.candidates[n]!]!;
    while (pool.free < pool.candidates.length && this.partnered.has(at(pool.free))) pool.free++;
    for (let n = pool.free; n < pool.candidates.length; n++) yield at(n);
  }

  private *movesOf(
    element: ElementItem,
    find: () => Iterable<ElementItem>,
    isForced: boolean,
  ): Generator<Move> {
    if (this.partnered.has(element)) {
      yield () => true;
      return;
    }
    for (const candidate of find()) {
      this.problem.spend(1);
      if (this.partnered.has(candidate)) continue;
      if (isForced || this.judge.equal(element, candidate)) {
        yield () => this.pair(element, candidate);
      }
    }
  }
}
