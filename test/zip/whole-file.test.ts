// Cells as selectors, and `toHaveXmlNode` on a whole Office file.
import { describe, expect, test } from '@jest/globals';
import { compareZip } from '../../matchers';
import '../../matchers/jest';
import { messageOf } from '../support/messages';
import { run, sheetData, stringCells, wordFile, workbook } from '../support/office-files';
import { OFFICE, testFiles } from '../support/office-rows';
import { zipFolder } from '../support/zip-folder';
import { zip } from '../support/zips';

const XLSX = workbook({
  sheets: {
    Sales: `<sheetData><row r="1">${stringCells(1, 2, 3)}</row><row r="2"><c r="A2" s="1"/><c r="B2"><v>1.50</v></c><c><f>B2*2</f><v>3</v></c></row></sheetData>`,
    "Q1 '27": sheetData('inline'),
  },
  strings: [
    'unused',
    'Tea',
    'undefined',
    '<r><t>Ri</t></r><r><rPr><b/></rPr><t>ch</t></r><rPh><t>x</t></rPh>',
  ],
  fonts: ['<b/>', '<i/>'],
});

const DOCX = wordFile(run('Dear {na') + run('me}') + run('!', '<w:b/>'), {
  'word/inner.bin': XLSX,
});

// prettier-ignore
test.each<[string, object, boolean, Buffer?]>([
  ['Sales!A1', { value: 'Tea' }, true],
  ['sales!$A$1', { value: '1' }, false],
  ['Sales!A1:C2', { value: ['Tea', 'undefined', 'Rich', '', 1.5, 3] }, true],
  ['Sales!B:B', { value: ['undefined', '1.5'] }, true],
  ['Sales!2:2', { count: 3 }, true],
  ['Sales!Z9', {}, false],
  ["'Q1 ''27'!A1", { value: 'inline' }, true],
  ['c', { value: 'undefined' }, true],
  ['//c[v="Tea"]/@r', { value: 'A1' }, true],
  ['count(//worksheet)', { value: 2 }, true],
  ['si > t', { value: ['Tea', 'undefined'] }, true],
  ['font > b', {}, true],
  ['font > i', {}, false],
  ['v', { within: 'Sales!B:B', count: 2 }, true],
  ['Sales!A1', { value: '', ignoreContentOf: 'Sales!A1' }, true],
  ['w|p', { value: /\{\w+\}/ }, true, DOCX],
  ['w|t', { value: ['Title', 'Dear {name}', '!'] }, true, DOCX],
  ['c', { value: 'Tea' }, true, DOCX],
])('%s with %j: %s', (selector, options, passes, file = XLSX) => {
  (passes ? expect(file) : expect(file).not).toHaveXmlNode(selector, { ...OFFICE, ...options });
});

test('the profile may come as a modifier, and a failure names the cell and its entry', () => {
  expect(XLSX).toHaveXmlNode('Sales!A1').withValue('Tea').withProfile('office');
  expect(
    messageOf(() =>
      expect(XLSX).not.toHaveXmlNode('c', {
        ...OFFICE,
        value: 'undefined',
        report: { maxDifferences: 1 },
      }),
    ),
  ).toMatch(
    /1\) "undefined" at Sales!B1, in xl\/sheet1.xml: \/worksheet\/sheetData\/row\[1\]\/c\[2\] {2}\(line 1, column \d+\)/,
  );
  expect(messageOf(() => expect(XLSX).toHaveXmlNode('Sales!Z9', OFFICE))).toContain(
    'The sheet has no cell there.',
  );
});

// prettier-ignore
test.each<[string, () => unknown]>([
  ['names a sheet that does not exist. Did you mean "Sales"?', () => expect(XLSX).not.toHaveXmlNode('Sale!A1', OFFICE)],
  ['names a sheet that does not exist', () => compareZip(XLSX, XLSX, { ...OFFICE, ignoreNodes: 'Costs!A1' })],
  ['this is no Excel workbook', () => expect(DOCX).not.toHaveXmlNode('Sales!A1', OFFICE)],
  ['takes a whole Excel file', () => expect(XLSX).not.toHaveXmlNode('Sales!A1', { ...OFFICE, zipEntry: 'xl/sheet1.xml' })],
  ['takes a whole Excel file', () => compareZip(zip({ 'a.xml': '<a/>' }), zip({ 'a.xml': '<b/>' }), { ignoreNodes: 'Sales!A1' })],
  ['Choose an entry', () => expect(XLSX).not.toHaveXmlNode('c')],
])('a usage error: %s', (words, call) => {
  expect(call).toThrow(words);
});

const cover = (date: string, title = 'Report', number = 1) =>
  workbook({
    sheets: { Cover: `${stringCells(0, 1)}<c r="C1"><v>${number}</v></c>`, Sales: stringCells(1) },
    strings: [date, title],
  });

// prettier-ignore
describe('in options', () => testFiles([
  ['a cell', cover('Monday'), cover('Friday'), [], { ignoreContentOf: 'Cover!A1' }],
  ['not the same cell of another sheet', cover('Monday', 'a'), cover('Friday', 'b'), ['text Sales!A1'], { ignoreContentOf: 'Cover!A1:B1' }],
  ['a tolerance', cover('1', 'a', 1), cover('1.1', 'a', 1.1), ['text Cover!A1'], { numericTolerance: { 'Cover!C:C': 0.2 } }],
  ['a language', cover('{"a":1}'), cover('{ "a": 1 }'), [], { readAs: { json: 'Cover!A1' } }],
  ['a sheet that only one side has', cover('a'), workbook({ sheets: { Sales: stringCells(0) }, strings: ['Report'] }), ['missing Cover'], { ignoreNodes: 'Cover!A1' }],
]));

test('a folder is written and updated under a selector of a cell', () => {
  const { match, files } = zipFolder();
  const options = { ...OFFICE, ignoreContentOf: 'Cover!A1' };
  match(cover('Monday'), 'new', options);
  expect(match(cover('Friday'), 'none', options).pass).toBe(true);
  match(cover('Friday', 'Report', 2), 'all', options);
  expect(files()['xl/sheet1.xml']).toContain('<v>2</v>');
  expect(match(cover('Sunday', 'Report', 2), 'none', options).pass).toBe(true);
});
