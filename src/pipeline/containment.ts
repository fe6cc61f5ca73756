import { shorten, visible } from '../base/characters';
import { MarkupError } from '../base/markup-error';
import { count, grouped } from '../base/wording';
import { findRuns, type Run } from '../compare/containment';
import { closestRun } from '../explain/closest';
import { Judge } from '../compare/judge';
import { isInOrder } from '../compare/rules';
import { type ElementItem, isElement, type Item, sourceOf } from '../normalize/items';
import type { Settings } from '../options/settings';
import type { Story } from '../report';
import { IMPLIED, isText, type Node } from '../tree/nodes';
import { Paths } from '../tree/path';
import { positionOf } from '../tree/position';
import { type Analysis, judgeTrees, type Trees, treesOf } from './analysis';
import { spellingsOf, tidiestSpelling, works } from './fixture';
import type { Inputs } from './inputs';
import { keptPlaceholders } from './kept-placeholders';
import { refuseUnfinished } from './unfinished';
import { adviceOn, asModifier, baseStory, expectedFixture } from './story';

export interface Search {
  readonly passes: boolean;
  /** Why it passes or fails. */
  readonly story: () => Story;
  /** For one who wants no match: throws if there is none only because expected breaks off. */
  readonly refuseUnfinished: () => void;
}

/** `<body>` alone parses to a whole page, but only what was written is looked for. */
function writtenItems(items: readonly Item[]): Item[] {
  const isImplied = (item: Item): item is ElementItem =>
    isElement(item) &&
    (sourceOf(item) as Node).offset === IMPLIED &&
    /^(?:html|head|body)$/.test(item.name);
  return items.flatMap((item) => (isImplied(item) ? writtenItems(item.children) : item));
}

function treesForSearch(inputs: Inputs, settings: Settings): Trees {
  const trees = treesOf(inputs, settings, { apart: true });
  const children = writtenItems(trees.expected.children);
  if (children.length > 0) return { ...trees, expected: { ...trees.expected, children } };
  const message = 'Expected holds nothing to look for, so any document would contain it.';
  throw new MarkupError('usage', message, { side: 'expected' });
}

/** Compares expected with a run as if the run were all of received. */
function judgeRun(trees: Trees, run: Run | undefined): Analysis {
  const isOrdered = isInOrder(run?.parent ?? trees.received, trees.rules);
  // What stands before and after a run is no part of it.
  const children = trees.expected.children.map((item, i) =>
    i ? item : ({ ...item, source: sourceOf(item), gap: undefined } as Item),
  );
  const expected = { ...trees.expected, isOrdered, children, endGap: undefined };
  return judgeTrees({
    ...trees,
    expected,
    received: { ...trees.received, isOrdered, children: run?.items ?? [] },
  });
}

function placeOfRun({ items }: Run, paths: Paths): string {
  const place = { node: sourceOf(items[0]!) };
  const position = positionOf(place);
  const path = visible(shorten(paths.of(place), 300));
  return position ? `${path}  (line ${position.line}, column ${position.column})` : path;
}

function nodesOf({ items }: Run): Node[] {
  const sources = new Set(items.map((item) => sourceOf(item) as Node));
  const siblings = (sourceOf(items[0]!) as Node).parent.children;
  const first = siblings.findIndex((node) => sources.has(node));
  const last = siblings.findLastIndex((node) => sources.has(node));
  return siblings.slice(first, last + 1).filter((node) => sources.has(node) || isText(node));
}

function closestStory(trees: Trees, judge: Judge, wanted: number | undefined): Story {
  const { inputs, settings, documents, selections } = trees;
  const run = closestRun(trees.expected, trees.received, judge);
  const analysis = judgeRun(trees, run);
  const alignment = analysis.alignment();
  const passes = (pair: Inputs, options: Settings): boolean => search(pair, options, wanted).passes;
  const accepts = (markup: string): boolean =>
    works(markup, inputs.received, (expected) => passes({ ...inputs, expected }, settings));
  const differences = count(alignment?.findings.length ?? 0, 'difference');
  return {
    ...baseStory(trees),
    headline: run
      ? `No match. The closest has ${differences}: ${placeOfRun(run, new Paths())}`
      : 'No match, and nothing in received is like it.',
    alignment,
    advice: adviceOn(analysis, (looser) => passes(inputs, looser), asModifier),
    fixtureName: 'The closest',
    fixture(side) {
      if (side === 'expected') return expectedFixture(trees);
      const options = run && { excerpt: nodesOf(run), overrides: keptPlaceholders(analysis) };
      return (
        options &&
        tidiestSpelling(spellingsOf(documents.received, settings, selections, options), accepts)
      );
    },
  };
}

function matchesStory(trees: Trees, runs: readonly Run[], wanted: number | undefined): Story {
  const paths = new Paths();
  const { maxDifferences, maxLines } = trees.settings.report;
  const listed = runs.slice(0, Math.min(maxDifferences, maxLines));
  const left = runs.length - listed.length;
  const found = runs.length === 1 ? '1 match' : `${grouped(runs.length)} matches`;
  return {
    ...baseStory(trees),
    headline:
      wanted === undefined || wanted === runs.length ? found : `${found}, not ${grouped(wanted)}`,
    advice: [
      ...listed.map((run, i) => `${i + 1}) ${placeOfRun(run, paths)}`),
      ...(left > 0
        ? [`… and ${grouped(left)} more. Raise report.maxDifferences to list them.`]
        : []),
    ],
  };
}

/** Looks for expected anywhere in received: `wanted` times, or at least once. */
export function search(inputs: Inputs, settings: Settings, wanted: number | undefined): Search {
  const trees = treesForSearch(inputs, settings);
  const judge = new Judge(trees.rules);
  const runs = findRuns(trees.expected, trees.received, judge).filter(
    // Each match has a renaming of generated ids of its own.
    (run) => !settings.generatedIds || judgeRun(trees, run).equivalent,
  );
  const offsetOf = ({ items }: Run): number => (sourceOf(items[0]!) as Node).offset;
  return {
    passes: wanted === undefined ? runs.length > 0 : runs.length === wanted,
    refuseUnfinished: () => (runs.length === 0 ? refuseUnfinished(trees) : undefined),
    story: () =>
      runs.length === 0 && wanted !== 0
        ? closestStory(trees, judge, wanted)
        : matchesStory(
            trees,
            runs.toSorted((a, b) => offsetOf(a) - offsetOf(b)),
            wanted,
          ),
  };
}
