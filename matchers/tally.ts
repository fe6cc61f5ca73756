import { getOrCreate } from '../src/base/maps';
import type { Runner, RunningTest, SnapshotResult as Result } from './runners';
import { snapshotsIn } from './writing';

/** For each attempt at a test, the files that did not match when they were last compared. */
const mismatches = new WeakMap<object, Map<string, Error | undefined>>();

/** Counts one assertion on a file in the runner's snapshot summary. */
export class Tally {
  private counted: Result | undefined;

  constructor(
    private readonly runner: Runner,
    private readonly path: string,
  ) {}

  get hasCounted(): boolean {
    return this.counted !== undefined;
  }

  /** A mismatch may be retried or caught, so it counts only if the test fails. So does its `note`. */
  count(result: Result, note?: Error): void {
    const test = this.runner.runningTest();
    if (test && result === 'unmatched') return void this.mismatchesOf(test).set(this.path, note);
    if (test) mismatches.get(test.identity)?.delete(this.path);
    this.add((this.counted = result), 1);
  }

  undo(): void {
    if (this.counted) this.add(this.counted, -1);
    this.counted = undefined;
  }

  private mismatchesOf(test: RunningTest): Map<string, Error | undefined> {
    if (test.willRetry) return new Map();
    return getOrCreate(mismatches, test.identity, () => {
      const files = new Map<string, Error | undefined>();
      test.onFailure(() => {
        this.add('unmatched', files.size);
        return [...files.values()].find(Boolean);
      });
      return files;
    });
  }

  private add(result: Result, by: number): void {
    snapshotsIn(this.runner)?.count(result, by);
  }
}
