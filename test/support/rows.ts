import { expect, test } from '@jest/globals';
import { compareHtml, compareXml, formatHtml, formatXml } from '../../matchers';
import { pastedFixture, thrownBy } from './messages';

export const SAME = 'same';
export const DIFFERENT = 'different';
export const fails = (code: string) => ({ code });

/** The verdict may be the exact differences, each as 'kind' or 'kind path'. */
export type Row = [
  name: string,
  expected: any,
  received: any,
  verdict: typeof SAME | typeof DIFFERENT | string[] | { code: string },
  options?: any,
];

export const API = {
  xml: { compare: compareXml, format: formatXml },
  html: { compare: compareHtml, format: formatHtml },
};

/** Tests each row's verdict, and that both printed forms of received are equivalent to it. */
export function testRows(format: keyof typeof API, rows: Row[]) {
  const { compare, format: print } = API[format];
  for (const [name, expected, received, verdict, options] of rows) {
    test(name, () => {
      if (typeof verdict === 'object' && 'code' in verdict) {
        expect(thrownBy(() => compare(received, expected, options))).toMatchObject(verdict);
        return;
      }
      const result = compare(received, expected, options);
      const found = result.differences.map(({ kind, path }, i) =>
        Array.isArray(verdict) && verdict[i]?.includes(' ') === false ? kind : `${kind} ${path}`,
      );
      if (verdict !== DIFFERENT) expect(found).toEqual(verdict === SAME ? [] : verdict);
      expect(result.equivalent).toBe(verdict === SAME);
      if (options?.isEquivalent) return;
      expect(compare(received, print(received, options), options).differences).toEqual([]);
      if (verdict === SAME) return;
      expect(compare(received, pastedFixture(result.report()), options).differences).toEqual([]);
    });
  }
}
