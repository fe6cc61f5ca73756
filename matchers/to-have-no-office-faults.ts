import { ZipInput } from '../src/assertions/zip/entries';
import { describeFaults, officeFaultsOf } from '../src/assertions/zip/faults';
import { entrySettings } from '../src/assertions/zip/settings';
import { FAULT_OPTIONS } from '../src/options/table';
import type { FaultOptions } from '../src/options/types';
import type { Assertion } from './chain/assertion';

export function faultsAssertion(received: unknown): Assertion {
  const input = new ZipInput(received, 'received');
  return {
    subject: '',
    table: FAULT_OPTIONS,
    modifiers: {},
    evaluate(layers) {
      const settings = entrySettings('xml', layers);
      const allowed = layers.flatMap((layer: FaultOptions) => layer.allow ?? []);
      const faults = officeFaultsOf(input, settings, allowed);
      return {
        pass: faults.length === 0,
        report: settings.report,
        describe: () => describeFaults(faults, settings),
      };
    },
  };
}
