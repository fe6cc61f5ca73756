import { search } from '../src/assertions/contains';
import { refuseUnfinished } from '../src/assertions/contains/unfinished';
import { inputsOf } from '../src/assertions/inputs';
import { loadReporter } from '../src/assertions/load-reporter';
import { settingsOfCall } from '../src/options/layers';
import { CONTAIN_MODIFIERS } from '../src/options/modifiers';
import { CONTAIN_OPTIONS } from '../src/options/table';
import type { Count } from '../src/options/types';
import type { Format } from '../src/tree/nodes';
import type { Assertion, Outcome } from './chain/assertion';
import type { Runner } from './runners';

export function containment(
  format: Format,
  received: unknown,
  expected: unknown,
  runner: Runner,
): Assertion {
  const inputs = inputsOf(format, received, expected);
  return {
    subject: 'expected',
    table: CONTAIN_OPTIONS,
    modifiers: CONTAIN_MODIFIERS,
    evaluate(layers) {
      const count = layers.findLast((layer) => layer.count !== undefined)?.count as
        Count | undefined;
      const settings = settingsOfCall(format, layers);
      const found = search(inputs, settings, count);
      const outcome = {
        pass: found.passes,
        report: settings.report,
        describe: () => loadReporter().describeSearch(found),
      };
      const settle = (): Outcome => {
        if (found.runs.length === 0 && (runner.isNot || found.passes)) {
          refuseUnfinished(found.trees);
        }
        return outcome;
      };
      return { ...outcome, settle };
    },
  };
}
