// Reads and counts in the `SnapshotState` of Jest and of Vitest.

import type { SnapshotResult, Snapshots, UpdateMode } from './runner';

/** What the `SnapshotState` classes of Jest and Vitest share. Vitest keeps each count in a map by test. */
export interface SnapshotState extends Record<SnapshotResult, number | Map<string, number>> {
  readonly _updateSnapshot?: unknown;
  save?: (...args: unknown[]) => unknown;
}

const COUNTS_KEY = 'markup-matchers';

const isMode = (value: unknown): value is UpdateMode =>
  value === 'all' || value === 'new' || value === 'none';

/** Runs `callback` after `save`, and waits for what it gives where `save` is asynchronous. */
export function afterSaveOf(state: SnapshotState, callback: () => unknown): void {
  const save = state.save!.bind(state);
  state.save = (...args) => {
    const status = save(...args) as Partial<Promise<unknown>> | undefined;
    if (status?.then) {
      return status.then((result) => Promise.resolve(callback()).then(() => result));
    }
    callback();
    return status;
  };
}

export function snapshotsOf(
  state: SnapshotState,
  runnerName: string,
  afterSave = (callback: () => void): void => afterSaveOf(state, callback),
): Snapshots | string {
  const { _updateSnapshot: mode } = state;
  if (!isMode(mode)) {
    return `This version of ${runnerName} does not show whether it may write snapshots, so no fixture is written.`;
  }
  return {
    identity: state,
    mode,
    howToWrite: `A run in CI writes none. Run without ${runnerName === 'Jest' ? '--ci' : 'the environment variable CI'}, or with -u.`,
    count(result, by) {
      const counts = state[result];
      // Vitest 3.0.0 cannot convert its map to a number and back, as later versions can.
      if (typeof counts === 'object' && Number.isNaN(Number(counts))) {
        counts.set(COUNTS_KEY, (counts.get(COUNTS_KEY) ?? 0) + by);
      } else if (result in state) {
        // Before a retry, the runner may have reset the count that is taken back here.
        state[result] = Math.max(Number(counts) + by, 0);
      }
    },
    afterSave: typeof state.save === 'function' ? afterSave : undefined,
  };
}
