import { describe } from '@jest/globals';
import { DIFFERENT, SAME, testRows } from '../support/rows';

const STRICT = { profile: 'strict' };

// prettier-ignore
describe('gaps', () => testRows('html', [
  ['inside a button', '<p>a<button> b </button>c</p>', '<p>a<button>b</button>c</p>', SAME],
  ['beside a button', '<p>a <button>b</button></p>', '<p>a<button> b</button></p>', ['whitespace']],
  ['beside a block in an inline element', '<a> <div>x</div> </a> y', '<a><div>x</div></a>y', SAME],
  ['through two tags', '<p>a<b><i> x</i></b></p>', '<p>a <b><i>x</i></b></p>', SAME],
  ['an empty element is a word', '<p>a <i></i> b</p>', '<p>a <i></i>b</p>', ['whitespace']],
  ['an element that holds only a space', '<p>a<i> </i>b</p>', '<p>a<i></i>b</p>', ['whitespace']],
  ['and where that space goes', '<p>a<i> </i>b</p>', '<p>a<i></i> b</p>', SAME],
  ['an element that holds only a script is a word', '<p>a <i><script></script></i>b</p>', '<p>a<i><script></script></i>b</p>', ['whitespace']],
  ['with a gap on each side', '<p>a <i><script></script></i>b</p>', '<p>a<i><script></script></i> b</p>', ['whitespace', 'whitespace']],
  ['that is stripped in an inline element', '<p>a<b> x</b></p>', '<p>a<b>x</b></p>', SAME, { stripWhitespaceIn: 'b' }],
  ['a form feed in pre', '<pre>a\fb</pre>', '<pre>a b</pre>', DIFFERENT],
  ['a script is not there', '<p>a <script></script>b</p>', '<p>a<script></script> b</p>', SAME],
  ['and is no gap', '<p>a <script></script>b</p>', '<p>a<script></script>b</p>', ['whitespace']],
  ['after an opening quotation mark', '<p><q> a</q></p>', '<p><q>a</q></p>', ['whitespace']],
  ['before a closing one', '<p><q>a </q></p>', '<p><q>a</q></p>', ['whitespace']],
  ['in the head', '<head><noscript></noscript> <noscript></noscript>', '<head><noscript></noscript><noscript></noscript>', SAME],
  ['between shapes', '<svg><g></g> <g></g></svg>', '<svg><g></g><g></g></svg>', SAME],
  ['in SVG text', '<svg><text><tspan>a</tspan>\n<tspan>b</tspan></text></svg>', '<svg><text><tspan>a</tspan><tspan>b</tspan></text></svg>', ['whitespace']],
  ['a form feed', '<p>a\fb\f</p>', '<p>a b</p>', SAME],
  ['code keeps its spaces', '<p><code>a  b</code></p>', '<p><code>a b</code></p>', ['whitespace']],
  ['and its edges', '<p>a<code> b</code></p>', '<p>a <code>b</code></p>', DIFFERENT],
  ['a second line feed in pre', '<pre>\n\nls</pre>', '<pre>\nls</pre>', ['whitespace']],
  ['the same, received', '<pre>\nls</pre>', '<pre>\n\nls</pre>', ['whitespace']],
  ['around a comment that counts', '<p>a <!--c-->b</p>', '<p>a<!--c--> b</p>', SAME, { comments: 'respect' }],
  ['among unordered items', '<div><b>a</b> <i>b</i></div>', '<div><i>b</i><b>a</b></div>', ['whitespace'], { elementOrder: 'ignore' }],
  ['among unordered items and blocks', '<div><hr><b>a</b> <i>b</i></div>', '<div><b>a</b><i>b</i><hr></div>', ['whitespace'], { elementOrder: 'ignore' }],
  ['that a block has taken', '<div><hr><b>a</b> <i>b</i></div>', '<div><b>a</b><hr><i>b</i></div>', SAME, { elementOrder: 'ignore' }],
]));

// prettier-ignore
describe('ignored indentation', () => testRows('html', [
  ['also with spaces around a comment', '<b><i>a</i>\n</b> <!--c--> <b>b</b>', '<b><i>a</i></b><b>b</b>', SAME],
  ['at the top of a fragment', '<b>a</b>\n<i>b</i>', '<b>a</b><i>b</i>', SAME],
  ['inside the tags too', '<nav>\n<a>\nA\n</a>\n<a>\nB\n</a>\n</nav>', '<nav><a>A</a><a>B</a></nav>', SAME],
  ['before a tag in a tag', '<nav><a>x</a>\n<a><b>y</b>z</a></nav>', '<nav><a>x</a><a><b>y</b>z</a></nav>', SAME],
  ['is off in an inline element that a selector collapses', '<div><a><b>a</b>\n<i>b</i></a></div>', '<div><a><b>a</b><i>b</i></a></div>', ['whitespace'], { collapseWhitespaceIn: 'a' }],
  ['does not swallow a typed space', '<div>\n<b>hot </b>\n<i>tea</i></div>', '<div><b>hot</b><i>tea</i></div>', ['whitespace']],
  ['is off in a list item', '<li><b>a</b>\n<i>b</i></li>', '<li><b>a</b><i>b</i></li>', ['whitespace']],
  ['is off in an inline element in prose', '<p><a><b>a</b>\n<i>b</i></a></p>', '<p><a><b>a</b><i>b</i></a></p>', ['whitespace']],
  ['is off beside text of its own', '<div>x<b>a</b>\n<i>b</i></div>', '<div>x<b>a</b><i>b</i></div>', ['whitespace']],
  ['is on in a block in prose', '<li><div><b>a</b>\n<i>b</i></div></li>', '<li><div><b>a</b><i>b</i></div></li>', SAME],
  ['is off where a selector says collapse', '<div><b>a</b>\n<i>b</i></div>', '<div><b>a</b><i>b</i></div>', ['whitespace'], { collapseWhitespaceIn: 'div' }],
  ['is not transitive', '<ul><div><b></b>\n<i></i></div><div><b></b> <i></i></div></ul>', '<ul><div><b></b> <i></i></div><div><b></b><i></i></div></ul>', SAME, { unorderedIn: 'ul' }],
]));

// prettier-ignore
describe('attributes', () => testRows('html', [
  ['rel is a set', '<a rel="b a"></a>', '<a rel="a\tb"></a>', SAME],
  ['an empty rel is there', '<a rel=""></a>', '<a></a>', ['attribute-missing']],
  ['classes are case-sensitive', '<i class="A"></i>', '<i class="a"></i>', ['attribute-value']],
  ['an empty style is absent', '<i style=" ; "></i>', '<i style=""></i>', SAME],
  ['a boolean in capitals', '<input checked="CHECKED">', '<input checked>', SAME],
  ['a boolean with another value', '<input checked="false">', '<input checked>', ['attribute-value']],
  ['the case of a property', '<i style="COLOR:red"></i>', '<i style="color:red"></i>', SAME],
  ['the case of a custom property', '<i style="--A:1"></i>', '<i style="--a:1"></i>', DIFFERENT],
  ['the case of a value', '<i style="font:Ab"></i>', '<i style="font:ab"></i>', DIFFERENT],
  ['spaces in functions', '<i style="color:rgb( 1 , 2,3 ) ! important;font:1px / 2 a"></i>', '<i style="color:rgb(1,2,3)!important;font:1px/2  a"></i>', SAME],
  ['spaces between values', '<i style="margin:1 2"></i>', '<i style="margin:12"></i>', DIFFERENT],
  ['spaces beside a sign', '<i style="top:calc(1px - 2px)"></i>', '<i style="top:calc(1px -2px)"></i>', DIFFERENT],
  ['spaces that keep a comment from starting', '<i style="a:1 / *b*/"></i>', '<i style="a:1/*b*/"></i>', DIFFERENT],
  ['spaces in a string', `<i style="content:'a  b'"></i>`, `<i style="content:'a b'"></i>`, DIFFERENT],
  ['a semicolon in brackets', '<i style="--a:{x;Y:1}"></i>', '<i style="--a:{x;y:1}"></i>', DIFFERENT],
  ['a semicolon in a URL', '<i style="a:url( x;Y:1 )"></i>', '<i style="a:url(x;y:1)"></i>', DIFFERENT],
  ['spaces around a URL', '<i style="a:url( x )"></i>', '<i style="a:url(x)"></i>', SAME],
  ['two values of one property keep their order', '<i style="top:0;top:1px"></i>', '<i style="top:1px;top:0"></i>', DIFFERENT, { styleOrder: 'ignore' }],
  ['strict takes class as written', '<i class="a b"></i>', '<i class="b a"></i>', ['attribute-value'], STRICT],
  ['and an empty one', '<i class=""></i>', '<i></i>', ['attribute-missing'], STRICT],
  ['and booleans', '<input checked>', '<input checked="checked">', ['attribute-value'], STRICT],
  ['a prefixed attribute in SVG', '<svg><use xlink:href="#a"/></svg>', '<svg><use href="#a"/></svg>', ['attribute-unexpected', 'attribute-missing']],
]));

// prettier-ignore
describe('documents', () => testRows('html', [
  ['a page after comments', ' <!-- a --> <?x?> <BODY><p>a</p>', '<p>a</p>', SAME],
  ['a page that is received', '<p>a</p>', '<body id="b"><p>a</p>', ['attribute-unexpected']],
  ['a conditional comment under strict', '<!--[if a]> b<![endif]-->', '<!--[if a]>  b<![endif]-->', ['comment'], STRICT],
  ['a header is no head', '<header></header><td>', '<header></header>', SAME],
  ['doctype identifiers', '<!DOCTYPE html PUBLIC "p">', '<!doctype HTML>', ['doctype']],
  ['a byte order mark', '\uFEFF<!DOCTYPE html><p>a', '<!DOCTYPE html><p>a', SAME],
  ['a conditional comment is indented freely', '<!--[if mso]>\n  <b>A</b>\n<![endif]-->', '<!--[if mso]> <b>A</b> <![endif]-->', SAME],
  ['a revealed conditional', '<![if !IE]><p>a</p><![endif]>', '<p>a</p>', ['comment', 'comment']],
  ['and received', '<p>a</p>', '<![if !IE]><p>a</p><![endif]>', ['comment', 'comment']],
  ['a tree that no tidy markup gives', '<p>b</p>', '<form><div></form><form>a</form></div>', DIFFERENT],
  ['plaintext', '<p>b</p>', '<plaintext>a</b>', DIFFERENT],
]));
