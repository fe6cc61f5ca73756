import { expect, test } from '@jest/globals';
import { compareXml } from '../../matchers';
import '../../matchers/jest';

const XML = '<!DOCTYPE r><r><a k="1">x</a><b/></r>';

test.each([
  ['//@k/..', 1],
  ['//@k/ancestor::*', 2],
  ['//@k/following::b', 1],
  ['/node()', 1],
  ['//a[string(/) = "x"]', 1],
  ['r:root:only-child', 1],
  ['a:not(:empty)', 1],
])('%s finds %i', (selector, count) => {
  expect(XML).toHaveXmlNode(selector, { count });
});

test.each(['a::before', 'a:host(b)', 'a:nonsense'])('%s is refused', (selector) => {
  expect(() => compareXml(XML, '<r/>', { ignoreNodes: selector })).toThrow(selector);
});

test('of two tolerances for one selector, the smaller holds', () => {
  const within = (first: number, second: number) => () =>
    expect('<r><a>1</a></r>')
      .toBeXmlEquivalentTo('<r><a>3</a></r>')
      .withNumericTolerance(first, 'a')
      .withNumericTolerance(second, 'a');
  expect(within(5, 2)).not.toThrow();
  expect(within(5, 1)).toThrow('Different text');
  expect(within(1, 5)).toThrow('Different text');
});

test('a failure counts the nodes that lack the value', () => {
  const list = '<r><a>1</a><a>2</a><a>3</a></r>';
  expect(() => expect(list).toHaveXmlNode('a', { value: 1, count: 'all' })).toThrow(
    '2 do not have the value',
  );
  expect(() => expect(list).toHaveXmlNode('a', { count: 2 })).toThrow('finds 3 nodes, not 2');
});

test('the value of a comment is its text', () => {
  expect('<r><!--c--></r>').toHaveXmlNode('//comment()', { value: 'c' });
});
