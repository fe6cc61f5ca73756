import { expect, test } from '@jest/globals';
import { entriesIn } from '../../src/snapshots/snap-file';
import { valueOfLiteral } from '../../src/snapshots/string-literal';
import { inlineSnapshotsIn } from '../../src/snapshots/test-file';

// prettier-ignore
test.each([
  ['exports[`a \\`b\\` 1`] = `\\\\ \\${x} \\``;\n\nexports[`c`] = `\r\nd\r\n`;'],
  [`'use strict';\n/* c */ exports["a"] = 'b\\n\\u{1F600}\\x41\\\nc'\nexports [ 'a' ] = "last" // d`],
  ['exports[`a`] = `\nexports[\\`b\\`] = \\`c\\`;\n`;'],
])('the entries of %j are those that running it gives', (text) => {
  const exported = {};
  new Function('exports', text)(exported);
  const read = entriesIn(text).map(({ name, start, end }) => [name, valueOfLiteral(text.slice(start, end))]);
  expect(Object.fromEntries(read)).toEqual(exported);
});

const CALL = 'expect(a).toMatchInlineSnapshot';

// prettier-ignore
test.each([
  [`describe('a', () => { it.each([f(1)])("b %d", () => { ${CALL}('x'); ${CALL}(); ${CALL}('y') }); test(\`c\`, () => ${CALL}('z')) })`, ['a b %d 1 \'x\'', 'a b %d 3 \'y\'', 'a c 1 \'z\'']],
  [`test.each\`a\n\${1}\`('t', () => { /x/.test('no'); ${CALL}({ a: 'b' }, 'x', 'hint') })`, ['t 1 \'x\'']],
  [`// ${CALL}('x')\n/*\n${CALL}('x')\n*/ const s = "${CALL}('x')"; const { toMatchInlineSnapshot } = all;`, []],
  [`it('jsx', () => { expect(<p>it's (a</p>).toThrowErrorMatchingInlineSnapshot(\`x\`) })`, ['jsx 1 `x`']],
  ['expect(a).toMatchInlineXml(xml`<a>${b}</a>`); expect(a).toMatchHtmlInlineSnapshot(stored)', ['1 xml`<a>${b}</a>`']],
  [`const id = <T,>(a: T) => a; const s = \`<\`;\n${CALL}(\`x\`);`, ['1 `x`']],
])('the inline snapshots of %j', (source, expected) => {
  const found = inlineSnapshotsIn(source, 'a.test.tsx');
  expect(found.map(({ name, start, end }) => `${name} ${source.slice(start, end)}`)).toEqual(expected);
});
