// What users of the second release, of 1.0 and of 1.1 have: the manual's examples, and the fixture files,
// inline fixtures, snapshots and zip folders that each wrote. The data is frozen. If a test here
// fails, the product is wrong.
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { Project, surprises } from '../support/project';
import { expectCommandToHold, expectExamplesToHold, FIXTURE_SUITE } from './checks';

const DATA = 'test/released/data';

function withData(format: number): Project {
  const project = new Project().withPackage();
  cpSync(`${DATA}/format-${format}`, project.folder, { recursive: true });
  return project;
}

function withFilesOfManual(format: number): Project {
  const project = withData(format);
  cpSync(`${DATA}/chart.svg`, project.path('chart.svg'));
  for (const folder of format >= 3 ? ['.', 'fixtures'] : []) {
    cpSync(`${DATA}/format-3/manual-fixtures`, project.path(folder), { recursive: true });
  }
  return project;
}

describe.each([
  { format: 2, inline: 36, snapshots: 69, snapshotSerializers: ['markup-matchers/serializer'] },
  { format: 3, inline: 45, snapshots: 88, snapshotSerializers: [] },
  { format: 4, inline: 20, snapshots: 31, snapshotSerializers: [] },
])('format $format', ({ format, inline, snapshots, snapshotSerializers }) => {
  const [examples, fixtures] = ['examples', 'fixtures'].map((name): any[] =>
    JSON.parse(readFileSync(`${DATA}/format-${format}/${name}.json`, 'utf8')),
  );

  test('the examples of the manual pass, or fail at the same place', () => {
    expectExamplesToHold(withFilesOfManual(format), examples);
  });

  test.each(examples.filter(({ language }) => language === 'console'))('$title', ({ code }) => {
    expectCommandToHold(withFilesOfManual(format), code);
  });

  test.each(['--ci', '-u'])('its fixture files match, and %s leaves them alone', (flag) => {
    const project = withData(format);
    project.write('a.test.js', FIXTURE_SUITE);
    const { tests, snapshot } = project.jest({ transform: {} }, flag);
    expect(surprises(tests)).toEqual([]);
    expect(snapshot).toMatchObject({ matched: fixtures.length, added: 0, updated: 0 });
  });

  test('the inline fixtures that it wrote under Jest match, and -u leaves them alone', () => {
    const project = withData(format);
    project.write('a.test.js', project.read('inline-jest.txt'));
    const { tests, snapshot } = project.jest({}, '-u');
    expect(surprises(tests)).toEqual([]);
    expect(snapshot).toMatchObject({ matched: inline, added: 0, updated: 0 });
    expect(project.read('a.test.js')).toBe(project.read('inline-jest.txt'));
  });

  test('so do those that it wrote under Vitest', () => {
    const project = withData(format);
    symlinkSync(resolve('node_modules/vitest'), project.path('node_modules/vitest'));
    project.write('a.test.js', project.read('inline-vitest.txt'));
    project.write(
      'vitest.config.mjs',
      "export default { test: { setupFiles: ['markup-matchers/vitest'] } };",
    );
    const { tests, snapshot } = project.runVitest(['-u']);
    expect(surprises(tests)).toEqual([]);
    expect(snapshot).toMatchObject({ matched: inline, added: 0, updated: 0 });
    expect(project.read('a.test.js')).toBe(project.read('inline-vitest.txt'));
  });

  test('the snapshots that it stored match', () => {
    const project = withData(format);
    project.write('a.test.js', project.read('snapshots-suite.txt'));
    project.write('__snapshots__/a.test.js.snap', project.read('snapshots.txt'));
    const { tests, snapshot } = project.jest({ snapshotSerializers }, '--ci');
    expect(surprises(tests)).toEqual([]);
    expect(snapshot).toMatchObject({ matched: snapshots, unchecked: 0 });
  });
});

describe.each([
  { format: 3, matched: 6 },
  { format: 4, matched: 4 },
])('the zip folders of format $format', ({ format, matched }) => {
  test.each(['--ci', '-u'])('match, and %s leaves them alone', (flag) => {
    const project = withData(format);
    project.write('a.test.js', project.read('folders-suite.txt'));
    const { tests, snapshot } = project.jest({ transform: {} }, flag);
    expect(surprises(tests)).toEqual([]);
    expect(snapshot).toMatchObject({ matched, added: 0, updated: 0 });
  });
});
