import { afterEach, describe, expect, test } from '@jest/globals';
import {
  compareHtml,
  compareXml,
  configure,
  type Options,
  resetConfiguration,
  xml,
} from '../../matchers';
import { pastedFixture } from '../support/messages';

const items = (count: number, text: (n: number) => string | number) =>
  `<r>${Array.from({ length: count }, (_, n) => `<i n="${n}">${text(n)}</i>`).join('')}</r>`;
const lines = (report: string) => report.split('\n');

afterEach(resetConfiguration);

describe('bounds', () => {
  const comparison = compareXml(
    items(500, (n) => `b${n}`),
    items(500, () => 'a'),
  );
  afterEach(() => void delete process.env.MARKUP_MATCHERS_VERBOSE);

  test('a report says how much it left out, and which option shows it', () => {
    expect(lines(comparison.report()).filter((line) => line.includes('Raise'))).toEqual([
      '… and 490 more. Raise report.maxDifferences to list them.',
      'The diff leaves out 490 changes. Raise report.maxDifferences to see more.',
      'Received, as a fixture, is left out (502 lines). Raise report.maxLines to 565 to print it.',
    ]);
  });

  test.each([20, 50, 200, 1500])('it keeps to a maxLines of %i', (maxLines) => {
    expect(lines(comparison.report({ maxLines })).length).toBeLessThanOrEqual(maxLines);
  });

  test.each([
    ['many lines', items(500, (n) => `b${n}`)],
    ['long lines', items(20, (n) => `${n}"`.repeat(2000))],
    ['a large document', items(20_000, String)],
  ])('the maxLines that it advises for %s is enough', (_, received) => {
    const failure = compareXml(
      received,
      items(500, () => 'a'),
    );
    const advised = /Raise report.maxLines to ([\d,]+) to print it/.exec(failure.report())![1];
    const report = failure.report({ maxLines: Number(advised.replaceAll(',', '')) });
    expect(compareXml(received, pastedFixture(report)).equivalent).toBe(true);
  });

  test('MARKUP_MATCHERS_VERBOSE lifts them', () => {
    process.env.MARKUP_MATCHERS_VERBOSE = '1';
    const report = comparison.report();
    expect(report).toContain('\n500) Different text');
    expect(report).not.toContain('Raise');
    expect(
      compareXml(
        items(500, (n) => `b${n}`),
        pastedFixture(report),
      ).equivalent,
    ).toBe(true);
  });

  test('far context is folded', () => {
    const report = compareXml(
      items(99, (n) => (n === 50 ? 'b' : 'a')),
      items(99, () => 'a'),
    ).report({ contextLines: 1, fixture: 'none' });
    expect(lines(report).slice(9)).toEqual([
      '  ⋮',
      '    <i n="49">a</i>',
      '-   <i n="50">a</i>',
      '+   <i n="50">b</i>',
      '    <i n="51">a</i>',
      '  ⋮',
    ]);
  });

  test('a long value is cut around the change, and a fixture is never cut', () => {
    const text = (middle: string) =>
      `<t>${'😀 '.repeat(20_000)}${middle}${' 😀'.repeat(20_000)}</t>`;
    const report = compareXml(text('two'), text('one')).report();
    expect(lines(report)[3]).toBe(
      `   Expected: "…${'😀 '.repeat(10)}one${' 😀'.repeat(10)}…"  (line 1, column 60004)`,
    );
    expect(lines(report).at(-1)).toBe(
      'Received, as a fixture, is left out (120,010 characters). Raise report.maxLines to 601 to print it.',
    );
  });

  test.each([
    ['a large missing element', '<a/>', `<a>${items(900, () => 'x'.repeat(900))}</a>`],
    [
      'many attributes',
      `<a ${Array.from({ length: 900 }, (_, n) => `k${n}="${n}"`).join(' ')}/>`,
      '<a z="1"/>',
    ],
    [
      'a deep change',
      `${'<long>'.repeat(900)}a${'</long>'.repeat(900)}`,
      `${'<long>'.repeat(900)}b${'</long>'.repeat(900)}`,
    ],
    [
      'many changed lines',
      `<a xml:space="preserve">${'a\n'.repeat(900)}</a>`,
      `<a xml:space="preserve">${'b\n'.repeat(900)}</a>`,
    ],
    [
      'long mixed content',
      `<p>${'word <b>x</b> '.repeat(900)}.</p>`,
      `<p>${'word <b>x</b> '.repeat(900)}!</p>`,
    ],
  ])('no line runs long for %s', (_, a, b) => {
    for (const comparison of [compareXml(a, b), compareXml(b, a)]) {
      const report = lines(comparison.report({ fixture: 'none', rawInputs: true }));
      expect(report.length).toBeLessThanOrEqual(200);
      expect(Math.max(...report.map(({ length }) => length))).toBeLessThan(420);
    }
  });

  test('warnings are bounded too', () => {
    expect(lines(compareHtml('</b>'.repeat(9), 'a').report())[6]).toBe(
      '  … and 4 more. MARKUP_MATCHERS_VERBOSE=1 shows all.',
    );
  });
});

describe('the fixture', () => {
  const fixture = (received: string, options?: Options) =>
    compareHtml(received, '<hr>', options).report().split('as a fixture:\n\n')[1];

  test('is ready for a template literal', () => {
    expect(fixture('<pre>`${a}`\\\n\tb</pre><script>\u001B</script>')).toBe(
      '<pre>\\`\\${a}\\`\\\\\\n\\tb</pre>\n<script>\\u001B</script>',
    );
    expect(fixture(' a ', { whitespace: 'preserve' })).toBe('\\u0020a\\u0020');
  });

  test('has no line that Jest would take for the stack', () => {
    const received = '<p>Meet\nat gate:1:2</p>';
    expect(compareHtml(received, '<p>x<b></b></p>').report()).not.toMatch(/\n\s*at\s.*:\d*:\d*/);
    expect(
      compareHtml(received, pastedFixture(compareHtml(received, '').report())).equivalent,
    ).toBe(true);
  });

  test('of expected shows its placeholders', () => {
    expect(
      lines(compareXml('<a/>', xml`<b>${/x/}</b>`).report({ fixture: 'expected' })).at(-1),
    ).toBe('<b>\\${/x/}</b>');
  });
});

// prettier-ignore
test.each<[string | undefined, string, string, Options?]>([
  [undefined, '<r><!--a--></r>', '<r/>', { comments: 'respect' }],
  [undefined, '<r><?a?></r>', '<r/>', { processingInstructions: 'respect' }],
  [undefined, '<!DOCTYPE r><r/>', '<r/>', { doctype: 'respect' }],
  ['.ignoringAttributeWhitespace()', '<r k=" a"/>', '<r k="a"/>'],
  ['.ignoringUnicodeSpaces()', '<r>a\u00A0b</r>', '<r>a b</r>'],
  ['.withPlaceholders()', '<r>{{number}}</r>', '<r>1</r>'],
  [undefined, '<r><a/><b/></r>', '<r><b/><a/></r>', { elementOrder: 'respect' }],
  [undefined, '<r a="" b=""/>', '<r b="" a=""/>', { profile: 'strict' }],
  [undefined, '<r><![CDATA[a]]></r>', '<r>a</r>', { profile: 'strict' }],
  [undefined, '<a:r xmlns:a="u"/>', '<r xmlns="u"/>', { profile: 'strict' }],
  [undefined, '<r>\n<a/></r>', '<r><a/></r>', { profile: 'strict' }],
  ['.withGeneratedIds(/:[rR][\\da-zH]+:/)', '<a id=":r0:" for=":r0:"/>', '<a id=":r1a:" for=":r1a:"/>'],
  ['.withGeneratedIds(/«[rR][\\da-zH]+»|_[rR]_[\\da-zH]+_/)', '<a id="«r0»-x"/>', '<a id="_r_5_-x"/>'],
  [undefined, '<a id=":r0:" for=":r0:"/>', '<a id=":r1:" for=":r2:"/>'],
  [undefined, '<r/>', '<r onclick="x"/>'],
  [undefined, '<r><charge/></r>', '<r><charge/><charge/></r>'],
  [undefined, '<r xmlns="urn:1"/>', '<r xmlns="urn:2"/>'],
  [undefined, '<r>{{name}}</r>', '<r>1</r>'],
  [undefined, '<r><a/><b/>x</r>', '<r><b/><a/>x</r>'],
  [undefined, '<r>1</r>', '<r>2</r>'],
])('the hint is %s for %s against %s', (hint, expected, received, options = {}) => {
  const hintOf = (own?: Options) => /^It would pass with (.*?\)), or/m.exec(compareXml(received, expected, own).report())?.[1];
  // What the call or the configuration asks for is not to be undone.
  expect(hintOf(options)).toBe(hint);
  configure({ xml: options });
  expect(hintOf()).toBe(hint);
});

test('the hint for the order of a style', () => {
  expect(compareHtml('<i style="a:1;b:2"></i>', '<i style="b:2;a:1"></i>').report()).toContain(
    '.ignoringStyleOrder()',
  );
});

test('an attribute rule whose elements are nowhere is named', () => {
  expect(
    compareXml('<a k="1"/>', '<a/>', { ignoreAttributes: [{ on: 'b' }, { name: 'j' }] }).report(),
  ).toContain('The selector "b" in ignoreAttributes matched nothing on either side.');
});

test('show adds what was forgiven, and whitespace only with all', () => {
  const comparison = compareXml('<r k="2"><a> </a><!--c--></r>', '<r k="1"><a/></r>');
  const titles = (show: any) => comparison.report({ show }).match(/^\d\) [^:]*/gm);
  expect(titles('normative')).toEqual(['1) Different attribute value']);
  expect(titles('informative')).toEqual(['1) Different attribute value', '2) Unexpected comment']);
  expect(titles('all')).toHaveLength(3);
});

test('colour marks the changed words, and not a placeholder that matched', () => {
  const report = compareXml('<t>No. 12 open</t>', '<t>No. {{number}} paid</t>', {
    placeholders: true,
  }).report({ color: true });
  expect(
    lines(report)
      .filter((line) => line.includes('<t>'))
      .slice(0, 2),
  ).toEqual([
    '\u001B[32m- <t>No. {{number}} \u001B[7mpaid\u001B[27m</t>\u001B[39m',
    '\u001B[31m+ <t>No. 12 \u001B[7mopen\u001B[27m</t>\u001B[39m',
  ]);
});

test('a hint ignores the anchor comments that differ, and no others', () => {
  const reportOn = (expected: string, received: string) =>
    compareHtml(received, expected, { profile: 'generator' }).report();
  expect(reportOn('<p><!--?lit$1$-->a<!--v-if--></p>', '<p><!--?lit$2$-->a</p>')).toContain(
    `It would pass with .ignoringNodes('//comment()[starts-with(., "?lit$") or . = "v-if"]')`,
  );
  expect(reportOn('<p><!--note--></p>', '<p></p>')).not.toContain('would pass');
});
