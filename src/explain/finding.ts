import type { Subject } from './arrange';
import type { DifferenceKind } from './types';

/** A difference, still tied to the items that it is about. */
export interface Finding {
  readonly kind: DifferenceKind;
  /** Narrows the kind: an element whose content stayed, a gap before an item or an end tag, only a prefix. */
  readonly detail?: 'wrapper' | 'gap' | 'end-gap' | 'prefix' | 'renamed-id';
  readonly expected?: Subject | undefined;
  readonly received?: Subject | undefined;
}
