import { loadReporter } from '../load-reporter';
import { settingsOfCall } from '../../options/layers';
import type { Settings } from '../../options/settings';
import type { Options } from '../../options/types';
import type { Format } from '../../tree/nodes';
import { analyse, type Analysis } from '../analysis';
import type { Inputs } from '../inputs';

/** A stored fixture must not depend on the order in which the tests ran. */
export function settingsOfFixture(
  format: Format,
  layers: readonly Options[],
  matcherProfile?: string,
): Settings {
  return { ...settingsOfCall(format, layers, { matcherProfile }), omitsTestMarks: true };
}

/** Compares received with a fixture that a user has stored, perhaps with an earlier version. */
export function analyseStored(inputs: Inputs, settings: Settings): Analysis {
  const analysis = analyse(inputs, settings);
  return (!analysis.equivalent && loadReporter().analyseOlderFixture(analysis)) || analysis;
}
