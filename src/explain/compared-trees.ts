import type { Side } from '../base/markup-error';
import { Judge } from '../compare/judge';
import type { Rules } from '../compare/rules';
import type { ElementItem } from '../normalize/items';
import { Layout } from '../normalize/layout';
import type { Settings } from '../options/settings';
import { Selections } from '../select';
import type { Document } from '../tree/nodes';
import type { Alignment } from './align';
import type { Keys } from './keys';

/** Two documents that have been compared: all that an update needs to know. */
export interface ComparedTrees {
  readonly settings: Settings;
  readonly documents: Readonly<Record<Side, Document>>;
  readonly layouts: Readonly<Record<Side, Layout>>;
  readonly selections: Selections;
  readonly expected: ElementItem;
  readonly received: ElementItem;
  readonly rules: Rules;
  readonly keys: Keys;
  readonly judge: Judge;
  readonly equivalent: boolean;
  /** Gives nothing for equivalent trees. */
  readonly alignment: () => Alignment | undefined;
}
