// Jest has no public way from a matcher to its test, so this reads the state of jest-circus.
import { framesOf } from '../chain/stack';
import type { MatcherContext } from './context';
import { PlainRunner } from './plain';
import type { RunningTest, SnapshotPlace, Snapshots, Withdraw } from './runner';
import { snapshotsOf, type SnapshotState } from './snapshot-state';

interface Block {
  readonly name: string;
  readonly parent?: Block;
  readonly children?: readonly Block[];
}

interface Test extends Block {
  readonly errors: unknown[];
  readonly invocations: number;
  readonly failing?: boolean;
}

interface CircusState {
  readonly currentlyRunningTest?: Test | null;
  readonly rootDescribeBlock?: Block;
  readonly unhandledErrors?: unknown[];
  readonly describeRetryOptions?: Pick<Map<Block, { numRetries: number }>, 'get'>;
}

export interface JestContext extends MatcherContext {
  readonly snapshotState?: SnapshotState;
  readonly error?: Error;
  readonly currentConcurrentTestName?: () => string | undefined;
  /** These two came in Jest 30. */
  readonly currentTestIdentity?: () => Test | undefined;
  readonly testFailing?: boolean;
}

const globals = globalThis as Record<symbol, unknown>;

function circusState(): CircusState | undefined {
  const key = Object.getOwnPropertySymbols(globals).find(
    (each) => each.description === 'JEST_STATE_SYMBOL',
  );
  return key && (globals[key] as CircusState);
}

function testNamed(name: string, block: Block | undefined, prefix = ''): Test | undefined {
  for (const child of block?.children ?? []) {
    const found = child.children
      ? testNamed(name, child, `${prefix}${child.name} `)
      : prefix + child.name === name && (child as Test);
    if (found) return found;
  }
  return undefined;
}

function attemptsAllowed(test: Test): number {
  const options = circusState()?.describeRetryOptions;
  let attempts = 1;
  for (let block = test.parent; block; block = block.parent) {
    attempts *= 1 + (options?.get(block)?.numRetries ?? 0);
  }
  return attempts > 1 ? attempts : 1 + (Number(globals[Symbol.for('RETRY_TIMES')]) || 0);
}

/**
 * V8 freezes the message in a stack when it is first read, and Jest 29 sets the message later. This keeps it
 * current.
 */
function withLiveStack(error: Error): Error {
  const frames = framesOf(error)
    .map(({ text }) => `\n${text}`)
    .join('');
  const own = { configurable: true, enumerable: false };
  return Object.defineProperty(error, 'stack', {
    ...own,
    get: () => `${error.name}: ${error.message}${frames}`,
    set: (value: string) =>
      Object.defineProperty(error, 'stack', { ...own, value, writable: true }),
  });
}

export class JestRunner extends PlainRunner<JestContext> {
  get callError(): Error | undefined {
    const error = this.context.error;
    return error && withLiveStack(error);
  }

  get isMeantToFail(): boolean {
    return this.context.testFailing === true || this.test()?.failing === true;
  }

  get goesOnAfterSnapshot(): boolean {
    return 'dontThrow' in this.context && this.test() !== undefined && !this.isMeantToFail;
  }

  override get currentTestName(): string | undefined {
    return this.context.currentConcurrentTestName?.() ?? this.context.currentTestName;
  }

  override snapshots(): Snapshots | string {
    const { snapshotState } = this.context;
    return snapshotState ? snapshotsOf(snapshotState, 'Jest') : super.snapshots();
  }

  override readonly snapshotPlace = (hint: string | undefined): SnapshotPlace | undefined => {
    const { snapshotState: state, currentTestIdentity } = this.context;
    const name = this.currentTestName ?? '';
    const test = {
      testName: name && hint ? `${name}: ${hint}` : name,
      testIdentity: currentTestIdentity?.(),
    };
    return state && { runnerName: 'Jest', state, test };
  };

  override runningTest(): RunningTest | undefined {
    const test = this.test();
    if (!test) return undefined;
    // Jest gives each attempt a new list, and fails it if the list ends up with an entry.
    const { errors } = test;
    const attempt = Math.max(test.invocations, 1);
    return {
      identity: errors,
      attempt,
      willRetry: attempt < attemptsAllowed(test),
      onFailure(callback) {
        const push = errors.push.bind(errors);
        const value = (...failures: unknown[]): number => {
          Reflect.deleteProperty(errors, 'push');
          const note = callback();
          return push(...failures, ...(note ? [note] : []));
        };
        Object.defineProperty(errors, 'push', { value, configurable: true });
      },
    };
  }

  override failLater(error: Error): Withdraw {
    const errors = this.test()?.errors ?? (this.testPath && circusState()?.unhandledErrors);
    if (!Array.isArray(errors)) return super.failLater(error);
    // Not `push`, which `onFailure` watches.
    errors[errors.length] = error;
    return () => void errors.splice(errors.indexOf(error), 1);
  }

  private test(): Test | undefined {
    const { currentConcurrentTestName, currentTestIdentity } = this.context;
    const state = this.currentTestName === undefined ? undefined : circusState();
    if (!state) return undefined;
    // Jest 29 starts its concurrent tests before any test is the current one.
    const name = currentConcurrentTestName?.();
    const test =
      currentTestIdentity?.() ??
      (name === undefined ? state.currentlyRunningTest : testNamed(name, state.rootDescribeBlock));
    return Array.isArray(test?.errors) ? test : undefined;
  }
}
