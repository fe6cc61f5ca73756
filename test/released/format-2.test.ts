// What users of the second release have: its manual's examples, and the fixture files, inline
// fixtures and snapshots that it wrote. The data is frozen. If a test here fails, the product is wrong.
import { cpSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from '@jest/globals';
import { Project, surprises } from '../support/project';
import { expectCommandToHold, expectExamplesToHold, FIXTURE_SUITE } from './checks';
import examples from './data/format-2/examples.json';
import fixtures from './data/format-2/fixtures.json';

function withData(): Project {
  const project = new Project().withPackage();
  cpSync('test/released/data/format-2', project.folder, { recursive: true });
  return project;
}

test('the examples of the manual pass, or fail at the same place', () => {
  expectExamplesToHold(withData(), examples);
});

test.each(examples.filter(({ language }) => language === 'console'))('$title', ({ code }) => {
  const project = withData();
  cpSync('test/released/data/chart.svg', project.path('chart.svg'));
  expectCommandToHold(project, code);
});

test.each(['--ci', '-u'])('its fixture files match, and %s leaves them alone', (flag) => {
  const project = withData();
  project.write('a.test.js', FIXTURE_SUITE);
  const { tests, snapshot } = project.jest({}, flag);
  expect(surprises(tests)).toEqual([]);
  expect(snapshot).toMatchObject({ matched: fixtures.length, added: 0, updated: 0 });
});

test('the inline fixtures that it wrote under Jest match, and -u leaves them alone', () => {
  const project = withData();
  project.write('a.test.js', project.read('inline-jest.txt'));
  const { tests, snapshot } = project.jest({}, '-u');
  expect(surprises(tests)).toEqual([]);
  expect(snapshot).toMatchObject({ matched: 36, added: 0, updated: 0 });
  expect(project.read('a.test.js')).toBe(project.read('inline-jest.txt'));
});

test('so do those that it wrote under Vitest', () => {
  const project = withData();
  symlinkSync(resolve('node_modules/vitest'), project.path('node_modules/vitest'));
  project.write('a.test.js', project.read('inline-vitest.txt'));
  project.write(
    'vitest.config.mjs',
    "export default { test: { setupFiles: ['markup-matchers/vitest'] } };",
  );
  const vitest = resolve('node_modules/vitest/vitest.mjs');
  const { tests, snapshot } = project.results([vitest, 'run', '--reporter=json', '-u']);
  expect(surprises(tests)).toEqual([]);
  expect(snapshot).toMatchObject({ matched: 36, added: 0, updated: 0 });
  expect(project.read('a.test.js')).toBe(project.read('inline-vitest.txt'));
});

test('the snapshots that its serializer printed match', () => {
  const project = withData();
  project.write('a.test.js', project.read('snapshots-suite.txt'));
  project.write('__snapshots__/a.test.js.snap', project.read('snapshots.txt'));
  const { tests, snapshot } = project.jest(
    { snapshotSerializers: ['markup-matchers/serializer'] },
    '--ci',
  );
  expect(surprises(tests)).toEqual([]);
  expect(snapshot).toMatchObject({ matched: 69, unchecked: 0 });
});
