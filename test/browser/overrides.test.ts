// Under `allowExtra: 'styles'`, no extra property may change what an expected one sets in Chromium.
import { expect, test } from '@jest/globals';
import { mayOverride } from '../../src/languages/css/overrides';
import { inChromium } from './chromium';

/** Every property that Chromium knows, with the longhands that it sets. */
const LONGHANDS = `(() => {
  const { style } = document.body;
  const names = [];
  for (const name in style) names.push(name.replace(/^webkit/, '-$&').replace(/[A-Z]/g, '-$&').toLowerCase());
  return names.filter((name) => CSS.supports(name, 'inherit')).map((name) => {
    style.cssText = name + ': inherit';
    return [name, [...style]];
  });
})()`;

test('properties that share a longhand may override each other', async () => {
  const properties: [string, string[]][] = await inChromium(LONGHANDS);
  expect(properties.length).toBeGreaterThan(500);
  const missed = properties.flatMap(([a, own]) =>
    properties
      .filter(
        ([b, other]) => a < b && own.some((each) => other.includes(each)) && !mayOverride(a, b),
      )
      .map(([b]) => `${a} ${b}`),
  );
  expect(missed).toEqual([]);
});
