import { beforeAll, describe, expect, test } from '@jest/globals';
import { expectTheLineToChangeNothingElse } from '../support/by-meaning';
import { CHAIN_SUITE, expectChainSuiteToHold } from '../support/chain-suite';
import { expectInlineFixturesToHold } from '../support/inline';
import { expectMisplacedModifiersExplained } from '../support/misplaced-modifiers';
import { type Project, surprises } from '../support/project';
import { expectSituationsToHold, situations } from '../support/situations';
import {
  expectOtherFormsToHold,
  expectTheRenameToLoseNothing,
  vitestIn,
} from '../support/snapshots';
import {
  expectFilesWritten,
  expectTypesToHold,
  FILE_SUITE,
  installVitest,
  versionsOf,
  INSTALL_TIME,
  resetFiles,
} from './consumer';

const IMPORTS = "import { describe, expect, test } from 'vitest';";

describe.each(versionsOf('3.0.0', '3', '4', '5'))('Vitest %s', (version) => {
  let project: Project;
  beforeAll(() => {
    project = installVitest(
      version,
      /^[34]/.test(version)
        ? ['vite@6', 'jsdom@26', 'typescript@5', '@types/node@20']
        : ['vite', 'jsdom@26', 'typescript@5', '@types/node@22'],
    );
    project.write(
      'vitest.config.mjs',
      "export default { test: { setupFiles: ['markup-matchers/vitest'] } };",
    );
  }, INSTALL_TIME);

  function run(name: string, suite: string, ...flags: string[]) {
    project.write(name, `${IMPORTS}\n${suite}`);
    return project.runVitest([name, '--reporter=default', ...flags]);
  }

  test.each(['js', 'ts'])('the chain, and files under -u, in a .%s file', (extension) => {
    resetFiles(project);
    const { tests, snapshot } = run(`chain.test.${extension}`, CHAIN_SUITE + FILE_SUITE, '-u');
    expectChainSuiteToHold(tests, 1);
    expectFilesWritten(project, snapshot);
  });

  test('fixture files in the situations that tests create', () => {
    const suite = `import { vi } from 'vitest'; const { waitFor } = vi;
      ${situations((title, body) => `test('${title}', { retry: 2 }, ${body});`)}
      let polls = 0;
      test('passes by polling', () => expect.poll(() => (polls++ ? '<r>old</r>' : NEW)).toMatchXmlFile('old-polled.xml'));
      test.fails('passes by failing', () => expect(NEW).toMatchXmlFile('old-failing.xml'));`;
    expectSituationsToHold(project, suite, () => run('situations.test.js', suite, '-u'));
  });

  test('a modifier where none can follow', () => {
    expectMisplacedModifiersExplained(project, (suite) => run('misplaced.test.js', suite, '-u'));
  });

  test.each([
    ['listed in setupFiles', 'markup-matchers/vitest'],
    ['imported by a set-up file', './set-up.mjs'],
  ])('without isolation every file has our hooks, %s', (_, setUp) => {
    project.write('set-up.mjs', "import 'markup-matchers/vitest';");
    const config = { setupFiles: [setUp], isolate: false, fileParallelism: false };
    project.write('shared.config.mjs', `export default { test: ${JSON.stringify(config)} };`);
    const abandon =
      "try { expect('<a/>').toBeXmlEquivalentTo('<b/>').ignoringText(missing); } catch {}";
    for (const n of [1, 2, 3]) {
      project.write(
        `shared/${n}.test.js`,
        `import { beforeAll, expect, test } from 'vitest';
        const pause = () => new Promise((resolve) => setTimeout(resolve, 5));
        beforeAll(() => { ${abandon} });
        test.concurrent('abandons ${n}', async () => { await pause(); ${abandon} });
        test.concurrent('passes ${n}', async () => { await pause(); await pause(); });`,
      );
    }
    const { tests, stderr } = project.runVitest(
      ['shared/', '--config=shared.config.mjs', '--reporter=default'],
      { NO_COLOR: '1' },
    );
    expect(surprises(tests)).toEqual([]);
    expect(stderr).toContain('Failed Suites 3');
    expect(stderr).not.toContain('Unhandled');
  });

  test("the note in expect(value, 'note') starts the one report, at any step", () => {
    const { tests, stderr } = run(
      'note.test.js',
      `test('first', () => expect('<a>1</a>', 'my note').toBeXmlEquivalentTo('<a>2</a>'));
      test('later', () => expect('<a>1</a>', 'my note').toBeXmlEquivalentTo('<a>3</a>').ignoringComments());`,
      '--reporter=verbose',
    );
    for (const { message } of Object.values(tests)) {
      expect(message).toMatch(/^Error: my note: expect\(received\)/);
    }
    // Once for each of the two reporters.
    expect(stderr.match(/1\) Different text/g)).toHaveLength(4);
  });

  test('inline fixtures in a .js and a .ts file', () => {
    expectInlineFixturesToHold(
      project,
      ['inline.test.js', 'inline.test.ts'],
      "import { beforeAll, expect, test } from 'vitest';",
      (flags, env) => project.runVitest(['inline.test', ...flags], env),
    );
  });

  test('snapshots after the rename', () =>
    expectTheRenameToLoseNothing(project, vitestIn(project)));

  test('snapshots in other forms and places', () =>
    expectOtherFormsToHold(project, vitestIn(project)));

  test('the line for toMatchSnapshot changes nothing else', () =>
    expectTheLineToChangeNothingElse(project, vitestIn(project)));

  test.each(['forks', 'vmThreads'])(
    'the line as an import beside the matchers, in the pool %s',
    (pool) => {
      const suite = `import 'markup-matchers/vitest/snapshots'; import { configure } from 'markup-matchers';
      configure({ snapshots: { ignoreAttributes: 'id' } });
      test('passes', () => {
        expect('<p id="a"></p>').toMatchInlineSnapshot('"<p></p>"');
        expect('<a></a>').toMatchXmlInlineSnapshot('"<a/>"');
      });`;
      expect(surprises(run('import.test.js', suite, `--pool=${pool}`).tests)).toEqual([]);
    },
  );

  test('retries, a hint, soft errors, a URL under jsdom, and the fields of an error', () => {
    project.write('old.xml', '<a>old</a>');
    project.write(
      'reporter.mjs',
      `export default class { onTestRunEnd(modules) { this.onFinished(modules.map(({ task }) => task)); }
        onFinished([{ tasks }]) { console.log('FIELDS' + JSON.stringify(tasks.at(-1).result.errors[0], ['actual', 'expected', 'diff'])); } }`,
    );
    const suite = `// @vitest-environment jsdom
      let tries = 0;
      test('passes at once', { retry: 2 }, () => {
        expect('<a>' + ++tries + '</a>').toMatchXmlSnapshot();
        expect('<a>new</a>').toMatchXmlInlineSnapshot('"<a>old</a>"', 'a hint');
      });
      test('passes under a condition', { retry: { count: 2, condition: /timeout/ } }, () => {
        expect('<a>new</a>').toMatchXmlFile(new URL('./old.xml', import.meta.url));
      });
      test('throws softly', () => {
        for (const markup of ['<a>1', '<b/>']) expect.soft(markup).toMatchXmlSnapshot();
      });
      test('fails', () => expect('<a>1</a>').toBeXmlEquivalentTo('<a>2</a>').ignoringComments());`;
    // Before 4.1, a retry has no condition.
    const supported = version.startsWith('3') ? suite.replace(/\{ count.*?\}/, '0') : suite;
    const { tests, stdout } = run('various.test.js', supported, '-u', '--reporter=./reporter.mjs');
    expect(surprises(tests)).toEqual([]);
    expect(project.read('__snapshots__/various.test.js.snap')).toMatch(/<a>1<\/a>[^]*softly 2/);
    expect(project.read('various.test.js')).toContain(`('"<a>new</a>"', 'a hint')`);
    expect(project.read('old.xml')).toBe('<a>new</a>');
    expect(JSON.parse(/FIELDS(.*)/.exec(stdout)![1].replace(/\\u001b\[\d+m/g, ''))).toEqual({
      actual: '<a>1</a>',
      expected: '<a>2</a>',
      diff: '- Expected\n+ Received\n\n- <a>2</a>\n+ <a>1</a>',
    });
  });

  test('the serializer', () => {
    project.write(
      'serializer.config.mjs',
      "export default { test: { snapshotSerializers: ['markup-matchers/serializer'] } };",
    );
    const suite = `test('passes', () => expect('<br id="a" class="c b">').toMatchInlineSnapshot('<br class="b c" id="a">'));`;
    expect(
      surprises(run('serializer.test.js', suite, '--config=serializer.config.mjs').tests),
    ).toEqual([]);
  });

  test('expect.soft goes on after a failure at any step, and each has one diff', () => {
    const { tests, stderr } = run(
      'soft.test.js',
      `test('fails softly', () => {
        expect.soft('<a>1</a>').toBeXmlEquivalentTo('<a>first</a>');
        expect.soft('<a>1</a>').toBeXmlEquivalentTo('<a>second</a>').ignoringComments();
        expect.soft('<a> 1</a>').toBeXmlEquivalentTo('<a>1</a>').withWhitespaceIntact();
      });
      test('passes softly', () => {
        expect.soft('<a>1</a>').toBeXmlEquivalentTo('<a>2</a>').ignoringText();
      });
      test('passes by polling', async () => {
        let n = 0;
        await expect.poll(() => '<a>' + n++ + '</a>').toBeXmlEquivalentTo('<a>2</a>');
      });`,
    );
    expect(surprises(tests)).toEqual([]);
    expect(tests['fails softly'].message.match(/^1\) Different \w+/gm)!.sort()).toEqual([
      '1) Different text',
      '1) Different text',
      '1) Different whitespace',
    ]);
    expect(stderr.match(/- Expected/g)).toHaveLength(3);
  });

  test('the types', () => {
    expectTypesToHold(
      project,
      `${IMPORTS} import 'markup-matchers/vitest'; export { describe };`,
      ['node'],
      ['mts'],
    );
  });
});
