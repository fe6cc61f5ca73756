// Chromium judges pairs of fragments that differ only in whitespace.
import { execSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { chromium } from 'playwright-core';
import { compareHtml } from '../../matchers';
import { type Chooser, chooser } from '../support/model';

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

test('under the rendered profile our verdict is that of innerText', async () => {
  const choose = chooser(1);
  const pairs = Array.from({ length: 2 * PAIRS }, () => pair(choose))
    .filter(([a, b]) => a !== b)
    .slice(0, PAIRS);
  const executablePath =
    process.env.CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim();
  const browser = await chromium.launch({ executablePath });
  let rendered: string[][];
  try {
    const page = await browser.newPage();
    await page.setContent('<!DOCTYPE html><div></div>');
    rendered = await page.evaluate(`${JSON.stringify(pairs)}.map((both) => both.map((markup) => {
      const box = document.body.firstChild;
      box.innerHTML = markup;
      // The browser draws these marks, but leaves them out of innerText.
      for (const quote of box.querySelectorAll('q')) { quote.prepend('“'); quote.append('”'); }
      return box.innerText;
    }))`);
  } finally {
    await browser.close();
  }

  const looksSame = rendered.map(([a, b]) => a === b);
  const disagreements = pairs
    .map(([a, b], i) => ({ a, b, rendered: rendered[i] }))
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
