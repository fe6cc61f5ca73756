// Jest answers this import itself, so it works without the package and with `injectGlobals: false`.
import { expect } from '@jest/globals';
import { deferredMatchers } from './deferred';
import type { AsymmetricMarkupMatchers, MarkupMatchers } from './types';

expect.extend(deferredMatchers);

// For `@types/jest`.
declare global {
  namespace jest {
    interface Matchers<R> extends MarkupMatchers<R> {}
    interface Expect extends AsymmetricMarkupMatchers {}
    interface InverseAsymmetricMatchers extends AsymmetricMarkupMatchers {}
  }
}

// For `@jest/globals`.
declare module '@jest/expect' {
  interface Matchers<R extends void | Promise<void>> extends MarkupMatchers<R> {}
  interface AsymmetricMatchers extends AsymmetricMarkupMatchers {}
}
