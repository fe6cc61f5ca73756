import { zipAnalyser } from '../src/assertions/zip/comparison';
import { describeZips } from '../src/assertions/zip/message';
import { entrySettings } from '../src/assertions/zip/settings';
import { MODIFIERS } from '../src/options/modifiers';
import { OPTIONS } from '../src/options/table';
import type { Assertion } from './chain/assertion';

export function zipEquivalence(received: unknown, expected: unknown): Assertion {
  const analyse = zipAnalyser(received, expected);
  return {
    subject: 'expected',
    table: OPTIONS,
    modifiers: MODIFIERS,
    evaluate(layers) {
      const analysis = analyse(layers);
      const { report } = entrySettings('xml', layers);
      return { pass: analysis.equivalent, report, describe: () => describeZips(analysis) };
    },
  };
}
