import { commonSubsequence } from '../base/sequences';
import type { Judge } from '../compare/judge';
import { sourceOf, type TextItem, textItem, type Unit } from '../normalize/items';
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

/** A block that came or went may as well be said to start with the end of the one before. It does not. */
function whole(units: readonly Unit[], start: number, end: number): Unit[] {
  let by = 0;
  while (
    start + by < end &&
    /^[}\]]$/.test(units[start + by]!.key) &&
    units[end + by]?.key === units[start + by]!.key
  ) {
    by++;
  }
  return units.slice(start + by, end + by);
}

/** The declarations, values or tokens in which two texts differ, if both are code. */
export function codeFindings(
  expected: Subject,
  received: Subject,
  judge: Judge,
): Finding[] | undefined {
  const [left, right] = [expected, received].map(({ item }) =>
    item.type === 'text' ? item.code?.() : undefined,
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

  const findings: Finding[] = [];
  const shared = commonSubsequence(left.units, right.units, (a, b) => judge.sameUnits(a, b));
  let [i, j] = [0, 0];
  for (const [nextI, nextJ] of [...shared, [left.units.length, right.units.length] as const]) {
    // A token says little without its neighbours.
    const reach = Number(noun === 'token');
    const lost =
      reach || j < nextJ ? around(left.units, i, nextI, reach) : whole(left.units, i, nextI);
    const gained =
      reach || i < nextI ? around(right.units, j, nextJ, reach) : whole(right.units, j, nextJ);
    if (reach === 0 && lost.length === gained.length) {
      lost.forEach((unit, n) => findings.push(findingOf([unit], [gained[n]!])));
    } else if (i < nextI || j < nextJ) findings.push(findingOf(lost, gained));
    [i, j] = [nextI + 1, nextJ + 1];
  }
  return findings.length > 0 ? findings : undefined;
}
