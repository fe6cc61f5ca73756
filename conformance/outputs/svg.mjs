// The svg profile on real drawings, with svgo to rewrite them and Chromium to draw them.
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { optimize } from 'svgo';
import { compareXml } from '../../dist/index.mjs';
import { picker } from '../real/documents.mjs';

const pick = picker(7);

function filesIn(folder, every) {
  const url = new URL(`node_modules/${folder}/`, import.meta.url);
  return readdirSync(url)
    .filter((_, i) => i % every === 0)
    .map((name) => ({ name, svg: readFileSync(new URL(name, url), 'utf8') }));
}

/** What only changes the notation. The other steps of svgo redraw a shape. */
const OFF = Object.fromEntries(
  `applyTransforms makeArcs straightCurves convertToQ convertToZ removeUseless collapseRepeated
   smartArcRounding`
    .split(/\s+/)
    .map((name) => [name, false]),
);
const plugins = [
  { name: 'convertPathData', params: { ...OFF, floatPrecision: 9 } },
  { name: 'cleanupNumericValues', params: { floatPrecision: 9, convertToPx: false } },
  'convertColors',
  'sortAttrs',
];

function replaceOne(svg, pattern, change) {
  const match = pick([...svg.matchAll(pattern)]);
  return (
    match && svg.slice(0, match.index) + change(match[0]) + svg.slice(match.index + match[0].length)
  );
}

const EDITS = {
  coordinate: (svg) =>
    replaceOne(svg, /(?<= d="[^"]*[MmLlCc])\d/g, (digit) => (Number(digit) + 1) % 10),
  'arc flag': (svg) => replaceOne(svg, /(?<=[aA][\d.]+ [\d.]+ 0 [01] )[01]/g, (flag) => 1 - flag),
  colour: (svg) => replaceOne(svg, /currentColor/g, () => '#010203'),
};

/** These may or may not change the drawing. Where we see no difference, Chromium must see none. */
const DISTURBANCES = [
  (svg) => replaceOne(svg, /(?<= d="[^"]*) /g, () => pick([',', ' , ', ',,', '', '\n'])),
  (svg) =>
    replaceOne(svg, /(?<= d="[^"]*)[a-z]/gi, (letter) =>
      pick([`,${letter}`, `${letter},`, ` ${letter} `, '']),
    ),
  (svg) =>
    replaceOne(
      svg,
      /(?<= (?:d|viewBox|stroke-width)="[^"]*)\d+/g,
      (digits) => digits + pick(['.', '.0', '0', 'e0', 'px']),
    ),
];

const executablePath = process.env.CHROMIUM ?? execSync('command -v chromium').toString().trim();
const browser = await chromium.launch({ executablePath });
const page = await browser.newPage();

/** Relative and absolute coordinates round apart in a browser's floats, which shifts an edge a little. */
const largestPixelDifference = (...svgs) =>
  page.evaluate(async (sources) => {
    const [a, b] = await Promise.all(
      sources.map(async (svg) => {
        const image = new globalThis.Image();
        image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
        await image.decode();
        const context = new globalThis.OffscreenCanvas(96, 96).getContext('2d');
        context.drawImage(image, 0, 0, 96, 96);
        const { data } = context.getImageData(0, 0, 96, 96);
        return data.map((value, i) => (i % 4 === 3 ? value : (value * data[i | 3]) / 255));
      }),
    );
    return a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);
  }, svgs);

const files = [
  ...filesIn('bootstrap-icons/icons', 8),
  ...filesIn('@tabler/icons/icons/outline', 25),
];
const totals = { rewritten: 0, equal: 0, identical: 0, largest: 0, edits: 0, caught: 0 };
for (const { name, svg } of files) {
  const compare = (copy) => compareXml(copy, svg, { profile: 'svg' });
  const rewritten = optimize(svg, { plugins }).data;
  if (compare(rewritten).equivalent) totals.rewritten++;
  else {
    console.log(
      `${name}: ${compare(rewritten).report({ fixture: 'none' }).split('\n').slice(2, 5).join('\n')}`,
    );
  }
  for (const copy of [rewritten, ...DISTURBANCES.flatMap((disturb) => disturb(svg) ?? [])]) {
    if (!compare(copy).equivalent) continue;
    const difference = await largestPixelDifference(svg, copy);
    totals.equal++;
    totals.identical += difference === 0;
    totals.largest = Math.max(totals.largest, difference);
    if (difference > 0 && process.env.SHOW) {
      console.log(name, difference, copy === rewritten || copy);
    }
  }
  for (const [kind, edit] of Object.entries(EDITS)) {
    const copy = edit(svg);
    if (!copy) continue;
    totals.edits++;
    totals.caught += compare(copy)
      .report()
      .includes(kind === 'colour' ? 'Different attribute value' : 'Different path command');
  }
}
await browser.close();
console.log(`${totals.rewritten} of ${files.length} files equal their copy from svgo.`);
console.log(
  `Of ${totals.equal} copies that we call equal, ${totals.identical} have the same pixels. No channel differs by more than ${totals.largest} of 255.`,
);
console.log(`${totals.caught} of ${totals.edits} edits are reported as what they are.`);
if (totals.caught < totals.edits) process.exitCode = 1;
