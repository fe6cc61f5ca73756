// Chromium judges pairs of fragments that differ only in whitespace.
import { expect, test } from '@jest/globals';
import { compareHtml } from '../../matchers';
import { type Chooser, chooser } from '../support/model';
import { formatted, stored } from '../support/written';
import { inChromium } from './chromium';

const PAIRS = 20_000;
const SLOT = '§';
const SPACES = ['', '', ' ', '\n', ' \t\n '];

// Every inline element holds a word, and none is <code>: there we are stricter than a browser.
function inline(choose: Chooser, depth: number): string {
  const word = () => choose.pick(['a', 'b', '&nbsp;c', 'é']);
  const wrap = (tag: string) =>
    `<${tag}>${SLOT}${word()}${SLOT}${depth > 0 ? inline(choose, depth - 1) : ''}</${tag}>`;
  const wrapOnly = (tag: string) => `<${tag}>${SLOT}${wrap('i')}${SLOT}</${tag}>`;
  const parts = [
    word,
    word,
    () => wrap(choose.pick(['b', 'span', 'label', 'q', 'x-custom'])),
    () => wrapOnly(choose.pick(['em', 'span'])),
    () => `<button>${SLOT}${word()}${SLOT}</button>`,
    () =>
      choose.pick([
        '<br>',
        '<!--c-->',
        '<script></script>',
        '<template>t</template>',
        '<style></style>',
      ]),
  ];
  return Array.from({ length: 1 + choose.below(3) }, () => choose.pick(parts)() + SLOT).join('');
}

function flow(choose: Chooser, depth: number): string {
  const text = () => SLOT + inline(choose, 1);
  const inner = () => (depth > 0 ? flow(choose, depth - 1) : text());
  const parts = [
    text,
    text,
    () => `<div>${inner()}</div>`,
    () => `<a>${SLOT}<h2>${text()}</h2>${SLOT}</a>`,
    () => `<p>${text()}</p>`,
    () => `<ul>${SLOT}<li>${inner()}</li>${SLOT}</ul>`,
    () => `<table>${SLOT}<tr><td>${text()}</td>${SLOT}<td>${text()}</td></tr></table>`,
    () => `<pre>a${SLOT}b${SLOT}c</pre>`,
    () => '<hr>',
  ];
  return Array.from({ length: 1 + choose.below(2) }, () => SLOT + choose.pick(parts)()).join('');
}

function pair(choose: Chooser): string[] {
  const pieces = flow(choose, 1).split(SLOT);
  const first = pieces.map(() => choose.pick(SPACES));
  const second = [...first];
  for (let n = choose.below(3); n >= 0; n--) {
    second[choose.below(second.length)] = choose.pick(SPACES);
  }
  return [first, second].map((spaces) => pieces.map((piece, i) => piece + spaces[i]).join(''));
}

function rendered(pairs: string[][]): Promise<string[][]> {
  return inChromium(`${JSON.stringify(pairs)}.map((both) => both.map((markup) => {
      const box = document.body.firstChild;
      box.innerHTML = markup;
      // The browser draws these marks, but leaves them out of innerText.
      for (const quote of box.querySelectorAll('q')) { quote.prepend('“'); quote.append('”'); }
      return box.innerText;
    }))`);
}

const STYLES = [
  'display:inline',
  'display:block',
  'display:inline-block',
  'display:none',
  'display:flex',
  'white-space:pre',
  'white-space:pre-wrap',
  'white-space:pre-line',
  'white-space:normal',
];

/** The same styles on the same tags, for markup that differs only in whitespace. */
function styled(markup: string, seed: number): string {
  const choose = chooser(seed);
  return markup.replace(/<(?:div|p|b|span|em|li)(?=>)/g, (start) =>
    choose.below(3)
      ? start
      : `${start} ${choose.pick(['hidden', ...STYLES.map((style) => `style="${style}"`)])}`,
  );
}

test('format changes nothing that is rendered', async () => {
  const choose = chooser(3);
  const pairs: string[][] = [];
  for (let n = 0; n < PAIRS / 4; n++) {
    const source = `<main>${styled(pair(choose)[0], n)}</main>`;
    pairs.push([source, (await formatted(source, 'html'))!]);
  }
  const texts = await rendered(pairs);
  expect(pairs.filter((_, i) => texts[i][0] !== texts[i][1]).slice(0, 3)).toEqual([]);
  expect(pairs.filter(([a, b]) => `${a}\n` !== b).length).toBeGreaterThan(pairs.length / 2);
});

test('with inline layout, what we take for the same is rendered the same', async () => {
  const choose = chooser(4);
  // Whatever its style, a <p> gets line breaks in innerText.
  const pairs = Array.from({ length: PAIRS / 2 }, (_, n) =>
    pair(choose).map((markup) => styled(markup.replace(/(?<=<\/?)p>/g, 'div>'), n)),
  )
    // After a space that pre-wrap keeps, Chromium drops a line break but not a space. CSS has both stay.
    .filter(([a, b]) => a !== b && !/<(?:span|b|em) style="white-space:pre-wrap/.test(a));
  const texts = await rendered(pairs);
  const verdicts = pairs.map(([a, b], i) => ({
    a,
    b,
    isSame: compareHtml(a, b, { profile: 'rendered', inlineLayout: 'respect' }).equivalent,
    looksSame: texts[i][0] === texts[i][1],
  }));
  const falsePasses = verdicts
    .filter(({ isSame, looksSame }) => isSame && !looksSame)
    .sort((x, y) => x.a.length - y.a.length);
  expect([falsePasses.length, falsePasses.slice(0, 5)]).toEqual([0, []]);
  // We are stricter inside what is hidden, and beside whitespace that is kept.
  const shown = verdicts.filter(({ a }) => !/hidden|none/.test(a));
  expect(
    shown.filter(({ isSame, looksSame }) => isSame === looksSame).length / shown.length,
  ).toBeGreaterThan(0.97);
});

test('under the rendered profile our verdict is that of innerText', async () => {
  const choose = chooser(1);
  const pairs = Array.from({ length: 2 * PAIRS }, () => pair(choose))
    .filter(([a, b]) => a !== b)
    .slice(0, PAIRS);
  const texts = await rendered(pairs);
  const looksSame = texts.map(([a, b]) => a === b);
  const disagreements = pairs
    .map(([a, b], i) => ({ a, b, rendered: texts[i] }))
    .filter(({ a, b }, i) => compareHtml(a, b, { profile: 'rendered' }).equivalent !== looksSame[i])
    .sort((x, y) => x.a.length - y.a.length);
  expect({ count: disagreements.length, shortest: disagreements.slice(0, 8) }).toEqual({
    count: 0,
    shortest: [],
  });
  expect(pairs).toHaveLength(PAIRS);
  expect(looksSame.filter(Boolean).length).toBeGreaterThan(PAIRS / 10);
  expect(looksSame.filter((same) => !same).length).toBeGreaterThan(PAIRS / 10);
});

test('what generator takes for the same as its stored form has each element in the same box', async () => {
  const choose = chooser(6);
  const options = { profile: 'generator' };
  const pairs = Array.from({ length: PAIRS / 4 }, () => pair(choose))
    .filter(([a, b]) => a !== b)
    .map(([a, b]) => ({ a, b, fixture: stored(a, 'html', options) }));
  const same = pairs.filter(({ b, fixture }) => compareHtml(b, fixture, options).equivalent);
  const boxes: string[][] =
    await inChromium(`${JSON.stringify(same)}.map(({ a, b }) => [a, b].map((markup) => {
      const box = document.body.firstChild;
      box.innerHTML = markup;
      return [...box.querySelectorAll('*')]
        .map((element) => element.getBoundingClientRect())
        .filter(({ width }) => width > 0)
        .map(({ x, y, width }) => [x, y, width].map(Math.round))
        .join(' ');
    }))`);
  const wrong = same.filter((_, i) => boxes[i][0] !== boxes[i][1]);
  expect([wrong.length, wrong.sort((x, y) => x.a.length - y.a.length).slice(0, 5)]).toEqual([
    0,
    [],
  ]);
  expect(same.length).toBeGreaterThan(pairs.length / 10);
});

const LAYOUTS = [
  ...STYLES.filter((style) => !style.includes('pre')),
  ...'contents inline-flex grid inline-grid flow-root list-item table table-cell ruby initial unset inherit revert'
    .split(' ')
    .map((value) => `display:${value}`),
  ...'unset initial inherit revert'.split(' ').map((value) => `all:${value}`),
  'all:unset;display:block',
  'display:block;all:unset',
];

/** A few words in nested elements, most of which have a style that changes their layout. */
function laidOut(choose: Chooser, tags: string[], depth: number): string {
  const part = () => {
    if (depth === 0 || choose.below(3) === 0) return choose.pick(['a', 'b']);
    const tag = choose.pick(tags);
    const style = choose.below(4) ? ` style="${choose.pick(LAYOUTS)}"` : '';
    // The parser would take a button out of a button, and SVG draws no link in a link.
    const inner = tags.filter((each) => !/^(?:button|a)$/.test(each) || tag !== each);
    const isUnseen = /title|desc|set/.test(tag);
    return `<${tag}${style}>${isUnseen ? '' : laidOut(choose, inner, depth - 1)}</${tag}>`;
  };
  return SLOT + Array.from({ length: 1 + choose.below(3) }, () => part() + SLOT).join('');
}

test('what we take for the same has each letter in the same place, whatever its display', async () => {
  const choose = chooser(5);
  const options = { profile: 'rendered', inlineLayout: 'respect' } as const;
  const pairs = Array.from({ length: PAIRS }, () => {
    const pieces = (
      choose.below(5)
        ? laidOut(choose, ['div', 'span', 'span', 'button'], 2)
        : `<svg><text y="20">${laidOut(choose, ['tspan', 'a', 'title', 'desc', 'set'], 2)}</text></svg>`
    ).split(SLOT);
    const spaces = pieces.map((_, i) => (i < pieces.length - 1 ? choose.pick(['', '', ' ']) : ''));
    const at = choose.below(spaces.length - 1);
    return [spaces, spaces.with(at, spaces[at] ? '' : ' ')].map((each) =>
      pieces.map((piece, i) => piece + each[i]).join(''),
    );
  })
    // Chromium can drop a lone space at the start of `display: contents`. CSS has it stay.
    .filter(([a, b]) => !/contents"> </.test(a + b) && compareHtml(a, b, options).equivalent);
  const places: string[][] =
    await inChromium(`${JSON.stringify(pairs)}.map((both) => both.map((markup) => {
      const box = document.body.firstChild;
      box.innerHTML = markup;
      const [texts, range, found] = [document.createTreeWalker(box, 4), new Range(), []];
      while (texts.nextNode()) {
        for (const { index } of texts.currentNode.data.matchAll(/\\S/g)) {
          range.setStart(texts.currentNode, index);
          range.setEnd(texts.currentNode, index + 1);
          const { x, y } = range.getBoundingClientRect();
          found.push(Math.round(x), Math.round(y));
        }
      }
      return found;
    }))`);
  const wrong = pairs
    .filter((_, i) => places[i][0].some((at, n) => Math.abs(+at - +places[i][1][n]) > 1))
    .sort(([a], [b]) => a.length - b.length);
  expect([wrong.length, wrong.slice(0, 12)]).toEqual([0, []]);
  expect(pairs.length).toBeGreaterThan(PAIRS / 10);
});
