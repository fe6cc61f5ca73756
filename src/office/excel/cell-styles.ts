// A cell holds the index of its style, and a style the indexes of its font, fill and border
// (ECMA-376 Part 1, 18.8.45). Each compares by the element that it leads to.

import { getOrCreate } from '../../base/maps';
import type { NodeRules, Reference, Target } from '../../tree/node-rules';
import { type Attribute, attributeOf, type Element, type Parent } from '../../tree/nodes';
import { childElements, EXCEL, isNamed } from '../namespaces';
import type { Equivalence } from '../package';
import { entryAt, isCell, numberOf } from './cells';
import { BUILT_IN_FORMATS } from './number-formats';

/** The table that each kind of index leads into. */
const TABLES = new Map([
  ['fontId', 'fonts'],
  ['fillId', 'fills'],
  ['borderId', 'borders'],
  ['xfId', 'cellStyleXfs'],
]);

/** The first font sets the width of columns, and the first style is that of a cell which names none. */
export const WITH_DEFAULT = ['fonts', 'cellXfs'];
const WITHOUT_DEFAULT = ['numFmts', 'fills', 'borders', 'cellStyleXfs'];

const isTable = (node: Parent, names: readonly string[]): boolean =>
  node.type === 'element' &&
  names.includes(node.localName) &&
  isNamed(node.parent, EXCEL, 'styleSheet');

/** The name of the table that an attribute is an index into. */
export function tableOf({ name }: Attribute, element: Element): string | undefined {
  if (name === 's') {
    return isCell(element) || isNamed(element, EXCEL, 'row') ? 'cellXfs' : undefined;
  }
  if (name === 'style') return isNamed(element, EXCEL, 'col') ? 'cellXfs' : undefined;
  // An entry of `cellStyleXfs` is not based on another, so its `xfId` is no index.
  const table =
    name === 'numFmtId'
      ? element.localName !== 'numFmt' && 'numFmts'
      : !(name === 'xfId' && isTable(element.parent, ['cellStyleXfs'])) && TABLES.get(name);
  return table && EXCEL.includes(element.namespace) ? table : undefined;
}

/**
 * Leaves out the tables, except for their defaults. An entry or a number format counts only where something uses
 * it.
 */
export const STYLE_TABLES: NodeRules = {
  ignoresElement: (element) =>
    isTable(element, WITHOUT_DEFAULT) ||
    (isTable(element.parent, WITH_DEFAULT) &&
      element !== element.parent.children.find(({ type }) => type === 'element')),
  ignoresAttribute: ({ name }, element) =>
    name === 'count'
      ? isTable(element, WITH_DEFAULT)
      : name === 'numFmtId' &&
        isNamed(element, EXCEL, 'numFmt') &&
        attributeOf(element, 'formatCode') !== undefined,
};

const builtInFormat = (id: string): Reference => {
  const code = BUILT_IN_FORMATS[Number(id)];
  const value = `built-in format ${code === undefined ? id : JSON.stringify(code)}`;
  return { value, meaning: `which is the ${value}` };
};

export class CellStyles {
  private readonly tables: ReadonlyMap<string, Element[]>;
  private readonly numberFormats: ReadonlyMap<string | undefined, Element>;
  /** Whether a style equals the default one, by its index in `cellXfs`. */
  private readonly areDefault = new Map<string, boolean>();
  private readonly styledColumns = new WeakMap<Parent, (readonly [number, number])[]>();

  constructor(
    readonly styleSheet: Element | undefined,
    private readonly areEquivalent: Equivalence,
  ) {
    this.tables = new Map(
      childElements(styleSheet).map((table) => [table.localName, childElements(table)]),
    );
    this.numberFormats = new Map(
      this.entriesOf('numFmts').map((each) => [attributeOf(each, 'numFmtId'), each]),
    );
  }

  readonly rules: NodeRules = {
    referenceOf: (attribute, element) => {
      const table = tableOf(attribute, element);
      return table === undefined ? undefined : this.referenceTo(table, attribute.value, element);
    },
    statesDefault: (attribute, element) =>
      tableOf(attribute, element) === 'cellXfs' &&
      this.isDefault(attribute.value) &&
      !(isCell(element) && this.isInStyledLine(element)),
  };

  entriesOf(table: string): readonly Element[] {
    return this.tables.get(table) ?? [];
  }

  entryIn(table: string, index: string): Element | undefined {
    return table === 'numFmts'
      ? this.numberFormats.get(index)
      : entryAt(this.entriesOf(table), index);
  }

  /** The code of the number format that a cell has. */
  formatOf(cell: Element): string | undefined {
    const style = this.entryIn('cellXfs', attributeOf(cell, 's') ?? '0');
    const id = (style && attributeOf(style, 'numFmtId')) ?? '0';
    const own = this.numberFormats.get(id);
    return own ? attributeOf(own, 'formatCode') : BUILT_IN_FORMATS[Number(id)];
  }

  private referenceTo(table: string, index: string, holder: Element): Reference | Target {
    const element = this.entryIn(table, index);
    if (!element) {
      if (table === 'numFmts') return builtInFormat(index);
      return { value: `${index} (nowhere)`, meaning: 'which leads nowhere' };
    }
    if (table === 'cellXfs') return { element, usual: this.entriesOf(table)[0] };
    // The name of the style that a cell is based on counts too.
    const named =
      table === 'cellStyleXfs' && holder.localName !== 'cellStyle'
        ? this.entriesOf('cellStyles').find((each) => attributeOf(each, 'xfId') === index)
        : undefined;
    return { element: named ?? element };
  }

  private isDefault(index: string): boolean {
    return getOrCreate(this.areDefault, index, () => {
      const [style, first] = [index, '0'].map((each) => this.entryIn('cellXfs', each));
      return index === '0' || (style !== undefined && this.areEquivalent(style, first!));
    });
  }

  /** In a row or a column with a style, LibreOffice gives that style to a cell without `s`, and not the default. */
  private isInStyledLine(cell: Element): boolean {
    const row = cell.parent as Element;
    if (!this.isDefault(attributeOf(row, 's') ?? '0')) return true;
    const columns = getOrCreate(this.styledColumns, row.parent, (sheetData) =>
      childElements((sheetData as Partial<Element>).parent, 'cols')
        .flatMap((list) => childElements(list))
        .filter((each) => !this.isDefault(attributeOf(each, 'style') ?? '0'))
        .map((each) => [Number(attributeOf(each, 'min')), Number(attributeOf(each, 'max'))]),
    );
    return columns.some(([min, max]) => !(numberOf(cell) < min || numberOf(cell) > max));
  }
}
