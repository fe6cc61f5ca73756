// The failure message for two printed snapshots, with a section for each part that differs.

import { shorten, visible } from '../../base/characters';
import { count, showValue } from '../../base/wording';
import { entriesOf, sizeOf } from '../../report/entries';
import type { ReportContent } from '../../report/types';
import type { LineChange } from '../../snapshots';
import { forgivenIn } from '../equivalent/forgiven';
import { asModifier, type FormatHint, sentenceFor } from '../hints';
import { findHint } from '../hints/modifier';
import { type AnalysedPart, analyseSnapshot, type SnapshotAnalysis } from '.';

/** How many lines of one side a change outside markup shows. */
const MOST_LINES = 10;

const HINTS = {
  modifier: asModifier,
  configuration: ({ options }) => `configure({ snapshots: ${showValue(options)} })`,
} satisfies Record<string, FormatHint>;

function countOf({ parts, lineChanges }: SnapshotAnalysis): number {
  const findings = parts.flatMap(({ analysis }) => analysis.alignment()?.findings ?? []);
  return sizeOf(entriesOf(findings)) + lineChanges().length;
}

function nameOf({ key, kind }: AnalysedPart): string {
  if (kind === 'css') return key ? `the CSS of ${visible(key)}` : 'the CSS';
  return key ? visible(key) : 'the markup';
}

function describePart({ analysis }: AnalysedPart): Omit<ReportContent, 'headline'> {
  const { documents, alignment } = analysis;
  return { documents, alignment: alignment(), forgiven: () => forgivenIn(analysis), advice: [] };
}

function describeLines({ key, expected, received }: LineChange): ReportContent {
  const shown = (sign: string, lines: readonly string[]): string[] => [
    // A space at the end of a line would not show.
    ...lines
      .slice(0, MOST_LINES)
      .map(
        (line) =>
          `${sign} ${visible(shorten(line, 300)).replace(/ +$/, (end) => '␣'.repeat(end.length))}`,
      ),
    ...(lines.length > MOST_LINES
      ? [`${sign} ⋮ ${count(lines.length - MOST_LINES, 'more line')}`]
      : []),
  ];
  return {
    headline: `Different text${key && ` at ${visible(key)}`}, which compares exactly (line ${expected.line})`,
    advice: [...shown('-', expected.lines), ...shown('+', received.lines)],
  };
}

function hintFor(
  snapshot: SnapshotAnalysis,
  { analysis }: AnalysedPart,
  format: FormatHint,
): string[] {
  const { texts, layers } = snapshot;
  const hint = findHint(
    analysis,
    (_, isExact, options) => {
      const looser = analyseSnapshot(texts.received, texts.expected, [...layers, options]);
      return looser.equivalent ? 0 : isExact ? countOf(looser) : Infinity;
    },
    false,
  );
  return hint ? [sentenceFor(hint, format)] : [];
}

function contentOf(snapshot: SnapshotAnalysis, hintAs: keyof typeof HINTS): ReportContent {
  const { parts, lineChanges } = snapshot;
  const differing = parts.filter(({ analysis }) => !analysis.equivalent);
  const [first] = differing;
  if (snapshot.equivalent) {
    const forgiven = (): ReturnType<typeof forgivenIn> =>
      parts.flatMap(({ analysis }) => forgivenIn(analysis));
    return { headline: 'The snapshots are equivalent.', forgiven, advice: [] };
  }
  const advice = first ? hintFor(snapshot, first, HINTS[hintAs]) : [];
  const sections = [
    ...differing.map((part) => ({
      name: nameOf(part),
      content: (): ReportContent => ({
        ...describePart(part),
        headline: (differences) => `In ${nameOf(part)}: ${differences}`,
      }),
    })),
    ...lineChanges().map((change) => ({
      name: change.key || `line ${change.expected.line}`,
      content: () => describeLines(change),
    })),
  ];
  if (sections.length === 1 && first?.key === '' && first.kind !== 'css') {
    return { ...describePart(first), headline: String, advice };
  }
  if (sections.length > 1) {
    return { headline: count(countOf(snapshot), 'difference'), sections, advice };
  }
  const only = sections[0]!.content();
  return { ...only, advice: [...only.advice, ...advice] };
}

/** `hintAs` is how the caller can be given options. */
export function describeSnapshots(
  snapshot: SnapshotAnalysis,
  hintAs: keyof typeof HINTS,
): ReportContent {
  const { expected, received: actual } = snapshot.texts;
  return { ...contentOf(snapshot, hintAs), sides: { expected, actual } };
}

export function howToUpdateSnapshot(name: string): string {
  return `Run with -u to update ${name}, and then "npx markup-matchers review" to see what changed.`;
}
