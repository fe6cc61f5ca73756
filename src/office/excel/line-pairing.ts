// In: the cells of two versions of a sheet. Out: the rows and columns that were inserted or deleted.
// This is a guess that only shapes the report. The verdict compares each cell at its own address.

import { addTo, groupBy } from '../../base/maps';
import { bySide, otherSide, type Side, SIDES } from '../../base/markup-error';
import {
  commonSubsequence,
  type IndexPair,
  longestRising,
  stretchesBetween,
} from '../../base/sequences';
import { type Address, AXES, type Axis, LAST } from './addresses';
import { Shift, type Shifts } from './shift';

/** A cell that is not empty. */
export interface Cell extends Address {
  /** The same for two cells that are alike, wherever they stand. */
  readonly key: string;
  readonly text: string;
}

export type Cells = Readonly<Record<Side, readonly Cell[]>>;

/** A row or a column that only one side has, or several empty ones that follow each other. */
export interface LoneLine {
  readonly side: Side;
  readonly axis: Axis;
  readonly first: number;
  last: number;
  readonly cells: readonly Cell[];
}

/** How many possible partners of a line are scored. */
const MOST_CANDIDATES = 3;

const NO_SHIFTS: Shifts = { row: new Shift('row'), column: new Shift('column') };

const crossOf = (axis: Axis): Axis => (axis === 'row' ? 'column' : 'row');

/** The pairs of cells whose value stands only once on each side. */
function uniqueCells(cells: Cells): (readonly [Cell, Cell])[] {
  const holders = bySide((side) => {
    const byKey = new Map<string, Cell | null>();
    for (const cell of cells[side]) byKey.set(cell.key, byKey.has(cell.key) ? null : cell);
    return byKey;
  });
  const pairs: [Cell, Cell][] = [];
  for (const [key, cell] of holders.expected) {
    const partner = cell && holders.received.get(key);
    if (partner) pairs.push([cell, partner]);
  }
  return pairs;
}

/** From 0 to 1: how many values of the shorter line the other has too. */
function likenessOf(own: readonly Cell[], other: readonly Cell[]): number {
  const counts = new Map<string, number>();
  for (const { key } of own) counts.set(key, (counts.get(key) ?? 0) + 1);
  let shared = 0;
  for (const { key } of other) {
    const count = counts.get(key) ?? 0;
    if (count > 0) shared++;
    counts.set(key, count - 1);
  }
  return shared / Math.min(own.length, other.length);
}

/** Pairs the lines along one axis. */
class LinePairer {
  readonly lines: Record<Side, Map<number, Cell[]>>;
  /** The new lines after the other side's last one. They move no address. */
  appended: { side: Side; first: number } | undefined;
  private readonly numbers: Record<Side, number[]>;
  private readonly anchors: IndexPair[];

  constructor(
    private readonly axis: Axis,
    cells: Cells,
    unique: readonly (readonly [Cell, Cell])[],
  ) {
    this.lines = bySide((side) => groupBy(cells[side], (cell) => cell[axis]));
    this.numbers = bySide((side) => [...this.lines[side].keys()].sort((a, b) => a - b));
    const votes = new Map<number, number[]>();
    for (const [own, other] of unique) addTo(votes, own[axis], other[axis]);
    const pairs = this.numbers.expected.flatMap((number): IndexPair[] => {
      const partner = this.likeliest(number, votes.get(number) ?? []);
      return partner === undefined ? [] : [[number, partner]];
    });
    this.anchors = longestRising(pairs);
  }

  /** Finds the inserted and deleted rows. `cross` has the inserted and deleted columns, or the other way round. */
  shiftGiven(cross: Shift): Shift {
    const lone = bySide((): number[] => []);
    const ends = SIDES.map((side) => (this.numbers[side].at(-1) ?? 0) + 1);
    const pairs = [...this.withEqualLines(cross), ends as [number, number]];
    this.appended = undefined;
    pairs.forEach((next, n) => {
      const previous = pairs[n - 1] ?? [0, 0];
      const sizes = [next[0] - previous[0] - 1, next[1] - previous[1] - 1] as const;
      if (sizes[0] === sizes[1]) return;
      const side = sizes[0] > sizes[1] ? 'expected' : 'received';
      const [paired, surplus] = [Math.min(...sizes), Math.abs(sizes[0] - sizes[1])];
      const starts = { expected: previous[0] + 1, received: previous[1] + 1 };
      const before = this.linesBeforeSurplus(side, starts, paired, surplus);
      const isAppended = n === pairs.length - 1 && before === paired;
      if (isAppended) this.appended = { side, first: starts[side] + before };
      for (const each of isAppended ? SIDES : ([side] as const)) {
        for (let i = 0; i < surplus; i++) lone[each].push(starts[each] + before + i);
      }
    });
    return new Shift(this.axis, lone);
  }

  /** The most similar of the lines that share a unique value with this one. */
  private likeliest(number: number, votes: readonly number[]): number | undefined {
    const own = this.lines.expected.get(number)!;
    const [first] = votes;
    if (2 * votes.length >= own.length && votes.every((each) => each === first)) return first;
    const candidates = [...groupBy(votes, (each) => each)]
      .sort(([, a], [, b]) => b.length - a.length)
      .slice(0, MOST_CANDIDATES)
      .map(([other]) => ({ other, likeness: likenessOf(own, this.lines.received.get(other)!) }))
      .sort((a, b) => b.likeness - a.likeness);
    return candidates.find(({ likeness }) => likeness >= 0.5)?.other;
  }

  /** The pairs that unique values gave, and between them the pairs of lines whose cells are all equal. */
  private withEqualLines(cross: Shift): IndexPair[] {
    const { numbers, anchors } = this;
    const keyOf = (side: Side, number: number): string =>
      (this.lines[side].get(number) ?? [])
        .filter((cell) => !cross.isLone(side, cell[cross.axis]))
        .map((cell) => `${cross.rankOf(side, cell[cross.axis])} ${cell.key}`)
        .join('\0');
    const indexes = bySide((side) => new Map(numbers[side].map((number, i) => [number, i])));
    const common = anchors.map(([own, other]): IndexPair => [
      indexes.expected.get(own)!,
      indexes.received.get(other)!,
    ]);
    return stretchesBetween(common, numbers.expected, numbers.received).flatMap(
      ({ i, j, nextI, nextJ }, n) => {
        const anchor = anchors.slice(n, n + 1);
        if (i === nextI || j === nextJ) return anchor;
        const [own, others] = [numbers.expected.slice(i, nextI), numbers.received.slice(j, nextJ)];
        const keys = [
          own.map((each) => keyOf('expected', each)),
          others.map((each) => keyOf('received', each)),
        ] as const;
        const inPlace = keys[0].flatMap((key, at): IndexPair[] =>
          key === keys[1][at] ? [[at, at]] : [],
        );
        // If at most one line differs in place, it is a changed line, and not a deletion and an insertion.
        const isInPlace = own.length === others.length && own.length - inPlace.length <= 1;
        const equal = isInPlace ? inPlace : commonSubsequence(...keys, (a, b) => a === b, String);
        return [...equal.map(([x, y]): IndexPair => [own[x]!, others[y]!]), ...anchor];
      },
    );
  }

  /**
   * One side has `surplus` more lines between two pairs. Gives how many lines stand before the extra ones in the
   * best fit.
   */
  private linesBeforeSurplus(
    side: Side,
    starts: Record<Side, number>,
    paired: number,
    surplus: number,
  ): number {
    const other = otherSide(side);
    const fit = (at: number, offset: number): number => {
      const own = this.lines[side].get(starts[side] + at + offset);
      const opposite = this.lines[other].get(starts[other] + at);
      return own && opposite ? likenessOf(own, opposite) : own === opposite ? 0 : -1;
    };
    let [gain, most, best] = [0, 0, 0];
    for (let at = 0; at < paired; at++) {
      gain += fit(at, 0) - fit(at, surplus);
      if (gain >= most) [most, best] = [gain, at + 1];
    }
    return best;
  }
}

/** How many of the cells in paired lines differ. It walks both sides in step, since a sheet lists its cells in order. */
function countChangedCells(cells: Cells, { row, column }: Shifts): number {
  const paired = bySide((side) =>
    cells[side].filter((cell) => !row.isLone(side, cell.row) && !column.isLone(side, cell.column)),
  );
  const placeOf = (side: Side, cell: Cell | undefined): number =>
    cell
      ? row.rankOf(side, cell.row) * (LAST.column + 1) + column.rankOf(side, cell.column)
      : Infinity;
  let [i, j, changed] = [0, 0, 0];
  while (i < paired.expected.length || j < paired.received.length) {
    const [own, other] = [paired.expected[i], paired.received[j]];
    const ahead = placeOf('expected', own) - placeOf('received', other);
    if (ahead !== 0 || own!.key !== other!.key) changed++;
    if (ahead <= 0) i++;
    if (ahead >= 0) j++;
  }
  return changed;
}

function loneLinesOf(pairers: Record<Axis, LinePairer>, shifts: Shifts, axis: Axis): LoneLine[] {
  const [{ lines, appended }, cross] = [pairers[axis], crossOf(axis)];
  const isAppended = (each: Axis, side: Side, number: number): boolean => {
    const { side: own, first = Infinity } = pairers[each].appended ?? {};
    return own === side && number >= first;
  };
  // A cell in a new column does not make its row new. If the row and the column are both appended, the cell is
  // reported with the row.
  const isOwn = (side: Side, cell: Cell): boolean =>
    !shifts[cross].isLone(side, cell[cross]) ||
    (axis === 'row' && isAppended(cross, side, cell[cross]));
  return SIDES.flatMap((side) => {
    const listed: LoneLine[] = [];
    const lone = shifts[axis].lone[side];
    const count =
      appended && shifts[axis].lone[appended.side].filter((each) => each >= appended.first).length;
    lone.forEach((number, i) => {
      const cells = lines[side].get(number) ?? [];
      const previous = listed.at(-1);
      if (i >= lone.length - (count ?? 0) && !cells.some((cell) => isOwn(side, cell))) return;
      if (cells.length === 0 && previous?.cells.length === 0 && previous.last === number - 1) {
        previous.last = number;
      } else listed.push({ side, axis, first: number, last: number, cells });
    });
    return listed;
  });
}

export interface Insertions {
  readonly shifts: Shifts;
  readonly lines: readonly LoneLine[];
}

/** Gives nothing unless insertions explain the change in fewer differences than changed cells do. */
export function insertionsBetween(cells: Cells, allowsAppended: boolean): Insertions | undefined {
  const changedInPlace = countChangedCells(cells, NO_SHIFTS);
  if (changedInPlace <= 1) return undefined;
  const unique = uniqueCells(cells);
  const pairers = {
    row: new LinePairer('row', cells, unique),
    column: new LinePairer('column', cells, unique),
  };
  // Pairing rows needs the columns, and the other way round. So the rows are guessed first, and paired again once
  // the columns are known.
  const firstRows = pairers.row.shiftGiven(NO_SHIFTS.column);
  const column = pairers.column.shiftGiven(firstRows);
  const shifts = { row: column.isEmpty ? firstRows : pairers.row.shiftGiven(column), column };
  const lines = AXES.flatMap((axis) => loneLinesOf(pairers, shifts, axis));
  if (countChangedCells(cells, shifts) + lines.length >= changedInPlace) return undefined;
  const isAllowed = ({ side, axis, first }: LoneLine): boolean => {
    const { appended } = pairers[axis];
    return (
      allowsAppended && side === 'received' && appended?.side === side && first >= appended.first
    );
  };
  return { shifts, lines: lines.filter((line) => !isAllowed(line)) };
}
