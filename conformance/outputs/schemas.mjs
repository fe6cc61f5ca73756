// Verdicts and error lines against those of xmllint, on documents with one random edit.
// It needs the Debian packages libxml2-utils, docbook5-xml, opensaml-schemas and xmltooling-schemas.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { SitemapStream, streamToPromise } from 'sitemap';
import { formatXml, validateXml } from '../../dist/index.mjs';
import { picker } from '../real/documents.mjs';

const pick = picker(11);
const schemaLocations = {
  'http://www.w3.org/TR/2002/REC-xmldsig-core-20020212/xmldsig-core-schema.xsd':
    '/usr/share/xml/xmltooling/xmldsig-core-schema.xsd',
  'http://www.w3.org/TR/2002/REC-xmlenc-core-20021210/xenc-schema.xsd':
    '/usr/share/xml/xmltooling/xenc-schema.xsd',
};

const pages = ['a', 'b', 'c'].map((url) => ({
  url,
  changefreq: 'daily',
  priority: 0.3,
  lastmod: '2020-01-02',
}));
const sitemap = await streamToPromise(
  Readable.from(pages).pipe(new SitemapStream({ hostname: 'https://example.com' })),
);
const saml = `<p:Response xmlns:p="urn:oasis:names:tc:SAML:2.0:protocol" xmlns:s="urn:oasis:names:tc:SAML:2.0:assertion" ID="r1" Version="2.0" IssueInstant="2020-01-02T03:04:05Z"><s:Issuer>idp</s:Issuer><p:Status><p:StatusCode Value="urn:ok"/></p:Status><s:Assertion ID="a1" Version="2.0" IssueInstant="2020-01-02T03:04:05Z"><s:Issuer>idp</s:Issuer><s:Subject><s:NameID>ada</s:NameID><s:SubjectConfirmation Method="urn:key"><s:SubjectConfirmationData><d:KeyInfo xmlns:d="http://www.w3.org/2000/09/xmldsig#"><d:X509Data><d:X509Certificate>aGVsbG8=</d:X509Certificate></d:X509Data></d:KeyInfo></s:SubjectConfirmationData></s:SubjectConfirmation></s:Subject><s:Conditions NotBefore="2020-01-02T03:04:05Z"/></s:Assertion></p:Response>`;
const book = `<article xmlns="http://docbook.org/ns/docbook" version="5.0"><title>Tides</title><section xml:id="s1"><title>Spring</title><para>High water.</para><itemizedlist spacing="compact"><listitem><para>One</para></listitem><listitem><para>Two</para></listitem></itemizedlist></section></article>`;
const CASES = [
  [fileURLToPath(new URL('node_modules/sitemap/schema/sitemap.xsd', import.meta.url)), sitemap],
  ['/usr/share/xml/opensaml/saml-schema-protocol-2.0.xsd', saml],
  ['/usr/share/xml/docbook/schema/xsd/5.0/docbook.xsd', book],
  ['/usr/share/xml/docbook/schema/rng/5.0/docbook.rng', book],
];

const LEAF = /^ *<[^/?].*(?:\/>|<\/.*>)\n/gm;
const EDITS = [
  [LEAF, () => ''],
  [LEAF, (line) => line + line],
  [LEAF, (line) => `<stray/>\n${line}`],
  [/(?<=>)[^<\n]+(?=<\/)/g, () => '? !'],
  [/(?<= (?!xmlns|version|encoding)\w+=")[^"]*/g, () => '? !'],
  [/(?<=<[\w:]+)(?=[ >])/g, () => ' stray="1"'],
];

function edited(xml) {
  const [pattern, change] = pick(EDITS);
  const match = pick([...xml.matchAll(pattern)]);
  return match
    ? xml.slice(0, match.index) + change(match[0]) + xml.slice(match.index + match[0].length)
    : xml;
}

const folder = mkdtempSync(join(tmpdir(), 'schemas-'));
const catalog = join(folder, 'catalog.xml');
const entries = Object.entries(schemaLocations).map(
  ([url, path]) => `<system systemId="${url}" uri="file://${path}"/>`,
);
writeFileSync(
  catalog,
  `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries.join('')}</catalog>`,
);
for (const [schema, source] of CASES) {
  const xml = formatXml(source);
  const documents = [xml, ...Array.from({ length: 50 }, () => edited(xml))];
  const files = documents.map((_, i) => join(folder, `${i}.xml`));
  files.forEach((file, i) => writeFileSync(file, documents[i]));
  const flag = schema.endsWith('.rng') ? '--relaxng' : '--schema';
  const env = { ...process.env, XML_CATALOG_FILES: catalog };
  const { stderr } = spawnSync('xmllint', ['--noout', '--nonet', flag, schema, ...files], {
    encoding: 'utf8',
    env,
  });
  const totals = { invalid: 0, verdicts: 0, lines: 0 };
  files.forEach((file, i) => {
    const { valid, errors } = validateXml(documents[i], schema, { schemaLocations });
    const lines = [...stderr.matchAll(new RegExp(`^${file}:(\\d+):`, 'gm'))].map(
      ([, line]) => line,
    );
    totals.invalid += !valid;
    totals.verdicts += stderr.includes(`${file} ${valid ? 'validates' : 'fails to validate'}`);
    totals.lines += String(lines) === String(errors.flatMap(({ line }) => line || []));
  });
  console.log(
    `${schema.split('/').at(-1)}: of ${files.length} documents, ${totals.invalid} not valid, ${totals.verdicts} have the verdict of xmllint and ${totals.lines} its error lines.`,
  );
  if (totals.verdicts < files.length) process.exitCode = 1;
}
rmSync(folder, { recursive: true });
