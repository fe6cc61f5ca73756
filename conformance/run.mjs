// Usage: npm run conformance -- DIR
// DIR holds w3c-xml.jsonl, html5lib.jsonl and commonmark.jsonl, as docs/conformance.md describes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareHtml, compareXml, formatHtml, formatXml, MarkupError } from 'markup-matchers';
import { EXCEPTIONS } from './exceptions.mjs';

const folder = process.argv[2];
if (!folder) {
  console.error('Usage: npm run conformance -- DIR');
  process.exit(2);
}

function rowsOf(name) {
  const lines = readFileSync(join(folder, name), 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line));
}

const bytesOf = (row) => Buffer.from(row.base64, 'base64');

function isAccepted(row) {
  try {
    return compareXml(bytesOf(row), bytesOf(row)).equivalent;
  } catch (error) {
    if (error instanceof MarkupError) return false;
    throw error;
  }
}

const PROFILES = [undefined, 'strict', 'rendered', 'specFriendly', 'contentOnly'];

function roundTrips(compare, format, input) {
  return PROFILES.every(
    (profile) => compare(input, format(input, { profile }), { profile }).equivalent,
  );
}

const w3c = rowsOf('w3c-xml.jsonl');
const wellFormed = w3c.filter((row) => row.wellFormed);
const accepted = new Set(w3c.filter(isAccepted));
const exact = { whitespace: 'preserve', elementOrder: 'respect' };
const printsHtml = (row) => roundTrips(compareHtml, formatHtml, row.html);

const checks = {
  'W3C well-formed files accepted': [wellFormed, (row) => accepted.has(row)],
  'W3C malformed files refused': [
    w3c.filter((row) => !row.wellFormed),
    (row) => !accepted.has(row),
  ],
  'W3C files equivalent to their canonical form': [
    w3c.filter((row) => row.canonical !== undefined),
    (row) => accepted.has(row) && compareXml(bytesOf(row), row.canonical, exact).equivalent,
  ],
  'W3C accepted files equivalent to their printed fixture': [
    [...accepted],
    (row) => roundTrips(compareXml, formatXml, bytesOf(row)),
  ],
  'html5lib inputs equivalent to their printed fixture': [rowsOf('html5lib.jsonl'), printsHtml],
  'CommonMark outputs equivalent to their printed fixture': [
    rowsOf('commonmark.jsonl'),
    printsHtml,
  ],
};

const failing = new Set();
for (const [title, [rows, holds]] of Object.entries(checks)) {
  const failed = rows.filter((row) => !holds(row));
  for (const { id } of failed) failing.add(id);
  console.log(`${title}: ${rows.length - failed.length} of ${rows.length}`);
}

const listed = new Set(EXCEPTIONS.flatMap(({ ids }) => ids));
const problems = [
  ...[...failing].filter((id) => !listed.has(id)).map((id) => `${id} fails, and is not listed.`),
  ...[...listed]
    .filter((id) => !failing.has(id))
    .map((id) => `${id} is listed, but does not fail.`),
];
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
