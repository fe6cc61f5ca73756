import type { Shift } from './end-tags';
import type { Subject } from './finding';

/** One row of an alignment: a child of expected, a child of received, or both. */
export interface Step {
  /**
   * A `lone` item is on one side only. `context` is text that differs only in where the elements
   * around it cut it. A move has a step at both of its places, each with both sides.
   */
  readonly role:
    'pair' | 'lone' | 'context' | 'moved-from' | 'moved-to' | 'wrapper' | 'wrapper-end' | 'shift';
  readonly expected?: Subject | undefined;
  readonly received?: Subject | undefined;
  readonly shift?: Shift | undefined;
}
