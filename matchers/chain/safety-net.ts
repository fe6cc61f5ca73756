import type { Runner } from '../runner';

/** Makes `error` fail the test, unless the function that this returns is called first. */
export function failUnlessPickedUp(runner: Runner, error: Error): () => void {
  const { suppressedErrors, snapshotState, onTestFinished } = runner;
  // Only under Jest's own runner does anybody read this list.
  if (suppressedErrors && snapshotState && !('soft' in runner)) {
    suppressedErrors.push(error);
    return () => void suppressedErrors.splice(suppressedErrors.indexOf(error), 1);
  }

  let isPickedUp = false;
  const check = (): void => {
    if (!isPickedUp) throw error;
  };
  try {
    onTestFinished!(check);
  } catch {
    // There is no test to tell, but an unhandled rejection fails the run under any runner.
    void Promise.resolve().then(check);
  }
  return () => {
    isPickedUp = true;
  };
}
