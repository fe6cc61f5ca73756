// The `Comparison` object that `compareSnapshot` returns.

import { lazy } from '../../base/lazy';
import { MarkupError, SIDES } from '../../base/markup-error';
import { withinStack } from '../../base/stack';
import { capitalize, showValue } from '../../base/wording';
import type { Difference } from '../../explain/types';
import { configuredProfiles } from '../../options/configuration';
import { settingsOfSnapshot } from '../../options/layers';
import { OPTIONS } from '../../options/table';
import type { Options } from '../../options/types';
import { validate } from '../../options/validate';
import type { LineChange } from '../../snapshots';
import { comparisonOf } from '../equivalent/comparison';
import { loadReporter } from '../load-reporter';
import type { Comparison } from '../types';
import { analyseSnapshot } from '.';

export { analyseSnapshot } from '.';

function differenceOfLines(change: LineChange): Difference {
  const sides = SIDES.flatMap((side) => {
    const { line, lines } = change[side];
    return lines.length > 0
      ? [[side, { path: '/', value: lines.join('\n'), line, column: 1 }] as const]
      : [];
  });
  return {
    kind: 'text',
    category: 'normative',
    ...(change.key && { place: change.key }),
    path: '/',
    ...Object.fromEntries(sides),
  };
}

export function compareSnapshots(
  received: unknown,
  expected: unknown,
  options?: Options,
): Comparison {
  for (const [side, text] of [
    ['received', received],
    ['expected', expected],
  ] as const) {
    if (typeof text === 'string') continue;
    const message = `${capitalize(side)} must be the text of a snapshot, not ${showValue(text)}.`;
    throw new MarkupError('usage', message, { side });
  }
  validate(options, OPTIONS, configuredProfiles);
  const layers = options ? [options] : [];
  const snapshot = analyseSnapshot(received as string, expected as string, layers);
  const parts = snapshot.parts.map(({ key, analysis }) => ({ key, part: comparisonOf(analysis) }));
  const collect = (field: 'differences' | 'ignored'): Difference[] =>
    parts.flatMap(({ key, part }) =>
      part[field].map((each) => (key ? { ...each, place: key } : each)),
    );
  const differences = lazy(() => [
    ...collect('differences'),
    ...snapshot.lineChanges().map(differenceOfLines),
  ]);
  const ignored = lazy(() => collect('ignored'));
  return {
    equivalent: snapshot.equivalent,
    get differences() {
      return differences();
    },
    get ignored() {
      return ignored();
    },
    get parseWarnings() {
      return parts.flatMap(({ part }) => part.parseWarnings);
    },
    report(report) {
      validate({ report }, OPTIONS);
      const { describeSnapshots, styleOf, writeReport } = loadReporter();
      const style = styleOf(settingsOfSnapshot('html', [...layers, { report }]).report);
      return withinStack(() => writeReport(describeSnapshots(snapshot, 'configuration'), style));
    },
    updatedFixture: () => snapshot.texts.received,
  };
}
