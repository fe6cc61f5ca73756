import { Input } from '../../assertions/inputs';
import { describeValidation, errorsOf } from '../../assertions/schema/message';
import type { Validation } from '../../assertions/types';
import { withinStack } from '../../base/stack';
import { loadReporter } from '../../load';
import { resolveSettings, withOptions } from '../../options/settings';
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
      return writeReport(describeValidation(validated, report), styleOf(report));
    },
  };
}
