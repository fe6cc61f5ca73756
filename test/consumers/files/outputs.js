const { readdirSync, readFileSync, statSync } = require('node:fs');
const { join } = require('node:path');
const docx = require('docx');
const { Workbook } = require('exceljs');
const Presentation = require('pptxgenjs');

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

function letter({ word = 'Total', link = 'https://a.example/', data = PNG } = {}) {
  const children = [
    new docx.TextRun(word),
    new docx.ExternalHyperlink({ link, children: [new docx.TextRun('here')] }),
    new docx.ImageRun({ type: 'png', data, transformation: { width: 9, height: 9 } }),
  ];
  return docx.Packer.toBuffer(
    new docx.Document({ sections: [{ children: [new docx.Paragraph({ children })] }] }),
  );
}

function workbook({ cell = 2 } = {}) {
  const book = new Workbook();
  book.addWorksheet('A').addRow(['Total', cell]);
  return book.xlsx.writeBuffer();
}

function slides({ value = 2 } = {}) {
  const deck = new Presentation();
  deck
    .addSlide()
    .addChart(deck.ChartType.bar, [{ name: 'S', labels: ['a', 'b'], values: [1, value] }], {});
  return deck.write({ outputType: 'nodebuffer' });
}

const aSecond = () => new Promise((resolve) => setTimeout(resolve, 1100));

test.each([letter, workbook, slides])('passes for %p, written twice', async (write) => {
  const first = await write();
  await aSecond();
  const second = await write();
  expect(second).not.toBeZipEquivalentTo(first);
  expect(second).toBeZipEquivalentTo(first).withProfile('office');
});

test.each([
  ['word', letter, { word: 'Sum' }, /1 entry differs\n\nIn word\/document.xml: 1 difference/],
  [
    'link',
    letter,
    { link: 'https://b.example/' },
    /1 entry differs\n\nIn word\/_rels\/document.xml.rels: 1 difference/,
  ],
  [
    'image',
    letter,
    { data: Buffer.concat([PNG, PNG]) },
    /1 entry differs\n\nDifferent bytes: word\/media\//,
  ],
  ['cell', workbook, { cell: 3 }, /1 entry differs\n\nIn xl\/worksheets\/sheet1.xml: 1 difference/],
  ['chart value', slides, { value: 3 }, /2 entries differ\n\nIn ppt\/charts\/.*: 1 difference/],
])('passes by naming the entry of a changed %s', async (_, write, change, message) => {
  const [changed, original] = [await write(change), await write()];
  expect(() => expect(changed).toBeZipEquivalentTo(original).withProfile('office')).toThrow(
    message,
  );
});

test('passes by changing one line of a folder', async () => {
  const lines = () =>
    readdirSync('letter', { recursive: true })
      .filter((name) => statSync(join('letter', name)).isFile())
      .flatMap((name) =>
        readFileSync(join('letter', name), 'utf8')
          .split('\n')
          .map((line) => `${name}: ${line.trim()}`),
      );
  const before = lines();
  expect(await letter({ word: 'Sum' }))
    .toMatchZipFolder('letter')
    .withProfile('office');
  const after = lines();
  expect(after.filter((line, i) => line !== before[i])).toEqual([
    'word/document.xml: <w:t xml:space="preserve">Sum</w:t>',
  ]);
  expect(after.length).toBe(before.length);
});

test('passes by writing that folder first', async () => {
  expect(await letter())
    .toMatchZipFolder('letter')
    .withProfile('office');
});
