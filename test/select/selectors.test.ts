import { describe, expect, test } from '@jest/globals';
import { compareXml } from '../../matchers';
import { thrownBy } from '../support/messages';
import { API, DIFFERENT, SAME, testRows } from '../support/rows';

const XML = `<r xmlns="urn:d" xmlns:m="urn:m" xml:lang="en"><a id="1" m:k="x"/><m:a id="2"/><A id="3" k="x"/>
  <g id="4"><a id="5" class="u v"/>text<![CDATA[ more]]></g><e xmlns="" id="6"/><!--c--><?pi data?></r>`;
const HTML = `<div id="1" data-K="x"><input id="2" type="radio" checked><template id="3"><b id="4"></b></template>
  <svg id="5" viewBox="0"><linearGradient id="6"/><use id="7" xlink:href="#"/></svg><o:p id="8"></o:p></div>`;

/** The ids of the elements that a selector finds, seen through an attribute rule. */
function found(format: 'xml' | 'html', on: string, options?: object) {
  const markup = format === 'xml' ? XML : HTML;
  const changed = markup.replace(/ id="/g, '$&0');
  const { ignored } = API[format].compare(changed, markup, {
    ignoreAttributeValues: { name: 'id', on },
    ...options,
  });
  return ignored.map(({ expected }) => expected!.value).join('');
}

// prettier-ignore
test.each([
  ['a', '125'], ['A', '3'], ['m|a', '2'], ['m|*', '2'], ['*|a', '125'], ['|*', '6'], ['m\\:a', '2'], ['r > a', '12'],
  ['[k]', '13'], ['[m|k=x]', '1'], ['.v', '5'], ['a + A', '3'], ['A ~ *', '46'], ['g a, e', '56'],
  [':not(a, A)', '46'], [':has(> a)', '4'], [':root > :nth-child(2)', '2'], ['a:first-of-type', '15'], ['a:nth-of-type(odd)', '15'], ['r > :nth-last-child(-n+2)', '46'], ['a:nth-last-of-type(2)', '1'], [':nth-child(1 of g, e)', '4'], ['g:contains(more)', '4'], ['[xmlns]', ''],
  ['m:a', '2'], [':not(m:a) > m:b', ''], ['[m:k]', '1'], ['g:has(g a)', ''], ['a:has(~ g > a)', '12'], ['//*[@*[name()="m:k"]]', '1'],
  ['//a', '125'], ['//m:a', '2'], ['/r/a[2]', '2'], ['./r/g', '4'], ['(//a)[last()]', '5'], ['//*[@k]', '13'], ['//*[@m:k]', '1'],
  ['//g//a | //e', '56'], ['//*[text()="text more"]', '4'], ['//*[name()="m:a"]', '2'], ['//A/preceding-sibling::*[1]', '2'],
  ['//@class/..', '5'], ['//*[@*[2]="u v"]', '5'], ['//e[lang("en")]', '6'], ['//*[@k="//a"]', ''], ['//e[../processing-instruction("pi")="data"]', '6'],
  ['//*[namespace-uri()="urn:m"]', '2'], ['//e[../comment()="c"]', '6'], ['/', ''], ['//a[id(@id)][@class]', '5'],
])('in XML %s finds %p', (selector, ids) => {
  expect(found('xml', selector)).toBe(ids);
});

// prettier-ignore
test.each([
  ['DIV', '1'], ['[DATA-k]', '1'], [':checked', '2'], ['template b', '4'], ['linearGradient', '6'], ['[viewBox]', '5'],
  ['[type=RADIO]', '2'], ['[type=RADIO s]', ''], ['[data-k=X]', ''], ['o:p', '8'], ['//o:p', '8'], ['//*[@xlink:*]', '7'],
  ['[xlink|href]', '7'], ['o|p', '8'], ['svg > *', '67'], ['//DIV', '1'], ['//template/b', '4'], ['//linearGradient', '6'],
])('in HTML %s finds %p', (selector, ids) => {
  expect(found('html', selector)).toBe(ids);
});

test('namespaceBindings come before the documents', () => {
  expect(found('xml', 'm|a', { namespaceBindings: { m: 'urn:d' } })).toBe('15');
  expect(found('xml', '//d:g', { namespaceBindings: { d: 'urn:d' } })).toBe('4');
});

// prettier-ignore
describe('what is selected', () => testRows('xml', [
  ['a prefix of either document', '<r><a xmlns="u">1</a></r>', '<r><p:a xmlns:p="u">2</p:a></r>', SAME, { ignoreContentOf: 'p|a' }],
  ['a text', '<r>a<b/>c</r>', '<r>x<![CDATA[y]]><b/>c</r>', SAME, { ignoreNodes: '/r/text()[1]' }],
  ['the content of a text', '<r>a</r>', '<r>b</r>', SAME, { ignoreContentOf: '//text()' }],
  ['a comment', '<r><!--a--><!--b--></r>', '<r><!--b--></r>', SAME, { comments: 'respect', ignoreNodes: '//comment()[.="a"]' }],
  ['the content of a comment', '<r><!--a--></r>', '<r><!--b--><!--c--></r>', ['comment'], { comments: 'respect', ignoreContentOf: '//comment()' }],
  ['the content of an attribute', '<r k="1" j=""/>', '<r k="2"/>', ['attribute-missing'], { ignoreContentOf: '//@*' }],
  ['before anything is removed', '<r><a/><b>1</b></r>', '<r><a/><b>2</b></r>', SAME, { ignoreNodes: ['a', 'a + b'] }],
  ['wrappers in wrappers', '<r><a><a>x</a>y</a></r>', '<r>xy</r>', SAME, { unwrapElements: 'a' }],
  ['order, if either side is selected', '<r k="1"><a/><b/></r>', '<r><b/><a/></r>', ['moved'], { orderedIn: '[k]', ignoreAttributes: 'k' }],
  ['order, if only received is selected', '<r><a/><b/></r>', '<r k="1"><b/><a/></r>', ['moved'], { orderedIn: '[k]', ignoreAttributes: 'k' }],
  ['order on one side, among unordered siblings', '<r><g k="1"><a/><b/></g><u/></r>', '<r><u/><g><a/><b/></g></r>', SAME, { orderedIn: '[k]', ignoreAttributes: 'k' }],
  ['order, only among children', '<r><g><a/><b/></g></r>', '<r><g><b/><a/></g></r>', SAME, { orderedIn: 'r' }],
  ['mixed content, whatever a selector says', '<p>x<a/><b/></p>', '<p>x<b/><a/></p>', DIFFERENT, { unorderedIn: 'p' }],
  ['an attribute by local name', '<r xmlns:p="u" p:k="1"/>', '<r/>', SAME, { ignoreAttributes: 'k' }],
  ['an attribute by namespace', '<r xmlns:p="u" p:k="1" k="1"/>', '<r xmlns:q="u" q:k="2"/>', ['attribute-missing /r/@k'], { ignoreAttributes: 'p:k' }],
  ['an attribute by value', '<r a="" b="x" c="tmp1"/>', '<r/>', ['attribute-missing /r/@b'], { ignoreAttributes: [{ value: '' }, { value: /^tmp/y }] }],
  ['a value that must fit on both sides', '<r k="t1"/>', '<r k="x"/>', ['attribute-value'], { ignoreAttributeValues: { value: /^t/ } }],
]));

// prettier-ignore
test.each([
  ['a[', 'Bad CSS selector "a[": "[" is not CSS.'],
  ['a >', 'Bad CSS selector "a >": it ends in a combinator.'],
  ['> a', 'Bad CSS selector "> a": it starts with a combinator.'],
  ['env:Envelope', 'Bad CSS selector "env:Envelope": there is no pseudo-class :envelope. In CSS a prefix is written prefix|name.'],
  ['a:frist-child', 'Bad CSS selector "a:frist-child": there is no pseudo-class :frist-child. Did you mean "first-child"?'],
  ['saop|a', 'Bad CSS selector "saop|a": neither the documents nor namespaceBindings bind the prefix "saop". Did you mean "soap"?'],
  ['//none/queue:a', 'Bad XPath selector "//none/queue:a": neither the documents nor namespaceBindings bind the prefix "queue".'],
  ['//a[', 'Bad XPath selector "//a[": XPath parse error.'],
  ['(1 + 1)', 'Bad XPath selector "(1 + 1)": it gives a value, not nodes.'],
])('%s is a usage error, though the documents are equal', (ignoreNodes, message) => {
  const markup = '<r xmlns:soap="u"/>';
  expect(thrownBy(() => compareXml(markup, markup, { ignoreNodes }))).toMatchObject({ code: 'usage', message });
});
