import { existsSync, readFileSync, rmSync } from 'node:fs';
import { expect } from '@jest/globals';
import { type Project, surprises, type TestResult } from './project';

const OLD = '<r>old</r>';

/** Needs a `waitFor`, and a test that is retried twice, which `retried` makes of a title and a body. */
export function situations(retried: (title: string, body: string) => string): string {
  const attempts = (name: string, last: string) =>
    `() => expect((globalThis.${name} = (globalThis.${name} ?? 0) + 1) < 3 ? '<r>early</r>' : '${last}')`;
  return [
    readFileSync('test/packed/suites/situations.js', 'utf8'),
    retried(
      'passes at the last attempt',
      `${attempts('a', OLD)}.toMatchXmlFile('old-retried.xml')`,
    ),
    retried(
      'passes by writing at the last attempt',
      `${attempts('b', '<r>last</r>')}.toMatchXmlFile('last.xml')`,
    ),
  ].join('\n');
}

export function expectSituationsToHold(
  project: Project,
  suite: string,
  run: () => { tests: Record<string, TestResult> },
) {
  const kept = suite.match(/old-[\w-]+\.xml/g)!;
  for (const name of [...kept, 'twice.xml', 'last.xml']) project.write(name, OLD);
  rmSync(project.path('shared.xml'), { force: true });
  const { tests } = run();
  expect(surprises(tests)).toEqual([]);
  expect(kept.filter((name) => project.read(name) !== OLD)).toEqual([]);
  expect(['shared.xml', 'twice.xml', 'last.xml'].map((name) => project.read(name))).toEqual([
    '<r>1</r>\n',
    '<r>new</r>',
    '<r>last</r>',
  ]);
  expect(existsSync(project.path('absent.xml'))).toBe(false);
  for (const [title, words] of Object.entries({
    'throws for a misspelt modifier': 'Did you mean "ignoringText"?',
    'fails for other content': 'It is not written: the test "the first to use a file" in ',
    'fails to rewrite what matched': 'the test "the first to use a file"',
    'throws for an asymmetric matcher and no file':
      'Cannot write the fixture file absent.xml: an asymmetric',
    'throws for an asymmetric matcher and an old file':
      'Cannot rewrite the fixture file old-asymmetric.xml',
  })) {
    expect(tests[title].message).toContain(words);
  }
}
