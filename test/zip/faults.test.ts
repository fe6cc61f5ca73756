// Model-labelled cases: each fault of `toHaveNoOfficeFaults`, beside a file like it that has none.
import { expect, test } from '@jest/globals';
import '../../matchers/jest';
import { messageOf } from '../support/messages';
import { EXCEL, links, stringCells, wordFile, workbook } from '../support/office-files';
import { zip } from '../support/zips';

const sheet = (content: string) =>
  workbook({ sheets: { Sales: content }, strings: ['a'], fonts: ['<b/>'] });
const styles = (content: string) =>
  workbook({
    sheets: { Sales: '' },
    more: { 'xl/styles.xml': `<styleSheet ${EXCEL}>${content}</styleSheet>` },
  });
const named = (...names: string[]) =>
  workbook({ sheets: Object.fromEntries(names.map((name) => [name, ''])) });
const merged = (...ranges: string[]) =>
  sheet(
    `<sheetData/><mergeCells>${ranges.map((each) => `<mergeCell ref="${each}"/>`).join('')}</mergeCells>`,
  );
const withLink = (target: string, content = '') =>
  wordFile(content, {
    'word/_rels/document.xml.rels': links(['image', target]),
    'word/a.bin': 'a',
  });
const bookmark = (id: number) => `<w:bookmarkStart w:id="${id}" w:name="a"/>`;
const inDrawing = (name: string) =>
  wordFile(
    `<${name} xmlns="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing">NaN</${name}>`,
  );
const chart = (cache: string) =>
  wordFile('', {
    'c.xml': `<${cache} xmlns="http://schemas.openxmlformats.org/drawingml/2006/chart"><pt><v>undefined</v></pt></${cache}>`,
  });
const manifest = (path: string) =>
  zip({
    mimetype: 'a',
    'manifest.xml': `<e xmlns:m="urn:oasis:names:tc:opendocument:xmlns:manifest:1.0" m:full-path="${path}"/>`,
  });

// prettier-ignore
test.each<[string, Buffer, Buffer]>([
  ['leading-whitespace', wordFile('', { 'a.xml': ' <?xml version="1.0"?><a/>' }), wordFile('', { 'a.xml': ' <a/>' })],
  ['no-content-type', wordFile('', { 'a.png': 'a' }), wordFile('', { 'a.bin': 'a' })],
  ['missing-part', withLink('b.bin'), withLink('A.bin')],
  ['missing-part', zip({ '[Content_Types].xml': '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Override PartName="/a"/></Types>' }), wordFile('', { '_rels/gone.xml.rels': links(['image', 'b.bin']) })],
  ['missing-part', manifest('a.png'), manifest('folder/')],
  ['missing-part', zip({ 'a.txt': 'a' }), wordFile('', { 'a.bin': zip({ 'a.txt': 'a' }) })],
  ['broken-reference', withLink('a.bin', '<w:a r:id="rId2"/>'), withLink('a.bin', '<w:a r:id="rId1"/><w:a r:id=""/>')],
  ['broken-reference', wordFile('<w:footnoteReference w:id="1"/>'), wordFile('<w:footnoteRef/>')],
  ['broken-string-index', sheet(stringCells(1)), sheet(stringCells(0))],
  ['broken-style-index', sheet('<c s="2"/>'), sheet('<c s="1"/>')],
  ['broken-style-index', styles('<cellXfs><xf numFmtId="164"/></cellXfs>'), styles('<cellXfs><xf numFmtId="44" fontId="0"/></cellXfs>')],
  ['broken-style-index', sheet('<sheetData/><cfRule dxfId="0"/>'), sheet('<sheetData/><cfRule/>')],
  ['duplicate-bookmark-id', wordFile(bookmark(1) + bookmark(1)), wordFile(`${bookmark(1)}<Fallback>${bookmark(1)}</Fallback>${bookmark(2)}`)],
  ['invalid-number', sheet('<c><v>NaN</v></c>'), sheet('<c t="str"><v>NaN</v></c><c><v>1E3</v></c>')],
  ['invalid-number', wordFile('<w:sz w:val="undefined"/>'), wordFile('<w:pStyle w:val="undefined"/>')],
  ['invalid-number', inDrawing('posOffset'), inDrawing('align')],
  ['invalid-number', chart('numCache'), chart('strCache')],
  ['invalid-number', wordFile('', { 'a.bin': sheet('<c><v>Infinity</v></c>') }), wordFile('', { 'a.bin': sheet('') })],
  ['overlapping-merged-cells', merged('B2:C9', 'A1:A9', 'C9:D10'), merged('B2:C9', 'A1:A9', 'C10:D11')],
  ['invalid-sheet-name', named('Q1/Q2'), named("Q1's")],
  ['invalid-sheet-name', named("'Q1"), named('Q 1')],
  ['invalid-sheet-name', named('a'.repeat(32)), named('a'.repeat(31))],
  ['invalid-sheet-name', named('Sales', 'SALES'), named('Sales', 'Sale')],
  ['invalid-sheet-name', named('History'), named('Our history')],
])('%# %s', (code, faulty, sound) => {
  expect(sound).toHaveNoOfficeFaults();
  expect(faulty).not.toHaveNoOfficeFaults();
  expect(faulty).toHaveNoOfficeFaults({ allow: [code] });
});

test('the message has the code and the place of each fault', () => {
  const faulty = sheet('<c r="B1" s="9"><v>NaN</v></c>');
  expect(messageOf(() => expect(faulty).toHaveNoOfficeFaults())).toMatchSnapshot();
  expect(messageOf(() => expect(sheet('')).not.toHaveNoOfficeFaults())).toContain(
    'has none of the faults',
  );
});

test.each<[string, unknown, object]>([
  ['Did you mean "missing-part"?', sheet(''), { allow: 'missing-parts' }],
  ['a code or a list of them', sheet(''), { allow: 7 }],
  ['must be the bytes of a zip file', '<a/>', {}],
  ['a.xml: Received is not well-formed', wordFile('', { 'a.xml': '<a>' }), {}],
])('an error, also under .not: %s', (words, received, options) => {
  expect(() => expect(received).not.toHaveNoOfficeFaults(options)).toThrow(words);
});
