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

function generated(format, wrap, part, respell = (text) => text) {
  const lines = () => wrap(fill(1_000_000, part));
  return { format, pairs: () => [[compact(lines()), indented(lines())].map(respell)] };
}

const forWindows = (text) => text.replaceAll('"', "'").replaceAll('\n', '\r\n');

export const SETS = {
  'Real stylesheets': real('xml', realXml, /docbook/),
  'Real data': real('xml', realXml, /mime|iso-codes/),
  'Generated records': generated('xml', orders, record),
  'The same with CRLF and single quotes': generated('xml', orders, record, forWindows),
  'Real pages': real('html', realHtml, /nettle|libxslt|underscore/),
  'Generated cards': generated('html', article, card),
  'Generated prose': generated('html', article, section),
};
