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
  renamed('"for" is a reference only in HTML', '<r><s id="§"/><label for="§"/></r>', ['attribute-value']),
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
  ['true beside a pattern', '<p id="a" class="css-1"></p>', '<p id="b" class="css-2"></p>', SAME, { generatedIds: [true, /css-\d/] }],
]));

test('the hint offers it where it explains the failure', () => {
  const form = (id: string) => `<label for="${id}">A</label><input id="${id}">`;
  expect(compareHtml(form('mui-1'), form('mui-7')).report()).toContain('generatedIds: true');
  expect(
    compareHtml(form('mui-1'), '<label for="x">A</label><input id="y">').report(),
  ).not.toContain('generatedIds');
});
