import { afterEach, describe, expect, test } from '@jest/globals';
import { JSDOM } from 'jsdom';
import {
  canonicalizeXml,
  compareHtml,
  compareXml,
  configure,
  matchers,
  resetConfiguration,
} from '../../matchers';
import '../../matchers/jest';
import { messageOf, thrownBy } from '../support/messages';

const BEST = { profile: 'recommended' };
const { document } = new JSDOM('', { runScripts: 'dangerously' }).window;

function build(name: string, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(name);
  element.append(...children);
  return element;
}

afterEach(resetConfiguration);

describe('a DOM', () => {
  test('has the nesting that it was given', () => {
    const nested = build('p', build('div', 'a'));
    expect(build('button', build('button'))).toHaveHtmlNode('button button');
    expect(nested).toBeHtmlEquivalentTo('<p>\n  <div>a</div>\n</p>', BEST);
    expect(nested).not.toBeHtmlEquivalentTo('<p></p><div>a</div><p></p>');
    expect(build('main', nested)).toContainHtml('<p><div>a</div></p>');
    expect(build('body', nested)).toBeHtmlEquivalentTo('<p><div>a</div></p>');
  });

  test('whose nesting is mended differs from the old fixture in its elements', () => {
    const mended = build('div', build('div', 'a'));
    const { differences } = compareHtml(mended, '<p><div>a</div></p>', BEST);
    expect(differences).toMatchObject([{ kind: 'name', path: '/div' }]);
  });

  test('keeps stubs in a table, whose <tbody> may be implied', () => {
    const table = build('table', build('tr', build('cell-stub')));
    expect(table).toBeHtmlEquivalentTo(
      '<table><tbody><tr><cell-stub></cell-stub></tr></tbody></table>',
    );
    expect(table).toHaveHtmlNode('table > tr > cell-stub');
    expect(table).not.toHaveHtmlNode('tbody');
    expect(table).toBeHtmlEquivalentTo('<table><tr></tr></table>').ignoringContentOf('tbody > tr');
  });

  test('equals its outerHTML where a <noscript> holds text', () => {
    const holder = Object.assign(build('div'), { innerHTML: '<noscript><img src="a"></noscript>' });
    expect(holder.firstChild!.firstChild!.nodeType).toBe(3);
    expect(holder).toBeHtmlEquivalentTo(holder.outerHTML);
  });

  test.each([
    [
      '<select><option>a</option><option>b</option></select>',
      '<select><option selected>a</option><option>b</option></select>',
      '<select><option>a</option><option selected>b</option></select>',
    ],
    ['<input type="range">', '<input type="range" value="50">', '<input type="range" value="51">'],
  ])('%s matches the state that it is in', (bare, spelt, other) => {
    const control = Object.assign(build('div'), { innerHTML: bare }).firstChild;
    for (const markup of [bare, spelt]) {
      expect(control).toBeHtmlEquivalentTo(markup, BEST);
      expect(markup).toBeHtmlEquivalentTo(control, BEST);
    }
    expect(control).not.toBeHtmlEquivalentTo(other, BEST);
    expect(control).not.toBeHtmlEquivalentTo(spelt);
  });

  test('that is an empty selection is named in a failure', () => {
    const none = document.querySelectorAll('none');
    expect(none).toBeHtmlEquivalentTo('');
    for (const failing of [
      () => expect(none).toContainHtml('<b></b>'),
      () => expect(none).toHaveHtmlNode('b'),
    ]) {
      expect(messageOf(failing)).toContain(
        '\n\nReceived is an empty selection: it holds no nodes.\n\n',
      );
    }
    expect(messageOf(() => compareXml(none, '<r/>'))).toBe(
      'Received is an empty selection, and XML needs an element.',
    );
  });
});

describe('containment', () => {
  test('reads expected where each candidate stands', () => {
    const page = '<p><code>a\nb</code></p><pre><code>a\nb</code><b>x  y</b></pre><b>x y</b>';
    expect(page).toContainHtml('<code>a b</code>', BEST).times(1);
    expect(page).toContainHtml('<b>x  y</b>').times(2);
    const recipe = '<r><steps><s>1</s><s>2</s></steps><o xml:space="preserve"><t> a </t></o></r>';
    expect(recipe).not.toContainXml('<steps><s>2</s><s>1</s></steps>', { orderedIn: 'r > steps' });
    expect(recipe).toContainXml('<steps><s>9</s><s>9</s></steps>', { ignoreContentOf: 'r s' });
    expect(recipe).toContainXml('<t> a </t>');
    expect(recipe).not.toContainXml('<t>a</t>');
  });

  test('counts a match inside two nested parts once', () => {
    expect('<t><t><i/></t></t>').toContainXml('<i/>').within('t').times(1);
    expect('<t><t><i/></t></t>').toHaveXmlNode('count(//i)', { within: 't', value: 1 });
  });

  test('takes a default namespace for expected', () => {
    const sitemap = '<urlset xmlns="urn:s"><loc>a</loc></urlset>';
    expect(sitemap).not.toContainXml('<loc>a</loc>');
    expect(sitemap).toContainXml('<loc>a</loc>', { namespaceBindings: { '': 'urn:s' } });
  });
});

test.each<[object, boolean, string]>([
  [{ min: 2 }, true, ''],
  [{ min: 1, max: 2 }, true, ''],
  [{ min: 3 }, false, 'not at least 3'],
  [{ max: 1 }, false, 'not at most 1'],
  [{ min: 3, max: 4 }, false, 'not 3 to 4'],
])('two matches and a count of %j', (count, pass, words) => {
  for (const [matcher, wanted] of [
    [matchers.toContainXml, '<i/>'],
    [matchers.toHaveXmlNode, 'i'],
  ] as const) {
    const result = matcher.call({}, '<r><i/><i/></r>', wanted, { count });
    expect([result.pass, result.message()]).toEqual([pass, expect.stringContaining(words)]);
  }
});

test.each([{}, { min: 2, max: 1 }, { least: 1 }, { min: -1 }])('%j is no count', (count) => {
  expect(messageOf(() => expect('<r/>').toHaveXmlNode('r', { count } as any))).toContain(
    '{ min, max }',
  );
});

// prettier-ignore
test.each([
  ['order/item', 'Bad CSS selector "order/item": "/item" is not CSS. An XPath starts with a slash: did you mean "//order/item"?'],
  ['item[2]', 'Bad CSS selector "item[2]": "[2]" is not CSS. An XPath starts with a slash: did you mean "//item[2]"?'],
  ['item[@id]', 'Bad CSS selector "item[@id]": "[@id]" is not CSS. An XPath starts with a slash: did you mean "//item[@id]"?'],
  [':not(a$b)', 'Bad CSS selector ":not(a$b)": "$b)" is not CSS.'],
  ['//*/namespace::*', 'Bad XPath selector "//*/namespace::*": declarations cannot be selected. Use namespace-uri(), or the option namespaceDeclarations.'],
  ['//a/childs::b', 'Bad XPath selector "//a/childs::b": XPath 1.0 has no axis childs. Did you mean "child"?'],
  ['//a[sume(.)]', 'Bad XPath selector "//a[sume(.)]": XPath 1.0 has no function sume. Did you mean "sum"?'],
  ['//a[$v]', 'Bad XPath selector "//a[$v]": there are no variables.'],
])('%s is an error under .not', (selector, message) => {
  expect(messageOf(() => expect('<r/>').not.toHaveXmlNode(selector))).toBe(message);
});

test.each([
  ['allowingExtra', ['attributes', 'a']],
  ['withProfile', ['strict', 'rendered']],
  ['ignoringAttributeValues', [true, 'x']],
  ['times', [1, 2]],
  ['withValue', ['a', 'b']],
])('.%s drops no argument', (name, args) => {
  const chain: any = expect('<r/>').toHaveXmlNode('r');
  expect(thrownBy(() => chain[name](...args))).toMatchObject({ code: 'usage' });
});

// prettier-ignore
test.each<['toHaveHtmlNode' | 'toHaveXmlNode', string, string, string[], object?]>([
  ['toHaveHtmlNode', '<p>Hi<script>x()</script><template>t</template></p>', 'Hi', ['Hix()t']],
  ['toHaveHtmlNode', '<p>one<br>two</p>', 'one two', ['onetwo']],
  ['toHaveHtmlNode', '<tr><td>1</td><td>2</td></tr>', '1 2', ['12']],
  ['toHaveHtmlNode', '<script> x() </script>', ' x() ', ['x()']],
  ['toHaveHtmlNode', '<p>a <code>b  c</code></p>', 'a b  c', ['a b c']],
  ['toHaveXmlNode', '<t> a <![CDATA[ b ]]> </t>', 'a  b ', ['a b']],
  ['toHaveXmlNode', '<t>a\n<!--c-->b</t>', 'a\nb', ['b', 'ab'], BEST],
  ['toHaveXmlNode', '<t>\n  <a>1</a> <b>2</b>\n</t>', '1 2', ['12'], BEST],
])('%s reads %j as %j', (name, markup, text, others, options = {}) => {
  const fits = (value: unknown) => matchers[name].call({}, markup, '/*', { ...options, value }).pass;
  expect([fits(text), fits((given: string) => given === text)]).toEqual([true, true]);
  expect(others.filter(fits)).toEqual([]);
});

test('canonical XML refuses a relative namespace', () => {
  expect(messageOf(() => canonicalizeXml('<r><a xmlns:p="p/q"/></r>'))).toMatch(
    /^Received has no canonical form \(line 1, column 4\): the namespace "p\/q" is a relative URI/,
  );
});

describe('a report', () => {
  test('offers nothing that undoes a configured profile', () => {
    configure({ xml: BEST });
    expect(compareXml('<r><b/><a/></r>', '<r><a/><b/></r>').report()).not.toContain('would');
    expect(compareXml('<t>a </t>', '<t>a</t>').report()).not.toContain('would');
  });

  test('takes swapped flags of a plist for two changed values', () => {
    const dict = (a: boolean) => `<dict><key>a</key><${a}/><key>b</key><${!a}/></dict>`;
    expect(compareXml(dict(true), dict(false), BEST).differences.map(({ kind }) => kind)).toEqual([
      'name',
      'name',
    ]);
  });

  test('quotes only the space before an end tag, at its place', () => {
    expect(
      compareXml('<r><a>1</a><b>2</b></r>', '<r><a>1</a><b>2</b> </r>', BEST).report(),
    ).toContain(
      `1) Different whitespace: /r, before </r>
   Expected: " "  (line 1, column 20)
   Received: ""  (line 1, column 20)`,
    );
  });

  test('does not name its own ellipsis', () => {
    expect(
      compareXml('<r/>', '<r k="1"/>', { ignoreAttributeValues: true }).report(),
    ).not.toContain('U+2026');
  });

  test('shows the end at which two long namespaces differ', () => {
    const typed = (end: string) => `<r xmlns:p="urn:${'long/'.repeat(60)}${end}"><v t="p:T"/></r>`;
    const report = compareXml(typed('v2'), typed('v1'), BEST).report({ fixture: 'none' });
    expect([report.match(/v1"/g)?.length, report.match(/v2"/g)?.length]).toEqual([2, 2]);
  });

  test('names an asymmetric matcher', () => {
    expect(
      messageOf(() =>
        expect('<r>a</r>').toHaveXmlNode('r').withValue(expect.stringContaining('b')),
      ),
    ).toContain("None has the value StringContaining 'b'.");
  });

  // prettier-ignore
  test.each([
    ['<p></p>', '<p data-v-7ba5bd90></p>', 'It would pass with .ignoringAttributes(/^data-v-/)'],
    ['<p class="a"></p>', '<p class="a svelte-1x2y"></p>', 'It would pass with .ignoringClasses(/^svelte-/)'],
    ['<p>0.3</p>', '<p>0.30000000000000004</p>', 'It would pass with .withNumericTolerance(1e-9)'],
    ['<p><i></i><b>1</b></p>', '<p _ngcontent-c1><i _ngcontent-c1></i><b _ngcontent-c1>2</b></p>', 'Only 1 difference would remain with .ignoringAttributes(/^_ng(?:content|host)-/)'],
  ])('hints at what lies between %s and %s', (expected, received, hint) => {
    expect(compareHtml(received, expected).report()).toContain(hint);
  });

  test('offers no tolerance for a number that has changed', () => {
    expect(compareHtml('<p>0.0000000002</p>', '<p>0.0000000001</p>').report()).not.toContain(
      'would',
    );
  });

  test('points to what a portal has rendered', () => {
    const container = build('div', build('p'));
    const result = { container, baseElement: build('body', container, build('dialog', 'Hi')) };
    for (const failing of [
      () => expect(result).toContainHtml('<dialog>Hi</dialog>'),
      () => expect(result).toHaveHtmlNode('dialog'),
    ]) {
      expect(messageOf(failing)).toContain("It is in the result's baseElement");
    }
    expect(messageOf(() => expect(result).toHaveHtmlNode('nav'))).not.toContain('baseElement');
  });
});
