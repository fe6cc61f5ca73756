import { lazy } from '../src/base/lazy';
import { hasFiles, host } from '../src/fixtures/file-system';
import type { Format } from '../src/tree/nodes';
import type { Assertion } from './assertion';
import { blamingCaller, startChain } from './chain';
import { containment } from './containment';
import { equivalence } from './equivalence';
import type { MatcherResult, Runner } from './runner';
import type { MatcherName } from './types';

type Matcher = (
  this: unknown,
  received: unknown,
  expected: unknown,
  options?: unknown,
) => MatcherResult;
type Begin = (
  format: Format,
  received: unknown,
  expected: unknown,
  runner: Runner,
  hasOptions: boolean,
) => Assertion;

// Now, before the test that first needs it can put its spies there.
if (hasFiles()) host();

const files = lazy(() => require('#fixture-file') as typeof import('#fixture-file'));
const fixtureFile: Begin = (...args) => new (files().FileAssertion)(...args);

function matcher(name: MatcherName, format: Format, begin: Begin): Matcher {
  return function match(received, expected, options) {
    const runner = this as Runner;
    const about = (value: unknown): Assertion =>
      begin(format, value, expected, runner, options !== undefined);
    return blamingCaller(match, () => startChain(runner, name, about, received, options));
  };
}

/** The matchers, for `expect.extend`. */
export const matchers: Record<MatcherName, Matcher> = {
  toBeXmlEquivalentTo: matcher('toBeXmlEquivalentTo', 'xml', equivalence),
  toBeHtmlEquivalentTo: matcher('toBeHtmlEquivalentTo', 'html', equivalence),
  toContainXml: matcher('toContainXml', 'xml', containment),
  toContainHtml: matcher('toContainHtml', 'html', containment),
  toMatchXmlFile: matcher('toMatchXmlFile', 'xml', fixtureFile),
  toMatchHtmlFile: matcher('toMatchHtmlFile', 'html', fixtureFile),
};
