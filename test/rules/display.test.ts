// Where an inline `display` makes a space count or not. test/browser has Chromium judge many more.
import { describe } from '@jest/globals';
import { DIFFERENT, type Row, SAME, testRows } from '../support/rows';

const LAYOUT = { profile: 'rendered', inlineLayout: 'respect' };

/** `_` marks the space that only received has. */
const row = (name: string, markup: string, verdict: Row[3]): Row => [
  name,
  markup.replace('_', ''),
  markup.replace('_', ' '),
  verdict,
  LAYOUT,
];

// prettier-ignore
describe('a space', () => testRows('html', [
  row('at the start of a block goes', '<div>a<span style="display:block">_b</span></div>', SAME),
  row('in a quote stays, though it is a block', '<div>a<q style="display:block">_b</q></div>', DIFFERENT),
  row('before a hidden quote at the end of a block goes', '<div>a_<q style="display:none">b</q></div>', SAME),
  row('in an SVG text stays, whatever the display', '<svg><text>a<tspan style="display:block">_b</tspan></text></svg>', DIFFERENT),
  row('before an SVG title stays, whatever the display', '<svg><text>a_<title style="display:block"></title>b</text></svg>', DIFFERENT),
  row('after a hidden part of an SVG text joins the one before', '<svg><text>a <tspan style="display:none">b</tspan>_c</text></svg>', SAME),
  row('in an element that is only its contents stays', '<div>a<div style="display:contents">_b</div></div>', DIFFERENT),
  row('in a button that is only its contents stays', '<div>a<button style="display:contents">_b</button></div>', DIFFERENT),
  row('inside a child of a table stays', '<div style="display:table"><span>a</span><span>_b</span></div>', DIFFERENT),
  ['cannot move into a child of a table', '<div style="display:table"><span>a</span> <span>b</span></div>', '<div style="display:table"><span>a</span><span> b</span></div>', DIFFERENT, LAYOUT],
  row('before a button that is a cell in a flex container goes', '<div style="display:flex">a_<button style="display:table-cell">b</button></div>', SAME),
  row('between the items of a flex container goes', '<div style="display:flex"><p>a</p>_<p>b</p></div>', SAME),
  row('before a block in a ruby stays', '<div style="display:ruby">a_<div>b</div></div>', DIFFERENT),
  row('before a cell among words stays', '<div><span>a_<b style="display:table-cell">b</b></span></div>', DIFFERENT),
  row('before a cell in a block goes', '<div>a_<b style="display:table-cell">b</b></div>', SAME),
  row('before a button that is a cell stays', '<div>a_<button style="display:table-cell">b</button></div>', DIFFERENT),
  row('for a line break counts under pre-line', '<p style="white-space:pre-line">a_b</p>', DIFFERENT),
]));

// prettier-ignore
describe('under pre-line', () => testRows('html', [
  ['spaces around a line break go', '<p style="white-space:pre-line">a\nb</p>', '<p style="white-space:pre-line">a \n b</p>', SAME, LAYOUT],
  row('a space before a tag that starts with a line break goes', '<p style="white-space:pre-line">a_<b>\nb</b></p>', SAME),
  row('a space after a tag that ends with a line break goes', '<p style="white-space:pre-line"><b>a\n</b>_b</p>', SAME),
  ['a line break at either end stays', '<p style="white-space:pre-line">a</p>', '<p style="white-space:pre-line">\na\n</p>', DIFFERENT, LAYOUT],
]));
