import { expect, test } from '@jest/globals';
import { compareHtml, compareXml } from '../../matchers';

test.each([
  ['ab', ['attribute-value', 'attribute-value']],
  ['abc', ['missing', 'unexpected']],
])('records with the attributes %s and no value in common differ as %j', (names, kinds) => {
  const records = (mark: string) =>
    `<r><i ${[...names].map((name) => `${name}="${mark}${name}"`).join(' ')}/><i k="1"/></r>`;
  expect(compareXml(records('x'), records('y')).differences.map(({ kind }) => kind)).toEqual(kinds);
});

test.each([
  ['a{top:0}', true],
  ['a{top:0}/* never closed', false],
  ['a{content:"never closed', false],
])('%s is read as a style sheet, and not as text: %s', (css, isRead) => {
  const [tight, loose] = [css, css.replace('{', '{ ')].map((each) => `<style>${each}</style>`);
  expect(compareHtml(tight, loose, { profile: 'recommended' }).equivalent).toBe(isRead);
});
