// How the parts of an Office package refer to one another.
import { expect, test } from '@jest/globals';
import { compareZip } from '../../matchers';
import { type Entries, rels, zip } from '../support/zips';

const types = (content: string) =>
  `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${content}</Types>`;

const withParts = (links: [string, string][], parts: Entries) =>
  zip({
    '[Content_Types].xml': types('<Default Extension="png" ContentType="image/png"/>'),
    '_rels/.rels': rels(['main', 'main.xml']),
    'main.xml': '<d/>',
    '_rels/main.xml.rels': rels(...links),
    ...parts,
  });
const image = (name: string, target = name) => withParts([['r1', target]], { [name]: 'PNG' });
const drawing = (id: string) =>
  withParts([['r1', 'v.vml']], {
    'v.vml': '<v:imagedata o:relid="r1"/>',
    '_rels/v.vml.rels': rels([id, 'a.png']),
    'a.png': 'PNG',
  });
const smartArt = (used: string, id: string) =>
  withParts(
    [
      ['r1', 'data.xml'],
      [id, 'a.png'],
    ],
    {
      'data.xml': `<dataModelExt xmlns="http://schemas.microsoft.com/office/drawing/2008/diagram" relId="${used}"/>`,
      'a.png': 'PNG',
    },
  );
const withMode = (mode: string) =>
  withParts([], {
    '_rels/main.xml.rels': rels(['r1', 'a.png']).replace('/></', ` TargetMode="${mode}"/></`),
    'a.png': 'PNG',
  });
const asLibreOfficeWrites = withParts([], {
  '[Content_Types].xml': types('<Override PartName="/_rels/.rels" ContentType="rels"/>'),
  '_rels/gone.xml.rels': rels(['r1', 'main.xml']),
});

test.each([
  ['a renamed part', image('b.png'), image('a.png'), true],
  ['a renamed part that loses its content type', image('a.undefined'), image('a.png'), false],
  ['an extension in capitals', image('a.PNG'), image('a.png'), true],
  ['a target in another letter case', image('a.png', 'A.PNG'), image('a.png'), true],
  ['TargetMode="Internal"', withMode('Internal'), image('a.png'), true],
  ['a TargetMode that does not exist', withMode('undefined'), image('a.png'), false],
  ['a VML reference that leads nowhere', drawing('r2'), drawing('r1'), false],
  ['a VML reference that is kept', drawing('r1'), drawing('r1'), true],
  ['a SmartArt reference that leads nowhere', smartArt('r2', 'r3'), smartArt('r2', 'r2'), false],
  ['a SmartArt reference that is renamed', smartArt('r3', 'r3'), smartArt('r2', 'r2'), true],
  ['a listed .rels file, and one without a part', asLibreOfficeWrites, asLibreOfficeWrites, true],
])('%s', (_, received, expected, isSame) => {
  expect(compareZip(received, expected, { profile: 'office' }).equivalent).toBe(isSame);
});
