import type { Runner } from '../runner';
import { runningTest } from '../running-test';

/** Makes `error` fail the test, unless the function that this returns is called first. */
export function failUnlessPickedUp(runner: Runner, error: Error): () => void {
  const test = runningTest(runner);
  if (test) return test.failLater(error);
  let isPickedUp = false;
  // There is no test to tell, but an unhandled rejection fails the run under any runner.
  void Promise.resolve().then(() => {
    if (!isPickedUp) throw error;
  });
  return () => void (isPickedUp = true);
}
