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
