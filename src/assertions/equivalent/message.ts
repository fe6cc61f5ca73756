// Collects what the failure message of a comparison shows.

import { lazy } from '../../base/lazy';
import { printPretty } from '../../print';
import type { Fixture, ReportContent } from '../../report/types';
import { analyse, type Analysis, type Trees } from '../analysis';
import { adviceOn, type FormatHint } from '../hints';
import { fixtureOf, fixtureText } from '../printed-fixture';
import { forgivenIn } from './forgiven';

const IN_DOUBT =
  ', though there may be none: the search for a renaming of generated ids gave up, and those below are of its best guess. Respecting the order of like siblings would settle it.';

export function expectedFixture({ documents, inputs, settings, selections }: Trees): Fixture {
  const { holes } = inputs.expected.reading(settings);
  const lines = lazy(() =>
    printPretty(documents.expected, settings, selections, { respell: (text) => holes.spell(text) }),
  );
  const source = documents.expected.source.text;
  return { name: 'Expected', source, lines, text: () => holes.spell(source) };
}

export function describeComparison(analysis: Analysis, formatHint?: FormatHint): ReportContent {
  const { inputs, settings, documents } = analysis;
  const base = { documents, advice: [], forgiven: () => forgivenIn(analysis) };
  const alignment = analysis.alignment();
  if (!alignment) return { ...base, headline: 'The documents are equivalent.' };
  const lines = lazy(() => fixtureOf(inputs.received, settings, analysis));
  const source = documents.received.source.text;
  return {
    ...base,
    headline: (differences) => differences + (analysis.isInDoubt ? IN_DOUBT : ''),
    alignment,
    advice: adviceOn(analysis, (...trial) => analyse(...trial).equivalent, {
      formatHint,
      countUnder: (looser) => analyse(inputs, looser).alignment()?.findings.length ?? 0,
    }),
    fixtures: {
      expected: expectedFixture(analysis),
      received: {
        name: 'Received',
        source,
        isPart: documents.received.whole !== undefined,
        lines,
        text: () => fixtureText(analysis, lines),
      },
    },
  };
}
