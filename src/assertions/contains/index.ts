// In: a document and a piece of markup. Out: the places where the document holds it.
import { getOrCreate } from '../../base/maps';
import { MarkupError } from '../../base/markup-error';
import { Judge } from '../../compare/judge';
import { isInOrder } from '../../compare/rules';
import { withWarningsIn } from '../../compare/warnings';
import { normalize } from '../../normalize';
import { copyOf, type ElementItem, type Item, sourceOf } from '../../normalize/items';
import { Layout } from '../../normalize/layout';
import { selectorsOf, type Settings } from '../../options/settings';
import type { Count } from '../../options/types';
import { dependsOnPlace } from '../../select';
import type { Node } from '../../tree/nodes';
import { type Analysis, judgeTrees, type Trees, treesOf } from '../analysis';
import { isCountMet } from '../count';
import type { Inputs } from '../inputs';
import { inPlaceOf } from '../parts';
import { findRuns, type Run } from './runs';

export interface Search {
  readonly trees: Trees;
  readonly judge: Judge;
  readonly runs: readonly Run[];
  readonly wanted: Count | undefined;
  readonly passes: boolean;
  /** Compares expected with a run as if the run were all of received. */
  readonly compareWith: (run: Run | undefined) => Analysis;
}

/** Reads expected as if it stood among the children of an element of received. */
class ExpectedReader {
  /** Most places have the same rules, and share a reading. */
  private readonly readings = new Map<unknown, ElementItem>();
  private readonly layout: Layout;
  private readonly dependsOnExactPlace: boolean;
  /** The name of an element that every match must have. */
  private readonly name: string | undefined;

  constructor(private readonly trees: Trees) {
    const { settings, expected, rules } = trees;
    this.layout = trees.layouts.received;
    this.dependsOnExactPlace =
      settings.namespaceDeclarations === 'respect' ||
      settings.generatedIdsIn.length > 0 ||
      selectorsOf(settings).some(dependsOnPlace);
    const element = expected.children.find((item) => item.type === 'element');
    this.name = rules.comparator ? undefined : element?.localName;
  }

  /** Nothing where no child could match. */
  expectedAmong(siblings: readonly Item[]): ElementItem | undefined {
    const { name } = this;
    const like = siblings.find(
      (item) => name === undefined || (item.type === 'element' && item.localName === name),
    );
    return like && this.expectedAt(sourceOf(like) as Node);
  }

  expectedAt(place: Node): ElementItem {
    const { inputs, documents, settings, selections } = this.trees;
    const key = this.dependsOnExactPlace ? place : this.layout.summaryOf(place.parent);
    return getOrCreate(this.readings, key, () => {
      const placed = inPlaceOf(documents.expected, [place], documents.received);
      const { holes } = inputs.expected.reading(settings);
      return normalize(placed, settings, selections, { holes, isRun: true }).root;
    });
  }
}

function compareRun(trees: Trees, placer: ExpectedReader, run: Run | undefined): Analysis {
  const isOrdered = isInOrder(run?.parent ?? trees.received, trees.rules);
  const nodes = run?.items.map((item) => sourceOf(item) as Node) ?? [];
  const placed = run
    ? (placer.expectedAmong(run.items) ?? placer.expectedAt(nodes[0]!))
    : trees.expected;
  // What stands before and after a run is no part of it.
  const children = placed.children.map((item, i) =>
    i > 0
      ? item
      : item.type === 'element'
        ? copyOf(item, { gap: undefined })
        : ({ ...item, source: sourceOf(item), gap: undefined } as Item),
  );
  return judgeTrees({
    ...trees,
    judged: { ...trees.judged, received: withWarningsIn(trees.judged.received, nodes) },
    expected: copyOf(placed, { isOrdered, children, endGap: undefined }),
    received: copyOf(trees.received, { isOrdered, children: run?.items ?? [] }),
  });
}

/** Looks for expected anywhere in received: `wanted` times, or at least once. */
export function search(inputs: Inputs, settings: Settings, wanted: Count | undefined): Search {
  const trees = treesOf(inputs, settings, { isSearch: true });
  if (trees.expected.children.length === 0) {
    const message = 'Expected holds nothing to look for, so any document would contain it.';
    throw new MarkupError('usage', message, { side: 'expected' });
  }
  const judge = new Judge(trees.rules);
  const placer = new ExpectedReader(trees);
  const compareWith = (run: Run | undefined): Analysis => compareRun(trees, placer, run);
  const countsWarnings =
    settings.htmlErrors === 'differ' &&
    Object.values(trees.judged).some(({ warnings }) => warnings.length > 0);
  const wantedAmong = (siblings: readonly Item[]): readonly Item[] | undefined =>
    placer.expectedAmong(siblings)?.children;
  const runs = findRuns(wantedAmong, trees.received, judge).filter(
    // Each match has a renaming of generated ids, and parse warnings, of its own.
    (run) => !(settings.generatedIds ?? countsWarnings) || compareWith(run).equivalent,
  );
  const passes = isCountMet(runs.length, wanted);
  return { trees, judge, runs, wanted, passes, compareWith };
}
