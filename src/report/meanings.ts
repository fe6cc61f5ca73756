// What the values of a finding stand for, such as the style that an index leads to.

import { shorten, sliceWhole, visible } from '../base/characters';
import { SIDES } from '../base/markup-error';
import type { Finding } from '../explain/finding';
import { meaningOf } from '../normalize/readings';
import { sharedEnds } from './contrast';
import { both, type Both } from './types';

/** Each is about `width` long at most, and shows where the two differ. Empty for a side that has none. */
export function contrastMeanings(finding: Finding, width: number): Both<string> {
  const meanings = both((side) => {
    const { attribute, item } = finding[SIDES[side]] ?? {};
    return meaningOf(attribute ?? (item?.type === 'text' ? item : undefined)) ?? '';
  });
  const { head } = sharedEnds(meanings);
  const quarter = Math.floor(width / 4);
  const isLate = head > 3 * quarter && meanings[0] !== meanings[1];
  return both((side) => {
    const meaning = meanings[side];
    const shown = isLate
      ? shorten(meaning, quarter) + sliceWhole(meaning, head - quarter)
      : meaning;
    return visible(shorten(shown, width));
  });
}
