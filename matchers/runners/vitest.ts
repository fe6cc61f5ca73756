// The adapter for Vitest.

import { MarkupError } from '../../src/base/markup-error';
import { withExtraLineBreaks } from '../../src/snapshots/forms';
import { hasFiles } from '../../src/node/file-system';
import { withoutVitePrefix } from '../../src/node/path';
import type { MatcherContext } from './context';
import { PlainRunner } from './plain';
import type { Failure, Rewrite, RunningTest, SnapshotPlace, Snapshots, Withdraw } from './runner';
import { afterSaveOf, snapshotsOf, type SnapshotState } from './snapshot-state';
import { amendError, moveDiff, type ReportedError } from './vitest-errors';

interface Task {
  readonly id: string;
  readonly suite?: Task;
  readonly filepath?: string;
  readonly type: string;
  readonly name: string;
  readonly concurrent?: boolean;
  readonly fails?: boolean;
  readonly retry?: number | { readonly count?: number; readonly condition?: unknown };
  readonly result?: { readonly retryCount?: number; readonly errors?: readonly ReportedError[] };
  readonly context?: Partial<
    Record<'onTestFinished' | 'onTestFailed', (callback: () => void) => void>
  >;
}

interface VitestSnapshotState extends SnapshotState {
  readonly testFilePath?: string;
  readonly snapshotPath?: string;
  readonly environment?: {
    readSnapshotFile(path: string): Promise<string | null>;
    saveSnapshotFile(path: string, text: string): Promise<void>;
  };
}

export interface VitestContext extends MatcherContext {
  readonly snapshotState?: VitestSnapshotState;
  readonly soft?: boolean;
  readonly poll?: boolean;
  /** These two came in Vitest 4. Our entry point adds the second in Vitest 3. */
  readonly task?: Task;
  readonly assertion?: {
    readonly __flags?: { readonly error?: Error; readonly 'vitest-test'?: Task };
  };
  /** Added by our entry point: the user's note, the task of a concurrent test, and the errors that will fail the file. */
  readonly note?: string;
  readonly concurrentTask?: Task;
  readonly errorsOfFile?: Set<Error>;
}

const globals = globalThis as { __vitest_worker__?: { current?: Task } };

/** A browser reaches its test file through Vitest's server. */
function afterSaveInBrowser(state: VitestSnapshotState): Snapshots['afterSave'] {
  const { environment, testFilePath = '' } = state;
  const rewrite = async (url: string, change: (source: string) => string): Promise<void> => {
    const isTestFile = testFilePath.endsWith(withoutVitePrefix(decodeURI(new URL(url).pathname)));
    const source = isTestFile ? await environment?.readSnapshotFile(testFilePath) : undefined;
    if (!source) throw new Error('from a browser, only the test file itself can be written');
    await environment!.saveSnapshotFile(testFilePath, change(source));
  };
  return (callback: (rewrite: Rewrite) => void) =>
    afterSaveOf(state, () => {
      const writes: Promise<void>[] = [];
      callback((...args) => writes.push(rewrite(...args)));
      return Promise.all(writes);
    });
}

/** With this, Vitest 5 offers the snapshot in its review. */
function addUpdate(
  error: ReportedError,
  update: NonNullable<Failure['update']>,
  file: string,
): void {
  try {
    const { key, text } = update();
    const stored = { type: 'file', file, key, snapshot: withExtraLineBreaks(text) };
    const meta = { type: 'snapshot', key, update: stored };
    error.__vitest_error_context__ = { ...error.__vitest_error_context__, meta };
  } catch (cause) {
    // `-u` says why received cannot be stored.
    if (!(cause instanceof MarkupError)) throw cause;
  }
}

export class VitestRunner extends PlainRunner<VitestContext> {
  readonly note = this.context.note;
  readonly isSoft = this.context.soft;
  readonly isPolling = this.context.poll;

  get callError(): Error | undefined {
    return this.context.assertion?.__flags?.error;
  }

  get isMeantToFail(): boolean {
    return this.task()?.fails === true;
  }

  override get currentTestName(): string | undefined {
    return this.context.concurrentTask?.name ?? this.context.currentTestName;
  }

  readonly replaceDiff = ({ message, diff, update }: Failure): boolean =>
    amendError(this.task(), message, (error) => {
      const file = this.context.snapshotState?.snapshotPath;
      moveDiff(error, diff());
      if (update && file) addUpdate(error, update, file);
    });

  override snapshots(): Snapshots | string {
    const { snapshotState: state, testPath } = this.context;
    // Before the first test of a file, there is none or that of the file before.
    if (!state || (state.testFilePath ?? testPath) !== testPath) {
      return 'Vitest keeps snapshots only inside a test, so no fixture is written here.';
    }
    return snapshotsOf(state, 'Vitest', hasFiles() ? undefined : afterSaveInBrowser(state));
  }

  override readonly snapshotPlace = (hint: string | undefined): SnapshotPlace | undefined => {
    const { snapshotState: state, concurrentTask, assertion } = this.context;
    const task = concurrentTask ?? assertion?.__flags?.['vitest-test'] ?? this.task();
    if (!state || !task || typeof this.snapshots() === 'string') return undefined;
    const names = [task.name, ...(hint ? [hint] : [])];
    for (let { suite } = task; suite && !suite.filepath; { suite } = suite) {
      if (suite.name) names.unshift(suite.name);
    }
    return { runnerName: 'Vitest', state, test: { testName: names.join(' > '), testId: task.id } };
  };

  override runningTest(): RunningTest | undefined {
    const task = this.task();
    if (!task) return undefined;
    const { retry = 0, result, context } = task;
    const attempt = 1 + (result?.retryCount ?? 0);
    // Under a condition, whether another attempt follows depends on the error.
    const retries = typeof retry === 'number' ? retry : retry.condition ? 0 : (retry.count ?? 0);
    return {
      identity: task,
      attempt,
      willRetry: attempt <= retries,
      onFailure(callback) {
        context?.onTestFailed?.(() => {
          const note = callback();
          if (note) throw note;
        });
      },
    };
  }

  override failLater(error: Error): Withdraw {
    const context = this.task()?.context;
    const errors = context?.onTestFinished ? new Set<Error>() : this.context.errorsOfFile;
    if (!errors) return super.failLater(error);
    errors.add(error);
    context?.onTestFinished?.(() => {
      if (errors.has(error)) throw error;
    });
    return () => void errors.delete(error);
  }

  private task(): Task | undefined {
    const current = this.context.task ?? globals.__vitest_worker__?.current;
    // Of concurrent tests, Vitest takes the one that started last for the current one.
    const task = this.context.concurrentTask ?? (current?.concurrent ? undefined : current);
    return task?.type === 'test' ? task : undefined;
  }
}
