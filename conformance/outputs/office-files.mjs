// Writes a document, a workbook and a presentation with docx, exceljs and pptxgenjs, and converts files with LibreOffice.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as docx from 'docx';
import ExcelJS from 'exceljs';
import PptxGenJS from 'pptxgenjs';

/** `profile` is a folder for LibreOffice's settings. */
export function convert(paths, filter, folder, profile) {
  // LibreOffice stops after about 250 files.
  for (let i = 0; i < paths.length; i += 100) {
    const flags = [
      `-env:UserInstallation=${pathToFileURL(profile)}`,
      '--headless',
      '--convert-to',
      filter,
      '--outdir',
      folder,
    ];
    execFileSync('soffice', [...flags, ...paths.slice(i, i + 100)], { stdio: 'ignore' });
  }
}

function invoice() {
  const { Paragraph, TextRun } = docx;
  const runs = (...texts) =>
    texts.map((text) => new TextRun({ text: text.replace('*', ''), bold: text.includes('*') }));
  const cell = (text) => new docx.TableCell({ children: [new Paragraph(text)] });
  const comment = (...children) => [
    new docx.CommentRangeStart(0),
    ...children,
    new docx.CommentRangeEnd(0),
    new TextRun({ children: [new docx.CommentReference(0)] }),
  ];
  const children = [
    new Paragraph({ heading: 'Heading1', text: 'Invoice 7' }),
    new Paragraph({
      children: runs('Dear ', 'Ada', ', the total  is ', '*40', ' ', '*euros', '.'),
    }),
    new Paragraph({
      children: comment(
        new docx.ExternalHyperlink({ link: 'https://example.com', children: runs('Pay ', 'now') }),
      ),
    }),
    new docx.Table({ rows: [new docx.TableRow({ children: [cell('Pears'), cell('2 kg')] })] }),
  ];
  const comments = { children: [{ id: 0, author: 'A', children: [new Paragraph('Is it due?')] }] };
  return docx.Packer.toBuffer(new docx.Document({ comments, sections: [{ children }] }));
}

function sales() {
  const book = new ExcelJS.Workbook();
  for (const name of ['Sales', 'Costs']) {
    const sheet = book.addWorksheet(name);
    ['Pears', 'Red apples', ' Plums', 'Pears'].forEach((fruit, i) =>
      sheet.addRow([fruit, i + 0.5, { formula: `B${i + 1}*2`, result: 2 * i + 1 }]),
    );
    sheet.getCell('A5').value = {
      richText: [{ text: 'All ' }, { text: name, font: { bold: true } }],
    };
    sheet.getCell('A1').font = { bold: true };
    [sheet.getCell('B2').numFmt, sheet.getCell('B3').numFmt] = ['0.000', '0.0%'];
    sheet.addConditionalFormatting({
      ref: 'B1:B4',
      rules: [
        {
          type: 'dataBar',
          gradient: false,
          color: { argb: 'FF00FF00' },
          cfvo: [{ type: 'min' }, { type: 'max' }],
        },
      ],
    });
  }
  return book.xlsx.writeBuffer();
}

function talk() {
  const deck = new PptxGenJS();
  deck.addSection({ title: 'All' });
  for (const title of ['Where we are', 'What we sold', 'What is next']) {
    const slide = deck
      .addSlide({ sectionTitle: 'All' })
      .addText(title, { x: 1, y: 1 })
      .addNotes(`Say ${title}`);
    slide.slideNumber = { x: 1, y: 5 };
    if (title.endsWith('sold')) {
      slide.addChart('bar', [{ name: 'kg', labels: ['a', 'b'], values: [1, 2] }], { x: 1, y: 2 });
    }
  }
  return deck.write({ outputType: 'nodebuffer' });
}

/** Fills the folder with three files from npm packages, and six that LibreOffice makes from the first copies of those, which stay in `sources`. */
export async function writeOfficeFiles(folder, sources, profile) {
  const files = { docx: await invoice(), xlsx: await sales(), pptx: await talk() };
  for (const [extension, other] of [
    ['docx', 'odt'],
    ['xlsx', 'ods'],
    ['pptx', 'odp'],
  ]) {
    writeFileSync(join(folder, `npm.${extension}`), Buffer.from(files[extension]));
    const source = join(sources, `converted.${extension}`);
    if (!existsSync(source)) writeFileSync(source, Buffer.from(files[extension]));
    for (const filter of [extension, other]) convert([source], filter, folder, profile);
  }
  return readdirSync(folder).sort();
}
