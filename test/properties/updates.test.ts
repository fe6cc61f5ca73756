import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { compareHtml, compareXml, formatHtml, formatXml } from '../../matchers';
import { DIALECTS, editOnce, markupOf, outlineOf, randomTree } from '../support/edits';
import { chooser, RUNS } from '../support/model';
import { anyOptions, htmlSoup, pairOf, xmlSoup } from '../support/soup';

const FORMATS = [
  ['xml', compareXml, formatXml, xmlSoup],
  ['html', compareHtml, formatHtml, htmlSoup],
] as const;

test.each(FORMATS)('an updated %s fixture matches, under any options', (_, compare, __, soup) => {
  const profile = fc.constantFrom({}, { profile: 'recommended' });
  fc.assert(
    fc.property(pairOf(soup), anyOptions, profile, ([fixture, received], some, more) => {
      const options = { ...more, ...some };
      const updated = compare(received, fixture, options).updatedFixture();
      expect(compare(received, updated, options).differences).toEqual([]);
    }),
    RUNS,
  );
});

test.each(FORMATS)(
  'after a few edits, an updated %s fixture holds received and its own comments',
  (name, compare, format) => {
    const profile = fc.constantFrom(undefined, 'recommended');
    fc.assert(
      fc.property(fc.integer(), profile, (seed, profile) => {
        const choose = chooser(seed);
        const tree = randomTree(choose, DIALECTS[name]);
        const options = { profile };
        const tidy = format(markupOf(tree), options);
        const fixture = `<!-- head -->\n${tidy.replace(/<\/\w+>$/, '<!-- foot -->$&')}`;
        for (let n = choose.below(3); n >= 0; n--) editOnce(tree, choose, DIALECTS[name]);
        const received = markupOf(tree);
        const updated = compare(received, fixture, options).updatedFixture();
        const isOrdered = name === 'html' || profile !== undefined;
        const bare = updated.replace(/<!--.*?-->/g, '');
        expect(compare(received, updated, options).differences).toEqual([]);
        expect(outlineOf(bare, isOrdered)).toBe(outlineOf(received, isOrdered));
        expect(updated).toContain('<!-- head -->');
        if (fixture.includes(`</${tree.name}>`) && tidy.startsWith(`<${tree.name}`)) {
          expect(updated).toContain('<!-- foot -->');
        }
      }),
      RUNS,
    );
  },
);
