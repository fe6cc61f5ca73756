// In: what a runner prints and what it has stored. Out: the verdict on each of their parts.

import { lazy } from '../../base/lazy';
import { MarkupError, type Side, SIDES } from '../../base/markup-error';
import { withinStack } from '../../base/stack';
import { Judge } from '../../compare/judge';
import { generatedNamesIn, unrenamedTextOf } from '../../languages/generated-names';
import { copyOf, type ElementItem } from '../../normalize/items';
import { settingsOfSnapshot } from '../../options/layers';
import type { Settings } from '../../options/settings';
import type { Options } from '../../options/types';
import {
  type LineChange,
  type PairedSnapshots,
  pairSnapshots,
  type PartPair,
} from '../../snapshots';
import { type Format, textOf } from '../../tree/nodes';
import { type Analysis, judgeFor, judgeTrees, type Trees, treesOf } from '../analysis';
import { ReadInput } from '../inputs';

export interface AnalysedPart extends Pick<PartPair, 'key' | 'kind'> {
  readonly analysis: Analysis;
}

export interface SnapshotAnalysis {
  readonly texts: Readonly<Record<Side, string>>;
  readonly layers: readonly Options[];
  readonly equivalent: boolean;
  /** None where the two texts are identical, since those are not read. */
  readonly parts: readonly AnalysedPart[];
  readonly lineChanges: () => readonly LineChange[];
}

function contextOf(
  { parts, rest }: PairedSnapshots,
  texts: SnapshotAnalysis['texts'],
): Settings['snapshot'] {
  const markup = parts.filter(({ kind }) => kind !== 'css');
  const sheets = parts.filter(({ kind }) => kind === 'css');
  const otherTexts = lazy(() =>
    SIDES.flatMap((side) => [
      rest[side],
      ...markup.map(({ documents }) => unrenamedTextOf(documents[side])),
    ]).join(' '),
  );
  const namesOn = (side: Side): Set<string> =>
    generatedNamesIn(
      markup.map(({ documents }) => documents[side]),
      sheets.map(({ documents }) => textOf(documents[side])).join('\n'),
      otherTexts,
    );
  return {
    generatedNames: { expected: namesOn('expected'), received: namesOn('received') },
    textAround(part) {
      const { side } = part.source;
      const own = parts.find(({ documents }) => documents[side] === (part.whole ?? part));
      const { start = 0, end = 0 } = own?.ranges[side] ?? {};
      return `${texts[side].slice(0, start)} ${texts[side].slice(end)}`;
    },
  };
}

function settingsOfPart({ kind }: PartPair, settings: Settings): Settings {
  if (kind === 'css') {
    const style = { codeFormatting: 'ignore', generatedIdsIn: ['style'], within: [] } as const;
    return { ...settings, ...style };
  }
  // In a printed element every character of text counts, unless the user says otherwise.
  const isChosen = settings.layers!.some(({ whitespace }) => whitespace !== undefined);
  const isExact = kind === 'element' && settings.whitespace === 'collapse' && !isChosen;
  return isExact ? { ...settings, whitespace: 'preserve' } : settings;
}

/** One renaming of ids holds for all the parts, so that a rule and its class are renamed together. */
function judgeTogether(all: readonly Trees[]): Analysis[] {
  const [first] = all;
  if (all.length < 2 || !first?.settings.generatedIds) return all.map((trees) => judgeTrees(trees));
  const rootOf = (side: Side): ElementItem =>
    copyOf(first[side], { children: all.map((trees) => trees[side]), isOrdered: true });
  const whole = { ...first, expected: rootOf('expected'), received: rootOf('received') };
  const { judge, search } = judgeFor(whole);
  const { idsAgree, renamed } = judge.rules;
  return all.map((trees) =>
    judgeTrees(trees, {
      judge: new Judge({ ...trees.rules, fingerprintsDecide: false, idsAgree, renamed }),
      search: search === 'gave-up' ? search : undefined,
    }),
  );
}

function analyseParts(
  texts: SnapshotAnalysis['texts'],
  layers: readonly Options[],
  readsParts: boolean,
): SnapshotAnalysis {
  const settings = {
    html: lazy(() => settingsOfSnapshot('html', layers)),
    xml: lazy(() => settingsOfSnapshot('xml', layers)),
  };
  const settingsFor = (format: Format): Settings => settings[format]();
  const paired = pairSnapshots(texts, settingsFor, { readsParts });
  const snapshot = contextOf(paired, texts);
  const analyses = judgeTogether(
    paired.parts.map((part) => {
      const { expected, received } = part.documents;
      const inputs = { expected: new ReadInput(expected), received: new ReadInput(received) };
      const own = settingsOfPart(part, settingsFor(received.source.format));
      return treesOf(inputs, { ...own, snapshot });
    }),
  );
  return {
    texts,
    layers,
    equivalent: paired.isRestEqual && analyses.every(({ equivalent }) => equivalent),
    parts: paired.parts.map(({ key, kind }, i) => ({ key, kind, analysis: analyses[i]! })),
    lineChanges: lazy(paired.lineChanges),
  };
}

/** `layers` are the options of the call, already valid. What is too large or too deep compares exactly. */
export function analyseSnapshot(
  received: string,
  expected: string,
  layers: readonly Options[] = [],
): SnapshotAnalysis {
  const texts = { expected, received };
  if (received === expected) {
    return { texts, layers, equivalent: true, parts: [], lineChanges: () => [] };
  }
  try {
    return withinStack(() => analyseParts(texts, layers, true));
  } catch (error) {
    if (!(error instanceof MarkupError && error.code === 'limit')) throw error;
    return analyseParts(texts, layers, false);
  }
}

export function differsInMarkup({ parts }: SnapshotAnalysis): boolean {
  return parts.some(({ analysis }) => !analysis.equivalent);
}
