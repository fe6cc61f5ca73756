// Prints a coloured `report` or `review` as SVG, for the README. `npm run picture` stores both.
import { execFileSync } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { compareXml } from '../dist/index.mjs';

const EXPECTED = `<order id="17" xmlns="urn:shop">
  <item sku="B7" qty="2">Sea salt, coarse</item>
  <item sku="C1" qty="1">Lime juice</item>
  <total currency="EUR">12.50</total>
</order>`;
const RECEIVED = `<s:order xmlns:s="urn:shop" id="17"><s:item qty="3" sku="B7">Sea salt, coarse</s:item><s:item
  qty="1" sku="C1">Lemon juice</s:item><s:total currency="EUR">12.50</s:total></s:order>`;

const [WIDTH, HEIGHT, MARGIN] = [8.4, 19, 16];
const [PAPER, INK, DIM] = ['#1e2127', '#d7dae0', '#8b929e'];

/** What each code of a terminal changes. */
const CODES = {
  2: { isDim: true },
  22: { isDim: false },
  7: { isInverse: true },
  27: { isInverse: false },
  31: { colour: '#f47c86' },
  32: { colour: '#98c379' },
  39: { colour: undefined },
};

const escape = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
const at = (column) => Number((column * WIDTH).toFixed(1));

function drawLine(line, row) {
  const style = {};
  const y = MARGIN + row * HEIGHT;
  let column = 0;
  // eslint-disable-next-line no-control-regex
  return line.split(/\x1B\[(\d+)m/).flatMap((part, i) => {
    if (i % 2) Object.assign(style, CODES[part]);
    if (i % 2 || part === '') return [];
    const colour = style.colour ?? (style.isDim ? DIM : INK);
    const [x, width] = [MARGIN + at(column), at(part.length)];
    column += part.length;
    const text = `<text x="${x}" y="${y + 14}" textLength="${width}" fill="${style.isInverse ? PAPER : colour}">${escape(part).replaceAll(' ', '&#160;')}</text>`;
    const mark = `<rect x="${x}" y="${y}" width="${width}" height="${HEIGHT}" fill="${colour}"/>`;
    return style.isInverse ? [mark, text] : text;
  });
}

const SUBJECTS = {
  report: () => compareXml(RECEIVED, EXPECTED).report({ color: true, fixture: 'none' }),
  review: () =>
    execFileSync(process.execPath, ['examples/review.mjs'], {
      env: { ...process.env, FORCE_COLOR: '1', NO_COLOR: undefined },
      encoding: 'utf8',
    }).trimEnd(),
};

const lines = SUBJECTS[process.argv[2]]().split('\n');
const plain = lines.map(stripVTControlCharacters);
const width = 2 * MARGIN + at(Math.max(...plain.map(({ length }) => length)));
const height = 2 * MARGIN + lines.length * HEIGHT;
console.log(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="Menlo, Consolas, monospace" font-size="14">
<rect width="100%" height="100%" rx="6" fill="${PAPER}"/>
${lines.flatMap(drawLine).join('\n')}
</svg>`);
