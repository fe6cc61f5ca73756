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

/** Verdicts that were left to a modifier which never ran, outside any test. */
const errorsOfFile = new Set<Error>();

vitest.afterAll(() => {
  const [first] = errorsOfFile;
  errorsOfFile.clear();
  if (first) throw first;
});

for (const [name, matcher] of Object.entries(matchers)) {
  vitest.expect.extend({
    [name](received: unknown, expected: unknown, options?: unknown) {
      return matcher.call(
        { ...this, concurrentTask: tasks?.getStore(), errorsOfFile },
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
