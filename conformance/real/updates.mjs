// Takes real documents for fixtures, edits a differently formatted copy, and looks at what an update changes.
import { setImmediate } from 'node:timers/promises';
import { DOMParser, XMLSerializer } from '@xmldom/xmldom';
import { diffLines } from 'diff';
import { JSDOM } from 'jsdom';
import { compareHtml, compareXml, formatHtml, formatXml } from 'markup-matchers';
import { picker, realHtml, realXml, unlessRefused } from './documents.mjs';
import { EDITS } from './dom-edits.mjs';

const pick = picker(18);
const RECOMMENDED = { profile: 'recommended' };
const DOCTYPE = /<!doctype[^>]*>/i;
/** Larger documents would take hours, since each edit parses them several times. */
const LARGEST = 40_000;

/** xmldom knows only where a node starts. It ends where the next one does. */
function xmlEnd(node) {
  if (node.nextSibling) return node.nextSibling.lineNumber;
  return node.parentNode.nodeType === 1 ? xmlEnd(node.parentNode) : Infinity;
}

const FORMATS = {
  XML: {
    documents: realXml,
    compare: compareXml,
    format: formatXml,
    read(markup) {
      const document = new DOMParser({ onError() {} }).parseFromString(markup, 'text/xml');
      return {
        root: document.documentElement,
        serialize: () => new XMLSerializer().serializeToString(document),
        linesOf: (node) => ({
          start: node.lineNumber,
          tagEnd: node.firstChild?.lineNumber ?? xmlEnd(node),
          end: xmlEnd(node),
        }),
      };
    },
  },
  HTML: {
    documents: realHtml,
    compare: compareHtml,
    format: formatHtml,
    read(markup) {
      const page = new JSDOM(markup, { includeNodeLocations: true });
      return {
        root: page.window.document.body,
        // jsdom leaves the identifiers out.
        serialize: () => page.serialize().replace(DOCTYPE, () => DOCTYPE.exec(markup)[0]),
        linesOf(node) {
          const { startLine, startTag, endLine } = page.nodeLocation(node) ?? {};
          return { start: startLine, tagEnd: startTag?.endLine, end: endLine };
        },
      };
    },
  },
};

/** Names, attributes and letters, as the other parser reads them. */
function outline(node) {
  if (node.nodeType === 3 || node.nodeType === 4) return node.data.replace(/\s+/g, '');
  if (node.nodeType !== 1) return '';
  const attributes = [...node.attributes]
    .filter(({ name }) => !name.startsWith('xmlns'))
    .map(({ localName, value }) => `${localName}=${value}`);
  const content = [...node.childNodes].map(outline).join('');
  return `<${node.namespaceURI ?? ''} ${node.localName} ${attributes.sort()}>${content}</>`;
}

function allowedLines({ node, tags, after }, linesOf) {
  const { start, tagEnd, end } = linesOf(node ?? tags ?? after);
  if (node) return [[start, end]];
  return after
    ? [[end, end]]
    : [
        [start, tagEnd],
        [end, end],
      ];
}

/** Whether each line that went is one of these, and each that came stands among or beside them. */
function changesOnly(before, after, allowed) {
  const isAllowed = (line) => allowed.some(([start, end]) => line >= start && line <= end);
  const [old, updated] = [before, after].map((text) => text.split('\n'));
  // Among equal lines a diff may place a change anywhere, so the lines that must stay are looked for in order.
  let [at, line] = [0, 1];
  while (line <= old.length) {
    const start = line;
    while (line <= old.length && !isAllowed(line)) line++;
    const run = old.slice(start - 1, line - 1);
    const fitsAt = (from) => run.every((each, n) => updated[from + n] === each);
    if (line > old.length && run.length > 0) {
      return (
        updated.length - run.length >= at &&
        fitsAt(updated.length - run.length) &&
        (start > 1 || updated.length === run.length)
      );
    }
    while (start > 1 && at < updated.length && !fitsAt(at)) at++;
    if (!fitsAt(at)) return false;
    at += run.length;
    while (line <= old.length && isAllowed(line)) line++;
  }
  return true;
}

function tryEdit({ compare, format, read }, fixture, edit) {
  const { root, serialize, linesOf } = read(fixture);
  const element = pick([...root.getElementsByTagName('*')].filter(edit.fits ?? Boolean));
  if (!element) return undefined;
  const options = { ...RECOMMENDED, ...edit.options };
  const respelt = () => format(serialize(), { ...options, report: { indent: '\t' } });
  // The other parser mends broken markup, so a page may have warnings that its copy lacks.
  if (!edit.inMarkup) options.htmlErrors = 'warn';
  if (!compare(respelt(), fixture, options).equivalent) return undefined;
  const allowed = edit.places(element).flatMap((place) => allowedLines(place, linesOf));
  if (allowed.flat().includes(undefined)) return undefined;
  edit.make?.(element);
  const received = (edit.inMarkup ?? String)(respelt());
  const comparison = compare(received, fixture, options);
  if (comparison.equivalent) return undefined;
  const updated = comparison.updatedFixture();
  const matches =
    compare(received, updated, options).equivalent &&
    outline(read(updated).root) === outline(read(received).root);
  return { updated, allowed, matches, isLocal: changesOnly(fixture, updated, allowed) };
}

function show(fixture, { updated, allowed }) {
  let line = 1;
  console.log(`   may change: ${allowed.map((range) => range.join('-'))}`);
  for (const { added, removed, value, count } of diffLines(fixture, updated).slice(0, 9)) {
    if (added || removed) {
      console.log(`${added ? '+' : '-'}${line}: ${JSON.stringify(value.slice(0, 300))}`);
    }
    if (!added) line += count;
  }
}

export async function checkUpdates() {
  for (const [name, language] of Object.entries(FORMATS)) {
    const edits = Object.entries(EDITS).filter(([, { format = name }]) => format === name);
    const totals = { documents: 0, edits: 0, matching: 0, local: 0 };
    for (const { path, bytes } of language.documents()) {
      // xmldom takes no byte order mark.
      const fixture = bytes.toString().replace(/^\uFEFF/, '');
      // xmldom expands no entities.
      const isUsable = bytes.length < LARGEST && !/<!ENTITY|\uFFFD/.test(fixture);
      if (!isUsable || !unlessRefused(() => language.format(fixture))) continue;
      // jsdom frees its windows only between tasks.
      await setImmediate();
      const before = totals.edits;
      for (const [kind, edit] of edits) {
        const result = tryEdit(language, fixture, edit);
        if (!result) continue;
        totals.edits++;
        totals.matching += result.matches;
        totals.local += result.isLocal;
        if (result.matches && (result.isLocal || !process.env.SHOW)) continue;
        console.log(`== ${kind}${result.matches ? '' : ', NO MATCH'}: ${path}`);
        show(fixture, result);
      }
      totals.documents += totals.edits > before;
    }
    console.log(
      `${name}, ${totals.edits} edits in ${totals.documents} documents: ${totals.matching} updated fixtures match, and ${totals.local} differ only in the lines of the edited node.`,
    );
    if (totals.matching < totals.edits) process.exitCode = 1;
  }
}
