// The life of a `.snap` file under a real runner. `toMatchSnapshot` is the judge: the same suite runs
// with it and with our matchers, and the keys and the summary's counts must be the same.
import { expect } from '@jest/globals';
import { runTogether } from './batch';
import { type Project, surprises } from './project';

export interface SnapshotRunner {
  readonly name: 'Jest' | 'Vitest';
  /** Runs the test files whose names end in `file`. `--ci` and `-u` are as in Jest, and `config` is added to the configuration. */
  run(file: string, flags: string[], config?: object): ReturnType<Project['runJest']>;
  /** Jest 29.0 gives concurrent tests no keys of their own. */
  readonly hasConcurrentKeys?: boolean;
}

const SUITE = `
const item = (n) => spelt('<r a="1" b="2"><n>' + n + '</n><w>' + word + '</w></r>');
const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));

test('one call', () => void expect(item(1)).XML());
describe('a group', () => {
  test('hints', () => {
    expect(item(2)).XML('first');
    expect(item(3)).XML('first');
    expect(item(4)).XML();
  });
});
test('a mix with the runner’s own matchers', () => {
  expect({ a: 1 }).toMatchSnapshot();
  expect(item(5)).XML();
  expect(1).toMatchInlineSnapshot(\`1\`);
  expect('<i/>').INLINE(\`"<i/>"\`);
  expect(item(6)).XML();
  expect('last').toMatchSnapshot();
});
test('a chain takes one key', () => {
  expect(item(7)).XML()CHAIN;
  expect(item(8)).XML();
});
test.each([9, 10])('case %d', (n) => void expect(item(n)).XML());
test('a promise', async () => {
  await expect(Promise.resolve(item(11))).resolves.XML();
});
test('text that looks like code', () => {
  expect(spelt(' \\n<pre a="1" b="2">\\n\\n\`$' + '{x}\\\\n \\\\\\\\ "&#13;\\r\\n' + word + '</pre> \\n')).HTML();
});
(skips ? test.skip : test)('skipped at times', () => void expect(item(12)).XML());
`;

const CONCURRENT = `
for (const [n, time] of [[13, 20], [14, 1]]) {
  test.concurrent('concurrent ' + n, async (CONTEXT) => {
    await pause(time);
    expect(item(n)).XML();
    await pause(10);
    expect(item(n + 10)).XML();
  });
}`;

const NATIVE = {
  XML: 'toMatchSnapshot',
  HTML: 'toMatchSnapshot',
  INLINE: 'toMatchInlineSnapshot',
  CHAIN: '',
};
const OURS = {
  XML: 'toMatchXmlSnapshot',
  HTML: 'toMatchHtmlSnapshot',
  INLINE: 'toMatchXmlInlineSnapshot',
  CHAIN: ".ignoringAttributes('x').ignoringContentOf('y')",
};

export const VITEST_IMPORTS = "import { describe, expect, test } from 'vitest';\n";

export const importsFor = ({ name }: SnapshotRunner) => (name === 'Vitest' ? VITEST_IMPORTS : '');

/** The entries of a `.snap` file by their keys. */
function entriesOf(text: string): Record<string, string> {
  const entries = {};
  new Function('exports', text)(entries);
  return entries;
}

/** One copy of the suite: with which matchers, from which `.snap` file, and what has changed since. */
interface Variant {
  names: Record<string, string>;
  stored?: string;
  word?: string;
  respells?: boolean;
  skips?: boolean;
  removes?: boolean;
}

function sourceOf(runner: SnapshotRunner, variant: Variant): string {
  const { names, word = 'one', respells = false, skips = false, removes = false } = variant;
  const top = `const [word, skips] = ${JSON.stringify([word, skips])};
    const spelt = (markup) => ${respells} ? markup.replace('a="1" b="2"', "b='2'  a='1'") : markup;`;
  const body = [
    SUITE,
    runner.hasConcurrentKeys === false ? '' : CONCURRENT,
    removes ? '' : "test('removed', () => expect(0).toMatchSnapshot());",
  ]
    .join('')
    .replace(/XML|HTML|INLINE|CHAIN/g, (name) => names[name])
    .replace('CONTEXT', runner.name === 'Vitest' ? '{ expect }' : '');
  return importsFor(runner) + top + body;
}

export function expectTheRenameToLoseNothing(project: Project, runner: SnapshotRunner) {
  const suiteOf = (variant: Variant) => ({ ...variant, source: sourceOf(runner, variant) });
  const run = (flags: string[], ...variants: Variant[]) =>
    runTogether(project, runner, variants.map(suiteOf), flags);

  // New entries have the same keys.
  const [first, fresh] = run([], { names: NATIVE }, { names: OURS });
  const { stored } = first;
  expect([surprises(fresh.tests), fresh.counts]).toEqual([[], first.counts]);
  expect(Object.keys(entriesOf(fresh.stored))).toEqual(Object.keys(entriesOf(stored)));
  expect(entriesOf(fresh.stored)['one call 1']).toBe(
    '\nmarkup-matchers: XML\n<r a="1" b="2">\n  <n>1</n>\n  <w>one</w>\n</r>\n',
  );

  // The rename alone, with a test that is skipped and one that is removed. And nothing is written in CI.
  const change = { stored, word: 'two', skips: true, removes: true };
  const [changed, renamed, inCi] = run(
    ['--ci'],
    { names: NATIVE, ...change },
    { names: OURS, ...change },
    { names: OURS },
  );
  expect(changed.counts.unmatched).toBeGreaterThan(0);
  expect([renamed.counts, renamed.stored, changed.stored]).toEqual([
    changed.counts,
    stored,
    stored,
  ]);
  expect(renamed.tests['one call'].message).toMatch(
    /Different text[^]*"one call 1" is in the .snap/,
  );
  expect(inCi.tests['one call'].message).toContain('"one call 1" does not exist. A run in CI');

  // Under `-u`, entries that match by meaning stay byte for byte. An update changes the word alone, and removes the obsolete entry.
  const respell = { names: OURS, respells: true };
  const [respelt, again, updated] = run(
    ['-u'],
    { ...respell, stored },
    { ...respell, stored: fresh.stored },
    { ...respell, stored, word: 'two', removes: true },
  );
  expect([respelt, again, updated].flatMap(({ tests }) => surprises(tests))).toEqual([]);
  expect(respelt.counts).toEqual({
    ...first.counts,
    added: 0,
    matched: first.counts.added + first.counts.matched,
  });
  expect([respelt.stored, again.stored]).toEqual([stored, fresh.stored]);
  const { 'removed 1': removed, ...kept } = entriesOf(stored.replace(/(?<=>|\n)one</g, 'two<'));
  expect([removed, entriesOf(updated.stored)]).toEqual(['0', kept]);

  // The entries that `-t` leaves out stay too.
  const [byRunner, byUs] = run(
    ['-u', '-t', 'one call'],
    { names: NATIVE, stored, word: 'two' },
    { ...respell, stored, word: 'two' },
  );
  expect([byUs.stored, byUs.stored === stored]).toEqual([byRunner.stored, false]);
}

const OTHER_FORMS = `
expect.addSnapshotSerializer({ test: (value) => String(value).startsWith('<u'), serialize: (value) => '<i>' + value + '</i>' });
test('passes for the form of another serializer', () => void expect('<u>1</u>').toMatchHtmlSnapshot());
test('fails for the form of another serializer', () => void expect('<u>2</u>').toMatchHtmlSnapshot());
test('passes for ours beside another serializer', () => void expect('<u><b>3</b></u>').toMatchHtmlSnapshot());
test('passes for escaped quotes', () => void expect("<a b='\\\\'/>").toMatchXmlSnapshot());
test('passes for another form that is written differently', () => void expect('<u id=a>1</u>').toMatchHtmlSnapshot());
test('passes for null', () => void expect(null).toMatchHtmlSnapshot());
test('throws for broken markup', () => void expect('<a>').toMatchXmlSnapshot());
test('passes with a modifier that forgives', () => void expect('<a t="2"/>').toMatchXmlSnapshot().ignoringAttributes('t'));
let tries = 0;
RETRIED('passes on its second try', () => void expect('<a>' + ++tries + '</a>').toMatchXmlSnapshot());
`;

/** Entries of other serializers, `escapeString`, a snapshot resolver and retries. */
export function expectOtherFormsToHold(project: Project, runner: SnapshotRunner) {
  const isJest = runner.name === 'Jest';
  const retried = isJest
    ? 'jest.retryTimes(1); test'
    : '((name, body) => test(name, { retry: 1 }, body))';
  project.write('forms.test.js', importsFor(runner) + OTHER_FORMS.replace('RETRIED', retried));
  project.write(
    'resolver.cjs',
    `module.exports = { resolveSnapshotPath: (path, end) => path + end,
      resolveTestPath: (path, end) => path.slice(0, -end.length), testPathForConsistencyCheck: 'a.test.js' };`,
  );
  const config = {
    snapshotFormat: { escapeString: true },
    ...(isJest ? { snapshotResolver: './resolver.cjs' } : { resolvesBesideTheTest: true }),
  };
  const entries = {
    'passes for the form of another serializer 1': '<i><u>1</u></i>',
    'fails for the form of another serializer 1': '<i><u>1</u></i>',
    'passes for another form that is written differently 1': '<i><u id="a">1</u></i>',
    'passes for null 1': 'null',
    'passes for ours beside another serializer 1': '\nmarkup-matchers: HTML\n<u><b >3</b></u>\n',
    'passes for escaped quotes 1': '"<a b=\\"\\\\\\"/>"',
    'throws for broken markup 1': '"<a/>"',
    'passes with a modifier that forgives 1': '"<a t=\\"1\\"/>"',
    'passes on its second try 1': '"<a>2</a>"',
  };
  const lines = Object.entries(entries).map(
    (each) => `exports[${each.map((text) => JSON.stringify(text)).join('] = ')};`,
  );
  project.write('forms.test.js.snap', lines.join('\n'));
  runner.run('forms.test.js', ['-u'], config);
  const updated = project.read('forms.test.js.snap');
  expect(entriesOf(updated)).toEqual({
    ...entries,
    'fails for the form of another serializer 1': '<i><u>2</u></i>',
    'passes on its second try 1': '"<a>1</a>"',
  });

  // Without `-u`, Jest wants the first line that it writes, which differs between versions.
  project.write('forms.test.js.snap', [updated.split('\n')[0], ...lines].join('\n'));
  const { tests } = runner.run('forms.test.js', ['--ci'], config);
  expect(surprises(tests)).toEqual([]);
  expect(tests['fails for the form of another serializer'].message).toContain(
    'Different text: /i/u/text()',
  );
}

export function jestIn(project: Project): SnapshotRunner {
  return {
    name: 'Jest',
    run: (file, flags, more) => {
      const config = {
        setupFilesAfterEnv: ['markup-matchers/jest'],
        testMatch: [`**/*${file}`],
        maxWorkers: 1,
        ...more,
      };
      return project.runJest(['--config', JSON.stringify(config), ...flags]);
    },
  };
}

/** It adds to the project's `vitest.config.mjs`. Vite bundles nothing of ours, or a new import would reload a browser's page. */
export function vitestIn(project: Project): SnapshotRunner {
  return {
    name: 'Vitest',
    run: (file, flags, more) => {
      project.write(
        'snapshots.config.mjs',
        `import base from './vitest.config.mjs';
        const { resolvesBesideTheTest, ...more } = ${JSON.stringify(more ?? {})};
        if (resolvesBesideTheTest) more.resolveSnapshotPath = (path, end) => path + end;
        export default { optimizeDeps: { exclude: ['markup-matchers'] },
          test: { ...base.test, snapshotSerializers: [], fileParallelism: false, ...more } };`,
      );
      return project.runVitest([file, '--config=snapshots.config.mjs', ...flags]);
    },
  };
}
