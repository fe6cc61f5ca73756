// How a file is written. When it is written is tested in real runs, in test/packed.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, jest, test } from '@jest/globals';
import { decode, encode } from 'iconv-lite';
import { matchers } from '../../matchers';
import { host } from '../../src/fixtures/file-system';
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
  return { folder, path, snapshotState, match };
}

const declared = (name: string) => `<?xml version="1.0" encoding="${name}"?>`;

// prettier-ignore
test.each<[string, string | undefined, string, string, string?, object?]>([
  ['utf-8', undefined, `${declared('UTF-16')}<t>é</t>`, `${declared('UTF-8')}\n<t>é</t>\n`],
  ['utf-8', '<t/>', `${declared('utf-8')}<t>é</t>`, `${declared('utf-8')}\n<t>é</t>\n`],
  ['utf-8', '\uFEFF<t/>\r\n', '<r><a/></r>', '\uFEFF<r>\r\n  <a/>\r\n</r>\r\n'],
  ['utf-16be', '\uFEFF<t/>', `${declared('UTF-8')}<t>é</t>`, `\uFEFF${declared('UTF-16')}\n<t>é</t>\n`],
  ['latin1', `${declared('ISO-8859-1')}<t/>`, '<t>é€</t>', `${declared('ISO-8859-1')}\n<t>é&#x20AC;</t>\n`],
  ['latin1', `${declared('latin1')}<t/>`, `${declared('UTF-8')}<t>é</t>`, `${declared('latin1')}\n<t>é</t>\n`],
  ['latin1', `${declared('latin1')}<t/>`, '<?xml version="1.0" standalone="yes"?><t>é</t>', '<?xml version="1.0" encoding="latin1" standalone="yes"?>\n<t>é</t>\n'],
  ['cp1252', '<p>é</p>', '<p>€</p>', '<p>€</p>\n', 'f.html'],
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
  expect(messageOf(() => match('<t><![CDATA[€]]></t>'))).toBe(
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
  fs.writeFileSync(target, '<old/>', { mode: 0o600 });
  fs.symlinkSync(target, path);
  match('<new/>');
  expect([fs.readFileSync(target, 'utf8'), fs.statSync(target).mode & 0o777]).toEqual([
    '<new/>\n',
    0o600,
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
  expect(fs.readFileSync(join(folder, 'twin.xml'), 'utf8')).toBe(`${markup}\n`);
});

test('a name may be as long as the file system allows', () => {
  const { path, match } = setUp('<old/>', `${'n'.repeat(251)}.xml`);
  match('<new/>');
  expect(fs.readFileSync(path, 'utf8')).toBe('<new/>\n');
});

test('a malformed fixture is named, and not overwritten', () => {
  const { path, match } = setUp('<old>');
  expect(messageOf(() => match('<new/>'))).toMatch(/f\.xml: Expected is not well-formed XML/);
  expect(fs.readFileSync(path, 'utf8')).toBe('<old>');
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
    /\nThe fixture file is .*f\.xml\. Run with -u to rewrite it\.\n/,
  );
  expect([match('<old/>').pass, snapshotState.matched, snapshotState.unmatched]).toEqual([
    true,
    1,
    1,
  ]);
  expect(match('<old/>', {}, { isNot: true }).message()).toMatch(/The documents are equivalent/);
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
