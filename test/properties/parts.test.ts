import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { compareHtml, compareXml, type Options } from '../../matchers';
import '../../matchers/jest';
import { RUNS } from '../support/model';
import { htmlSoup, pairOf, xmlSoup } from '../support/soup';

const XML = {
  compare: compareXml,
  parts: pairOf(xmlSoup).map((pair) => pair.map((part) => part.replace('<r>', '<r id="part">'))),
  surroundings: [
    '<o>_</o>',
    '<o xml:space="preserve"><n/>_</o>',
    '<o>x<n>_</n></o>',
    '<o>x_y</o>',
    '<o><n>x _ y</n></o>',
  ],
  options: [
    {},
    { orderedIn: 'o > r' },
    { preserveWhitespaceIn: 'n' },
    { collapseWhitespaceIn: 'o' },
    { ignoreNodes: 'n + r > a' },
    { ignoreContentOf: '//o//b' },
  ],
};

const HTML = {
  compare: compareHtml,
  parts: fc
    .tuple(fc.constantFrom('span', 'code', 'section'), pairOf(htmlSoup))
    .map(([name, pair]) => pair.map((content) => `<${name} id="part">${content}</${name}>`)),
  surroundings: [
    '<main>_</main>',
    '<pre>_</pre>',
    '<main>x_y</main>',
    '<main>x <u>_</u> y</main>',
    '<main><u>x</u>_</main>',
    '<main style="white-space:pre-line">x_</main>',
    '<main style="display:flex">x_y</main>',
  ],
  options: [
    {},
    { unorderedIn: 'main > *' },
    { stripWhitespaceIn: 'main' },
    { ignoreNodes: 'u b' },
    { unwrapElements: 'main i' },
  ],
};

test.each([
  ['XML', XML],
  ['HTML', HTML],
])('a part of %s differs exactly when the whole does with only that part replaced', (_, format) => {
  const { compare, parts, surroundings, options } = format;
  const profiles = fc.constantFrom(undefined, 'recommended', 'rendered', 'strict');
  fc.assert(
    fc.property(
      parts,
      fc.constantFrom(...surroundings),
      fc.constantFrom<Options>(...options),
      profiles,
      ([expected, received], around, some, profile) => {
        const [given, wholeOf] = [
          { ...some, profile },
          (part: string) => around.replace('_', () => part),
        ];
        const whole = compare(wholeOf(received), wholeOf(expected), given);
        // A repair may reach beyond the part.
        fc.pre(whole.parseWarnings.length === 0);
        const part = compare(wholeOf(received), expected, { ...given, within: '#part' });
        expect(part.equivalent).toBe(whole.equivalent);
        const updated = part.updatedFixture();
        expect(compare(wholeOf(received), updated, { ...given, within: '#part' }).equivalent).toBe(
          true,
        );
        const contains = compare === compareXml ? 'toContainXml' : 'toContainHtml';
        (expect(wholeOf(received)) as any)[contains](received, given);
      },
    ),
    RUNS,
  );
});
