// The faults of a workbook: indexes that lead nowhere, cells that are no number, merged cells that overlap,
// and names of sheets.

import { quote } from '../../base/characters';
import { type Attribute, attributeOf, type Element, isText, textOf } from '../../tree/nodes';
import type { Check } from '../faults';
import { childElements, EXCEL } from '../namespaces';
import type { Package } from '../package';
import { partOfType } from '../relationships';
import { areasIn, AXES, spanOf } from './addresses';
import { type CellStyles, tableOf } from './cell-styles';
import { entryAt } from './cells';
import { FIRST_OWN_FORMAT } from './number-formats';
import { cellOfNumber, DOUBLE } from './numbers';
import { isStringIndex } from './shared-strings';
import { STRINGS, Workbook } from './workbook';

type Faults = ReturnType<Check>;

function leadsNowhere(attribute: Attribute, element: Element, styles: CellStyles): boolean {
  const { name, value } = attribute;
  const table = name === 'dxfId' ? 'dxfs' : tableOf(attribute, element);
  if (table === undefined || styles.entryIn(table, value)) return false;
  // A workbook needs no table for its defaults, nor for the built-in formats.
  return table === 'numFmts'
    ? !(Number(value) < FIRST_OWN_FORMAT)
    : value !== '0' || table === 'dxfs';
}

/** Merged cells must not overlap (ECMA-376 Part 1, 18.3.1.55). */
function overlapsIn(list: Element): Faults {
  const merged = childElements(list).flatMap((element) => {
    const name = attributeOf(element, 'ref') ?? '';
    return areasIn(name).map((area) => ({
      element,
      name,
      row: spanOf(area, 'row'),
      column: spanOf(area, 'column'),
    }));
  });
  const faults: Faults = [];
  let open: typeof merged = [];
  for (const own of merged.sort((a, b) => a.row[0] - b.row[0])) {
    open = open.filter(({ row }) => row[1] >= own.row[0]);
    const other = open.find((each) =>
      AXES.every((axis) => each[axis][0] <= own[axis][1] && own[axis][0] <= each[axis][1]),
    );
    const message = other && `the merged cells ${own.name} overlap ${other.name}`;
    if (message) faults.push({ code: 'overlapping-merged-cells', message, element: own.element });
    open.push(own);
  }
  return faults;
}

function problemOfName(name: string, earlier: ReadonlySet<string>): string | undefined {
  const [character] = /[\\/?*:[\]]|^'|'$/.exec(name) ?? [];
  if (character) return `has ${quote(character)}${character === "'" ? ' at an end' : ''}`;
  if (name === '' || name.length > 31) return 'is not 1 to 31 characters long';
  if (name.toLowerCase() === 'history') return 'is reserved';
  return earlier.has(name.toLowerCase()) ? 'is that of an earlier sheet' : undefined;
}

function refusedNamesIn(list: Element): Faults {
  const earlier = new Set<string>();
  return childElements(list).flatMap((element) => {
    const name = attributeOf(element, 'name') ?? '';
    const problem = problemOfName(name, earlier);
    earlier.add(name.toLowerCase());
    return problem
      ? { code: 'invalid-sheet-name', message: `the name ${quote(name)} ${problem}`, element }
      : [];
  });
}

export function excelFaults(file: Package): Check {
  const { styles, strings } = new Workbook(file, file, () => false);
  const items = file.isIgnored(partOfType(file, ...STRINGS))
    ? undefined
    : childElements(strings, 'si');
  return (element) => {
    const { localName, namespace, attributes } = element;
    if (!EXCEL.includes(namespace)) return [];
    if (localName === 'mergeCells') return overlapsIn(element);
    if (localName === 'sheets') return refusedNamesIn(element);
    const text = localName === 'v' ? element.children.find(isText) : undefined;
    if (text && cellOfNumber(text) && !DOUBLE.test(text.value)) {
      return [{ code: 'invalid-number', message: `the number reads ${quote(text.value)}` }];
    }
    if (text && items && isStringIndex(element) && !entryAt(items, textOf(element))) {
      return [
        {
          code: 'broken-string-index',
          message: `the index ${quote(textOf(element))} leads to no string`,
        },
      ];
    }
    return attributes
      .filter((each) => styles && leadsNowhere(each, element, styles))
      .map(({ name, value }) => ({
        code: 'broken-style-index',
        message: `${name}=${quote(value)} leads nowhere`,
      }));
  };
}
