// What jsdom and Chromium write back for a style must equal what was set, and nothing else that was.
import { expect, test } from '@jest/globals';
import { JSDOM } from 'jsdom';
import { compareHtml } from '../../matchers';
import { inChromium } from './chromium';
import { DECLARATIONS } from './declarations';

const WRITERS = {
  jsdom: async () => {
    const element = new JSDOM().window.document.body;
    return DECLARATIONS.map((css) => Object.assign(element.style, { cssText: css }).cssText);
  },
  Chromium: (): Promise<string[]> =>
    inChromium(
      `${JSON.stringify(DECLARATIONS)}.map((css) => Object.assign(document.body.style, { cssText: css }).cssText)`,
    ),
};

const tag = (css: string) => `<p style="${css.replaceAll('"', '&quot;')}"></p>`;
const areSame = (a: string, b: string) =>
  compareHtml(tag(a), tag(b), { valueSpelling: 'ignore' }).equivalent;

test.each(Object.entries(WRITERS))('a style set through %s', async (_, write) => {
  const written = await write();
  // A declaration that it does not know is dropped.
  const kept = DECLARATIONS.map((set, i) => ({ set, written: written[i] })).filter(
    ({ written }) => written !== '',
  );
  // For `font`, jsdom writes the longhands too.
  const isDoubled = (written: string) => /font-size:.* font:/.test(written);
  expect(kept.filter(({ set, written }) => !areSame(set, written) && !isDoubled(written))).toEqual(
    [],
  );
  expect(kept.length).toBeGreaterThan(0.9 * DECLARATIONS.length);
  expect(
    kept.flatMap((a) =>
      kept
        .filter((b) => a.written !== b.written && areSame(a.set, b.written))
        .map((b) => [a.set, b.written]),
    ),
  ).toEqual([]);
});
