// The slides, sheets, rows and columns that only one of two files has. Each is one difference in a report,
// so the rules here leave out what follows from it. They never bear on the verdict.

import { lazy } from '../base/lazy';
import { bySide, type Side, SIDES } from '../base/markup-error';
import type { Pair } from '../base/pair-by';
import { combineRules, type NodeRules } from '../tree/node-rules';
import type { Element } from '../tree/nodes';
import { Paths } from '../tree/path';
import { type Position, positionOf } from '../tree/position';
import { columnName, withSheet } from './excel/addresses';
import { cellsOf, numberOf, rowsOf } from './excel/cells';
import { type Compared, filledCellsOf } from './excel/filled-cells';
import { insertionsBetween, type LoneLine } from './excel/line-pairing';
import { type MovedSheet, SheetMoves } from './excel/sheet-moves';
import { LonePages } from './lone-pages';
import type { OfficeNames } from './names';
import { childElements } from './namespaces';
import type { Package } from './package';
import { pagesOf } from './pages';
import { holdsProperties, WITHOUT_STATISTICS } from './statistics';

/** A pair of entries that differ, and their trees as they were compared. */
export interface ChangedEntries {
  readonly names: Pair<string>;
  readonly trees: () => Record<Side, Compared>;
}

/** A row or a column that only one side has, as a report names it. */
export interface InsertedLine {
  readonly side: Side;
  readonly entry: string;
  /** As in `row`, or `empty columns`. */
  readonly noun: string;
  readonly place: string;
  /** Of the row, or of the first cell of the column. */
  readonly path: string;
  readonly position: Position | undefined;
  readonly values: readonly string[];
}

/** The entries in which an address can stand. */
const HOLDS_ADDRESSES = /spreadsheetml|spreadsheetDrawing|drawingml\/(?:2006\/)?chart/;

export class Insertions {
  readonly moves: SheetMoves;
  private readonly lone: Record<Side, LonePages>;
  private readonly hasChangedContent: boolean;

  constructor(
    private readonly files: Record<Side, Package>,
    names: OfficeNames,
    changed: readonly ChangedEntries[],
    allowsAppended: boolean,
  ) {
    this.hasChangedContent = changed.some(({ names: [entry] }) => !holdsProperties(entry));
    this.lone = bySide(
      (side) => new LonePages(files[side], (part) => names.hasPartner(side, part)),
    );
    const sheets = changed.flatMap(({ names: parts, trees }): MovedSheet[] => {
      const [expected, received] = SIDES.map((side, i) => pagesOf(files[side]).get(parts[i]!));
      if (expected?.kind !== 'sheet' || received?.kind !== 'sheet') return [];
      const roots = trees();
      const found = insertionsBetween(
        bySide((side) => filledCellsOf(roots[side])),
        allowsAppended,
      );
      return found ? [{ ...found, pages: { expected, received } }] : [];
    });
    this.moves = new SheetMoves(files, sheets);
  }

  /** Gives nothing for a pair of entries in which no insertion leaves a trace. */
  rulesFor(entries: Pair<string>, areEquivalent: boolean): Record<Side, NodeRules> | undefined {
    const { files, lone, moves } = this;
    const hasLonePages = !areEquivalent && SIDES.some((side) => lone[side].pages.length > 0);
    const ofPages = SIDES.map((side, i) => hasLonePages && lone[side].rulesFor(entries[i]!));
    const mayHaveMoved =
      moves.sheets.length > 0 &&
      HOLDS_ADDRESSES.test(files.received.roughTextOf(entries[1], 16_384));
    const isRecounted = !areEquivalent && this.hasChangedContent && holdsProperties(entries[0]);
    if (!mayHaveMoved && !isRecounted && !ofPages.some(Boolean)) return undefined;
    const [expected, received] = entries;
    return bySide((side) =>
      combineRules(
        ofPages[SIDES.indexOf(side)],
        isRecounted && WITHOUT_STATISTICS,
        mayHaveMoved && moves.rulesFor(side, { expected, received }),
      ),
    );
  }

  /** Whether an entry without a partner is part of a slide or a sheet that has none either. */
  followsFromPage(side: Side, entry: string): boolean {
    return this.lone[side].dependents.has(entry);
  }

  /** Whether two entries are the VML that draws the notes of a sheet, and only their numbers have moved. */
  areMovedDrawings(entries: Pair<string>): boolean {
    if (!entries[1].endsWith('.vml') || !this.moves.shiftsIn('received', entries[1])) return false;
    const [own, other] = SIDES.map((side, i) =>
      this.files[side].roughTextOf(entries[i]!).replace(/[\d.]+/g, '0'),
    );
    return own === other;
  }

  lines(): InsertedLine[] {
    const paths = new Paths();
    return this.moves.sheets.flatMap((sheet) => {
      const holders = bySide((side) => holdersIn(this.files[side], sheet.pages[side].part));
      return sheet.lines.map((line) => {
        const { side, axis, first, last, cells } = line;
        const { name, part } = sheet.pages[side];
        const nameOf = axis === 'row' ? String : columnName;
        const node = holders[side](line);
        return {
          side,
          entry: part,
          noun: `${cells.length === 0 ? 'empty ' : ''}${axis}${last > first ? 's' : ''}`,
          place: withSheet(name, `${nameOf(first)}:${nameOf(last)}`),
          path: paths.of({ node }),
          position: positionOf({ node }),
          values: cells.map(({ text }) => text),
        };
      });
    });
  }
}

/** Gives the element that stands for a line. An empty one may have none but `<sheetData>`. */
function holdersIn(file: Package, part: string): (line: LoneLine) => Element {
  const sheet = lazy(() => file.parse(part));
  const byNumber = (elements: Element[]): Map<number, Element> =>
    new Map(elements.reverse().map((each) => [numberOf(each), each]));
  const holders = {
    row: lazy(() => byNumber(rowsOf(sheet()))),
    column: lazy(() => byNumber(cellsOf(sheet()))),
  };
  return ({ axis, first }) =>
    holders[axis]().get(first) ?? childElements(childElements(sheet())[0], 'sheetData')[0]!;
}
