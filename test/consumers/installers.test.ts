import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { CHAIN_SUITE, expectChainSuiteToHold } from '../support/chain-suite';
import { Project } from '../support/project';
import { expectTypesToHold, install, INSTALL_TIME } from './consumer';

function expectJestToWork(project: Project) {
  project.write('jest.config.json', '{ "setupFilesAfterEnv": ["markup-matchers/jest"] }');
  project.write('chain.test.js', CHAIN_SUITE);
  expectChainSuiteToHold(project.runJest([]).tests);
}

test(
  'under pnpm, with types',
  () => {
    const project = new Project({ 'package.json': '{ "private": true }' });
    const packages = [
      process.env.TARBALL!,
      'jest@30',
      '@jest/globals@30',
      '@types/jest@30',
      '@types/node@20',
      'typescript@5',
    ];
    project.succeed('npx', ['--yes', 'pnpm@10', 'add', '--save-dev', ...packages]);
    expectJestToWork(project);
    expectTypesToHold(project, "import 'markup-matchers/jest';", ['jest']);
    expectTypesToHold(
      project,
      "import { expect, test } from '@jest/globals'; import 'markup-matchers/jest';",
      ['node'],
    );
  },
  INSTALL_TIME,
);

test(
  'from a git URL, which gives what is committed',
  () => {
    const project = install([], `git+${pathToFileURL(resolve('.')).href}`);
    project.write('chain.test.js', CHAIN_SUITE);
    expectChainSuiteToHold(project.withOurRunners().jest({}).tests);
    project.write('a.xml', '<a></a>');
    expect(project.succeed('npx', ['markup-matchers', 'format', 'a.xml'])).toBe('<a/>\n');
  },
  INSTALL_TIME,
);

const VALIDATE = `require('markup-matchers').validateXml('<a/>', '<element name="a" xmlns="http://relaxng.org/ns/structure/1.0"><empty/></element>').valid`;

test(
  "under Yarn's Plug'n'Play, where the worker can import no package and Vitest resolves as require does",
  () => {
    const project = new Project({ 'package.json': '{ "private": true }' });
    const env = {
      YARN_NPM_REGISTRY_SERVER: project.succeed('npm', ['config', 'get', 'registry']).trim(),
    };
    const yarn = (...args: string[]) =>
      project.succeed('npx', ['--yes', '--package=@yarnpkg/cli-dist@4', 'yarn', ...args], { env });
    yarn('add', '--dev', `markup-matchers@${process.env.TARBALL!}`, 'vitest@4', 'vite@6');
    expect(yarn('node', '-p', VALIDATE)).toBe('true\n');
    const setupFiles = ['markup-matchers/vitest', 'markup-matchers/vitest/snapshots'];
    project.write(
      'vitest.config.mjs',
      `export default ${JSON.stringify({ test: { setupFiles, globals: true } })};`,
    );
    project.write(
      'a.test.js',
      `test('a', () => {
        expect('<a></a>').toBeXmlEquivalentTo('<a/>');
        expect('<r></r>').toMatchInlineSnapshot('"<r/>"');
      });`,
    );
    expect(yarn('vitest', 'run')).toContain('1 passed');
  },
  INSTALL_TIME,
);

test(
  'the assert functions under Mocha, which adds no diff of its own',
  () => {
    const project = install(['mocha@11']);
    project.write(
      'test/a.js',
      "it('differs', () => require('markup-matchers').assertHtmlEquivalent('<b></b>', '<i></i>'));",
    );
    const { status, stdout } = project.run('npx', ['mocha']);
    const fields =
      "try { require('markup-matchers').assertXmlEquivalent('<a/>', '<b/>') } catch (e) { console.log(e.actual, e.expected) }";
    expect(project.succeed(process.execPath, ['-e', fields])).toBe('<a/> <b/>\n');
    expect([status, stdout.match(/[-+] expected/gi)]).toEqual([1, ['- Expected']]);
  },
  INSTALL_TIME,
);
