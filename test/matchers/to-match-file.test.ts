// How a file is written. When it is written is tested in real runs, in test/packed.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, jest, test } from '@jest/globals';
import { decode, encode } from 'iconv-lite';
import { matchers } from '../../matchers';
import { host } from '../../src/node/file-system';
import { temporaryFolder } from '../support/folder';
import { messageOf, utils } from '../support/messages';

function setUp(old?: string | Buffer, name = 'f.xml') {
  const folder = temporaryFolder();
  const path = join(folder, name);
  if (old !== undefined) fs.writeFileSync(path, old);
  const snapshotState = { _updateSnapshot: 'all', added: 0, updated: 0, matched: 0, unmatched: 0 };
  const matcher = name.endsWith('.xml') ? matchers.toMatchXmlFile : matchers.toMatchHtmlFile;
  const runner = { utils, snapshotState, testPath: join(folder, 'a.test.js'), promise: 'resolves' };
  const match = (received: unknown, options?: object, more?: object) =>
    matcher.call({ ...runner, ...more }, received, name, options);
  return { folder, path, runner, snapshotState, match };
}

const declared = (name: string) => `<?xml version="1.0" encoding="${name}"?>`;

// prettier-ignore
test.each<[string, string | undefined, string, string, string?, object?]>([
  ['utf-8', undefined, `${declared('UTF-16')}<t>é</t>`, `${declared('UTF-8')}\n<t>é</t>\n`],
  ['utf-8', '<t/>', `${declared('utf-8')}<t>é</t>`, '<t>é</t>'],
  ['utf-8', '\uFEFF<r>\r\n  <t/>\r\n</r>', '<r><t/><a/></r>', '\uFEFF<r>\r\n  <t/>\r\n  <a/>\r\n</r>'],
  ['utf-16be', '\uFEFF<t/>', `${declared('UTF-8')}<t>é</t>`, '\uFEFF<t>é</t>'],
  ['latin1', `${declared('ISO-8859-1')}<t/>`, '<t>é€</t>', `${declared('ISO-8859-1')}<t>é&#x20AC;</t>`],
  ['latin1', `${declared('latin1')}<t/>`, `${declared('UTF-8')}<t>é</t>`, `${declared('latin1')}<t>é</t>`],
  ['cp1252', '<p>é</p>', '<p>€</p>', '<p>€</p>', 'f.html'],
  ['utf-8', '<p>é</p>', '<meta charset="latin1"><p>é</p>', '\uFEFF<meta charset="latin1"><p>é</p>', 'f.html'],
  ['utf-8', undefined, '<meta charset="latin1">é', '\uFEFF<meta charset="latin1">é\n', 'f.html'],
  ['utf-8', undefined, '<p>a</p>', '<p>a</p>', 'f.html', { whitespace: 'preserve' }],
])('a file in %s that held %j takes %j', (encoding, old, received, written, name = 'f.xml', options = {}) => {
  const { path, match } = setUp(old && encode(old, encoding), name);
  expect(match(received, options).pass).toBe(true);
  expect(decode(fs.readFileSync(path), encoding, { stripBOM: false })).toBe(written);
});

test('what the encoding cannot hold is an error, and the file stays', () => {
  const old = `${declared('latin1')}<t/>`;
  const { path, match } = setUp(old);
  expect(messageOf(() => match('<t><![CDATA[€]]></t>', { cdata: 'respect' }))).toBe(
    'Received cannot be stored in LATIN1 without changing it. Save the file as UTF-8, or delete it.',
  );
  expect(fs.readFileSync(path, 'utf8')).toBe(old);
});

test.each([1, 2])(
  'a write that fails halfway leaves a file of %i names whole, and no other',
  (names) => {
    const { folder, path, match } = setUp('<old/>');
    if (names > 1) fs.linkSync(path, join(temporaryFolder(), 'twin'));
    const spy = jest.spyOn(host().fs, 'writeSync').mockImplementationOnce((file) => {
      fs.writeSync(file, '<ne', 0);
      throw new Error('ENOSPC: no space left on device, write');
    });
    const message = messageOf(() => match('<new/>'));
    spy.mockRestore();
    expect(message).toMatch(/^Cannot write the fixture file .*f\.xml: no space left on device\.$/);
    expect([fs.readFileSync(path, 'utf8'), fs.readdirSync(folder)]).toEqual(['<old/>', ['f.xml']]);
  },
);

test('a link stays a link, and the file keeps its mode', () => {
  const { folder, path, match } = setUp();
  const target = join(folder, 'real.xml');
  fs.writeFileSync(target, '<old/>');
  fs.chmodSync(target, 0o751);
  fs.symlinkSync(target, path);
  match('<new/>');
  expect([fs.readFileSync(target, 'utf8'), fs.statSync(target).mode & 0o777]).toEqual([
    '<new/>',
    0o751,
  ]);
});

test('a link to nothing is written through', () => {
  const { folder, path, match } = setUp();
  fs.symlinkSync('next.xml', path);
  fs.symlinkSync('deep/real.xml', join(folder, 'next.xml'));
  match('<new/>');
  expect([fs.readlinkSync(path), fs.readFileSync(join(folder, 'deep/real.xml'), 'utf8')]).toEqual([
    'next.xml',
    '<new/>\n',
  ]);
});

test.each(['<a/>', '<a-much-longer-name/>'])('every name of the file gets %s', (markup) => {
  const { folder, path, match } = setUp('<older/>');
  fs.linkSync(path, join(folder, 'twin.xml'));
  match(markup);
  expect(fs.readFileSync(join(folder, 'twin.xml'), 'utf8')).toBe(markup);
});

test('a name may be as long as the file system allows', () => {
  const { path, match } = setUp('<old/>', `${'n'.repeat(251)}.xml`);
  match('<new/>');
  expect(fs.readFileSync(path, 'utf8')).toBe('<new/>');
});

test('a malformed fixture is named, and not overwritten', () => {
  const { path, match } = setUp('<old>');
  expect(messageOf(() => match('<new/>'))).toMatch(/f\.xml: Expected is not well-formed XML/);
  expect(fs.readFileSync(path, 'utf8')).toBe('<old>');
});

test('an error in received does not name the fixture', () => {
  const { match } = setUp('<old/>');
  expect(messageOf(() => match('<new>'))).toMatch(/^Received is not well-formed XML/);
});

test('without a runner that keeps snapshots nothing is written', () => {
  const { path, match } = setUp();
  expect(match('<t/>', {}, { snapshotState: undefined }).message()).toMatch(
    /f\.xml does not exist\. This runner cannot write one\.$/,
  );
  expect(fs.existsSync(path)).toBe(false);
});

test('a mismatch names the file and the way to update it', () => {
  const { snapshotState, match } = setUp('<old/>');
  snapshotState._updateSnapshot = 'new';
  expect(match('<new/>').message()).toMatch(
    /\nThe fixture file is .*f\.xml\. Run with -u to update it\.$/,
  );
  expect([match('<old/>').pass, snapshotState.matched, snapshotState.unmatched]).toEqual([
    true,
    1,
    1,
  ]);
  expect(match('<old/>', {}, { isNot: true }).message()).toMatch(/The documents are equivalent/);
});

test('a mismatch prints the fixture only on request, or where it cannot be written', () => {
  const { snapshotState, match } = setUp('<old/>');
  snapshotState._updateSnapshot = 'none';
  const results = [
    match('<new/>'),
    match('<new/>', { report: { fixture: 'received' } }),
    match('<new/>', {}, { snapshotState: undefined }),
  ];
  expect(results.map(({ message }) => message().includes('as a fixture'))).toEqual([
    false,
    true,
    true,
  ]);
});

test.each<[string, (folder: string) => unknown]>([
  ['backslashes', () => '.\\a b\\f.xml'],
  ['a file: URL', (folder) => String(pathToFileURL(join(folder, 'a b/f.xml')))],
  ['a URL object', (folder) => pathToFileURL(join(folder, 'a b/f.xml'))],
])('a path may be given with %s', (_, pathIn) => {
  const { folder, runner } = setUp();
  expect(matchers.toMatchXmlFile.call(runner, '<t/>', pathIn(folder)).pass).toBe(true);
  expect(fs.readdirSync(folder, { recursive: true })).toEqual(['a b', 'a b/f.xml']);
});

test('a file that was stored with a backslash in its name still opens', () => {
  const { folder, match, snapshotState } = setUp('<t/>', 'a\\f.xml');
  expect([match('<t/>').pass, snapshotState.matched]).toEqual([true, 1]);
  expect(fs.readdirSync(folder)).toEqual(['a\\f.xml']);
});

test.each([
  ['https://example.test/f.xml', 'only a file: URL names a file'],
  ['C:\\f.xml', 'this system has no drives'],
])('%s is no path', (path, cause) => {
  const { folder, runner } = setUp();
  expect(messageOf(() => matchers.toMatchXmlFile.call(runner, '<t/>', path))).toContain(cause);
  expect(fs.readdirSync(folder)).toEqual([]);
});

test('a new file gives a long start tag a line for each attribute', () => {
  const { path, match } = setUp();
  const [a, b] = ['a', 'b'].map((name) => `${name}="${name.repeat(50)}"`);
  match(`<r><t ${a} ${b}><i ${a}/></t></r>`);
  expect(fs.readFileSync(path, 'utf8')).toBe(
    `<r>\n  <t\n    ${a}\n    ${b}>\n    <i ${a}/>\n  </t>\n</r>\n`,
  );
});

test('a new file of a part declares the namespaces that it needs', () => {
  const { path, match } = setUp();
  const declare = (...prefixes: string[]) => prefixes.map((p) => ` xmlns:${p}="urn:${p}"`).join('');
  const part = ' b:k="c:T" Ignorable="d"/>';
  match(`<r xmlns="urn:r"${declare(...'abcde')}><a:t${part}</r>`, { within: 't' });
  expect(fs.readFileSync(path, 'utf8')).toBe(`<a:t${declare(...'abcd')}${part}\n`);
});

// Tidied, the first would not match. The second would, but its end tag would have become text.
test.each([
  ['<r><a/><b/></r>', { ignoreNodes: '/r/node()[1]' }, 'f.xml'],
  ['<plaintext>a', { ignoreContentOf: 'plaintext' }, 'f.html'],
])('%s is read back before it is saved', (received, options, name) => {
  const { path, match } = setUp(undefined, name);
  match(received, options);
  expect(fs.readFileSync(path, 'utf8').trimEnd()).toBe(received);
});

test('misuse', () => {
  const { path, match } = setUp();
  expect(messageOf(() => match('<t/>', {}, { isNot: true }))).toMatch(
    /f\.xml: it does not exist\.$/,
  );
  fs.mkdirSync(path);
  expect(messageOf(() => match('<t/>'))).toMatch(
    /^Cannot read the fixture file .*: illegal operation on a directory\.$/,
  );
  expect(messageOf(() => matchers.toMatchXmlFile.call({}, '<t/>', '<t/>'))).toBe(
    "The path of a fixture file is needed, not '<t/>'.",
  );
});

test('a stored fragment of XML with a line for each element still matches where whitespace counts', () => {
  const { path, match, snapshotState } = setUp('<a/>\n<b/>\n');
  expect(match('<a/><b/>', { whitespace: 'preserve' }).pass).toBe(true);
  expect(snapshotState).toMatchObject({ matched: 1, updated: 0 });
  match('<a/><c/>', { whitespace: 'preserve' });
  expect(fs.readFileSync(path, 'utf8')).toBe('<a/><c/>\n');
});

// prettier-ignore
test.each([
  ['<svg><text>aa<title>t</title>cc</text></svg>', '<svg>\n  <text>\n    aa\n    <title>t</title>\n    cc\n  </text>\n</svg>\n'],
  ['<svg><text>aa<animate/>cc</text></svg>', '<svg>\n  <text>\n    aa\n    <animate/>\n    cc\n  </text>\n</svg>\n'],
  ['<div>a<p style="all:unset">b</p>c</div>', '<div>\n  a\n  <p style="all:unset">b</p>\n  c\n</div>\n'],
])('%s matches the fixture that version 1.0 wrote, and none that was edited since', (received, fixture) => {
  const passes = (text: string) =>
    matchers.toMatchInlineHtml.call({ promise: '' }, received, { profile: 'recommended' }, text).pass;
  expect([passes(fixture), passes(fixture.replace('\n', '\n '))]).toEqual([true, false]);
});

test('no fixture is written if the options let nothing match', () => {
  const { path, match } = setUp('<t>a</t>');
  expect(() => match('<t>b</t>', { isEquivalent: () => false })).toThrow(
    'isEquivalent refuses received itself',
  );
  expect(fs.readFileSync(path, 'utf8')).toBe('<t>a</t>');
});
