// Names the place of an element as the program that opens the file does: `Sales!A10`, `slide 3`, `paragraph 12`.

import { getOrCreate } from '../base/maps';
import { names } from '../tree/html-elements';
import {
  attributeOf,
  type Document,
  documentOf,
  type Element,
  type Parent,
  walk,
} from '../tree/nodes';
import { columnName, withSheet } from './excel/addresses';
import { addressOf, numberOf } from './excel/cells';
import {
  childElements,
  EXCEL,
  isNamed,
  ODF_DRAWING,
  ODF_TABLE,
  REFERENCES,
  valueNamed,
  WORD,
} from './namespaces';
import { kindOfNote, paragraphOfNote } from './notes';
import { isParagraph } from './open-document';
import type { Package } from './package';
import { pageOfPart, pagesOf } from './pages';
import { mainPartOf, ownerOf } from './relationships';

/** In a sheet and its parts, the elements whose `ref` names their cells. */
const ON_CELLS = names('hyperlink comment threadedComment mergeCell');

/** From the root down to the element itself. */
function lineageOf(element: Element | undefined): Element[] {
  const lineage: Element[] = [];
  for (let at: Parent | undefined = element; at?.type === 'element'; at = at.parent) {
    lineage.push(at);
  }
  return lineage.reverse();
}

function address(sheet: string, row: number | undefined, column?: number): string {
  if (row === undefined) return sheet;
  return withSheet(
    sheet,
    column === undefined ? `${row}:${row}` : columnName(column) + String(row),
  );
}

type Numbering = (element: Element, previous: number, previousElement?: Element) => number;

const numbers = new WeakMap<Element | Document, Map<Element, number>>();

/** The position of an element among the elements of its kind in `scope`, as in the 12th paragraph. */
function numberIn(
  scope: Parent,
  element: Element,
  all: () => Element[],
  next: Numbering = (_, previous) => previous + 1,
): number {
  const count = (): Map<Element, number> => {
    let number = 0;
    return new Map(
      all().map((each, i, list) => [each, (number = next(each, number, list[i - 1]))]),
    );
  };
  return getOrCreate(numbers, scope, count).get(element)!;
}

/** The outermost elements below `scope` that pass the test. */
function outermost(scope: Parent, test: (element: Element) => boolean): Element[] {
  const found: Element[] = [];
  const covered = new Set<Parent>();
  walk(scope, (node) => {
    if (node.type !== 'element') return;
    const isInside = covered.has(node.parent);
    if (isInside || test(node)) covered.add(node);
    if (!isInside && test(node)) found.push(node);
  });
  return found;
}

function placeInExcel(sheet: string, lineage: readonly Element[]): string {
  const [row, cell] = ['row', 'c'].map((name) =>
    lineage.find((each) => isNamed(each, EXCEL, name)),
  );
  if (!row || !cell) return address(sheet, row && numberOf(row));
  return address(sheet, addressOf(cell).row, numberOf(cell));
}

function placeInCalc(table: Element, lineage: readonly Element[]): string {
  const isRow = (each: Element): boolean => isNamed(each, ODF_TABLE, 'table-row');
  const row = lineage.find(isRow);
  const cell = lineage.find((each) => each.parent === row);
  const after =
    (name: string): Numbering =>
    (_, previous, before) =>
      previous + Number((before && valueNamed(before, ODF_TABLE, name)) ?? 1);
  return address(
    valueNamed(table, ODF_TABLE, 'name') ?? '',
    row && numberIn(table, row, () => outermost(table, isRow), after('number-rows-repeated')),
    cell && numberIn(row!, cell, () => childElements(row), after('number-columns-repeated')),
  );
}

function placeInDocument(lineage: readonly Element[]): string | undefined {
  const table = lineage.find(
    (each) =>
      isNamed(each, ODF_TABLE, 'table') && (each.parent as Element).localName === 'spreadsheet',
  );
  if (table) return placeInCalc(table, lineage);
  const slide = lineage.find((each) => isNamed(each, ODF_DRAWING, 'page'));
  if (slide) {
    return `slide ${numberIn(slide.parent, slide, () => childElements(slide.parent, 'page'))}`;
  }
  const isAnyParagraph = (each: Element): boolean => isNamed(each, WORD, 'p') || isParagraph(each);
  const paragraph = lineage.find(isAnyParagraph);
  const document = paragraph && documentOf(paragraph);
  return (
    document &&
    `paragraph ${numberIn(document, paragraph, () => outermost(document, isAnyParagraph))}`
  );
}

const usersByDocument = new WeakMap<Document, Map<string, Element>>();

/** For each relationship id, the first element that names it. */
function usersIn(document: Document): Map<string, Element> {
  const users = new Map<string, Element>();
  walk(document, (node) => {
    if (node.type !== 'element') return;
    for (const { namespace, value } of node.attributes) {
      if (REFERENCES.includes(namespace)) getOrCreate(users, value, () => node);
    }
  });
  return users;
}

/** Finds where a reader sees a link or a note: the entry and the element that refer to it. */
function userOf(
  file: Package,
  entry: string,
  lineage: readonly Element[],
): [string, Element] | undefined {
  const [owner, [, listed]] = [ownerOf(entry), lineage];
  if (!listed) return undefined;
  const document = owner === undefined ? undefined : file.parse(owner);
  const user = document
    ? getOrCreate(usersByDocument, document, usersIn).get(attributeOf(listed, 'Id') ?? '')
    : kindOfNote(listed) && paragraphOfNote(file, listed);
  return user && [owner ?? mainPartOf(file), user];
}

/** Without an element, the place of the entry as a whole. */
export function placeIn(file: Package, entry: string, element?: Element): string | undefined {
  const page = pageOfPart(file, entry);
  const lineage = lineageOf(element);
  const user = userOf(file, entry, lineage);
  if (user) return placeIn(file, ...user);
  if (page) {
    const onCells = lineage.find(({ localName }) => ON_CELLS.has(localName));
    const cells = page.kind === 'sheet' && onCells && attributeOf(onCells, 'ref');
    if (cells) return withSheet(page.name, cells);
    return page.kind === 'sheet' && page.part === entry
      ? placeInExcel(page.name, lineage)
      : page.name;
  }
  if (element?.localName !== 'sldId') return placeInDocument(lineage);
  return [...pagesOf(file).values()].find(({ slideId }) => slideId === attributeOf(element, 'id'))
    ?.name;
}
