import { expect, test } from '@jest/globals';
import { JSDOM } from 'jsdom';
import { compareHtml, compareXml, type Options, xml } from '../../matchers';
import { thrownBy } from '../support/messages';

type Row = [name: string, fixture: string, received: string, updated: string, options?: Options];

const BEST = { profile: 'recommended' };
const ORDERED = { elementOrder: 'respect' } as const;
const HOLES = { placeholders: true };
const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

// prettier-ignore
test.each<Row>([
  ['an equivalent fixture', '\uFEFF<r  k=\'1\'><!-- c --></r>\r\n', '<r k="1"/>', '\uFEFF<r  k=\'1\'><!-- c --></r>\r\n'],
  ['a value keeps its quotes', `<r  a='1'\n   b = '2' />`, `<r b="it's" a="1"/>`, `<r  a='1'\n   b = 'it&#39;s' />`],
  ['a word among references', '<t>caf&#233; &amp;\n  t&#233;a <!-- c --> cake</t>', '<t>café &amp; téa pie</t>', '<t>caf&#233; &amp;\n  t&#233;a <!-- c --> pie</t>'],
  ['a word after an entity', '<!DOCTYPE t [<!ENTITY p "Acme Ltd">]><t>&p; is old</t>', '<t>Acme Ltd is new</t>', '<!DOCTYPE t [<!ENTITY p "Acme Ltd">]><t>&p; is new</t>'],
  ['an entity that holds markup', '<!DOCTYPE r [<!ENTITY e "<b/>">]><r><!--c--><t>&e;x</t></r>', '<r><t><b/>y</t></r>', '<!DOCTYPE r [<!ENTITY e "<b/>">]><r><!--c--><t>&e;y</t></r>'],
  ['a default of the DTD', '<!DOCTYPE r [<!ATTLIST r v CDATA "1">]><r/>', '<r v="2"/>', '<!DOCTYPE r [<!ATTLIST r v CDATA "1">]><r v="2"/>'],
  ['CDATA stays', '<t>\n  <![CDATA[a < b]]>\n</t>', '<t>a &lt; ]]&gt;</t>', '<t>\n  <![CDATA[a < ]]]]><![CDATA[>]]>\n</t>'],
  ['CDATA comes where it counts', '<t>a</t>', '<t><![CDATA[a]]></t>', '<t><![CDATA[a]]></t>', { cdata: 'respect' }],
  ['attributes on lines', '<r\n  a="1"\n  b="2"\n  c="3"/>', '<r a="1" c="3" d="4"/>', '<r\n  a="1"\n  c="3"\n  d="4"/>'],
  ['a renamed attribute', '<r old=\'x\' k="1"/>', '<r k="1" new="x"/>', '<r new=\'x\' k="1"/>'],
  ['attribute order', '<r a=\'1\'  b="2"/>', '<r b="2" a="1"/>', '<r b="2"  a=\'1\'/>', { attributeOrder: 'respect' }],
  ['an element takes its line', '<r>\r\n\t<a/>\r\n\r\n\t<b/>\r\n\t<c/>\r\n</r>', '<r><a/><c/></r>', '<r>\r\n\t<a/>\r\n\r\n\t<c/>\r\n</r>'],
  ['a new element is indented like its neighbours', '<r>\r\n\t<a/> <!-- a -->\r\n\t<c/>\r\n</r>', '<r><a/><b><i>1</i></b><c/></r>', '<r>\r\n\t<a/> <!-- a -->\r\n\t<b>\r\n\t\t<i>1</i>\r\n\t</b>\r\n\t<c/>\r\n</r>', BEST],
  ['a first child that shares its line', '<r>\n  <a/> <b/>\n</r>', '<r><b/></r>', '<r>\n  <b/>\n</r>'],
  ['a first child on a line of its own', '<r>\n  <a/>\n\n<b/></r>', '<r><b/></r>', '<r>\n\n<b/></r>'],
  ['a first child before the line of the next', '<r>\n  <a/><!--c-->\n  <b/></r>', '<r><b/></r>', '<r>\n  <!--c-->\n  <b/></r>'],
  ['a prefix of the fixture is not bound anew for a value', '<r xmlns:p="own"><p:a/></r>', '<r><a xmlns="own"/><b xmlns:p="other" k="p:x"/></r>', '<r xmlns:p="own"><p:a/><b k="p:x"/></r>'],
  ['a line break in a value stays', '<r k="a\n b c"/>', '<r k="a  x c"/>', '<r k="a\n x c"/>'],
  ['also before a word that comes', '<r k="a\nb"/>', '<r k="a  x b"/>', '<r k="a\n x b"/>'],
  ['also where a space goes', '<r k="a\n  b"/>', '<r k="a  b"/>', '<r k="a\n b"/>'],
  ['also after a word that changes', '<r k="a d\nc"/>', '<r k="a b c"/>', '<r k="a b\nc"/>'],
  ['a last word takes its space along', '<r>old </r>', '<r/>', '<r></r>'],
  ['a space comes among unordered elements', '<r><a k=\'1\'/><b></b></r>', '<r><a k="1"/> <b/></r>', '<r><a k=\'1\'/> <b></b></r>', { whitespace: 'collapse' }],
  ['a word follows an inline element on its line', '<r>one\n<a/>\n  <b/></r>', '<r>one<a/>two<b/></r>', '<r>one\n<a/>two\n  <b/></r>'],
  ['a namespace that is ignored stays', '<r><p:a xmlns:p="u" k="1"/></r>', '<r><p:a xmlns:p="v" k="2"/></r>', '<r><p:a xmlns:p="u" k="2"/></r>', { namespaces: 'ignore' }],
  ['a new element needs none that is ignored', '<r><!--c--><b/></r>', '<r><b/><n:a xmlns:n="u"/></r>', '<r><!--c--><b/><a/></r>', { namespaces: 'ignore' }],
  ['a new text has the ids of the fixture', '<r k="n1"><!--c--><b/></r>', '<r k="n2"><b/><a>n2</a></r>', '<r k="n1"><!--c--><b/><a>n1</a></r>', { generatedIds: /n\d/, generatedIdsIn: 'a' }],
  ['a first child on the line of its parent', '<r><a/>\n  <b/>\n</r>', '<r><b/></r>', '<r>\n  <b/>\n</r>'],
  ['comments keep their lines', '<r>\n <!--a-->\n <!--b-->\n <c/>\n</r>', '<r>\n \n \n</r>', '<r>\n <!--a-->\n <!--b-->\n</r>', BEST],
  ['first and last', '<r>\n    <b/>\n</r>', '<r><a/><b/><c/></r>', '<r>\n    <a/>\n    <b/>\n    <c/>\n</r>', BEST],
  ['compact stays compact', '<r><a/></r>', '<r><a/><b><i/></b></r>', '<r><a/><b><i/></b></r>'],
  ['an empty element gains children', '<r>\n  <a />\n</r>', '<r><a><i/><j/></a></r>', '<r>\n  <a>\n    <i/>\n    <j/>\n  </a>\n</r>', BEST],
  ['an empty element gains text', '<r>\n  <a/>\n</r>', '<r><a>1</a></r>', '<r>\n  <a>1</a>\n</r>'],
  ['an ignored order stays', '<r>\n  <c/>\n  <a>1</a>\n</r>', '<r><a>2</a><b/><c/></r>', '<r>\n  <c/>\n  <a>2</a>\n  <b/>\n</r>'],
  ['a moved element keeps its bytes', '<r>\n  <a k=\'1\'><!--c--></a>\n  <b/>\n  <c/>\n</r>', '<r><b/><c/><a k="1"/></r>', '<r>\n  <b/>\n  <c/>\n  <a k=\'1\'><!--c--></a>\n</r>', ORDERED],
  ['also under another parent', '<r><a xmlns:p="u"><p:x k=\'1\'/><y/></a><b><z/></b></r>', '<r><a><y/></a><b><z/><x xmlns="u" k="1"/></b></r>', '<r><a xmlns:p="u"><y/></a><b><z/><p:x xmlns:p="u" k=\'1\'/></b></r>'],
  ['a wrapper', '<r>\n  <a k=\'1\'/>\n  <b/>\n</r>', '<r><w><a k="1"/><b/></w></r>', '<r>\n  <w>\n  <a k=\'1\'/>\n  <b/>\n  </w>\n</r>'],
  ['a new name', '<p:r xmlns:p="u"><p:a k=\'1\'>x</p:a ></p:r>', '<r xmlns="u"><b k="1">x</b></r>', '<p:r xmlns:p="u"><p:b k=\'1\'>x</p:b ></p:r>'],
  ['the prefixes of the fixture', `<p:r xmlns:p="u" ${XSI}><p:a/></p:r>`, `<q:r xmlns:q="u" xmlns:n="new" ${XSI}><q:a/><q:b xsi:type="q:T" n:k="1"/></q:r>`, `<p:r xmlns:p="u" ${XSI}><p:a/><p:b xmlns:n="new" xsi:type="p:T" n:k="1"/></p:r>`],
  ['a new namespace changes its declaration', '<r xmlns:p=\'v1\'><p:a/><p:b/></r>', '<r><a xmlns="v2"/><b xmlns="v2"/></r>', '<r xmlns:p=\'v2\'><p:a/><p:b/></r>'],
  ['a default namespace comes', '<r><a/></r>', '<r xmlns="u"><a/></r>', '<r xmlns="u"><a/></r>'],
  ['a prefix that counts', '<a:r xmlns:a="u"><!--c--></a:r>', '<b:r xmlns:b="u"/>', '<b:r xmlns:a="u" xmlns:b="u"><!--c--></b:r>', { namespacePrefixes: 'respect' }],
  ['what is ignored', '<r at="1"><log>a</log><n>1.0</n><v>old</v></r>', '<r at="2"><log>b</log><n>1.01</n><v>new</v></r>', '<r at="1"><log>a</log><n>1.0</n><v>new</v></r>', { ignoreAttributes: 'at', ignoreContentOf: 'log', numericTolerance: 0.1 }],
  ['numbers within tolerance', '<p d="M0.3 10L1,2"/>', '<p d="M0.301 10L1.001,7"/>', '<p d="M0.3 10L1,7"/>', { numericTolerance: 0.01 }],
  ['generated ids', '<r><a id="g1"/><b id="g2"/></r>', '<r><a id="g7"/><b id="g8"/><c to="g7" id="g1"/></r>', '<r><a id="g1"/><b id="g2"/><c to="g1" id="g7"/></r>', { generatedIds: /g\d/ }],
  ['placeholders', '<r u="/i/{{number}}?v=1">At {{datetime}}: {{any}} old</r>', '<r u="/i/7?v=2">On 2026-01-02 03:04: a b c new</r>', '<r u="/i/{{number}}?v=2">On {{datetime}}: {{any}} new</r>', HOLES],
  ['a placeholder that fails', '<r>{{number}}</r>', '<r>x</r>', '<r>x</r>', HOLES],
  ['braces stay text', '<r><a>1</a></r>', '<r><a>{{x}}</a></r>', '<r><a>{{/\\{\\{/}}x}}</a></r>', HOLES],
  ['extras stay out', '<r><a>1</a></r>', '<r k="1"><x/><a j="2">2</a></r>', '<r><a>2</a></r>', { allowExtra: true }],
  ['whitespace that counts', '<r><t>a  b </t></r>', '<r><t> a b</t></r>', '<r><t> a b</t></r>', BEST],
  ['a comment', '<r><!-- a\n  b --></r>', '<r><!-- a\n  c --></r>', '<r><!-- a\n  c --></r>', { comments: 'respect' }],
  ['a doctype keeps its subset', '<!DOCTYPE r SYSTEM "a" [<!-- c -->]><r/>', '<!DOCTYPE r SYSTEM "b"><r/>', '<!DOCTYPE r SYSTEM "b" [<!-- c -->]><r/>', { doctype: 'respect' }],
  ['a declaration that counts', '<r>\n</r>', '<?xml version="1.0"?><r/>', '<?xml version="1.0"?>\n<r>\n</r>', { xmlDeclaration: 'respect' }],
  ['another root', '<?xml version="1.0"?>\n<!-- c -->\n<a>1</a>\n', '<b k="1"><c/></b>', '<?xml version="1.0"?>\n<!-- c -->\n<b k="1">\n  <c/>\n</b>\n'],
  ['a part', '<!-- c -->\n<i>1</i>\n', '<r><i>2</i><i>3</i></r>', '<!-- c -->\n<i>2</i>\n<i>3</i>\n', { within: 'i' }],
])('XML: %s', (_, fixture, received, updated, options = {}) => {
  expect(compareXml(received, fixture, options).updatedFixture()).toBe(updated);
});

// prettier-ignore
test.each<Row>([
  ['omitted end tags', '<UL>\n  <li>a\n  <li>b\n</UL>', '<ul><li>a</li><li>x</li><li>b</li><li>c</li></ul>', '<UL>\n  <li>a\n  <li>x</li>\n  <li>b\n  <li>c</li>\n</UL>'],
  ['an end tag that becomes needed', '<div><p>a</div>', '<div><p>a</p>b</div>', '<div><p>a</p>b</div>'],
  ['an implied tbody', '<table>\n  <tr><td>1\n</table>', '<table><tbody class="b"><tr><td>1</td></tr></tbody></table>', '<table>\n  <tbody class="b"><tr><td>1\n</table>'],
  ['an implied head', '<!doctype html>\n<p>a', '<!doctype html><title>T</title><p>a</p>', '<!doctype html>\n<title>T</title><p>a'],
  ['the end of a body', '<html>\n<body>\n  <p>a</p>\n</body>\n</html>\n', '<html><body><p>a</p><p>b</p></body></html>', '<html>\n<body>\n  <p>a</p>\n  <p>b</p>\n</body>\n</html>\n'],
  ['bare values', '<a id=a title=b hidden>x</a>', '<a id="c" title="b c" hidden="" inert>x</a>', '<a id=c title="b c" hidden inert>x</a>'],
  ['classes keep their order', '<p class="z css-1 old  a"></p>', '<p class="a css-2 new z more"></p>', '<p class="z css-1 new  a more"></p>', { ignoreClasses: /^css-/ }],
  ['a placeholder among classes', '<p class="{{/n\\d/}} old"></p>', '<p class="new n1"></p>', '<p class="{{/n\\d/}} new"></p>', HOLES],
  ['extra classes stay out', '<p class="a b"></p>', '<p class="a c"></p>', '<p class="a"></p>', { allowExtra: 'classes' }],
  ['a style', '<p style="color: #F00; top: 0; left: 0"></p>', '<p style="color:red;left:1px;right:0"></p>', '<p style="color: #F00; left:1px; right:0"></p>', BEST],
  ['a wrapper around words', '<p>One &amp; two\n  three</p>', '<p>One &amp; <b>two</b> three</p>', '<p>One &amp; <b>two</b>\n  three</p>'],
  ['a lost wrapper', '<p>a <b>b &#99;</b> d</p>', '<p>a b c d</p>', '<p>a b &#99; d</p>'],
  ['a lost wrapper at the start of a line', '<p>a\n<b>b</b>. c</p>', '<p>a b. c</p>', '<p>a\nb. c</p>'],
  ['a later end tag', '<p><B>a</B> b &#99; d</p>', '<p><b>a b c</b> d</p>', '<p><B>a b &#99;</B> d</p>'],
  ['an earlier end tag', '<p><B>a b &#99;</B> d</p>', '<p><b>a</b> b c d</p>', '<p><B>a</B> b &#99; d</p>'],
  ['a space comes', '<p><B>a</B><i>b</i></p>', '<p><b>a</b> <i>b</i></p>', '<p><B>a</B> <i>b</i></p>'],
  ['a space inside a tag goes', '<p><B>a </B><i> b</i></p>', '<p><b>a</b><i>b</i></p>', '<p><B>a</B><i>b</i></p>'],
  ['words before and after', '<p>\n  b\n</p>', '<p>a b c</p>', '<p>\n  a b c\n</p>'],
  ['a first line feed in pre', '<pre>a</pre>', '<pre>\n\na</pre>', '<pre>\n\na</pre>'],
  ['a script as text', '<script>\n  a < b;\n</script>', '<script>\n  a < c && d;\n</script>', '<script>\n  a < c && d;\n</script>'],
  ['a style sheet', '<style>\n  /* c */\n  a {\n    color: #f00;\n    top: 0;\n    left: 0;\n  }\n</style>', '<style>a{color:red;top:1px}b{top:0}</style>', '<style>\n  /* c */\n  a {\n    color: #f00;\n    top: 1px;\n  }\n  b{top:0}\n</style>', BEST],
  ['JSON', '<script type="importmap">{\n  "b": 1.0,\n  "a": [1, 2],\n  "z": 0\n}</script>', '<script type="importmap">{"a":[1,3,4],"b":1}</script>', '<script type="importmap">{\n  "b": 1.0,\n  "a": [1, 3, 4]\n}</script>', BEST],
  ['JavaScript', '<script>\n  // c\n  go(\'a\', 1);\n</script>', '<script>go("a",2)</script>', '<script>\n  // c\n  go(\'a\', 2);\n</script>', BEST],
  ['a stray end tag goes', '<div><!--c--><p>a</p></span></div>', '<div><p>a</p></div>', '<div><!--c--><p>a</p></div>', BEST],
  ['a stray end tag comes', '<div><!--c--><p>a</p></div>', '<div><p>a</p></span></div>', '<div><!--c--><p>a</p></span></div>', BEST],
  ['a missing end tag comes', '<div><!--c--><b>a</div>', '<div><b>a</b></div>', '<div><!--c--><b>a</b></div>', BEST],
  ['a repeated attribute is printed away', '<div><!--c--><p id=a id=b>x</p></div>', '<div><p id="a">x</p></div>', '<div><!--c--><p id="a">x</p></div>', BEST],
  ['misnested markup is printed anew', '<!--c--><div><table>a<tr><td>1</table></div>', '<div>b<table><tr><td>1</td></tr></table></div>', '<!--c--><div>b<table><tbody><tr><td>1</td></tr></tbody></table></div>'],
])('HTML: %s', (_, fixture, received, updated, options = {}) => {
  expect(compareHtml(received, fixture, options).updatedFixture()).toBe(updated);
});

test.each<[string, unknown, Options?]>([
  ['Expected is a DOM, which has no text to update', JSDOM.fragment('<a>1</a>')],
  ['Expected is a template with holes', xml`<a>${/x/}</a>`],
  ['isEquivalent refuses received itself', '<a>1</a>', { isEquivalent: () => false }],
])('%s', (words, expected, options = {}) => {
  expect(
    thrownBy(() => compareHtml('<a>2</a>', expected as string, options).updatedFixture()),
  ).toMatchObject({
    code: 'usage',
    message: expect.stringContaining(words),
  });
});

// prettier-ignore
test.each<Row>([
  ['an ignored class stays', '<p class="a x">1</p>', '<p>2</p>', '<p class="x">2</p>', { ignoreClasses: 'x' }],
  ['a class goes with its last token', '<p class="a">1</p>', '<p>2</p>', '<p>2</p>', { ignoreClasses: 'x' }],
  ['a placeholder stays beside a new tag', '<p>on {{date}} at noon</p>', '<p>on 2020-01-02 <b>at</b> noon</p>', '<p>on {{date}} <b>at</b> noon</p>', HOLES],
  ['a paragraph gets its end tag before text', '<div><p>a</div>', '<div><p>a</p>b</div>', '<div><p>a</p>b</div>'],
  ['and none before a block', '<div><p>a</div>', '<div><p>a</p><hr></div>', '<div><p>a<hr></div>'],
  ['nor does a term before its definition', '<dl><dt>a</dl>', '<dl><dt>a</dt><dd>b</dd></dl>', '<dl><dt>a<dd>b</dd></dl>'],
  ['a first line break stays first', '\n<pre></pre>', '<p></p><pre></pre>', '\n<p></p><pre></pre>'],
  ['a new block comes after the indentation of a first word', '\n  two', '<hr>two', '\n  <hr>two'],
])('in HTML, %s', (_, fixture, received, updated, options = {}) => {
  expect(compareHtml(received, fixture, options).updatedFixture()).toBe(updated);
});

test.each(['<b>x<div></b>', '<i><b>x<p></b></i>', '<a>x<div><div></a>'])(
  'an update to %s, in which the parser makes an empty copy of an element',
  (received) => {
    const updated = compareHtml(received, '<b>x</b>', BEST).updatedFixture();
    expect(compareHtml(received, updated, BEST).differences).toEqual([]);
  },
);
