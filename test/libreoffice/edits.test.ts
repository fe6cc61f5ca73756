// LibreOffice makes each edit, so formulas, merged cells, names and links move as they really do.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { compareZip } from '../../matchers';
import '../../matchers/jest';
import { temporaryFolder } from '../support/folder';
import { OFFICE } from '../support/office-rows';
import { zipFolder } from '../support/zip-folder';

const ORIGINALS = { '.xlsx': 'sales.xlsx', '.docx': 'letter.docx', '.pptx': 'deck.pptx' };

const folder = temporaryFolder();
const read = (name: string) => readFileSync(join(folder, name));
const originalOf = (name: string) => read(ORIGINALS[extname(name)]);

beforeAll(() => {
  // Only the system's Python has LibreOffice's module.
  const python = process.env.LIBREOFFICE_PYTHON ?? '/usr/bin/python3';
  execFileSync(python, [join(__dirname, 'edits.py'), folder], { stdio: 'pipe' });
});

// prettier-ignore
test.each<[string, string[]]>([
  ['again.xlsx', []],
  ['row.xlsx', ['unexpected Sales!2:2']],
  ['top-row.xlsx', ['unexpected Sales!1:1']],
  ['empty-row.xlsx', ['unexpected Sales!7:7']],
  ['row-in-sum.xlsx', ['unexpected Sales!12:12', 'text Sales!D42', 'text Summary!A1']],
  ['column.xlsx', ['unexpected Sales!A:A']],
  ['last-column.xlsx', ['unexpected Sales!E:E']],
  ['several.xlsx', ['missing Sales!14:14', 'unexpected Sales!5:5', 'unexpected Sales!33:33', 'unexpected Sales!C:C']],
  ['link.xlsx', ['attribute-value Sales!A20']],
  ['note.xlsx', ['text Sales!B25']],
  ['paragraph.docx', ['unexpected paragraph 1', 'unexpected paragraph 1']],
  ['bold.docx', ['unexpected paragraph 1']],
  ['note.docx', ['text paragraph 3']],
  ['slide.pptx', ['unexpected slide 1']],
  ['several.pptx', ['unexpected slide 1', 'missing slide 4']],
])('the differences of %s', (name, wanted) => {
  const { differences } = compareZip(read(name), originalOf(name), OFFICE);
  expect(differences.map(({ kind, place }) => `${kind} ${place}`)).toEqual(wanted);
});

test('several paragraphs that come and go are found with their footnotes', () => {
  const { differences } = compareZip(read('several.docx'), read('letter.docx'), OFFICE);
  const edits = ['unexpected paragraph 1', 'missing paragraph 4', 'unexpected paragraph 7'];
  for (const part of ['word/document.xml', 'word/footnotes.xml']) {
    const own = differences.filter(({ entry }) => entry === part);
    expect(own.map(({ kind, place }) => `${kind} ${place}`)).toEqual(edits);
  }
});

/** Stores the original as a folder and updates it. Gives the files as they were and as they are. */
function updateTo(name: string) {
  const { match, files } = zipFolder();
  match(originalOf(name), 'new', OFFICE);
  const before = files();
  match(read(name), 'all', OFFICE);
  expect(match(read(name), 'none', OFFICE).pass).toBe(true);
  expect(match(originalOf(name), 'none', OFFICE).pass).toBe(false);
  return [before, files()];
}

test.each(['several.xlsx', 'sheet.xlsx', 'several.docx', 'several.pptx'])(
  'a folder that is updated to %s matches it, and no longer the original',
  (name) => void updateTo(name),
);

test('an update for a new slide changes only the lists of slides and parts', () => {
  const [before, after] = updateTo('slide.pptx');
  expect(
    Object.keys(before)
      .filter((name) => before[name] !== after[name])
      .sort(),
  ).toEqual([
    '[Content_Types].xml',
    'ppt/_rels/presentation.xml.rels',
    'ppt/presentation.xml',
    'zip-entries.txt',
  ]);
});

test('an update for a new link leaves the ids of the others alone', () => {
  const [before, after] = updateTo('link.docx').map((files) =>
    files['word/_rels/document.xml.rels'].split('\n'),
  );
  expect(after).toEqual(expect.arrayContaining(before));
  expect(after.join('\n')).toContain('https://example.com/Apples');
});

test('no file of LibreOffice has a fault', () => {
  const names = readdirSync(folder).filter((name) => /\.(?:\w+x|od\w)$/.test(name));
  expect(names).toEqual(expect.arrayContaining(['sales.ods', 'letter.odt', 'deck.odp']));
  for (const name of names) expect(read(name)).toHaveNoOfficeFaults();
});

test.each(['docx', 'odt', 'pptx', 'epub'])('no %s of pandoc has a fault', (type) => {
  const input =
    '% Prices\n\n# Tea\n\nSee [the shop](https://example.com) and [above](#tea).^[A note.]\n\n- one\n\n| a | b |\n|-|-|\n| 1 | 2 |\n';
  execFileSync('pandoc', ['--output', join(folder, `pandoc-${type}.${type}`)], { input });
  expect(read(`pandoc-${type}.${type}`)).toHaveNoOfficeFaults();
});
