import { readFileSync } from 'node:fs';
import { expect } from '@jest/globals';
import { surprises, type TestResult } from './project';

export const CHAIN_SUITE = readFileSync('test/packed/suites/chain.js', 'utf8');

/** Checks a run of the suite, which may have `shift` more lines at its top. */
export function expectChainSuiteToHold(tests: Record<string, TestResult>, shift = 0) {
  expect(surprises(tests)).toEqual([]);
  expect(Object.keys(tests).length).toBeGreaterThanOrEqual(25);

  const lineOf = (title: string) =>
    CHAIN_SUITE.split('\n').findIndex((line) => line.includes(title)) + 2 + shift;
  for (const title of ['fails without a modifier', 'fails when tightened']) {
    expect(tests[title].message).toContain('1) Moved element');
    expect(tests[title].message).not.toContain('could not be read');
  }
  for (const title of [
    'fails without a modifier',
    'fails when tightened',
    'throws for malformed input under .not',
  ]) {
    expect(/\n\s+at .*/.exec(tests[title].message)![0]).toMatch(
      new RegExp(`chain\\.test\\.\\w+:${lineOf(title)}:`),
    );
  }
  expect(tests['fails where the call site cannot be read'].message).toContain(
    'Pass them as options',
  );
  expect(tests['abandons a verdict that is handed on and never picked up'].message).toContain(
    'toBeXmlEquivalentTo() did not pass and left the verdict to .ignoringElementOrder(), which never ran.',
  );
}
