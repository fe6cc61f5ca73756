// Stored folders of Office files: what an update changes, and what the folders of version 1.0 keep matching.
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { thrownBy } from '../support/messages';
import {
  ODF,
  openDocument,
  presentation,
  run,
  stringCells,
  wordFile,
  workbook,
} from '../support/office-files';
import { zipFolder } from '../support/zip-folder';
import { zip } from '../support/zips';

const OFFICE = { profile: 'office' };

function stored(file: Buffer) {
  const { match, path, files } = zipFolder();
  match(file, 'new', OFFICE);
  const edit = (name: string, change: (text: string) => string) =>
    writeFileSync(path(name), change(readFileSync(path(name), 'utf8')));
  const passes = (received: Buffer) => match(received, 'none', OFFICE).pass;
  /** Gives the files that change, with nothing for those that go. */
  const update = (received: Buffer, options = {}) => {
    const before = files();
    expect([
      match(received, 'all', { ...OFFICE, ...options }).pass,
      match(received, 'none', { ...OFFICE, ...options }).pass,
    ]).toEqual([true, true]);
    const after = files();
    const names = Object.keys({ ...before, ...after }).filter(
      (name) => before[name] !== after[name],
    );
    return Object.fromEntries(names.map((name) => [name, after[name]]));
  };
  const comment = (name: string) => edit(name, (text) => `${text}<!-- on ${name} -->\n`);
  return { edit, comment, passes, update, files };
}

test('when the first sheet is removed its file goes, and that of the second stays', () => {
  const { comment, update } = stored(
    workbook({ sheets: { A: '<c><v>1</v></c>', B: '<c><v>2</v></c>' } }),
  );
  comment('xl/sheet2.xml');
  const changed = update(workbook({ sheets: { B: '<c><v>2</v></c>' } }));
  expect(changed).toHaveProperty(['xl/sheet1.xml'], undefined);
  expect(changed).not.toHaveProperty(['xl/sheet2.xml']);
});

test('a new number leaves the strings in their order, and a new string takes the place of the old', () => {
  const sales = (number: number, indexes: number[], strings: string[]) =>
    workbook({ sheets: { Sales: `${stringCells(...indexes)}<c><v>${number}</v></c>` }, strings });
  const { comment, update } = stored(sales(7, [0, 1], ['a', 'b']));
  comment('xl/sheet1.xml');
  expect(Object.keys(update(sales(8, [1, 0], ['b', 'a'])))).toEqual(['xl/sheet1.xml']);
  expect(update(sales(8, [1, 0], ['c', 'a']))).toEqual({
    'xl/sharedStrings.xml': expect.stringContaining('<t>c</t>'),
  });
});

test('after a new slide, a comment is still with its slide', () => {
  const { comment, update, files } = stored(presentation('A', 'B'));
  comment('ppt/slide2.xml');
  update(presentation('A', 'New', 'B'));
  expect(Object.values(files()).filter((text) => text.includes('<!-- on'))).toEqual([
    expect.stringContaining('>B<'),
  ]);
});

test('a changed word keeps the runs and the placeholders of other paragraphs', () => {
  const text = (first: string, word: string) =>
    wordFile(`${first}</w:p><w:p>${run('Dear ')}${run(word)}`);
  const { edit, update, files } = stored(text(run('No. 1'), 'Ada'));
  edit('word/document.xml', (old) => old.replace('No. 1', 'No. {{number}}'));
  const before = files()['word/document.xml'];
  expect(update(text(run('No. ') + run('2'), 'Bob'), { placeholders: true })).toEqual({
    'word/document.xml': before.replace('Ada', 'Bob'),
  });
});

const spans = (between: string, word = 'b') =>
  openDocument(`<text:p><text:span>a</text:span>${between}<text:span>${word}</text:span></text:p>`);

test('a folder adds no space to a paragraph, so a new one fails', () => {
  const { passes, update } = stored(spans(''));
  expect([passes(spans('')), passes(spans(' '))]).toEqual([true, false]);
  expect(update(spans(' '))['content.xml']).toContain('</text:span> <text:span>');
});

test('a folder of version 1.0 matches its file, and an update brings it to the new format', () => {
  const { edit, passes, update } = stored(spans(''));
  edit('zip-entries.txt', () => 'content.xml\n');
  edit(
    'content.xml',
    () =>
      `<office:document-content ${ODF}>\n  <!-- ours -->\n  <text:p>\n    <text:span>a</text:span>\n    <text:span>b</text:span>\n  </text:p>\n</office:document-content>\n`,
  );
  expect(update(spans(''))).toEqual({});
  expect(update(spans('', 'c'))).toEqual({
    'zip-entries.txt': 'markup-matchers: format 4\ncontent.xml\n',
    'content.xml': expect.stringMatching(
      /ours[^]*<text:p><text:span>a<\/text:span><text:span>c<\/text:span><\/text:p>/,
    ),
  });
  expect(passes(spans(' ', 'c'))).toBe(false);
});

test('a folder of a later format is refused', () => {
  const { edit, passes } = stored(spans(''));
  edit('zip-entries.txt', (list) => list.replace('4', '5'));
  expect(thrownBy(() => passes(spans(''))).message).toContain(
    'needs a later version of markup-matchers',
  );
});

const core = (start: string, time = '2020') =>
  zip({ 'core.xml': `${start}<created xmlns="http://purl.org/dc/terms/">${time}</created>` });
const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

test.each([
  ['a line break', core(`\n${DECLARATION}`)],
  ['a wrong encoding', core(DECLARATION.replace('8', '16'))],
  ['a broken time', core(DECLARATION, 'Invalid Date')],
])('a folder records %s, and keeps its comments when that comes and goes', (_, faulty) => {
  const { comment, passes, update } = stored(core(DECLARATION));
  comment('core.xml');
  expect(passes(faulty)).toBe(false);
  expect(update(faulty)['core.xml']).toContain('<!-- on');
  expect(passes(core(DECLARATION))).toBe(false);
  expect(update(core(DECLARATION))['core.xml']).toContain('<!-- on');
  expect(stored(faulty).passes(faulty)).toBe(true);
});

test('a folder of version 1.0 did not record the start of an entry', () => {
  const { edit, passes } = stored(core(DECLARATION));
  edit('zip-entries.txt', () => 'core.xml\n');
  expect(passes(core(`\n${DECLARATION}`))).toBe(true);
});
