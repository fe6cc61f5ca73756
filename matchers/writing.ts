import { type Settings, settingsOfCall } from '../src/options/settings';
import type { Options } from '../src/options/types';
import type { Analysis } from '../src/pipeline/analysis';
import type { Story } from '../src/report/types';
import type { Ending, Outcome } from './assertion';
import { isInWaitFor } from './chain/call-site';
import type { Runner, Snapshots } from './runners';

/** The verdict after any writing, and why a fixture that was due is not written. */
export type Settled = [pass: boolean, obstacle?: string];

/** Where `-u` will write the fixture, printing it too would help nobody. */
const WITHOUT_FIXTURE: Options = { report: { fixture: 'none' } };

/** The outcome of comparing with a fixture, which may be missing, and which settling may write. */
export function fixtureOutcome(
  { format, layers = [], report }: Settings,
  analysis: Analysis | undefined,
  canWrite: boolean,
  storyOf: (obstacle: string | undefined) => Story,
  settle: (ending: Ending) => Settled,
): Outcome {
  const outcome = (...[pass, obstacle]: Settled): Outcome => ({
    pass,
    report:
      pass || obstacle || !canWrite
        ? report
        : settingsOfCall(format, layers, WITHOUT_FIXTURE).report,
    story: () => storyOf(obstacle),
  });
  return {
    ...outcome(analysis?.equivalent ?? false),
    settle: (ending) => outcome(...settle(ending)),
  };
}

export function snapshotsIn(runner: Runner): Snapshots | undefined {
  const snapshots = runner.snapshots();
  return typeof snapshots === 'string' ? undefined : snapshots;
}

/** Whether the runner would write a snapshot here. */
export function isWriteDue(snapshots: Snapshots | undefined, exists: boolean): boolean {
  return snapshots?.mode === 'all' || (snapshots?.mode === 'new' && !exists);
}

/** Why received may not be the value that the test ends with, if it may not. */
export function retryingIn(runner: Runner): string | undefined {
  if (runner.isPolling || isInWaitFor()) {
    return 'a loop that retries would store its first value. Wait first, and then match the fixture';
  }
  return runner.runningTest()?.willRetry ? 'only the last attempt at a test writes' : undefined;
}

/** Why a fixture that is missing has not been written, where nothing stood in the way. */
export function whyMissing(runner: Runner): string {
  const snapshots = runner.snapshots();
  if (typeof snapshots === 'string') return snapshots;
  return snapshots.mode === 'none' ? snapshots.howToWrite : '';
}

/** How to bring a fixture that differs up to date, or why the runner does not allow it. */
export function howToUpdate(runner: Runner, what: string): string {
  const snapshots = runner.snapshots();
  return typeof snapshots === 'string' ? snapshots : `Run with -u to update ${what}.`;
}
