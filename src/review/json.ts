// A review as `--json` prints it.

import type { Place, Review } from './types';
import { plainText } from './words';

const placeOf = ({ file, name }: Place): Place => ({ file, name });

export function reviewAsJson({ causes, equivalent, added, removed }: Review): string {
  const report = {
    causes: causes.map(({ id, summary, changes }) => ({
      id,
      summary: plainText(summary),
      snapshots: changes.map(({ received }) => placeOf(received)),
    })),
    equivalent: equivalent.map(placeOf),
    added: added.map(placeOf),
    removed: removed.map(placeOf),
  };
  return JSON.stringify(report, null, 2);
}
