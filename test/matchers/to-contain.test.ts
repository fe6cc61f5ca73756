import { expect, test } from '@jest/globals';
import { html } from '../../matchers';
import '../../matchers/jest';
import { messageOf, pastedFixture } from '../support/messages';

const SHOP = `<shop xmlns:m="urn:m">
  <shelf><item id="1"><m:tag>new</m:tag></item><gap/><item id="2"><m:tag>old</m:tag></item></shelf>
  <shelf><item id="3"><m:tag>new</m:tag></item></shelf>
</shop>`;
const ORDERED = { elementOrder: 'respect' };

// prettier-ignore
test.each<[string, any, number, object?]>([
  [SHOP, '<tag xmlns="urn:m">new</tag>', 2],
  [SHOP, '<tag>new</tag>', 0],
  [SHOP, SHOP, 1],
  [SHOP, '<item/>', 0],
  [SHOP, '<item/>', 3, { allowExtra: true }],
  [SHOP, '<item id="{{/[12]/}}">{{any}}</item>', 2, { placeholders: true }],
  ['<r><a/><x/><b/></r>', '<b/><a/>', 1],
  ['<r><a/><x/><b/></r>', '<a/><b/>', 0, ORDERED],
  ['<r><a/><x/><b/><a/><x/></r>', '<a/><b/>', 1, { ...ORDERED, allowExtra: 'elements' }],
  ['<p>x<a/><b/></p>', '<b/><a/>', 0],
  ['<r>x<a/><b/></r>', '<a/>\n<b/>', 0, { profile: 'recommended' }],
  ['<a/> <b/>', '<a/> <b/>', 1, { whitespace: 'preserve' }],
  ['<r><g><a/></g><b/></r>', '<a/><b/>', 0],
  ['<r><a/><a/><a/><a/><a/></r>', '<a/><a/>', 2],
  ['<r><a/><a/><a/><a/><a/></r>', '<a/><a/>', 2, ORDERED],
  ['<r><v>1</v><v>2</v><v>x</v><v>y</v></r>', '<v>{{any}}</v><v>{{number}}</v>', 2, { placeholders: true }],
  ['<r><a i="r1" j="r1"/><a i="r2" j="r2"/><a i="r3" j="r4"/></r>', '<a i="r9" j="r9"/>', 2, { generatedIds: /r\d/ }],
])('%s holds %s %i times', (received, expected, count, options = {}) => {
  expect(received).toContainXml(expected, { ...options, count });
  expect(received).not.toContainXml(expected, options).times(count + 1);
});

// prettier-ignore
test.each<[string, any, number]>([
  ['<!DOCTYPE html><table><tr><td>1</td></table>', '<td>1</td>', 1],
  ['<!DOCTYPE html><title>a</title><body id="b">x', '<body id="b">x</body>', 1],
  ['<svg><circle r="2"/></svg>', '<circle r="2"></circle>', 1],
  ['<p><i>Oh</i> hello <b>you</b></p>', 'hello <b>you</b>', 1],
  ['<p>hello<b>you</b></p>', 'hello <b>you</b>', 0],
  ['<p>hello you</p>', 'hello', 0],
  ['<template><time>12</time></template>', html`<time>${/\d+/}</time>`, 1],
])('%s holds %s %i times', (received, expected, count) => {
  expect(received).toContainHtml(expected).times(count);
});

test('a failure diffs the closest candidate, whose fixture passes', () => {
  const message = messageOf(() =>
    expect(SHOP).toContainXml('<item id="2"><tag xmlns="urn:m">used</tag></item>'),
  );
  expect(message).toMatchInlineSnapshot(`
   "expect(received).toContainXml(expected)

   No match. The closest has 1 difference: /shop/shelf[1]/item[2]  (line 2, column 54)

   1) Different text: /shop/shelf[1]/item[2]/m:tag/text(), in <item id="2">
      Expected: "used"  (line 1, column 33)
      Received: "old"  (line 2, column 74)

   - Expected
   + Received

     <item id="2">
   -   <m:tag>used</m:tag>
   +   <m:tag>old</m:tag>
     </item>

   The closest, as a fixture:

   <item xmlns:m="urn:m" id="2">
     <m:tag>old</m:tag>
   </item>"
  `);
  expect(SHOP).toContainXml(pastedFixture(message));
});

test('the closest run', () => {
  const received = '<div><p>x</p><p><i></i>one <b>two</b> three<br></p></div>';
  expect(messageOf(() => expect(received).toContainHtml('one <b>2</b> three')))
    .toMatchInlineSnapshot(`
   "expect(received).toContainHtml(expected)

   No match. The closest has 1 difference: /div/p[2]/text()[1]  (line 1, column 24)

   1) Different text: /div/p[2]/b/text()
      Expected: "2"  (line 1, column 8)
      Received: "two"  (line 1, column 31)

   - Expected
   + Received

     "one"
   - ␣<b>2</b>
   + ␣<b>two</b>
     ␣"three"

   The closest, as a fixture:

   one <b>two</b> three"
  `);
  expect(messageOf(() => expect('<r><b k="2"/><x/><a/></r>').toContainXml('<a/><b k="1"/>')))
    .toMatchInlineSnapshot(`
   "expect(received).toContainXml(expected)

   No match. The closest has 1 difference: /r/b  (line 1, column 4)

   1) Different attribute value: /r/b/@k
      Expected: "1"  (line 1, column 8)
      Received: "2"  (line 1, column 7)

   - Expected
   + Received

   - <b k="1"/>
   + <b k="2"/>
     <a/>

   The closest, as a fixture:

   <b k="2"/>
   <a/>"
  `);
});

test('a hint, and no candidate at all', () => {
  expect(
    messageOf(() => expect('<p><b>{{x}}</b><i>1</i></p>').toContainXml('<i>{{number}}</i>')),
  ).toContain('.withPlaceholders()');
  expect(messageOf(() => expect(SHOP).toContainXml('<till/>', { report: { fixture: 'both' } })))
    .toMatchInlineSnapshot(`
   "expect(received).toContainXml(expected, options)

   No match, and nothing in received is like it.

   1) Missing element: /till
      Expected: <till/>  (line 1, column 1)

   - Expected
   + Received

   - <till/>

   Expected, as a fixture:

   <till/>"
  `);
});

test('a failing .not says where the matches are, and so does a wrong count', () => {
  expect(messageOf(() => expect(SHOP).not.toContainXml('<gap/>'))).toMatchInlineSnapshot(`
   "expect(received).not.toContainXml(expected)

   1 match

   1) /shop/shelf[1]/gap  (line 2, column 48)"
  `);
  const options = { allowExtra: true, report: { maxDifferences: 2 } };
  expect(messageOf(() => expect(SHOP).toContainXml('<item/>', options).times(2)))
    .toMatchInlineSnapshot(`
   "expect(received).toContainXml(expected, options).times(2)

   3 matches, not 2

   1) /shop/shelf[1]/item[1]  (line 2, column 10)
   2) /shop/shelf[1]/item[2]  (line 2, column 54)
   … and 1 more. Raise report.maxDifferences to list them."
  `);
});

test.each(['', ' <!-- only this -->'])('%p is nothing to look for', (expected) => {
  expect(messageOf(() => expect('<p></p>').not.toContainHtml(expected))).toBe(
    'Expected holds nothing to look for, so any document would contain it.',
  );
});

test('namespaceBindings supply the prefixes of what is looked for', () => {
  expect('<r xmlns="urn:a"><i/></r>')
    .toContainXml('<a:i/>')
    .withOptions({ namespaceBindings: { a: 'urn:a' } });
});

describe('unfinished markup that must not be there', () => {
  const PAGE = '<div class="ok"><script src="a.js">go()</script><ul><li>Shipped</li></ul></div>';

  test.each(['<script>', '<div class="ok">', '<li>', '<script>go', '<div><ul>', '<hr><img src="a'])(
    '%s is a usage error',
    (needle) => {
      expect(() => expect(PAGE).not.toContainHtml(needle)).toThrow('Expected is unfinished');
      expect(() => expect(PAGE).toContainHtml(needle).times(0)).toThrow('Expected is unfinished');
    },
  );

  test.each(['<iframe>', '<div class="bad">', '<script>stop', '<script></script>', '<li>Ship'])(
    '%s is not there',
    (needle) => expect(PAGE).not.toContainHtml(needle),
  );
});

test('a miss by only the default namespace gets a hint with namespaceBindings', () => {
  const sitemap = '<urlset xmlns="urn:sitemap"><url><loc>/a</loc></url></urlset>';
  expect(messageOf(() => expect(sitemap).toContainXml('<loc>/a</loc>'))).toContain(
    "It would pass with .withOptions({ namespaceBindings: { '': 'urn:sitemap' } }).",
  );
});
