// What spares work on large input must find all that plain trying would.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { compareXml } from '../../matchers';
import '../../matchers/jest';
import { chooser, RUNS } from '../support/model';

const textOf = (letters: string, maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength });

test('a text fits its placeholders exactly where one regular expression would', () => {
  const SOURCES = ['a', 'b!', '.*', '[ab]+!', '^a|b$', '!a*', '(?:ab)*', '[^a]'];
  const part = fc.tuple(fc.constantFrom(...SOURCES), fc.boolean());
  fc.assert(
    fc.property(fc.array(part, { minLength: 1, maxLength: 4 }), textOf('ab!', 5), (parts, text) => {
      const written = parts.map(([source, isPlain]) =>
        isPlain && source === '.*'
          ? '{{any}}'
          : isPlain && source.length < 3
            ? source
            : `{{/${source}/}}`,
      );
      const whole = new RegExp(
        `^${parts.map(([source]) => `(?:${source.replace(/^\^|\$$/g, '')})`).join('')}$`,
      );
      const { equivalent } = compareXml(`<t>${text}</t>`, `<t>${written.join('')}</t>`, {
        placeholders: true,
      });
      expect(equivalent).toBe(whole.test(text));
    }),
    { ...RUNS, numRuns: 5 * RUNS.numRuns },
  );
});

test('shuffled words are found by what stands around their placeholders', () => {
  const words = fc.array(fc.tuple(textOf('ab01/é', 12), fc.nat(12), fc.nat(12)), {
    minLength: 12,
    maxLength: 30,
    size: 'max',
  });
  fc.assert(
    fc.property(words, fc.nat(), (all, seed) => {
      const list = (texts: string[]) => `<r>${texts.map((text) => `<u>${text}</u>`).join('')}</r>`;
      const expected = all.map(
        ([word, from, to]) =>
          `${word.slice(0, from)}{{any}}${word.slice(from, to)}{{any}}${word.slice(Math.max(from, to) + 1)}`,
      );
      const received = chooser(seed).shuffle(all.map(([word]) => word));
      expect(list(received)).toBeXmlEquivalentTo(list(expected), { placeholders: true });
    }),
    RUNS,
  );
});

test.each([false, true])('runs are counted as in a string, with allowExtra %s', (allowExtra) => {
  const spell = (letters: string) => letters.replace(/[ab]/g, '<$&/>');
  fc.assert(
    fc.property(textOf('aab', 5), textOf('aaab', 30), (wanted, siblings) => {
      const count =
        siblings.match(new RegExp([...wanted].join(allowExtra ? '.*?' : ''), 'g'))?.length ?? 0;
      expect(`<r>${spell(siblings)}</r>`).toContainXml(spell(wanted), {
        count,
        allowExtra,
        elementOrder: 'respect',
      });
    }),
    RUNS,
  );
});

test.each([
  ['<b k="1">x y</b>', 1],
  ['<b>x y</b>', 1],
  ['<b k="{{number}}">x {{any}}</b>', 1],
  ['<b>x</b>', 0],
  ['<b k="2">x y</b>', 0],
  ['', 21],
])('a deep element that ends in %j is found %i times', (core, count) => {
  const nest = (depth: number, extra: string, inner: string) =>
    `<a>${extra}`.repeat(depth) + inner + '</a>'.repeat(depth);
  expect(nest(50, '<c/>', '<b k="1">x <i/>y</b>')).toContainXml(nest(30, '', core), {
    count,
    allowExtra: true,
    placeholders: true,
  });
});
