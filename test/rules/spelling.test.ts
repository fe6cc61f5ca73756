// Model-labelled spellings of CSS and of conditional comments. test/browser has Chromium's own.
import { describe } from '@jest/globals';
import { DIFFERENT, type Row, SAME, testRows } from '../support/rows';

const rows = (wrap: (content: string) => string, pairs: [Row[3], string, string][]): Row[] =>
  pairs.map(([verdict, a, b]) => [
    `${a} and ${b}`,
    wrap(a),
    wrap(b),
    verdict,
    { profile: 'recommended' },
  ]);

// prettier-ignore
describe('in a style', () => testRows('html', rows((css) => `<p style='${css}'></p>`, [
  [SAME, 'margin:1px 2px 3px 2px', 'margin:1px 2px 3px'],
  [DIFFERENT, 'margin:1px 2px 3px 4px', 'margin:1px 2px 3px'],
  [DIFFERENT, 'margin:0 0 0 0 0', 'margin:0'],
  [SAME, 'border-radius:1px 1px/2px', 'border-radius:1px / 2px 2px'],
  [DIFFERENT, 'border-radius:1px/', 'border-radius:1px'],
  [SAME, 'gap:1px 1px', 'gap:1px'],
  [DIFFERENT, 'gap:1px 2px', 'gap:2px'],
  [SAME, 'border:solid 1px currentColor', 'border:1px solid'],
  [DIFFERENT, 'border:currentcolor', 'border:none'],
  [SAME, 'outline:1px red solid', 'outline:red solid 1px'],
  [SAME, 'box-shadow:inset 1px 2px red, 0 0 blue', 'box-shadow:red 1px 2px inset, blue 0px 0px'],
  [DIFFERENT, 'box-shadow:1px 2px red', 'box-shadow:2px 1px red'],
  [DIFFERENT, 'box-shadow:none', 'box-shadow:0 0'],
  [SAME, 'filter:drop-shadow(1px 2px red)', 'filter:drop-shadow(red 1px 2px)'],
  [SAME, 'flex:none', 'flex:0 0 auto'],
  [SAME, 'flex:auto', 'flex:1 1 auto'],
  [SAME, 'flex:10px', 'flex:1 1 10px'],
  [SAME, 'flex:2 10px', 'flex:2 1 10px'],
  [SAME, 'flex:1', 'flex:1 1 0%'],
  [SAME, 'flex:1 1 0', 'flex:1 1 0px'],
  [DIFFERENT, 'flex:1', 'flex:1 1 0'],
  [DIFFERENT, 'flex:inherit', 'flex:1 1 inherit'],
  [DIFFERENT, 'flex:10px 2', 'flex:10px 3'],
  [DIFFERENT, 'flex:2 10px 3', 'flex:2 10px'],
  [SAME, 'transition:all 1s ease 0s', 'transition:1s'],
  [SAME, 'transition:top', 'transition:top 0s'],
  [DIFFERENT, 'transition:top 1s 2s', 'transition:top 2s 1s'],
  [SAME, 'font:bold 12px/2 Open Sans, serif', 'font:bold 12px / 2 "Open Sans", serif'],
  [SAME, 'font:700 12px Arial', 'font:700 12px "Arial"'],
  [DIFFERENT, 'font:menu', 'font:"menu"'],
  [SAME, 'background-position:top', 'background-position:center top'],
  [SAME, 'background-position:center left', 'background-position:left'],
  [DIFFERENT, 'background-position:1px 2px', 'background-position:2px 1px'],
  [DIFFERENT, 'background-position:inherit', 'background-position:inherit center'],
  [SAME, 'aspect-ratio:2', 'aspect-ratio:2 / 1'],
  [DIFFERENT, 'aspect-ratio:auto', 'aspect-ratio:auto / 1'],
  [SAME, 'color:color(srgb 1 0 0)', 'color:red'],
  [DIFFERENT, 'color:color(srgb 2 0 0)', 'color:red'],
  [DIFFERENT, 'color:rgb(255 none 0)', 'color:red'],
])));

// prettier-ignore
describe('in a conditional comment', () => testRows('html', rows((markup) => `<!--[if mso]>${markup}<![endif]-->`, [
  [SAME, '<td class="a b" style="top: 0">', '<td style=top:0 class="b a">'],
  [SAME, '<style>a { top: 0; }</style>', '<style>a{top:0}</style>'],
  [DIFFERENT, '<style>a{top:0}</style>', '<style>a{top:1px}</style>'],
  [DIFFERENT, '<o:p/>', '<o:p>'],
  [SAME, '<td>\n a <b>b</b>\n</td>', '<td>a <b>b</b></td>'],
  [DIFFERENT, '<b>a</b> b', '<b>a</b>b'],
  [DIFFERENT, '<td a="1', '<td a="2'],
])));

// prettier-ignore
describe('a value that only one side reads as code', () => testRows('xml', [
  ['in another order', '<r><y/><a t="">[1]</a></r>', '<r><a>[1]</a><y/></r>', SAME, { readAs: { json: 'a[t]' }, ignoreAttributes: 't' }],
]));
