// Model-labelled cases for `allowExtra: 'styles'`. Chromium checks which property overrides which, in test/browser.
import { describe } from '@jest/globals';
import { DIFFERENT, type Row, SAME, testRows } from '../support/rows';

const STYLES = { allowExtra: 'styles' };
const styled = (expected: string, received: string, verdict: Row[3], more = {}): Row => [
  `${expected} in ${received}`,
  `<p style="${expected}"></p>`,
  `<p style="${received}"></p>`,
  verdict,
  { ...STYLES, ...more },
];

// prettier-ignore
describe('more declarations', () => testRows('html', [
  ['one declaration among others', '<p style="color:red">a</p>', '<p style="margin:0;color:red;top:1px">a</p>', SAME, STYLES],
  ['a declaration that a later one overrides', '<p style="color:red">a</p>', '<p style="color:red;color:blue">a</p>', DIFFERENT, STYLES],
  ['a shorthand overrides it', '<p style="margin-top:0">a</p>', '<p style="margin-top:0;margin:8px">a</p>', DIFFERENT, STYLES],
  ['a declaration is missing', '<p style="color:red">a</p>', '<p style="background-color:red">a</p>', DIFFERENT, STYLES],
  ['a style where none is expected', '<p></p>', '<p style="top:0"></p>', SAME, STYLES],
  ['another attribute', '<p></p>', '<p id="a"></p>', DIFFERENT, STYLES],
  styled('margin:0', 'margin:0;margin-left:1px', DIFFERENT),
  styled('margin-top:0', 'margin-top:0;margin-left:1px', SAME),
  styled('margin-top:0', 'margin-top:0;margin-block-start:1px', DIFFERENT),
  styled('color:red', 'color:blue!important;color:red', DIFFERENT),
  styled('color:red', 'color:red;all:unset', DIFFERENT),
  styled('--a:1', '--a:1;--A:2;all:unset', SAME),
  styled('line-height:1', 'line-height:1;font:1px a', DIFFERENT),
  styled('border:0', 'border:0;border-radius:1px', SAME),
  styled('width:0', 'width:0;inline-size:1px', DIFFERENT),
  styled('overflow-x:auto', 'overflow-x:auto;overflow-inline:clip', DIFFERENT),
  styled('border-top-left-radius:0', 'border-top-left-radius:0;border-start-end-radius:1px', DIFFERENT),
  styled('transform:none', 'transform:none;-webkit-transform:scale(2)', DIFFERENT),
  styled('color:red', 'top:0;color:#f00', SAME, { profile: 'recommended' }),
  styled('width:{{number}}px', 'top:0;width:12px', SAME, { placeholders: true }),
  styled('width:{{number}}px', 'top:0;width:auto', DIFFERENT, { placeholders: true }),
  styled('fill:url(#g1)', 'top:0;fill:url(#g2)', SAME, { generatedIds: /g\d/ }),
]));
