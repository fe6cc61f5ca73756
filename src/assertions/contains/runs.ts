// Finds the runs of siblings in received that equal the expected ones.

import { Matching } from '../../base/bipartite';
import { Candidates } from '../../compare/candidates';
import type { Judge } from '../../compare/judge';
import { isInOrder } from '../../compare/rules';
import type { Equality } from '../../compare/unordered';
import {
  type ElementItem,
  gapsAgree,
  hasWords,
  isElement,
  type Item,
  walkItems,
} from '../../normalize/items';
import { possibleRoots } from './roots';

/** Siblings in received that stand for the expected ones. */
export interface Run {
  readonly parent: ElementItem;
  readonly items: readonly Item[];
}

function runsInOrder(
  wanted: readonly Item[],
  siblings: readonly Item[],
  judge: Equality,
): Item[][] {
  const runs: Item[][] = [];
  /** For the wanted items at which a try has failed, the next sibling that is equal. */
  const fits = new Map<number, number>();
  const nextFit = (index: number, from: number): number => {
    let at = fits.get(index) ?? -1;
    if (at >= from) return at;
    for (at = from; at < siblings.length && !judge.equal(wanted[index]!, siblings[at]!);) at++;
    fits.set(index, at);
    return at;
  };
  let start = 0;
  while (start + wanted.length <= siblings.length) {
    const run: Item[] = [];
    let at = start;
    for (let follows = true; run.length < wanted.length && at < siblings.length; at++) {
      const [item, candidate] = [wanted[run.length]!, siblings[at]!];
      const gapCounts: boolean = follows && run.length > 0;
      follows = judge.equal(item, candidate) && (!gapCounts || gapsAgree(item.gap, candidate.gap));
      if (follows) run.push(candidate);
      else if (run.length === 0 || !(judge.rules.extraElements && isElement(candidate))) break;
    }
    if (run.length === wanted.length) {
      runs.push(run);
      start = at;
    } else if (run.length === 0) {
      start++;
    } else {
      // No later try gets further before the item that was missed comes up.
      const fit = at < siblings.length ? nextFit(run.length, start + 1 + run.length) : at;
      if (fit >= siblings.length) break;
      start = judge.rules.extraElements ? start + 1 : fit - run.length;
    }
  }
  return runs;
}

/** As many whole sets as can be had without using a sibling twice. */
function runsInAnyOrder(
  wanted: readonly Item[],
  siblings: readonly Item[],
  judge: Equality,
): Item[][] {
  const attempt = (sets: number): Matching => {
    const candidates = new Candidates(siblings, judge.rules, judge.equal);
    const matching = new Matching(sets * wanted.length, siblings.length);
    candidates.complete(matching, (i) => wanted[i % wanted.length]!, true);
    return matching;
  };
  let partners: number[] = [];
  let [low, high] = [0, Math.floor(siblings.length / wanted.length)];
  while (low < high) {
    // Start with one set and then double, since most parents hold no match.
    const sets = Math.min(2 * low + 1, Math.ceil((low + high) / 2));
    const matching = attempt(sets);
    if (matching.isLeftComplete) [low, partners] = [sets, [...matching.ofLeft]];
    else high = sets - 1;
  }
  return Array.from({ length: low }, (_, set) =>
    partners
      .slice(set * wanted.length, (set + 1) * wanted.length)
      .sort((a, b) => a - b)
      .map((j) => siblings[j]!),
  );
}

/** Every place in received that holds what is wanted there. Runs do not overlap. */
export function findRuns(
  wantedAmong: (siblings: readonly Item[]) => readonly Item[] | undefined,
  received: ElementItem,
  judge: Judge,
): Run[] {
  const roots = new Map<Item, Set<Item> | undefined>();
  const equality: Equality = {
    rules: judge.rules,
    equal(item, candidate) {
      if (!roots.has(item)) roots.set(item, possibleRoots(item, received, judge.rules));
      return roots.get(item)?.has(candidate) !== false && judge.equal(item, candidate);
    },
  };
  const runs: Run[] = [];
  const searchAmong = (parent: ElementItem, siblings: readonly Item[]): void => {
    const wanted = wantedAmong(siblings);
    if (!wanted?.length || siblings.length < wanted.length) return;
    const isOrdered = wanted.length === 1 || isInOrder(parent, judge.rules) || hasWords(wanted);
    const find = isOrdered ? runsInOrder : runsInAnyOrder;
    for (const items of find(wanted, siblings, equality)) runs.push({ parent, items });
  };
  walkItems(received, (parent) => {
    if (!isElement(parent)) return;
    // Each part that `within` selects has the whitespace rules of its own parent, so each is searched alone.
    const isParts = parent === received && wantedAmong(parent.children)?.length === 1;
    if (isParts) for (const part of parent.children) searchAmong(parent, [part]);
    else searchAmong(parent, parent.children);
  });
  return runs;
}
