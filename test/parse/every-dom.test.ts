// One table over every DOM that the manual names: each equals its own markup, and no other row's.
import { describe, expect, test } from '@jest/globals';
import * as xmldom from '@xmldom/xmldom';
import { load } from 'cheerio';
import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import * as linkedom from 'linkedom';
import { compareHtml, compareXml } from '../../matchers';

const page = (markup: string) => `<!DOCTYPE html><html><head></head><body>${markup}</body></html>`;
const parserOf = ({ DOMParser }: any) => ({
  xml: (markup: string) => new DOMParser().parseFromString(markup, 'text/xml'),
  html: (markup: string) =>
    Array.from(
      new DOMParser().parseFromString(page(markup), 'text/html').getElementsByTagName('body')[0]
        .childNodes,
    ),
});

const DOMS: Record<string, Record<'xml' | 'html', (markup: string) => any>> = {
  xmldom: parserOf(xmldom),
  jsdom: parserOf(new JSDOM().window),
  'happy-dom': parserOf(new Window()),
  linkedom: parserOf(linkedom),
  cheerio: {
    xml: (markup) => load(markup, { xml: true }),
    html: (markup) => load(page(markup))('body').contents(),
  },
};

/** Markup, and the DOMs whose own parser loses a part of it. */
const ROWS: Record<'xml' | 'html', [string, ...string[]][]> = {
  xml: [
    ['<r><a/></r>'],
    ['<r><A/></r>'],
    ['<r xmlns="u"><a/></r>'],
    ['<r xmlns="u"><a xmlns=""/></r>'],
    ['<r xmlns="v"><a/></r>'],
    ['<r xmlns:p="u"><p:a p:k="1"/></r>'],
    ['<r xmlns:p="v"><p:a p:k="1"/></r>'],
    ['<r xmlns:p="v"><p:a k="1"/></r>'],
    ['<svg><g/></svg>', 'happy-dom'],
    ['<svg xmlns="http://www.w3.org/2000/svg"><g/></svg>'],
    ['<r k="&lt;&quot;">a &amp;amp; b<!-- c --></r>'],
    ['<r><![CDATA[<a>&amp;]]></r>', 'happy-dom'],
    ['<r><?q?></r>', 'happy-dom', 'linkedom'],
    ['<r><?q a?b ?></r>', 'happy-dom', 'linkedom'],
  ],
  html: [
    ['<input type="checkbox">'],
    ['<input type="checkbox" checked="">'],
    ['<input type="radio" checked="">'],
    ['<input value="a">'],
    ['<input value="b">'],
    ['<textarea>a</textarea>'],
    ['<select><option>a</option><option>b</option></select>'],
    ['<select><option>a</option><option selected="">b</option></select>'],
    ['<noscript><img src="a"></noscript>'],
    ['<noscript>&lt;img src="a"&gt;</noscript>'],
    ['<template><b>a</b></template>'],
    ['<template><b>b</b></template>'],
    ['<script>1 < 2 && 3</script>'],
    ['<p>a&nbsp;&amp;amp;<br><!-- c --></p>'],
    [
      '<svg viewBox="0 0 1 1"><linearGradient></linearGradient><foreignObject><p>a<br></p></foreignObject></svg>',
    ],
  ],
};

const OPTIONS = {
  profile: 'recommended',
  comments: 'respect',
  processingInstructions: 'respect',
} as const;

describe.each(Object.entries(DOMS))('%s', (name, parse) => {
  for (const [format, compare] of [
    ['xml', compareXml],
    ['html', compareHtml],
  ] as const) {
    const all = ROWS[format].map(([markup]) => markup);
    const kept = ROWS[format].filter((row) => !row.includes(name)).map(([markup]) => markup);
    test.each(kept)('%s', (markup) => {
      const dom = parse[format](markup);
      expect(all.filter((other) => compare(dom, other, OPTIONS).equivalent)).toEqual([markup]);
    });
  }
});
