import { describe, expect, test } from '@jest/globals';
import { compareHtml, compareXml } from '../../matchers';
import { DIFFERENT, SAME, testRows } from '../support/rows';

const ORDERED = { elementOrder: 'respect' };
const EXTRA = { allowExtra: 'elements' };
const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const many = (count: number, item: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => item(n));
const list = (items: string[]) => `<r>${items.join('')}</r>`;

// prettier-ignore
describe('one edit is one difference in XML', () => testRows('xml', [
  ['a move to another parent', '<r><g><x k="1"/><y/></g><h/></r>', '<r><g><y/></g><h><x k="1"/></h></r>', ['moved /r/h/x']],
  ['a move into a sibling', '<r><x/><g/></r>', '<r><g><x/></g></r>', ['moved /r/g/x']],
  ['a move past like siblings', '<r><x/><a/><b/><x/><c/></r>', '<r><a/><b/><x/><c/><x/></r>', ['moved /r/x[2]'], ORDERED],
  ['a move within text', '<p>a <b>x</b> c d</p>', '<p>a c <b>x</b> d</p>', ['moved /p/b']],
  ['a moved comment', '<r><!--c--><a/><b/></r>', '<r><a/><b/><!--c--></r>', ['moved /r/comment()'], { profile: 'strict' }],
  ['a lost wrapper', '<r><w><a/><b/></w><c/></r>', '<r><b/><c/><a/></r>', ['missing /r/w']],
  ['a wrapper around the root', '<a><b/></a>', '<w><a><b/></a></w>', ['unexpected /w']],
  ['a wrapper of the same name', '<d k="1"><p/></d>', '<d><d k="1"><p/></d></d>', ['unexpected /d']],
  ['a wrapper around a word', '<p>a b c</p>', '<p>a <i>b</i> c</p>', ['unexpected /p/i']],
  ['an element lost from text', '<p>a <b>x</b> c</p>', '<p>a c</p>', ['missing /p/b']],
  ['an element with its indentation', '<r>\n <a/>\n <b/>\n</r>', '<r>\n <a/>\n</r>', ['missing /r/b'], { whitespace: 'preserve' }],
  ['the same, in order and reversed', '<r>\n <a/>\n</r>', '<r>\n <a/>\n <b/>\n</r>', ['unexpected /r/b'], { profile: 'strict' }],
  ['a text that is new among shuffled elements', '<r><a/><b/></r>', '<r><b/>x<a/></r>', ['text /r/text()']],
  ['a prefix bound to another namespace', '<r xmlns:a="u"><a:x a:k="1"/><a:y/></r>', '<r xmlns:a="v"><a:y/><a:x a:k="1"/></r>', ['namespace /r/a:y']],
  ['which an xsi:type uses too', `<a:r ${XSI} xmlns:a="u" xsi:type="a:T"/>`, `<a:r ${XSI} xmlns:a="v" xsi:type="a:T"/>`, ['namespace']],
  ['a changed prefix', '<a:r xmlns:a="u"><a:x/><a:y/></a:r>', '<b:r xmlns:b="u"><b:x/><b:y/></b:r>', ['namespace /b:r'], { namespacePrefixes: 'respect' }],
]));

// prettier-ignore
describe('two edits are two', () => testRows('xml', [
  ['two wrong declarations', '<r><a xmlns="u"/><b xmlns="u"/></r>', '<r><a xmlns="v"/><b xmlns="v"/></r>', ['namespace', 'namespace']],
  ['two names with the wrong prefix', '<r xmlns:a="u" xmlns:b="v"><a:x/><a:y/></r>', '<r xmlns:a="u" xmlns:b="v"><b:x/><b:y/></r>', ['namespace', 'namespace']],
  ['two wrappers', '<r><p/></r>', '<r><v><w><p/></w></v></r>', ['unexpected /r/v', 'unexpected /r/v/w']],
  ['a wrapper and a change in it', '<r><p>1</p></r>', '<r><w><p>2</p></w></r>', ['unexpected /r/w', 'text /r/w/p/text()']],
  ['a wrapper of the same name, and a change in it', '<d k="1" j="2"><p>x</p></d>', '<d><d k="1" j="3"><p>x</p></d></d>', ['unexpected /d', 'attribute-value /d/d/@j']],
  ['the same, lost', '<d><d k="1" j="3"><p>x</p></d></d>', '<d k="1" j="2"><p>x</p></d>', ['missing /d', 'attribute-value /d/@j']],
  ['a rename and a change', '<r><a i="1" j="2" k="3" l="4"/></r>', '<r><b i="1" j="2" k="3" l="5"/></r>', ['name', 'attribute-value']],
  ['a move and a change', '<r><a i="1" j="2"/><a/><b/></r>', '<r><a/><b/><a i="1" j="3"/></r>', ['moved', 'attribute-value'], ORDERED],
  ['changes among like values', '<r><v>0</v><v>1</v><v>0</v></r>', '<r><v>1</v><v>1</v><v>1</v></r>', ['text /r/v[1]/text()', 'text /r/v[3]/text()'], ORDERED],
  ['a record for another', '<r><u/><u a="1" b="2" c="3"/></r>', '<r><u/><u a="4" b="5" c="6"/></r>', ['missing', 'unexpected']],
  ['an element for another', '<r><a>1</a></r>', '<r><b>2</b></r>', ['missing', 'unexpected']],
  ['an element lost, and a word changed', '<p>a <b>x</b> c</p>', '<p>a d</p>', ['missing', 'text']],
  ['an element for another between texts', '<p>a<b>x</b>c</p>', '<p>z<i>y</i>c</p>', ['text', 'missing', 'unexpected']],
  ['like records that both change', list(['<u id="p" n="1"/>', '<u id="q" n="2"/>']), list(['<u id="q" n="3"/>', '<u id="p" n="4"/>']), ['attribute-value /r/u[1]/@n', 'attribute-value /r/u[2]/@n']],
]));

// prettier-ignore
describe('one edit is one difference in HTML', () => testRows('html', [
  ['an inline element that becomes a block', '<p>a <b>x</b></p><div>a <b>x</b> c</div>', '<p>a <b>x</b></p><div>a <h3>x</h3> c</div>', ['name /div/h3']],
  ['a lost break', '<p>a<br>b<br>c</p>', '<p>a b<br>c</p>', ['missing /p/br[1]']],
  ['a lost image before a gap', '<p>a<b><img> x</b></p>', '<p>a<b> x</b></p>', ['missing /p/b/img']],
  ['a changed word that takes a gap along', '<p>Hello <b>x</b></p>', '<p>Hi,<b>x</b></p>', ['text']],
  ['a gap at the text that holds it', '<p><b>a</b><i>b</i></p>', '<p><b>a</b> <i>b</i></p>', ['whitespace /p/text()']],
]));

// prettier-ignore
describe('allowExtra', () => testRows('xml', [
  ['text joins around an extra element', '<p>a c</p>', '<p>a <b>x</b> c</p>', SAME, EXTRA],
  ['also within a word', list(many(10, (n) => `<p>a${n}</p>`)), list(many(10, (n) => `<p>a<b/>${(n + 3) % 10}</p>`)), SAME, EXTRA],
  ['but does not lose a gap', '<p>ac</p>', '<p>a<b/> c</p>', ['whitespace'], EXTRA],
  ['extra text is not allowed', '<r><a/></r>', '<r>x<a/></r>', ['text'], { allowExtra: true }],
  ['nor in an empty element', '<a/>', '<a>x</a>', ['text'], { allowExtra: true }],
  ['nor an extra comment', '<r><a/></r>', '<r><a/><!--c--></r>', ['comment'], { ...EXTRA, comments: 'respect' }],
  ['attributes alone', '<r/>', '<r k="1"><a/></r>', ['unexpected'], { allowExtra: 'attributes' }],
  ['elements alone', '<r/>', '<r k="1"><a/></r>', ['attribute-unexpected'], EXTRA],
  ['order still counts', '<r><a/><b/></r>', '<r><b/><z/><a/></r>', ['moved'], { ...EXTRA, ...ORDERED }],
  ['the order of the expected attributes counts', '<r a="1" b="2"/>', '<r b="2" z="0" a="1"/>', ['attribute-order'], { allowExtra: true, attributeOrder: 'respect' }],
  ['gaps count', '<r><a/> <b/></r>', '<r><a/><b/></r>', ['whitespace'], { ...EXTRA, whitespace: 'collapse' }],
  ['gaps count in order', '<p>a <b/></p>', '<p>a<b/></p>', ['whitespace'], { ...EXTRA, whitespace: 'collapse' }],
]));

const tolerance = (numericTolerance: number) => ({ numericTolerance });

// prettier-ignore
describe('numericTolerance', () => testRows('xml', [
  ['just at the tolerance', '<v>1.0</v>', '<v>1.1</v>', SAME, tolerance(0.1)],
  ['just past it', '<v>1.0</v>', '<v>1.10000000000000000001</v>', DIFFERENT, tolerance(0.1)],
  ['integers that one float stands for', '<v>9007199254740993</v>', '<v>9007199254740992</v>', DIFFERENT, tolerance(0.5)],
  ['numbers past any float', '<v>1e400</v>', '<v>2e400</v>', DIFFERENT, tolerance(1)],
  ['exponents past all sense', '<v>1e999999999</v>', '<v>2e999999999</v>', DIFFERENT, tolerance(1)],
  ['zero forgives only the spelling', '<v a="+.50">1e2</v>', '<v a="0.5">100</v>', SAME, tolerance(0)],
  ['the text around a number counts', '<v>1 kg</v>', '<v>1 g</v>', DIFFERENT, tolerance(1)],
  ['the sign counts', '<v>-1</v>', '<v>1</v>', DIFFERENT, tolerance(1)],
  ['large shuffled numbers', list(many(20, (n) => `<v>${n + 1}000000000000000.1 m</v>`)), list(many(20, (n) => `<v>${20 - n}000000000000000.2 m</v>`)), SAME, tolerance(0.1)],
]));

const IDS = { generatedIds: /r\d+/ };

// prettier-ignore
describe('generatedIds', () => testRows('html', [
  ['two ids may not become one', '<i id="r1"></i><i id="r2"></i>', '<i id="r7"></i><i id="r7"></i>', ['attribute-value /i[2]/@id'], IDS],
  ['ids may swap', '<i id="r1" title="r2"></i>', '<i id="r2" title="r1"></i>', SAME, IDS],
  ['the text around an id counts', '<a href="#r1-a"></a>', '<a href="#r2-b"></a>', ['attribute-value'], IDS],
  ['an id is no other value', '<i id="r1"></i>', '<i id="x"></i>', ['attribute-value'], IDS],
  ['the odd one out is blamed', '<i id="r1"></i><a for="r1"></a><b for="r1"></b>', '<i id="r7"></i><a for="r8"></a><b for="r8"></b>', ['attribute-value /i/@id'], IDS],
  ['a lost element shifts no ids', '<i id="r1"></i><b id="r2"></b><u id="r3"></u>', '<b id="r5"></b><u id="r6"></u>', ['missing /i'], IDS],
  ['an id does not sort a class', '<i class="r1 r5x"></i>', '<i class="r9 r2x"></i>', SAME, IDS],
  ['text is not renamed', '<i>r1</i>', '<i>r2</i>', ['text'], IDS],
]));

describe('many siblings', () => {
  const records = many(3000, (n) => `<u id="${n}"><v>${n % 7}</v></u>`);

  test('that all differ, in another order, are each paired with their own', () => {
    const changed = records.map((each) => each.replace('</v>', '!</v>')).reverse();
    const { differences } = compareXml(list(changed), list(records));
    expect(differences.map(({ kind }) => kind)).toEqual(Array(3000).fill('text'));
  });

  test('reversed where order counts have all but one moved', () => {
    const { differences } = compareXml(list(records.toReversed()), list(records), {
      elementOrder: 'respect',
    });
    expect(differences.map(({ kind }) => kind)).toEqual(Array(2999).fill('moved'));
  });

  test('that are like placeholders are not tried all against all', () => {
    const expected = list([
      ...many(2000, () => '<v>{{any}}</v>'),
      ...many(2000, () => '<v>{{number}}</v>'),
    ]);
    const received = (numbers: number) =>
      list(many(4000, (n) => `<v>${n < numbers ? n : 'x'}</v>`));
    expect(compareXml(received(2000), expected, { placeholders: true }).equivalent).toBe(true);
    expect(compareXml(received(1999), expected, { placeholders: true }).differences).toHaveLength(
      1,
    );
  });

  test('that are all within the tolerance of one another, but for one', () => {
    const values = (first: number) => list(many(20_000, (n) => `<v>${n ? n / 1e6 : first}</v>`));
    expect(compareXml(values(9), values(0), { numericTolerance: 1 }).differences).toHaveLength(1);
  });

  test('that differ only in ids which link them in a chain', () => {
    const link = (n: number) => `<e from="r${n}" to="r${n + 1}"/>`;
    const received = list(many(61, (n) => link(100 + ((n * 7) % 61))));
    expect(compareXml(received, list(many(61, link)), { generatedIds: /r\d+/ }).equivalent).toBe(
      true,
    );
  });

  test('that a comparator all refuses cost a bounded number of calls to explain', () => {
    let calls = 0;
    const items = list(many(1500, (n) => `<u id="${n}"/>`));
    const isEquivalent = ({ name }: { name: string }) =>
      name === 'u' ? (calls++, false) : undefined;
    expect(compareXml(items, items, { isEquivalent }).differences).toHaveLength(1500);
    expect(calls).toBeLessThan(500_000);
  });
});

test('documents that are shuffled at each of a thousand levels', () => {
  const received = `${'<a>'.repeat(999)}<b/>${'<c/></a>'.repeat(999)}`;
  const expected = (core: string) => `${'<a><c/>'.repeat(999)}${core}${'</a>'.repeat(999)}`;
  const options = { numericTolerance: 1 };
  expect(compareXml(received, expected('<b/>'), options).equivalent).toBe(true);
  expect(compareXml(received, expected('<d/>'), options).differences).toMatchObject([
    { kind: 'name' },
  ]);
});

describe('a comparison', () => {
  test('gives each side with its path, value and place', () => {
    expect(compareXml('<r><i/><i k="2"/></r>', '<r>\n <i k="1"/><i/></r>').differences).toEqual([
      {
        kind: 'attribute-value',
        category: 'normative',
        path: '/r/i[2]/@k',
        expected: { path: '/r/i[1]/@k', value: '1', line: 2, column: 5 },
        received: { path: '/r/i[2]/@k', value: '2', line: 1, column: 11 },
      },
    ]);
  });

  test('gives no place for what the parser implied', () => {
    const [difference] = compareHtml(
      '<table><tr></table>',
      '<table><tbody id=a><tr></table>',
    ).differences;
    expect(difference).toMatchObject({
      kind: 'attribute-missing',
      expected: { line: 1, column: 15 },
    });
    expect(compareHtml('<table><tr></table>', '<table></table>').differences[0].received).toEqual({
      path: '/table/tbody',
      value: '<tbody><tr></tr></tbody>',
    });
  });

  test('names a gap by the same words on both sides', () => {
    const [gap] = compareHtml('<p>a<b>y</b></p>', '<p>a <b>x</b></p>').differences;
    expect([gap.expected!.value, gap.received!.value]).toEqual(['a y', 'ay']);
  });

  test('reads as plain data', () => {
    const data = { equivalent: true, differences: [], ignored: [], parseWarnings: [] };
    expect(JSON.parse(JSON.stringify(compareXml('<r/>', '<r/>')))).toEqual(data);
  });

  const ignored = (...args: Parameters<typeof compareXml>) =>
    compareXml(...args).ignored.map(({ category, kind, path }) => `${category} ${kind} ${path}`);

  test('says what it forgave', () => {
    const received = '<r b="2" a="1 "><y>2</y><x/><!--c--><t> a</t></r>';
    const expected = '<r a="1" b="2"><x/><y>1</y><t>a</t></r>';
    expect(
      ignored(received, expected, { ignoreContentOf: 'y', attributeWhitespace: 'ignore' }),
    ).toEqual([
      'formatting attribute-value /r/@a',
      'informative attribute-order /r',
      'informative text /r/y/text()',
      'informative moved /r/x',
      'informative comment /r/comment()',
      'formatting whitespace /r/t/text()',
    ]);
  });

  test('does not count as forgiven what it counted', () => {
    expect(ignored('<r><a k="2">x<!--c-->y</a><z/></r>', '<r><a k="1">xz</a></r>')).toEqual([
      'informative comment /r/a/comment()',
    ]);
  });

  test('counts what a placeholder matched as forgiven', () => {
    expect(ignored('<r k="1">2</r>', '<r k="{{any}}">{{any}}</r>', { placeholders: true })).toEqual(
      ['informative attribute-value /r/@k', 'informative text /r/text()'],
    );
  });
});
