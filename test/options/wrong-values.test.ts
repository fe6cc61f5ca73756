import { expect, test } from '@jest/globals';
import { compareXml, validateXml } from '../../matchers';
import { thrownBy } from '../support/messages';

test.each<[object, string]>([
  [
    { numericTolerance: { a: -1 } },
    'an object that maps selectors to finite numbers, zero or more',
  ],
  [{ entities: 'xml' }, "'html', or an object that maps names to texts"],
  [{ ignoreClasses: [7] }, 'a name, a RegExp or a list of them'],
])('%j is refused with what the option takes', (options, words) => {
  expect(thrownBy(() => compareXml('<a/>', '<a/>', options))).toMatchObject({
    code: 'usage',
    message: expect.stringContaining(words),
  });
});

test('so are schema locations that are no object', () => {
  expect(
    thrownBy(() => validateXml('<a/>', '<s/>', { schemaLocations: 'a.xsd' } as any)),
  ).toMatchObject({
    code: 'usage',
    message: expect.stringContaining('an object that maps URLs to paths'),
  });
});

test.each<[unknown, string]>([
  [{ 'a b': "it's" }, `{ 'a b': "it's" }`],
  [{ asymmetricMatch: () => true }, 'AsymmetricMatcher.'],
  [{ asymmetricMatch: () => true, toString: () => 'Near', sample: 1 }, 'Near 1'],
  [Array.from({ length: 50 }, () => 1), '1, … ]'],
])('the refused value %j is shown', (comments, shown) => {
  expect(() => compareXml('<a/>', '<a/>', { comments } as any)).toThrow(shown);
});
