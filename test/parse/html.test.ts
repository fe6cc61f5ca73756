import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import * as parse5 from 'parse5';
import { compareHtml } from '../../matchers';
import { resolveSettings } from '../../src/options/layers';
import { Input } from '../../src/assertions/inputs';
import { thrownBy } from '../support/messages';
import { RUNS } from '../support/model';

const warnings = (markup: string) =>
  compareHtml(markup, '').parseWarnings.map(({ column, message }) => `${column} ${message}`);

// prettier-ignore
test.each([
  ['<p a=1 a=2>', '9 a repeated attribute is dropped'],
  ['<div/>a', '1 <div/> does not close itself in HTML, and is read as <div>'],
  ['<p>a</p><td>b', '9 <td> is not allowed here, and is dropped'],
  ['<p>a</p><body>', '9 <body> is not allowed here, and is dropped'],
  ['<p>a<b c="', '11 the input ends inside a tag, which is dropped'],
  ['a</span>', '2 </span> closes nothing, and is dropped'],
  ['a<hr></p>', '6 </p> is out of place, and makes a new element'],
  ['<div><span></div>', '6 <span> is not closed by its own end tag'],
  ['<div>a', '1 <div> is not closed by its own end tag'],
  ['<table>a</table>', '9 content that a table cannot hold is moved out of it'],
  ['<image>', '1 <image> is read as <img>'],
  ['a<!DOCTYPE html>', '2 a doctype is dropped here'],
  ['<col>a b', '6 text is dropped here'],
  ['a&copy b', '7 missing semicolon after character reference'],
])('%p has a warning', (markup, warning) => {
  expect(warnings(markup)).toEqual([warning]);
});

test.each([
  '<!DOCTYPE html><title>a</title><p>a<p>b<ul><li>c<li>d</ul><table><tr><td>e<td>f</table>',
  '<html><head></head><body><br/><svg><linearGradient></linearGradient><g/></svg></body></html>',
  '<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01//EN"></head>a<template><td></template>',
])('%p has none', (markup) => {
  expect(warnings(markup)).toEqual([]);
});

test('a warning names its side and place, and can be made an error', () => {
  expect(compareHtml('', '\n </b>').parseWarnings).toEqual([
    { side: 'expected', message: '</b> closes nothing, and is dropped', line: 2, column: 2 },
  ]);
  expect(thrownBy(() => compareHtml('', '\n </b>', { htmlErrors: 'throw' }))).toMatchObject({
    code: 'parse',
    side: 'expected',
    line: 2,
    column: 2,
  });
});

test('places are right far into a document', () => {
  const before = '<p class="a">text\r\n</p>'.repeat(5000);
  const { differences } = compareHtml(
    `${before} <I ID=b>  y<!--[if]--></I>`,
    `${before}<i id=a>x</i>`,
  );
  expect(differences.map(({ received }) => [received!.line, received!.column])).toEqual([
    [5001, 9],
    [5001, 16],
    [5001, 17],
  ]);
});

const outline = (node: any): unknown => {
  const children = (node.content ?? node).childNodes ?? node.children;
  if (!children) {
    return node.value !== undefined && !/comment|doctype/.test(node.type) ? node.value : '!';
  }
  const attributes = (node.attrs ?? node.attributes ?? []).map(
    ({ prefix, name, value }: any) => `${prefix ? `${prefix}:` : ''}${name}=${value}`,
  );
  return [node.tagName ?? node.name, attributes, children.map(outline)];
};

test('our shortcuts and tree adapter give the tree that parse5 gives by itself', () => {
  const tags =
    'a b p div pre table tr td col select option svg title textarea script style template frameset body html br'.split(
      ' ',
    );
  const piece = fc.oneof(
    fc.constantFrom(...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`])),
    fc.constantFrom(
      '<b k="1">',
      '<a k k="2">',
      '<p K=1/>',
      '<br k=a/>',
      `<i k='"' j=/a#1 l= m>`,
      '<svg k=1 j="=" l>',
      '<i k=',
      '<!--<script>',
      '<g xlink:href="x" />',
      '<body k="&amp;">',
      '<!--c-->',
      '</p k>',
    ),
    fc.constantFrom(...'x <>&"\'=/\n\r\f\0', '😀', 'a b', ' a ', '&lt;', '&#10;', '\r\n'),
  );
  const settings = resolveSettings('html', {});
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14, size: 'max' }), fc.boolean(), (pieces, asPage) => {
      const markup = pieces.join('');
      const stock = (asPage ? parse5.parse : parse5.parseFragment)(markup, {
        scriptingEnabled: false,
      });
      expect(
        outline(
          new Input(markup, 'html', 'received').document(settings, {
            context: asPage ? 'page' : 'template',
          }),
        ),
      ).toEqual(outline(stock));
    }),
    { ...RUNS, numRuns: RUNS.numRuns * 10 },
  );
});
