import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterEach, describe, expect, test } from '@jest/globals';
import { encode } from 'iconv-lite';
import { run } from '../../src/cli';
import { FLAGS } from '../../src/cli/flags';
import { resetConfiguration } from '../../src/options/configuration';
import { temporaryFolder } from '../support/folder';
import { run as wordRun, stringCells, wordFile, workbook } from '../support/office-files';
import { office, zip } from '../support/zips';

afterEach(resetConfiguration);

/** Runs the command in a new folder. An argument that names one of `files` gets its full path. */
async function command(
  line: string | string[],
  files: Record<string, string | Buffer> = {},
  wantsColor = false,
) {
  const folder = temporaryFolder();
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), content, {
      mode: name.startsWith('locked') ? 0o444 : 0o644,
    });
  }
  const args = (Array.isArray(line) ? line : line.split(' ').filter(Boolean)).map((arg) =>
    arg !== '-' && arg !== '' && fs.existsSync(join(folder, arg)) ? join(folder, arg) : arg,
  );
  let out = '';
  let errors = '';
  const code = await run(args, {
    read: async (path, most) =>
      [fs.readFileSync(resolve(folder, path))].find(({ length }) => length <= most),
    entriesOf: (path) =>
      fs.promises.readdir(resolve(folder, path), { withFileTypes: true }).catch(() => undefined),
    load: async (path) => ({ default: require(resolve(folder, path)) }),
    print: (output) => (out += String(output)),
    complain: (message) => (errors += message),
    folder,
    wantsColor,
    version: '1.2.3',
  });
  const local = (text: string) => text.replaceAll(`${folder}/`, '');
  return {
    code,
    out: local(out),
    errors: local(errors),
    read: (name: string) => fs.readFileSync(join(folder, name)),
  };
}

const ORDER = { a: '<r><a/><b/></r>', b: '<r><b/><a/></r>' };

describe('diff', () => {
  test('is quiet when the files mean the same', async () => {
    expect(await command('diff a b', ORDER)).toMatchObject({ code: 0, out: '', errors: '' });
  });

  test('prints the report, with the hint as a flag', async () => {
    const { code, out } = await command('diff a - --format html', {
      a: '<p>a</p><hr>',
      '-': '<hr><p>a</p>',
    });
    expect([code, out.split('\n')[0], out.split('\n').at(-2)]).toEqual([
      1,
      '1 difference',
      'It would pass with --element-order ignore.',
    ]);
    expect((await command('diff a b', { a: '<t>{{any}}</t>', b: '<t>x</t>' })).out).toContain(
      'with --placeholders.',
    );
  });

  test('prints JSON, with what was forgiven if asked', async () => {
    expect(
      JSON.parse((await command('diff --json a b', { a: '<a/>', b: '<b/>' })).out),
    ).toMatchObject({
      equivalent: false,
      differences: [{ kind: 'name', expected: { value: 'a' }, received: { value: 'b' } }],
    });
    expect(
      JSON.parse((await command('diff --json --show all a b', ORDER)).out).ignored,
    ).toHaveLength(1);
    expect((await command('diff --show all a b', ORDER)).out).toContain('Forgiven: 1 difference');
  });

  // prettier-ignore
  test.each([
    ['--ignore-nodes x --ignore-nodes y', '<r><x/></r>', '<r><y/></r>'],
    ['--ignore-attributes k --ignore-attributes /^J/i', '<r k="" j=""/>', '<r/>'],
    ['--numeric-tolerance 0.5', '<r>1</r>', '<r>1.5</r>'],
    ['--generated-ids r\\d', '<r k="r1"/>', '<r k="r2"/>'],
    ['--allow-extra true', '<r/>', '<r k=""/>'],
    ['--namespace-bindings x=u --ignore-nodes x|a', '<r/>', '<r><a xmlns="u"/></r>'],
    ['--format html', '<R></R>', '<r></r>'],
  ])('%s makes %s and %s the same', async (flags, a, b) => {
    expect([(await command('diff a b', { a, b })).code, (await command(`diff a b ${flags}`, { a, b })).code]).toEqual([1, 0]);
  });

  // prettier-ignore
  test.each([
    ['a.HTML', '<x>', 0], ['a.svg', '<p>', 2], ['a', '<p>', 0], ['a', '<p xmlns="u">', 2], ['a', '<order>', 2], ['a', 'text', 2],
    ['a', '<!doctype html><x>', 0], ['a', '<!DOCTYPE x><x>', 2], ['a', '<?xml version="1.0"?><html>', 2],
    ['a', encode('\uFEFF<html>', 'utf-16le'), 0],
  ])('takes %s holding %s for HTML, or fails on it as XML', async (name, content, code) => {
    expect((await command(['diff', name, name], { [name]: content })).code).toBe(code);
  });

  test('colours for a terminal, or when told to', async () => {
    const isColored = async (flags: string, wantsColor: boolean) =>
      (await command(`diff a b ${flags}`, { a: '<a/>', b: '<b/>' }, wantsColor)).out.includes(
        '\u001B[',
      );
    expect([
      await isColored('', true),
      await isColored('--no-color', true),
      await isColored('--color', false),
      await isColored('', false),
    ]).toEqual([true, false, true, false]);
  });
});

describe('format', () => {
  test('prints UTF-8', async () => {
    const a = encode('<?xml version="1.0" encoding="latin1"?><r><a>é</a></r>', 'latin1');
    expect((await command('format a --indent tab', { a })).out).toBe(
      '<?xml version="1.0" encoding="UTF-8"?>\n<r>\n\t<a>é</a>\n</r>\n',
    );
  });

  test('--check lists the files that would change, and changes none', async () => {
    const { code, out, read } = await command('format --check a b', { a: '<r/>\n', b: ORDER.b });
    expect([code, out, String(read('b'))]).toEqual([1, 'b\n', ORDER.b]);
  });

  test('--write loses nothing, and goes on after a bad file', async () => {
    const start = '\uFEFF<?xml version="1.0" encoding="UTF-16"?>\r\n<!DOCTYPE r [<!ENTITY e "x">]>';
    const a = encode(
      `${start}<?pi a?><r><!-- c --><p>é <b>x</b> <i>{{y}}</i></p><t>&e;</t></r>`,
      'utf-16le',
    );
    const { code, read } = await command('format --write bad a', { bad: '<r>', a });
    expect([code, String(read('bad'))]).toEqual([2, '<r>']);
    expect(read('a').toString('utf16le')).toBe(
      `${start}\r\n<?pi a?>\r\n<r>\r\n  <!-- c -->\r\n  <p>é <b>x</b> <i>{{y}}</i></p>\r\n  <t>&e;</t>\r\n</r>\r\n`,
    );
  });

  test('adds no gap that a browser would show', async () => {
    expect((await command('format -', { '-': '<div><b>a</b><i>b</i></div>' })).out).toBe(
      '<div>\n  <b>a</b><i>b</i>\n</div>\n',
    );
  });
});

// prettier-ignore
test.each([
  ['', 'No command. There are review, diff, format and validate. See --help.'],
  ['compare', 'Unknown command "compare". There are review, diff, format and validate. See --help.'],
  ['diff a', 'diff takes two files: EXPECTED and RECEIVED.'],
  ['diff - -', 'Only one file can be standard input.'],
  ['diff a absent', 'Cannot read absent: no such file or directory.'],
  ['diff bad a', 'bad: Expected is not well-formed XML (line 1, column 4): <r> from line 1 is never closed.'],
  ['diff a.xml b.html', 'One file is named as XML and one as HTML. Give --format.'],
  ['diff a a --format json', '--format is xml or html.'],
  ['diff a a --write', 'diff does not take --write.'],
  ['diff a a --ignore-node x', 'Unknown flag "--ignore-node". Did you mean "--ignore-nodes"?'],
  ['diff a a --profile', "Option '--profile <value>' argument missing"],
  ['diff a a --ignore-nodes >', 'Bad CSS selector ">": it ends in a combinator.'],
  ['diff a a --max-depth deep', `Option "limits.maxDepth" must be a whole number, zero or more, not 'deep'.`],
  ['diff a a --comments yes', `Option "comments" must be one of 'ignore', 'respect', not 'yes'.`],
  ['diff a a --generated-ids (', '--generated-ids: Invalid regular expression: /(/: Unterminated group.'],
  ['diff a a --namespace-bindings x', '--namespace-bindings takes PREFIX=URI, not "x".'],
  ['format', 'format takes one file or more.'],
  ['format absent', 'Cannot read absent: no such file or directory.'],
  ['format --write --check a', 'Give --write or --check, not both.'],
  ['format --write -', '--write cannot rewrite standard input.'],
  ['format --write locked', 'locked: Cannot write it: the file is read-only.'],
  ['format --write b.html', 'b.html: The file would not survive formatting (line 1, column 4): <td> is not allowed here, and is dropped.'],
])('%p is an error', async (line, firstLine) => {
  const { code, out, errors } = await command(line, { a: '<r/>', 'a.xml': '<r/>', 'b.html': '<p><td>', bad: '<r>', locked: '<r/>' });
  expect([code, out, errors.split('\n')[0]]).toEqual([2, '', firstLine]);
});

test('--help has every flag of the option table, and --version the version', async () => {
  const { out } = await command('--help');
  expect(FLAGS.filter(({ name }) => !out.includes(`  --${name} `))).toEqual([]);
  expect((await command('-v')).out).toBe('1.2.3\n');
});

describe('the configuration file', () => {
  const SKUS = { a: '<r><i>{{sku}}</i><b/></r>', b: '<r><i>B7</i><b/></r>' };
  const module = `module.exports = { placeholders: { sku: /B\\d/ }, profiles: { api: { placeholders: true, within: 'r' } }, xml: { stripWhitespaceIn: 't' } };`;

  test('is found in the working folder, or named', async () => {
    expect(
      await command('diff a b --profile api', { ...SKUS, 'markup-matchers.config.js': module }),
    ).toMatchObject({ code: 0, errors: '' });
    resetConfiguration();
    const json = '\uFEFF{ "xml": { "text": "ignore" } }';
    expect(await command('diff a b --config c.json', { ...SKUS, 'c.json': json })).toMatchObject({
      code: 0,
      errors: '',
    });
  });

  test('does not make format lose anything', async () => {
    const files = { 'a.xml': '<s><r/><t> a </t></s>', 'markup-matchers.config.js': module };
    expect((await command('format a.xml --profile api', files)).out).toBe(
      '<s>\n  <r/>\n  <t> a </t>\n</s>\n',
    );
  });

  test.each<[Record<string, string | Buffer>, string]>([
    [
      { 'markup-matchers.config.json': Buffer.from('{\n"é": 1 }', 'latin1') },
      'config.json: line 2 is not valid UTF-8.',
    ],
    [
      { 'markup-matchers.config.json': '{ "xml": { "txet": "ignore" } }' },
      'markup-matchers.config.json: Unknown option "xml.txet". Did you mean "text"?',
    ],
    [{ 'markup-matchers.config.json': '{ xml }' }, 'Cannot read markup-matchers.config.json: '],
    [
      { 'markup-matchers.config.js': 'module.exports = undefined;' },
      'markup-matchers.config.js: It has no default export.',
    ],
    [
      { 'markup-matchers.config.js': '', 'markup-matchers.config.json': '{}' },
      'Keep one, or give --config.',
    ],
  ])('a mistake names the file (%#)', async (files, message) => {
    expect(await command('diff a b', { ...SKUS, ...files })).toMatchObject({
      code: 2,
      errors: expect.stringContaining(message),
    });
  });
});

test.each([
  ['--canonical', '<r xmlns:p="urn:p"><!--c--><b></b></r>'],
  ['--canonical --exclusive --comments ignore', '<r><b></b></r>'],
  ['--canonical --exclusive --inclusive-prefixes p', '<r xmlns:p="urn:p"><!--c--><b></b></r>'],
  ['--exclusive', ''],
  ['--canonical --format html', ''],
  ['--within b', ''],
])('format %s', async (flags, out) => {
  expect(
    await command(`format a ${flags}`, { a: '<r xmlns:p="urn:p"><!--c--><b/></r>\n' }),
  ).toMatchObject({ code: out ? 0 : 2, out });
});

test('flags for entities and classes', async () => {
  const files = { a: '<p class="a">é!</p>', b: '<p class="a css-1">&eacute;&x;</p>' };
  const flags = '--format xml --ignore-classes /^css-/ --entities';
  expect((await command(`diff a b ${flags} eacute=é --entities x=!`, files)).code).toBe(0);
  expect((await command(`diff a b ${flags} html`, files)).errors).toContain(
    '"&x;" is not declared',
  );
});

describe('diff --update', () => {
  const files = {
    'a.xml': encode(
      '<?xml version="1.0" encoding="latin1"?>\r\n<r><!-- é --><n>1</n></r>',
      'latin1',
    ),
    'b.xml': '<r>\n  <n>€</n>\n</r>',
  };

  test('names both files, and changes in the first only what differs', async () => {
    const { code, out, read } = await command('diff a.xml b.xml --update', files);
    expect(code).toBe(0);
    expect(out).toMatch(
      /^1 difference\n {2}Expected: a.xml\n {2}Received: b.xml\n[^]*\n\nUpdated a.xml.\n$/,
    );
    expect(read('a.xml').toString('latin1')).toBe(
      '<?xml version="1.0" encoding="latin1"?>\r\n<r><!-- é --><n>&#x20AC;</n></r>',
    );
    expect(String(read('b.xml'))).toBe(files['b.xml']);
  });

  test.each([
    ['diff - b --update', '--update cannot rewrite standard input.'],
    ['diff locked b --update', 'locked: Cannot write it: the file is read-only.'],
    ['format b --update', 'format does not take --update.'],
  ])('%s is an error', async (line, errors) => {
    expect(await command(line, { locked: '<a/>', b: '<b/>' })).toMatchObject({ code: 2, errors });
  });
});

describe('format --write', () => {
  test('takes folders, and leaves hidden ones, packages and other files alone', async () => {
    const names = ['d/a.xml', 'd/e/b.svg', 'd/.git/c.xml', 'd/node_modules/d.xml', 'd/e.txt'];
    const files = Object.fromEntries(names.map((name) => [name, '<r><a/></r>']));
    expect(await command('format --check d', files)).toMatchObject({
      code: 1,
      out: 'd/a.xml\nd/e/b.svg\n',
    });
    const { read } = await command('format --write d', files);
    expect(names.filter((name) => read(name).includes('\n'))).toEqual(names.slice(0, 2));
    expect(await command('format d', { 'd/e.txt': '' })).toMatchObject({
      code: 2,
      errors: 'd holds no XML or HTML file.',
    });
  });

  test.each([
    ['a.html', '<div><p *ngIf="a">x</p></div>', '"*ngIf" belongs to a template'],
    ['a.html', '<div><a routerLink="/">x</a></div>', '"routerLink" belongs to a template'],
    ['a.html', '<div><MyCard></MyCard></div>', '"MyCard" belongs to a template'],
    ['a.html', '<div><a href={url}>x</a></div>', '"href" belongs to a template'],
    ['a.html', '<div {{attrs}}><p>x</p></div>', '"{{attrs}}" belongs to a template'],
    [
      'a.html',
      '<div><p><?php echo $a->b; ?></p></div>',
      'the template code "<?php echo $a->b; ?>"',
    ],
    [
      'a.html',
      '<div><p><%= name %></p></div>',
      'the template code "<%= name %>" would be rewritten',
    ],
    ['a.html', '<div><p>{{ a && b }}</p></div>', 'the template code "{{ a && b }}"'],
    ['a.html', '<ul>{% if a %}<li>x{% endif %}</ul>', 'could land in the wrong branch'],
    ['a.xml', `<r><a k='{{ f("x") }}'/></r>`, 'the template code'],
    ['a.jsx', 'export default () => <div><p>x</p></div>;', 'A .jsx file is source code'],
  ])('refuses %s with %s', async (name, text, cause) => {
    const { code, errors, read } = await command(`format --write ${name}`, { [name]: text });
    expect([code, String(read(name))]).toEqual([2, text]);
    expect(errors).toContain(cause);
  });

  test.each([
    ['<DIV onClick="a()"><P>{{any}}</P></DIV>', '<div onclick="a()">\n  <p>{{any}}</p>\n</div>\n'],
    [
      '<div><p>{% if a %}x{% endif %}</p></div>',
      '<div>\n  <p>{% if a %}x{% endif %}</p>\n</div>\n',
    ],
    [
      '<svg viewBox="0 0 1 1"><clipPath/></svg>',
      '<svg viewBox="0 0 1 1">\n  <clipPath/>\n</svg>\n',
    ],
  ])('keeps the meaning of %s', async (text, formatted) => {
    const { code, read } = await command('format --write a.html', { 'a.html': text });
    expect([code, String(read('a.html'))]).toEqual([0, formatted]);
  });
});

describe('zip files', () => {
  const files = {
    'a.docx': office(['1'], [['1', 'a.png']], { 'word/a.png': 'one' }),
    'b.docx': office(['x'], [['x', 'b.png']], { 'word/b.png': 'one' }),
    'c.zip': zip({ 'z.xml': '<r><t/></r>', 'a.bin': 'abc' }),
    'z.xml': '<r><t/></r>',
  };

  test('diff compares them, or one entry with a file', async () => {
    expect(await command('diff a.docx b.docx', files)).toMatchObject({
      code: 1,
      out: expect.stringMatching(
        /Expected: a.docx[^]*Missing entry: word\/a.png[^]*passes with --profile office/,
      ),
    });
    expect(await command('diff a.docx b.docx --profile office', files)).toMatchObject({
      code: 0,
      out: '',
    });
    expect(await command('diff z.xml c.zip --zip-entry=z.xml', files)).toMatchObject({ code: 0 });
    expect((await command('diff z.xml c.zip', files)).errors).toMatch(
      /^z.xml: Expected is not a zip file/,
    );
  });

  test('diff takes a stored folder on either side, and can update it', async () => {
    const more = {
      ...files,
      'f/zip-entries.txt': 'z.xml\na.bin\n',
      'f/z.xml': '<r>\n  <t/>\n</r>',
      'f/a.bin': 'abc',
      'g/z.xml': '<r/>',
      'd.zip': zip({ 'z.xml': '<r><u/></r>' }),
    };
    for (const line of ['diff f c.zip', 'diff c.zip f --profile office', 'diff f f']) {
      expect(await command(line, more)).toMatchObject({ code: 0, out: '', errors: '' });
    }
    expect(await command('diff d.zip f', more)).toMatchObject({
      code: 1,
      out: expect.stringContaining('Unexpected entry: a.bin'),
    });
    expect(String((await command('diff f d.zip --update', more)).read('f/z.xml'))).toBe(
      '<r>\n  <u/>\n</r>',
    );
    expect((await command('diff g c.zip', more)).errors).toContain(
      'it is a folder, and has no zip-entries.txt',
    );
  });

  test('format under office leaves out what the profile ignores', async () => {
    const print = async (file: Buffer) =>
      (await command('format a.docx --profile office', { 'a.docx': file })).out;
    const printed = await print(wordFile(wordRun('Total: 40')));
    expect(printed).toContain('\n      <w:r>\n        <w:t>Total: 40</w:t>\n');
    expect(
      await print(
        wordFile(`${wordRun('Total: ')}<w:proofErr/><w:r w:rsidR="1"><w:t>40</w:t></w:r>`),
      ),
    ).toBe(printed);
    expect(await print(files['a.docx'])).toContain('"word/a.png"');
    expect(await print(workbook({ sheets: { A: stringCells(0) }, strings: ['Pears'] }))).toContain(
      '<v>Pears</v>',
    );
  });

  test('format prints every entry', async () => {
    expect((await command('format c.zip', files)).out).toBe(
      '==> a.bin <==\n3 bytes, CRC-32 352441c2\n\n==> z.xml <==\n<r>\n  <t/>\n</r>\n',
    );
    expect((await command('format c.zip --zip-entry=z.xml', files)).out).toBe(
      '<r>\n  <t/>\n</r>\n',
    );
  });

  test.each([
    'format c.zip --write',
    'format c.zip --write --zip-entry=z.xml',
    'diff c.zip a.docx --update',
    'diff c.zip c.zip --update --zip-entry=z.xml',
  ])('%s is refused', async (line) => {
    const { code, read } = await command(line, files);
    expect([code, read('c.zip')]).toEqual([2, files['c.zip']]);
  });
});

test('--read-as-json reads a value as JSON', async () => {
  const files = { 'a.xml': '<r>[1,2]</r>', 'b.xml': '<r>[1, 2.0]</r>' };
  expect((await command('diff a.xml b.xml --read-as-json r', files)).code).toBe(0);
});

describe('validate without a schema', () => {
  const files = {
    'a.xlsx': workbook({ sheets: { Sales: '<c r="A1"><v>1</v></c>' } }),
    'b.xlsx': workbook({ sheets: { Sales: '<c r="A1"><v>NaN</v></c>' } }),
    'c.xml': '<r/>',
  };

  // prettier-ignore
  test.each<[string, number, RegExp]>([
    ['a.xlsx', 0, /^$/],
    ['a.xlsx b.xlsx', 1, /^b.xlsx has 1 fault\n\n1\) invalid-number at Sales!A1/],
    ['b.xlsx --allow invalid-number', 0, /^$/],
    ['b.xlsx --json', 1, /"valid": false[^]*"code": "invalid-number"/],
    ['b.xlsx --allow invalid-numbers', 2, /Did you mean "invalid-number"/],
    ['c.xml a.xlsx', 2, /^c.xml: .*no Office file. To validate XML, give --schema FILE.$/],
    ['b.xlsx --allow invalid-number --schema c.xml', 2, /not both/],
  ])('%s', async (line, wanted, output) => {
    const { code, out, errors } = await command(`validate ${line}`, files);
    expect([code, out + errors]).toEqual([wanted, expect.stringMatching(output)]);
  });
});

test('format --write keeps a gzipped file gzipped, and a second run changes no byte', async () => {
  const first = (await command('format --write a.xml', { 'a.xml': gzipSync('<r><a/></r>') })).read(
    'a.xml',
  );
  expect(String(gunzipSync(first))).toBe('<r>\n  <a/>\n</r>\n');
  expect((await command('format --write a.xml', { 'a.xml': first })).read('a.xml')).toEqual(first);
});

test.each([
  [
    'diff a b --numeric-tolerance 1 --numeric-tolerance a=2',
    'takes one number, or selectors each with a number',
  ],
  ['diff a b --markdown', 'only for .snap files'],
  ['validate', 'validate takes one file or more'],
])('%s is refused', async (line, words) => {
  expect(await command(line, ORDER)).toMatchObject({
    code: 2,
    errors: expect.stringContaining(words),
  });
});

test('diff --update --json prints only JSON', async () => {
  const { code, out, read } = await command('diff a b --update --json', {
    a: '<r>1</r>',
    b: '<r>2</r>',
  });
  expect([code, JSON.parse(out).equivalent, String(read('a'))]).toEqual([0, false, '<r>2</r>']);
});
