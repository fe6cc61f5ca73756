// The failure message of `toContainXml` and `toContainHtml`.

import { lazy } from '../../base/lazy';
import { grouped } from '../../base/wording';
import { sourceOf } from '../../normalize/items';
import type { Count } from '../../options/types';
import type { ReportContent } from '../../report/types';
import { isText, type Node } from '../../tree/nodes';
import { Paths } from '../../tree/path';
import type { Analysis, Trees } from '../analysis';
import { describeCount, isCountMet } from '../count';
import { expectedFixture } from '../equivalent/message';
import { describePlace } from '../has-node/message';
import { numbered } from '../numbered';
import { adviceOn, type Passes } from '../hints';
import { keptPlaceholders } from '../kept-placeholders';
import { firstAcceptedForm, passesAsExpected, printedFormsOf } from '../printed-fixture';
import { search, type Search } from '.';
import { distanceOf, likelyRuns } from './closest';
import type { Run } from './runs';

function placeOfRun({ items }: Run, paths: Paths): string {
  return describePlace({ node: sourceOf(items[0]!) }, paths);
}

function nodesOf({ items }: Run): Node[] {
  const sources = new Set(items.map((item) => sourceOf(item) as Node));
  const siblings = (sourceOf(items[0]!) as Node).parent.children;
  const first = siblings.findIndex((node) => sources.has(node));
  const last = siblings.findLastIndex((node) => sources.has(node));
  // Under `within` they need not be siblings.
  if (siblings.filter((node) => sources.has(node)).length < sources.size) return [...sources];
  return siblings.slice(first, last + 1).filter((node) => sources.has(node) || isText(node));
}

/** Of the likely places, the one that takes the fewest edits. */
function closest({ trees, judge, compareWith }: Search): [Run | undefined, Analysis] {
  let best: [Run, Analysis] | undefined;
  let least = Infinity;
  for (const run of likelyRuns(trees.expected, trees.received, { judge, keys: trees.keys })) {
    const analysis = compareWith(run);
    const alignment = analysis.alignment();
    const distance = alignment ? distanceOf(alignment) : Infinity;
    if (distance < least) [least, best] = [distance, [run, analysis]];
    if (least <= 1) break;
  }
  return best ?? [undefined, compareWith(undefined)];
}

function describeClosest(found: Search): ReportContent {
  const { trees, wanted } = found;
  const { inputs, settings, documents, selections } = trees;
  const [run, analysis] = closest(found);
  const passes: Passes = (...trial) => search(...trial, wanted).passes;
  const accepts = (markup: string): boolean =>
    passesAsExpected(markup, inputs.received, (expected) =>
      passes({ ...inputs, expected }, settings),
    );
  const lines = lazy(() => {
    const options = { excerpt: nodesOf(run!), overrides: keptPlaceholders(analysis) };
    return firstAcceptedForm(
      printedFormsOf(documents.received, settings, selections, options),
      accepts,
    );
  });
  const source = documents.received.source.text;
  return {
    documents,
    headline: run
      ? (differences) => `No match. The closest has ${differences}: ${placeOfRun(run, new Paths())}`
      : 'No match, and nothing in received is like it.',
    alignment: analysis.alignment(),
    advice: adviceOn(analysis, passes, { isSearch: true }),
    fixtures: {
      expected: expectedFixture(trees),
      received: run && {
        name: 'The closest',
        source,
        isPart: true,
        lines,
        text: () => lines()?.join('\n'),
      },
    },
  };
}

function describeMatches(
  trees: Trees,
  runs: readonly Run[],
  wanted: Count | undefined,
): ReportContent {
  const paths = new Paths();
  const found = runs.length === 1 ? '1 match' : `${grouped(runs.length)} matches`;
  return {
    documents: trees.documents,
    headline:
      wanted === undefined || isCountMet(runs.length, wanted)
        ? found
        : `${found}, not ${describeCount(wanted)}`,
    advice: numbered(runs, trees, (run) => placeOfRun(run, paths)),
  };
}

/** Why a search passes or fails. */
export function describeSearch(found: Search): ReportContent {
  const { trees, runs, wanted } = found;
  if (runs.length === 0 && !isCountMet(0, wanted)) return describeClosest(found);
  const offsetOf = ({ items }: Run): number => (sourceOf(items[0]!) as Node).offset;
  return describeMatches(
    trees,
    runs.toSorted((a, b) => offsetOf(a) - offsetOf(b)),
    wanted,
  );
}
