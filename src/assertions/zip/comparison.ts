// The `Comparison` object for two zip files.

import { lazy } from '../../base/lazy';
import { loadReporter } from '../load-reporter';
import { MarkupError, type Side, SIDES } from '../../base/markup-error';
import { withinStack } from '../../base/stack';
import type { Difference } from '../../explain/types';
import type { OfficeFault } from '../../office';
import type { InsertedLine } from '../../office/insertions';
import { withOptions } from '../../options/layers';
import { OPTIONS } from '../../options/table';
import type { Options } from '../../options/types';
import { validate } from '../../options/validate';
import { comparisonOf } from '../equivalent/comparison';
import type { Comparison } from '../types';
import { analyseZips, entryNameOf, type ZipAnalysis } from '.';
import { describeBytes, ZipInput } from './entries';
import { describeZips, valuesOfLine } from './message';
import type { EntryPair } from './pairing';
import { entrySettings } from './settings';

/** Gives the analysis under any options. Each zip is unpacked only once. */
export function zipAnalyser(
  received: unknown,
  expected: unknown,
): (layers: readonly Options[]) => ZipAnalysis {
  const inputs = [new ZipInput(received, 'received'), new ZipInput(expected, 'expected')] as const;
  return (layers) => {
    const settings = entrySettings('xml', layers);
    const archives = {
      received: inputs[0].archive(settings),
      expected: inputs[1].archive(settings),
    };
    return analyseZips(archives, [...layers]);
  };
}

function differenceOfBytes(pair: EntryPair): Difference {
  const kind = !pair.received ? 'missing' : !pair.expected ? 'unexpected' : 'binary';
  const sides = SIDES.flatMap((side) =>
    pair[side] ? [[side, { path: '/', value: describeBytes(pair[side].bytes) }] as const] : [],
  );
  const { place } = pair;
  return {
    kind,
    category: 'normative',
    ...(place !== undefined && { place }),
    path: '/',
    ...Object.fromEntries(sides),
  };
}

function differenceOfFault({ side, entry, message }: OfficeFault): Difference {
  return {
    kind: 'parse-warning',
    category: 'normative',
    entry,
    path: '/',
    [side]: { path: '/', value: message },
  };
}

function differenceOfLine(line: InsertedLine): Difference {
  const { side, entry, place, path, position } = line;
  return {
    kind: side === 'expected' ? 'missing' : 'unexpected',
    category: 'normative',
    entry,
    place,
    path,
    [side]: { path, value: valuesOfLine(line), ...position },
  };
}

/** `caller` is what the command adds to a report. */
export function zipComparisonOf(
  analysis: ZipAnalysis,
  caller: { readonly hint?: string; readonly files?: Record<Side, string> } = {},
): Comparison {
  const { pairs, faults, equivalent, layers } = analysis;
  const collect = <T>(among: readonly EntryPair[], of: (pair: EntryPair) => readonly T[]): T[] =>
    among.flatMap((pair) => of(pair).map((each) => ({ ...each, entry: entryNameOf(pair) })));
  const documentsOf = (pair: EntryPair): Comparison | undefined =>
    pair.analyse && comparisonOf(withinStack(pair.analyse));
  const differences = lazy(() => [
    ...faults.filter(({ isShared }) => !isShared).map(differenceOfFault),
    ...analysis.reported().lines.map(differenceOfLine),
    ...collect(
      analysis.reported().pairs,
      (pair) => documentsOf(pair)?.differences ?? [differenceOfBytes(pair)],
    ),
  ]);
  const ignored = lazy(() => collect(pairs, (pair) => documentsOf(pair)?.ignored ?? []));
  const parseWarnings = lazy(() => [
    ...faults.map(({ side, entry, message }) => ({ side, entry, message })),
    ...collect(pairs, (pair) => documentsOf(pair)?.parseWarnings ?? []),
  ]);
  return {
    equivalent,
    get differences() {
      return differences();
    },
    get ignored() {
      return ignored();
    },
    get parseWarnings() {
      return parseWarnings();
    },
    report(report) {
      validate({ report }, OPTIONS);
      const { styleOf, writeReport } = loadReporter();
      const style = styleOf(withOptions(entrySettings('xml', layers), { report }).report);
      return withinStack(() =>
        writeReport({ ...describeZips(analysis, caller.hint), files: caller.files }, style),
      );
    },
    updatedFixture() {
      const message = 'Expected is a zip file, which has no text to update. Use toMatchZipFolder.';
      throw new MarkupError('usage', message, { side: 'expected' });
    },
  };
}
