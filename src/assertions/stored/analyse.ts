import { lazy } from '../../base/lazy';
import type { Settings } from '../../options/settings';
import { analyse, type Analysis } from '../analysis';
import type { Inputs } from '../inputs';

const loadReporter = lazy(() => require('../reporter') as typeof import('../reporter'));

/** Compares received with a fixture that a user has stored, perhaps with an earlier version. */
export function analyseStored(inputs: Inputs, settings: Settings): Analysis {
  const analysis = analyse(inputs, settings);
  return (!analysis.equivalent && loadReporter().analyseOlderFixture(analysis)) || analysis;
}
