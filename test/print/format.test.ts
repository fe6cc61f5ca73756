import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { formatHtml, formatXml, xml } from '../../matchers';

// prettier-ignore
test.each<[string, any, string, object?]>([
  ['elements get a line each', "<r  b='1' a=\"2\"><a> x  y </a><b> </b></r>", '<r b="1" a="2">\n  <a>x y</a>\n  <b/>\n</r>'],
  ['all that is no element stays', '<?xml version="1.0"?><!DOCTYPE r [ <!--d--> ]><?p  q?><r><!-- c --><t> <![CDATA[ < ]]> </t></r>', '<?xml version="1.0"?>\n<!DOCTYPE r [ <!--d--> ]>\n<?p q?>\n<r>\n  <!-- c -->\n  <t><![CDATA[ < ]]></t>\n</r>'],
  ['mixed content keeps its gaps', '<p>a <b><i>x</i><i>y </i></b>, c</p>', '<p>a <b><i>x</i><i>y </i></b>, c</p>'],
  ['and its line breaks', '<p>a\n      <b>\nx\n</b> c</p>', '<p>\n  a\n  <b>\n    x\n  </b> c\n</p>'],
  ['preserved content is untouched', '<r><t xml:space="preserve"> <a/>\n</t></r>', '<r>\n  <t xml:space="preserve"> <a/>\n</t>\n</r>'],
  ['what cannot be seen is a reference', '<t k="&#9;&quot;&lt;">\u00A0&gt;&amp;é</t>', '<t k="&#x9;&quot;&lt;">&#xA0;&gt;&amp;é</t>'],
  ['but what shapes a letter or an emoji is itself', '<t>👩\u200D💻❤\uFE0F می\u200Cشود a\u200D</t>', '<t>👩\u200D💻❤\uFE0F می\u200Cشود a&#x200D;</t>'],
  ['entities and defaults stay in the doctype', '<!DOCTYPE r [<!ENTITY e "x"><!ATTLIST r d CDATA "1">]><r k=\'&e;\'><t k=">">&e; </t></r>', '<!DOCTYPE r [<!ENTITY e "x"><!ATTLIST r d CDATA "1">]>\n<r k=\'&e;\'>\n  <t k=">">&e; </t>\n</r>'],
  ['collapse adds no gap', '<r><a/><b><c/></b></r>', '<r>\n  <a/><b>\n    <c/>\n  </b>\n</r>', { whitespace: 'collapse' }],
  ['braces stay text among placeholders', '<t>{{a}} {b}</t>', '<t>{{/\\{\\{/}}a}} {b}</t>', { placeholders: true }],
  ['a selector that depends on whitespace', '<r><a/>x</r>', '<r><a/>x</r>', { ignoreNodes: '/r/node()[1]' }],
  ['a template', xml`<t>${'<'}</t>`, '<t>&lt;</t>'],
  ['the indent option', '<r><a/></r>', '<r>\n    <a/>\n</r>', { report: { indent: 4 } }],
])('XML: %s', (_, input, output, options = {}) => {
  expect(formatXml(input, options)).toBe(output);
});

// prettier-ignore
test.each<[string, string, string, object?]>([
  ['blocks get a line each', '<ul><li><a>x</a><li>y<ul><li>z</ul></ul>', '<ul>\n  <li><a>x</a></li>\n  <li>\n    y\n    <ul>\n      <li>z</li>\n    </ul>\n  </li>\n</ul>'],
  ['controls too, where indentation is ignored', '<nav><a>A</a><input REQUIRED alt></nav>', '<nav>\n  <a>A</a>\n  <input required alt="">\n</nav>'],
  ['but not where it is rendered', '<nav><a>A</a><a>B</a></nav>', '<nav>\n  <a>A</a><a>B</a>\n</nav>', { profile: 'rendered' }],
  ['a typed space stays one', '<div><b>a</b> <i>b</i></div>', '<div>\n  <b>a</b> <i>b</i>\n</div>'],
  ['a link around blocks', '<a><h2>x</h2><p>y</p></a>', '<a>\n  <h2>x</h2>\n  <p>y</p>\n</a>'],
  ['raw text and a first line feed', '<script>a<b&&c</script><pre>\n\n&lt;</pre>', '<script>a<b&&c</script>\n<pre>\n\n&lt;</pre>'],
  ['SVG', '<svg><g> </g></svg>', '<svg>\n  <g/>\n</svg>'],
  ['bogus comments keep their form', '<![if a]><?php x ?></3><hr>', '<![if a]>\n<?php x ?>\n<!--3-->\n<hr>'],
  ['a page', '<!doctype html><title>a</title>\u00A0\u0085', '<!DOCTYPE html>\n<html>\n  <head>\n    <title>a</title>\n  </head>\n  <body>&nbsp;\u0085</body>\n</html>'],
  ['an ignored block leaves no gap', '<li>a<hr>b</li>', '<li>a<hr>b</li>', { ignoreNodes: 'hr' }],
  ['misnested markup stays as written', '<form><div></form><form>a', '<form><div></form><form>a'],
])('HTML: %s', (_, input, output, options = {}) => {
  expect(formatHtml(input, options)).toBe(output);
});

test('a tidy file is left as it is', () => {
  const chart = readFileSync('fixtures/chart.svg', 'utf8');
  expect(`${formatXml(chart)}\n`).toBe(chart);
});
