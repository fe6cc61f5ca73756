import { beforeAll, describe, expect, test } from '@jest/globals';
import { CHAIN_SUITE, expectChainSuiteToHold } from '../support/chain-suite';
import { expectInlineFixturesToHold } from '../support/inline';
import { type Project, surprises } from '../support/project';
import { expectSituationsToHold, situations } from '../support/situations';
import {
  expectFilesWritten,
  expectTypesToHold,
  FILE_SUITE,
  install,
  INSTALL_TIME,
  resetFiles,
} from './consumer';

const IMPORTS = "import { describe, expect, test } from 'vitest';";

describe.each([3, 4])('Vitest %i', (major) => {
  let project: Project;
  beforeAll(() => {
    project = install([`vitest@${major}`, 'vite@7', 'typescript@5', '@types/node@20']);
    project.write(
      'vitest.config.mjs',
      "export default { test: { setupFiles: ['markup-matchers/vitest'] } };",
    );
  }, INSTALL_TIME);

  function run(name: string, suite: string, ...flags: string[]) {
    project.write(name, `${IMPORTS}\n${suite}`);
    return project.results([
      'node_modules/vitest/vitest.mjs',
      'run',
      name,
      '--reporter=json',
      '--reporter=default',
      ...flags,
    ]);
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

  test('inline fixtures', () => {
    const vitest = ['node_modules/vitest/vitest.mjs', 'run', 'inline.test.js', '--reporter=json'];
    expectInlineFixturesToHold(
      project,
      'inline.test.js',
      "import { beforeAll, expect, test } from 'vitest';",
      (env) =>
        (...flags) =>
          project.results([...vitest, ...flags.filter((flag) => flag !== '--ci')], {
            env: { ...env, ...(flags.includes('--ci') && { CI: '1' }) } as any,
          }),
      { findsCallAfterResolves: major > 3 },
    );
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
    expect(tests['fails softly'].message.match(/^1\) Different \w+/gm)).toEqual([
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
      'mts',
    );
  });
});
