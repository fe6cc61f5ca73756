// The hooks that our Vitest entry point adds to every test file.
import * as vitest from 'vitest';

const node = (globalThis as { process?: Partial<NodeJS.Process> }).process;
const asyncHooks = node?.getBuiltinModule?.('node:async_hooks');
const tasks = asyncHooks && new asyncHooks.AsyncLocalStorage<object>();

/** Verdicts outside any test that were left to a modifier which never ran. Absent while no hook would throw them. */
let errorsOfFile: Set<Error> | undefined;

/** What the hooks know, for the context of a matcher. */
export function hookState(): { concurrentTask?: object; errorsOfFile?: Set<Error> } {
  return { concurrentTask: tasks?.getStore(), errorsOfFile };
}

/** The name is computed, since Vite refuses a file that names a module which Vitest 5 no longer has. */
function importFromOldVitest(name: 'suite' | 'runners'): Promise<unknown> {
  const specifier = `vitest/${name}`;
  return import(/* @vite-ignore */ specifier);
}

/** The global `expect` cannot tell concurrent tests apart, so each runs with its task at hand. */
function trackConcurrentTests(): void {
  if (!tasks) return;
  if ('aroundEach' in vitest) {
    vitest.aroundEach((run, { task }) => (task.concurrent ? tasks.run(task, run) : run()));
    return;
  }
  // Before Vitest 4.1.
  (vitest as Pick<typeof import('vitest'), 'beforeEach'>).beforeEach(async ({ task }) => {
    if (!task.concurrent) return;
    const suite = await importFromOldVitest('suite').catch(() => ({}));
    const { getFn, setFn } = suite as Partial<typeof import('vitest/suite')>;
    const run = getFn?.(task);
    if (run) setFn?.(task, () => tasks.run(task, run));
  });
}

function addHooksToFile(): void {
  const errors = (errorsOfFile ??= new Set());
  trackConcurrentTests();
  vitest.afterAll(() => {
    const [first] = errors;
    errors.clear();
    errorsOfFile = undefined;
    if (first) throw first;
  });
}

const ADD_HOOKS = Symbol.for('markup-matchers.add-hooks');

interface RunnerClass {
  readonly prototype: {
    importFile: (this: unknown, path: string, source: string) => unknown;
    [ADD_HOOKS]?: () => void;
  };
}

/** Under `isolate: false` this module runs only once, so the runner adds the hooks to later files. */
async function addHooksToLaterFiles(): Promise<void> {
  const { prototype } =
    ((vitest as { TestRunner?: unknown }).TestRunner as RunnerClass | undefined) ??
    ((await importFromOldVitest('runners')) as { VitestTestRunner: RunnerClass }).VitestTestRunner;
  if (!prototype[ADD_HOOKS]) {
    const { importFile } = prototype;
    if (typeof importFile !== 'function') return;
    prototype.importFile = function (path, source) {
      if (source === 'collect') prototype[ADD_HOOKS]!();
      return importFile.call(this, path, source);
    };
  }
  prototype[ADD_HOOKS] = addHooksToFile;
}

export async function addHooks(): Promise<void> {
  addHooksToFile();
  // The runner is no public API. Without the patch, later files only lack the hooks under `isolate: false`.
  if (tasks) await addHooksToLaterFiles().catch(() => undefined);
}
