// The one interface through which matchers talk to any test runner.

import type { MatcherContext } from './context';

/** Takes back an error that was to fail a test. */
export type Withdraw = () => void;

/** One attempt at the test that an assertion is made in. */
export interface RunningTest {
  /** The same object throughout the attempt. */
  readonly identity: object;
  /** Counted from one. */
  readonly attempt: number;
  /** Whether the runner would try again if this attempt failed. */
  readonly willRetry: boolean;
  /** Calls back if the test fails. An error that the callback returns joins its failures. */
  onFailure(callback: () => Error | undefined): void;
}

export type UpdateMode = 'all' | 'new' | 'none';
export type SnapshotResult = 'added' | 'updated' | 'matched' | 'unmatched';

/** What `-u` would store in an entry of a `.snap` file. */
export interface EntryUpdate {
  readonly key: string;
  readonly text: string;
}

/** A failure of ours, for a runner that shows a diff apart from the message. */
export interface Failure {
  readonly message: () => string;
  /** The diff within the message, once that is written. */
  readonly diff: () => string;
  readonly update?: (() => EntryUpdate) | undefined;
}

/** Changes the text of a test file. */
export type Rewrite = (path: string, change: (source: string) => string) => void;

/** The runner's snapshots for one run of one test file. */
export interface Snapshots {
  /** The same object throughout that run. */
  readonly identity: object;
  readonly mode: UpdateMode;
  /** What to do to have a missing fixture written, where the mode is `none`. */
  readonly howToWrite: string;
  /** Adds to the runner's summary. */
  count(result: SnapshotResult, by: number): void;
  /** Calls back once the runner has written its own inline snapshots, with its way to write if it has one. Absent if we cannot tell when. */
  readonly afterSave?: ((callback: (rewrite?: Rewrite) => void) => void) | undefined;
}

/** What `SnapshotState.match` takes to know its test: a name, and Vitest's id or Jest's object. */
export interface SnapshotTest {
  readonly testName: string;
  readonly testId?: string;
  readonly testIdentity?: object | undefined;
}

/** Where `toMatchSnapshot` would look for its entry. */
export interface SnapshotPlace {
  readonly runnerName: 'Jest' | 'Vitest';
  readonly state: object;
  readonly test: SnapshotTest;
}

/** All that a matcher needs from a test runner. Nothing outside this folder reads a runner's state. */
export interface Runner extends MatcherContext {
  /** Whether it gives the result of a matcher back to the test, so that modifiers can follow. */
  readonly hasChains: boolean;
  /** In a runner that draws a diff of `expected` and `actual`, puts ours in its place. Returns whether it can. */
  readonly replaceDiff?: (failure: Failure) => boolean;
  /** Vitest's `expect.soft` and `expect.poll`. */
  readonly isSoft?: boolean | undefined;
  readonly isPolling?: boolean | undefined;
  /** Whether a test goes on after a snapshot has failed, as in Jest. */
  readonly goesOnAfterSnapshot?: boolean;
  /** The note in Vitest's `expect(value, 'note')`, which starts the message. */
  readonly note?: string | undefined;
  /** Under `test.failing` or `test.fails`, where no snapshot is written. */
  readonly isMeantToFail?: boolean;
  /** After `.resolves`, an error that has the stack of the user's call. */
  readonly callError?: Error | undefined;
  /** The runner's snapshots, or a sentence that says why no fixture can be written. */
  snapshots(): Snapshots | string;
  snapshotPlace(hint: string | undefined): SnapshotPlace | undefined;
  /** Nothing outside a test, and under a runner that does not show it. */
  runningTest(): RunningTest | undefined;
  /** Makes the error fail the test, or in a hook the test file, unless it is withdrawn first. */
  failLater(error: Error): Withdraw;
}
