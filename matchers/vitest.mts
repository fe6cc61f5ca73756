import * as vitest from 'vitest';
import { matchers } from '#index';
import type { AsymmetricMarkupMatchers, MarkupMatchers } from './types.js';

const node = (globalThis as { process?: Partial<NodeJS.Process> }).process;
const hooks = node?.getBuiltinModule?.('node:async_hooks');
const tasks = hooks && new hooks.AsyncLocalStorage<object>();

// The global `expect` cannot tell concurrent tests apart, so each runs with its task at hand.
if (tasks && 'aroundEach' in vitest) {
  vitest.aroundEach((run, { task }) => (task.concurrent ? tasks.run(task, run) : run()));
} else if (tasks) {
  // Before 4.1, which has the hook and warns of this module.
  vitest.beforeEach(async ({ task }) => {
    if (!task.concurrent) return;
    const { getFn, setFn } = await import('vitest/suite');
    const run = getFn(task);
    setFn(task, () => tasks.run(task, run));
  });
}

/** The text of an inline fixture, which is printed as it is and not in quotes. */
const VERBATIM = Symbol('markup-matchers.verbatim');

vitest.expect.addSnapshotSerializer({
  test: (value: unknown) => typeof value === 'object' && value !== null && VERBATIM in value,
  serialize: (value: { [VERBATIM]: string }) => value[VERBATIM],
});

// Since 4.1.3. Vitest writes wherever the old snapshot is another text, and no fixture is a NUL.
const { Snapshots } = vitest as Partial<typeof vitest>;

function writeInlineSnapshot(state: object, text: string, exists: boolean): void {
  // Vitest looks in the stack for the call, which lies deeper than the usual ten frames.
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 100;
  try {
    Snapshots!.toMatchInlineSnapshot.call(
      state as never,
      { [VERBATIM]: text },
      exists ? '\0' : undefined,
    );
  } finally {
    Error.stackTraceLimit = limit;
  }
}

for (const [name, matcher] of Object.entries(matchers)) {
  vitest.expect.extend({
    [name](received: unknown, expected: unknown, options?: unknown) {
      const writeInline = Snapshots && writeInlineSnapshot.bind(undefined, this);
      return matcher.call(
        { ...this, concurrentTask: tasks?.getStore(), writeInline },
        received,
        expected,
        options,
      );
    },
  });
}

declare module 'vitest' {
  interface Assertion<T> extends MarkupMatchers {}
  interface AsymmetricMatchersContaining extends AsymmetricMarkupMatchers {}
}
