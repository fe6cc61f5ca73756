// The same suite under a real runner, without and with the line that makes `toMatchSnapshot` compare by
// meaning. With it, the markup is written in another way. The results, files and summaries must be the same.
import { expect } from '@jest/globals';
import { runTogether, type Suite } from './batch';
import { type Project, surprises } from './project';
import { importsFor, type SnapshotRunner } from './snapshots';

const SUITE = `
const tree = (text, className) => ({ $$typeof: Symbol.for('react.test.json'), type: 'p', props: { className }, children: [text] });
const [same, changing] = [tree('same', RESPELLS ? 'b a' : 'a b'), tree(WORD, 'a b')];
const html = '<p class="' + (RESPELLS ? 'b a' : 'a b') + '">a b</p>';
const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));

// It comes first and alone is retried, since before a retry older versions of Jest forget the snapshots of all tests.
let tries = 0;
describe('retried', () => {
  RETRIED('stays on its second try', () => {
    expect(same).toMatchSnapshot();
    expect(++tries).toBe(2);
  });
});
test('stays', () => {
  expect(same).toMatchSnapshot();
  expect(html).toMatchSnapshot('a hint');
  expect({ id: Math.random(), same, html }).toMatchSnapshot({ id: expect.any(Number) });
  expect(7).toMatchSnapshot();
});
test('stays inline', () => {
  expect(same).toMatchInlineSnapshot(\`
    <p
      className="a b"
    >
      same
    </p>
  \`);
  expect(html).toMatchInlineSnapshot(\`"<p class="a b">a b</p>"\`);
});
test('stays after a promise', () => expect(Promise.resolve(same)).resolves.toMatchSnapshot());
test('changes', () => void expect(changing).toMatchSnapshot());
test('changes inline', () => {
  expect(changing).toMatchInlineSnapshot(\`
    <p
      className="a b"
    >
      one
    </p>
  \`);
});
test('changes outside markup', () => void expect({ word: WORD, html: '<p></p>' }).toMatchSnapshot());
test('breaks a property', () => void expect({ id: WORD === 'one' ? 1 : '', same }).toMatchSnapshot({ id: expect.any(Number) }));
test(WORD + ' is new or obsolete', () => void expect('<p></p>').toMatchSnapshot());
FAILING('is meant to fail', () => {
  expect(same).toMatchSnapshot();
  throw new Error('Meant.');
});
for (const [n, time] of [[1, 20], [2, 1]]) {
  CONCURRENT('concurrent ' + n, async (CONTEXT) => {
    await pause(time);
    expect([n, same]).toMatchSnapshot();
  });
}
`;

const CONFIGURED = `
test('passes', () => void expect('<p id="a"></p>').toMatchInlineSnapshot('"<p id=a></p>"'));`;

export function expectTheLineToChangeNothingElse(project: Project, runner: SnapshotRunner) {
  const isJest = runner.name === 'Jest';
  const line = `markup-matchers/${runner.name.toLowerCase()}/snapshots`;
  const words: Record<string, string> = {
    FAILING: isJest ? 'test.failing' : 'test.fails',
    CONCURRENT: runner.hasConcurrentKeys === false ? 'test' : 'test.concurrent',
    CONTEXT: isJest ? '' : '{ expect }',
    RETRIED: isJest
      ? 'beforeAll(() => void jest.retryTimes(1)); afterAll(() => void jest.retryTimes(0)); test'
      : '((name, body) => test(name, { retry: 1 }, body))',
  };
  const body = SUITE.replace(/FAILING|CONCURRENT|CONTEXT|RETRIED/g, (name) => words[name]);
  const imports = importsFor(runner).trim();
  const importOfLine = isJest ? `require('${line}');` : `import '${line}';`;
  const suiteWith = (word: string, hasLine: boolean) =>
    `${imports} ${hasLine ? importOfLine : ''} const [WORD, RESPELLS] = ['${word}', ${hasLine}];${body}`;
  const run = (suites: Suite[], flags: string[], setUp: string[] = []) => {
    const config = isJest
      ? { setupFilesAfterEnv: setUp, prettierPath: null }
      : { setupFiles: setUp };
    return runTogether(project, runner, suites, flags, config).map(({ tests, source, ...rest }) => {
      const statuses = Object.entries(tests).map(([title, { status }]) => `${title}: ${status}`);
      const afterFirstLine = source.slice(source.indexOf('\n'));
      return { tests, outcome: { ...rest, statuses: statuses.sort(), source: afterFirstLine } };
    });
  };

  // The first run has the line in the configuration. Later one file imports it, so that the other can do without.
  const [first, configured] = run(
    [{ source: suiteWith('one', false) }, { source: imports + CONFIGURED }],
    [],
    [line],
  );
  expect(surprises(configured.tests)).toEqual([]);
  const { stored } = first.outcome;
  const suites = [false, true].map((hasLine) => ({ source: suiteWith('two', hasLine), stored }));

  for (const flags of [['--ci'], ['-u'], ['-u', '-t', 'inline']]) {
    const [plain, byMeaning] = run(suites, flags);
    expect([flags, byMeaning.outcome]).toEqual([flags, plain.outcome]);
    expect(byMeaning.outcome.source).toMatch(flags[0] === '-u' ? /^ +two$/m : /^ +one$/m);
    if (flags[0] === '-u') continue;
    const { tests } = byMeaning;
    const staying = Object.entries(tests).filter(([title]) => title.startsWith('stays'));
    expect(staying.map(([, { status }]) => status)).toEqual(Array(4).fill('passed'));
    for (const title of ['changes', 'changes inline']) {
      expect(tests[title].message).toMatch(
        /changes(?: inline)? 1`[^]*1\) Different text: \/p\/text\(\)[^]*Run with -u/,
      );
      expect(plain.tests[title].message).not.toContain('Different');
    }
    expect(tests['changes outside markup'].message).not.toContain('Different');
  }
}
