import { MarkupError } from '../base/markup-error';
import { findRuns, type Run } from '../compare/containment';
import { Judge } from '../compare/judge';
import { isInOrder } from '../compare/rules';
import { withWarningsIn } from '../compare/warnings';
import { type Item, sourceOf } from '../normalize/items';
import type { Settings } from '../options/settings';
import type { Node } from '../tree/nodes';
import { type Analysis, judgeTrees, type Trees, treesOf } from './analysis';
import type { Inputs } from './inputs';

export interface Search {
  readonly trees: Trees;
  readonly judge: Judge;
  readonly runs: readonly Run[];
  readonly wanted: number | undefined;
  readonly passes: boolean;
}

function treesForSearch(inputs: Inputs, settings: Settings): Trees {
  const trees = treesOf(inputs, settings, { apart: true });
  if (trees.expected.children.length > 0) return trees;
  const message = 'Expected holds nothing to look for, so any document would contain it.';
  throw new MarkupError('usage', message, { side: 'expected' });
}

/** Compares expected with a run as if the run were all of received. */
export function judgeRun(trees: Trees, run: Run | undefined): Analysis {
  const isOrdered = isInOrder(run?.parent ?? trees.received, trees.rules);
  // What stands before and after a run is no part of it.
  const children = trees.expected.children.map((item, i) =>
    i ? item : ({ ...item, source: sourceOf(item), gap: undefined } as Item),
  );
  const expected = { ...trees.expected, isOrdered, children, endGap: undefined };
  return judgeTrees({
    ...trees,
    judged: {
      ...trees.judged,
      received: withWarningsIn(
        trees.judged.received,
        run?.items.map((item) => sourceOf(item) as Node) ?? [],
      ),
    },
    expected,
    received: { ...trees.received, isOrdered, children: run?.items ?? [] },
  });
}

/** Looks for expected anywhere in received: `wanted` times, or at least once. */
export function search(inputs: Inputs, settings: Settings, wanted: number | undefined): Search {
  const trees = treesForSearch(inputs, settings);
  const judge = new Judge(trees.rules);
  const countsWarnings =
    settings.htmlErrors === 'differ' &&
    Object.values(trees.judged).some(({ warnings }) => warnings.length > 0);
  const runs = findRuns(trees.expected, trees.received, judge).filter(
    // Each match has a renaming of generated ids, and parse warnings, of its own.
    (run) => !(settings.generatedIds ?? countsWarnings) || judgeRun(trees, run).equivalent,
  );
  const passes = wanted === undefined ? runs.length > 0 : runs.length === wanted;
  return { trees, judge, runs, wanted, passes };
}
