// A number in a cell is a double (ECMA-376 Part 1, 18.17.5), so `1.50`, `1.5` and `15E-1` are one value.

import type { NodeRules } from '../../tree/node-rules';
import { attributeOf, type Element, type Text } from '../../tree/nodes';
import { EXCEL, isNamed } from '../namespaces';
import type { CellStyles } from './cell-styles';
import { isCell } from './cells';
import { dateOf } from './number-formats';

export const DOUBLE = /^\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?\s*$/;

/** The cell of which this text is the number. */
export function cellOfNumber({ parent }: Text): Element | undefined {
  if (!isNamed(parent, EXCEL, 'v') || parent.children.length > 1) return undefined;
  const cell = parent.parent;
  const isNumeric =
    cell.type === 'element' && isCell(cell) && (attributeOf(cell, 't') ?? 'n') === 'n';
  return isNumeric ? cell : undefined;
}

export function numberRules(
  styles: CellStyles | undefined,
  startsIn1904: () => boolean,
): NodeRules {
  return {
    meaningOf(text) {
      const { value } = text;
      if (/^[1-9]\d{0,14}$/.test(value) || !cellOfNumber(text) || !DOUBLE.test(value)) {
        return undefined;
      }
      const normal = String(Number(value));
      return normal !== value && Number.isFinite(Number(value)) ? { value, normal } : undefined;
    },
    noteOn(text) {
      const cell = 'type' in text ? cellOfNumber(text) : undefined;
      const format = cell && DOUBLE.test(text.value) ? styles?.formatOf(cell) : undefined;
      const date = format && dateOf(Number(text.value), format, startsIn1904());
      return date && `which is ${date}`;
    },
  };
}
