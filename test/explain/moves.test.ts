// A move is reported only where it shortens the list, or where a key says that it is one.
import { describe, expect, test } from '@jest/globals';
import { compareHtml } from '../../matchers';
import { testRows } from '../support/rows';

const BEST = { profile: 'recommended' };
const list = (...texts: string[]) => `<r>${texts.map((text) => `<p>${text}</p>`).join('')}</r>`;
const record = (id: string, text: string) => `<p id="${id}">${text}</p>`;

// prettier-ignore
describe('moves', () => testRows('xml', [
  ['two records that changed in place', list('10 May 03:20', '5 May 04:44'), list('5 May 03:19', '1 May 04:43'), ['text /r/p[1]/text()', 'text /r/p[2]/text()'], BEST],
  ['a record that did move', list('one', 'two', 'three'), list('two', 'three', 'one'), ['moved'], BEST],
  ['a true move beside two changes in place', list('10 May 03:20', '5 May 04:44', 'x', 'a', 'b', 'c'), list('5 May 03:19', '1 May 04:43', 'x', 'b', 'c', 'a'), ['text', 'text', 'moved'], BEST],
  ['a move and a change', list('a b c', 'd', 'e', 'f'), list('d', 'e', 'f', 'a b x'), ['moved', 'text'], BEST],
  ['records with ids', `<r>${record('1', 'a')}${record('2', 'b')}</r>`, `<r>${record('2', 'a')}${record('1', 'b')}</r>`, ['text', 'moved', 'text'], BEST],
]));

test('values that changed places still get the hint to ignore order', () => {
  const result = compareHtml('<i>c</i><i>b</i><i>a</i>', '<i>a</i><i>b</i><i>c</i>');
  expect(result.report()).toContain('It would pass with .ignoringElementOrder()');
});
