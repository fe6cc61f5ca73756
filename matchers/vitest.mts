import { expect, onTestFinished } from 'vitest';
import { matchers } from './index.js';
import type { AsymmetricMarkupMatchers, MarkupMatchers } from './types.js';

for (const [name, matcher] of Object.entries(matchers)) {
  expect.extend({
    [name](received: unknown, expected: unknown, options?: unknown) {
      return matcher.call({ ...this, onTestFinished }, received, expected, options);
    },
  });
}

declare module 'vitest' {
  interface Assertion<T> extends MarkupMatchers {}
  interface AsymmetricMatchersContaining extends AsymmetricMarkupMatchers {}
}
