import { analyse } from '../src/assertions/analysis';
import { inputsOf } from '../src/assertions/inputs';
import { loadReporter } from '../src/assertions/load-reporter';
import { settingsOfCall } from '../src/options/layers';
import { MODIFIERS } from '../src/options/modifiers';
import { OPTIONS } from '../src/options/table';
import type { Format } from '../src/tree/nodes';
import type { Assertion } from './chain/assertion';

export function equivalence(format: Format, received: unknown, expected: unknown): Assertion {
  const inputs = inputsOf(format, received, expected);
  return {
    subject: 'expected',
    table: OPTIONS,
    modifiers: MODIFIERS,
    evaluate(layers) {
      const analysis = analyse(inputs, settingsOfCall(format, layers));
      const { equivalent: pass, settings } = analysis;
      return {
        pass,
        report: settings.report,
        describe: () => loadReporter().describeComparison(analysis),
      };
    },
  };
}
