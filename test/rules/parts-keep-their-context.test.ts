// Model-labelled cases in which a part, a selector or a style was once read in a way of its own.
import { describe } from '@jest/globals';
import { DIFFERENT, fails, type Row, SAME, testRows } from '../support/rows';

const BEST = { profile: 'recommended' };
const DECLARED = { namespaceDeclarations: 'respect' };
const EXACT = { whitespace: 'preserve' };
const sheet = (name: string, a: string, b: string, verdict: Row[3]): Row => [
  name,
  `<style>${a}</style>`,
  `<style>${b}</style>`,
  verdict,
  BEST,
];
const styled = (name: string, a: string, b: string, verdict: Row[3]): Row => [
  name,
  `<p style="${a}"></p>`,
  `<p style="${b}"></p>`,
  verdict,
  BEST,
];
const script = (name: string, a: string, b: string, verdict: Row[3]): Row => [
  name,
  `<script>${a}</script>`,
  `<script>${b}</script>`,
  verdict,
  BEST,
];

// prettier-ignore
describe('XML', () => testRows('xml', [
  ['within keeps xml:space', '<t> a </t>', '<r xml:space="preserve"><t>a</t></r>', DIFFERENT, { within: 't' }],
  ['within keeps orderedIn', '<steps><s>2</s><s>1</s></steps>', '<r><steps><s>1</s><s>2</s></steps></r>', DIFFERENT, { within: 'steps', orderedIn: 'r > steps' }],
  ['parts keep the order of their parent', '<s>2</s><s>1</s>', '<r><s>1</s><s>2</s></r>', DIFFERENT, { within: 's', orderedIn: 'r' }],
  ['a selector names an ancestor', '<t><at>1</at></t>', '<r><t><at>2</at></t></r>', SAME, { within: 't', ignoreContentOf: 'r at' }],
  ['a selector starts at the top of the part', '<t><at>1</at></t>', '<r><t><at>2</at></t></r>', SAME, { within: 't', ignoreContentOf: '/t/at' }],
  ['a part is not the first child that it would be alone', '<t>1</t>', '<r><h/><t>2</t></r>', ['text'], { within: 't', ignoreContentOf: 't:first-child' }],
  ['nested parts', '<t><t>1</t></t><t>3</t>', '<r><t><t>2</t></t></r>', SAME, { within: 't', ignoreContentOf: 't > t', elementOrder: 'respect' }],
  ['a space between top-level elements', '<b>hot</b><i>tea</i>', '<b>hot</b> <i>tea</i>', ['whitespace'], EXACT],
  ['a line break between them', '<b/><i/>', '<b/>\n<i/>', ['whitespace'], EXACT],
  ['which indentation forgives', '<b/><i/>', '<b/>\n<i/>', SAME, BEST],
  ['unlike a space', '<b/><i/>', '<b/> <i/>', ['whitespace'], BEST],
  ['whitespace around the root', '<!--c--><r/>', '\n<!--c-->\n<r/>\n', SAME, { profile: 'strict' }],
  ['a default namespace for expected', '<r><loc/></r>', '<r xmlns="urn:s"><loc/></r>', SAME, { namespaceBindings: { '': 'urn:s' } }],
  ['received gets none', '<r/>', '<r/>', ['namespace'], { namespaceBindings: { '': 'urn:s' } }],
  ['an unused declaration', '<r xmlns:u="urn:u"/>', '<r/>', ['attribute-missing /r/@xmlns:u'], DECLARED],
  ['a declaration further down', '<r xmlns:u="urn:u"><s/></r>', '<r><s xmlns:u="urn:u"/></r>', DIFFERENT, DECLARED],
  ['a declaration that hides another', '<r xmlns:a="1"><s xmlns:a="2"/></r>', '<r xmlns:a="1"><s xmlns:b="2"/></r>', DIFFERENT, DECLARED],
  ['a repeated declaration', '<r xmlns:u="urn:u"><s/></r>', '<r xmlns:v="urn:u"><s xmlns:v="urn:u"/></r>', SAME, DECLARED],
  ['its prefix, where prefixes count', '<r xmlns:u="urn:u"/>', '<r xmlns:v="urn:u"/>', DIFFERENT, { ...DECLARED, namespacePrefixes: 'respect' }],
  ['a part inherits declarations', '<s/>', '<r xmlns:u="urn:u"><s/></r>', SAME, { ...DECLARED, within: 's' }],
  ['an attribute rule with @', '<r t="1"/>', '<r t="2"/>', SAME, { ignoreAttributeValues: '@t' }],
  ['an attribute rule that is a path', '<r/>', '<r/>', fails('usage'), { ignoreAttributes: '//r/@t' }],
  ['an order for attributes', '<r t="1"/>', '<r t="1"/>', fails('usage'), { orderedIn: '@t' }],
]));

// prettier-ignore
describe('HTML', () => testRows('html', [
  ['a code block keeps its line break', '<code>a\nb</code>', '<pre><code>a b</code></pre>', DIFFERENT, { ...BEST, within: 'pre > code' }],
  ['the same code block', '<code>a\nb</code>', '<pre><code>a\nb</code></pre>', SAME, { ...BEST, within: 'pre > code' }],
  ['a space inside a part, beside a word', '<b>a </b>', '<p><b>a</b>b</p>', DIFFERENT, { within: 'b' }],
  ['and beside a space', '<b> a </b>', '<p>x <b>a</b> b</p>', SAME, { within: 'b' }],
  ['a part of an SVG', '<a><g/></a>', '<svg><a><g></g></a></svg>', SAME, { ...BEST, within: 'a' }],
  ['a stray end tag at the end of a part', '<main><p>ok</p></main>', '<main><p>ok</p></span></main>', ['parse-warning'], { ...BEST, within: 'main' }],
  ['one after it', '<main></main>', '<main></main></span>', SAME, { ...BEST, within: 'main' }],
  ['warnings are in document order', '<p>a</p><p>b</p><p>c</p>', '<p>x</p><p>b</i></p><p>y</p>', ['text', 'parse-warning', 'text'], BEST],
  ['any class, or none', '<p class="{{any}}"></p>', '<p class=""></p>', SAME, { placeholders: true }],
  ['a class that must be there', '<p class="a {{any}}"></p>', '<p></p>', DIFFERENT, { placeholders: true }],
  ['generated ids in a formatted sheet', '<style>.r2 { color: red; }</style>', '<style>.r1{color:red}</style>', SAME, { ...BEST, generatedIds: /r\d/, generatedIdsIn: 'style' }],
  ['one of them leads elsewhere', '<style>.r2 { top: 0 }</style><i class="r2"></i>', '<style>.r1{top:0}</style><i class="r3"></i>', DIFFERENT, { ...BEST, generatedIds: /r\d/, generatedIdsIn: 'style' }],
  ['a change beside them is one difference', '<style>.r2 { top: 0 }</style>', '<style>.r1{top:1px}</style>', ['text'], { ...BEST, generatedIds: /r\d/, generatedIdsIn: 'style' }],
  sheet('a stray semicolon in @media', '@media screen{a{top:0} p{top:0}}', '@media screen{a{top:0}; p{top:0}}', DIFFERENT),
  sheet('one at its end', '@media screen{a{top:0}}', '@media screen{a{top:0};}', SAME),
  sheet('a unicode range is no number', '@font-face{unicode-range:U+00E9}', '@font-face{unicode-range:U+00E8}', DIFFERENT),
  sheet('a descriptor in another spelling', "@font-face{font-family:'A';src:url(a)}", '@font-face{font-family:A;src:url("a")}', SAME),
  sheet('a space inside an operator', '@media (width>=1px){p{top:0}}', '@media (width> =1px){p{top:0}}', DIFFERENT),
  styled('a float for an integer', 'z-index:10', 'z-index:10.0', DIFFERENT),
  styled('also in a variable', '--z:10', '--z:10.0', DIFFERENT),
  styled('a float for a number', 'opacity:1;line-height:2', 'opacity:1.0;line-height:2.0', SAME),
  styled('a length and a keyword swapped', 'background-position:20px top', 'background-position:top 20px', DIFFERENT),
  styled('duration and delay swapped', 'transition:top .3s 1s', 'transition:top 1s .3s', DIFFERENT),
  styled('one of them calculated', 'transition:top .3s calc(2*50ms)', 'transition:top calc(2*50ms) .3s', DIFFERENT),
  styled('a delay', 'transition:top .3s', 'transition:top .3s 1s', DIFFERENT),
  styled('a zero that is an angle', 'background:conic-gradient(red 0,blue 0)', 'background:conic-gradient(red 0px,blue 0px)', DIFFERENT),
  styled('a colour beside a variable', 'border:var(--w) solid #F00', 'border:var(--w) solid red', SAME),
  ['nowrap inside pre-wrap', '<div style="white-space:pre-wrap">Due<i style="white-space:nowrap"> today</i></div>', '<div style="white-space:pre-wrap">Due<i style="white-space:nowrap">today</i></div>', DIFFERENT, BEST],
  ['a closed dialog between words', '<div>a <dialog>x</dialog>b</div>', '<div>a<dialog>x</dialog>b</div>', DIFFERENT, BEST],
  ['an open one', '<div>a <dialog open>x</dialog>b</div>', '<div>a<dialog open>x</dialog>b</div>', SAME, BEST],
  ['a display that is not understood', '<div>a <div style="display:var(--d)">b</div></div>', '<div>a<div style="display:var(--d)">b</div></div>', DIFFERENT, BEST],
  script('do-while and its semicolon', 'do{i++}while(i<2)', 'do{i++}while(i<2);', SAME),
  script('one parameter and a comma', 'f(a=>a)', 'f((a,)=>a)', SAME),
  script('an array of one hole', 'f([,])', 'f([])', DIFFERENT),
]));
