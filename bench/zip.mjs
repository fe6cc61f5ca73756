// Two equivalent workbooks, against unzipping them and comparing their XML entries by hand.
import { strToU8, unzipSync, zipSync } from 'fflate';
import { compareXml, compareZip } from '../dist/index.mjs';
import { median, ratioOf, timeInTurn } from './paired.mjs';

const ROWS = 50_000;

function workbook(quote) {
  const cell = (column, row) => `<c r="${column}${row}"><v>${row * column.charCodeAt(0)}</v></c>`;
  const rows = Array.from(
    { length: ROWS },
    (_, i) => `<row r="${i}">${cell('A', i)}${cell('B', i)}${cell('C', i)}</row>`,
  );
  const sheet = `<worksheet xmlns="urn:sheet"><sheetData>${rows.join('')}</sheetData></worksheet>`;
  return zipSync({ 'xl/sheet1.xml': strToU8(sheet.replaceAll('"', quote)) });
}

/** Their sheets differ in the quotes, so that both have to be parsed. */
export function measureZip() {
  const [received, expected] = [workbook('"'), workbook("'")];
  const options = { profile: 'office' };
  const byHand = () => {
    const [left, right] = [unzipSync(received), unzipSync(expected)];
    return Object.keys(left).every(
      (name) => compareXml(left[name], right[name], options).equivalent,
    );
  };
  const [manual, ours] = timeInTurn(
    [[]],
    [byHand, () => compareZip(received, expected, options).equivalent],
  );
  return { manual: median(manual), ours: median(ours), ratio: ratioOf(ours, manual) };
}
