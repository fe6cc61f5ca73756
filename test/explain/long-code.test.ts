// Code with more edits than the search for a common subsequence takes.
import { expect, test } from '@jest/globals';
import { compareHtml } from '../../matchers';

const BEST = { profile: 'recommended' };
const lines = (count: number, line: (n: number) => string, joint = '\n') =>
  Array.from({ length: count }, (_, n) => line(n)).join(joint);
const changed = (isNew: boolean, n: number) => (isNew && n % 2 ? n + 1000 : n);

test.each<[string, (isNew: boolean) => string, number]>([
  [
    'JSON',
    (isNew) =>
      `<script type="application/json">{${lines(320, (n) => `"k${n}": ${changed(isNew, n)}`, ',\n')}}</script>`,
    160,
  ],
  [
    'JSON with a new key',
    (isNew) =>
      `<script type="application/json">{${isNew ? '"a": 0,' : ''}${lines(320, (n) => `"k${n}": ${n + +isNew}`, ',\n')}}</script>`,
    321,
  ],
  [
    'a JSON array',
    (isNew) =>
      `<script type="application/json">[${lines(640, (n) => `${isNew && n % 2 ? 2 : 1}`, ',')}]</script>`,
    320,
  ],
  [
    'CSS',
    (isNew) =>
      `<style>/*note*/${lines(320, (n) => `.r${n} { top: ${changed(isNew, n)}px } /*c${n}*/`)}</style>`,
    160,
  ],
  [
    'a script',
    (isNew) =>
      `<script>/*note*/${lines(320, (n) => `f(${changed(isNew, n)}); /*c${n}*/`)}</script>`,
    160,
  ],
])(
  '%s has one difference for each change, and an update keeps its comments',
  (_, markup, count) => {
    const result = compareHtml(markup(true).replace(/\/\*.*?\*\//g, ''), markup(false), BEST);
    expect(result.differences).toHaveLength(count);
    expect(
      result.differences.filter(({ expected, received }) => expected?.value === received?.value),
    ).toEqual([]);
    expect(result.updatedFixture().replace(/\s/g, '')).toBe(markup(true).replace(/\s/g, ''));
  },
);
