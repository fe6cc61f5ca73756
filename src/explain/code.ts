// Finds the declarations, JSON values or tokens in which two pieces of code differ.

import { commonSubsequence, splitAtKeys, type Stretch, stretchesBetween } from '../base/sequences';
import type { Code, Unit } from '../languages/types';
import { sourceOf, type TextItem, textItem } from '../normalize/items';
import { codeOf } from '../normalize/readings';
import { differOnlyInWhitespace } from '../tree/whitespace';
import type { Finding, Subject } from './finding';

function partOf(whole: Subject, units: readonly Unit[]): Subject | undefined {
  if (units.length === 0) return undefined;
  const item = whole.item as TextItem;
  const start = units.reduce((least, unit) => Math.min(least, unit.start), Infinity);
  const value = item.value.slice(
    start,
    units.reduce((most, unit) => Math.max(most, unit.end), 0),
  );
  return { ...whole, item: textItem(sourceOf(item), value, value), part: { of: item, start } };
}

function around(units: readonly Unit[], start: number, end: number, reach: number): Unit[] {
  return units.slice(Math.max(start - reach, 0), end + reach);
}

/** An added rule can align as `} b { top: 0` or as `b { top: 0 }`. This moves it to the second. */
function slideToWholeBlock(stretch: Stretch, left: Code, right: Code): Stretch {
  const { i, j, nextI, nextJ } = stretch;
  if (left.noun === 'token' || (i < nextI && j < nextJ)) return stretch;
  const [units, start, end] = i < nextI ? [left.units, i, nextI] : [right.units, j, nextJ];
  let by = 0;
  while (
    start + by < end &&
    /^[}\]]$/.test(units[start + by]!.key) &&
    units[end + by]?.key === units[start + by]!.key
  ) {
    by++;
  }
  return { i: i + by, j: j + by, nextI: nextI + by, nextJ: nextJ + by };
}

/** What a unit is about, whatever its value: its JSON key, or its rule and property. */
export function subjectOfUnit({ key, place = '' }: Unit): string {
  return `${place}\0${/[{}[\]]$/.test(key) ? key : key.slice(0, key.indexOf(':') + 1)}`;
}

/** Sets the units of a stretch that have the same key or property opposite each other. */
function splitAtSubjects(stretch: Stretch, left: Code, right: Code): Stretch[] {
  if (left.noun === 'token' || left.noun === 'path command') return [stretch];
  return splitAtKeys(stretch, left.units, right.units, (unit) =>
    /[{}[\]]$/.test(unit.key) ? undefined : subjectOfUnit(unit),
  );
}

export type SameUnits = (expected: Unit, received: Unit) => boolean;

/** Where the units of two pieces of code differ. */
export function changedUnits(left: Code, right: Code, same: SameUnits): Stretch[] {
  const shared = commonSubsequence(left.units, right.units, same, ({ key }) => key, subjectOfUnit);
  return stretchesBetween(shared, left.units, right.units)
    .flatMap((stretch) => splitAtSubjects(stretch, left, right))
    .filter(({ i, j, nextI, nextJ }) => i < nextI || j < nextJ)
    .map((stretch) => slideToWholeBlock(stretch, left, right));
}

/** The declarations, values or tokens in which two texts differ, if both are code. */
export function codeFindings(
  expected: Subject,
  received: Subject,
  same: SameUnits,
): Finding[] | undefined {
  const [left, right] = [expected, received].map(({ item, attribute }) =>
    item.type === 'text' && !attribute ? codeOf(item) : undefined,
  );
  if (!left || left.noun !== right?.noun) return undefined;
  const { noun } = left;
  const findingOf = (lost: readonly Unit[], gained: readonly Unit[]): Finding => {
    const sides = { expected: partOf(expected, lost), received: partOf(received, gained) };
    const [a, b] = [sides.expected, sides.received].map(
      (side) => (side?.item as TextItem | undefined)?.value,
    );
    const isRule =
      noun === 'declaration' && [...lost, ...gained].some(({ key }) => key.endsWith('{'));
    const kind =
      a !== undefined && b !== undefined && differOnlyInWhitespace(a, b) ? 'whitespace' : 'text';
    return {
      kind,
      ...sides,
      code: { noun: isRule ? 'rule' : noun, place: (gained[0] ?? lost[0])!.place },
    };
  };

  // Show one token of context on each side.
  const reach = Number(noun === 'token');
  const findings = changedUnits(left, right, same).flatMap(({ i, j, nextI, nextJ }) => {
    const lost = around(left.units, i, nextI, reach);
    const gained = around(right.units, j, nextJ, reach);
    return reach === 0 && lost.length === gained.length
      ? lost.flatMap((unit, n) => (same(unit, gained[n]!) ? [] : findingOf([unit], [gained[n]!])))
      : findingOf(lost, gained);
  });
  return findings.length > 0 ? findings : undefined;
}
