import { afterEach, expect, test } from '@jest/globals';
import { compareXml, configure, resetConfiguration } from '../../matchers';
import '../../matchers/jest';
import { pastedFixture, thrownBy } from '../support/messages';

afterEach(resetConfiguration);

test('a profile builds on others, and the options beside it win', () => {
  configure({
    profiles: {
      soap: { profile: 'api', ignoreNodes: 'Header' },
      api: { profile: 'recommended', ignoreAttributes: 'at' },
    },
    xml: { profile: 'api' },
  });
  expect('<r at="1"><a/><b/></r>').not.toBeXmlEquivalentTo('<r><b/><a/></r>');
  expect('<r at="1"><Header/><a/></r>').toBeXmlEquivalentTo('<r><a/></r>').withProfile('soap');
  expect('<r><a/><b/></r>').toBeXmlEquivalentTo('<r><b/><a/></r>', {
    profile: 'soap',
    elementOrder: 'ignore',
  });
  expect(
    compareXml('<r><a/><b/></r>', '<r><b/><a/></r>', { profile: 'soap' }).report(),
  ).not.toContain('It would pass');
});

test('named placeholders match all of their part, and stay in a printed fixture', () => {
  configure({
    placeholders: { sku: /[A-Z]\d/g, even: (text) => Number(text) % 2 === 0 },
    xml: { placeholders: true },
  });
  const fixture = '<i sku="{{sku}}" on="{{date}}">{{even}}</i>';
  expect('<i sku="B7" on="2028-02-29">4</i>').toBeXmlEquivalentTo(fixture);
  expect(compareXml('<i sku="B77" on="2026-02-29">3</i>', fixture).differences).toHaveLength(3);
  expect(pastedFixture(compareXml('<i sku="B7" on="2028-02-29">3</i>', fixture).report())).toBe(
    '<i sku="{{sku}}" on="{{date}}">3</i>',
  );
  expect(() => compareXml('<i>1</i>', '<i>{{skus}}</i>')).toThrow('Did you mean "sku"?');
});

test.each<[any, string]>([
  [
    { profiles: { a: { comment: 'ignore' } } },
    'Unknown option "profiles.a.comment". Did you mean "comments"?',
  ],
  [{ profiles: { a: { profile: 'b' } } }, 'Option "profiles.a.profile" must be one of'],
  [
    { profiles: { a: { profile: 'b' }, b: { profile: 'a' } } },
    'Option "profiles.a" builds on itself: a, b, a.',
  ],
  [{ profiles: { strict: {} } }, 'Option "profiles.strict" is built in.'],
  [{ xml: { profile: 'toString' } }, 'Option "xml.profile" must be one of'],
  [
    { placeholders: { a: 'x' } },
    `Option "placeholders.a" must be a RegExp or a predicate, not 'x'.`,
  ],
  [{ placeholders: { uuid: /x/ } }, 'Option "placeholders.uuid" is built in.'],
  [{ placeholders: { '/a': /x/ } }, 'needs a name of letters'],
])('%j is refused', (configuration, message) => {
  expect(thrownBy(() => configure(configuration))).toMatchObject({
    code: 'usage',
    message: expect.stringContaining(message),
  });
});

test("'classes' goes beside another extra, also one that is configured", () => {
  const received = '<p class="a b" id="c"></p>';
  expect(received)
    .toBeHtmlEquivalentTo('<p class="a"></p>')
    .allowingExtra()
    .allowingExtra('classes');
  expect(received)
    .toBeHtmlEquivalentTo('<p class="a"></p>')
    .allowingExtra('classes')
    .allowingExtra('attributes');
  configure({ html: { allowExtra: true } });
  expect(received).toBeHtmlEquivalentTo('<p class="a"></p>').allowingExtra('classes');
  expect(received)
    .not.toBeHtmlEquivalentTo('<p class="a"></p>')
    .allowingExtra(false)
    .allowingExtra('classes');
});
