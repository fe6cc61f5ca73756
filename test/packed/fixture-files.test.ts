import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { Project, surprises } from '../support/project';
import { zip } from '../support/zips';

const suite = (tests: Record<string, string>) =>
  Object.entries(tests)
    .map(([title, body]) => `test(${JSON.stringify(title)}, () => { ${body}; });`)
    .join('\n');

function run(project: Project, ...args: string[]) {
  const { tests, snapshot } = project.jest({}, ...args);
  expect(surprises(tests)).toEqual([]);
  const { added, updated, matched, unmatched } = snapshot;
  return { tests, counts: { added, updated, matched, unmatched } };
}
/** Each worker would load it. */
const NO_BABEL = '--transform={}';
const NONE = { added: 0, updated: 0, matched: 0, unmatched: 0 };

test('a missing file is written beside the test, in a new folder, and matches from then on', () => {
  const project = new Project({
    'sub/a.test.js': suite({
      xml: `expect('<r><a/></r>').toMatchXmlFile('new/deep/a.xml').respectingElementOrder().respectingComments()`,
      html: `expect('<ul><li>a</ul>').toMatchHtmlFile('a.html')`,
    }),
  }).withPackage();
  expect(run(project).counts).toEqual({ ...NONE, added: 2 });
  expect(project.read('sub/new/deep/a.xml')).toBe('<r>\n  <a/>\n</r>\n');
  expect(project.read('sub/a.html')).toBe('<ul>\n  <li>a</li>\n</ul>\n');
  expect(run(project, '--ci').counts).toEqual({ ...NONE, matched: 2 });
});

test('nothing is written under --ci, and a mismatch is not written without -u', () => {
  const project = new Project({
    'old.xml': '<old/>',
    'a.test.js': suite({
      'fails when missing': `expect('<r/>').toMatchXmlFile('a.xml')`,
      'fails when different': `expect('<r/>').toMatchXmlFile('old.xml').ignoringText()`,
    }),
  }).withPackage();
  const { tests, counts } = run(project, '--ci');
  expect(tests['fails when missing'].message).toContain(
    'The fixture file a.xml does not exist. A run in CI writes none. Run without --ci, or with -u.',
  );
  expect([counts, existsSync(project.path('a.xml')), project.read('old.xml')]).toEqual([
    { ...NONE, unmatched: 2 },
    false,
    '<old/>',
  ]);
});

test('-u rewrites only what does not match at the end of its chain, and keeps its form', () => {
  const untouched = {
    'same.xml': "<r  k='1'></r>",
    'loosened.xml': '<r>old</r>',
    'not.xml': '<r/>',
    'broken.xml': '<r/>',
    'locked.xml': '<old/>',
    'unseen.xml': '<r>old</r>',
  };
  const project = new Project({
    ...untouched,
    'tightened.xml': '<r><a/><b/></r>',
    'kept.xml': '<r id="{{number}}"><at>{{datetime}}</at><n>1</n></r>',
    'wide.xml': Buffer.from('\uFEFF<old/>', 'utf16le'),
    'crlf.html': '<!-- c -->\r\n<p>old</p>\r\n',
    'a.test.js': suite({
      same: `expect('<r k="1"/>').toMatchXmlFile('same.xml')`,
      loosened: `expect('<r>new</r>').toMatchXmlFile('loosened.xml').ignoringText()`,
      tightened: `expect('<r><b/><a/></r>').toMatchXmlFile('tightened.xml').respectingElementOrder()`,
      kept: `expect('<r id="7"><at>2026-01-01T00:00Z</at><n>2</n></r>').toMatchXmlFile('kept.xml').withPlaceholders()`,
      wide: `expect('<é/>').toMatchXmlFile('wide.xml')`,
      crlf: `expect('<p>a</p><p>b</p>').toMatchHtmlFile('crlf.html')`,
      not: `expect('<new/>').not.toMatchXmlFile('not.xml')`,
      'throws when malformed': `expect('<new>').toMatchXmlFile('broken.xml')`,
      'throws when read-only': `expect('<new/>').toMatchXmlFile('locked.xml')`,
      'fails when a modifier may be unseen': `expect('<r>new</r>')['toMatch' + 'XmlFile']('unseen.xml').ignoringText()`,
    }),
  }).withPackage();
  chmodSync(project.path('locked.xml'), 0o444);

  const { tests, counts } = run(project, '-u');
  expect(counts).toEqual({ added: 0, updated: 4, matched: 2, unmatched: 1 });
  for (const [name, content] of Object.entries(untouched)) expect(project.read(name)).toBe(content);
  expect(project.read('tightened.xml')).toBe('<r><b/><a/></r>');
  expect(project.read('kept.xml')).toBe('<r id="{{number}}"><at>{{datetime}}</at><n>2</n></r>');
  expect(project.read('wide.xml', 'utf16le')).toBe('\uFEFF<é/>');
  expect(project.read('crlf.html')).toBe('<!-- c -->\r\n<p>a</p>\r\n<p>b</p>\r\n');
  expect(tests['throws when read-only'].message).toContain(
    'Cannot write the fixture file locked.xml: the file is read-only.',
  );
});

test('a test that is meant to fail writes nothing', () => {
  const project = new Project({
    'a.test.js': `test.failing('a', () => expect('<r/>').toMatchXmlFile('a.xml'));`,
  }).withPackage();
  expect([run(project, '-u').counts, existsSync(project.path('a.xml'))]).toEqual([NONE, false]);
});

test('two workers can write the same files', () => {
  const body = `for (let n = 0; n < 40; n++) expect('<r>' + '<a/>'.repeat(300) + '</r>').toMatchXmlFile('out/' + n + '.xml')`;
  const project = new Project({
    'a.test.js': suite({ a: body }),
    'b.test.js': suite({ b: body }),
  }).withPackage();
  const { counts } = run(project, '--maxWorkers=2', '--no-cache', NO_BABEL);
  expect([counts.added + counts.matched, readdirSync(project.path('out')).length]).toEqual([
    80, 40,
  ]);
});

test.each([false, true])(
  'the second test file to want other content fails (in band: %s)',
  (inBand) => {
    const project = new Project({
      'a.test.js': suite({ a: `expect('<a/>').toMatchXmlFile('shared.xml')` }),
      'b.test.js': suite({ b: `expect('<b/>').toMatchXmlFile('shared.xml')` }),
    }).withPackage();
    const { tests } = project.jest({}, '-u', '--no-cache', inBand ? '-i' : '--maxWorkers=2');
    const [first, second] = tests.a.status === 'passed' ? 'ab' : 'ba';
    expect(tests[second].message).toContain(
      `the test "${first}" in ${first}.test.js wants other content`,
    );
    expect(project.read('shared.xml')).toBe(`<${first}/>\n`);
  },
);

test('each run of one process, as in watch mode, starts afresh', () => {
  const body = `expect('<r>' + process.env.VALUE + '</r>').toMatchXmlFile('shared.xml')`;
  const project = new Project({
    'a.test.js': suite({ a: body }),
    'b.test.js': suite({ b: body }),
  }).withPackage();
  project.jest({});
  const script = `(async () => { for (process.env.VALUE of [1, 2, 3]) {
    const { results } = await require(${JSON.stringify(require.resolve('jest'))}).runCLI({ updateSnapshot: true, runInBand: true }, ['.']);
    console.log(results.success);
  } })()`;
  expect(project.succeed(process.execPath, ['-e', script])).toBe('true\ntrue\ntrue\n');
  expect(project.read('shared.xml')).toBe('<r>3</r>\n');
});

test('a mismatch that is caught or retried to success does not fail the run', () => {
  const project = new Project({
    'a.xml': '<a/>',
    'a.test.js': `jest.retryTimes(1); let n = 0;\n${suite({
      caught: `expect(() => expect('<b/>').toMatchXmlFile('a.xml')).toThrow('Different')`,
      looped: `for (const value of ['<b/>', '<a/>']) try { expect(value).toMatchXmlFile('a.xml') } catch {}`,
      retried: `expect(n++ ? '<a/>' : '<b/>').toMatchXmlFile('a.xml')`,
    })}`,
  }).withPackage();
  const { status, snapshot } = project.jest({});
  expect([status, snapshot.unmatched]).toEqual([0, 0]);
});

test.each<[string, string, object?]>([
  [
    'a spy on fs',
    `const fs = require('fs'), { readFileSync } = fs;
    jest.spyOn(fs, 'readFileSync').mockImplementation((path, ...rest) => /html$/.test(path) ? '<p>new</p>' : readFileSync(path, ...rest));
    afterAll(() => jest.restoreAllMocks());`,
  ],
  [
    'mocks of Node',
    ['fs', 'path', 'util', 'url', 'os']
      .map((name) => `jest.mock('${name}'); jest.mock('node:${name}');`)
      .join(''),
  ],
  ['injected globals', '', { sandboxInjectedGlobals: ['Math'] }],
  ['automock', '', { automock: true }],
  ['automock, with modules reset', '', { automock: true, resetModules: true }],
  ['jsdom', '', { testEnvironment: require.resolve('jest-environment-jsdom') }],
])('files are read and written under %s', (_, top, config = {}) => {
  const project = new Project({
    'old.html': Buffer.from('<meta charset=latin1><p>\xE9</p>', 'latin1'),
    'a.test.js': `${top}\n${suite({
      'fails on what the file holds': `expect('<p>new</p>').toMatchHtmlFile('old.html').ignoringNodes('meta')`,
      matches: `expect('<p style="top: 0">é</p>').toMatchHtmlFile('old.html').ignoringNodes('meta', '//@style')`,
      writes: `expect('<é/>').toMatchXmlFile('new/a.xml')`,
    })}`,
  }).withPackage();
  const { tests } = project.jest(config);
  expect(surprises(tests)).toEqual([]);
  expect(tests['fails on what the file holds'].message).toContain('Expected: "é"');
  expect(project.read('new/a.xml')).toBe('<é/>\n');
});

test.each([[[]], [['-u']]])(
  'workers that write the same zip folders all pass, with the flags %j',
  (flags) => {
    const names = Array.from({ length: 40 }, (_, n) => `d${n % 4}/${n}.xml`);
    const body = `test.each([1, 2, 3, 4, 5, 6])('passes %i', (n) =>
    expect(require('fs').readFileSync('a.zip')).toMatchZipFolder('f' + n));`;
    const project = new Project({
      'a.zip': zip(Object.fromEntries(names.map((name) => [name, '<r/>']))),
      ...Object.fromEntries(
        [1, 2, 3, 4].map((n) => [`${n}.test.js`, body.replace('%i', `%i in ${n}`)]),
      ),
    }).withPackage();
    run(project, '--maxWorkers=4', '--no-cache', NO_BABEL, ...flags);
    expect(project.read('f6/zip-entries.txt')).toBe(
      `markup-matchers: format 4\n${names.toSorted().join('\n')}\n`,
    );
    run(project, '--ci', NO_BABEL);
  },
);
