import { select } from '../src/assertions/has-node';
import { Input } from '../src/assertions/inputs';
import { loadReporter } from '../src/assertions/load-reporter';
import { settingsOfCall } from '../src/options/layers';
import { NODE_MODIFIERS } from '../src/options/modifiers';
import { NODE_OPTIONS } from '../src/options/table';
import type { Format } from '../src/tree/nodes';
import type { Assertion } from './chain/assertion';

export function selection(format: Format, received: unknown, selector: unknown): Assertion {
  const input = new Input(received, format, 'received');
  return {
    subject: 'selector',
    table: NODE_OPTIONS,
    modifiers: NODE_MODIFIERS,
    evaluate(layers) {
      const count = layers.findLast((layer) => layer.count !== undefined)?.count;
      const value = layers.findLast((layer) => layer.value !== undefined)?.value;
      const settings = settingsOfCall(format, layers);
      const result = select(input, settings, { selector, count, value });
      return {
        pass: result.passes,
        report: settings.report,
        describe: () => loadReporter().describeSelection(result),
      };
    },
  };
}
