// For an update of a stored folder, which is expected: gives each string and style of received an index in
// the folder's tables. One that the folder has keeps its index, and a new one takes a place that has come free.

import { addTo, groupBy } from '../../base/maps';
import { bySide, type Side } from '../../base/markup-error';
import type { Rewriting } from '../../tree/node-rules';
import { attributeOf, type Document, type Element, textOf } from '../../tree/nodes';
import { childElements, EXCEL, isNamed } from '../namespaces';
import type { Equivalence } from '../package';
import { AXES } from './addresses';
import { tableOf, WITH_DEFAULT } from './cell-styles';
import { addressOf, cellsOf, entryAt, valueHolderOf } from './cells';
import { FIRST_OWN_FORMAT } from './number-formats';
import { isStringIndex, textOfString } from './shared-strings';
import type { Shifts } from './shift';
import type { Workbook } from './workbook';

const STRINGS = 'sst';

/** What must change in one table of the folder. */
export interface TableChange {
  readonly table: Element;
  /** Entries of the folder, each with the entry of received that takes its place. */
  readonly replaced: ReadonlyMap<Element, Element>;
  readonly added: readonly Element[];
}

/** The index that a cell has into the strings or the styles. */
function indexIn(table: string, cell: Element): string | undefined {
  if (table !== STRINGS) return table === 'cellXfs' ? attributeOf(cell, 's') : undefined;
  const holder = valueHolderOf(cell);
  return holder && isStringIndex(holder) ? textOf(holder) : undefined;
}

export class TableSlots {
  readonly changes: TableChange[] = [];
  /** The `<numFmts>` of received, if the folder has no such table yet. */
  newFormats: Element | undefined;
  private readonly entries = new Map<string, Record<Side, Element[]>>();
  /** For each entry of received, its index in the folder. */
  private readonly slots = new Map<Element, string>();

  constructor(
    private readonly workbooks: Record<Side, Workbook>,
    private readonly areSame: Equivalence,
    /** Maps each cell of received to the folder's cell in the same place. */
    private readonly opposites: ReadonlyMap<Element, Element>,
  ) {
    for (const name of [STRINGS, 'fonts', 'fills', 'borders', 'cellStyleXfs', 'cellXfs']) {
      const tables = this.tablesNamed(name);
      this.entries.set(
        name,
        bySide((side) => childElements(tables[side], name === STRINGS ? 'si' : undefined)),
      );
      if (tables.expected) this.assignIndexes(name, tables.expected);
    }
    this.assignFormats();
  }

  readonly rewriting: Rewriting = {
    attribute: (attribute, element) => {
      const isFormat = attribute.name === 'numFmtId' && isNamed(element.parent, EXCEL, 'numFmts');
      const table = isFormat ? 'numFmts' : tableOf(attribute, element);
      return table === undefined ? undefined : this.indexOf(table, attribute.value, element);
    },
    text: ({ parent, value }) =>
      isStringIndex(parent) ? this.indexOf(STRINGS, value, parent.parent as Element) : undefined,
  };

  private tablesNamed(name: string): Record<Side, Element | undefined> {
    return bySide((side) => {
      const { strings, styles } = this.workbooks[side];
      return name === STRINGS ? strings : childElements(styles?.styleSheet, name)[0];
    });
  }

  private entryAt(side: Side, table: string, index: string | undefined): Element | undefined {
    if (index === undefined) return undefined;
    if (table === 'numFmts') return this.workbooks[side].styles?.entryIn(table, index);
    return entryAt(this.entries.get(table)![side], index);
  }

  /**
   * The index to store for a cell. The folder may have one string or style twice, so the cell's old index is tried
   * first.
   */
  private indexOf(table: string, index: string, holder: Element): string | undefined {
    const entry = this.entryAt('received', table, index);
    const opposite = this.opposites.get(holder);
    const old = opposite && indexIn(table, opposite);
    const oldEntry = this.entryAt('expected', table, old);
    return entry && (oldEntry && this.areSame(oldEntry, entry) ? old : this.slots.get(entry));
  }

  private assignIndexes(name: string, table: Element): void {
    const { expected, received } = this.entries.get(name)!;
    const indexes = new Map(expected.map((entry, i) => [entry, i]));
    const predecessors = new Map<Element | undefined, Element[]>();
    for (const [cell, opposite] of this.opposites) {
      const old = this.entryAt('expected', name, indexIn(name, opposite));
      if (old) addTo(predecessors, this.entryAt('received', name, indexIn(name, cell)), old);
    }
    const keyOf = (entry: Element): string => (name === STRINGS ? textOfString(entry) : '');
    const namesakes = groupBy(expected, keyOf);
    const candidatesOf = (entry: Element, i: number): Element[] => [
      ...new Set(predecessors.get(entry)),
      ...expected.slice(i, i + 1),
    ];

    const free = new Set(expected);
    const replaced = new Map<Element, Element>();
    const place = (entry: Element, old: Element, isSame: boolean): void => {
      this.slots.set(entry, String(indexes.get(old)));
      free.delete(old);
      if (!isSame) replaced.set(old, entry);
    };
    const [oldDefault, newDefault] = WITH_DEFAULT.includes(name) ? [expected[0], received[0]] : [];
    if (oldDefault && newDefault) {
      place(newDefault, oldDefault, this.areSame(oldDefault, newDefault));
    }
    received.forEach((entry, i) => {
      const same = [...candidatesOf(entry, i), ...(namesakes.get(keyOf(entry)) ?? [])].filter(
        (old) => !replaced.has(old) && this.areSame(old, entry),
      );
      for (const old of same) free.delete(old);
      if (same[0] && !this.slots.has(entry)) place(entry, same[0], true);
    });
    received.forEach((entry, i) => {
      const old = this.slots.has(entry)
        ? undefined
        : candidatesOf(entry, i).find((each) => free.has(each));
      if (old) place(entry, old, false);
    });
    const [spare, added] = [[...free].reverse(), [] as Element[]];
    for (const entry of received.filter((each) => !this.slots.has(each))) {
      if (spare.length > 0) place(entry, spare.pop()!, false);
      else this.slots.set(entry, String(expected.length + added.push(entry) - 1));
    }
    this.changes.push({ table, replaced, added });
  }

  private assignFormats(): void {
    const tables = this.tablesNamed('numFmts');
    if (!tables.expected) return void (this.newFormats = tables.received);
    const expected = childElements(tables.expected);
    const idOf = (format: Element): string => attributeOf(format, 'numFmtId') ?? '';
    let last = Math.max(FIRST_OWN_FORMAT - 1, ...expected.map((each) => Number(idOf(each)) || 0));
    const added = childElements(tables.received).filter((entry) => {
      const same = expected.find((old) => this.areSame(old, entry));
      this.slots.set(entry, same ? idOf(same) : String(++last));
      return !same;
    });
    this.changes.push({ table: tables.expected, replaced: new Map(), added });
  }
}

/** For each cell of one sheet of received, the cell of the folder that stands in its place, or has moved there. */
export function oppositeCells(
  sheets: Record<Side, Document | undefined>,
  shifts: Shifts | undefined,
): [received: Element, expected: Element][] {
  const placeOf = (side: Side, cell: Element): string => {
    const address = addressOf(cell);
    const isLone = AXES.some((axis) => shifts?.[axis].isLone(side, address[axis]));
    return isLone
      ? side
      : AXES.map((axis) => shifts?.[axis].rankOf(side, address[axis]) ?? address[axis]).join();
  };
  const cells = new Map(cellsOf(sheets.expected).map((cell) => [placeOf('expected', cell), cell]));
  return cellsOf(sheets.received).flatMap((cell): [Element, Element][] => {
    const opposite = cells.get(placeOf('received', cell));
    return opposite ? [[cell, opposite]] : [];
  });
}
