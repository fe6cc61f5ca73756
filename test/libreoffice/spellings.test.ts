// LibreOffice judges the ways to write one value: it must draw the same picture for both.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from '@jest/globals';
import { temporaryFolder } from '../support/folder';
import { EXCEL, links, POWERPOINT, WORD } from '../support/office-files';
import { SPELLINGS } from '../support/spellings';
import { type Entries, zip } from '../support/zips';

function officeFile(main: string, type: string, entries: Entries): Buffer {
  const override = `<Override PartName="/${main}" ContentType="application/vnd.openxmlformats-officedocument.${type}.main+xml"/>`;
  return zip({
    '[Content_Types].xml': `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${override}</Types>`,
    '_rels/.rels': links(['officeDocument', main]),
    ...entries,
  });
}

const slideOf = (root: string, shapes: string, after = '') =>
  `<p:${root} ${POWERPOINT}><p:cSld><p:spTree>${shapes}</p:spTree></p:cSld>${after}</p:${root}>`;

const FILES = {
  sheet: (content: string) =>
    officeFile('xl/workbook.xml', 'spreadsheetml.sheet', {
      'xl/workbook.xml': `<workbook ${EXCEL}><sheets><sheet name="Sales" sheetId="1" r:id="rId1"/></sheets></workbook>`,
      'xl/_rels/workbook.xml.rels': links(['worksheet', 'sheet.xml']),
      'xl/sheet.xml': `<worksheet ${EXCEL}>${content}</worksheet>`,
    }),
  paragraph: (content: string) =>
    officeFile('word/document.xml', 'wordprocessingml.document', {
      'word/document.xml': `<w:document ${WORD}><w:body><w:p>${content}</w:p></w:body></w:document>`,
    }),
  slide: (content: string) =>
    officeFile('ppt/presentation.xml', 'presentationml.presentation', {
      'ppt/presentation.xml': `<p:presentation ${POWERPOINT}><p:sldMasterIdLst><p:sldMasterId id="2147483648" r:id="rId2"/></p:sldMasterIdLst><p:sldIdLst><p:sldId id="256" r:id="rId1"/></p:sldIdLst><p:sldSz cx="3000000" cy="2000000"/></p:presentation>`,
      'ppt/_rels/presentation.xml.rels': links(
        ['slide', 'slide.xml'],
        ['slideMaster', 'master.xml'],
      ),
      'ppt/slide.xml': slideOf('sld', content),
      'ppt/_rels/slide.xml.rels': links(['slideLayout', 'layout.xml']),
      'ppt/layout.xml': slideOf('sldLayout', ''),
      'ppt/_rels/layout.xml.rels': links(['slideMaster', 'master.xml']),
      'ppt/master.xml': slideOf(
        'sldMaster',
        '',
        '<p:sldLayoutIdLst><p:sldLayoutId id="2147483649" r:id="rId1"/></p:sldLayoutIdLst>',
      ),
      'ppt/_rels/master.xml.rels': links(['slideLayout', 'layout.xml']),
    }),
};
const ENDINGS = { sheet: 'xlsx', paragraph: 'docx', slide: 'pptx' };

const folder = temporaryFolder();

beforeAll(() => {
  const names = SPELLINGS.flatMap(([part, around, ...forms], row) =>
    forms.map((form, i) => {
      const name = `${row}-${i}.${ENDINGS[part]}`;
      writeFileSync(join(folder, name), FILES[part](around.replace('§', () => form)));
      return name;
    }),
  );
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile')).href}`;
  execFileSync('soffice', [profile, '--convert-to', 'png', ...names], {
    cwd: folder,
    stdio: 'pipe',
  });
});

const picturesOf = (row: number) =>
  [0, 1, 2].map((i) => readFileSync(join(folder, `${row}-${i}.png`)));

test.each(SPELLINGS.map(([part], row) => [row, part] as const))('%i: in a %s', (row) => {
  const [first, same] = picturesOf(row);
  expect(first.equals(same)).toBe(true);
});

// Many neighbours differ only in what is not drawn, such as the id of a bookmark.
test.each(Object.keys(FILES))('the picture of a %s can tell a neighbour apart', (wanted) => {
  const told = SPELLINGS.filter(([part], row) => {
    const [first, , different] = picturesOf(row);
    return part === wanted && !first.equals(different);
  });
  expect(told.length).toBeGreaterThan(1);
});
