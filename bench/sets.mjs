// Sets of documents, each beside a copy that is spelt otherwise.
import { createRequire } from 'node:module';
import { realHtml, realXml, unlessRefused } from '../conformance/real/documents.mjs';
import { article, card, compact, fill, indented, orders, record, section } from './documents.mjs';

const library = createRequire(import.meta.url)('../dist');

function real(format, files, folder) {
  const tidy = format === 'xml' ? library.formatXml : library.formatHtml;
  const pairs = () =>
    files()
      // The parser alone knows no entities of a DTD.
      .filter(({ path, bytes }) => folder.test(path) && !bytes.includes('<!ENTITY'))
      .map(({ bytes }) => String(bytes))
      .map((text) => [text, unlessRefused(() => tidy(text, { profile: 'recommended' }))])
      .filter(([, copy]) => copy !== undefined);
  return { format, pairs };
}

const spellings = (lines) => [compact(lines), indented(lines)];

function generated(format, wrap, part) {
  return { format, pairs: () => [spellings(wrap(fill(1_000_000, part)))] };
}

export const SETS = {
  'Real stylesheets': real('xml', realXml, /docbook/),
  'Real data': real('xml', realXml, /mime|iso-codes/),
  'Generated replies of 2 kB': {
    format: 'xml',
    pairs: () => Array(500).fill(spellings(orders(fill(2000, record)))),
  },
  'Generated records': generated('xml', orders, record),
  'Real pages': real('html', realHtml, /nettle|libxslt|underscore/),
  'Generated cards': generated('html', article, card),
  'Generated prose': generated('html', article, section),
};

/** A compact copy, in which so many parts are changed, removed or added, beside the indented fixture. */
function edited(format, wrap, part, edits) {
  const pairs = () => {
    const parts = fill(1_000_000, part);
    const every = Math.floor(parts.length / (edits + 1));
    const changed = parts.flatMap((lines, n) => {
      const number = n / every;
      if (!Number.isInteger(number) || number < 1 || number > edits) return [lines];
      if (number % 10 === 9) return [];
      if (number % 10 === 0) return [lines, part(parts.length + n)];
      return [lines.map((line) => line.replace(/(?<=<(?:note|h2)>)\w+/, 'changed'))];
    });
    return [[compact(wrap(changed)), indented(wrap(parts))]];
  };
  return { format, pairs };
}

export const UPDATES = {
  'XML, one edit': edited('xml', orders, record, 1),
  'XML, 1,000 edits': edited('xml', orders, record, 1000),
  'HTML, one edit': edited('html', article, section, 1),
  'HTML, 1,000 edits': edited('html', article, section, 1000),
};
