import { entrySettings } from '../src/assertions/zip/settings';
import { analyseZipInputs } from '../src/assertions/zip/comparison';
import { ZipInput } from '../src/assertions/zip/entries';
import { describeZips } from '../src/assertions/zip/message';
import { MODIFIERS } from '../src/options/modifiers';
import { OPTIONS } from '../src/options/table';
import type { Assertion } from './chain/assertion';

export function zipEquivalence(received: unknown, expected: unknown): Assertion {
  const inputs = {
    received: new ZipInput(received, 'received'),
    expected: new ZipInput(expected, 'expected'),
  };
  return {
    subject: 'expected',
    table: OPTIONS,
    modifiers: MODIFIERS,
    evaluate(layers) {
      const analysis = analyseZipInputs(inputs, [...layers]);
      const { report } = entrySettings('xml', layers);
      return { pass: analysis.equivalent, report, describe: () => describeZips(analysis) };
    },
  };
}
