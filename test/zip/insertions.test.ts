// Model-labelled cases: a new or a deleted row or column is one difference, and so is each thing that failed to move along.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { compareZip } from '../../matchers';
import {
  EXCEL,
  links,
  presentation,
  run,
  sheetData,
  wordFile,
  workbook,
} from '../support/office-files';
import { OFFICE, type Row, testFiles } from '../support/office-rows';
import { rels, zip } from '../support/zips';

const sales = (rows: string, after = '', before = '', more = {}) =>
  workbook({ sheets: { Sales: before + sheetData(...rows.split('|')) + after }, more });
const edit = (
  name: string,
  expected: string,
  received: string,
  differences: string[],
  options?: object,
): Row => [name, sales(expected), sales(received), differences, options];

const BASE = 'Item Qty|Tea 1|Rum 2|Gin 3';
const WITH_ROW = 'Item Qty|Tea 1|New 0|Rum 2|Gin 3';
const WITH_COLUMN = 'Code Item Qty|a Tea 1|b Rum 2|c Gin 3';

// prettier-ignore
describe('rows and columns', () => testFiles([
  edit('a row', BASE, WITH_ROW, ['unexpected Sales!3:3']),
  edit('a deleted row', WITH_ROW, BASE, ['missing Sales!3:3']),
  edit('empty rows', BASE, 'Item Qty|||Tea 1|Rum 2|Gin 3', ['unexpected Sales!2:3']),
  edit('a row after an empty one', 'a b||c d', 'a b||x y|c d', ['unexpected Sales!3:3']),
  edit('a column', BASE, WITH_COLUMN, ['unexpected Sales!A:A']),
  edit('a last column', BASE, 'Item Qty Code|Tea 1 a|Rum 2 b|Gin 3 c', ['unexpected Sales!C:C']),
  edit('a column that is longer than the others', BASE, `${WITH_COLUMN}|d`, ['unexpected Sales!A:A']),
  edit('a row that is longer than the others', BASE, 'Item Qty|New 0 x|Tea 1|Rum 2|Gin 3', ['unexpected Sales!2:2']),
  edit('a last row', BASE, `${BASE}||New 0`, ['unexpected Sales!6:6']),
  edit('one more cell', BASE, `${BASE} x`, ['unexpected Sales!C4']),
  edit('a cell that moves to the side', 'a b|c|d e', 'a b|- c|d e', ['attribute-value Sales!B2']),
  edit('a row, a column and a changed cell', `${BASE}|Ale 4`, 'Code Item Qty|a Tea 1|b New 0|c Rum 2|d Gin 9|e Ale 4', ['unexpected Sales!3:3', 'unexpected Sales!A:A', 'text Sales!C5']),
  edit('rows without a value of their own', '1 1|1 2|2 1|2 2|1 1|1 2', '1 1|2 2|1 2|2 1|2 2|1 1|1 2', ['unexpected Sales!2:2']),
  edit('a column without a value of its own', '1 2|2 2|1 1', '1 1 2|2 1 2|1 2 1', ['unexpected Sales!B:B']),
  edit('rows that are numbered anew', '1 Tea x|2 Rum y', '1 New z|2 Tea x|3 Rum y', ['unexpected Sales!1:1', 'text Sales!A2', 'text Sales!A3']),
  edit('an appended row that is allowed', BASE, 'Item Qty|Tea 7|Rum 2|Gin 3|New 0', ['text Sales!B2'], { allowExtra: true }),
  edit('an inserted row moves the others, even if it is allowed', BASE, WITH_ROW, ['unexpected Sales!3:3'], { allowExtra: true }),
  edit('an ignored last column', BASE, 'Item Qty Code|Tea 7 a|Rum 2 b|Gin 3 c', ['text Sales!B2'], { ignoreNodes: 'Sales!C:C' }),
]));

const summed = (name: string, before: string, after: string, differences: string[] = []) =>
  edit(name, `${BASE}|=${before}`, `${WITH_ROW}|=${after}`, [
    'unexpected Sales!3:3',
    ...differences,
  ]);
const around = (
  name: string,
  template: string,
  before: string,
  after: string,
  differences: string[] = [],
): Row => [
  name,
  sales(BASE, template.replace('§', before)),
  sales(WITH_ROW, template.replace('§', after)),
  ['unexpected Sales!3:3', ...differences],
];
const MERGED = '<mergeCells><mergeCell ref="§"/></mergeCells>';
const withPart = (rows: string, markup: string) =>
  sales(rows, '', '', {
    'xl/_rels/sheet1.xml.rels': links(['part', 'part.xml']),
    'xl/part.xml': markup,
  });
const withNoteDrawing = (rows: string, content: string) =>
  sales(rows, '', '', {
    'xl/_rels/sheet1.xml.rels': links(['vmlDrawing', 'notes.vml']),
    'xl/notes.vml': content,
  });
const inPart = (name: string, template: (n: number) => string, differences: string[] = []): Row => [
  name,
  withPart(BASE, template(0)),
  withPart(WITH_ROW, template(1)),
  ['unexpected Sales!3:3', ...differences],
];
const picture = (row: number, y: number) =>
  `<wsDr xmlns="http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing"><from><col>0</col><row>${row}</row></from><a:off xmlns:a="urn:a" x="9" y="${y}"/></wsDr>`;
const chart = (cells: string, cache: number) =>
  `<numRef xmlns="http://schemas.openxmlformats.org/drawingml/2006/chart"><f>Sales!${cells}</f><numCache>${cache}</numCache></numRef>`;
const table = (n: number) =>
  `<table ${EXCEL} ref="A1:${'BC'[n]}4"><tableColumns count="${2 + n}">${['Code', 'Item', 'Qty']
    .slice(1 - n)
    .map((name, i) => `<tableColumn id="${i}" name="${name}"/>`)
    .join('')}</tableColumns></table>`;

// prettier-ignore
describe('what moves along', () => testFiles([
  summed('a formula', 'SUM(B2:$B$4)+B4+SUM(B:B,4:4)&amp;"B4":6', 'SUM(B2:$B$5)+B5+SUM(B:B,5:5)&amp;"B4":6'),
  summed('one that fails to', 'SUM(B2:B4):6', 'SUM(B2:B4):6', ['text Sales!A6']),
  summed('a result that changes', 'SUM(B2:B4):6', 'SUM(B2:B5):7', ['text Sales!A6']),
  summed('a range that grows at its end', 'SUM(B1:B2):1', 'SUM(B1:B3):1'),
  summed('one that does not', 'SUM(B1:B2):1', 'SUM(B1:B2):1'),
  summed('one that grows at its start', 'SUM(B3:B4):5', 'SUM(B3:B5):5'),
  summed('a cell that now names the new row', 'B3:2', 'B3:2', ['text Sales!A6']),
  summed('a cell of another sheet', "'Q1'!B4+Sales!B4:2", "'Q1'!B4+Sales!B5:2"),
  around('merged cells', MERGED, 'A4:B4', 'A5:B5'),
  around('merged cells that stay behind', MERGED, 'A4:B4', 'A4:B4', ['attribute-value Sales!A4:B4']),
  around('a page break', '<rowBreaks><brk id="§"/></rowBreaks>', '3', '4'),
  around('a page break between columns', '<colBreaks><brk id="§"/></colBreaks>', '3', '3'),
  around('a page break that is no number', '<rowBreaks><brk id="§"/></rowBreaks>', 'x', 'x'),
  around('those of the new row', '§', '', MERGED.replace('§', 'A3:B3')),
  around('a range down to the last row', '<dataValidation sqref="§"/>', 'A4:A1048576 B1', 'A5:A1048576 B1'),
  around('a page break', '<rowBreaks><brk id="§"/></rowBreaks>', '3', '4'),
  ['the widths of columns', sales(BASE, '', '<cols><col min="2" max="2" width="9"/></cols>'), sales(WITH_COLUMN, '', '<cols><col min="1" max="1" width="5"/><col min="3" max="3" width="9"/></cols>'), ['unexpected Sales!A:A']],
  ['a formula in another sheet that has not changed', ...[BASE, WITH_ROW].map((rows) => workbook({ sheets: { Sales: sheetData(...rows.split('|')), Sums: sheetData('=Sales!B4+B4:3') } })) as [Buffer, Buffer], ['unexpected Sales!3:3', 'text Sums!A1']],
  inPart('a picture', (n) => picture(3 + n, n)),
  inPart('a picture that is fixed to the page', () => picture(3, 7)),
  inPart('a picture that goes elsewhere', (n) => picture(3 + 5 * n, n), ['text Sales']),
  inPart('a chart of the new row', (n) => chart(`B2:B${4 + n}`, n)),
  inPart('a chart of other rows whose numbers change', (n) => chart(`A${4 + n}:B${4 + n}`, n), ['text Sales']),
  ['the columns of a table', withPart(BASE, table(0)), withPart(WITH_COLUMN, table(1)), ['unexpected Sales!A:A']],
]));

test('the report shows the new row, and where a formula should have moved', () => {
  const result = compareZip(
    sales(`${WITH_ROW}|=SUM(B2:B4):6`),
    sales(`${BASE}|=SUM(B2:B4):6`),
    OFFICE,
  );
  expect(result.differences[0]).toMatchObject({
    entry: 'xl/sheet1.xml',
    path: '/worksheet/sheetData/row[3]',
    received: { value: '"New", "0"', line: 1 },
  });
  expect(result.report({ contextLines: 0 })).toMatchSnapshot();
});

test('any rows and columns that are inserted or deleted are listed, and nothing else', () => {
  const marks = fc.array(fc.constantFrom('both', 'both', 'both', 'expected', 'received'), {
    minLength: 1,
    maxLength: 3,
  });
  // A deletion right beside an insertion is a line that changed, so three that stay stand between any two.
  const lines = marks.map((all) => all.flatMap((mark) => [mark, 'both', 'both', 'both']));
  fc.assert(
    fc.property(lines, lines, (rows, columns) => {
      const [expected, received] = ['expected', 'received'].map((side) => {
        const own = (all: string[]) =>
          [...all.keys()].filter((i) => [side, 'both'].includes(all[i]));
        return sales(
          own(rows)
            .map((row) =>
              own(columns)
                .map((column) => `r${row}c${column}`)
                .join(' '),
            )
            .join('|'),
        );
      });
      const kinds = [...rows, ...columns].filter((mark) => mark !== 'both');
      const { differences } = compareZip(received, expected, OFFICE);
      expect(
        differences.map(({ kind }) => (kind === 'missing' ? 'expected' : 'received')).sort(),
      ).toEqual(kinds.sort());
    }),
    { numRuns: 100, seed: 1 },
  );
});

test('sheets are equivalent only if each cell is, and a failure always has a difference', () => {
  const grid = fc.array(
    fc.array(fc.constantFrom('-', '1', '2', 'a'), { minLength: 1, maxLength: 4 }),
    { maxLength: 5 },
  );
  fc.assert(
    fc.property(grid, grid, (...grids) => {
      const [expected, received] = grids.map((rows) => rows.map((row) => row.join(' ')));
      const result = compareZip(sales(received.join('|')), sales(expected.join('|')), OFFICE);
      const isSame = sheetData(...expected) === sheetData(...received);
      expect([result.equivalent, result.differences.length === 0]).toEqual([isSame, isSame]);
    }),
    { numRuns: 200, seed: 1 },
  );
});

/** The slides differ only in their charts. */
function deck(...numbers: number[]) {
  const entries = unzipSync(presentation(...numbers.map(() => 'Sales')));
  const charts = numbers.flatMap((number, i) => [
    [
      `ppt/_rels/slide${i + 1}.xml.rels`,
      links(['notesSlide', `notes${i + 1}.xml`], ['chart', `chart${i + 1}.xml`]),
    ],
    [`ppt/chart${i + 1}.xml`, `<v>${number}</v>`],
  ]);
  return zip({ ...entries, ...Object.fromEntries(charts) });
}

const linked = (...words: string[]) =>
  wordFile(
    words
      .map((word, i) => `<w:hyperlink r:id="r${i}">${run(word[0])}</w:hyperlink>`)
      .join('</w:p><w:p>'),
    {
      'word/_rels/document.xml.rels': rels(
        ...words.map((word, i): [string, string] => [`r${i}`, `urn:${word}`]),
      ),
    },
  );
const named = (...sheets: string[]) => {
  const entries = unzipSync(
    workbook({ sheets: Object.fromEntries(sheets.map((name) => [name, ''])) }),
  );
  const names = sheets.map(
    (name, i) => `<definedName name="Area" localSheetId="${i}">${name}!A1</definedName>`,
  );
  const main = strFromU8(entries['xl/workbook.xml']).replace(
    '</sheets>',
    `$&<definedNames>${names.join('')}</definedNames>`,
  );
  return zip({ ...entries, 'xl/workbook.xml': main });
};

// prettier-ignore
describe('the drawing of a note', () => testFiles([
  ['moves along', withNoteDrawing(BASE, 'Row 3'), withNoteDrawing(WITH_ROW, 'Row 4'), ['unexpected Sales!3:3']],
  ['changes too', withNoteDrawing(BASE, 'Row 3'), withNoteDrawing(WITH_ROW, 'Row 4 hidden'), ['unexpected Sales!3:3', 'binary Sales']],
]));

// prettier-ignore
describe('slides, sheets and links', () => testFiles([
  ['a first slide with a chart', deck(1, 2, 3), deck(9, 1, 2, 3), ['unexpected slide 1']],
  ['one comes and another goes', deck(1, 2, 3), deck(9, 1, 3), ['unexpected slide 1', 'missing slide 2']],
  ['a changed chart', deck(1, 2, 3), deck(1, 9, 3), ['text slide 2']],
  ['a first sheet with a name of its own', named('B', 'C'), named('A', 'B', 'C'), ['unexpected A']],
  ['a changed link', linked('a', 'b', 'c'), linked('a', 'bx', 'c'), ['attribute-value paragraph 3']],
  ['a link that becomes like the next', linked('a', 'ab'), linked('ab', 'ab'), ['attribute-value paragraph 2']],
]));

const counted = (text: string, words: number, company = 'A') =>
  wordFile(run(text), {
    'docProps/app.xml': `<Properties xmlns="http://schemas.openxmlformats.org/officeDocument/2006/extended-properties"><Words>${words}</Words><Company>${company}</Company></Properties>`,
  });

// prettier-ignore
describe('the count of words', () => testFiles([
  ['follows from the text', counted('a', 2), counted('a b', 3), ['text paragraph 2']],
  ['is listed if it alone differs', counted('a', 2), counted('a', 3), ['text']],
  ['hides no other property', counted('a', 2), counted('a b', 3, 'B'), ['text', 'text paragraph 2']],
]));

/** `*` starts and ends bold text. */
const sentence = (text: string) =>
  wordFile(
    text
      .split('*')
      .map((each, i) => (each ? run(each, i % 2 ? '<w:b/>' : '') : ''))
      .join(''),
  );

// prettier-ignore
describe('the runs of a paragraph', () => testFiles([
  ['We sell tea', 'We sell tea and rum', 'text'],
  ['sell tea', 'We sell tea', 'text'],
  ['We sell *tea*.', 'We sell *tea pots*.', 'text'],
  ['We sell *tea*.', 'We sell *hot tea*.', 'text'],
  ['We sell *tea pots*.', 'We sell *tea*.', 'text'],
  ['We sell tea.', 'We *never *sell tea.', 'unexpected'],
  ['We sell tea.', 'We *sell* tea.', 'unexpected'],
].map(([a, b, kind]) => [`${a} to ${b}`, sentence(a), sentence(b), [`${kind} paragraph 2`]])));
