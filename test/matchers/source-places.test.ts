import { expect, test } from '@jest/globals';
import { withoutVitePrefix } from '../../src/node/path';
import { literalOf, valueOfLiteral } from '../../src/snapshots/string-literal';

test.each([
  ['/@fs/home/a.test.ts', '/home/a.test.ts'],
  ['/@fs/C:/tests/a.test.ts', 'C:/tests/a.test.ts'],
  ['/home/@fs/a.test.ts', '/home/@fs/a.test.ts'],
])("Vite's %s is the file %s", (served, path) => {
  expect(withoutVitePrefix(served)).toBe(path);
});

test.each([
  ['`a\\u00a0b 1`', 'a\u00a0b 2', '`a\\u00a0b 2`'],
  ["'\\u{1F600}\\x41\\t1'", '😀A\t2', "'\\u{1F600}\\x41\\t2'"],
  ["'a\\\nb1'", 'ab2', "'a\\\nb2'"],
  ["'a'", "it's", "'it\\'s'"],
  ["'a'", 'a\n`${b}\\', '`a\n\\`\\${b}\\\\`'],
  ["'\\0a'", '\u00001', "'\\x001'"],
  [undefined, '\ud800\u202e\r', '`\\uD800\\u202E\\r`'],
])('the literal %s, given the value %j, becomes %s', (old, value, literal) => {
  expect(literalOf(value, old, '\n')).toBe(literal);
  expect(valueOfLiteral(literal)).toBe(value);
  expect(new Function(`return ${literal}`)()).toBe(value);
});

test('any short value reads back from its literal, in each kind of quotes', () => {
  const characters = ['', ...'\\`\'"${\n\t\r\x001a'];
  const values = characters.flatMap((a) =>
    characters.flatMap((b) => characters.map((c) => a + b + c)),
  );
  const wrong = [undefined, "'a'", '"\\0a"', '`\\${`'].flatMap((old) =>
    values.filter(
      (value) => new Function(`'use strict'; return ${literalOf(value, old, '\n')}`)() !== value,
    ),
  );
  expect(wrong).toEqual([]);
});
