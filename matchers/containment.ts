import { CONTAIN_MODIFIERS } from '../src/options/modifiers';
import { settingsOfCall } from '../src/options/settings';
import { CONTAIN_OPTIONS } from '../src/options/table';
import { search } from '../src/pipeline/containment';
import { inputsOf } from '../src/pipeline/inputs';
import type { Format } from '../src/tree/nodes';
import type { Assertion, Outcome } from './assertion';
import type { Runner } from './runner';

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
      const count = layers.findLast((layer) => layer.count !== undefined)?.count;
      const settings = settingsOfCall(format, layers);
      const { passes, story, refuseUnfinished } = search(inputs, settings, count);
      const outcome = { pass: passes, report: settings.report, story };
      const settle = (): Outcome => {
        if (runner.isNot || count === 0) refuseUnfinished();
        return outcome;
      };
      return { ...outcome, settle };
    },
  };
}
