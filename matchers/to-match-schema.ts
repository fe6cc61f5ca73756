import { Input } from '../src/assertions/inputs';
import { malformationOf } from '../src/assertions/schema/well-formed';
import { loadReporter } from '../src/assertions/load-reporter';
import { validateAgainst } from '../src/node/schema';
import { settingsOfCall } from '../src/options/layers';
import { MODIFIERS } from '../src/options/modifiers';
import { OPTIONS } from '../src/options/table';
import type { Assertion } from './chain/assertion';
import type { Runner } from './runners';

/** Only these modifiers apply. The others say how two documents compare. */
const { inZipEntry, within, withOptions } = MODIFIERS;
const common = { table: OPTIONS, modifiers: { inZipEntry, within, withOptions } };

export function schemaAssertion(value: unknown, schema: unknown, runner: Runner): Assertion {
  const received = new Input(value, 'xml', 'received');
  return {
    ...common,
    subject: 'schema',
    evaluate(layers) {
      const settings = settingsOfCall('xml', layers);
      const validated = validateAgainst(received, schema, settings, runner.testPath);
      const { report } = settings;
      return {
        pass: validated.problems.length === 0,
        report,
        describe: () => loadReporter().describeValidation(validated, report),
      };
    },
  };
}

export function wellFormedAssertion(value: unknown): Assertion {
  const received = new Input(value, 'xml', 'received');
  return {
    ...common,
    subject: '',
    evaluate(layers) {
      const settings = settingsOfCall('xml', layers);
      const fault = malformationOf(received, settings);
      const headline = fault ?? 'Received is well-formed XML.';
      return { pass: !fault, report: settings.report, describe: () => ({ headline, advice: [] }) };
    },
  };
}
