// Reads the cells of a sheet from the tree that is compared, so that what the options ignore is empty.

import type { Element, Node, Parent } from '../../tree/nodes';
import { addressOf } from './cells';
import type { Cell } from './line-pairing';

/** The fields of the normalizer's items that are read here. `office/` may not import `normalize/`. */
export interface Compared {
  readonly type: string;
  readonly localName?: string;
  readonly children?: readonly Compared[];
  readonly value?: string;
  readonly normal?: string | undefined;
  readonly source?: Node | Parent;
}

const textOf = ({ children, value = '', normal = value }: Compared): string =>
  children ? children.map(textOf).join('') : normal;

const childrenOf = (parents: readonly Compared[], name: string): Compared[] =>
  parents.flatMap(({ children = [] }) => children.filter(({ localName }) => localName === name));

export function filledCellsOf(document: Compared): Cell[] {
  const cells: Cell[] = [];
  const [sheet] = childrenOf([document], 'worksheet');
  for (const row of childrenOf(childrenOf(sheet ? [sheet] : [], 'sheetData'), 'row')) {
    for (const cell of row.children!) {
      let [formula, text] = ['', ''];
      for (const child of cell.localName === 'c' ? cell.children! : []) {
        if (child.localName === 'f') formula = textOf(child);
        else text += textOf(child);
      }
      if (formula === '' && text === '') continue;
      // The addresses in a formula, and its result, change with an insertion.
      const key = formula ? `=${formula.replace(/[A-Z]+\$?\d+/g, '')}` : `'${text}`;
      const { row, column } = addressOf((cell.source ?? cell) as Element);
      cells.push({ row, column, key, text: text || `=${formula}` });
    }
  }
  return cells;
}
