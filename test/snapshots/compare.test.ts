// Model-labelled cases: what `compareSnapshot` forgives in the texts that runners print, and what it must not.
import { afterEach, describe, expect, test } from '@jest/globals';
import { JSDOM } from 'jsdom';
import { format, plugins } from 'pretty-format';
import { createElement as h } from 'react';
import { compareHtml, compareSnapshot, configure, resetConfiguration } from '../../matchers';
import { thrownBy } from '../support/messages';

afterEach(resetConfiguration);

const print = (value: unknown, escapeString = false) =>
  format(value, {
    plugins: Object.values(plugins),
    escapeString,
    printBasicPrototype: escapeString,
    printFunctionName: false,
  });
const node = (html: string) => JSDOM.fragment(html).firstChild;
const dom = (html: string) => print(node(html));
const styled = (css: string, html: string) => `${css}\n\n${dom(html)}`;
const rule = (name: string, declaration: string) => `.${name} {\n  ${declaration};\n}`;

const [SAME, EXACT] = [[], ['text /']];
type Row = [name: string, stored: string, printed: string, differences: string[], options?: object];

function testRows(rows: Row[]) {
  test.each(rows.map((row) => [row[0], row]))(
    '%s',
    (_, [, stored, printed, differences, options]) => {
      const comparison = compareSnapshot(printed, stored, options);
      const found = comparison.differences.map(({ kind, path, place }) =>
        [kind, path, place ?? []].flat().join(' '),
      );
      expect([stored === printed, comparison.equivalent, found]).toEqual([
        false,
        differences.length === 0,
        differences,
      ]);
      expect(compareSnapshot(stored, printed, options).equivalent).toBe(comparison.equivalent);
      expect(comparison.report()).toMatch(differences.length === 0 ? 'are equivalent' : /ifferen/);
    },
  );
}

// prettier-ignore
describe('a printed element', () => testRows([
  ['sets, and an empty style', dom('<a class="x y" rel="a b">Go</a>'), dom('<a class=" y x" rel="b a" style="">Go</a>'), SAME],
  ['the spacing in a style', dom('<p style="top: 0; left: 0;">'), dom('<p style="top:0;left:0">'), SAME],
  ['a string in an escaped style', print(node(`<p style='content:"a b"'>`), true), print(node(`<p style='content:"a  b"'>`), true), ['attribute-value /p/@style']],
  ['the form of a boolean', dom('<input disabled>'), dom('<input disabled="disabled">'), ['attribute-value /input/@disabled']],
  ['a value with a line break', dom('<a class="x y" title="a\nb">'), dom('<a class="y x" title="a\nb">'), SAME],
  ['a line in a value that looks like a class', dom(`<a title='"\n  class="x y'>`), dom(`<a title='"\n  class="y x'>`), EXACT],
  ['a value that ends in a backslash', dom('<a alt="\\" class="x y">'), dom('<a alt="\\" class="y x">'), EXACT],
  ['a space at the edge of a text', dom('<p>a</p>'), dom('<p>a </p>'), ['whitespace /p/text()']],
  ['unless the user says otherwise', dom('<p>a</p>'), dom('<p>a </p>'), SAME, { whitespace: 'collapse' }],
  ['two texts and one', print(h('p', null, 'a', 'b')), print(h('p', null, 'a\nb')), ['text /p/text()', 'text /p/text()']],
  ['one of several texts', print(h('p', null, 'a', ' ', 'b')), print(h('p', null, 'a', 'b')), ['whitespace /p/text()']],
  ['an empty text', '<p>\n  \n</p>', dom('<p>'), ['whitespace /p/text()']],
  ['a space beside a new element', print(h('p', null, h('b'), ' ')), print(h('p', null, h('b'), h('i'))), ['whitespace /p/text()', 'unexpected /p/i']],
  ['a wrapper around texts and a style', print(h('p', { style: { top: 0 } }, 'a', 'b')), print(h('div', null, h('p', { style: { top: 0 } }, 'a', 'b'))), ['unexpected /div']],
  ['anchors', dom('<p>a<!--v-if--><!--[--></p>'), dom('<p><!---->a<!--?lit$12$--></p>'), SAME],
  ['className', print(h('Box', { className: 'x y' })), print(h('Box', { className: 'y x css-1' })), SAME, { ignoreClasses: /^css-/ }],
  ['a prop in braces and a string', print(h('Box', { size: 2 })), print(h('Box', { size: '{2}' })), ['attribute-value /Box/@size']],
  ['an element in braces', print(h('Box', { icon: h('i', { className: 'x y' }) })), print(h('Box', { icon: h('i', { className: 'y x' }) })), ['attribute-value /Box/@icon']],
  ['a selector finds a component', print(h('p', null, h('Clock', null, '1'))), print(h('p', null, h('Clock', null, '2'))), SAME, { ignoreContentOf: 'Clock' }],
  ['a placeholder', dom('<p>{{number}}</p>'), dom('<p>{{number}}</p>').replace('<p>', '<p\n  class=""\n>'), ['text /p/text()'], { placeholders: true }],
  ['the siblings of an Angular fixture', '<app>\n  <b\n    class="x y"\n  /><!--container-->a<i />\n</app>', '<app>\n  <b\n    class="y x"\n  />a<i />\n</app>', SAME],
  ['a tag that is cut off', '<p\n  class="x y"\n>\n  <b … />\n</p>', '<p\n  class="y x"\n>\n  <b … />\n</p>', EXACT],
  ['too many attributes', dom('<p class="x y" id="a">'), dom('<p class="y x" id="a">'), EXACT, { limits: { maxAttributes: 1 } }],
  ['too many elements', dom('<p class="x y"><b>'), dom('<p class="y x"><b>'), EXACT, { limits: { maxElements: 1 } }],
  ['too many levels', dom('<p class="x y"><b>'), dom('<p class="y x"><b>'), EXACT, { limits: { maxDepth: 1 } }],
  ['as many as the limits allow', dom('<p class="x y"><b>'), dom('<p class="y x"><b>'), SAME, { limits: { maxDepth: 2, maxElements: 2 } }],
  ['too many bytes', dom('<p class="x y">'), dom('<p class="y x">'), EXACT, { limits: { maxBytes: 5 } }],
]));

const field = (label: string, input: string, more = '') =>
  dom(`<p><label for="${label}"></label><input id="${input}">${more}</p>`);

// prettier-ignore
describe('generated names', () => testRows([
  ['ids from useId', field(':r1:', ':r1:'), field('_r_7_', '_r_7_'), SAME],
  ['a label loses its input', field(':r1:', ':r1:'), field(':r2:', ':r3:'), ['attribute-value /p/input/@id']],
  ['an id that a text keeps', field(':r1:', ':r1:', ':r1:'), field(':r2:', ':r2:', ':r1:'), ['attribute-value /p/label/@for', 'attribute-value /p/input/@id']],
  ['an id that a prop in braces keeps', print(h('Box', { id: ':r1:', to: [':r1:'] })), print(h('Box', { id: ':r2:', to: [':r1:'] })), ['attribute-value /Box/@id']],
  ['a token that is no id', dom('<p data-icon=":rocket:">'), dom('<p data-icon=":rose:">'), ['attribute-value /p/@data-icon']],
  ['one renaming for all parts', print([node('<label for=":r1:">'), node('<input id=":r1:">')]), print([node('<label for=":r2:">'), node('<input id=":r1:">')]), ['attribute-value /label/@for [0]']],
  ['an id that another part names', print([node('<label for="a">'), node('<input id="a">')]), print([node('<label for="a">'), node('<input id="b">')]), ['attribute-value /input/@id [1]'], { generatedIds: true }],
  ['two scopes change their order', dom('<p data-v-11111111><b data-v-11111111 data-v-22222222>'), dom('<p data-v-44444444><b data-v-44444444 data-v-33333333>'), SAME],
  ['an element changes its scope', dom('<p data-v-11111111><b data-v-11111111></b><i data-v-11111111>'), dom('<p data-v-11111111><b data-v-11111111></b><i data-v-22222222>'), ['attribute-unexpected /p/i/@data-v-22222222', 'attribute-missing /p/i/@data-v-11111111']],
  ['the marks of Angular', dom('<p _nghost-a-c1 class="ng-tns-c1-0"><b _ngcontent-a-c1>'), dom('<p _nghost-b-c7 class="ng-tns-c7-2"><b _ngcontent-b-c7>'), SAME],
  ['ng-reflect', dom('<p ng-reflect-a="1">'), dom('<p ng-reflect-a="2">'), ['attribute-value /p/@ng-reflect-a']],
  ['the hash of Svelte', dom('<p class="a svelte-1x2y3z">'), dom('<p class="svelte-9q8w7e a">'), SAME],
  ['a class that starts like it', dom('<p class="svelte-select">'), dom('<p class="svelte-picker">'), ['attribute-value /p/@class']],
]));

// prettier-ignore
describe('CSS above the markup', () => testRows([
  ['its formatting and its numbers', styled(rule('emotion-0', 'color: red'), '<p class="emotion-0 emotion-1">'), styled('.emotion-2 {\n  color:red\n}', '<p class="emotion-2 emotion-3">'), SAME],
  ['a value', styled(rule('c0', 'color: red'), '<p class="c0">'), styled(rule('c1', 'color: blue'), '<p class="c1">'), ['text /style/text()']],
  ['a class that no rule has', styled(rule('c0', 'top: 0'), '<p class="c0 c1">'), styled(rule('c0', 'top: 0'), '<p class="c0 c2">'), ['attribute-value /p/@class']],
  ['a name in a string', styled(rule('c0', 'content: ".c0"'), '<p class="c0">'), styled(rule('c1', 'content: ".c1"'), '<p class="c1">'), ['text /style/text()']],
  ['the rules are lost', styled(rule('c0', 'top: 0'), '<p>'), dom('<p>'), ['text /style/text()']],
  ['in a fragment', `<F>\n  ${rule('c0', 'top: 0')}\n\n<p\n    class="c0"\n  />\n</F>`, `<F>\n  ${rule('c4', 'top:0')}\n\n<p\n    class="c4"\n  />\n</F>`, SAME],
  ['the text of a style element', `<F>\n  <style>\n    ${rule('a', 'top: 0')}\n  </style>\n  ${rule('c0', 'top: 0')}\n\n<p />\n</F>`, `<F>\n  <style>\n    ${rule('a', 'top:0')}\n  </style>\n  ${rule('c0', 'top: 0')}\n\n<p />\n</F>`, ['whitespace /F/style/text()']],
  ['in an array', `[\n  ${rule('c0', 'top: 0')}\n\n<p\n    class="c0"\n  />,\n]`, `[\n  ${rule('c4', 'top: 0')}\n\n<p\n    class="c4"\n  />,\n]`, SAME],
]));

// prettier-ignore
describe('a string', () => testRows([
  ['the case of an attribute', '"<p onClick="a">x</p>"', '"<p onclick="a">x</p>"', ['attribute-unexpected /p/@onclick', 'attribute-missing /p/@onClick']],
  ['XML whose names HTML has too', '"<p xmlns="urn:a" class="a b"></p>"', '"<p xmlns="urn:a" class="b a"></p>"', ['attribute-value /p/@class']],
  ['how HTML is written', print('<p class="x y" id=a>&#65;<br/></p>'), print('<p id="a" class="y x">A<br></p>\n'), SAME],
  ['under escapeString', print('<p class="x y">\\</p>', true), print('<p class="y x">\\</p>', true), SAME],
  ['quotes on one side only', print('<p>a</p>', true), print('<p id="a">a</p>', true), ['attribute-unexpected /p/@id']],
  ['a backslash that is doubled', print('<p>\\</p>'), print('<p>\\\\</p>'), ['text /p/text()']],
  ['code that escapes too much', print('<a title="x">a</a>'), print('<a title=\\"x\\">a</a>'), EXACT],
  ['the case of an attribute', print('<a onclick="a">a</a>'), print('<a onClick="a">a</a>'), ['attribute-unexpected /a/@onClick', 'attribute-missing /a/@onclick']],
  ['the case of an end tag', print('<p>a</p>'), print('<p>a</P>'), EXACT],
  ['HTML in capitals', print('<P class="x y">a<BR></P>'), print('<P class="y x">a<BR></P>'), SAME],
  ['XML with the names of HTML', print('<Address><Code>a</Code></Address>'), print('<Address><Code> a</Code></Address>'), ['whitespace /Address/Code/text()']],
  ['XML whose tags close themselves', print('<a x="1" y="2"><b/></a>'), print('<a y="2" x="1"><b /></a>'), SAME],
  ['SVG in HTML', print('<p><svg class="x y" viewBox="0"><linearGradient/></svg></p>'), print('<p><svg viewBox="0" class="y x"><linearGradient/></svg></p>'), SAME],
  ['a page', print('<!DOCTYPE html><html xmlns:o="urn:o"><o:p class="x y"></o:p></html>'), print('<!doctype html><html xmlns:o="urn:o"><o:p class="y x"></o:p></html>'), SAME],
  ['spaces between words', print('<p>a b</p>'), print('<p>a  b</p>'), ['whitespace /p/text()']],
  ['spaces between words and an anchor', print('<p>a<!----> b</p>'), print('<p>a<!---->  b</p>'), ['whitespace /p/text()[2]']],
  ['a tag that is left open', print('<div><b class="x y">a</div>'), print('<div><b class="y x">a</div>'), EXACT],
  ['a template', print('<p class="x {{y}}"></p>'), print('<p class="{{y}} x"></p>'), EXACT],
  ['the source of a component', print('<p v-if="a" v-for="b"></p>'), print('<p v-for="b" v-if="a"></p>'), EXACT],
  ['prose', print('See <b class="x y">a</b>'), print('See <b class="y x">a</b>'), EXACT],
  ['a string and a serializer’s markup', print('<p>a</p>'), '<p>a</p>', EXACT],
]));

const mail = (html: string, more = {}) =>
  print({ to: ['a'], mail: { html, 'a b': new Map([['k', html]]), ...more }, sent: new Set([1]) });

// prettier-ignore
describe('arrays and objects', () => testRows([
  ['markup at any depth', mail('<p class="x y">a\n</p>'), mail('<p class="y x">a\n</p>'), SAME],
  ['a difference names its key', mail('<p>a</p>'), mail('<p>b</p>'), ['text /p/text() mail["a b"].k', 'text /p/text() mail.html']],
  ['so does one outside markup', mail('<p>a</p>', { n: 1 }), mail('<p >a</p>', { n: 2 }), ['text / mail.n']],
  ['a new item', print([node('<a>'), node('<b>')]), print([node('<a>'), node('<i>'), node('<b>')]), ['text / [1]']],
  ['equivalent items swap places', print([node('<a class="x y">'), node('<a class="y x">')]), print([node('<a class="y x">'), node('<a class="x y">')]), SAME],
  ['a serializer’s markup', '[\n  <p class="x y">\n  a\n</p>,\n]', '[\n  <p class="y x">\n  a\n</p>,\n]', SAME],
  ['a text that only starts like an object', '{\n  "a": "<p class="x y"></p>",\nand more', '{\n  "a": "<p class="y x"></p>",\nand more', EXACT],
  ['an item of a set that looks like a key', print(new Set(['<p>"k": a</p>'])), print(new Set(['<p>"k": b</p>'])), ['text /p/text() [0]']],
  ['a last line break', 'a', 'a\n', EXACT],
]));

test('what is nested too deeply compares exactly, whatever the limit', () => {
  const nest = (classes: string) =>
    `"${'<div>'.repeat(20_000)}<p class="${classes}"></p>${'</div>'.repeat(20_000)}"`;
  for (const limits of [{}, { maxDepth: 1e6 }]) {
    expect(compareSnapshot(nest('x y'), nest('y x'), { limits }).differences).toMatchObject([
      { path: '/' },
    ]);
  }
});

test('only the snapshots key configures it, and a profile of the same name wins only in a call', () => {
  const passes = (options?: object) =>
    compareSnapshot(
      field(':r2:', ':r2:', '<b title="b">'),
      field(':r1:', ':r1:', '<b title="a">'),
      options,
    ).equivalent;
  configure({
    html: { ignoreAttributes: 'title' },
    profiles: { snapshot: { ignoreAttributeValues: true } },
  });
  expect([passes(), passes({ profile: 'snapshot' })]).toEqual([false, true]);
  configure({ snapshots: { generatedIds: /^[ab]$/ } });
  expect(passes()).toBe(true);
});

test('the profile serves the other functions too', () => {
  const options = { profile: 'snapshot' };
  expect(compareHtml('<p id=":r1:"><!----></p>', '<p id=":r2:"></p>', options).equivalent).toBe(
    true,
  );
  expect(compareHtml('<p id=":r1:">:r1:</p>', '<p id=":r2:">:r1:</p>', options).equivalent).toBe(
    false,
  );
});

test('the other fields of a comparison', () => {
  const comparison = compareSnapshot(
    print({ a: '<p class="y x">&nope;</p>' }),
    print({ a: '<p class="x y">&nope;</p>' }),
  );
  expect(comparison.ignored).toMatchObject([{ path: '/p/@class', place: 'a' }]);
  expect(comparison.parseWarnings).toMatchObject([
    { side: 'expected', line: 2 },
    { side: 'received', line: 2 },
  ]);
  expect(comparison.updatedFixture()).toContain('"y x"');
  expect(comparison.report({ show: 'all' })).toContain('Forgiven: 1 difference');
  expect(thrownBy(() => compareSnapshot(7 as any, '')).message).toBe(
    'Received must be the text of a snapshot, not 7.',
  );
});

describe('the report', () => {
  test('counts lines in the stored text, and hints at the configuration', () => {
    expect(compareSnapshot(field('in-2', 'in-2'), field('in-1', 'in-1')).report())
      .toMatchInlineSnapshot(`
     "2 differences

     1) Different attribute value: /p/label/@for
        Expected: "in-1"  (line 3, column 5)
        Received: "in-2"  (line 3, column 5)

     2) Different attribute value: /p/input/@id
        Expected: "in-1"  (line 6, column 5)
        Received: "in-2"  (line 6, column 5)

     - Expected
     + Received

       <p>
     -   <label for="in-1"></label>
     +   <label for="in-2"></label>
     -   <input id="in-1">
     +   <input id="in-2">
       </p>

     It would pass with configure({ snapshots: { generatedIds: true } })."
    `);
  });

  test('names the rule and the property of a changed style', () => {
    const button = (color: string, size: number) =>
      `${rule('c0', `color: ${color}`)}\n\n${print(h('button', { className: 'c0', style: { top: size } }))}`;
    expect(compareSnapshot(button('blue', 2), button('red', 1)).report()).toMatchInlineSnapshot(`
     "2 differences

     In the CSS: 1 difference

     1) Different declaration: /style/text(), in .c0
        Expected: "color: red"  (line 2, column 10)
        Received: "color: blue"  (line 2, column 10)

     - Expected
     + Received

       ⋮
     -   "color: red"
     +   "color: blue"
       ⋮

     In the markup: 1 difference

     1) Different attribute value: /button/@style
        Expected: { { "top": 1, } }  (line 7, column 3)
        Received: { { "top": 2, } }  (line 7, column 3)

     - Expected
     + Received

     - <button className="c0" style={ { "top": 1, } }></button>
     + <button className="c0" style={ { "top": 2, } }></button>"
    `);
  });

  test('has a section for each key', () => {
    expect(
      compareSnapshot(
        print({ html: '<p>b</p>', to: 'Ann ' }),
        print({ html: '<p>a</p>', to: 'Ann' }),
      ).report(),
    ).toMatchInlineSnapshot(`
     "2 differences

     In html: 1 difference

     1) Different text: /p/text()
        Expected: "a"  (line 2, column 15)
        Received: "b"  (line 2, column 15)

     - Expected
     + Received

     - <p>a</p>
     + <p>b</p>

     Different text at to, which compares exactly (line 3)

     -   "to": "Ann",
     +   "to": "Ann ","
    `);
  });
});

// A serializer of the user's may print something that only starts like the runner's own form.
// prettier-ignore
test.each([
  ['a prop that never closes', '<p\n  class="§"\n  n={1\n/>'],
  ['a child without indentation', '<p\n  class="§"\n>\nx\n</p>'],
  ['children with and without lines', '<p\n  class="§"\n>\n  <a />\n  <b /><i />\n</p>'],
  ['no end tag', '<p\n  class="§"\n>\n  x'],
  ['a bare > in a text', '<p\n  class="§"\n>\n  a > b\n</p>'],
  ['a tag that never closes', '<p\n  class="§"\n  x\n/>'],
  ['words after a list', '[\n  <p\n    class="§"\n  />,\n] and more'],
  ['a member without indentation', '[\n  <p\n    class="§"\n  />,\n1,\n]'],
  ['a member without a comma', '[\n  <p\n    class="§"\n  />\n]'],
])('%s compares exactly', (_, text) => {
  const { differences } = compareSnapshot(text.replace('§', 'a b'), text.replace('§', 'b a'));
  expect(differences.map(({ kind, path }) => `${kind} ${path}`)).toEqual(EXACT);
});
