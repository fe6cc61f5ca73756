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

/** What a writer works out from the cells, or from where the cursor is. */
const DERIVED = names('spans activeCell topLeftCell xSplit ySplit count');

const isInDrawing = (element: Element): boolean =>
  closest(element, ({ namespace }) => EXCEL_DRAWING.includes(namespace)) !== undefined;

function isDerived({ name }: Attribute, element: Element): boolean {
  const { localName, namespace } = element;
  if (!EXCEL.includes(namespace))
    return /^(?:off|ext)$/.test(localName) && /^c?[xy]$/.test(name) && isInDrawing(element);
  return (
    DERIVED.has(name) ||
    /^(?:dimension|selection)$/.test(localName) ||
    (localName === 'tableColumn' && name === 'id')
  );
}

export class SheetMoves {
  constructor(
    private readonly files: Record<Side, Package>,
    readonly sheets: readonly MovedSheet[],
  ) {}

  /** Those of the sheet that an entry is, or belongs to. */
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

  rulesFor(side: Side, entry: string): NodeRules {
    const shifts = this.shiftsIn(side, entry);
    const ranked = this.moved(
      side,
      entry,
      (shift, number, edge) => shift.rankOf(side, number, edge),
      `${side} only `,
    );
    const inReceived = side === 'expected' ? this.rewritingOf(entry) : undefined;
    const noteOn = (moved: string | undefined, written: string): string | undefined =>
      moved !== undefined && moved !== written ? `which should have moved to ${moved}` : undefined;
    return {
      ignoresElement: (element) => shifts !== undefined && isLone(element, shifts, side),
      ignoresContentOf: (element) =>
        isNamed(element, EXCEL, 'calcChain') ||
        this.isCacheOfLoneCells(side, entry, element) ||
        (shifts !== undefined &&
          /^(?:to|rowOff|colOff)$/.test(element.localName) &&
          isInDrawing(element)),
      ignoresAttribute: (attribute, element) =>
        shifts !== undefined && isDerived(attribute, element),
      referenceOf(attribute, element) {
        const value = ranked.attribute(attribute, element);
        if (value === undefined) return undefined;
        // Every cell has an `r`, so nothing more is worked out for it.
        const moved =
          attribute.name === 'r' ? undefined : inReceived?.attribute(attribute, element);
        return { value, meaning: noteOn(moved, attribute.value) ?? `in the ${side} sheet` };
      },
      meaningOf(text) {
        const normal = ranked.text(text);
        return normal === undefined ? undefined : { value: text.value, normal };
      },
      noteOn: (text) => noteOn(inReceived?.text(text), text.value),
    };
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

/** Whether it is a row or a cell that the other side lacks, or says something about only such cells. */
function isLone(element: Element, shifts: Shifts, side: Side): boolean {
  const { row, column } = shifts;
  const numberIn = (name: string): number => Number(attributeOf(element, name));
  const areasOf = (holder: Element): Area[] => areasIn(attributeOf(holder, 'ref') ?? '');
  if (!EXCEL.includes(element.namespace)) return false;
  switch (element.localName) {
    case 'c':
      return isCell(element) && column.isLone(side, numberOf(element));
    case 'row':
      return row.isLone(side, numberOf(element));
    case 'col':
      return column.rankOf(side, numberIn('min')) > column.rankOf(side, numberIn('max'), 'end');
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
    case 'mergeCells':
      return childElements(element).every((child) => isLone(child, shifts, side));
    default:
      return false;
  }
}
