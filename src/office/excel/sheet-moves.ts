// The rows and columns that were inserted or deleted in a workbook, and the rules that keep all that
// only moved along with them out of a report.

import { type Side, SIDES } from '../../base/markup-error';
import { names } from '../../tree/html-elements';
import type { NodeRules, Rewriting } from '../../tree/node-rules';
import { type Attribute, attributeOf, type Element, textOf } from '../../tree/nodes';
import { siblingIndexOf } from '../../tree/path';
import { CHART, childElements, closest, EXCEL, EXCEL_DRAWING, isNamed } from '../namespaces';
import type { Package } from '../package';
import { type Page, pageOfPart } from '../pages';
import { type Area, areasIn, AXES, cornersText, spanOf } from './addresses';
import { isCell, numberOf } from './cells';
import type { Insertions } from './line-pairing';
import { isLoneArea, movedAddresses, type Renumber } from './moved-addresses';
import type { Shifts } from './shift';

export interface MovedSheet extends Insertions {
  readonly pages: Record<Side, Page>;
}

/** Attributes that a writer computes from the cells, or from the position of the cursor. */
const DERIVED = names('spans activeCell topLeftCell xSplit ySplit count');

const ALL_DERIVED = names('dimension selection');

const isInDrawing = (element: Element): boolean =>
  closest(element, ({ namespace }) => EXCEL_DRAWING.includes(namespace)) !== undefined;

function isDerived({ name }: Attribute, element: Element): boolean {
  const { localName, namespace } = element;
  if (!EXCEL.includes(namespace)) {
    return /^(?:off|ext)$/.test(localName) && /^c?[xy]$/.test(name) && isInDrawing(element);
  }
  return (
    DERIVED.has(name) ||
    ALL_DERIVED.has(localName) ||
    (localName === 'tableColumn' && name === 'id')
  );
}

export class SheetMoves {
  constructor(
    private readonly files: Record<Side, Package>,
    readonly sheets: readonly MovedSheet[],
  ) {}

  /** The inserted and deleted lines of the sheet that the entry is, or belongs to. */
  shiftsIn(side: Side, entry: string): Shifts | undefined {
    const page = pageOfPart(this.files[side], entry);
    return this.sheets.find(({ pages }) => pages[side] === page)?.shifts;
  }

  /** Gives an entry of expected the addresses that its cells have in received. */
  rewritingOf(entry: string): Required<Rewriting> {
    return this.moved('expected', entry, (shift, number, edge) =>
      shift.numberOf('received', shift.rankOf('expected', number, edge)),
    );
  }

  rulesFor(side: Side, entries: Record<Side, string>): NodeRules {
    const entry = entries[side];
    const shifts = this.shiftsIn(side, entry);
    const derived =
      shifts && this.stayOnPage(entries) ? names('from to') : names('to rowOff colOff');
    const ranked = this.moved(
      side,
      entry,
      (shift, number, edge) => shift.rankOf(side, number, edge),
      `${side} only `,
    );
    const inReceived = side === 'expected' ? this.rewritingOf(entry) : undefined;
    return {
      ignoresElement: (element) => shifts !== undefined && isLone(element, shifts, side),
      ignoresContentOf: (element) =>
        isNamed(element, EXCEL, 'calcChain') ||
        this.isCacheOfLoneCells(side, entry, element) ||
        (shifts !== undefined && derived.has(element.localName) && isInDrawing(element)),
      ignoresAttribute: (attribute, element) =>
        shifts !== undefined && isDerived(attribute, element),
      spellingOf: ranked.attribute,
      meaningOf(text) {
        const normal = ranked.text(text);
        return normal === undefined ? undefined : { value: text.value, normal };
      },
      noteOn(value, element) {
        const moved =
          'type' in value ? inReceived?.text(value) : inReceived?.attribute(value, element);
        return moved !== undefined && moved !== value.value ? `which moves to ${moved}` : undefined;
      },
    };
  }

  /** Whether the entries are drawings whose pictures are fixed to the page. Other cells then come to lie under them. */
  private stayOnPage(entries: Record<Side, string>): boolean {
    const [own, other] = SIDES.map((side) => {
      const text = this.files[side].roughTextOf(entries[side], 65_536);
      const offsets = text.matchAll(/:off [^>]*?\bx="([1-9]\d*)" y="(\d+)"/g);
      return Array.from(offsets, ([, x, y]) => [x, y]).join();
    });
    return own !== '' && own === other;
  }

  private shiftsOf(side: Side, entry: string): (sheet: string | undefined) => Shifts | undefined {
    const own = this.shiftsIn(side, entry);
    const byName = new Map(
      this.sheets.map(({ pages, shifts }) => [pages[side].name.toLowerCase(), shifts]),
    );
    return (sheet) => (sheet === undefined ? own : byName.get(sheet.toLowerCase()));
  }

  private moved(side: Side, entry: string, renumber: Renumber, loneMark = ''): Required<Rewriting> {
    const movement = { side, shiftsOf: this.shiftsOf(side, entry), renumber };
    return movedAddresses(movement, ({ corners }) => loneMark + cornersText(corners));
  }

  /** A chart keeps a copy of the cells that it shows. A new row among them renumbers the copy. */
  private isCacheOfLoneCells(side: Side, entry: string, element: Element): boolean {
    if (!element.localName.endsWith('Cache') || !CHART.includes(element.namespace)) return false;
    const shiftsOf = this.shiftsOf(side, entry);
    const touchesLoneLine = (area: Area): boolean =>
      AXES.some((axis) => {
        const shift = shiftsOf(area.sheet)?.[axis];
        const [first, last] = spanOf(area, axis);
        if (!shift || first === last) return false;
        const [start, end] = [shift.rankOf(side, first), shift.rankOf(side, last, 'end')];
        return SIDES.some(
          (each) =>
            shift.numberOf(each, end + 1) - shift.numberOf(each, start - 1) > end - start + 2,
        );
      });
    return childElements(element.parent, 'f')
      .flatMap((each) => areasIn(textOf(each)))
      .some(touchesLoneLine);
  }
}

const numberIn = (element: Element, name: string): number => Number(attributeOf(element, name));

const areasOf = (element: Element): Area[] => areasIn(attributeOf(element, 'ref') ?? '');

/**
 * Whether the element is a row or a cell that the other side lacks, or is only about such cells, as their merged
 * range is.
 */
function isLone(element: Element, shifts: Shifts, side: Side): boolean {
  const { row, column } = shifts;
  if (!EXCEL.includes(element.namespace)) return false;
  switch (element.localName) {
    case 'c':
      return !column.isEmpty && isCell(element) && column.isLone(side, numberOf(element));
    case 'row':
      return row.isLone(side, numberOf(element));
    case 'col':
      return (
        column.rankOf(side, numberIn(element, 'min')) >
        column.rankOf(side, numberIn(element, 'max'), 'end')
      );
    case 'hyperlink':
    case 'mergeCell':
      return areasOf(element).some((area) => isLoneArea(area, shifts, side));
    case 'tableColumn': {
      const [area] = areasOf(closest(element, ({ localName }) => localName === 'table') ?? element);
      const before = element.parent.children
        .slice(0, siblingIndexOf(element))
        .filter(({ type }) => type === 'element');
      return area !== undefined && column.isLone(side, spanOf(area, 'column')[0] + before.length);
    }
    case 'cols':
    case 'hyperlinks':
    case 'mergeCells':
      return childElements(element).every((child) => isLone(child, shifts, side));
    default:
      return false;
  }
}
