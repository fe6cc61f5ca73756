// Tables of cases for two Office files.
import { expect, test } from '@jest/globals';
import { compareZip } from '../../matchers';

export const OFFICE = { profile: 'office' };

/** Each difference as its kind and its place. */
export type Row = [
  name: string,
  expected: Buffer,
  received: Buffer,
  differences: string[],
  options?: object,
];

export function testFiles(rows: Row[]) {
  for (const [name, expected, received, wanted, options] of rows) {
    test(name, () => {
      const result = compareZip(received, expected, { ...OFFICE, ...options });
      expect(result.differences.map(({ kind, place }) => [kind, place].join(' ').trim())).toEqual(
        wanted,
      );
      expect([result.equivalent, result.report().includes('are equivalent')]).toEqual(
        Array(2).fill(wanted.length === 0),
      );
    });
  }
}
