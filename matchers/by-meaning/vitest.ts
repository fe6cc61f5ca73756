// Patches the `SnapshotState` of Vitest. Wrapping its matchers would move the stack frame by which it finds an inline snapshot.

import { amendError, type FailingTask } from '../runners/vitest-errors';
import { type ByMeaning, byMeaning, type Match, warnOfUnknownState } from './match';

export interface Task extends FailingTask {
  readonly id: string;
  readonly file?: Task;
  readonly tasks?: readonly Task[];
}

const PATCHED = Symbol.for('markup-matchers.by-meaning');

function taskWithId(task: Task | undefined, id: string | undefined): Task | undefined {
  if (task?.id === id) return task;
  for (const child of task?.tasks ?? []) {
    const found = taskWithId(child, id);
    if (found) return found;
  }
  return undefined;
}

/** `currentTask` gives any task of the file that is running. */
export function compareByMeaning(
  state: unknown,
  load: ByMeaning['load'],
  currentTask: () => Task | undefined,
): void {
  const prototype = Object.getPrototypeOf(state ?? {}) as { match?: Match; [PATCHED]?: true };
  if (prototype[PATCHED]) return;
  if (typeof prototype.match !== 'function') return warnOfUnknownState('Vitest');
  prototype[PATCHED] = true;
  prototype.match = byMeaning(prototype.match, {
    runnerName: 'Vitest',
    load,
    onMismatch(report, { testId }, { key }) {
      const task = currentTask();
      const headline = `Snapshot \`${key}\` mismatched`;
      // Vitest prints `diff` below the message, and in its review. Reporters that print the stack get it too.
      amendError(
        taskWithId(task?.file ?? task, testId),
        () => headline,
        (error) => {
          const text = report({ color: error.diff?.includes('\u001B[') });
          error.diff = text;
          error.stack = error.stack?.replace(headline, () => `${headline}\n\n${text}`);
        },
      );
    },
  });
}
