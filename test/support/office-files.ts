// Small Word, Excel, PowerPoint and OpenDocument files, with only the parts that the rules read.
import { randomUUID } from 'node:crypto';
import { type Entries, zip } from './zips';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const R = `${SCHEMAS}/officeDocument/2006/relationships`;
export const EXCEL = `xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:r="${R}"`;
export const WORD = `xmlns:w="${SCHEMAS}/wordprocessingml/2006/main" xmlns:r="${R}" xmlns:w14="http://schemas.microsoft.com/office/word/2010/wordml" xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml"`;
export const POWERPOINT = `xmlns:p="${SCHEMAS}/presentationml/2006/main" xmlns:a="${SCHEMAS}/drawingml/2006/main" xmlns:r="${R}"`;

/** The ids are rId1, rId2 and so on. */
export function links(...all: [type: string, target: string][]): string {
  const each = all.map(
    ([type, target], i) =>
      `<Relationship Id="rId${i + 1}" Type="${R}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

function officeFile(main: string, entries: Entries): Buffer {
  const defaults = ['xml', 'rels', 'bin', 'odttf'].map(
    (each) => `<Default Extension="${each}" ContentType="${each}"/>`,
  );
  const pages = Object.keys(entries).filter((name) => /(?:sheet|slide)\d+\.xml$/.test(name));
  const overrides = pages.map((name) => `<Override PartName="/${name}" ContentType="page"/>`);
  return zip({
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">${[...defaults, ...overrides].join('')}</Types>`,
    '_rels/.rels': links(['officeDocument', main]),
    ...entries,
  });
}

interface Workbook {
  /** The cells of the first row of each sheet, by its name. Or all its content, if that has a `<sheetData>`. */
  sheets: Record<string, string>;
  /** Each is a plain string, or the markup of one. */
  strings?: string[];
  /** One style for each, after the default. */
  fonts?: string[];
  more?: Entries;
}

export const stringCells = (...indexes: unknown[]) =>
  indexes.map((index, i) => `<c r="${'ABCDEF'[i]}1" t="s"><v>${index}</v></c>`).join('');

export function workbook({ sheets, strings = [], fonts = [], more }: Workbook): Buffer {
  const names = Object.keys(sheets);
  const all = ['', ...fonts];
  const table = (name: string, items: string[]) =>
    `<${name} count="${items.length}">${items.join('')}</${name}>`;
  return officeFile('xl/workbook.xml', {
    'xl/workbook.xml': `<workbook ${EXCEL}><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="rId${i + 3}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': links(
      ['sharedStrings', 'sharedStrings.xml'],
      ['styles', 'styles.xml'],
      ...names.map((_, i): [string, string] => ['worksheet', `sheet${i + 1}.xml`]),
    ),
    'xl/sharedStrings.xml': `<sst ${EXCEL} count="${strings.length}">${strings.map((each) => `<si>${each.startsWith('<') ? each : `<t>${each}</t>`}</si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet ${EXCEL}>${table(
      'fonts',
      all.map((font) => `<font>${font}<sz val="11"/></font>`),
    )}${table(
      'cellXfs',
      all.map((_, i) => `<xf numFmtId="0" fontId="${i}"/>`),
    )}</styleSheet>`,
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/sheet${i + 1}.xml`,
        `<worksheet ${EXCEL}>${sheets[name].includes('<sheetData') ? sheets[name] : `<sheetData><row r="1">${sheets[name]}</row></sheetData>`}</worksheet>`,
      ]),
    ),
    ...more,
  });
}

/** Each row is its values with spaces between them. `-` is no cell, and `=B2:7` a formula with its result. */
export function sheetData(...rows: string[]): string {
  const cellOf = (value: string, address: string) => {
    const [, formula, result] = /^=(.*):([^:]*)$/.exec(value) ?? [];
    if (formula) return `<c r="${address}"><f>${formula}</f><v>${result}</v></c>`;
    if (/^[\d.]+$/.test(value)) return `<c r="${address}"><v>${value}</v></c>`;
    return /^-?$/.test(value) ? '' : `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const all = rows.map((row, i) => {
    const cells = row.split(' ').map((value, n) => cellOf(value, 'ABCDEFGHIJKL'[n] + (i + 1)));
    return cells.join('') && `<row r="${i + 1}">${cells.join('')}</row>`;
  });
  return `<sheetData>${all.join('')}</sheetData>`;
}

export const run = (text: string, properties = '') =>
  `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}<w:t${text === text.trim() ? '' : ' xml:space="preserve"'}>${text}</w:t></w:r>`;

/** The content is that of the second paragraph. */
export function wordFile(content: string, more: Entries = {}): Buffer {
  return officeFile('word/document.xml', {
    'word/document.xml': `<w:document ${WORD}><w:body><w:p>${run('Title')}</w:p><w:p>${content}</w:p></w:body></w:document>`,
    ...more,
  });
}

/** Each slide has its text, its number as a field, and notes. */
export function presentation(...texts: string[]): Buffer {
  const slides = texts.flatMap((text, i) => {
    const shapes = `<p:cNvPr id="${texts.length}"/><a:t>${text}</a:t><a:fld id="{${randomUUID()}}" type="slidenum"><a:t>${i + 1}</a:t></a:fld>`;
    return [
      [
        `ppt/slide${i + 1}.xml`,
        `<p:sld ${POWERPOINT}><p:cSld name="Slide ${i + 1}">${shapes}</p:cSld></p:sld>`,
      ],
      [`ppt/_rels/slide${i + 1}.xml.rels`, links(['notesSlide', `notes${i + 1}.xml`])],
      [`ppt/notes${i + 1}.xml`, `<p:notes ${POWERPOINT}><a:t>On ${text[0]}</a:t></p:notes>`],
    ];
  });
  return officeFile('ppt/presentation.xml', {
    'ppt/presentation.xml': `<p:presentation ${POWERPOINT}><p:sldIdLst>${texts.map((_, i) => `<p:sldId id="${256 + i}" r:id="rId${i + 1}"/>`).join('')}</p:sldIdLst></p:presentation>`,
    'ppt/_rels/presentation.xml.rels': links(
      ...texts.map((_, i): [string, string] => ['slide', `slide${i + 1}.xml`]),
    ),
    'docProps/app.xml': `<Properties xmlns="${SCHEMAS}/officeDocument/2006/extended-properties"><Slides>${texts.length}</Slides></Properties>`,
    ...Object.fromEntries(slides),
  });
}

export const ODF = ['office', 'text', 'table', 'style', 'config']
  .map((name) => `xmlns:${name}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`)
  .join(' ');

export const openDocument = (content: string, declarations = '') =>
  zip({
    'content.xml': `<office:document-content ${ODF} xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0"${declarations}>${content}</office:document-content>`,
  });
