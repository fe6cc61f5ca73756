// What a matcher hands to the chain: a check that can be run again with more options.

import type { Modifiers } from '../../src/options/modifiers';
import type { ReportSettings } from '../../src/options/settings';
import type { Table } from '../../src/options/table';
import type { NodeOptions } from '../../src/options/types';
import type { ReportContent } from '../../src/report/types';
import type { EntryUpdate } from '../runners/runner';

/**
 * Why this step decides: it passed, it is the last, its source cannot be read, or it is an asymmetric
 * matcher.
 */
export type Ending = 'satisfied' | 'last' | 'unreadable' | 'asymmetric';

export interface Outcome {
  readonly pass: boolean;
  readonly describe: () => ReportContent;
  readonly report: ReportSettings;
  /** What `-u` would store in a `.snap` file. */
  readonly update?: (() => EntryUpdate) | undefined;
  /** Runs when no later modifier will decide. It may write a fixture, and so turn a failure into a pass. */
  readonly settle?: (ending: Ending) => Outcome;
}

/** One call of a matcher, which each modifier asks again with more options. */
export interface Assertion {
  /** How the header names the first argument, if it has one besides options. */
  readonly subject: 'expected' | 'path' | 'selector' | 'fixture' | 'schema' | '';
  readonly table: Table;
  readonly modifiers: Modifiers;
  evaluate(layers: readonly NodeOptions[]): Outcome;
  /** Undoes what `settle` did, since the chain goes on after all. */
  retract?(): void;
  /** Called when it ends with an error, and so may never be settled. */
  abandon?(): void;
  /** Whether a failure is only recorded, so that the rest of the test runs. */
  letsTestGoOn?(): boolean;
}
