// The `Validation` object that `validateXml` returns.

import { Input } from '../../assertions/inputs';
import { errorsOf } from '../../assertions/schema/errors';
import type { Validation } from '../../assertions/types';
import { loadReporter } from '../../assertions/load-reporter';
import { withinStack } from '../../base/stack';
import { resolveSettings, withOptions } from '../../options/layers';
import { OPTIONS } from '../../options/table';
import type { Options } from '../../options/types';
import { validate } from '../../options/validate';
import { validateAgainst } from '.';

export function validationOf(
  input: unknown,
  schema: unknown,
  options: Options | undefined,
): Validation {
  const settings = resolveSettings('xml', options);
  const validated = withinStack(() =>
    validateAgainst(new Input(input, 'xml', 'received'), schema, settings),
  );
  return {
    valid: validated.problems.length === 0,
    errors: errorsOf(validated),
    report(given) {
      validate({ report: given }, OPTIONS);
      const { report } = withOptions(settings, { report: given });
      const { styleOf, writeReport } = loadReporter();
      return writeReport(loadReporter().describeValidation(validated, report), styleOf(report));
    },
  };
}
