// The cells of a sheet, and their addresses (ECMA-376 Part 1, 18.3.1.4 and 18.3.1.73).

import { getOrCreate } from '../../base/maps';
import { attributeOf, type Document, type Element, type Parent } from '../../tree/nodes';
import { childElements, EXCEL, isNamed } from '../namespaces';
import { type Address, columnNumber } from './addresses';

/** Whether it is a cell, or the old or new cell of a tracked change. The `<c>` in the calculation chain is not. */
export function isCell({ localName, namespace, parent }: Element): boolean {
  return (
    (localName === 'c'
      ? isNamed(parent, EXCEL, 'row')
      : localName === 'nc' || localName === 'oc') && EXCEL.includes(namespace)
  );
}

export function rowsOf(sheet: Document | undefined): Element[] {
  return childElements(childElements(childElements(sheet)[0], 'sheetData')[0], 'row');
}

export function cellsOf(sheet: Document | undefined): Element[] {
  return rowsOf(sheet).flatMap((row) => childElements(row, 'c'));
}

function givenNumberOf(element: Element): number | undefined {
  const given = attributeOf(element, 'r') ?? '';
  const number =
    element.localName === 'row' ? Number(given) : columnNumber(/^[A-Z]*/.exec(given)![0]);
  return number > 0 ? number : undefined;
}

const countedNumbers = new WeakMap<Parent, Map<Element, number>>();

/** The number of a row, or of the column of a cell. One without `r` follows the one before it. */
export function numberOf(element: Element): number {
  const count = (parent: Parent): Map<Element, number> => {
    let number = 0;
    const siblings = childElements(parent, element.localName);
    return new Map(siblings.map((each) => [each, (number = givenNumberOf(each) ?? number + 1)]));
  };
  return givenNumberOf(element) ?? getOrCreate(countedNumbers, element.parent, count).get(element)!;
}

export function addressOf(cell: Element): Address {
  const row = /\d+$/.exec(attributeOf(cell, 'r') ?? '')?.[0];
  return { row: row ? Number(row) : numberOf(cell.parent as Element), column: numberOf(cell) };
}

/** The child with the number, the index of a string, the result of a formula, or an inline string. */
export function valueHolderOf(cell: Element): Element | undefined {
  return childElements(cell, attributeOf(cell, 't') === 'inlineStr' ? 'is' : 'v')[0];
}

/** Gives nothing unless the text is a whole number. */
export function entryAt<T>(table: readonly T[], index: string): T | undefined {
  return /^\s*\+?\d+\s*$/.test(index) ? table[Number(index)] : undefined;
}
