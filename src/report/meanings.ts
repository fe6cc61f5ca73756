// What the values of a finding stand for, such as the style that an index leads to.

import { shorten, sliceWhole, visible } from '../base/characters';
import { SIDES } from '../base/markup-error';
import type { Finding, Subject } from '../explain/finding';
import type { Valued } from '../normalize/items';
import { explanationOf, targetOf } from '../normalize/readings';
import { NormalPrinter } from '../print/normal-form';
import { sharedEnds } from './contrast';
import { both, type Both } from './types';

const AS_WRITTEN = { elementOrder: true, attributeOrder: false, prefixes: true };

/** The attribute or the text that one side of a finding is about. */
export function valuedOf(subject: Subject | undefined): Valued | undefined {
  return subject?.attribute ?? (subject?.item.type === 'text' ? subject.item : undefined);
}

/** What a value stands for, leaving out what `other` has too. Nothing for a plain value. */
export function meaningOf(valued: Valued | undefined, other?: Valued): string | undefined {
  const target = targetOf(valued);
  if (!target) return explanationOf(valued);
  const printer = new NormalPrinter(target.layout, AS_WRITTEN, '');
  return `which is ${printer.describe(target, targetOf(other))}`;
}

/** What the value of each side stands for, cut to about `width` around the difference. Empty if it stands for nothing. */
export function contrastMeanings(finding: Finding, width: number): Both<string> {
  const values = both((side) => valuedOf(finding[SIDES[side]]));
  const meanings = both(
    (side) => meaningOf(values[side], values[1 - side]) ?? finding.notes?.[side] ?? '',
  );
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
