import { expect, test } from '@jest/globals';
import { JSDOM } from 'jsdom';
import { compareHtml } from '../../matchers';

// prettier-ignore
test.each([
  ['<p>a#</p>', true], ['<p><i>a</i>#</p>', true], ['<p><i></i>#</p>', true], ['<p><img>#</p>', true],
  ['<p>a<!--c--><script></script>#</p>', true], ['<p>a<i>#</i></p>', true], ['<p><q>#</q></p>', true],
  ['<p>a #</p>', false], ['<p><i>a </i>#</p>', false], ['<p>a<br>#</p>', false], ['<p><i>#</i></p>', false], ['#', false],
])('in %s, a space at the start of the part shows: %s', (around, shows) => {
  const received = around.replace('#', '<b> x</b>');
  expect(compareHtml(received, '<b>x</b>', { within: 'b' }).equivalent).toBe(!shows);
});

test.each([
  ['<p>#<i>a</i></p>', true],
  ['<p>#<i> a</i></p>', false],
])('in %s, a space at its end shows: %s', (around, shows) => {
  const received = around.replace('#', '<b>x </b>');
  expect(compareHtml(received, '<b>x</b>', { within: 'b' }).equivalent).toBe(!shows);
});

/** A page with a button in a button, which the parser would take apart. */
function pageWith(content: string) {
  const { document } = new JSDOM('<!DOCTYPE html><title>T</title><button></button>').window;
  const inner = document.querySelector('button')!.appendChild(document.createElement('button'));
  inner.innerHTML = content;
  return document;
}

test.each([
  '<svg viewBox="0 0 1 1"><linearGradient></linearGradient><foreignObject><b>a</b></foreignObject></svg>',
  '<math><mi>x</mi></math>',
  '<pre>a\nb</pre><textarea><b></textarea><style>a>b{}</style><!--c--><br>',
])('a DOM that the parser would rearrange equals its markup, with %s', (content) => {
  const document = pageWith(content);
  const buttons = `<button><button>${content}</button></button>`;
  const pages = [
    `<!DOCTYPE html>${document.documentElement.outerHTML}`,
    `<!DOCTYPE html>\n<head><title>T</title></head>\n${buttons}`,
  ];
  expect(pages.map((page) => compareHtml(document, page).differences)).toEqual([[], []]);
  expect(compareHtml(document, `<!DOCTYPE html>${buttons}`).differences).toMatchObject([
    { kind: 'unexpected' },
  ]);
  expect(
    compareHtml(document, pages[0].replace('<button><button>', '<button><button id="a" id="b">'))
      .equivalent,
  ).toBe(false);
});
