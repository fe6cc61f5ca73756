// Model-labelled cases: what the HTML parser drops counts under `htmlErrors: 'differ'`.
import { describe, expect, test } from '@jest/globals';
import { compareHtml, html } from '../../matchers';
import { DIFFERENT, SAME, testRows } from '../support/rows';

const BEST = { profile: 'recommended' };
const page = (body: string) => `<!DOCTYPE html>${body}`;
const WARNING = ['parse-warning'];

// prettier-ignore
describe('dropped markup', () => testRows('html', [
  ['an end tag with an attribute closes nothing', '<ul><li>a</li x></ul>', '<ul><li>a</ul></li x>', WARNING, BEST],
  ['an attribute of a dropped tag', page('<td class="a">x'), page('<td class="b">x'), WARNING, BEST],
  ['the same tag, written another way', page('<td class="a b" id="i">x'), page("<TD id=i class='b a'>x"), SAME, BEST],
  ['an attribute that only one has', page('<td>x'), page('<td hidden>x'), WARNING, BEST],
  ['a nested form', '<form><form action="/a"></form>', '<form><form action="/b"></form>', WARNING, BEST],
  ['a second body', page('<body id="a"><body id="b">'), page('<body id="a"><body id="c">'), WARNING, BEST],
  ['a second body whose attribute is taken over', page('<body><body id="b">'), page('<body><body id="c">'), ['attribute-value'], BEST],
  ['a repeated attribute', '<p id="a" id="b"></p>', '<p id="a" id="c"></p>', WARNING, BEST],
  ['an attribute of an end tag', '<p></p id="a">', '<p></p id="b">', WARNING, BEST],
  ['a tag that the input ends in', '<img src="a', '<img src="b', WARNING, BEST],
  ['a second doctype', page('<p></p><!DOCTYPE a>'), page('<p></p><!DOCTYPE b>'), WARNING, BEST],
  ['text in a frameset', page('<frameset>a b</frameset>'), page('<frameset>a c</frameset>'), DIFFERENT, BEST],
  ['an ignored attribute', page('<td id="a">'), page('<td id="b">'), SAME, { ...BEST, ignoreAttributes: 'id' }],
  ['a placeholder', page('<td id="{{number}}">'), page('<td id="7">'), SAME, { ...BEST, placeholders: true }],
  ['an embedded document', '<i>&lt;form>&lt;form id=a>&lt;/form></i>', '<i>&lt;form>&lt;form id=b>&lt;/form></i>', ['text'], { ...BEST, readAs: { html: 'i' } }],
  ['by default it does not count', page('<td class="a">x'), page('<td class="b">x'), SAME],
]));

test('the report shows what each side lost, and an update changes only that tag', () => {
  const result = compareHtml(page('<td class="b">x'), page('<!--c--><td class="a">x'), BEST);
  expect(result.differences.map((each) => [each.expected!.value, each.received!.value])).toEqual([
    [
      '<td> is not allowed here, and is dropped: class="a"',
      '<td> is not allowed here, and is dropped: class="b"',
    ],
  ]);
  expect(result.updatedFixture()).toBe(page('<!--c--><td class="b">x'));
});

test("a template's string in a dropped tag is its text", () => {
  const nested = (action: string) => html`<form><form action="${action}"></form></form>`;
  const expected = '<form><form action="a"></form></form>';
  expect(['a', 'b'].map((each) => compareHtml(nested(each), expected, BEST).equivalent)).toEqual([
    true,
    false,
  ]);
});
