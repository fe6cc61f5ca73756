import { isInWaitFor } from './chain/call-site';
import { isPlaywright, type Runner } from './runner';
import { runningTest } from './running-test';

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
