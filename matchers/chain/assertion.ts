import type { Modifiers } from '../../src/options/modifiers';
import type { Table } from '../../src/options/table';
import type { NodeOptions } from '../../src/options/types';
import type { ReportContent } from '../../src/report/types';
import type { ReportSettings } from '../../src/options/settings';

/** Why a step of a chain is the one that counts, for now. */
export type Ending = 'satisfied' | 'last' | 'unreadable' | 'asymmetric';

export interface Outcome {
  readonly pass: boolean;
  readonly describe: () => ReportContent;
  readonly report: ReportSettings;
  /** Acts on a verdict that is not handed on, and may change it, as writing a fixture file does. */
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
}
