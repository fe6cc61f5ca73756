// The same suite under a real runner, without and with the line that makes `toMatchSnapshot` compare by
// meaning. With it, the markup is written in another way. The results, files and summaries must be the same.
import { rmSync } from 'node:fs';
import { expect } from '@jest/globals';
import type { Project } from './project';
import { importsFor, type SnapshotRunner } from './snapshots';

const SUITE = `
const tree = (text, className) => ({ $$typeof: Symbol.for('react.test.json'), type: 'p', props: { className }, children: [text] });
const [same, changing] = [tree('same', RESPELLS ? 'b a' : 'a b'), tree(WORD, 'a b')];
const html = '<p class="' + (RESPELLS ? 'b a' : 'a b') + '">a b</p>';
const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));

// It comes first, since before a retry older versions of Jest forget the snapshots of all tests.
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

export function expectTheLineToChangeNothingElse(project: Project, runner: SnapshotRunner) {
  const isJest = runner.name === 'Jest';
  const [file, snap] = ['line.test.js', '__snapshots__/line.test.js.snap'];
  const words: Record<string, string> = {
    FAILING: isJest ? 'test.failing' : 'test.fails',
    CONCURRENT: runner.hasConcurrentKeys === false ? 'test' : 'test.concurrent',
    CONTEXT: isJest ? '' : '{ expect }',
    RETRIED: isJest
      ? 'jest.retryTimes(1); test'
      : '((name, body) => test(name, { retry: 1 }, body))',
  };
  const run = (
    source: string,
    stored: string | undefined,
    word: string,
    hasLine: boolean,
    ...flags: string[]
  ) => {
    const top = `${importsFor(runner)}const [WORD, RESPELLS] = ${JSON.stringify([word, hasLine])};\n`;
    project.write(file, top + source);
    if (stored === undefined) rmSync(project.path(snap), { force: true });
    else project.write(snap, stored);
    const setUp = hasLine ? [`markup-matchers/${runner.name.toLowerCase()}/snapshots`] : [];
    const config = isJest
      ? { setupFilesAfterEnv: setUp, prettierPath: null }
      : { setupFiles: setUp };
    const { tests, snapshot } = runner.run(file, flags, config);
    const { added, matched, unmatched, updated, unchecked } = snapshot;
    const outcome = {
      statuses: Object.entries(tests)
        .map(([title, { status }]) => `${title}: ${status}`)
        .sort(),
      summary: { added, matched, unmatched, updated, unchecked },
      source: project.read(file).slice(top.length),
      stored: project.read(snap),
    };
    return { tests, outcome };
  };

  const suite = SUITE.replace(/FAILING|CONCURRENT|CONTEXT|RETRIED/g, (name) => words[name]);
  const { source, stored } = run(suite, undefined, 'one', false).outcome;
  for (const flags of [['--ci'], ['-u'], ['-u', '-t', 'inline']]) {
    const [plain, byMeaning] = [false, true].map((hasLine) =>
      run(source, stored, 'two', hasLine, ...flags),
    );
    expect([flags, byMeaning.outcome]).toEqual([flags, plain.outcome]);
    if (flags[0] !== '--ci') continue;
    const { tests } = byMeaning;
    expect([tests.stays.message, tests['stays inline'].message]).toEqual(['', '']);
    for (const title of ['changes', 'changes inline']) {
      expect(tests[title].message).toMatch(
        /changes(?: inline)? 1`[^]*1\) Different text: \/p\/text\(\)[^]*Run with -u/,
      );
    }
    expect(tests['changes outside markup'].message).not.toContain('Different');
  }
}
