import { describe, expect, test } from '@jest/globals';
import { styleOf } from '../../src/report/style';
import { resolveSettings } from '../../src/options/layers';
import { reviewAsMarkdown } from '../../src/review/markdown';
import { causeAsText, reviewAsText } from '../../src/review/text';
import { plainText } from '../../src/review/words';
import { type Pair, reviewOf } from '../support/review';

const STYLE = styleOf(resolveSettings('html', undefined).report);

/** Markup as a quoted string, where `[old|new]` stands for what differs. */
const edit = (text: string): Pair => raw(`"${text}"`);
const raw = (text: string): Pair => [
  text.replace(/\[([^[\]|]*)\|[^[\]|]*\]/g, '$1'),
  text.replace(/\[[^[\]|]*\|([^[\]|]*)\]/g, '$1'),
];

/** Each cause as its entries and its summary. */
const causesOf = (pairs: readonly Pair[]) =>
  reviewOf(pairs).causes.map(
    ({ changes, summary }) =>
      `${changes.map(({ received }) => received.name).join('')} ${plainText(summary)}`,
  );

const field = (id: string, target = id) => `<label for="${target}">A</label><input id="${id}">`;
const icon = (box: string, path: string) =>
  `<svg class="i" viewBox="${box}"><path d="${path}"></path></svg>`;
const styled = (css: string, name = 'emotion-0') =>
  `.${name} {\n${css}\n}\n\n<p\n  class="${name}"\n/>`;

// prettier-ignore
describe('one edit is one cause, wherever it happened', () => test.each<[string, Pair[], string]>([
  ['a lost attribute', [edit('<a[ hidden|]>x</a>'), edit('<p><b[ hidden|] id="b">y</b></p>')], 'Lost hidden="" on <a> and <b>'],
  ['a changed attribute', [edit('<a tabindex="[0|-1]">x</a>'), edit('<b tabindex="[0|-1]">y</b>')], 'Changed tabindex from "0" to "-1" on <a> and <b>'],
  ['one class', [edit('<a class="a[| new]">x</a>'), edit('<b[| class="new"]>y</b>')], 'Gained class new on <a> and <b>'],
  ['a piece of many values', [edit('<a class="x-[v5|v6]-a x-[v5|v6]-b" id="x-[v5|v6]">x</a>'), edit('<b style="--x-[v5|v6]: 1; top: var(--[v5|v6]-[v5|v6])">Get [v5|v6]</b>')], 'Replaced "v5" by "v6" in class, id, style and 2 more on <a> and <b>'],
  ['a piece that came', [edit('<img src="[|/cdn]/a.png">'), edit('<img src="[|/cdn]/b.png">')], 'Inserted "cdn/" in src on <img>'],
  ['a number in texts', [edit('<p>[9.00|9.50]</p>'), edit('<b>Only [9.00|9.50] now</b>')], 'Replaced "9.00" by "9.50" in <p> and <b>'],
  ['a counter among siblings', [edit('<ul><li id="a-[1|2]">x</li><li id="a-[2|3]">y</li></ul>'), edit('<p><br id="a-[5|6]"><br id="a-[6|7]"></p>')], 'Renumbered ids such as a-#'],
  ['a counter', [edit(`<p>${field('in-[1|2]')}<i aria-owns="in-[1|2] x"></i></p>`), edit(`<p>${field('in-[7|19]')}${field('in-[8|7]')}</p>`)], 'Renumbered ids such as in-#'],
  ['a counter with two names', [edit('<p id="a-[1|2]"><b id="b-[1|2]"></b></p>'), edit('<p id="a-[3|5]"><b id="b-[3|5]"></b></p>')], 'Renumbered ids such as a-# and renumbered ids such as b-#'],
  ['an element', [edit('<p>a[|<br>]</p>'), edit('<div><b>c</b>[|<br>]</div>')], 'Gained <br> in <p> and <div>'],
  ['an element with ids', [edit(`<div><hr>[|<p>${field('in-1')}</p>]</div>`), edit(`<div><hr>[|<p>${field('in-9')}</p>]</div>`)], 'Gained <p><label for="in-1">A</label><input id="in-1"></p> in <div>'],
  ['a wrapper', [edit('<p>[|<span class="w">]a[|</span>]</p>'), edit('<div><p>[|<span class="w">]<b>c</b>[|</span>]</p></div>')], 'Gained the wrapper <span class="w"> in <p>'],
  ['a move', [edit('<div>[<hr class="x">|]<p>a</p><p>b</p>[|<hr class="x">]</div>'), edit('<main><div>[<hr class="x">|]<p>c</p><p>d</p>[|<hr class="x">]</div></main>')], 'Moved <hr class="x"> down in <div>'],
  ['a move up', [edit('<div>[|<hr>]<p>a</p><p>b</p>[<hr>|]</div>'), edit('<div>[|<hr>]<p>c</p><p>d</p>[<hr>|]</div>')], 'Moved <hr> up in <div>'],
  ['a move out', [edit('<div><p>a[<b>x</b>|]</p><hr>[|<b>x</b>]</div>'), edit('<main><p>c[<b>y</b>|]</p><hr>[|<b>y</b>]</main>')], 'Moved <b> out of <p>'],
  ['a move in', [edit('<div><p>a[|<b>x</b>]</p><hr>[<b>x</b>|]</div>'), edit('<main><p>c[|<b>y</b>]</p><hr>[<b>y</b>|]</main>')], 'Moved <b> into <p>'],
  ['an end tag', [edit('<p><b>a[</b>|] c[|</b>] d</p>'), edit('<p><b>x[</b>|] y[|</b>] z</p>')], 'Moved the end tag of <b> down in <p>'],
  ['a name', [edit('<p><[b|i]>a</[b|i]></p>'), edit('<div><[b|i]>c</[b|i]></div>')], 'Changed <b> to <i>'],
  ['an icon', [edit(`<p>${icon('0 0 [1|2] 1', '[M0 0h1|M2 2v7z]')}</p>`), edit(`<b>${icon('0 0 [1|2] 1', '[M0 0h1|M2 2v7z]')}</b>`)], 'Changed the drawing of an icon'],
  ['a shape of an icon', [edit('<b><svg><circle r="[1|2]"></circle>[<rect></rect>|]</svg></b>'), edit('<p><svg><circle r="[1|2]"></circle>[<rect></rect>|]</svg></p>')], 'Changed the drawing of an icon'],
  ['only the size of an icon', [edit('<svg><circle r="[1|2]"></circle></svg>'), edit('<p><svg><circle r="[1|2]"></circle></svg></p>')], 'Changed r from "1" to "2" on <circle>'],
  ['only the colour of an icon', [edit('<svg fill="[red|blue]"></svg>'), edit('<p><svg fill="[red|blue]"></svg></p>')], 'Changed fill from "red" to "blue" on <svg>'],
  ['a path of a chart, which has words', [edit('<svg><text>a</text><path d="M[1|2]"></path></svg>'), edit('<svg><text>b</text><path d="M[1|2]"></path></svg>')], 'Changed d from "M1" to "M2" on <path>'],
  ['a piece that went', [edit('<img src="[/cdn|]/a.png">'), edit('<img src="[/cdn|]/b.png">')], 'Removed "cdn/" in src on <img>'],
  ['a value that was empty', [edit('<img alt="[|Tea]">'), edit('<p><img alt="[|Tea]"></p>')], 'Changed alt from "" to "Tea" on <img>'],
  ['a lost text', [edit('<p><br>[Tea|]</p>'), edit('<b><hr>[Tea|]</b>')], 'Lost text "Tea" in <p> and <b>'],
  ['a lost wrapper', [edit('<p>[<u lang="a" id="b">|]a[</u>|]</p>'), edit('<p>[<u id="b" lang="a">|]c[</u>|]</p>')], 'Lost the wrapper <u lang="a" id="b"> in <p>'],
  ['a new style', [edit('<a[| style="top: 0"]>x</a>'), edit('<b[| style="top: 0"]>y</b>')], 'Gained style top: 0 on <a> and <b>'],
  ['a selector', [raw(styled('  top: 0;\n}\n\n.emotion-0:[hover|focus] {\n  left: 0;')), raw(styled('  color: red;\n}\n\n.emotion-0:[hover|focus] {\n  left: 0;'))], 'Changed CSS from ".…:hover{" to ".…:focus{"'],
  ['a lost comment', [edit('<p>a[<!--x-->|]</p>'), edit('<b>c[<!--x-->|]</b>')], 'Missing comment: "x" in <p> and <b>'],
  ['a space before an end tag', [edit('<pre><b><i>a</i>[ |]</b></pre>'), edit('<pre><b><u>c</u>[ |]</b></pre>')], 'Missing whitespace: " " in <b>'],
  ['a lost rule', [raw(styled('  top: 0;[\n}\n\n.emotion-0:hover {\n  left: 0;|]')), raw(styled('  color: red;[\n}\n\n.emotion-0:hover {\n  left: 0;|]'))], 'Lost the CSS .…:hover{ left:0; }'],
  ['a prop of several lines', [raw('<A\n  of={\n    {\n      "n": [1|2],\n    }\n  }\n/>'), raw('<B\n  of={\n    {\n      "n": [1|2],\n    }\n  }\n/>')], 'Changed of from "{ { \\"n\\": 1, } }" to "{ { \\"n\\": 2, } }" on <A> and <B>'],
  ['a value that is emptied', [edit('<img alt="[Tea|]">'), edit('<p><img alt="[Tea|]"></p>')], 'Changed alt from "Tea" to "" on <img>'],
  ['a class that is replaced', [edit('<a class="x [old|new]">x</a>'), edit('<b class="[old|new] y">y</b>')], 'Lost class old and gained class new on <a> and <b>'],
  ['an empty line', [raw('a[|\n]\nz'), raw('b[|\n]\nz')], 'Gained the line (empty)'],
  ['edits of one tag', [edit('<a[ title="t"| rel="x" lang="en"]>x</a>'), edit('<a[ title="t"| rel="x" lang="en"]>y</a>')], 'Gained rel="x", gained lang="en" and lost title="t" on <a>'],
  ['a declaration', [edit('<a style="top: 0; color: [red|blue]">x</a>'), raw(styled('  color: [red|blue];'))], 'Changed color from "red" to "blue" on <a>'],
  ['the order of declarations', [edit('<a style="[top: 0; inset: 1px|inset: 1px; top: 0]">x</a>'), edit('<b style="[top: 0; inset: 1px|inset: 1px; top: 0]">x</b>')], 'Reordered the declarations of style on <a> and <b>'],
  ['a new declaration under new class numbers', [raw(styled('  top: 0;[|\n  left: 0;]', 'emotion-[0|3]')), raw(styled('  color: red;[|\n  left: 0;]'))], 'Gained style left: 0'],
  ['a rule', [raw(styled('  top: 0;[|\n}\n\n.emotion-0:hover {\n  left: 0;]')), raw(styled('  color: red;[|\n}\n\n.emotion-4:hover {\n  left: 0;]', 'emotion-4'))], 'Gained the CSS .…:hover{ left:0; }'],
  ['a value with a generated id', [edit('<p id=":r[1|4]:-[old|new]"></p>'), edit('<p id=":r2:-[old|new]"></p>')], 'Changed id from "…-old" to "…-new" on <p>'],
  ['a prop', [raw('<A\n  size={[1|2]}\n/>'), raw('<B\n  size={[1|2]}\n/>')], 'Changed size from "{1}" to "{2}" on <A> and <B>'],
  ['a comment', [edit('<p>a<!--[x|y]--></p>'), edit('<b>c<!--[x|y]--></b>')], 'Different comment: "x" became "y" in <p> and <b>'],
  ['a space', [edit('<p><b>a</b>[ |]<i>b</i></p>'), edit('<p><i>c</i>[ |]<b>d</b></p>')], 'Different whitespace: " " became "" in <p>'],
  ['a line outside markup', [raw('{\n  "a": [1|2],\n}'), raw('{\n  "b": {\n    "a": [1|2],\n  },\n}')], 'Changed the line "a": 1, to "a": 2,'],
  ['a new line', [raw('{\n  "a": 1,[|\n  "z": null,]\n}'), raw('{\n  "b": 1,[|\n  "z": null,]\n}')], 'Gained the line "z": null,'],
  ['many new lines', [raw('a[|\n1\n2\n3\n4]\nz'), raw('b[|\n1\n2\n3\n4]\nz')], 'Gained 4 lines that start with 1'],
  ['our own entry and a string', [raw('markup-matchers: HTML\n<p>[a|b]</p>'), edit('<p>[a|b]</p>')], 'Changed text from "a" to "b" in <p>'],
])('%s', (_, pairs, summary) => expect(causesOf(pairs)).toEqual([`01 ${summary}`])));

// prettier-ignore
describe('nothing hides in a cause', () => test.each<[string, Pair, Pair]>([
  ['NaN', edit('<p>[9.00|9.50]</p>'), edit('<p>[9.00|NaN]</p>')],
  ['another number', edit('<img width="[10|12]">'), edit('<img width="[10|99]">')],
  ['another attribute', edit('<img width="[10|12]">'), edit('<img height="[10|12]">')],
  ['another state', edit('<a aria-busy="[false|true]">x</a>'), edit('<a aria-hidden="[false|true]">x</a>')],
  ['a number inside another attribute', edit('<a href="/a/[1|2]">x</a>'), edit('<a title="Page [1|2]">x</a>')],
  ['another property', edit('<a style="color: [red|blue]">x</a>'), edit('<a style="background: [red|blue]">x</a>')],
  ['a label that loses its input', edit(`<p>${field('in-[1|2]')}</p>`), edit(`<p>${field('in-[1|2]', 'in-1')}</p>`)],
  ['two ids that become one', edit('<p id="a-[1|3]"><b id="a-[2|4]"></b></p>'), edit('<p id="a-[1|3]"><b id="a-[2|3]"></b></p>')],
  ['a use that is no reference', edit('<p id="a-[1|2]"></p>'), edit('<p id="a-[1|2]" data-target="#a-1"></p>')],
  ['a generated id that is broken', edit(`<p>${field(':r[1|2]:')}[|<br>]</p>`), edit(`<p>${field(':r[1|2]:', ':r[1|3]:')}</p>`)],
  ['a number in a class', edit('<p class="col-[1|2]"></p>'), edit('<p class="col-[3|4]"></p>')],
  ['the name of a field', edit('<input name="row[1|2]">'), edit('<input name="row[3|4]">')],
  ['an id that is a number', edit('<p id="[1|2]"></p>'), edit('<p id="[3|4]"></p>')],
  ['a new reference that leads nowhere', edit('<p[| aria-owns="a-1"]><b id="a-1"></b></p>'), edit('<p[| aria-owns="a-2"]><b id="a-1"></b></p>')],
  ['a word deep in a new element', edit(`<div><hr>[|<p>${'<i>x</i>'.repeat(30)}<b>9</b></p>]</div>`), edit(`<div><hr>[|<p>${'<i>x</i>'.repeat(30)}<b>NaN</b></p>]</div>`)],
  ['another icon', edit(`<p>${icon('0 0 1 1', '[M0 0|M1 1]')}</p>`), edit(`<p>${icon('0 0 1 1', '[M0 0|M2 2]')}</p>`)],
  ['another key', raw('{\n  "a": [1|2],\n}'), raw('{\n  "b": [1|2],\n}')],
  ['indentation', raw('a\n[|  ]b'), raw('a\n[|    ]b')],
])('%s', (_, usual, odd) => {
  const groups = causesOf([usual, usual, odd]).map((cause) => cause.split(' ')[0]);
  expect(groups).toEqual(['01', '2']);
}));

test('a lost use of an id does not stop the others from moving on', () => {
  const pairs = [edit(`<div><p>${field('in-[1|2]')}</p>[<a href="#in-1">x</a>|]</div>`)];
  expect(causesOf(pairs)).toEqual([
    '0 Renumbered ids such as in-#',
    '0 Lost <a href="#in-1">x</a> in <div>',
  ]);
});

test('the id of a cause does not depend on the other changes', () => {
  const [one, other] = [edit('<p>[a|b]</p>'), edit('<p[| hidden]>a</p>')];
  const { id } = reviewOf([one]).causes[0];
  expect(id).toMatch(/^[\da-f]{6}$/);
  expect(reviewOf([other, other, edit('<b>[a|b]</b>')]).causes[1].id).toBe(id);
});

test('a placeholder that goes is a change, and a broken entry of ours compares by its lines', () => {
  const own = (markup: string) => raw(`markup-matchers: XML\n${markup}`);
  expect(causesOf([own('<a>[{{any}}|x]</a>'), own('<a>[x|y]')])).toEqual([
    '0 Changed text from "{{any}}" to "x" in <a>',
    '1 Changed the line <a>x to <a>y',
  ]);
});

describe('the report', () => {
  const gained = (total: string) =>
    edit(`<div><hr>[|<ul>${'<li>x</li>'.repeat(12)}<li>${total}</li></ul>]</div>`);
  const review = reviewOf([
    ...Array(7).fill(edit('<a class="[old|new]-x-y" href="/" lang="en"[| title="t"]>x</a>')),
    edit('<a class="[old|new]-x-y" href="/">[9.00|NaN]</a>'),
    gained('9'),
    gained('NaN'),
    raw(styled('  color: [red|blue];')),
    raw('{\n  "total": [1|2],\n}'),
    edit('<p[ a="1" b="2"| b="2" a="1"]></p>'),
  ]);

  test('as text', () => expect(reviewAsText(review, STYLE, 'Advice.')).toMatchSnapshot());
  test('as Markdown', () => expect(reviewAsMarkdown(review, STYLE)).toMatchSnapshot());

  test('of one cause shows every place', () => {
    const [cause] = reviewOf([
      edit('<p><b>[a|b]</b><i>[a|b]</i></p>'),
      edit('<p>[a|b]</p>'),
    ]).causes;
    expect(causeAsText(cause, STYLE).match(/^ +\+ b$/gm)).toHaveLength(3);
  });

  test("keeps the user's text as text", () => {
    const hostile = reviewOf([raw('a\n[x|``` <b>@ann</b> \x1B(0 `]')]);
    const [text, markdown] = [reviewAsText(hostile, STYLE, ''), reviewAsMarkdown(hostile, STYLE)];
    expect(text + markdown).not.toContain('\x1B');
    expect(markdown).toContain('to ```` ``` <b>@ann</b> \\u001B(0 ` ````\n');
    expect(markdown).toContain('\n````diff\n- x\n+ ``` <b>@ann</b> \\u001B(0 `\n````');
  });

  test('as Markdown stays short, keeps the rarest cause and names what it leaves out', () => {
    const many = reviewOf(Array.from({ length: 2000 }, (_, i) => raw(`[a|line ${i}]`)));
    const markdown = reviewAsMarkdown(many, STYLE);
    const shown = markdown.match(/^\*\*1 snapshot/gm)!.length;
    const [, left] = /Left out for length: the samples, and ([\d,]+) causes: `\w+`, /.exec(
      markdown,
    )!;
    expect(markdown.length).toBeLessThan(60_000);
    expect(shown + Number(left.replace(',', ''))).toBe(2000);
    expect(markdown).toContain('`line 1999`');
  });
});

// prettier-ignore
test.each<[string, Pair, RegExp]>([
  ['a new wrapper', edit('<p>[|<u class="w">]a[|</u>]</p>'), /\+ <u class="w">$/m],
  ['a lost wrapper', edit('<p>[<u class="w">|]a[</u>|]</p>'), /- <u class="w">$/m],
  ['a lost element', edit('<p>a[<br>|]</p>'), /- <br>$/m],
  ['a lost space', edit('<p><b>a</b>[ |]<i>b</i></p>'), /- .*␣/],
  ['a lost text', edit('<p><br>[Tea|]</p>'), /- Tea$/m],
])('the sample of %s', (_, pair, line) => {
  expect(reviewAsText(reviewOf([pair]), STYLE)).toMatch(line);
});
