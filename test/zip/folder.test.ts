import * as fs from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { matchers } from '../../matchers';
import { zipFolder } from '../support/zip-folder';
import { office, zip } from '../support/zips';

const MARK = 'markup-matchers: format 4\n';

test('a new folder holds the entries, with the XML indented, and a list of them', () => {
  const { match, files } = zipFolder();
  const received = zip({
    'a/b.xml': '<r><t> x </t></r>',
    'c.bin': '\x01',
    'in.zip': zip({ 'y.xml': '<y/>' }),
  });
  expect(match(received, 'none').message()).toMatch(/The fixture folder .*f does not exist/);
  expect(match(received, 'new').pass).toBe(true);
  expect(files()).toEqual({
    'zip-entries.txt': `${MARK}a/b.xml\nc.bin\nin.zip!/y.xml\n`,
    'a/b.xml': '<r>\n  <t> x </t>\n</r>\n',
    'c.bin': '\x01',
    'in.zip!/y.xml': '<y/>\n',
  });
  expect(match(received, 'none').pass).toBe(true);
  expect(match(zip({}), 'new').message()).toMatch(
    /Missing entry: c.bin \(1 byte\)[^]*Run with -u to update it/,
  );
});

test('an update changes what differs, and deletes only files on the list', () => {
  const { match, files, path } = zipFolder();
  match(zip({ 'a.xml': '<r><t>1</t></r>', 'old/b.bin': 'x', 'time.xml': '<t/>' }));
  fs.writeFileSync(path('a.xml'), '<r><!-- ours --><t>1</t></r>');
  fs.writeFileSync(path('notes.md'), 'ours');
  expect(
    match(zip({ 'a.xml': '<r><t>2</t></r>', old: 'y', 'time.xml': '<u/>' }), 'all', {
      ignoreEntries: 'time.xml',
    }).pass,
  ).toBe(true);
  expect(files()).toEqual({
    'zip-entries.txt': `${MARK}a.xml\nold\ntime.xml\n`,
    'a.xml': '<r><!-- ours --><t>2</t></r>',
    old: 'y',
    'time.xml': '<t/>\n',
    'notes.md': 'ours',
  });
});

test('under office it keeps its own ids and part names, and a new part gets a free name', () => {
  const { match, files } = zipFolder();
  const OFFICE = { profile: 'office' };
  match(office(['1'], [['1', 'a.png']], { 'word/a.png': 'one' }), 'all', OFFICE);
  const before = files();
  match(office(['x'], [['x', 'z.png']], { 'word/z.png': 'one' }, 'Sum'), 'all', OFFICE);
  expect(files()).toEqual({
    ...before,
    'word/main.xml': before['word/main.xml'].replace('Total', 'Sum'),
  });

  const grown = office(
    ['1', '2'],
    [
      ['1', 'a.png'],
      ['2', 'b.png'],
    ],
    { 'word/a.png': 'new', 'word/b.png': 'one' },
  );
  expect(match(grown, 'all', OFFICE).pass).toBe(true);
  expect(match(grown, 'none', OFFICE).pass).toBe(true);
  expect(files()).toMatchObject({ 'word/a.png': 'one', 'word/a1.png': 'new' });
});

test.each([
  [['../out.txt'], 'the entry "../out.txt" would leave the folder'],
  [['..\\out.txt'], 'would leave the folder'],
  [['/etc/out.txt'], 'would leave the folder'],
  [['c:out.txt'], 'would leave the folder'],
  [['.git/config'], 'no valid name'],
  [['a.txt', 'A.txt'], 'would collide with'],
  [['a', 'a/b'], 'would collide with'],
  [['zip-entries.txt'], 'would collide with'],
])('%j is an error, and nothing is written', (names, message) => {
  const { match, files } = zipFolder();
  expect(() =>
    match(zip({ 'fine.txt': 'x', ...Object.fromEntries(names.map((name) => [name, 'x'])) })),
  ).toThrow(message);
  expect(files()).toEqual({});
});

test('files that are not ours are never written', () => {
  const { match, files, path, top } = zipFolder();
  fs.mkdirSync(path(''));
  fs.writeFileSync(path('a.txt'), 'ours');
  expect(() => match(zip({ 'b.txt': 'x' }))).toThrow('it has other files and no zip-entries.txt');
  fs.writeFileSync(path('zip-entries.txt'), '');
  expect(() => match(zip({ 'a.txt': 'x' }))).toThrow(
    'it has a file "a.txt" that is not in zip-entries.txt',
  );
  fs.mkdirSync(join(top, 'beside'));
  fs.symlinkSync(join(top, 'beside'), path('link'));
  expect(() => match(zip({ 'link/b.txt': 'x' }))).toThrow(
    'a link leads "link/b.txt" out of the folder',
  );
  fs.writeFileSync(path('zip-entries.txt'), '\uFEFF../a.test.js\r\n');
  expect(() => match(zip({}))).toThrow('in zip-entries.txt, the entry "../a.test.js" would leave');
  expect(Object.keys(files())).toEqual(['a.txt', 'zip-entries.txt']);
  expect(files()['a.txt']).toBe('ours');
});

test('if one file cannot be written, all are put back', () => {
  const { match, files, path } = zipFolder();
  match(zip({ a: '1', gone: '1', z: '1' }));
  fs.chmodSync(path('z'), 0o444);
  const before = files();
  expect(() => match(zip({ a: '2', 'new/b': '2', z: '2' }))).toThrow('read-only');
  expect(files()).toEqual(before);
});

test('a fixture file in gzip stays in gzip', () => {
  const { top, runner } = zipFolder();
  fs.writeFileSync(join(top, 'f.svgz'), gzipSync("<svg a='1' b='1'/>"));
  matchers.toMatchXmlFile.call(runner('all'), '<svg a="1" b="2"/>', 'f.svgz');
  expect(String(gunzipSync(fs.readFileSync(join(top, 'f.svgz'))))).toBe("<svg a='1' b='2'/>");
});

test('an entry may become a folder, and a folder an entry', () => {
  const { match, files } = zipFolder();
  for (const name of ['a', 'a/b', 'a/b/c', 'a']) {
    expect(match(zip({ [name]: '1' })).pass).toBe(true);
    expect(files()).toEqual({ 'zip-entries.txt': `${MARK}${name}\n`, [name]: '1' });
  }
});

test('a draft that a run which was cut off has left does not block a new folder', () => {
  const { match, files, path } = zipFolder();
  fs.mkdirSync(path(''));
  fs.writeFileSync(path('.12-345-ab.tmp'), 'a\n');
  expect(match(zip({ a: '1' }), 'new').pass).toBe(true);
  expect(files()).toEqual({ 'zip-entries.txt': `${MARK}a\n`, a: '1' });
});
