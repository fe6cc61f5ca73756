import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { compareHtml, compareXml } from '../../matchers';
import { chooser, htmlTree, RUNS, spellHtml, spellXml, xmlTree } from '../support/model';

test('respelling XML never changes the verdict', () => {
  fc.assert(
    fc.property(xmlTree, fc.nat(), fc.boolean(), (tree, seed, isOrdered) => {
      const options = isOrdered ? ({ elementOrder: 'respect' } as const) : {};
      const respelt = spellXml(tree, chooser(seed), !isOrdered);
      expect(compareXml(respelt, spellXml(tree), options).differences).toEqual([]);
    }),
    RUNS,
  );
});

test('respelling HTML never changes the verdict', () => {
  fc.assert(
    fc.property(htmlTree, fc.nat(), (tree, seed) => {
      expect(compareHtml(spellHtml(tree, chooser(seed)), spellHtml(tree)).differences).toEqual([]);
    }),
    RUNS,
  );
});
