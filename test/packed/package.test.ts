import { chmodSync, chownSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { version } from '../../package.json';
import { Project } from '../support/project';

const project = new Project({ 'a.xml': '<r><a/></r>', 'b.xml': '<r><b/></r>' }).withPackage();
const node = (script: string, ...flags: string[]) =>
  project.succeed(process.execPath, [...flags, '-e', script]).trim();
const BIN = project.path('node_modules/markup-matchers/dist/bin.js');

test('the package exports the documented names alone, the same to CommonJS and ESM', () => {
  const output = node(`import('markup-matchers').then((esm) => {
    const cjs = require('markup-matchers');
    console.log(Object.keys(esm).filter((name) => esm[name] === cjs[name]).join(' '), Object.keys(cjs).length);
  })`);
  expect(output).toBe(
    'MarkupError assertHtmlEquivalent assertXmlEquivalent canonicalizeXml compareHtml compareSnapshot compareXml compareZip configure formatHtml formatXml html matchers resetConfiguration validateXml xml 16',
  );
});

test('the tarball holds the build, its licences and nothing else', () => {
  const files = project.succeed('tar', ['-tzf', process.env.TARBALL!]).trim().split('\n');
  expect(files.filter((file) => !/^package\/dist\/.*\.[cm]?[jt]s$/.test(file)).sort()).toEqual([
    'package/CHANGELOG.md',
    'package/LICENSE',
    'package/README.md',
    'package/dist/THIRD-PARTY-LICENSES.txt',
    'package/dist/browser/THIRD-PARTY-LICENSES.txt',
    'package/package.json',
  ]);
});

test('each library in the build has its licence text', () => {
  const dist = project.path('node_modules/markup-matchers/dist');
  const entriesOf = (name: string) =>
    readFileSync(`${dist}/${name}`, 'utf8').split(/^---\n\n(?=Name: )/m);
  const entries = entriesOf('THIRD-PARTY-LICENSES.txt');
  const bundled = readdirSync(dist)
    .filter((name) => /\.m?js$/.test(name))
    .flatMap((name) => [
      ...readFileSync(`${dist}/${name}`, 'utf8').matchAll(
        /^\/\/.* node_modules\/((?:@[^/]+\/)?[^/]+)/gm,
      ),
    ])
    .map(([, name]) => name);
  const named = entries.map((entry) => /^Name: (.*)/m.exec(entry)![1]);
  expect(bundled).toEqual(expect.arrayContaining(['parse5', 'libxml2-wasm']));
  expect(named).toEqual(expect.arrayContaining([...new Set(bundled)]));
  const all = [...entries, ...entriesOf('browser/THIRD-PARTY-LICENSES.txt')];
  expect(all.filter((entry) => !/^License Text:[^]{400}/m.test(entry))).toEqual([]);
});

describe('what an XML comparison loads', () => {
  const loadedBy = (call: string) =>
    node(`
      require('markup-matchers').${call};
      console.log(Object.keys(require.cache).filter((file) => file.includes('dist')).map((file) => require('path').basename(file)).sort().join(' '));`);

  test('to pass: only the core', () => {
    expect(loadedBy(`assertXmlEquivalent('<r><a/><b/></r>', '<r> <b/> <a/> </r>')`)).toBe(
      'index.js shared-core.js',
    );
  });

  test('to fail: the report, but neither the HTML parser nor a selector engine', () => {
    const files = loadedBy(`compareXml('<r><a>x y</a></r>', '<r><a>xy</a></r>').report()`);
    expect(files).toContain('reporter.js');
    expect(files).not.toMatch(/\b(?:parse-html|select-css|select-xpath)\.js/);
  });
});

test('the assert functions fail a test of node:test with the report', () => {
  project.write(
    'a.test.js',
    `require('node:test')('order', () => require('markup-matchers').assertXmlEquivalent('<a/>', '<b/>'));`,
  );
  const { status, stdout } = project.run(process.execPath, ['--test', 'a.test.js']);
  expect([status, stdout]).toEqual([1, expect.stringContaining('1) Different element name: /a')]);
});

describe('under a small heap', () => {
  const laughs = (leaf: string) =>
    `'<!DOCTYPE r [<!ENTITY e0 "${leaf}">' + Array.from({ length: 30 }, (_, n) => '<!ENTITY e' + (n + 1) + ' "' + ('&e' + n + ';').repeat(10) + '">').join('') + ']>'`;
  const flood = `'<p ' + Array.from({ length: 300000 }, (_, n) => 'a' + n + '="1"').join(' ') + '/>'`;

  test.each([
    ['Xml', `${laughs('ha')} + '<r>&e30;</r>'`, 'maxEntityExpansion'],
    ['Xml', `${laughs('')} + '<r k="&e30;"/>'`, 'maxEntityExpansion'],
    [
      'Xml',
      `'<!DOCTYPE r [<!ENTITY e "' + 'x'.repeat(1e5) + '">]><r>' + '&e;'.repeat(1e5) + '</r>'`,
      'maxEntityExpansion',
    ],
    ['Xml', `'<a>'.repeat(3e6)`, 'maxDepth'],
    ['Html', `'<div>'.repeat(3e6)`, 'maxDepth'],
    ['Html', `'<b><table><tr><td>'.repeat(1e6)`, 'maxDepth'],
    ['Xml', `'<r>' + '<a/>'.repeat(5e6) + '</r>'`, 'maxElements'],
    ['Html', `'<p>a'.repeat(5e6 + 1)`, 'maxElements'],
    ['Xml', flood, 'maxAttributes'],
    ['Html', flood, 'maxAttributes'],
  ])('a flood is refused (%#)', (format, markup, limit) => {
    const script = `try { require('markup-matchers').compare${format}(${markup}, '<r/>'); } catch (error) { console.log(error.code, error.message); }`;
    expect(node(script, '--max-old-space-size=96')).toMatch(
      new RegExp(`^limit .*limits\\.${limit} `),
    );
  });
});

test('at the deepest nesting allowed, nothing overflows the stack of a Jest test', () => {
  const deep = new Project({
    'a.test.js': `
      const api = require('markup-matchers');
      const nest = (open, close, core) => open.repeat(999) + core + close.repeat(999);
      const OPTIONS = [{}, { profile: 'strict' }, { allowExtra: true, generatedIds: /r\\d/, isEquivalent: () => undefined },
        { ignoreNodes: ['//q', 'q'], unwrapElements: 'u', numericTolerance: 1, placeholders: true, unorderedIn: '*' }];
      const SHAPES = [['Xml', '<a i="r1"><c/>', '</a>'], ['Xml', '<a>', '<c/></a>', '<a><c/>', '</a>'], ['Xml', '<a>x', '</a>'], ['Xml', '<u>', '</u>'],
        ['Html', '<div>', '</div>'], ['Html', '<span>', '</span>'], ['Html', '<i>x ', '</i>']];
      for (const [format, open, close, otherOpen = open, otherClose = close] of SHAPES) test(format + open, () => {
        for (const options of OPTIONS) {
          const received = nest(open, close, '<b>x</b>');
          const expected = nest(otherOpen, otherClose, '<b>y</b>');
          const result = api['compare' + format](received, expected, options);
          expect(result.report({ maxLines: 5000, show: 'all' })).toContain(' difference');
          expect(received)['toBe' + format + 'EquivalentTo'](api['format' + format](received, options), options);
          expect(() => expect(received)['toContain' + format]('<b>y</b>', options)).toThrow('The closest');
          expect(api['compare' + format](received, '<z></z>', options).report()).toContain('Missing element');
        }
      }, 100000);`,
  }).withPackage();
  // This run is long, and the optimizer changes the size of stack frames.
  deep.nodeFlags = [];
  const results = Object.values(deep.jest({}).tests);
  expect(results.map(({ message }) => message.slice(0, 300))).toEqual(Array(7).fill(''));
});

describe('the command', () => {
  const run = (args: string[], options = {}) => project.run(BIN, args, options);

  test('exits with 0, 1 or 2', () => {
    expect(run(['diff', 'a.xml', '-'], { input: '<r> <a/> </r>' })).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
    expect(run(['diff', 'a.xml', 'b.xml']).status).toBe(1);
    expect(run(['diff', 'a.xml', 'c.xml'])).toEqual({
      status: 2,
      stdout: '',
      stderr: 'markup-matchers: Cannot read c.xml: no such file or directory.\n',
    });
    expect(run(['--version']).stdout).toBe(`${version}\n`);
  });

  test('NO_COLOR has the last word', () => {
    const isColored = (env: object) =>
      run(['diff', 'a.xml', 'b.xml'], { env }).stdout.includes('\u001B[');
    expect([
      isColored({ FORCE_COLOR: '1' }),
      isColored({ FORCE_COLOR: '1', NO_COLOR: '1' }),
    ]).toEqual([true, false]);
  });

  test('stops reading at --max-bytes', () => {
    project.succeed('truncate', ['--size=3G', 'huge.xml']);
    const script = `yes | "${BIN}" diff a.xml - --max-bytes 99; "${BIN}" format /dev/zero huge.xml --max-bytes 99`;
    const refusal = 'is past a limit: it has more than 99 bytes. Raise limits.maxBytes to read it.';
    expect(project.run('bash', ['-c', script], { timeout: 60_000 })).toEqual({
      status: 2,
      stdout: '',
      stderr: ['standard input: Received', '/dev/zero: The file', 'huge.xml: The file']
        .map((subject) => `markup-matchers: ${subject} ${refusal}\n`)
        .join(''),
    });
  });

  test('is quiet on a closed pipe', () => {
    project.write('big.xml', `<r>${'<a/>'.repeat(100_000)}</r>`);
    expect(
      project.run('bash', ['-o', 'pipefail', '-c', `"${BIN}" format big.xml | head -1`]),
    ).toEqual({ status: 0, stdout: '<r>\n', stderr: '' });
  });

  test('exits with 2 on an error, though nobody hears of it', () => {
    const script = `"${BIN}" diff a.xml c.xml 2>&-; echo $?; "${BIN}" diff a.xml c.xml 2>/dev/full; echo $?
      (sleep 0.2; "${BIN}" diff a.xml c.xml 2>&1; echo $? >code) | true; cat code`;
    expect(project.run('bash', ['-c', script]).stdout).toBe('2\n2\n2\n');
  });

  // Only root can give a file away, or act as somebody else.
  (process.getuid?.() === 0 ? test : test.skip)(
    'a file keeps its owner, and its locks hold',
    () => {
      const NOBODY = 65534;
      const files = {
        'open/theirs.xml': [NOBODY, 0o640],
        'open/shared.xml': [0, 0o666],
        'open/barred.xml': [0, 0o644],
        'shut/mine.xml': [NOBODY, 0o644],
      };
      for (const [name, [owner, mode]] of Object.entries(files)) {
        project.write(name, '<r></r>');
        chownSync(project.path(name), owner, owner);
        chmodSync(project.path(name), mode);
      }
      chmodSync(project.folder, 0o755);
      chmodSync(project.path('open'), 0o777);
      run(['format', '--write', 'open/theirs.xml']);
      // The checkout may lie where that user cannot read, so the command starts as root.
      project.write(
        'drop.js',
        `require('markup-matchers').formatXml('<r/>'); process.setgid(${NOBODY}); process.setuid(${NOBODY});`,
      );
      const others = Object.keys(files).slice(1);
      const { stderr } = project.run(process.execPath, [
        '-r',
        './drop.js',
        BIN,
        'format',
        '--write',
        ...others,
      ]);
      expect(stderr).toBe(
        'markup-matchers: open/barred.xml: Cannot write it: permission denied.\n',
      );
      for (const [name, [owner, mode]] of Object.entries(files)) {
        const { uid, gid, mode: kept } = statSync(project.path(name));
        expect([name, uid, gid, kept & 0o777, project.read(name)]).toEqual([
          name,
          owner,
          owner,
          mode,
          name.includes('barred') ? '<r></r>' : '<r/>\n',
        ]);
      }
    },
  );

  test('format --write rewrites a file, after which --check passes', () => {
    project.write('w.xml', '<r><!--c--><a/></r>');
    expect(
      ['--check', '--write', '--check'].map((flag) => run(['format', flag, 'w.xml']).status),
    ).toEqual([1, 0, 0]);
    expect(project.read('w.xml')).toBe('<r>\n  <!--c-->\n  <a/>\n</r>\n');
  });
});
