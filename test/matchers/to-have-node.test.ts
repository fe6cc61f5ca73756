import { describe, expect, test } from '@jest/globals';
import { compareXml, formatXml } from '../../matchers';
import '../../matchers/jest';
import { messageOf, thrownBy } from '../support/messages';
import { DIFFERENT, fails, SAME, testRows } from '../support/rows';

const ORDER = `<order xmlns="urn:o" xmlns:m="urn:m" id="17">
  <item qty="1" m:sku="A">  Salt
    fish </item>
  <item qty="2.0"><![CDATA[a  b]]></item>
  <note>See <b>this</b> now</note>
</order>`;

const PAGE =
  '<main><h1>Basket</h1>\n<ul class="b a"><li>One</li><li>Two <b>too</b></li></ul><pre> x </pre><p>Error: x</p></main>';

// prettier-ignore
test.each<[boolean, string, any?]>([
  [true, 'order > item'],
  [true, 'order > item', { count: 2 }],
  [false, 'order > item', { count: 1 }],
  [true, 'line', { count: 0 }],
  [false, 'line'],
  [true, '/order/@id', { value: '17' }],
  [true, '@m:sku', { value: 'A' }],
  [false, '/order/@id', { value: ' 17' }],
  [true, '/order/@id', { value: ' 17', attributeWhitespace: 'ignore' }],
  [true, '//@qty', { value: 2, count: 1 }],
  [true, '//@qty', { value: [1, expect.closeTo(2)] }],
  [false, '//@qty', { value: [2, 1] }],
  [false, '//@qty', { value: [1] }],
  [false, '//@qty', { value: [1, 2, 3] }],
  [true, '//@qty', { value: '1.05', numericTolerance: 0.1 }],
  [true, 'line', { value: [] }],
  [true, 'item', { value: 'Salt fish' }],
  [true, 'item', { value: '\n Salt  fish' }],
  [false, 'item', { value: 'Salt' }],
  [false, 'item', { value: 'Salt fish', profile: 'recommended' }],
  [true, 'item', { value: /lt f/ }],
  [true, 'item', { value: 'Salt {{any}}', placeholders: true }],
  [true, 'item', { value: (text: string) => text === 'a  b' }],
  [false, 'item', { value: 'a b' }],
  [true, '//item/text()', { value: ['Salt fish', 'a  b'] }],
  [true, 'note', { value: 'See this now' }],
  [true, 'note', { value: 'See now', ignoreNodes: 'b' }],
  [true, 'order', { value: /^ {2}Salt\n {4}fish a {2}bSee this now$/, whitespace: 'indentation' }],
  [true, '(sum(//@qty))', { value: 3 }],
  [true, 'count(//item)', { value: 2 }],
  [false, 'count(//line)'],
  [true, 'count(//line)', { value: 0 }],
  [false, '(1 = 2)'],
  [true, '(1 = 2)', { value: false }],
  [true, 'string(//b)', { value: 'this' }],
  [true, '/b', { within: 'b' }],
  [false, 'item', { within: 'note' }],
])('toHaveXmlNode is %p for %s with %j', (passes, selector, options = {}) => {
  (passes ? expect(ORDER) : expect(ORDER).not).toHaveXmlNode(selector, options);
  expect(() => (passes ? expect(ORDER).not : expect(ORDER)).toHaveXmlNode(selector, options)).toThrow('The selector');
});

test('in HTML a value follows the layout', () => {
  expect(PAGE).toHaveHtmlNode('li').withValue(['One', 'Two too']);
  expect(PAGE).toHaveHtmlNode('ul').withValue('One Two too');
  expect(PAGE).not.toHaveHtmlNode('li').withValue('Twotoo');
  expect(PAGE).not.toHaveHtmlNode('pre').withValue('x');
  expect(PAGE).toHaveHtmlNode('//ul/@class').withValue('a b').times(1);
  expect(PAGE).toHaveHtmlNode('p').withValue(/Error/);
  expect({ PAGE }).toEqual({ PAGE: expect.not.toHaveHtmlNode('script') });
});

test.each<[string, () => unknown]>([
  ['usage', () => expect(ORDER).not.toHaveXmlNode('item >')],
  ['usage', () => expect(ORDER).not.toHaveXmlNode('//x:item')],
  ['usage', () => expect(ORDER).not.toHaveXmlNode('<item/>')],
  ['usage', () => expect(ORDER).not.toHaveXmlNode('item', { value: undefined })],
  ['usage', () => expect(ORDER).not.toHaveXmlNode('item', { value: {} as any })],
  ['usage', () => expect(ORDER).not.toHaveXmlNode('item').within('line')],
  ['parse', () => expect('<order>').not.toHaveXmlNode('item')],
])('a %s error under .not (%#)', (code, assertion) => {
  expect(thrownBy(assertion)).toMatchObject({ code });
});

test('a failure shows what was found', () => {
  const messages = [
    () => expect(ORDER).toHaveXmlNode('item').times(3),
    () => expect(ORDER).toHaveXmlNode('item').withValue('Salt'),
    () => expect(ORDER).toHaveXmlNode('//@qty').withValue([1, 3]),
    () => expect(ORDER).toHaveXmlNode('(sum(//@qty))', { value: 4 }),
    () => expect(ORDER).toHaveXmlNode('order > item[qty="7"] b'),
    () => expect(ORDER).toHaveXmlNode('/invoice/item'),
    () => expect(PAGE).not.toHaveHtmlNode('li').withValue(/T/),
  ];
  expect(messages.map(messageOf).join('\n\n----\n')).toMatchInlineSnapshot(`
   "expect(received).toHaveXmlNode(selector).times(3)

   The selector "item" finds 2 nodes, not 3.

   1) "Salt fish" at /order/item[1]  (line 2, column 3)
   2) "a  b" at /order/item[2]  (line 4, column 3)

   ----
   expect(received).toHaveXmlNode(selector).withValue('Salt')

   The selector "item" finds 2 nodes. None has the value 'Salt'.

   1) "Salt fish" at /order/item[1]  (line 2, column 3)
   2) "a  b" at /order/item[2]  (line 4, column 3)

   ----
   expect(received).toHaveXmlNode(selector).withValue([ 1, 3 ])

   The selector "//@qty" finds 2 nodes, for a list of 2 values.

   1) "1" at /order/item[1]/@qty  (line 2, column 9)
   2) "2.0", not 3, at /order/item[2]/@qty  (line 4, column 9)

   ----
   expect(received).toHaveXmlNode(selector, options)

   The selector "(sum(//@qty))" gives "3", not 4.

   ----
   expect(received).toHaveXmlNode(selector)

   The selector "order > item[qty=\\"7\\"] b" finds nothing.

   Its start "order > item" finds 2 nodes:
   1) <item qty="1" m:sku="A"> at /order/item[1]  (line 2, column 3)
   2) <item qty="2.0"> at /order/item[2]  (line 4, column 3)

   ----
   expect(received).toHaveXmlNode(selector)

   The selector "/invoice/item" finds nothing.

   Nor does any start of it. Received holds <order>.

   ----
   expect(received).not.toHaveHtmlNode(selector).withValue(/T/)

   The selector "li" finds 2 nodes. 1 has the value /T/.

   1) "Two too" at /main/ul/li[2]  (line 2, column 29)"
  `);
});

// prettier-ignore
describe('within', () => {
  testRows('xml', [
    ['one part', '<i n="2"/>', '<r><head/><b><i n="2"/></b></r>', SAME, { within: 'b > i' }],
    ['paths are of the whole', '<i n="2"/>', '<r><head/><b><i n="3"/></b></r>', ['attribute-value /r/b/i/@n'], { within: 'b > i' }],
    ['every part, in document order', '<i>1</i><j>2</j>', '<r><b><i>1</i></b><b><j>2</j></b></r>', SAME, { within: ['j', '//i'], elementOrder: 'respect' }],
    ['a part keeps its namespaces', '<i xmlns="urn:a" xmlns:q="urn:p" q:k="2"/>', '<r xmlns="urn:a" xmlns:p="urn:p"><i p:k="1"/></r>', ['attribute-value'], { within: 'i' }],
    ['nothing', '<i/>', '<r/>', fails('usage'), { within: 'i' }],
    ['no element', '<i/>', '<r k="1"/>', fails('usage'), { within: '//@k' }],
  ]);
  testRows('html', [
    ['a part of a page', '<a>1</a> <a>2</a>', '<!DOCTYPE html><p><a>1</a>,<a>2</a></p>', SAME, { within: 'a' }],
    ['the body', '<body class="a"><p>x</p></body>', '<!DOCTYPE html><title>t</title><body class="a"><p>x', SAME, { within: 'body' }],
    ['a cell', '<td>1</td>', '<table><tr><td>2</table>', ['text /table/tbody/tr/td/text()'], { within: 'td' }],
    ['a shape', '<clipPath><path/></clipPath>', '<svg><clipPath><path/></clipPath></svg>', SAME, { within: 'clipPath' }],
    ['a slip elsewhere', '<b>x</b>', '<p><b>x</b></p></i>', SAME, { within: 'b', htmlErrors: 'differ' }],
    ['a slip in the part', '<p><b>x</b></p>', '<div><p><b id="1" id="2">x</b></p></div>', DIFFERENT, { within: 'p', htmlErrors: 'differ' }],
  ]);

  test('for containment, the functions and what was forgiven', () => {
    expect(PAGE).toContainHtml('<b>too</b>').within('ul');
    expect(PAGE).not.toContainHtml('<h1>Basket</h1>').within('ul');
    expect(messageOf(() => expect(PAGE).toContainHtml('<h1>Basket</h1><p>Error</p>').within('h1, p'))).toContain('<p>Error: x</p>');
    expect(formatXml(ORDER, { within: 'b' })).toBe('<b xmlns="urn:o">this</b>');
    expect(compareXml('<r><!--a--><i><!--b--></i></r>', '<i/>', { within: 'i' }).ignored).toMatchObject([{ path: '/r/i/comment()' }]);
  });
});

// prettier-ignore
test.each<[string, string, object, string[]]>([
  ['<r/>', 'x', { count: 2 }, ['finds nothing, not 2 nodes.']],
  ['<r><a/></r>', '//a[b/c]', {}, ['Its start "//a" finds 1 node']],
  ['<r>t</r>', '/r/text()/b', {}, ['Its start "/r/text()" finds 1 node']],
  ['<r><a>1</a><a>1</a></r>', 'a', { value: 1, count: 1 }, ['2 have the value 1, and 1 should.']],
  ['<r><a>1</a><a>2</a></r>', 'a', { value: 1, count: 2 }, ['1 has the value 1, and 2 should.']],
  ['<r><a>1</a><a>2</a></r>', 'a', { value: 2, count: 2, report: { maxDifferences: 1 } }, ['1) "2" at /r/a[2]', '… and 1 more']],
  ['<r><a>1</a><a>2</a></r>', 'a', { value: [1], report: { maxDifferences: 1 } }, ['1) "2", which is one too many,']],
])('in %s, the failure of %s with %j says why', (markup, selector, options, phrases) => {
  const message = messageOf(() => expect(markup).toHaveXmlNode(selector, options));
  for (const phrase of phrases) expect(message).toContain(phrase);
});

// prettier-ignore
test.each<[string, string, string, object?]>([
  ['<r><!-- c --></r>', '//comment()', ' c '],
  ['<?pi a?><r/>', '//processing-instruction()', 'pi a'],
  ['<r>a<![CDATA[ b ]]></r>', '//text()', 'a b '],
  ['<r>5\u00A0kg</r>', 'r', '5 kg', { unicodeSpaces: 'ignore' }],
  ['<r>\n <a>1</a>\n <b>2</b>\n</r>', 'r', '12', { whitespace: 'indentation' }],
  ['<r k=" a  b"/>', '//@k', 'a b', { attributeWhitespace: 'ignore' }],
])('in %j, %s has the value %j and no other', (markup, selector, value, options = {}) => {
  expect(markup).toHaveXmlNode(selector, { ...options, value });
  expect(markup).not.toHaveXmlNode(selector, { ...options, value: `${value}x` });
});

// prettier-ignore
test.each<[string, string, string, string, object]>([
  ['<p class="a css-1"></p>', '//p/@class', 'a', 'b', { ignoreClasses: /^css-/ }],
  ['<p style="color: red;"></p>', '//p/@style', 'color:red', 'color:blue', {}],
  ['<p style="color: #f00"></p>', '//p/@style', 'color:red', 'color:blue', { valueSpelling: 'ignore' }],
  ['<p>{"a": 1, "b": "x  y"}</p>', 'p', '{"b":"x  y","a":1}', '{"b":"x  y","a":2}', { readAs: { json: 'p' } }],
  ['<p data-a="[1, 2]"></p>', '//@data-a', '[1,2]', '[2,1]', { readAs: { json: '//@data-a' } }],
  ['<style>a { top: 0; }</style>', 'style', 'a{top:0}', 'a{top:1px}', { codeFormatting: 'ignore' }],
  ['<p id="a"></p>', '//p/@id', 'a', 'b', { ignoreAttributeValues: 'id', generatedIds: /[ab]/ }],
  ['<p>1.4 kg</p>', 'p', '1 kg', '2 kg', { numericTolerance: { p: 0.5 } }],
])('in %s, %s has the value %j as it would in a document, and not %j', (markup, selector, same, other, options) => {
  expect(markup).toHaveHtmlNode(selector, { ...options, value: same });
  expect(markup).not.toHaveHtmlNode(selector, { ...options, value: other });
});

// prettier-ignore
test.each([
  ['sum(//a) = //t', ['"sum(//a)" gives 0.30000000000000004', '"//t" finds 1 node: "0.3"', 'XPath 1.0 counts in floating point. Compare money in cents: round(… * 100).']],
  ['count(//a[. > 0]) >= 3 or string(//t) = "a = b" or @k != //z', ['"count(//a[. > 0])" gives 2', '"string(//t)" gives "0.3"', '"@k" finds 1 node: "1"', '"//z" finds nothing']],
  ['not(//a)', []],
])('%s shows its operands', (selector, lines) => {
  const message = messageOf(() => expect('<r k="1"><a>0.1</a><a>0.2</a><t>0.3</t></r>').toHaveXmlNode(selector));
  expect(message.split('gives "false".')[1].split('\n').filter(Boolean)).toEqual(lines);
});

test.each([
  ['xs:decimal(//a) = 1', 'xs:decimal'],
  ['//a[xs:date(.) > 1]', 'xs:date'],
  ['//a[ends-with(., "b")]', 'ends-with'],
  ['every $a in //a satisfies $a', 'every'],
  ['//a eq 1', 'eq'],
])('%s is named as XPath 2.0', (selector, word) => {
  expect(messageOf(() => expect('<a/>').not.toHaveXmlNode(selector)).split(': "')[1]).toBe(
    `${word}" is XPath 2.0, and only XPath 1.0 is supported. Check the value with a function in withValue.`,
  );
});

test("times('all') needs a node, and lists those that lack the value", () => {
  const prices = '<r><p>1</p><p>NaN</p><p>3</p></r>';
  expect(prices).toHaveXmlNode('p').withValue(/^\w+$/).times('all');
  expect(prices).not.toHaveXmlNode('q', { value: /\d/, count: 'all' });
  expect(messageOf(() => expect(prices).toHaveXmlNode('p', { value: /\d/, count: 'all' }))).toMatch(
    /finds 3 nodes\. 1 does not have the value \/\\d\/:\n+1\) "NaN" at \/r\/p\[2\] .*$/,
  );
  expect(() => expect(prices).toContainXml('<p/>', { count: 'all' as never })).toThrow(
    'a whole number, or',
  );
});
