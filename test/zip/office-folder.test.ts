// Stored folders of Office files: what an update changes, and what the folders of version 1.0 keep matching.
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { thrownBy } from '../support/messages';
import {
  EXCEL,
  ODF,
  openDocument,
  presentation,
  run,
  stringCells,
  WORD,
  wordFile,
  workbook,
} from '../support/office-files';
import { zipFolder } from '../support/zip-folder';
import { rels, zip } from '../support/zips';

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

test('a new first slide adds its own files, and changes only the lists', () => {
  const changed = stored(presentation('A', 'B')).update(presentation('New', 'A', 'B'));
  expect(Object.keys(changed).sort()).toEqual([
    '[Content_Types].xml',
    'docProps/app.xml',
    'ppt/_rels/presentation.xml.rels',
    'ppt/_rels/slide4.xml.rels',
    'ppt/notes4.xml',
    'ppt/presentation.xml',
    'ppt/slide4.xml',
    'zip-entries.txt',
  ]);
  expect(changed['ppt/presentation.xml']!.match(/\d+" r:id="\w+/g)).toEqual([
    '259" r:id="rId4',
    '256" r:id="rId1',
    '257" r:id="rId2',
  ]);
});

test('a new first link, bookmark and footnote take free ids, and the others keep theirs', () => {
  const letter = (...words: string[]) => {
    const paragraphs = words.map(
      (word, i) =>
        `<w:bookmarkStart w:id="${i}" w:name="${word}"/><w:hyperlink r:id="r${i}"/><w:footnoteReference w:id="${i}"/><w:bookmarkEnd w:id="${i}"/>`,
    );
    const notes = words.map((word, i) => `<w:footnote w:id="${i}">${run(word)}</w:footnote>`);
    return wordFile(paragraphs.join('</w:p><w:p>'), {
      'word/_rels/document.xml.rels': rels(
        ...words.map((word, i): [string, string] => [`r${i}`, `urn:${word}`]),
      ),
      'word/footnotes.xml': `<w:footnotes ${WORD}>${notes.join('')}</w:footnotes>`,
    });
  };
  const changed = stored(letter('a', 'b')).update(letter('new', 'a', 'b'));
  expect(changed['word/document.xml']!.match(/(?<=id=")\w+/g)!.join(' ')).toBe(
    '3 r3 3 3 0 r0 0 0 1 r1 1 1',
  );
  expect(changed['word/footnotes.xml']!.match(/(?<=id=")\w+/g)).toEqual(['3', '0', '1']);
});

test('after a new row a placeholder and a comment are still with their cells', () => {
  const sales = (...items: string[]) => {
    const rows = items.map(
      (_, i) =>
        `<row r="${i + 1}"><c r="A${i + 1}" t="s"><v>${i}</v></c><c r="B${i + 1}"><f>A${i + 1}</f></c></row>`,
    );
    return workbook({
      sheets: { Sales: `<sheetData>${rows.join('')}</sheetData>` },
      strings: items,
    });
  };
  const { edit, update } = stored(sales('Tea', 'No. 1', 'Rum'));
  edit('xl/sharedStrings.xml', (text) => text.replace('No. 1', 'No. {{number}}'));
  edit('xl/sheet1.xml', (text) => text.replace('<f>A3', '<!-- ours -->$&'));
  const changed = update(sales('{{new}}', 'Tea', 'No. 2', 'Rum'), { placeholders: true });
  expect(changed['xl/sharedStrings.xml']).toMatch(
    /count="4"[^]*Tea[^]*No\. \{\{number\}\}[^]*Rum[^]*new/,
  );
  expect(changed['xl/sheet1.xml']!.match(/(?<=<v>)\d|ours --><f>\w+/g)).toEqual([
    '3',
    '0',
    '1',
    '2',
    'ours --><f>A4',
  ]);
});

test('a style that comes is added to the tables, and one that changes stays in its place', () => {
  const styled = (...styles: string[]) => {
    const used = styles.filter(Boolean);
    const cells = styles.map((each, i) => `<c r="${'AB'[i]}1" s="${used.indexOf(each) + 1}"/>`);
    const formats = used
      .map((code, i) => `<numFmt numFmtId="${164 + i}" formatCode="${code}"/>`)
      .join('');
    const all = (each: (code: string, i: number) => string) => used.map(each).join('');
    return workbook({
      sheets: { Sales: cells.join('') },
      more: {
        'xl/styles.xml': `<styleSheet ${EXCEL}>${formats && `<numFmts>${formats}</numFmts>`}<fonts><font/>${all((code) => `<font><name val="${code}"/></font>`)}</fonts>
          <cellXfs><xf/>${all((_, i) => `<xf numFmtId="${164 + i}" fontId="${i + 1}"/>`)}</cellXfs></styleSheet>`,
      },
    });
  };
  const { update } = stored(styled('', ''));
  expect(update(styled('', 'b'))['xl/styles.xml']).toContain('formatCode="b"');
  expect(update(styled('a', 'b'))['xl/sheet1.xml']!.match(/(?<= s=")\d/g)).toEqual(['2', '1']);
  expect(Object.keys(update(styled('a', 'c')))).toEqual(['xl/styles.xml']);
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
