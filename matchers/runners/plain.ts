import type { MatcherContext } from './context';
import type { Runner, RunningTest, Snapshots, Withdraw } from './runner';

/** A runner that shows nothing of its state, such as Bun or the `expect` package. The others build on it. */
export class PlainRunner<Context extends MatcherContext = MatcherContext> implements Runner {
  readonly isNot: boolean | undefined;
  readonly promise: string | undefined;
  readonly utils: MatcherContext['utils'];

  constructor(
    protected readonly context: Context,
    readonly hasChains = true,
  ) {
    ({ isNot: this.isNot, promise: this.promise, utils: this.utils } = context);
  }

  get testPath(): string | undefined {
    return this.context.testPath;
  }

  get currentTestName(): string | undefined {
    return this.context.currentTestName;
  }

  snapshots(): Snapshots | string {
    return 'This runner cannot write one.';
  }

  readonly snapshotPlace: Runner['snapshotPlace'] = () => undefined;

  runningTest(): RunningTest | undefined {
    return undefined;
  }

  /** Without a test to fail, throw in a promise: an unhandled rejection fails the run under any runner. */
  failLater(error: Error): Withdraw {
    let isWithdrawn = false;
    void Promise.resolve().then(() => {
      if (!isWithdrawn) throw error;
    });
    return () => void (isWithdrawn = true);
  }
}
