// Whole messages for the edits that real documents get.
import { readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from '@jest/globals';
import { JSDOM } from 'jsdom';
import { compareHtml, compareXml, type Options } from '../../matchers';
import '../../matchers/jest';
import { messageOf, thrownBy } from '../support/messages';

const xmlReport = (expected: string, received: string, options?: Options) =>
  compareXml(received, expected, options).report({ fixture: 'none' });
const htmlReport = (expected: string, received: string, options?: Options) =>
  compareHtml(received, expected, options).report({ fixture: 'none' });
const times = (count: number, part: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => part(n)).join('');
const titles = (report: string) => report.match(/^\d+\) .*/gm);

test('a wrapper is drawn around what it held', () => {
  expect(xmlReport('<r><g><a>1</a><c>3</c></g><b>2</b></r>', '<r><a>1</a><b>2</b><c>3</c></r>'))
    .toMatchInlineSnapshot(`
   "1 difference

   1) Missing wrapper element: /r/g
      Expected: <g>  (line 1, column 4)

   - Expected
   + Received

     <r>
   -   <g>
         <a>1</a>
         <c>3</c>
   -   </g>
       <b>2</b>
     </r>"
  `);
});

test('a quote does not run across a tag', () => {
  expect(htmlReport('<p>Do <b>not</b> delete these</p>', '<p>Do delete those</p>'))
    .toMatchInlineSnapshot(`
   "2 differences

   1) Missing element: /p/b
      Expected: <b>not</b>  (line 1, column 7)

   2) Different text: /p/text()
      Expected: "delete these"  (line 1, column 25)
      Received: "delete those"  (line 1, column 14)

   - Expected
   + Received

     <p>
       "Do"
   -   ␣<b>not</b>
   -   ␣"delete these"
   +   ␣"delete those"
     </p>"
  `);
});

test('a repeated change is one entry, and a rare one is listed', () => {
  const table = (name: string, price: string) =>
    `<table>${times(40, (n) => `<tr class="${name} ${n % 2 ? 'odd' : 'even'}"><td>Item ${n}</td><td>${n === 30 ? price : '9.50'}</td></tr>`)}</table>`;
  expect(htmlReport(table('row', '9.50'), table('line', '9.95'))).toMatchInlineSnapshot(`
   "41 differences

   1) Different attribute value, 40 times: /table/tbody/tr[1]/@class
      Expected: "row even"  (line 1, column 12)
      Received: "line even"  (line 1, column 12)
      Lost "row". Gained "line".
      Also at /table/tbody/tr[2]/@class, /table/tbody/tr[3]/@class and 37 more.

   2) Different text: /table/tbody/tr[31]/td[2]/text(), in <tr class="line even">
      Expected: "9.50"  (line 1, column 1674)
      Received: "9.95"  (line 1, column 1705)

   - Expected
   + Received

     ⋮ in <tbody>
   - <tr class="row even">
   + <tr class="line even">
     ⋮
   - <tr class="row even">
   + <tr class="line even">
       <td>Item 30</td>
   -   <td>9.50</td>
   +   <td>9.95</td>
     ⋮"
  `);
});

test('rarer changes come first where not all fit', () => {
  const list = (word: string, end: string) =>
    `<r>${times(30, (n) => `<i n="${n}">${word}${n}</i>`)}${end}</r>`;
  expect(titles(xmlReport(list('a', '<end/>'), list('b', '')))![0]).toBe(
    '1) Missing element: /r/end',
  );
});

test('a long value shows each change, and a list names its members', () => {
  const tag = (first: string, last: string) =>
    `<p class="${first} ${times(30, (n) => `c-${n} `)}${last}" style="top: ${first.length}px; ${times(15, (n) => `--v${n}: 1; `)}left: ${last.length}px" data-json='{"a":"${first}",${times(20, (n) => `"k${n}":1,`)}"z":"${last}"}'></p>`;
  expect(htmlReport(tag('zed', 'alpha'), tag('yo', 'beta'))).toMatchInlineSnapshot(`
   "3 differences

   1) Different attribute value: /p/@class
      Expected: "zed c-0 c-1 c-2 c-3 c-4 … c-26 c-27 c-28 c-29 alpha"  (line 1, column 4)
      Received: "yo c-0 c-1 c-2 c-3 c-4 … c-26 c-27 c-28 c-29 beta"  (line 1, column 4)
      Lost "zed", "alpha". Gained "yo", "beta".

   2) Different attribute value: /p/@style
      Expected: "top: 3px; --v0: 1; --v1: 1; -… --v13: 1; --v14: 1; left: 5px"  (line 1, column 162)
      Received: "top: 2px; --v0: 1; --v1: 1; -… --v13: 1; --v14: 1; left: 4px"  (line 1, column 160)
      Lost "top: 3px", "left: 5px". Gained "top: 2px", "left: 4px".

   3) Different attribute value: /p/@data-json
      Expected: "{\\"a\\":\\"zed\\",\\"k0\\":1,\\"k1\\":1,\\"k2\\":…\\"k18\\":1,\\"k19\\":1,\\"z\\":\\"alpha\\"}"  (line 1, column 330)
      Received: "{\\"a\\":\\"yo\\",\\"k0\\":1,\\"k1\\":1,\\"k2\\":…\\"k18\\":1,\\"k19\\":1,\\"z\\":\\"beta\\"}"  (line 1, column 328)

   - Expected
   + Received

   - <p class="zed c-0 c-1 c-2 c-3 c-4 … c-26 c-27 c-28 c-29 alpha" style="top: 3px; --v0: 1; --v1: 1; -… --v13: 1; --v14: 1; left: 5px" data-json="{&quot;a&quot;:&quot;zed&quot;,&quot;k0&quot;:1,&quot;k1&quot;:1,&quot;k2&quot;:…&quot;k18&quot;:1,&quot;k19&quot;:1,&quot;z&quot;:&quot;alpha&quot;}"></p>
   + <p class="yo c-0 c-1 c-2 c-3 c-4 … c-26 c-27 c-28 c-29 beta" style="top: 2px; --v0: 1; --v1: 1; -… --v13: 1; --v14: 1; left: 4px" data-json="{&quot;a&quot;:&quot;yo&quot;,&quot;k0&quot;:1,&quot;k1&quot;:1,&quot;k2&quot;:…&quot;k18&quot;:1,&quot;k19&quot;:1,&quot;z&quot;:&quot;beta&quot;}"></p>"
  `);
});

test('a long start tag is cut after the attributes that fit', () => {
  const report = xmlReport('<r><a/></r>', `<r><w${times(40, (n) => ` k${n}="1"`)}><a/></w></r>`);
  expect(report).toMatch(/^\+ +<w k0="1"( k\d+="1")+ …>$/m);
});

test('a renamed attribute is one entry, and two differences', () => {
  const comparison = compareXml('<a href="/x" k="1"/>', '<a src="/x" k="1"/>');
  expect(comparison.differences.map(({ kind }) => kind)).toEqual([
    'attribute-unexpected',
    'attribute-missing',
  ]);
  expect(comparison.report({ fixture: 'none' })).toMatchInlineSnapshot(`
   "1 difference

   1) Renamed attribute: /a/@href
      Expected: src="/x"  (line 1, column 4)
      Received: href="/x"  (line 1, column 4)

   - Expected
   + Received

   - <a src="/x" k="1"/>
   + <a href="/x" k="1"/>"
  `);
});

test.each([
  ['text', compareXml, '<t>\n  one &amp; two\r\n  three <!-- c -->\n  four ¤\n</t>'],
  ['CDATA', compareXml, '<t><![CDATA[one &amp; two\nthree\n\n  four ¤]]></t>'],
  ['a pre', compareHtml, '<pre>\none &lt; two\nthree\n  four ¤</pre>'],
  ['an attribute', compareXml, '<t d="one\ntwo\nthree\n  four ¤"/>'],
])('the place in %s is that of the change', (_, compare, markup) => {
  const [{ expected, received }] = compare(
    markup.replace('¤', 'x'),
    markup.replace('¤', 'y'),
  ).differences;
  expect([expected, received]).toMatchObject([
    { line: 4, column: 8 },
    { line: 4, column: 8 },
  ]);
});

test('a warning that one side has comes before those that both have', () => {
  const shared = times(9, () => '<p>a</b></p>');
  expect(htmlReport(`${shared}<i>x</i>`, `${shared}<i>y</i></u>`).split('\n\n')[0])
    .toMatchInlineSnapshot(`
   "10 parse warnings
     Received, line 1, column 117: </u> closes nothing, and is dropped
     Both sides. In received, line 1, column 5: </b> closes nothing, and is dropped (and 8 more on both)"
  `);
});

test('a late end tag is one move', () => {
  expect(
    htmlReport(
      '<div><p>a</p></div><p>b</p><p>c</p><hr>',
      '<div><p>a</p><p>b</p><p>c</p></div><hr>',
    ),
  ).toMatchInlineSnapshot(`
   "1 difference

   1) Moved end tag: /div
      Expected: </div> after <p>a</p>  (line 1, column 1)
      Received: </div> after <p>c</p>  (line 1, column 1)

   - Expected
   + Received

     <div>
       <p>a</p>
   - </div>
       <p>b</p>
       <p>c</p>
   + </div>
     <hr>"
  `);
  expect(
    titles(htmlReport('<p><b>Note: keep it</b> dry</p>', '<p><b>Note:</b> keep it dry</p>')),
  ).toEqual(['1) Moved end tag: /p/b']);
  expect(
    titles(xmlReport('<r><s id="1"><a/></s><b/><c/></r>', '<r><s id="1"><a/><b/><c/></s></r>')),
  ).toEqual(['1) Moved end tag: /r/s']);
});

test('a rename inside a rename is two', () => {
  expect(
    titles(
      xmlReport(
        '<r><ul><li>one</li><li>two</li></ul></r>',
        '<r><list><item>one</item><item>two</item></list></r>',
      ),
    ),
  ).toEqual([
    '1) Different element name: /r/list',
    '2) Different element name, 2 times: /r/list/item[1]',
  ]);
});

test('a record that moves and changes is known by its id', () => {
  const lists = (a: string, b: string) =>
    `<r><todo>${a}<t id="1"/></todo><done><t id="3"/>${b}</done></r>`;
  expect(
    titles(xmlReport(lists('<t id="2" by="Al"/>', ''), lists('', '<t id="2" by="Bo"/>'))),
  ).toEqual([
    '1) Moved element: /r/done/t[2], <t id="2" by="Bo"/>',
    '2) Different attribute value: /r/done/t[2]/@by, in <t id="2">',
  ]);
});

test.each(['n', '//u/n', '//n/text()', '@sku'])('records pair by the key %s', (pairBy) => {
  const records = (a: string, b: string) =>
    `<r><u sku="A"><n>A</n>${a}</u><u sku="B"><n>B</n>${b}</u></r>`;
  const [one, two] = ['<p>1</p><q>x</q><s>k</s>', '<p>2</p><q>y</q><s>l</s>'];
  const message = messageOf(() =>
    expect(records(two, one)).toBeXmlEquivalentTo(records(one, two)).pairingBy(pairBy),
  );
  expect(
    titles(message)!
      .map((title) => /\/\w(?=\/text)/.exec(title)![0])
      .join(''),
  ).toBe('/p/q/s/p/q/s');
});

test('the closest candidate is the one that takes the fewest edits', () => {
  const received = `<ul>${times(40, (n) => `<li class="item big">Pears <b>${n}</b> <i>ripe</i></li>`)}<li class="item">Pear</li></ul>`;
  expect(messageOf(() => expect(received).toContainHtml('<li class="item">Pears</li>'))).toContain(
    'The closest has 1 difference: /ul/li[41]',
  );
});

test('a search for generated ids that gives up fails, and says so', () => {
  const ring = (size: number, name: string) =>
    times(size, (n) => `<e from="g${name}${n}" to="g${name}${(n + 1) % size}"/>`);
  const pairs = times(30, (n) => ring(2, `p${n}x`));
  const comparison = compareXml(
    `<r>${pairs}${ring(3, 'b')}${ring(3, 'c')}</r>`,
    `<r>${pairs}${ring(6, 'a')}</r>`,
    { generatedIds: /g\w+/ },
  );
  expect(comparison.equivalent).toBe(false);
  expect(comparison.report({ fixture: 'none' }).split('\n')[0]).toMatch(
    /^\d+ differences, though there may be none: the search for a renaming of generated ids gave up/,
  );
});

test('a container that differs by its own div gets a hint', () => {
  const container = new JSDOM('<div><p>a</p></div>').window.document.body.firstChild!;
  expect(compareHtml(container, '<p>a</p>').report()).toContain('pass container.childNodes');
  expect(compareHtml(container, '<p>b</p>').report()).not.toContain('It would pass');
});

test.each([
  [
    'many lines',
    `<?xml version="1.0" encoding="ISO-8859-1"?><r>${times(300, (n) => `<i>é \`${n}</i>`)}</r>`,
  ],
  ['a large document', `<r>${times(30_000, (n) => `<i>${n}</i>`)}</r>`],
])('a fixture of %s goes to a private file', (_, received) => {
  const path = /too long to print \(.*\)\. It is in (.*)$/.exec(
    messageOf(() => expect(received).toBeXmlEquivalentTo('<r/>')),
  )![1];
  expect(received).toBeXmlEquivalentTo(readFileSync(path));
  expect([path, dirname(path)].map((each) => statSync(each).mode & 0o077)).toEqual([0, 0]);
});

test('editors get both sides, indented alike', () => {
  const sides = { expected: '<r>\n  <a>1</a>\n</r>', actual: '<r>\n  <a>2</a>\n</r>' };
  expect(
    thrownBy(() => expect('<r><a>2</a></r>').toBeXmlEquivalentTo('<r> <a>1</a></r>')).matcherResult,
  ).toMatchObject(sides);
  expect(
    thrownBy(() =>
      expect('<r><a>2</a></r>').toBeXmlEquivalentTo('<r> <a>1</a></r>').ignoringComments(),
    ).matcherResult,
  ).toMatchObject(sides);
});

const BEST = { profile: 'recommended' } as const;

test('a difference in code names the declaration, the key or the token', () => {
  const page = (css: string, json: string, code: string) =>
    `<style>${css}</style><script type="application/json">${json}</script><script>${code}</script>`;
  expect(
    htmlReport(
      page(
        '\n@media print {\n  a { top: 0; color: red }\n}\nb { left: 0 }\n',
        '{ "a": { "b": [1, 2] }, "c": 3 }',
        '\n  start();\n  go(1, 2);\n',
      ),
      page('@media print{a{top:0px;color:#00f}}', '{"c":3,"a":{"b":[1,5]}}', 'start();go(1,3)'),
      BEST,
    ),
  ).toMatchInlineSnapshot(`
   "4 differences

   1) Different declaration: /style/text(), in @media print a
      Expected: "color: red"  (line 3, column 21)
      Received: "color:#00f"  (line 1, column 37)

   2) Missing rule: /style/text()
      Expected: "b { left: 0 }"  (line 5, column 1)

   3) Different JSON value: /script[1]/text(), in $.a.b[1]
      Expected: "2"  (line 6, column 59)
      Received: "5"  (line 1, column 102)

   4) Different token: /script[2]/text()
      Expected: ", 2)"  (line 8, column 8)
      Received: ",3)"  (line 1, column 136)

   - Expected
   + Received

     ⋮ in <style>
   - "color: red"
   + "color:#00f"
     ⋮
   - "b { left: 0 }"
     ⋮ in <script type="application/json">
   - "2"
   + "5"
     ⋮ in <script>
   - ", 2)"
   + ",3)"
     ⋮"
  `);
});

test('a parse warning as a difference', () => {
  expect(compareHtml('<p>ok</p>\n<img src="a', '<p>ok</p>', BEST).report()).toMatchInlineSnapshot(`
   "1 difference

   1) Unexpected parse warning: /p
      Received: the input ends inside a tag, which is dropped  (line 2, column 12)

   Received, as a fixture:

   <p>ok</p>\\n<img src="a"
  `);
});

test('a prefixed value is shown as written, with its namespace', () => {
  expect(
    xmlReport('<r xmlns:t="urn:a"><e of="t:O"/></r>', '<r xmlns:t="urn:b"><e of="t:O"/></r>', BEST),
  ).toMatchInlineSnapshot(`
   "1 difference

   1) Different attribute value: /r/e/@of
      Expected: "t:O" in "urn:a"  (line 1, column 23)
      Received: "t:O" in "urn:b"  (line 1, column 23)

   - Expected
   + Received

     <r>
   -   <e of="t:O"/>  (t is in "urn:a")
   +   <e of="t:O"/>  (t is in "urn:b")
     </r>"
  `);
});

test.each([
  [
    '.ignoringCodeFormatting()',
    compareHtml,
    '<style>a { top: 0 }</style>',
    '<style>a{top:0}</style>',
  ],
  [
    '.ignoringValueSpelling()',
    compareHtml,
    '<form method="POST"></form>',
    '<form method="post"></form>',
  ],
  [
    '.respectingInlineLayout()',
    compareHtml,
    '<b style="display:block">a</b> b',
    '<b style="display:block">a</b>b',
  ],
  [
    ".withOptions({ fragmentContext: 'auto' })",
    compareHtml,
    '<g><path/><path/></g>',
    '<g><path></path><path></path></g>',
  ],
  [
    '.resolvingPrefixedValues()',
    compareXml,
    '<e xmlns:a="u" of="a:O"/>',
    '<e xmlns:b="u" of="b:O"/>',
  ],
  [
    '.respectingLiveState()',
    compareHtml,
    '<input value="a">',
    Object.assign(JSDOM.fragment('<input>').firstChild!, { value: 'a' }),
  ],
])('the hint %s', (hint, compare, expected, received) => {
  expect(compare(received, expected).report()).toContain(`It would pass with ${hint}`);
});

test('the error for an entity of an external DTD names the option', () => {
  expect(() => compareXml('<!DOCTYPE p SYSTEM "b.dtd"><p>&mdash;</p>', '<p/>')).toThrow(
    'the entities option stands in',
  );
});
