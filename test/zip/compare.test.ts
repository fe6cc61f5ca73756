import { gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { compareXml, compareZip, matchers } from '../../matchers';
import { office, zip } from '../support/zips';

expect.extend(matchers);
const check = expect as any;

const differences = (received: Buffer, expected: Buffer, options?: object) =>
  compareZip(received, expected, options).differences.map(
    ({ entry, kind, path }) => `${entry} ${kind} ${path}`,
  );

function errorOf(work: () => unknown): string {
  try {
    work();
  } catch (error: any) {
    return `${error.code} ${error.side}: ${error.message}`;
  }
  return 'no error';
}

test('order, compression and folders are ignored, and each entry compares as what it is', () => {
  const received = zip({
    'b.html': '<P>a',
    'a/': '',
    'a/x.xml': '<r b="2" a="1"/>',
    'in.zip': zip({ 'y.xml': '<y> </y>' }),
    'e.xml': '',
  });
  const expected = zip(
    {
      'e.xml': '',
      'in.zip': zip({ 'y.xml': '<y/>' }, 0),
      'a\\x.xml': '<r a="1" b="2"/>',
      'b.html': '<p>a</p>',
    },
    0,
  );
  check(received).toBeZipEquivalentTo(expected);
  expect(compareZip(received, expected).report()).toBe('The zip files are equivalent.');
  expect(compareZip(received, expected).ignored.map(({ entry }) => entry)).toContain('a/x.xml');
});

describe('two zips that differ', () => {
  const received = zip({
    'a.xml': '<r>2</r>',
    'b.png': 'abd',
    'new.txt': 'x',
    'in.zip': zip({ 'y.xml': '<y a="2"/>' }),
  });
  const expected = zip({
    'a.xml': '<r>1</r>',
    'b.png': 'abc',
    'old.txt': 'xy',
    'in.zip': zip({ 'y.xml': '<y a="1"/>' }),
  });

  test('have each difference in its entry', () => {
    expect(differences(received, expected)).toEqual([
      'a.xml text /r/text()',
      'b.png binary /',
      'in.zip!/y.xml attribute-value /y/@a',
      'new.txt unexpected /',
      'old.txt missing /',
    ]);
  });

  test('have a report that is grouped by entry', () => {
    expect(compareZip(received, expected).report()).toMatchSnapshot();
    expect(compareZip(received, expected).report({ maxDifferences: 2 })).toMatch(
      /and 3 more: in.zip!\/y.xml, new.txt, old.txt. Raise report.maxDifferences/,
    );
    expect(compareZip(received, expected).report({ maxLines: 40 })).toMatch(
      /Raise report.maxLines/,
    );
  });

  test('match without the entries that are ignored', () => {
    check(received)
      .toBeZipEquivalentTo(expected)
      .ignoringEntries(/\.txt$/, 'b.png', 'in.zip!/y.xml')
      .ignoringText();
    check(received)
      .not.toBeZipEquivalentTo(expected)
      .ignoringEntries(/\.txt$/, 'a.xml', 'in.zip');
  });

  test('have no text to update', () => {
    expect(() => compareZip(received, expected).updatedFixture()).toThrow('Use toMatchZipFolder');
  });
});

test('a selector may have a prefix that only some entries declare', () => {
  const of = (n: number) =>
    zip({
      'a.xml': `<r xmlns:p="urn:p"><p:t>${n}</p:t></r>`,
      'b.xml': `<r xmlns:q="urn:p"><q:t>${n}</q:t></r>`,
      'c.xml': `<r${' '.repeat(n)}/>`,
    });
  expect(differences(of(1), of(2), { ignoreNodes: 'p|t' })).toEqual([]);
  expect(() => compareZip(of(1), of(2), { ignoreNodes: 'z|t' })).toThrow(/prefix/);
});

test('a zip in the place of a file is not that file, and a warning names its entry', () => {
  expect(differences(zip({ a: zip({ b: 'x' }) }), zip({ a: 'x' }))).toEqual([
    'a missing /',
    'a!/b unexpected /',
  ]);
  const page = zip({ 'p.html': '<b></i></b>' });
  expect(compareZip(page, page).parseWarnings[0]).toMatchObject({ entry: 'p.html', line: 1 });
});

describe('the office profile', () => {
  const OFFICE = { profile: 'office' };
  const [A, B] = ['https://a.example/', 'https://b.example/'];
  const images = (first: string, second: string) => ({
    [`word/${first}`]: 'one',
    [`word/${second}`]: 'two',
  });

  // prettier-ignore
  test.each<[string, Buffer, Buffer, string[]]>([
    ['ids and their order', office(['x', 'y'], [['y', B], ['x', A]]), office(['1', '2'], [['1', A], ['2', B]]), []],
    ['ids that have changed places', office(['2', '1'], [['2', A], ['1', B]]), office(['1', '2'], [['1', A], ['2', B]]), []],
    ['names of parts', office(['1', '2'], [['1', 'b.png'], ['2', '/word/a%20b.png']], images('b.png', 'a b.png')), office(['1', '2'], [['1', 'a b.png'], ['2', '../word/b.png']], images('a b.png', 'b.png')), []],
    ['parts that nothing uses', office([], [['1', 'a.png'], ['2', 'b.png']], images('b.png', 'a.png')), office([], [['1', 'a.png'], ['2', 'b.png']], images('a.png', 'b.png')), []],
    ['another target', office(['x'], [['x', B]]), office(['1'], [['1', A]]), ['word/_rels/main.xml.rels']],
    ['targets that have changed places', office(['1', '2'], [['1', B], ['2', A]]), office(['1', '2'], [['1', A], ['2', B]]), ['word/_rels/main.xml.rels']],
    ['images that have changed places', office(['2', '1'], [['1', 'a.png'], ['2', 'b.png']], images('a.png', 'b.png')), office(['1', '2'], [['1', 'a.png'], ['2', 'b.png']], images('a.png', 'b.png')), ['word/a.png', 'word/b.png']],
    ['one link used twice', office(['1', '1', '2'], [['1', A], ['2', B]]), office(['1', '2', '2'], [['1', A], ['2', B]]), ['word/main.xml']],
    ['a reference that leads nowhere', office(['1'], [['x', A]]), office(['1'], [['1', A]]), ['word/main.xml']],
    ['a part that is gone', office(['1'], [['1', 'a.png']]), office(['1'], [['1', 'a.png']], { 'word/a.png': 'one' }), ['[Content_Types].xml', 'word/a.png']],
    ['an id that is given twice', office(['1'], [['1', A], ['1', B]]), office(['1'], [['1', A], ['2', B]]), ['word/_rels/main.xml.rels']],
  ])('%s', (_, received, expected, entries) => {
    const found = compareZip(received, expected, OFFICE).differences.map(({ entry }) => entry);
    expect([...new Set(found)]).toEqual(entries);
  });

  test('the report says where a reference leads, and the hint names the profile', () => {
    const expected = office(['1'], [['1', A]]);
    expect(compareZip(office(['1'], [['x', A]]), expected, OFFICE).report()).toMatch(
      /Expected: "1", which leads to https:\/\/a.example\/ .*\n +Received: "1", which leads nowhere /,
    );
    expect(compareZip(office(['x'], [['x', A]]), expected).report()).toMatch(
      /Hint: this passes with .withProfile\('office'\).$/,
    );
  });

  const W =
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:x="http://schemas.microsoft.com/office/word/2010/wordml"';
  const MC = 'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"';
  const ODF = 'xmlns="urn:oasis:names:tc:opendocument:xmlns:office:1.0"';
  // prettier-ignore
  test.each<[string, boolean]>([
    [`<w:p ${W} w:rsidR="#" x:paraId="#" x:textId="#"/>`, true],
    [`<w:settings ${W}><w:rsids><w:rsid w:val="#"/></w:rsids></w:settings>`, true],
    ['<modified xmlns="http://purl.org/dc/terms/">#</modified>', true],
    [`<meta ${ODF}><date>#</date></meta>`, true],
    ['<meta xmlns="http://www.idpf.org/2007/opf" property="dcterms:modified">#</meta>', true],
    [`<r ${MC} xmlns:p#="urn:p" xmlns:q="urn:q" mc:Ignorable="q p#"/>`, true],
    [`<mc:Choice ${MC} xmlns:p#="urn:p" Requires="p#"/>`, true],
    ['<r xmlns:p#="urn:p" Requires="p#"/>', false],
    [`<r ${MC} xmlns:p="urn:p#" mc:Ignorable="p"/>`, false],
    [`<r ${MC} xmlns:p#="urn:p" mc:Ignorable="p1"/>`, false],
    [`<body ${ODF}><date>#</date></body>`, false],
    ['<r rsidR="#"/>', false],
    ['<modified>#</modified>', false],
    ['<?mso-application #?><r/>', false],
  ])('%s with another number is equivalent: %s', (markup, verdict) => {
    expect(compareXml(markup.replaceAll('#', '1'), markup.replaceAll('#', '2'), OFFICE).equivalent).toBe(verdict);
  });

  test('the order of other elements counts', () => {
    expect(compareXml('<r><a/><b/></r>', '<r><b/><a/></r>', OFFICE).equivalent).toBe(false);
  });
});

describe('one document in a packed file', () => {
  const file = zip({ 'a.xml': '<r><t>Total</t></r>', 'in.zip': zip({ 'p.html': '<p>a' }) });

  test('is chosen by its name', () => {
    check(file).toHaveXmlNode('t').inZipEntry('a.xml').withValue('Total');
    check(file).toBeHtmlEquivalentTo('<p>a</p>').inZipEntry('in.zip!/p.html');
    check(file).not.toContainXml('<t>Sum</t>').inZipEntry('a.xml');
  });

  test('or the error lists the names', () => {
    expect(errorOf(() => compareXml(file, '<r/>'))).toBe(
      'usage received: Received is a zip file. Choose an entry with .inZipEntry(name), or compare it whole with toBeZipEquivalentTo. Its entries are:\n  "a.xml"\n  "in.zip"',
    );
    expect(errorOf(() => compareXml(file, '<r/>', { zipEntry: 'A.xml' }))).toMatch(
      'has no entry "A.xml". Did you mean "a.xml"?',
    );
    expect(errorOf(() => compareXml('<r/>', file))).toMatch(
      'usage expected: Expected is a zip file.',
    );
    expect(errorOf(() => compareXml('<r/>', '<r/>', { zipEntry: 'a' }))).toMatch(
      'must be the bytes of a zip file',
    );
    expect(errorOf(() => compareZip(file, file, { zipEntry: 'a' }))).toMatch(
      'is not for whole zip files',
    );
  });

  test('gzip is unpacked, also in several members', () => {
    const members = Buffer.concat([gzipSync('<r>'), gzipSync('a</r>')]);
    expect(compareXml(members, gzipSync('<r>a</r>')).equivalent).toBe(true);
  });
});

describe('bad input', () => {
  const good = zip({ 'a.xml': `<r>${'x'.repeat(5000)}</r>` });
  const directory = good.indexOf('PK\x01\x02');
  const patched = (bytes: Buffer, at: number, value: number, size = 4) => {
    const copy = Buffer.from(bytes);
    copy.writeUIntLE(value, at, size);
    return copy;
  };
  const twins = Buffer.from(
    zip({ 'a.txt': '1', 'b.txt': '2' }).toString('latin1').replaceAll('b.txt', 'a.txt'),
    'latin1',
  );
  const nested = (depth: number): Buffer => zip({ z: depth > 0 ? nested(depth - 1) : 'x' });
  const two = zip({ a: '1', b: '2' });

  // prettier-ignore
  test.each<[unknown, string, object?]>([
    [good.subarray(0, -30), 'parse received: Received is a damaged zip: it has no directory, and may be cut off.'],
    [patched(good, directory + 16, 1), 'the entry "a.xml" has a wrong checksum'],
    [patched(good, directory + 24, 9), 'is not of the size that it declares'],
    [patched(good, directory + 20, 5), 'cannot be unpacked'],
    [patched(good, directory + 20, 9999), 'points past its end'],
    [patched(good, directory + 42, 1), 'points to the wrong place'],
    [patched(two, two.length - 12, 1, 2), 'has more entries than it says'],
    [patched(good, directory + 8, 1, 2), 'parse received: Received is an encrypted zip: the entry "a.xml" needs a password.'],
    [patched(good, directory + 10, 12, 2), 'is packed by method 12'],
    [twins, 'it has two entries named "a.txt"'],
    [zip({ 'in.zip': twins }), 'Received holds, as "in.zip", a damaged zip'],
    [zip({ 'b.xml': '<r>' }), 'parse received: b.xml: Received is not well-formed XML'],
    [nested(5), 'limit received: Received is past a limit: it has more than 4 levels of nested zips.'],
    [good, 'limit received: Received is past a limit: it has more than 1,000 bytes', { limits: { maxBytes: 1000 } }],
    [patched(good, directory + 24, 9), 'limit received', { limits: { maxBytes: 1000 } }],
    [Buffer.from('D0CF11E0A1B11AE1', 'hex'), 'is an encrypted Office file'],
    [Buffer.from('<r/>'), 'is not a zip file'],
    ['a.docx', 'usage received: Received must be the bytes of a zip file'],
    [new Blob([good]), 'Received is a Blob. Give its bytes: await blob.arrayBuffer().'],
    [new Response(good), 'Received is a Response. Give its bytes: await response.arrayBuffer().'],
    [Promise.resolve(good), 'is a promise. Await it first.'],
  ])('%#: is refused', (received, message, options = {}) => {
    expect(errorOf(() => compareZip(received as Buffer, good, options))).toContain(message);
  });

  test('the same broken entry on both sides is no match', () => {
    const broken = zip({ 'a.xml': '<r>' });
    expect(() => check(broken).not.toBeZipEquivalentTo(broken)).toThrow(
      'a.xml: Received is not well-formed',
    );
  });

  test('a damaged gzip file is refused', () => {
    const packed = gzipSync('<r>abc</r>');
    expect(errorOf(() => compareXml(patched(packed, packed.length - 8, 1), '<r/>'))).toMatch(
      'damaged gzip file: it has a wrong checksum',
    );
    expect(errorOf(() => compareXml(packed.subarray(0, 14), '<r/>'))).toMatch(
      'parse received: Received is a damaged gzip file',
    );
  });

  test('ZIP64 is read', () => {
    // Written by Info-ZIP with -fz.
    const zip64 = Buffer.from(
      'UEsDBC0AAAAAAFVYmF39AbEf//////////8FABQAYS54bWwBABAABAAAAAAAAAAEAAAAAAAAADxyLz5QSwECHgMtAAAAAABVWJhd/QGxHwQAAAD/////BQAMAAAAAAABAAAApIEAAAAAYS54bWwBAAgABAAAAAAAAABQSwYGLAAAAAAAAAAeAy0AAAAAAAAAAAABAAAAAAAAAAEAAAAAAAAAPwAAAAAAAAA7AAAAAAAAAFBLBgcAAAAAegAAAAAAAAABAAAAUEsFBgAAAAABAAEAPwAAAP////8AAA==',
      'base64',
    );
    expect(differences(zip64, zip({ 'a.xml': '<r></r>' }))).toEqual([]);
  });
});
