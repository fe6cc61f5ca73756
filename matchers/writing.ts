import type { Settings } from '../src/options/settings';
import type { Analysis } from '../src/pipeline/analysis';
import type { Story } from '../src/report/types';
import type { Ending, Outcome } from './assertion';
import { isInWaitFor } from './chain/call-site';
import { isPlaywright, type Runner } from './runner';
import { runningTest } from './running-test';

/** The verdict after any writing, and why a fixture that was due is not written. */
export type Settled = [pass: boolean, obstacle?: string];

/** The outcome of comparing with a fixture, which may be missing, and which settling may write. */
export function fixtureOutcome(
  { report }: Settings,
  analysis: Analysis | undefined,
  storyOf: (obstacle: string | undefined) => Story,
  settle: (ending: Ending) => Settled,
): Outcome {
  const outcome = (...[pass, obstacle]: Settled): Outcome => ({
    pass,
    report,
    story: () => storyOf(obstacle),
  });
  return {
    ...outcome(analysis?.equivalent ?? false),
    settle: (ending) => outcome(...settle(ending)),
  };
}

/** Whether the runner would write a snapshot here. */
export function isWriteDue({ snapshotState }: Runner, exists: boolean): boolean {
  const update = snapshotState?._updateSnapshot;
  return update === 'all' || (update === 'new' && !exists);
}

export function isMeantToFail(runner: Runner): boolean {
  return runner.testFailing === true || runningTest(runner)?.isMeantToFail === true;
}

/** Why received may not be the value that the test ends with, if it may not. */
export function retryingIn(runner: Runner): string | undefined {
  if (runner.poll || isInWaitFor()) {
    return 'a loop that retries would store its first value. Wait first, and then match the fixture';
  }
  return runningTest(runner)?.willRetry ? 'only the last attempt at a test writes' : undefined;
}

/** Why a fixture that is missing has not been written, where nothing stood in the way. */
export function whyMissing(runner: Runner): string {
  if (!runner.snapshotState) return 'This runner cannot write one.';
  if (runner.snapshotState._updateSnapshot !== 'none') return '';
  return isPlaywright(runner)
    ? 'Run with -u to write it.'
    : 'A run in CI writes none. Run without --ci, or with -u.';
}
