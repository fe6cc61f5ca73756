// Model-labelled cases for `generatedIds: true` and for lists of patterns.
import { describe, expect, test } from '@jest/globals';
import { compareHtml } from '../../matchers';
import { DIFFERENT, type Row, SAME, testRows } from '../support/rows';

const IDS = { generatedIds: true };
const svg = (content: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink">${content}</svg>`;
const drawn = (
  name: string,
  expected: string,
  received: string,
  verdict: Row[3],
  more: object,
): Row => [name, svg(expected), svg(received), verdict, { profile: 'svg', ...more }];

/** The same markup with the id `a` on one side and `b` on the other. */
const renamed = (name: string, markup: string, verdict: Row[3]): Row => [
  name,
  markup.replaceAll('§', 'a'),
  markup.replaceAll('§', 'b'),
  verdict,
  IDS,
];

// prettier-ignore
describe('XML', () => testRows('xml', [
  drawn('ids without a pattern', '<clipPath id="Kq3xYz"/><path clip-path="url(#Kq3xYz)" fill="orange"/>', '<clipPath id="p0Wm1a"/><path clip-path="url(#p0Wm1a)" fill="orange"/>', SAME, IDS),
  drawn('a colour is no id', '<clipPath id="Kq3xYz"/><path fill="orange"/>', '<clipPath id="p0Wm1a"/><path fill="purple"/>', ['attribute-value'], IDS),
  drawn('a reference to the other id', '<g id="a"/><path id="b"/><use href="#a"/>', '<g id="c"/><path id="d"/><use href="#d"/>', DIFFERENT, IDS),
  renamed('xml:id', '<r><s xml:id="§"/><ref href="#§"/></r>', SAME),
  renamed('xlink:href', svg('<g id="§"/><use x:href="#§"/>'), SAME),
  renamed('a URL in a style sheet', svg('<style>g{fill:url("#§")}</style><pattern id="§"/>'), SAME),
  renamed('the start of an animation', svg('<set id="§"/><set begin="§.end+1s; 2s"/>'), SAME),
  ['an id that another vocabulary refers to', '<r><sec id="a"/><xref linkend="a"/></r>', '<r><sec id="b"/><xref linkend="a"/></r>', DIFFERENT, IDS],
  ['a number that is also a size', '<r><sec id="1"/><col span="1"/></r>', '<r><sec id="2"/><col span="1"/></r>', SAME, IDS],
  ['an id that an instruction names', '<r><?go to="a"?><s id="a"/></r>', '<r><?go to="a"?><s id="b"/></r>', DIFFERENT, IDS],
  renamed('"for" is a reference only in HTML', '<r><s id="§"/><label for="§"/></r>', ['attribute-value', 'attribute-value']),
]));

// prettier-ignore
describe('HTML', () => testRows('html', [
  ['ids without a pattern', '<label for="mui-1">A</label><input id="mui-1" aria-describedby="h-2 h-3"><p id="h-2"></p><p id="h-3"></p>', '<label for="x">A</label><input id="x" aria-describedby="y z"><p id="y"></p><p id="z"></p>', SAME, IDS],
  ['a name is no reference', '<input id="email" name="email">', '<input id="phone" name="phone">', ['attribute-value'], IDS],
  ['a reference that leads nowhere', '<label for="a">A</label><input id="a">', '<label for="a">A</label><input id="b">', DIFFERENT, IDS],
  ['an id that a style sheet names', '<style>#a{top:0}</style><p id="a"></p>', '<style>#a{top:0}</style><p id="b"></p>', DIFFERENT, IDS],
  ['a list of patterns', '<p id="mui-1" class="rc_7"></p>', '<p id="mui-9" class="rc_2"></p>', SAME, { generatedIds: [/mui-\d+/, /rc_\d+/] }],
  renamed('the headers of a cell', '<table><tr><th id="§"><td headers="§ c"></table>', SAME),
  renamed('a link within the page', '<a href="#§"></a><h1 id="§"></h1>', SAME),
  renamed('a link to another page', '<a href="/b#§"></a><h1 id="§"></h1>', DIFFERENT),
  renamed('a selector in an attribute', '<a data-bs-target="#§"></a><p id="§"></p>', DIFFERENT),
  renamed('a text is no reference', '<p id="§">§</p>', ['text']),
  renamed('references that both lead nowhere', '<label for="§"></label>', ['attribute-value']),
  ['the same reference that leads nowhere', '<label for="x"></label><p id="a"></p>', '<label for="x"></label><p id="b"></p>', SAME, IDS],
  ['two ids become one', '<p id="a"></p><p id="b"></p>', '<p id="c"></p><p id="c"></p>', DIFFERENT, IDS],
  ['an escaped id in a selector', '<style>#\\\\:r1{top:0}</style><p id=":r1"></p>', '<style>#\\\\:r1{top:0}</style><p id=":r2"></p>', DIFFERENT, IDS],
  ['a link with escapes breaks', '<a href="#caf%C3%A9"></a><h2 id="café"></h2>', '<a href="#caf%C3%A9"></a><h2 id="cafe"></h2>', DIFFERENT, IDS],
  ['a link with escapes follows', '<a href="#caf%C3%A9"></a><h2 id="café"></h2>', '<a href="#th%C3%A9"></a><h2 id="thé"></h2>', SAME, IDS],
  ['an id with a percent sign', '<a href="#a%41"></a><p id="a%41"></p><a href="#%"></a>', '<a href="#b"></a><p id="b"></p><a href="#%"></a>', SAME, IDS],
  ['an id in a conditional comment', '<!--[if mso]><label for="a"><![endif]--><p id="a"></p>', '<!--[if mso]><label for="a"><![endif]--><p id="b"></p>', DIFFERENT, IDS],
  ['an id in another comment', '<!-- a --><p id="a"></p>', '<!-- a --><p id="b"></p>', SAME, IDS],
  ['an id in a script', '<p id="a"></p><script>show("a")</script>', '<p id="b"></p><script>show("a")</script>', DIFFERENT, IDS],
  ['an id in an event handler', `<p id="a" onclick="show('a')"></p>`, `<p id="b" onclick="show('a')"></p>`, DIFFERENT, IDS],
  ['a variable of the same name', '<p id="a"></p><script>show(a)</script>', '<p id="b"></p><script>show(a)</script>', SAME, IDS],
  ['an attribute of the element itself', '<input id="email" name="email">', '<input id="e2" name="email">', SAME, IDS],
  ['a sorted list of references', '<table><tr><th id="a"><th id="b"><td headers="a b m"></table>', '<table><tr><th id="z"><th id="y"><td headers="z y m"></table>', SAME, { profile: 'recommended', ...IDS }],
  ['a sorted list that names another', '<table><tr><th id="a"><th id="b"><td headers="a m"></table>', '<table><tr><th id="z"><th id="y"><td headers="y m"></table>', DIFFERENT, { profile: 'recommended', ...IDS }],
  ['the name of an emoji is no id', '<img alt=":rocket:">', '<img alt=":rose:">', DIFFERENT, { profile: 'components' }],
  ['nor is a version in a link', '<a href="/api/v-1"></a>', '<a href="/api/v-2"></a>', DIFFERENT, { profile: 'components' }],
  ['an id from useId in a link', '<a href="/p#v-1"></a><p id="v-1"></p>', '<a href="/p#v-2"></a><p id="v-2"></p>', SAME, { profile: 'components' }],
  ['one in an attribute that nobody reads', '<p data-owner=":r1:"></p>', '<p data-owner=":r2:"></p>', SAME, { profile: 'components' }],
  ['true beside a pattern', '<p id="a" class="css-1"></p>', '<p id="b" class="css-2"></p>', SAME, { generatedIds: [true, /css-\d/] }],
]));

test('the hint offers it where it explains the failure', () => {
  const form = (id: string) => `<label for="${id}">A</label><input id="${id}">`;
  expect(compareHtml(form('mui-1'), form('mui-7')).report()).toContain('generatedIds: true');
  expect(
    compareHtml(form('mui-1'), '<label for="x">A</label><input id="y">').report(),
  ).not.toContain('generatedIds');
});

// prettier-ignore
describe('with a comparator', () => testRows('xml', [
  ['that has no opinion, ids are renamed', '<r><a id="n1">x</a><b ref="n1"/></r>', '<r><b ref="n2"/><a id="n2">x</a></r>', SAME, { generatedIds: /n\d/, isEquivalent: () => undefined }],
  ['a broken reference still differs', '<r><a id="n1">x</a><b ref="n1"/></r>', '<r><b ref="n3"/><a id="n2">x</a></r>', DIFFERENT, { generatedIds: /n\d/, isEquivalent: () => undefined }],
  ['that forgives a reference, the other ids are renamed', '<r><a id="n1">x</a><b ref="n1" to="n1"/></r>', '<r><b ref="n3" to="n2"/><a id="n2">x</a></r>', SAME, { generatedIds: /n\d/, isEquivalent: ({ name }: any) => name === 'ref' || undefined }],
]));
