// The entry point `markup-matchers/jest/snapshots`: makes `toMatchSnapshot` compare by meaning.

import { expect, jest as jestObject } from '@jest/globals';
import { lazy } from '../src/base/lazy';
import { matchersByMeaning } from './by-meaning/jest';

const load = lazy(() => {
  // Under `automock`, the parts of this package would be mocks too.
  jestObject.deepUnmock('./by-meaning-compare');
  return require('./by-meaning/compare') as typeof import('./by-meaning/compare');
});

expect.extend(matchersByMeaning(load));
