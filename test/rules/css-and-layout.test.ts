// Model-labelled cases in which Chromium reads or draws two similar texts differently.
import { describe } from '@jest/globals';
import { DIFFERENT, type Row, SAME, testRows } from '../support/rows';

const BEST = { profile: 'recommended' };
const sheet = (expected: string, received: string, verdict: Row[3]): Row => [
  `${expected} and ${received}`,
  `<style>${expected}</style>`,
  `<style>${received}</style>`,
  verdict,
  BEST,
];

// prettier-ignore
describe('style sheets', () => testRows('html', [
  sheet('@counter-style c{system:cyclic;symbols:A B}', '@counter-style c{system:cyclic;symbols:a b}', DIFFERENT),
  sheet('@counter-style c{system:extends Roman}', '@counter-style c{system:extends roman}', DIFFERENT),
  sheet('@counter-style c{system:cyclic;symbols:A B}', '@counter-style c { SYSTEM: CYCLIC; Symbols: A  B; }', SAME),
  sheet('@font-feature-values F{@styleset{Nice:1}}', '@font-feature-values F{@styleset{nice:1}}', DIFFERENT),
  sheet('@view-transition{types:Slide}', '@view-transition{types:slide}', DIFFERENT),
  sheet('[class~=a]{top:0}', '[class~ =a]{top:0}', DIFFERENT),
  sheet('[*|a]{top:0}', '[* |a]{top:0}', DIFFERENT),
  sheet('[lang|=en]{top:0}', '[ lang |= "en" ]{top:0}', SAME),
  sheet('a{top:calc(105px)}', 'a{top:calc(10+5px)}', DIFFERENT),
  sheet('a{scale:calc(10.5)}', 'a{scale:calc(1.0.5)}', DIFFERENT),
  sheet('a{--x:105px}', 'a{--x:10+5px}', DIFFERENT),
  sheet('@media (width:105px){a{top:0}}', '@media (width:10+5px){a{top:0}}', DIFFERENT),
  sheet('a{color:rgb(0 0 0/.5)}', 'a{color:rgba(0, 0, 0, 0.5)}', SAME),
  ['a number in a style attribute', '<p style="top:calc(105px)"></p>', '<p style="top:calc(10+5px)"></p>', DIFFERENT, BEST],
  ['a number in sizes', '<img sizes="calc(105px)">', '<img sizes="calc(10+5px)">', DIFFERENT, BEST],
]));

/** The same markup with and without a space at the `§`. */
const space = (name: string, markup: string, verdict: Row[3]): Row => [
  name,
  markup.replace('§', ' '),
  markup.replace('§', ''),
  verdict,
  BEST,
];

// prettier-ignore
describe('a space', () => testRows('html', [
  space('beside display: contents in a flex container', '<div style="display:flex">a§<span style="display:contents">b</span></div>', DIFFERENT),
  space('beside another child of a flex container', '<div style="display:flex">a§<span>b</span></div>', SAME),
  space('in a button without a box', '<p>a<button style="display:contents">§b</button></p>', DIFFERENT),
  space('beside all: unset', '<div>a§<div style="all:unset">b</div></div>', DIFFERENT),
  space('beside a block after all: unset', '<div>a§<div style="all:unset;display:block">b</div></div>', SAME),
  space('beside a title in SVG text', '<svg><text>a§<title>t</title>b</text></svg>', DIFFERENT),
  space('beside a title in a shape', '<svg><g>§<title>t</title></g></svg>', SAME),
  space('beside a tspan that calls itself a block', '<svg><text>a§<tspan style="display:block">b</tspan></text></svg>', DIFFERENT),
]));
