import { describe, expect, test } from '@jest/globals';
import { compareZip } from '../../matchers';
import { EXCEL, POWERPOINT, run, WORD, wordFile, workbook } from '../support/office-files';
import { OFFICE, testFiles } from '../support/office-rows';
import { SPELLINGS } from '../support/spellings';
import { zip } from '../support/zips';

const FILES = {
  sheet: (content: string) => workbook({ sheets: { Sales: content } }),
  paragraph: (content: string) => wordFile(content),
  slide: (content: string) => zip({ 'slide.xml': `<p:sld ${POWERPOINT}>${content}</p:sld>` }),
};

test.each(SPELLINGS)('%#: in a %s', (part, around, ...forms) => {
  const [first, same, different] = forms.map((form) =>
    FILES[part](around.replace('§', () => form)),
  );
  const verdicts = [
    [first, same],
    [same, first],
    [first, different],
    [different, same],
  ].map(([a, b]) => compareZip(a, b, OFFICE).equivalent);
  expect(verdicts).toEqual([true, true, false, false]);
});

const both = (make: (value: string) => Buffer, a: string, b: string): [Buffer, Buffer] => [
  make(a),
  make(b),
];
const hidden = (value: string) =>
  FILES.sheet(`<sheetData><row r="1" hidden="${value}"/></sheetData>`);
const part = (markup: string) => zip({ 'a.xml': markup });
const drawing = (ids: string) =>
  wordFile(
    [...ids]
      .map(
        (id) =>
          `<docPr xmlns="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" id="${id}"/>`,
      )
      .join(''),
  );

/** `notes` is the id and the text of each, as in `1a 2b`. */
const withNotes = (kind: string, uses: string, notes: string) =>
  wordFile(
    [...uses]
      .map((id) => `${run('See')}<w:r><w:${kind}Reference w:id="${id}"/></w:r>`)
      .join('</w:p><w:p>'),
    {
      [`word/${kind}s.xml`]: `<w:${kind}s ${WORD}>${notes
        .split(' ')
        .map(([id, text]) => `<w:${kind} w:id="${id}"><w:p>${run(text)}</w:p></w:${kind}>`)
        .join('')}</w:${kind}s>`,
    },
  );

// prettier-ignore
describe('beside options and other parts', () => testFiles([
  ['on is no word of Excel', ...both(hidden, '1', 'on'), ['attribute-value Sales!1:1']],
  ['a placeholder for a default', ...both(hidden, '{{/false/}}', 'false'), [], { placeholders: true }],
  ['an ignored value that is the default', ...both(hidden, '0', '1'), [], { ignoreAttributeValues: 'hidden' }],
  ['a placeholder for a number as it is written', ...both((value) => FILES.sheet(`<c><v>${value}</v></c>`), '{{/1\\.50/}}', '1.50'), [], { placeholders: true }],
  ['a tolerance for a number', ...both((value) => FILES.sheet(`<c><v>${value}</v></c>`), '1.50', '1.510'), [], { numericTolerance: 0.1 }],
  ['a default in a chart, on which programs disagree', ...both((value) => part(`<delete xmlns="http://schemas.openxmlformats.org/drawingml/2006/chart" ${value}/>`), '', 'val="1"'), ['attribute-unexpected']],
  ['a default in a conditional style', ...both((value) => part(`<dxf ${EXCEL}><left ${value}/></dxf>`), '', 'style="none"'), ['attribute-unexpected']],
  ['the ids of drawings', ...both(drawing, '12', '73'), []],
  ['an id that two drawings have', ...both(drawing, '12', '11'), ['attribute-value paragraph 2', 'attribute-value paragraph 2']],
  ['a placeholder for a counted id', ...both((id) => wordFile(`<w:ins w:id="${id}"/>`), '{{number}}', '4'), [], { placeholders: true }],
  ...['footnote', 'endnote', 'comment'].flatMap((kind): Parameters<typeof testFiles>[0] => [
    [`renumbered ${kind}s`, withNotes(kind, '12', '1a 2b'), withNotes(kind, '75', '7a 5b'), []],
    [`the same references to ${kind}s that have swapped ids`, withNotes(kind, '12', '1a 2b'), withNotes(kind, '12', '2a 1b'), ['moved paragraph 3']],
    [`a changed ${kind}`, withNotes(kind, '12', '1a 2b'), withNotes(kind, '23', '2a 3c'), ['text paragraph 3']],
    [`a paragraph with a ${kind} among its like`, withNotes(kind, '12', '1a 2b'), withNotes(kind, '123', '1n 2a 3b'), ['unexpected paragraph 2', 'unexpected paragraph 2']],
  ]),
  ['a reference to no note', withNotes('footnote', '1', '1a'), withNotes('footnote', '1', '2a'), ['attribute-value paragraph 2']],
  ['two notes with one id', withNotes('footnote', '1', '1a 2b'), withNotes('footnote', '1', '1a 1b'), ['attribute-value paragraph 2', 'attribute-value paragraph 2']],
]));
