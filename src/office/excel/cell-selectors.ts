// A cell as a selector: `Sales!B1`, `Sales!B2:B9`, `Sales!B:B` or `'Q1 2027'!A1`.

import { quote } from '../../base/characters';
import { MarkupError } from '../../base/markup-error';
import { didYouMean } from '../../base/wording';
import type { NodeRules } from '../../tree/node-rules';
import { type Attribute, isText, type Node, type Text } from '../../tree/nodes';
import type { Package } from '../package';
import { type Page, pagesOf } from '../pages';
import { areaOfSelector, covers } from './addresses';
import { addressOf, cellsOf, isCell, valueHolderOf } from './cells';

/** Excel ignores the case in the name of a sheet. */
const isSameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** A selector of a sheet that does not exist would find nothing, and so pass under `.not`. */
export function refuseUnknownSheets(selectors: readonly string[], files: readonly Package[]): void {
  for (const selector of selectors) {
    const { sheet } = areaOfSelector(selector) ?? {};
    if (sheet === undefined) continue;
    const pages = files.flatMap((file) => [...pagesOf(file).values()]);
    const sheets = [...new Set(pages.flatMap(({ kind, name }) => (kind === 'sheet' ? name : [])))];
    if (sheets.some((name) => isSameName(name, sheet))) continue;
    const problem =
      sheets.length === 0
        ? 'cells, but this is no Excel workbook.'
        : `a sheet that does not exist.${didYouMean(sheet, sheets)} The sheets are ${sheets.map((name) => quote(name)).join(', ')}.`;
    throw new MarkupError('usage', `The selector ${quote(selector)} names ${problem}`);
  }
}

export function cellSelectorRules({ name }: Page): NodeRules {
  return {
    cellsAt(selector, document) {
      const area = areaOfSelector(selector)!;
      if (!isSameName(area.sheet, name)) return [];
      return cellsOf(document).filter((cell) => covers(area, addressOf(cell)));
    },
  };
}

/** To an option such as `readAs`, a selected cell stands for its value too. */
export function valuesOfCells(found: Iterable<Node | Attribute>): Text[] {
  return [...found].flatMap((node) => {
    const holder = 'type' in node && node.type === 'element' && isCell(node) && valueHolderOf(node);
    return holder ? holder.children.filter(isText) : [];
  });
}
