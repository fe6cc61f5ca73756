import { expect, test } from '@jest/globals';
import { formatHtml } from '../../matchers';
import { formatted, stored } from '../support/written';

// prettier-ignore
test.each<['xml' | 'html', string, string, string?]>([
  ['xml', 'a space is a text', '<r><t> </t><s> a  b </s></r>', '<r>\n  <t> </t>\n  <s> a  b </s>\n</r>'],
  ['xml', 'all below words stays', '<r><p>a\n   <b><i/>\n<i/></b></p></r>', '<r>\n  <p>a\n   <b><i/>\n<i/></b></p>\n</r>'],
  ['xml', 'a typed space keeps its line whole', '<p><b/> <i/><u/>\n\t\t<s/></p>', '<p><b/> <i/><u/>\n  <s/></p>'],
  ['xml', 'the spans of an SVG text stay together', '<text xmlns="http://www.w3.org/2000/svg"><tspan/><tspan/></text>'],
  ['html', 'spaces between words stay', '<div><p>\n a  b\n</p></div>', '<div>\n  <p>a  b</p>\n</div>'],
  ['html', 'so do the lines of a text', '<div class="code">a\n    b\n</div>'],
  ['html', 'and typed spaces at its edges', '<div class="line">    a</div>'],
  ['html', 'indentation moves', '<nav>\n<a>\nA\n</a>\n</nav>', '<nav>\n  <a>\n    A\n  </a>\n</nav>'],
  ['html', 'inline blocks get no gap', '<div style="display:inline">a</div><div style="display: inline-block">b</div>'],
  ['html', 'nor does a block that is only styled so', '<b style="display:block">a</b><b>b</b>'],
  ['html', 'nor a hidden one', 'a<p hidden>b</p>c'],
  ['html', 'white-space is heeded', '<div style="white-space:pre-wrap"><p>a</p>\n</div>'],
])('in %s %s', async (format, _, source, written = source) => {
  expect([await formatted(source, format), stored(source, format)]).toEqual([`${written}\n`, `${written}\n`]);
});

// prettier-ignore
test.each([
  ['xml', '--whitespace strip', '<r><a> x  y</a></r>', '<r>\n  <a>x y</a>\n</r>\n'],
  ['xml', '--whitespace preserve', '<r><a/></r>', '<r><a/></r>\n'],
  ['xml', '--strip-whitespace-in a', '<r><a> x  y</a><b> z</b></r>', '<r>\n  <a>x y</a>\n  <b> z</b>\n</r>\n'],
  ['xml', '--profile contentOnly', '<r><a> x  y</a></r>', '<r>\n  <a> x  y</a>\n</r>\n'],
  ['html', '--whitespace collapse', '<p>a  b</p>', '<p>a b</p>\n'],
  ['html', '--collapse-whitespace-in p', '<p>a  b</p><h1>a  b</h1>', '<p>a b</p>\n<h1>a  b</h1>\n'],
  ['html', '--whitespace indentation', '<ul><li> a</li></ul>', '<ul>\n  <li> a</li>\n</ul>\n'],
])('format of %s with %s', async (format, flags, source, written) => {
  expect(await formatted(source, format, ...flags.split(' '))).toBe(written);
});

test('stricter options win in a fixture file, and looser ones do not', () => {
  const source = '<r><p><b/><i/></p><t> x</t></r>';
  expect(stored(source, 'xml', { collapseWhitespaceIn: 'p', stripWhitespaceIn: 't' })).toBe(
    '<r>\n  <p><b/><i/></p>\n  <t> x</t>\n</r>\n',
  );
  expect(stored(source, 'xml', { profile: 'rendered' })).toBe(`${source}\n`);
});

test('HTML that the parser mends is stored as written', () => {
  expect(stored('<p>a</p><td>b', 'html')).toBe('<p>a</p><td>b\n');
});

test('in a new fixture, a tag after a wrapped one starts a line', () => {
  const attributes = `class="${'a'.repeat(60)}" title="${'b'.repeat(60)}"`;
  expect(
    stored(`<a ${attributes}><b ${attributes}>x</b></a>`, 'html').replace(/\w{60}/g, '…'),
  ).toBe('<a\n  class="…"\n  title="…"\n  ><b\n    class="…"\n    title="…">x</b></a>\n');
});

test('a new fixture has no page tags that its source lacks', () => {
  expect(stored('<!DOCTYPE html><p>a</p>', 'html')).toBe('<!DOCTYPE html>\n<p>a</p>\n');
  expect(stored('<!DOCTYPE html><body class="a">b', 'html')).toBe(
    '<!DOCTYPE html>\n<body class="a">b</body>\n',
  );
});

test.each([
  ['', ''],
  [' ', ' '],
])('in a new fixture, a long line of inline elements breaks inside a tag', (space, end) => {
  const links = [1, 2, 3].map((n) => `<a href="/${'x'.repeat(40)}">${n}</a>`);
  const source = `<nav>${links.join(space)}<br><img alt="${'x'.repeat(40)}">${end}</nav>`;
  const fixture = stored(source, 'html', { profile: 'generator' }).replace(/x{40}/g, '…');
  expect(fixture).toContain(`<a href="/…">1</a\n`);
  expect(fixture).toMatch(new RegExp(`^ +>${space}<a href="/…">3</a><br\\n +><img`, 'm'));
  expect(formatHtml(source, { profile: 'generator' })).toContain(links.join(space));
});
