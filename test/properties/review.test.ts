// Many random snapshots get the same change, and one of them a bug too.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { format, plugins } from 'pretty-format';
import { compareSnapshot } from '../../matchers';
import { RUNS } from '../support/model';
import { type Pair, reviewOf } from '../support/review';

const { document } = new JSDOM().window;

const PARTS = [
  (n: number) => `<p class="ui-v1-text">Item ${n}</p>`,
  (n: number) => `<a class="ui-v1-link" href="/item/${n}">Open</a>`,
  (n: number) => `<ul><li>a</li><li>${n}</li></ul>`,
  () => '<hr>',
];

const page = fc
  .tuple(
    fc.array(fc.tuple(fc.constantFrom(...PARTS), fc.nat(9)), { maxLength: 4 }),
    fc.nat(4),
    fc.nat(30),
  )
  .map(([parts, at, id]) => {
    const card = `<section class="ui-v1-card"><label for="in-${id}">Total</label><input id="in-${id}" width="10"><b style="color: red">9.00</b></section>`;
    return parts
      .map(([part, n]) => part(n))
      .toSpliced(at, 0, card)
      .join('');
  });

type Change = (markup: string) => string;

const LIKE_CHANGES: Change[] = [
  (markup) => markup.replaceAll('-v1-', '-v2-'),
  (markup) => markup.replace('-card', '-card raised'),
  (markup) => markup.replace('9.00', '9.50'),
  (markup) => markup.replace('width="10"', 'width="12"'),
  (markup) => markup.replace(/(?<=in-)\d+/g, (n) => `${Number(n) + 40}`),
  (markup) => markup.replace(/<section.*<\/section>/, '<main>$&</main>'),
  (markup) => markup.replace('</section>', '<br></section>'),
  (markup) => markup.replace('red', 'blue'),
  (markup) => markup.replace('<label ', '<label  '),
];

const BUGS: Change[] = [
  (markup) => markup.replace(/9\.\d0/, 'NaN'),
  (markup) => markup.replace(/width="\d+"/, 'width="99"'),
  (markup) => markup.replace(/for="in-\d+"/, 'for="in-99"'),
  (markup) => markup.replace('<input', '<input disabled'),
  (markup) => markup.replace('-card', '-card hidden'),
  (markup) => markup.replace(/color: \w+/, 'color: white'),
  (markup) => markup.replace(/<input[^>]*>/, ''),
  (markup) => markup.replace('Total', ''),
];

const PRINTERS = [
  (markup: string) => format(`<div>${markup}</div>`, { escapeString: false }),
  (markup: string) =>
    format(Object.assign(document.createElement('div'), { innerHTML: markup }), {
      plugins: [plugins.DOMElement],
    }),
];

test('every changed snapshot is accounted for, and a bug among like changes has a cause of its own', () => {
  const all = fc.tuple(
    fc.array(page, { minLength: 3, maxLength: 6 }),
    fc.subarray(LIKE_CHANGES, { maxLength: 3 }),
    fc.constantFrom(...BUGS),
    fc.constantFrom(...PRINTERS),
  );
  const holds = fc.property(all, ([pages, changes, bug, print]) => {
    const pairs = pages.map((markup, i): Pair => {
      const changed = changes.reduce((text, change) => change(text), markup);
      return [print(markup), print(i === 0 ? bug(changed) : changed)];
    });
    const { causes, equivalent } = reviewOf(pairs);
    const groups = causes.map(({ changes }) =>
      changes.map(({ received }) => Number(received.name)),
    );
    const states = pairs.map((_, i) => [
      groups.some((group) => group.includes(i)),
      equivalent.some(({ name }) => Number(name) === i),
    ]);
    expect(states).toEqual(
      pairs.map(([old, current]) => {
        const isSame = compareSnapshot(current, old).equivalent;
        return [!isSame, isSame && old !== current];
      }),
    );
    expect(groups).toContainEqual([0]);
    // The others have no more causes than there were changes.
    expect(groups.filter((group) => group.some((i) => i > 0)).length).toBeLessThanOrEqual(
      changes.length,
    );
  });
  fc.assert(holds, RUNS);
});
