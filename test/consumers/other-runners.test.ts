import { stripVTControlCharacters } from 'node:util';
import { beforeAll, describe, expect, test } from '@jest/globals';
import type { Project } from '../support/project';
import { expectToCompile, install, INSTALL_TIME } from './consumer';

/** What holds under a runner that gives no chain. `expect` has been extended above it. */
const SUITE = `
const failure = (assert: () => void) => { try { assert(); } catch (error) { return String(error); } return 'passed'; };

test('verdicts', () => {
  expect('<r><b/><a/></r>').toBeXmlEquivalentTo('<r><a/><b/></r>');
  expect('<r><b/><a/></r>').not.toBeXmlEquivalentTo('<r><a/><b/></r>', { elementOrder: 'respect' });
  expect('<p>1</p>').toHaveHtmlNode('p', { value: 1 });
  expect('<p>1</p>').toMatchInlineHtml({ comments: 'respect' }, '<p>1</p>');
  expect(failure(() => expect('<a>1</a>').toBeXmlEquivalentTo('<a>2</a>'))).toContain('Different text');
  expect(failure(() => expect(7).not.toBeXmlEquivalentTo('<a/>'))).toContain('must be a string');
  expect(failure(() => expect('<a/>').toMatchInlineXml())).toMatch(/This runner cannot write one|It is not written: this runner/);
});

test('a file beside the test', () => {
  expect('<a></a>').toMatchXmlFile('a.xml');
});

test('a modifier', () => {
  expect(failure(() => {
    // @ts-expect-error There is no chain.
    expect('<a>1</a>').toMatchXmlFile('a.xml').ignoringText();
  })).toContain('Pass them as options');
});
`;

let project: Project;
beforeAll(() => {
  project = install(['@playwright/test', 'bun', 'typescript@5', '@types/node@20']);
}, INSTALL_TIME);

function run(...args: string[]) {
  // Or npm's warnings about the user's settings would be a part of the output.
  const { status, stdout, stderr } = project.run('npx', ['--loglevel=error', ...args]);
  return { status, output: stripVTControlCharacters(stdout + stderr) };
}

describe('Playwright Test', () => {
  const TOP = `import { expect as base, test } from '@playwright/test'; import { matchers } from 'markup-matchers';
    const expect = base.extend(matchers);`;
  const passed = { status: 0, output: expect.stringContaining('3 passed') };

  test('finds a file from the test file, and writes it only under -u', () => {
    project.write('e2e/a.spec.ts', TOP + SUITE);
    expect(run('playwright', 'test', 'e2e').output).toContain(
      'The fixture file e2e/a.xml does not exist. Run with -u to write it.',
    );
    expect(run('playwright', 'test', 'e2e', '-u')).toEqual(passed);
    expect(project.read('e2e/a.xml')).toBe('<a/>\n');
    expect(run('playwright', 'test', 'e2e')).toEqual(passed);
  });

  test('types the matchers', () => {
    const misuses = `
      // @ts-expect-error Not markup.
      expect('').toBeXmlEquivalentTo(7);
      // @ts-expect-error No such value.
      expect('').toBeHtmlEquivalentTo('', { comments: 'drop' });
      // @ts-expect-error No path.
      expect('').toMatchXmlFile();
      export const wrapped = (a: unknown, b: unknown) => matchers.toBeXmlEquivalentTo.call({}, a, b).pass;`;
    expectToCompile(project, { 'types.ts': TOP + SUITE + misuses }, ['node']);
  });
});

test('Bun', () => {
  project.write('unit/a.xml', '<a/>');
  project.write(
    'unit/a.test.ts',
    `import { expect, test } from 'bun:test'; import { matchers } from 'markup-matchers'; expect.extend(matchers);${SUITE}
    test('a mixed list', () => expect([7, '<a/>']).toContainEqual(expect.toBeXmlEquivalentTo('<a></a>')));`,
  );
  expect(run('bun', 'test', './unit/a.test.ts')).toEqual({
    status: 0,
    output: expect.stringContaining('4 pass'),
  });
});
