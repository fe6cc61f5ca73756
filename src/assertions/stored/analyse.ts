import { loadReporter } from '../load-reporter';
import type { Settings } from '../../options/settings';
import { analyse, type Analysis } from '../analysis';
import type { Inputs } from '../inputs';

/** Compares received with a fixture that a user has stored, perhaps with an earlier version. */
export function analyseStored(inputs: Inputs, settings: Settings): Analysis {
  const analysis = analyse(inputs, settings);
  return (!analysis.equivalent && loadReporter().analyseOlderFixture(analysis)) || analysis;
}
