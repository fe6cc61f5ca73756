// Office files: a workbook against comparing its entries by hand, one changed cell, a new row, and one more hyperlink.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { compareXml, compareZip } from '../dist/index.mjs';
import { median, ratioOf, timeInTurn } from './paired.mjs';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const EXCEL = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const OFFICE = { profile: 'office' };

const zip = (entries) =>
  zipSync(Object.fromEntries(Object.entries(entries).map(([name, text]) => [name, strToU8(text)])));
const repeat = (length, each) => Array.from({ length }, (_, i) => each(i)).join('');

function numbers(quote) {
  const cell = (column, row) => `<c r="${column}${row}"><v>${row * column.charCodeAt(0)}</v></c>`;
  const rows = repeat(
    50_000,
    (i) => `<row r="${i}">${cell('A', i)}${cell('B', i)}${cell('C', i)}</row>`,
  );
  return zip({
    'xl/sheet1.xml': `<worksheet ${EXCEL}><sheetData>${rows}</sheetData></worksheet>`.replaceAll(
      '"',
      quote,
    ),
  });
}

/** 100,000 cells, half of them strings. The cell with the number `changed` takes the string of the one before. */
export function strings(changed) {
  const indexOf = (i) => (i >= changed ? i - 1 : i);
  const cells = (row) =>
    repeat(
      5,
      (i) =>
        `<c r="${'ACEGI'[i]}${row + 1}" t="s"><v>${indexOf(5 * row + i)}</v></c><c r="${'BDFHJ'[i]}${row + 1}" s="1"><v>${row * i}</v></c>`,
    );
  return zip({
    'xl/sheet1.xml': `<worksheet ${EXCEL}><sheetData>${repeat(10_000, (row) => `<row r="${row + 1}">${cells(row)}</row>`)}</sheetData></worksheet>`,
    'xl/sharedStrings.xml': `<sst ${EXCEL}>${repeat(50_000, (i) => (i === changed ? '' : `<si><t>Item ${i}</t></si>`))}</sst>`,
    'xl/styles.xml': `<styleSheet ${EXCEL}><cellXfs><xf/><xf numFmtId="2"/></cellXfs></styleSheet>`,
  });
}

/** 50,000 rows of a string, two numbers and a formula. */
export function sales({ hasNewRow = false, changed = -1 } = {}) {
  const items = Array.from({ length: 50_000 + Number(hasNewRow) }, (_, i) => i - Number(hasNewRow));
  const rows = items.map((item, i) => {
    const [r, count, price] = [i + 1, item === changed ? 99 : item % 7, (item % 90) + 0.5];
    return `<row r="${r}" spans="1:4"><c r="A${r}" t="s"><v>${i}</v></c><c r="B${r}"><v>${count}</v></c><c r="C${r}" s="1"><v>${price}</v></c><c r="D${r}"><f>C${r}*2</f><v>${price * 2}</v></c></row>`;
  });
  const references = `${SCHEMAS}/officeDocument/2006/relationships`;
  return zip({
    'xl/workbook.xml': `<workbook ${EXCEL} xmlns:r="${references}"><sheets><sheet name="Sales" r:id="a"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships xmlns="${SCHEMAS}/package/2006/relationships"><Relationship Id="a" Type="${references}/worksheet" Target="sheet1.xml"/></Relationships>`,
    'xl/sheet1.xml': `<worksheet ${EXCEL}><dimension ref="A1:D${items.length}"/><sheetData>${rows.join('')}</sheetData></worksheet>`,
    'xl/sharedStrings.xml': `<sst ${EXCEL}>${items.map((item) => `<si><t>Item ${item}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet ${EXCEL}><cellXfs><xf/><xf numFmtId="2"/></cellXfs></styleSheet>`,
  });
}

/** The time of a process that compares two files and reports, under a heap of 1 GB. */
function underSmallHeap(received, expected) {
  const script = `const { compareZip } = require(process.argv[1]);
    const [received, expected] = JSON.parse(require('fs').readFileSync(0)).map((each) => Buffer.from(each, 'base64'));
    const result = compareZip(received, expected, { profile: 'office' });
    process.exit(result.report() && result.differences.length === 1 ? 0 : 1);`;
  const input = JSON.stringify(
    [received, expected].map((each) => Buffer.from(each).toString('base64')),
  );
  const args = [
    '--max-old-space-size=1024',
    '-e',
    script,
    fileURLToPath(new URL('../dist/index.js', import.meta.url)),
  ];
  return () => spawnSync(process.execPath, args, { input }).status === 0;
}

/** A new hyperlink in second place renumbers all later ones. */
function hyperlinks(count, hasNew) {
  const targets = Array.from({ length: count }, (_, i) => i).toSpliced(
    1,
    0,
    ...(hasNew ? ['new'] : []),
  );
  const links = targets.map(
    (target, i) =>
      `<Relationship Id="rId${i}" Type="hyperlink" Target="https://example.com/${target}" TargetMode="External"/>`,
  );
  const paragraphs = targets.map(
    (target, i) =>
      `<w:p><w:hyperlink r:id="rId${i}"><w:r><w:t>Link ${target}</w:t></w:r></w:hyperlink></w:p>`,
  );
  return zip({
    'word/document.xml': `<w:document xmlns:w="${SCHEMAS}/wordprocessingml/2006/main" xmlns:r="${SCHEMAS}/officeDocument/2006/relationships"><w:body>${paragraphs.join('')}</w:body></w:document>`,
    'word/_rels/document.xml.rels': `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join('')}</Relationships>`,
  });
}

/** Compares and reports, and checks the number of differences. */
function comparing(received, expected, count) {
  return () => {
    const result = compareZip(received, expected, OFFICE);
    return result.report() && result.differences.length === count;
  };
}

function race(base, work) {
  for (const each of [base, work]) if (!each()) throw new Error('Wrong verdict on a zip file.');
  const [baseTimes, times] = timeInTurn([[]], [base, work], 5);
  return { base: median(baseTimes), time: median(times), ratio: ratioOf(times, baseTimes) };
}

/** Each gives the times of some work and of what it is measured against. */
export const ZIP_RACES = {
  'Two workbooks of 50,000 rows, against unzipping and comparing by hand'() {
    // Their sheets differ in the quotes, so that both have to be parsed.
    const [received, expected] = [numbers('"'), numbers("'")];
    const byHand = () => {
      const [left, right] = [unzipSync(received), unzipSync(expected)];
      return Object.keys(left).every(
        (name) => compareXml(left[name], right[name], OFFICE).equivalent,
      );
    };
    return race(byHand, comparing(received, expected, 0));
  },
  'One changed cell of 100,000, against none'() {
    const expected = strings(Infinity);
    return race(comparing(strings(Infinity), expected, 0), comparing(strings(45), expected, 1));
  },
  'A new top row above 50,000 by 4 cells, against one changed cell'() {
    const expected = sales();
    return race(
      underSmallHeap(sales({ changed: 25_000 }), expected),
      underSmallHeap(sales({ hasNewRow: true }), expected),
    );
  },
  'One more hyperlink among 20,000, against among 10,000'() {
    return race(
      ...[10_000, 20_000].map((count) =>
        comparing(hyperlinks(count, true), hyperlinks(count, false), 2),
      ),
    );
  },
};
