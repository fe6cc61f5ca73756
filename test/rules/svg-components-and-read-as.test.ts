// The svg and components profiles, and documents inside documents.
import { afterEach, describe, expect, test } from '@jest/globals';
import { compareHtml, compareXml, configure, formatHtml, resetConfiguration } from '../../matchers';

afterEach(resetConfiguration);

const svg = (content: string) => `<svg xmlns="http://www.w3.org/2000/svg">${content}</svg>`;
const d = (data: string) => `<path d="${data}"/>`;
const [SAME, DIFFERENT] = [true, false];

describe('svg', () => {
  // prettier-ignore
  test.each<[boolean, string, string, object?]>([
    [SAME, d('M 0,0 L 10,-5 L 20,0.5 Z'), d('M0 0 10-5 20 .5z')],
    [SAME, d('M1000.001 0.1L0.001 0.1L0.001 5'), d('m1000.001.1h-1e3v4.9')],
    [SAME, d('M1 1H5zL2 2'), d('m1 1 4 0zl1 1')],
    [SAME, d('M0 0C1 1 2 2 3 3C4 4 6 6 7 7'), d('M0 0c1 1 2 2 3 3s3 3 4 4')],
    [SAME, d('M1 1Q1 1 3 3Q5 5 7 7'), d('M1 1T3 3t4 4')],
    [SAME, d('M1 1A5 5 0 0 1 9 9'), d('M1 1a5 5 0 018 8')],
    [SAME, d('M0 0.001'), d('M0-.001'), { numericTolerance: 0.01 }],
    [SAME, d('M0 {{number}}L1 1'), d('M0 5L1 1'), { placeholders: true }],
    [DIFFERENT, d('M0 0A5 5 0 0 1 9 9'), d('M0 0a5 5 0 009 9'), { numericTolerance: 2 }],
    [DIFFERENT, d('M0 0Q1 1 3 3C5 5 6 6 7 7'), d('M0 0Q1 1 3 3S6 6 7 7')],
    [DIFFERENT, d('M0 0L1e-12 0'), d('M0 0L2e-12 0')],
    [DIFFERENT, d('M0 0L1 1L0 0'), d('M0 0L1 1Z')],
    [DIFFERENT, d('M0 0L1 1'), d('M0 0L,1 1')],
    [DIFFERENT, d('M0 0L1 1'), d('M0 0L1,,1')],
    [DIFFERENT, d('M0 0L1 1'), d('M0 0L1. 1')],
    [DIFFERENT, d('M0 0Z'), d('M0 0Z 1')],
    [DIFFERENT, d('L1 1'), d('l1 1')],
    [DIFFERENT, d('M1e30 0'), d('M1e31 0')],
    [SAME, '<rect class="a b" style="fill: red;"/>', '<rect class="b a" style="fill:#f00"/>'],
    [SAME, '<circle r="0.50px" fill="white" opacity="1.0" stroke-dasharray="1, 2%"/>', '<circle r=".5" fill="#fff" opacity="1" stroke-dasharray="1 2.0%"/>'],
    [SAME, '<polygon points="1,2 3,-4"/>', '<polygon points="1 2 3-4"/>'],
    [SAME, '<g transform="translate(1) , scale( 2,2 ) rotate(3) skewX(1.0)"/>', '<g transform="translate(1 0)scale(2)rotate(3 0 0)skewX(1)"/>'],
    [SAME, '<style>a { fill: red }</style>', '<style><![CDATA[a{fill:#f00}]]></style>'],
    [DIFFERENT, '<style>a { fill: red }</style>', '<style>a{fill:#f01}</style>'],
    [DIFFERENT, '<g transform="scale(2) translate(1,1)"/>', '<g transform="translate(1 1)scale(2)"/>'],
    [DIFFERENT, '<g transform="scale(2)"/>', '<g transform="scale(2"/>'],
    [DIFFERENT, '<g transform="scale(2)"/>', '<g transform="scale(2) x"/>'],
    [DIFFERENT, '<polygon points="1 2"/>', '<polygon points="1 2 x"/>'],
    [DIFFERENT, '<g opacity="1"/>', '<g opacity="1px"/>'],
    [DIFFERENT, '<feOffset dx="1"/>', '<feOffset dx="1px"/>'],
    [DIFFERENT, '<rect x="1"/>', '<rect x="1em"/>'],
    [DIFFERENT, '<g id="1.0"/>', '<g id="1"/>'],
    [DIFFERENT, '<g fill="url(#A)"/>', '<g fill="url(#a)"/>'],
    [DIFFERENT, '<g xmlns="urn:x" x="1.0"/>', '<g xmlns="urn:x" x="1"/>'],
  ])('equivalent is %s for %s and %s', (verdict, expected, received, more = {}) => {
    const comparison = compareXml(svg(received), svg(expected), { profile: 'svg', ...more });
    expect([comparison.equivalent, comparison.differences.length === 0]).toEqual([verdict, verdict]);
  });

  test('it holds in HTML too', () => {
    expect(
      compareHtml(
        '<svg viewBox="0,0,1,1"><path d="m1 1 1 1"/></svg>',
        '<svg viewbox="0 0 1 1"><path d="M1 1L2 2"/></svg>',
        { profile: 'svg' },
      ).equivalent,
    ).toBe(true);
  });

  test('the report names the command', () => {
    const report = (data: string) =>
      compareXml(svg(d(data)), svg(d('M 0,0 L 1,1 L 2,2')), { profile: 'svg' }).report();
    expect(report('m0 0 1 2 1 1')).toMatch(
      /Different path command: \/svg\/path\/@d, in command 2\n +Expected: "L 1,1".*\n +Received: "1 2".*\n +More differs/,
    );
    expect(report('m0 0 1 1')).toMatch(
      /in command 3\n +Expected: "L 2,2".*\n +Received: nothing there.*\n\n/,
    );
  });

  test("a user's own profile of that name wins", () => {
    configure({ profiles: { svg: { numericTolerance: 1 } } });
    expect(compareXml('<r x="1"/>', '<r x="2"/>', { profile: 'svg' }).equivalent).toBe(true);
  });
});

describe('components', () => {
  const options = { profile: 'components' };
  const field = (label: string, input: string) =>
    `<label for="${label}">A</label><input id="${input}">`;

  test.each([
    [
      SAME,
      '<p class="card">a</p>',
      '<p data-v-7ba5bd90 _ngcontent-ng-c12 ng-reflect-x="1" class="card svelte-1x2y3z">a</p>',
    ],
    [SAME, field(':r0:', ':r0:'), field('_r_7_', '_r_7_')],
    [SAME, field('v-0', 'v-0'), field('v-3-1', 'v-3-1')],
    [DIFFERENT, field(':r0:', ':r0:'), field(':r7:', ':r8:')],
    [DIFFERENT, field('nav-1', 'nav-1'), field('nav-2', 'nav-2')],
    [DIFFERENT, '<p>a</p>', '<p data-v-model="x" class="svelte-select-list">a</p>'],
  ])('equivalent is %s for %s and %s', (verdict, expected, received) => {
    expect(compareHtml(received, expected, options).equivalent).toBe(verdict);
  });

  test('a fixture leaves the marks out, and formatting keeps them', () => {
    const received =
      '<p data-v-7ba5bd90 class="a svelte-1x2y3z"><b class="svelte-1x2y3z">b</b><i class="c">c</i></p>';
    const clean = '<p class="a"><b>b</b><i class="c">c</i></p>';
    expect(compareHtml(`<hr>${received}`, '<hr>', options).updatedFixture()).toBe(`<hr>${clean}`);
    expect(compareHtml(received, '<hr>', options).report()).toContain(`as a fixture:\n\n${clean}`);
    expect(formatHtml(received, options)).toContain('data-v-7ba5bd90');
  });

  test('it adds to the rules that are configured', () => {
    configure({ html: { ignoreClasses: 'x' } });
    expect(compareHtml('<p class="x svelte-1x2y3z">', '<p>', options).equivalent).toBe(true);
  });
});

describe('readAs', () => {
  const text = (value: string) =>
    `<m>${value.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</m>`;

  // prettier-ignore
  test.each<[boolean, string, string, string, object?]>([
    [SAME, 'xml', '<o a="1"><b/><c/></o>', "<o a='1'> <c/> <b/> </o>"],
    [SAME, 'xml', '<o id="{{number}}" a="1"/>', '<o a="1" id="7"/>', { placeholders: true }],
    [SAME, 'xml', '{{any}}', '<o/>', { placeholders: true }],
    [SAME, 'xml', '<o><t>1</t></o>', '<o><t>2</t></o>', { ignoreNodes: 't' }],
    [SAME, 'xml', 'a & b', ' a  & b'],
    [SAME, 'html', '<p class="a b">Hi<br>', "<P class='b a'>Hi<br/></p>"],
    [SAME, 'json', '{"a":1,"b":[2]}', '{ "b": [2.0], "a": 1 }'],
    [SAME, 'base64', 'aGVs\n  bG8=', 'aGVsbG8='],
    [DIFFERENT, 'xml', '<o><b/><c/></o>', '<o><c/><b/></o>', { elementOrder: 'respect' }],
    [DIFFERENT, 'xml', '<o a="x y"/>', '<o a="x  y"/>'],
    [DIFFERENT, 'xml', '<o/>', '<o>'],
    [DIFFERENT, 'xml', '<o a="g1" b="g1"/>', '<o a="g2" b="g3"/>', { generatedIds: /g\d/ }],
    [DIFFERENT, 'html', '<hr><p>a</p>', '<p>a</p><hr>'],
    [DIFFERENT, 'html', '<pre>a b</pre>', '<pre>a  b</pre>'],
    [DIFFERENT, 'html', '<p>a</p>', '<p>a</p></i>', { htmlErrors: 'differ' }],
    [DIFFERENT, 'json', '["x y"]', '["x  y"]'],
    [DIFFERENT, 'base64', 'aGVsbG81', 'aGVsbG82', { numericTolerance: 5 }],
    [DIFFERENT, 'base64', 'a b', 'ab'],
  ])('equivalent is %s for the %s %j and %j', (verdict, language, expected, received, more = {}) => {
    const options = { readAs: { [language]: 'm' }, ...more };
    const comparison = compareXml(text(received), text(expected), options);
    expect([comparison.equivalent, comparison.report().includes('1) ')]).toEqual([verdict, !verdict]);
    expect(compareXml(text(received), comparison.updatedFixture(), options).equivalent).toBe(true);
  });

  test('records in any order find their partners', () => {
    const all = (texts: string[]) => `<r>${texts.map(text).join('')}</r>`;
    const numbers = [...Array(40).keys()];
    const [a, b] = [
      numbers.map((n) => `<o n="${n}" x="1"/>`),
      numbers.map((n) => `<o x='1' n='${n}'></o>`),
    ];
    expect(compareXml(all(a), all(b.reverse()), { readAs: { xml: 'm' } }).equivalent).toBe(true);
  });

  test('a difference names the place inside', () => {
    const xml = compareXml(
      text('<o a="2" b="2" c="2" d="2"/>'),
      text('<o a="1" b="1" c="1" d="1"/>'),
      { readAs: { xml: 'm' } },
    );
    expect(xml.differences).toMatchObject([{ path: '/m/text()', inside: '/o/@a' }]);
    expect(xml.report()).toMatch(
      /1\) Different embedded XML: \/m\/text\(\)\n.*\n {3}1\) Different attribute value: \/o\/@a[^]*and 1 more/,
    );
    const json = compareHtml(`<i p='{"a":[2]}'></i>`, `<i p='{"a": [3]}'></i>`, {
      readAs: { json: '@p' },
    });
    expect(json.report()).toMatch(
      /Different JSON value: \/i\/@p, in \$.a\[0\]\n +Expected: "3".*\n +Received: "2"/,
    );
    expect(
      compareHtml('<i p="<b>a</b>"></i>', '<i p="<B>a</B>"></i>', { readAs: { html: '@p' } })
        .equivalent,
    ).toBe(true);
  });
});
