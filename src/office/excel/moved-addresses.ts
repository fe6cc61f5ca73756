// Where a workbook holds addresses, and what becomes of each when rows or columns are inserted or deleted.

import type { Side } from '../../base/markup-error';
import { names } from '../../tree/html-elements';
import type { Rewriting } from '../../tree/node-rules';
import { attributeOf, type Element } from '../../tree/nodes';
import { CHART, EXCEL, EXCEL_DRAWING, isExtension, isNamed } from '../namespaces';
import {
  type Area,
  AXES,
  type Axis,
  columnName,
  columnNumber,
  type Corner,
  cornersText,
  replaceAreas,
} from './addresses';
import { isCell } from './cells';
import type { Edge, Shift, Shifts } from './shift';

const WITH_AREAS = names('ref sqref r1 r2 location');
const FORMULAS = names('f formula formula1 formula2 definedName calculatedColumnFormula sqref');

/** Gives the new number of a row or a column. */
export type Renumber = (shift: Shift, number: number, edge: Edge) => number;

export interface Movement {
  readonly side: Side;
  /** Gives the shifts of the sheet with that name. Without a name, it means the sheet that the entry belongs to. */
  readonly shiftsOf: (sheet: string | undefined) => Shifts | undefined;
  readonly renumber: Renumber;
}

/** Whether all of the area lies in rows, or in columns, that the other side lacks. */
export function isLoneArea({ corners }: Area, shifts: Shifts, side: Side): boolean {
  return AXES.some((axis) => {
    const [start, end] = [corners[0]![axis], corners.at(-1)![axis]];
    if (!start || !end || start.number > end.number) return false;
    return shifts[axis].rankOf(side, start.number) > shifts[axis].rankOf(side, end.number, 'end');
  });
}

const isOfExcel = ({ namespace }: Element): boolean =>
  EXCEL.includes(namespace) || isExtension(namespace);

/** Tells whether an attribute holds the number of a row or of a column, as `<row r>` and `<col min>` do. */
function lineIn(name: string, { localName, parent }: Element): [Axis, Edge] | undefined {
  if (localName === 'row' && name === 'r') return ['row', 'start'];
  if (localName === 'col' && /^(?:min|max)$/.test(name)) {
    return ['column', name === 'min' ? 'start' : 'end'];
  }
  if (localName !== 'brk' || name !== 'id') return undefined;
  return [isNamed(parent, EXCEL, 'rowBreaks') ? 'row' : 'column', 'end'];
}

/** Gives the new value of each attribute or text that has an address in a sheet with insertions. */
export function movedAddresses(
  { side, shiftsOf, renumber }: Movement,
  ofLoneArea: (area: Area) => string,
): Required<Rewriting> {
  const movedArea = (area: Area, shifts: Shifts): string => {
    if (isLoneArea(area, shifts, side)) return ofLoneArea(area);
    const corners = area.corners.map((corner, i) => {
      const moved = (axis: Axis): Corner[Axis] => {
        const part = corner[axis];
        return (
          part && { ...part, number: renumber(shifts[axis], part.number, i ? 'end' : 'start') }
        );
      };
      return { row: moved('row'), column: moved('column') };
    });
    if (corners.length === 1) return cornersText(corners);
    const [start, end] = corners.map((corner) => cornersText([corner]));
    // `B2:B3` without its second row is `B2`, while `B:B` stays a range.
    return start === end && /[A-Z]\$?\d/.test(start!) ? start! : cornersText(corners);
  };
  const movedAreas = (text: string, sheet?: string): string | undefined => {
    let hasShifts = false as boolean;
    const moved = replaceAreas(text, (area) => {
      const shifts = shiftsOf(area.sheet ?? sheet);
      hasShifts ||= shifts !== undefined;
      return shifts && movedArea(area, shifts);
    });
    return hasShifts ? moved : undefined;
  };
  // A fast path for a plain address such as `B2`, which every cell has.
  const movedCell = (address: string): string | undefined => {
    const shifts = shiftsOf(undefined);
    const [, letters, digits] = (shifts && /^([A-Z]{1,3})([1-9]\d*)$/.exec(address)) ?? [];
    if (!shifts || !letters) return movedAreas(address);
    const [column, row] = [columnNumber(letters), Number(digits)];
    if (shifts.row.isLone(side, row) || shifts.column.isLone(side, column)) {
      return movedAreas(address);
    }
    return (
      columnName(renumber(shifts.column, column, 'start')) +
      String(renumber(shifts.row, row, 'start'))
    );
  };
  const movedLine = (number: number, [axis, edge]: [Axis, Edge]): number | undefined => {
    const shifts = Number.isInteger(number) ? shiftsOf(undefined) : undefined;
    return shifts && renumber(shifts[axis], number, edge);
  };
  return {
    attribute({ name, value }, element) {
      if (!isOfExcel(element)) return undefined;
      if (name === 'r' && isCell(element)) return movedCell(value);
      if (WITH_AREAS.has(name)) return movedAreas(value, attributeOf(element, 'sheet'));
      const line = lineIn(name, element);
      return line && movedLine(Number(value), line)?.toString();
    },
    text({ value, parent }) {
      if (parent.type !== 'element') return undefined;
      const { localName, namespace } = parent;
      if (FORMULAS.has(localName) && (isOfExcel(parent) || CHART.includes(namespace))) {
        return movedAreas(value);
      }
      if (!/^(?:row|col)$/.test(localName) || !EXCEL_DRAWING.includes(namespace)) return undefined;
      // The corner of a picture counts from 0.
      const moved = movedLine(Number(value) + 1, [localName === 'row' ? 'row' : 'column', 'start']);
      return moved === undefined ? undefined : String(moved - 1);
    },
  };
}
