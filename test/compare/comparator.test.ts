import { describe, expect, test } from '@jest/globals';
import { compareXml, type MarkupNode } from '../../matchers';
import { messageOf } from '../support/messages';
import { SAME, testRows } from '../support/rows';

const on = (type: string, answer: (a: MarkupNode, b: MarkupNode) => boolean) => ({
  isEquivalent: (a: MarkupNode, b: MarkupNode) => (a.type === type ? answer(a, b) : undefined),
});
const caseless = (a: MarkupNode, b: MarkupNode) => a.text.toLowerCase() === b.text.toLowerCase();

// prettier-ignore
describe('isEquivalent', () => testRows('xml', [
  ['accepts a text', '<t>A</t>', '<t>a</t>', SAME, on('text', caseless)],
  ['accepts an attribute', '<t k="A"/>', '<t k="a"/>', SAME, on('attribute', caseless)],
  ['accepts an element of another name', '<b>A</b>', '<strong>a</strong>', SAME, on('element', caseless)],
  ['accepts among unordered siblings', '<r><t>A</t><t>B</t></r>', '<r><t>b</t><t>a</t></r>', SAME, on('text', caseless)],
  ['refuses a text', '<t>a</t>', '<t>a</t>', ['custom /t/text()'], on('text', () => false)],
  ['refuses an attribute', '<t k="a"/>', '<t k="a"/>', ['custom /t/@k'], on('attribute', () => false)],
  ['refuses an element', '<r><a/><b/></r>', '<r><b/><a/></r>', ['custom /r/a'], { isEquivalent: (a: MarkupNode) => (a.name === 'a' ? false : undefined) }],
]));

test('isEquivalent gets read-only nodes, and the verdict so far', () => {
  const seen: unknown[] = [];
  const markup = (text: string) => `<r xmlns:p="u"><p:a k="1"> ${text} </p:a></r>`;
  compareXml(markup('y'), markup('x'), {
    isEquivalent(_, node, verdict) {
      const { type, name, localName, namespace, attributes, text, path, parent } = node;
      seen.push([type, name, localName, namespace, attributes, text, path, parent?.path, verdict]);
      expect(Object.isFrozen(node) && Object.isFrozen(attributes)).toBe(true);
      return undefined;
    },
  });
  expect(seen).toEqual([
    ['attribute', 'k', 'k', '', {}, '1', '/r/p:a/@k', '/r/p:a', true],
    ['text', '#text', '#text', '', {}, 'y', '/r/p:a/text()', '/r/p:a', false],
    ['element', 'p:a', 'a', 'u', { k: '1' }, ' y ', '/r/p:a', '/r', false],
    ['element', 'r', 'r', '', {}, ' y ', '/r', undefined, false],
  ]);
});

test('an async isEquivalent is refused, since its promise would pass for true', () => {
  const isEquivalent: any = async () => false;
  expect(messageOf(() => compareXml('<a/>', '<b/>', { isEquivalent }))).toMatch(
    /^isEquivalent must return true, false or undefined, not a promise/,
  );
});
