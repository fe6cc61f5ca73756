// Model-labelled cases: under `office`, a file compares by what a reader of it sees.
import { describe, expect, test } from '@jest/globals';
import { strFromU8, unzipSync } from 'fflate';
import { compareXml, compareZip } from '../../matchers';
import {
  EXCEL,
  links,
  ODF,
  openDocument,
  presentation,
  run,
  stringCells,
  WORD,
  wordFile,
  workbook,
} from '../support/office-files';
import { OFFICE, type Row, testFiles } from '../support/office-rows';
import { zip } from '../support/zips';

const sales = (cells: string, strings?: string[], fonts?: string[]) =>
  workbook({ sheets: { Sales: cells }, strings, fonts });
const styled = (index: string, ...fonts: string[]) =>
  sales(`<c r="A1"${index && ` s="${index}"`}/>`, [], fonts);
const BOLD_A = '<r><rPr><b/></rPr><t>a</t></r>';

// prettier-ignore
describe('Excel', () => testFiles([
  ['strings in another order', sales(stringCells(0, 1), ['a', 'b']), sales(stringCells(2, 0), ['b', 'unused', 'a']), []],
  ['a cell takes the string of its neighbour', sales(stringCells(0, 1, 2), ['a', 'b', 'c']), sales(stringCells(0, 0, 1), ['a', 'c']), ['text Sales!B1']],
  ['the same index of another string', sales(stringCells(0), ['a']), sales(stringCells(0), ['b']), ['text Sales!A1']],
  ['an index that leads nowhere on both sides', sales(stringCells(7), ['a']), sales(stringCells(7), ['b']), []],
  ['another index that leads nowhere', sales(stringCells(7)), sales(stringCells(8)), ['text Sales!A1']],
  ['a string that reads like that index', sales(stringCells(0), ['7']), sales(stringCells(7), ['7']), ['text Sales!A1']],
  ['an index with a comment in it', sales(stringCells('0<!---->1'), ['a', 'b']), sales(stringCells(0), ['b']), []],
  ['a string becomes bold', sales(stringCells(0), ['a']), sales(stringCells(0), [BOLD_A]), ['text Sales!A1']],
  ['rich text in another place', sales(stringCells(0), [BOLD_A]), sales(stringCells(1), ['b', BOLD_A]), []],
  ['a space that Excel drops', sales(stringCells(0), ['<t xml:space="preserve"> a</t>']), sales(stringCells(0), [' a']), ['text Sales!A1']],
  ['styles in another order', styled('1', '<b/>', '<i/>'), styled('2', '<i/>', '<b/>'), []],
  ['the same index of another style', styled('1', '<b/>'), styled('1', '<i/>'), ['attribute-value Sales!A1']],
  ['a cell gets a style', styled(''), styled('1', '<b/>'), ['attribute-unexpected Sales!A1']],
  ['the default style, named or not', styled(''), styled('0'), []],
  ['a style that leads nowhere', styled('1', '<b/>'), styled('1'), ['attribute-value Sales!A1']],
  ['a sheet with a space in its name, and cells without addresses', ...[1, 2].map((n) => workbook({ sheets: { 'Q1 2024': `<c r="B1"/><c><v>${n}</v></c>` } })) as [Buffer, Buffer], ["text 'Q1 2024'!C1"]],
  ['the first of two sheets is removed', workbook({ sheets: { A: '<c/>', B: '' } }), workbook({ sheets: { B: '' } }), ['missing A']],
  ['a placeholder in a string', sales(stringCells(0), ['No. {{number}}']), sales(stringCells(1), ['x', 'No. 7']), [], { placeholders: true }],
  ['a selector for the table of strings', sales(stringCells(0), ['a']), sales(stringCells(0), ['b']), [], { ignoreContentOf: 'si' }],
  ['a selector for one string', sales(stringCells(0, 1), ['a', 'b']), sales(stringCells(1, 0), ['d', 'c']), ['text Sales!B1'], { ignoreNodes: '//si[t="a" or t="c"]/t/text()' }],
  ['a tolerance for the strings', sales(stringCells(0), ['1.0 kg']), sales(stringCells(1), ['x', '1.1 kg']), [], { numericTolerance: { si: 0.2 } }],
  ['bold in no namespace', styled('1', '<b/>'), styled('1', '<b xmlns=""/>'), ['attribute-value Sales!A1']],
  ['a placeholder in a rich string', sales(stringCells(0), ['<r><t>No {{any}}</t></r>']), sales(stringCells(0), ['<r><t>No 7</t></r>']), [], { placeholders: true }],
  ['it swallows no further run', sales(stringCells(0), ['<r><t>No {{any}}</t></r>']), sales(stringCells(0), [`<r><t>No 7</t></r>${BOLD_A}`]), ['text Sales!A1'], { placeholders: true }],
  ['nor does one in a plain string', sales(stringCells(0), ['No {{any}}']), sales(stringCells(0), [`<r><t>No 7</t></r>${BOLD_A}`]), ['text Sales!A1'], { placeholders: true }],
  ['a placeholder for the index of a style', styled('{{number}}'), styled('1', '<b/>'), [], { placeholders: true }],
  ['an ignored colour beside a changed value', ...['1', '2'].map((n) => sales(`<c r="A1" s="1"><v>${n}</v></c>`, [], [`<color rgb="${n}"/>`])) as [Buffer, Buffer], ['text Sales!A1'], { ignoreAttributes: 'rgb' }],
  ['an ignored table', styled('1', '<b/>'), styled('1', '<i/>'), [], { ignoreNodes: 'fonts' }],
  ['a style that only an ignored attribute sets apart', styled(''), styled('1', '<color rgb="1"/>'), [], { ignoreNodes: 'font > color' }],
  ...['<cols><col min="2" max="2" style="1"/></cols><sheetData><row r="1">', '<sheetData><row r="1" s="1" customFormat="1">'].map((start): Row =>
    [`the default style after ${start}`, ...['', ' s="0"'].map((s) => sales(`${start}<c r="B1"${s}/></row></sheetData>`, [], ['<b/>'])) as [Buffer, Buffer], ['attribute-unexpected Sales!B1']]),
  ['the default style beside a column with another', ...['', ' s="0"'].map((s) => sales(`<cols><col min="1" max="1" style="1"/></cols><sheetData><row><c r="B1"${s}/></row></sheetData>`, [], ['<b/>'])) as [Buffer, Buffer], []],
  ['an unused base of styles', ...['', '<xf fontId="7"/>'].map((more) => workbook({ sheets: { Sales: '' }, more: { 'xl/styles.xml': `<styleSheet ${EXCEL}><cellStyleXfs><xf/>${more}</cellStyleXfs></styleSheet>` } })) as [Buffer, Buffer], []],
  ['the name of the style that a cell is based on', ...[0, 1].map((n) => workbook({ sheets: { Sales: '<c r="A1" s="1"/>' }, more: { 'xl/styles.xml': `<styleSheet ${EXCEL}><cellStyleXfs><xf/><xf/></cellStyleXfs><cellXfs><xf/><xf xfId="${n}"/></cellXfs><cellStyles><cellStyle name="A" xfId="0"/><cellStyle name="B" xfId="1"/></cellStyles></styleSheet>` } })) as [Buffer, Buffer], ['attribute-value Sales!A1']],
  ['the table of strings is ignored', sales(stringCells(0), ['a']), sales(stringCells(1), ['b', 'a']), ['text Sales!A1'], { ignoreEntries: 'xl/sharedStrings.xml' }],
]));

test('a number format compares by its code, and the default style counts', () => {
  const formatted = (id: number, code: string, size = 11) =>
    workbook({
      sheets: { Sales: '<c r="A1" s="1"/>' },
      more: {
        'xl/styles.xml': `<styleSheet ${EXCEL}><numFmts><numFmt numFmtId="${id}" formatCode="${code}"/></numFmts>
          <fonts><font><sz val="${size}"/></font><font/></fonts><cellStyleXfs><xf fontId="1"/></cellStyleXfs>
          <cellXfs><xf fontId="0"/><xf numFmtId="${id}" fontId="1" xfId="0"/></cellXfs>
          <dxfs><dxf><numFmt numFmtId="${id}" formatCode="0%"/></dxf></dxfs></styleSheet>`,
      },
    });
  const entriesOf = (received: Buffer) =>
    compareZip(received, formatted(164, '0.0'), OFFICE).differences.map(({ entry }) => entry);
  expect(entriesOf(formatted(170, '0.0'))).toEqual([]);
  expect(entriesOf(formatted(164, '0.00'))).toEqual(['xl/sheet1.xml']);
  expect(new Set(entriesOf(formatted(164, '0.0', 12)))).toEqual(new Set(['xl/styles.xml']));
});

test('the report speaks of cells, with both strings and both styles', () => {
  const cells = (index: number) => `<c r="A10" t="s"><v>${index}</v></c><c r="B10" s="1"/>`;
  const result = compareZip(
    sales(cells(0), ['Pears'], ['<i/>']),
    sales(cells(1), ['Pears', 'Apples'], ['<b/>']),
    OFFICE,
  );
  expect(result.differences[0]).toMatchObject({
    place: 'Sales!A10',
    expected: { value: 'Apples' },
    received: { value: 'Pears' },
  });
  expect(result.report()).toMatchSnapshot();
});

const word = (
  name: string,
  expected: string,
  received: string,
  differences: string[],
  options?: object,
): Row => [name, wordFile(expected), wordFile(received), differences, options];
const TOTAL = run('Total: 40');

// prettier-ignore
describe('Word', () => testFiles([
  word('a sentence in other runs', TOTAL, run('To') + run('tal: ') + run('40'), []),
  word('a run that has only properties', TOTAL, `${TOTAL}<w:r><w:rPr><w:b/></w:rPr></w:r>`, []),
  word('empty properties of a run', run('a'), '<w:r><w:rPr/><w:t>a</w:t></w:r>', []),
  word('marks of the spelling check and of page breaks', TOTAL, `${run('Total')}<w:proofErr w:type="spellEnd"/><w:r w:rsidR="1"><w:rPr/><w:lastRenderedPageBreak/></w:r>${run(': 40')}`, []),
  word('runs with the same properties', run('ab', '<w:b/>'), `${run('a', '<w:b/>')}\n<!-- ours -->\n${run('b', '\n<w:b />\n')}`, []),
  word('a tab in a run of its own', '<w:r><w:t>a</w:t><w:tab/><w:t>b</w:t></w:r>', `${run('a')}<w:r><w:tab/></w:r>${run('b')}`, []),
  word('a lost space', TOTAL, run('Total:') + run('40'), ['whitespace paragraph 2']),
  word('a space that Word drops', TOTAL, `<w:r><w:t>Total: </w:t></w:r>${run('40')}`, ['whitespace paragraph 2']),
  word('a lone space that Word drops', run(' ', '<w:b/>'), '<w:r><w:rPr><w:b/></w:rPr><w:t> </w:t></w:r>', ['missing paragraph 2']),
word('one bold digit', TOTAL, run('Total: 4') + run('0', '<w:b/>'), ['unexpected paragraph 2']),
  word('a bold word in a coloured sentence', run('a b c', '<w:color/>'), run('a ', '<w:color/>') + run('b', '<w:b/><w:bCs/><w:color/>') + run(' c', '<w:color/>'), ['unexpected paragraph 2']),
  word('only the bold of complex scripts', run('a', '<w:b/>'), run('a', '<w:b/><w:bCs/>'), ['unexpected paragraph 2']),
  word('a word that is no longer bold, and a new ending', run('a ') + run('b', '<w:b/>') + run(' c'), run('a b d'), ['missing paragraph 2', 'text paragraph 2']),
  word('a value in no namespace, in a run that would be joined', run('ab', '<w:color w:val="1"/>'), run('a', '<w:color w:val="1"/>') + run('b', '<w:color val="1"/>'), ['namespace paragraph 2']),
  word('runs that differ only in what is ignored', run('ab', '<w:lang w:val="en"/>'), run('a', '<w:lang w:val="de"/>') + run('b', '<w:lang w:val="fr"/>'), [], { ignoreAttributeValues: { on: 'w|lang' } }),
  word('allowExtra joins no runs', run('a') + run('b', '<w:b/>'), run('ab'), ['missing paragraph 2'], { allowExtra: true }),
  word('another word in the second run', TOTAL, run('Total: ') + run('41'), ['text paragraph 2']),
  word('a bookmark between runs counts', run('a') + run('b'), `${run('a')}<w:bookmarkEnd/>${run('b')}`, ['unexpected paragraph 2']),
  word('an ignored run hides no other', run('a') + run('b'), run('x') + run('c'), ['text paragraph 2'], { ignoreContentOf: '//w:p[2]/w:r[1]' }),
  word('a placeholder across runs', run('Total: {{number}}'), run('Total: 4') + run('1'), [], { placeholders: true }),
]));

test('under inZipEntry, runs are read as they are written', () => {
  const entry = { ...OFFICE, zipEntry: 'word/document.xml' };
  expect(
    compareXml(
      wordFile(run('Total: ') + run('40')),
      strFromU8(unzipSync(wordFile(TOTAL))['word/document.xml']),
      entry,
    ).equivalent,
  ).toBe(false);
});

const commented = (ids: string[], done: string, date = '2020') =>
  wordFile('', {
    'word/comments.xml': `<w:comments ${WORD}>${ids.map((id, i) => `<w:comment w:id="${i}" w:date="${date}"><w:p w14:paraId="${id}"/></w:comment>`).join('')}</w:comments>`,
    'word/commentsExtended.xml': `<w15:commentsEx ${WORD}><w15:commentEx w15:paraId="${done}" w15:done="1"/></w15:commentsEx>`,
    'word/commentsIds.xml': `<w15:commentsIds ${WORD}><w15:commentId w15:paraId="${ids[0]}" w15:durableId="D${date}"/></w15:commentsIds>`,
  });

const withFont = (digit: number, scrambledBy = digit) =>
  wordFile('', {
    'word/fontTable.xml': `<w:fonts ${WORD}><w:embedRegular r:id="rId1" w:fontKey="{00000000-0000-0000-0000-00000000000${digit}}"/></w:fonts>`,
    'word/_rels/fontTable.xml.rels': links(['font', 'a.odttf']),
    'word/a.odttf': Uint8Array.from({ length: 40 }, (_, i) =>
      i === 0 || i === 16 ? 64 ^ scrambledBy : 64,
    ),
  });

const part = (markup: string) => zip({ 'a.xml': markup });
const chart = (...ids: unknown[]) =>
  part(
    `<chart xmlns="http://schemas.openxmlformats.org/drawingml/2006/chart">${ids.map((id) => `<axId val="${id}"/>`).join('')}</chart>`,
  );
const bars = (...ids: string[]) =>
  part(
    `<r xmlns="http://schemas.microsoft.com/office/spreadsheetml/2009/9/main"><id>${ids[0]}</id><id>${ids[1]}</id><cfRule id="${ids[2]}"/></r>`,
  );
const setting = (name: string, value: number) =>
  part(`<config:config-item ${ODF} config:name="${name}">${value}</config:config-item>`);

// prettier-ignore
describe('what changes on each save', () => testFiles([
  ['the ids and the date of comments', commented(['A', 'B'], 'A'), commented(['C', 'D'], 'C', '2021'), []],
  ['another comment is resolved', commented(['A', 'B'], 'A'), commented(['B', 'A'], 'A'), ['attribute-value']],
  ['the state of no comment', commented(['A', 'B'], 'A'), commented(['C', 'B'], 'A'), ['attribute-value']],
  ['the key of a font', withFont(1), withFont(2), []],
  ['a font that does not fit its key', withFont(1), withFont(2, 1), ['binary']],
  ['the ids of axes', chart(1, 2, 1, 2), chart(8, 7, 8, 7), []],
  ['axes that change places', chart(1, 2, 1, 2), chart(8, 7, 7, 8), ['moved']],
  ['an axis whose id is no number', chart(1, 1), chart(undefined, undefined), ['attribute-value', 'attribute-value']],
  ['the ids of data bars', bars('a', 'b', 'a'), bars('c', 'd', 'c'), []],
  ['the settings of another data bar', bars('a', 'b', 'a'), bars('a', 'b', 'b'), ['attribute-value']],
  ['Rsid', setting('Rsid', 1), setting('Rsid', 2), []],
  ['any other setting', setting('ZoomFactor', 1), setting('ZoomFactor', 2), ['text']],
]));

// prettier-ignore
describe('PowerPoint', () => testFiles([
  ['made twice', presentation('A', 'B'), presentation('A', 'B'), []],
  ['a slide in second place', presentation('A', 'B', 'C'), presentation('A', 'New', 'B', 'C'), ['unexpected slide 2']],
  ['the first slide is removed', presentation('A', 'B', 'C'), presentation('B', 'C'), ['missing slide 1']],
  ['a new slide and a changed one', presentation('A a', 'B b c'), presentation('A a', 'New', 'B b d'), ['unexpected slide 2', 'text slide 3']],
  ['a slide becomes like another', presentation('A', 'B', 'Ac'), presentation('Ac', 'B', 'Ac'), ['text slide 1']],
]));

test('the report names a new slide, and a moved one changes no slide', () => {
  expect(
    compareZip(presentation('A', 'New', 'B'), presentation('A', 'B'), OFFICE).report(),
  ).toMatch(/^1 entry differs\n\nUnexpected slide 2: ppt\/slide2.xml \(\d+ bytes\)$/);
  const { differences } = compareZip(
    presentation('C', 'A', 'B'),
    presentation('A', 'B', 'C'),
    OFFICE,
  );
  expect(differences.map(({ kind, place }) => [kind, place])).toEqual([['moved', 'slide 1']]);
});

const paragraph = (content: string) => openDocument(`<text:h/><text:p>${content}</text:p>`);
const spans = (between: string) =>
  paragraph(`<text:span>a</text:span>${between}<text:span>b</text:span>`);
const formula = (declaration: string) =>
  openDocument('<table:table-cell table:formula="of:=1"/>', declaration);
const calc = (value: number) =>
  openDocument(`<office:spreadsheet><table:table table:name="Sales"><table:table-row table:number-rows-repeated="9"/><table:table-row>
    <table:table-cell table:number-columns-repeated="27"/><table:table-cell office:value="${value}"/></table:table-row></table:table></office:spreadsheet>`);
const fonts = (first: string, second: string, used: string) =>
  openDocument(
    `<office:font-face-decls><style:font-face style:name="A" font-family="${first}"/><style:font-face style:name="A1" font-family="${second}"/></office:font-face-decls><style:text-properties style:font-name="${used}"/>`,
  );

// prettier-ignore
describe('OpenDocument', () => testFiles([
  ['a line break between two spans', spans(''), spans('\n'), ['whitespace paragraph 2']],
  ['a space for that line break', spans(' '), spans('\n  '), []],
  ['runs of whitespace, and that at the start', paragraph('a <text:span>b</text:span>'), paragraph('\n a\t <text:span> b</text:span>'), []],
  ['a space at the end', paragraph('a'), paragraph('a '), ['whitespace paragraph 2']],
  ['a space after a tab', paragraph('a <text:tab/>b'), paragraph('a <text:tab/> b'), ['whitespace paragraph 2']],
  ['indentation inside a frame', paragraph('<draw:frame><draw:image/></draw:frame>'), paragraph('<draw:frame>\n<draw:image/>\n</draw:frame>'), []],
  ['a formula whose prefix is not declared', formula(' xmlns:of="urn:oasis:names:tc:opendocument:xmlns:of:1.2"'), formula(''), ['attribute-value']],
  ['a formula in another language', formula(' xmlns:of="urn:a"'), formula(' xmlns:of="urn:b"'), ['attribute-value']],
  ['two spaces in a sheet', ...['a b', 'a  b'].map((text) => openDocument(`<office:spreadsheet><text:p>${text}</text:p></office:spreadsheet>`)) as [Buffer, Buffer], ['whitespace paragraph 1']],
['a cell after repeated ones', calc(1), calc(2), ['attribute-value Sales!AB10']],
  ['a slide', openDocument('<draw:page/><draw:page>a</draw:page>'), openDocument('<draw:page/><draw:page>b</draw:page>'), ['text slide 2']],
  ['fonts that are numbered another way', fonts('x', 'y', 'A'), fonts('y', 'x', 'A1'), []],
  ['another font', fonts('x', 'y', 'A'), fonts('y', 'x', 'A'), ['attribute-value']],
]));

const DECLARED = '<?xml version="1.0" encoding="UTF-8"?><a/>';
const created = (time: string) =>
  zip({ 'docProps/core.xml': `<created xmlns="http://purl.org/dc/terms/">${time}</created>` });
const binary = (first: string, second: string) =>
  zip({
    '_rels/.rels': links(['officeDocument', 'w.bin']),
    'w.bin': 'rId1 rId2',
    '_rels/w.bin.rels': links(['worksheet', first], ['worksheet', second]),
    'a.bin': 'a',
    'b.bin': 'b',
  });

// prettier-ignore
describe('faults', () => testFiles([
  ['a line break before the declaration', part(DECLARED), part(`\n${DECLARED}`), ['parse-warning']],
  ['the same on both sides', part(` ${DECLARED}`), part(`\n${DECLARED}`), []],
  ['a byte order mark is none', part(DECLARED), part(`\uFEFF${DECLARED}`), []],
  ['UTF-16 that is not', part(DECLARED), part(DECLARED.replace('8', '16')), ['parse-warning']],
  ['UTF-16 that is', part(DECLARED), zip({ 'a.xml': Buffer.from(`\uFEFF${DECLARED.replace('8', '16')}`, 'utf16le') }), []],
  ['another time', created('2020-01-01T00:00:00Z'), created('2021-02-03T04:05:06.7+01:00'), []],
  ['Invalid Date', created('2020-01-01T00:00:00Z'), created('Invalid Date'), ['parse-warning']],
  ['a part without a content type', wordFile(''), wordFile('', { 'a.png': 'x' }), ['parse-warning', 'unexpected']],
  ['names that differ only by case', part('<a/>'), zip({ 'a.xml': '<a/>', 'A.xml': '<a/>' }), ['parse-warning', 'unexpected']],
  ['two swapped sheets of a binary workbook', binary('a.bin', 'b.bin'), binary('b.bin', 'a.bin'), ['binary', 'binary']],
]));

test('a fault names the side, the entry and the cause', () => {
  const result = compareZip(created('Invalid Date'), created('2020'), OFFICE);
  const message = 'the time in <created> reads "Invalid Date"';
  expect(result.report()).toBe(
    `1 entry differs\n\nReceived has a fault in docProps/core.xml: ${message}.`,
  );
  expect(result.parseWarnings).toEqual([{ side: 'received', entry: 'docProps/core.xml', message }]);
});

test.each([
  ['<row><c r="A1"/></row><row ht="§"/>', 'Sales!2:2'],
  ['<row r="7"><c r="AB7"/><c><v>§</v></c></row>', 'Sales!AC7'],
  ['<sheetView zoomScale="§"/>', 'Sales'],
])('the place of %s is %s', (rows, place) => {
  const [expected, received] = ['1', '2'].map((n) =>
    workbook({
      sheets: { Sales: '' },
      more: { 'xl/sheet1.xml': `<worksheet ${EXCEL}>${rows.replace('§', n)}</worksheet>` },
    }),
  );
  expect(compareZip(received, expected, OFFICE).differences).toMatchObject([{ place }]);
});

test('a picture has the place of its sheet, and a missing sheet is named', () => {
  const withPicture = (bytes: string) =>
    workbook({
      sheets: { Sales: '' },
      more: { 'xl/_rels/sheet1.xml.rels': links(['image', 'a.bin']), 'xl/a.bin': bytes },
    });
  const result = compareZip(withPicture('b'), withPicture('a'), OFFICE);
  expect(result.differences).toMatchObject([{ kind: 'binary', place: 'Sales' }]);
  expect(result.report()).toContain('Different bytes at Sales: xl/a.bin');
  expect(
    compareZip(
      workbook({ sheets: { B: '' } }),
      workbook({ sheets: { A: '', B: '' } }),
      OFFICE,
    ).report(),
  ).toContain('Missing sheet "A": xl/sheet1.xml');
});

test('two long styles are shown where they differ, and a repeated change names its cells', () => {
  const file = (name: string) =>
    sales('<c r="A1" s="1"/><c r="B1" s="1"/>', [], [`${'<b/>'.repeat(80)}<name val="${name}"/>`]);
  expect(compareZip(file('Times'), file('Arial'), OFFICE).report()).toMatch(
    /Expected: .*Arial.*\n +Received: .*Times.*\n +Also at Sales!B1\./,
  );
});

test.each([
  [14, '', 45366, '2024-03-15'],
  [22, '', 45366.5, '2024-03-15 12:00:00'],
  [20, '', 0.25, '06:00:00'],
  [14, '<workbookPr date1904="1"/>', 1, '1904-01-02'],
  [14, '', 59, undefined],
  [46, '', 2, undefined],
  [2, '', 45366, undefined],
])('under the format %i %s, the report shows %d as %s', (id, properties, number, date) => {
  const file = (value: number) => {
    const entries = unzipSync(sales(`<c r="A1"><v>${value}</v></c>`));
    return zip({
      ...entries,
      'xl/workbook.xml': strFromU8(entries['xl/workbook.xml']).replace(
        '<sheets>',
        `${properties}$&`,
      ),
      'xl/styles.xml': `<styleSheet ${EXCEL}><cellXfs><xf numFmtId="${id}"/></cellXfs></styleSheet>`,
    });
  };
  const report = compareZip(file(number), file(99), OFFICE).report();
  expect(/Received: "[\d.]+"(?:, which is (.*))? {2}\(/.exec(report)![1]).toBe(date);
});

test('the report gives a built-in format by its code, and the word whose formatting changed', () => {
  const [percent, plain] = [9, 2].map((id) =>
    workbook({
      sheets: { Sales: '<c r="A1" s="1"/>' },
      more: {
        'xl/styles.xml': `<styleSheet ${EXCEL}><cellXfs><xf/><xf numFmtId="${id}"/></cellXfs></styleSheet>`,
      },
    }),
  );
  expect(compareZip(percent, plain, OFFICE).report()).toContain(
    'Received: "1", which is the built-in format "0%"',
  );
  const bold = wordFile(run('Total') + run(':', '<w:b/>') + run(' 40'));
  expect(compareZip(bold, wordFile(TOTAL), OFFICE).report()).toContain('in the formatting of ":"');
});

test('a sheet is read by its strings, however late its root starts', () => {
  const sheet = `<!--${' '.repeat(20_000)}--><worksheet ${EXCEL}><row>${stringCells(0)}</row></worksheet>`;
  const [expected, received] = ['a', 'b'].map((text) =>
    workbook({ sheets: { Sales: '' }, strings: [text], more: { 'xl/sheet1.xml': sheet } }),
  );
  expect(compareZip(received, expected, OFFICE).differences).toMatchObject([{ place: 'Sales!A1' }]);
});

const formulas = (type: string) =>
  workbook({ sheets: { Sales: `<c r="A1"><f t="${type}" ref="A1" si="0">B1</f></c>` } });
const cellWithIndex = (index: string) =>
  workbook({ sheets: { Sales: stringCells(index) }, strings: [...'abcdefghijkl'] });

// prettier-ignore
describe('a cell', () => testFiles([
  ['whose formula is an array, and not shared', formulas('shared'), formulas('array'), Array(3).fill('attribute-unexpected Sales!A1')],
  ['whose index a comment cuts in two', cellWithIndex('11'), cellWithIndex('1<!---->1'), []],
  ['whose index is cut, and leads to another string', cellWithIndex('1<!---->0'), cellWithIndex('1<!---->1'), ['text Sales!A1']],
]));
