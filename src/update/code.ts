// Edits CSS, JSON or a script, and leaves its comments and layout alone.

import { commonEnds } from '../base/arrays';
import { commonSubsequence, splitAtKeys, type Stretch, stretchesBetween } from '../base/sequences';
import { EXACT } from '../base/text-rule';
import { changedUnits, type SameUnits, subjectOfUnit } from '../explain/code';
import type { Code, Unit } from '../languages/types';
import type { TextItem } from '../normalize/items';
import { codeOf } from '../normalize/readings';
import { splitWords } from '../placeholders/words';
import { wordsEnd } from '../tree/whitespace';
import { type Edit, insertion, type Range } from './edits';

/** The separator between two units of each kind, such as the `;` between declarations. */
const SEPARATORS: Record<Code['noun'], string> = {
  declaration: ';',
  'JSON value': ',',
  token: '',
  'path command': '',
};

const opens = (unit: Unit | undefined): boolean => /[{[]$/.test(unit?.key ?? '');
const closes = (unit: Unit | undefined): boolean => /^[}\]]$/.test(unit?.key ?? '}');

function spanOf(units: readonly Unit[]): Range {
  return units.reduce<Range>(
    (span, { start, end }) => ({
      start: Math.min(span.start, start),
      end: Math.max(span.end, end),
    }),
    { start: Infinity, end: 0 },
  );
}

/** Replaces a range, and keeps the spacing of the tokens that stay at both of its ends. */
function replacement(source: string, { start, end }: Range, text: string): Edit {
  const [own, other] = [source.slice(start, end), text].map((each) =>
    splitWords(each, { areSmall: true, textRule: EXACT }),
  ) as [ReturnType<typeof splitWords>, ReturnType<typeof splitWords>];
  const { head, tail } = commonEnds(own, other, (a, b) => a.word === b.word);
  if (head + tail >= Math.min(own.length, other.length)) return { start, end, text };
  return {
    start: start + own[head]!.start,
    end: start + own.at(-1 - tail)!.end,
    text: text.slice(other[head]!.start, other.at(-1 - tail)!.end),
  };
}

/** The whitespace before an offset. */
function spaceBefore(source: string, offset: number): string {
  return source.slice(wordsEnd(source.slice(0, offset)), offset);
}

function removal(source: string, { start, end }: Range, separator: string): Edit {
  const from = start - spaceBefore(source, start).length;
  const next = /^\s*\S?/.exec(source.slice(end, end + 200))![0];
  if (separator && next.endsWith(separator)) {
    return { start: from, end: end + next.length, text: '' };
  }
  // JSON allows no comma after the last member.
  return { start: source[from - 1] === ',' && separator === ',' ? from - 1 : from, end, text: '' };
}

function addition(source: string, { noun, units }: Code, index: number, text: string): Edit {
  const [previous, next] = [units[index - 1], units[index]];
  const separator = SEPARATORS[noun];
  const isFirst = !previous || opens(previous);
  const isLast = closes(next);
  const neighbour = isLast ? previous : next;
  const space = spaceBefore(source, neighbour?.start ?? 0) || (separator ? '' : ' ');
  const at = previous?.end ?? 0;
  if (noun === 'token') {
    return insertion(at, space + text + (isLast || /\s/.test(source.charAt(at)) ? '' : ' '));
  }
  if (noun === 'JSON value') {
    return insertion(at, isFirst ? space + text + (isLast ? '' : ',') : `,${space}${text}`);
  }
  const ending = text.endsWith('}') ? '' : separator;
  if (isFirst || previous.key === '}') return insertion(at, space + text + ending);
  return source[at] === separator
    ? insertion(at + 1, space + text + ending)
    : insertion(at, separator + space + text);
}

/** The index of the first unit of each member of a block, and then the index of the block's end. */
function membersFrom(units: readonly Unit[], start: number): number[] {
  const starts: number[] = [];
  for (let [i, depth] = [start, 0]; ; i++) {
    if (depth === 0) starts.push(i);
    depth += Number(opens(units[i])) - Number(closes(units[i]));
    if (depth < 0) return starts;
  }
}

/** Compares block by block, so that no edit joins the end of one CSS rule to the start of the next. */
function changedBlocks(
  left: readonly Unit[],
  right: readonly Unit[],
  same: SameUnits,
  from: readonly [number, number] = [0, 0],
): Stretch[] {
  const [starts, otherStarts] = [membersFrom(left, from[0]), membersFrom(right, from[1])];
  const membersOf = (units: readonly Unit[], all: number[]): Unit[][] =>
    all.slice(1).map((end, n) => units.slice(all[n], end));
  const [own, other] = [membersOf(left, starts), membersOf(right, otherStarts)];
  const common = commonSubsequence(
    own,
    other,
    (a, b) => a.length === b.length && a.every((unit, n) => same(unit, b[n]!)),
    ([first]) => subjectOfUnit(first!),
    (units) => units.map(({ key }) => key).join(),
  );
  const stretches = stretchesBetween(common, own, other).flatMap((stretch) =>
    splitAtKeys(stretch, own, other, ([first]) => subjectOfUnit(first!)),
  );
  return stretches.flatMap(({ i, j, nextI, nextJ }) => {
    const changes: Stretch[] = [];
    let n = 0;
    for (; i + n < nextI && j + n < nextJ; n++) {
      const [a, b] = [starts[i + n]!, otherStarts[j + n]!];
      if (!opens(left[a]) || own[i + n]!.at(-1)!.key !== other[j + n]!.at(-1)!.key) {
        changes.push({ i: a, j: b, nextI: starts[i + n + 1]!, nextJ: otherStarts[j + n + 1]! });
        continue;
      }
      if (!same(left[a]!, right[b]!)) {
        changes.push({ i: a, j: b, nextI: a + 1, nextJ: b + 1 });
      }
      changes.push(...changedBlocks(left, right, same, [a + 1, b + 1]));
    }
    for (let at = i + n; at < nextI; at++) {
      changes.push({ i: starts[at]!, j: 0, nextI: starts[at + 1]!, nextJ: 0 });
    }
    for (let at = j + n; at < nextJ; at++) {
      const place = starts[nextI]!;
      changes.push({ i: place, j: otherStarts[at]!, nextI: place, nextJ: otherStarts[at + 1]! });
    }
    return changes;
  });
}

/** Changes the declarations, values or tokens that differ, if both texts are code. */
export function codeEdits(
  expected: TextItem,
  received: TextItem,
  same: SameUnits,
  respell: (text: string) => string,
): Edit[] | undefined {
  const [left, right] = [codeOf(expected), codeOf(received)];
  if (!left || left.noun !== right?.noun) return undefined;
  const source = expected.value;
  const textOf = (units: readonly Unit[]): string => {
    const { start, end } = spanOf(units);
    return respell(received.value.slice(start, end));
  };
  const changes =
    left.noun === 'token'
      ? changedUnits(left, right, same)
      : changedBlocks(left.units, right.units, same);
  return changes.flatMap(({ i, j, nextI, nextJ }) => {
    const [lost, gained] = [left.units.slice(i, nextI), right.units.slice(j, nextJ)];
    if (gained.length === 0) return removal(source, spanOf(lost), SEPARATORS[left.noun]);
    if (lost.length === 0) return addition(source, left, i, textOf(gained));
    return replacement(source, spanOf(lost), textOf(gained));
  });
}
