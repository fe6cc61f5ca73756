// Edits real documents, and sets the length of each report beside that of `git diff -w`.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DOMParser, XMLSerializer } from '@xmldom/xmldom';
import { JSDOM } from 'jsdom';
import { compareHtml, compareXml, formatHtml, formatXml } from 'markup-matchers';
import { picker, realHtml, realXml, unlessRefused } from './documents.mjs';

const pick = picker(11);
const textsIn = (element) =>
  [...element.childNodes].filter((node) => node.nodeType === 3 && node.data.trim());
const attributesOf = (element) =>
  [...element.attributes].filter(({ name }) => !name.startsWith('xmlns'));
const like = (element, name) => element.ownerDocument.createElementNS(element.namespaceURI, name);

/** Each with the test for the elements that it can be made on. */
const EDITS = [
  [
    (each) => textsIn(each).length,
    (each) =>
      ((text) => text.replaceData(0, text.length, text.data.replace(/\S+(?=\s*$)/, 'changed')))(
        pick(textsIn(each)),
      ),
  ],
  [
    (each) => attributesOf(each).length,
    (each) => (({ name, value }) => each.setAttribute(name, `${value}2`))(pick(attributesOf(each))),
  ],
  [() => true, (each) => each.setAttribute('title', 'new')],
  [() => true, (each) => each.parentNode.removeChild(each)],
  [() => true, (each) => each.parentNode.insertBefore(each.cloneNode(true), each)],
  [
    (each) => textsIn(each).length,
    (each) => each.appendChild(like(each, 'em')).appendChild(textsIn(each).at(-1)),
  ],
];

function edit(root) {
  for (let n = pick([1, 2, 3]); n > 0; n--) {
    const [fits, make] = pick(EDITS);
    const element = pick([...root.getElementsByTagName('*')].filter(fits));
    if (element) make(element);
  }
}

const FORMATS = {
  XML: [
    realXml,
    compareXml,
    formatXml,
    (markup) => {
      const document = new DOMParser({ onError() {} }).parseFromString(markup, 'text/xml');
      const before = new XMLSerializer().serializeToString(document);
      edit(document.documentElement);
      return [before, new XMLSerializer().serializeToString(document)];
    },
  ],
  HTML: [
    realHtml,
    compareHtml,
    formatHtml,
    (markup) => {
      const page = new JSDOM(markup);
      const before = page.serialize();
      edit(page.window.document.body);
      return [before, page.serialize()];
    },
  ],
};

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export function checkReports() {
  const folder = mkdtempSync(join(tmpdir(), 'markup-reports-'));
  for (const [name, [documents, compare, format, edited]] of Object.entries(FORMATS)) {
    const rows = documents().flatMap(({ path, bytes }) => {
      const source =
        bytes.length < 200_000 && !bytes.includes('<!ENTITY') && unlessRefused(() => format(bytes));
      if (!source) return [];
      const [expected, received] = edited(source);
      const comparison = compare(received, expected);
      if (comparison.equivalent) return [];
      [expected, received].forEach((markup, i) =>
        writeFileSync(join(folder, String(i)), `${format(markup)}\n`),
      );
      const diff = spawnSync('git', ['diff', '-w', '--no-index', '0', '1'], {
        cwd: folder,
        encoding: 'utf8',
        maxBuffer: 2 ** 26,
      }).stdout;
      const report = comparison.report({ fixture: 'none' });
      if (process.env.SHOW) console.log(`\n== ${path}\n${report}`);
      return { ours: report.split('\n').length, git: diff.trimEnd().split('\n').length };
    });
    const medians = ['ours', 'git'].map((key) => median(rows.map((row) => row[key])));
    console.log(
      `${name}, ${rows.length} edited documents: the median report has ${medians[0]} lines, and git diff -w ${medians[1]}.`,
    );
  }
  rmSync(folder, { recursive: true });
}
