import { isVitest, type Runner } from './runner';

/** The test that an assertion is made in. No runner has a public way to reach it from a matcher. */
export interface RunningTest {
  /** The same object throughout one attempt. */
  readonly identity: object;
  /** Counted from one. */
  readonly attempt: number;
  /** Whether the runner would try again if this attempt failed. */
  readonly willRetry: boolean;
  readonly isMeantToFail: boolean;
  /** Makes the error fail the test, unless the function that this returns is called first. */
  failLater(error: Error): () => void;
  /** Calls back if the test fails. An error that the callback returns joins its failures. */
  onFailure(callback: () => Error | undefined): void;
}

interface JestBlock {
  readonly name: string;
  readonly parent?: JestBlock;
  readonly children?: readonly JestBlock[];
}

export interface JestTest extends JestBlock {
  readonly errors: unknown[];
  readonly invocations: number;
  readonly failing?: boolean;
}

interface JestState {
  readonly currentlyRunningTest?: JestTest | null;
  readonly rootDescribeBlock: JestBlock;
  readonly describeRetryOptions?: Pick<Map<JestBlock, { numRetries: number }>, 'get'>;
}

export interface VitestTask {
  readonly type: string;
  readonly name: string;
  readonly concurrent?: boolean;
  readonly fails?: boolean;
  readonly retry?: number | { readonly count?: number };
  readonly result?: { readonly retryCount?: number; readonly errors?: unknown[] };
  readonly context: Record<'onTestFinished' | 'onTestFailed', (callback: () => void) => void>;
}

const globals = globalThis as Record<symbol, unknown> & {
  __vitest_worker__?: { current?: VitestTask };
};

function jestState(): JestState | undefined {
  const key = Object.getOwnPropertySymbols(globals).find(
    (each) => each.description === 'JEST_STATE_SYMBOL',
  );
  return key && (globals[key] as JestState);
}

function jestTestNamed(name: string, block: JestBlock, prefix = ''): JestTest | undefined {
  for (const child of block.children ?? []) {
    const found = child.children
      ? jestTestNamed(name, child, `${prefix}${child.name} `)
      : prefix + child.name === name && (child as JestTest);
    if (found) return found;
  }
  return undefined;
}

function jestAttempts(test: JestTest, state: JestState): number {
  let attempts = 1;
  for (let block = test.parent; block; block = block.parent) {
    attempts *= 1 + (state.describeRetryOptions?.get(block)?.numRetries ?? 0);
  }
  return attempts > 1 ? attempts : 1 + (Number(globals[Symbol.for('RETRY_TIMES')]) || 0);
}

function inJest(runner: Runner, state: JestState): RunningTest | undefined {
  const name = runner.currentConcurrentTestName?.();
  const test =
    runner.currentTestIdentity?.() ??
    (name === undefined
      ? state.currentlyRunningTest
      : jestTestNamed(name, state.rootDescribeBlock));
  if (!test) return undefined;
  // Jest gives each attempt a new list, and fails it if the list ends up with an entry.
  const { errors } = test;
  const attempt = Math.max(test.invocations, 1);
  return {
    identity: errors,
    attempt,
    willRetry: attempt < jestAttempts(test, state),
    isMeantToFail: test.failing === true,
    failLater(error) {
      errors[errors.length] = error;
      return () => void errors.splice(errors.indexOf(error), 1);
    },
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

function inVitest(runner: Runner): RunningTest | undefined {
  const current = runner.task ?? globals.__vitest_worker__?.current;
  // Of concurrent tests, Vitest takes the one that started last for the current one.
  const task = runner.concurrentTask ?? (current?.concurrent ? undefined : current);
  if (task?.type !== 'test') return undefined;
  const { retry = 0, result, context } = task;
  const attempt = 1 + (result?.retryCount ?? 0);
  return {
    identity: task,
    attempt,
    willRetry: attempt <= (typeof retry === 'number' ? retry : (retry.count ?? 0)),
    isMeantToFail: task.fails === true,
    failLater(error) {
      let isWithdrawn = false;
      context.onTestFinished(() => {
        if (!isWithdrawn) throw error;
      });
      return () => void (isWithdrawn = true);
    },
    onFailure(callback) {
      context.onTestFailed(() => {
        const note = callback();
        if (note) throw note;
      });
    },
  };
}

/** Nothing outside a test, and under a runner that does not show it. */
export function runningTest(runner: Runner): RunningTest | undefined {
  if (isVitest(runner)) return inVitest(runner);
  // Jest 29 starts its concurrent tests before any test is the current one.
  const name = runner.currentTestName ?? runner.currentConcurrentTestName?.();
  const state = name === undefined ? undefined : jestState();
  return state && inJest(runner, state);
}
