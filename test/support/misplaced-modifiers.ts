import { expect } from '@jest/globals';
import type { Project, TestResult } from './project';

const SUITE = `
const later = () => Promise.resolve('<a>1</a>');
test('after a pass', async () => {
  await expect(later()).resolves.toBeXmlEquivalentTo('<a>1</a>').ignoringText();
});
test('after a failure', async () => {
  await expect(later()).resolves.toMatchXmlFile('kept.xml').ignoringText();
});
test('time for the promise to settle', () => new Promise((resolve) => setTimeout(resolve, 50)));
test('asymmetric', () => {
  expect(['<a/>']).toEqual([expect.toContainXml('<a/>').times(1)]);
});
test('negated', () => {
  expect(['<a/>']).toEqual([expect.not.toContainXml('<b/>').times(1)]);
});
`;

/** `run` runs a suite under `-u`. */
export function expectMisplacedModifiersExplained(
  project: Project,
  run: (suite: string) => { tests: Record<string, TestResult>; stderr: string },
) {
  project.write('kept.xml', '<a>2</a>');
  const { tests, stderr } = run(SUITE);
  expect(tests['after a pass'].message).toContain(
    'No modifier, such as .ignoringText(), can follow .resolves.toBeXmlEquivalentTo(). Pass options',
  );
  expect(tests['after a failure'].message + stderr).toContain(
    'can follow .resolves.toMatchXmlFile()',
  );
  expect(project.read('kept.xml')).toBe('<a>2</a>');
  for (const title of ['asymmetric', 'negated']) {
    expect(tests[title].message).toContain(
      'No modifier, such as .times(), can follow expect.toContainXml(). Pass options',
    );
  }
}
