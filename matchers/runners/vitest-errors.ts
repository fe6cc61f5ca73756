// Changes the error of a failed test before Vitest reports it.

/** An error as Vitest keeps it in the result of a test. */
export interface ReportedError {
  message: string;
  stack?: string;
  diff?: string;
  __vitest_error_context__?: object;
}

export interface FailingTask {
  readonly result?: { readonly errors?: readonly ReportedError[] };
  readonly context?: { readonly onTestFailed?: (callback: () => void) => void };
}

/** Calls `amend` with the last error that has this text, if the test fails with one. Returns whether it could ask for that. */
export function amendError(
  task: FailingTask | undefined,
  text: () => string,
  amend: (error: ReportedError) => void,
): boolean {
  const onTestFailed = task?.context?.onTestFailed;
  try {
    onTestFailed?.(() => {
      const error = task!.result?.errors?.findLast(({ message }) => message.includes(text()));
      if (error) amend(error);
    });
    return onTestFailed !== undefined;
  } catch {
    // Inside `onTestFinished` no further hook may be added.
    return false;
  }
}

/** Vitest prints the message and then the diff, so ours moves from the one to the other. The stack keeps both. */
export function moveDiff(error: ReportedError, diff: string): void {
  if (diff === '') return;
  error.diff = diff;
  error.message = error.message.replace(`\n\n${diff}`, '');
}
