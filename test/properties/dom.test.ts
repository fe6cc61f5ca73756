// Random DOMs, built as a framework builds them. jsdom is the judge.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { compareHtml, matchers } from '../../matchers';
import { type Chooser, chooser, RUNS } from '../support/model';

const { document } = new JSDOM().window;
const NAMES = 'a button div form h1 h2 li option p select span svg table td tr ul x-stub'.split(
  ' ',
);

function randomElement(choose: Chooser, depth = 3): Element {
  const element = document.createElement(choose.pick(NAMES));
  for (let n = depth && choose.below(4); n > 0; n--) {
    if (choose.below(4)) element.append(randomElement(choose, depth - 1));
    else element.append(choose.below(2) ? choose.pick(['a', '<b>']) : document.createElement('br'));
  }
  return element;
}

function inMain(seed: number): Element {
  const main = document.createElement('main');
  main.append(randomElement(chooser(seed)));
  main.normalize();
  return main;
}

test.each([{}, { profile: 'recommended' }])(
  'a DOM is equivalent to its outerHTML under %j',
  (options) => {
    fc.assert(
      fc.property(fc.integer(), (seed) => {
        const main = inMain(seed);
        expect(compareHtml(main, main.outerHTML, options).differences).toEqual([]);
        expect(compareHtml(main.outerHTML, main, options).differences).toEqual([]);
        const fixture = compareHtml(main, '<main>old</main>', options).updatedFixture();
        expect(compareHtml(main, fixture, options).differences).toEqual([]);
      }),
      RUNS,
    );
  },
);

test('a selector finds in it what its own querySelectorAll finds', () => {
  const step = fc.constantFrom(...NAMES, 'tbody', '*', ':first-child');
  const selector = fc
    .tuple(step, fc.constantFrom(' ', ' > ', ' + '), step)
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.integer(), selector, (seed, css) => {
      const main = inMain(seed);
      const count = main.querySelectorAll(`main ${css}`).length;
      const { pass } = matchers.toHaveHtmlNode.call({}, main, `main ${css}`, { count });
      expect(pass).toBe(true);
    }),
    RUNS,
  );
});

test('it equals another DOM, or the markup of one, only if the two are nested alike', () => {
  fc.assert(
    fc.property(fc.integer(), fc.nat(), fc.nat(), (seed, from, to) => {
      const [main, other] = [inMain(seed), inMain(seed)];
      const all = [...other.querySelectorAll('*')];
      const [moved, target] = [all[from % all.length], all[to % all.length]];
      if (!moved.contains(target)) target.after(moved);
      other.normalize();
      const isSame = main.isEqualNode(other);
      expect(compareHtml(main, other).equivalent).toBe(isSame);
      // Markup that a browser would rearrange is read as a browser reads it, against a DOM that it would not.
      const fromMarkup = compareHtml(main, other.outerHTML);
      if (fromMarkup.parseWarnings.length === 0) expect(fromMarkup.equivalent).toBe(isSame);
    }),
    RUNS,
  );
});
