// Jest answers this import itself, so it works without the package and with `injectGlobals: false`.
import { expect, jest as jestObject } from '@jest/globals';
import { explainModifiersOnAsymmetric } from './chain/asymmetric';
import { deferredMatchers } from './deferred';
import type { AsymmetricMarkupMatchers, MarkupMatchers } from './types';

// Under `automock`, the parts of this package would be mocks too.
jestObject.deepUnmock('./index');

expect.extend(deferredMatchers);
for (const name in deferredMatchers) {
  explainModifiersOnAsymmetric(expect, name);
}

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
