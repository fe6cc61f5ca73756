import type { JestTest, VitestTask } from './running-test';

type Paint = (text: string) => string;

/** Jest counts in numbers. Vitest counts in objects that convert to and from them. */
type Count = number | object;

export interface SnapshotState {
  readonly _updateSnapshot: 'all' | 'new' | 'none';
  /** Jest's. */
  _prettierPath?: string | null;
  _addSnapshot?(key: string, text: string, options: object): void;
  added: Count;
  updated: Count;
  matched: Count;
  unmatched: Count;
}

/** What is read of the `this` that a runner gives a matcher. */
export interface Runner {
  readonly isNot?: boolean;
  readonly promise?: string;
  readonly testPath?: string;
  /** Jest's `test.failing`, under which no snapshot is written. */
  readonly testFailing?: boolean;
  readonly snapshotState?: SnapshotState;
  readonly currentTestName?: string;
  /** Jest's, of which the second came in 30. */
  readonly currentConcurrentTestName?: () => string | undefined;
  readonly currentTestIdentity?: () => JestTest | undefined;
  /** Bun has only some. */
  readonly utils?: Partial<
    Record<'EXPECTED_COLOR' | 'RECEIVED_COLOR' | 'DIM_COLOR' | 'INVERTED_COLOR', Paint>
  >;
  /** Vitest's `expect.soft` and `expect.poll`. */
  readonly soft?: boolean;
  readonly poll?: boolean;
  readonly task?: VitestTask;
  readonly assertion?: unknown;
  /** Jest's, with the stack of the call where that has been awaited since. */
  readonly error?: Error;
  /** Added by our entry point for Vitest. */
  readonly concurrentTask?: VitestTask;
  readonly writeInline?: (text: string, exists: boolean) => void;
}

export interface MatcherResult {
  readonly pass: boolean;
  readonly message: () => string;
  /** For editors. */
  readonly expected?: string;
  readonly actual?: string;
}

export function isVitest(runner: Runner): boolean {
  return 'soft' in runner || 'environment' in runner;
}

export function isPlaywright(runner: Runner): boolean {
  return 'timeout' in runner && !isVitest(runner);
}

/** Playwright Test and Bun keep the result of a matcher to themselves. */
export function hasChains(runner: Runner): boolean {
  const isBun = 'Bun' in globalThis && !('dontThrow' in runner) && !isVitest(runner);
  return !isBun && !isPlaywright(runner);
}
