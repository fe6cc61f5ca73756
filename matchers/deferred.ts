// Stand-ins for the matchers, so that the Jest set-up file loads almost nothing.

import { lazy } from '../src/base/lazy';
import { host } from '../src/node/file-system';
import type { Matcher } from './matchers';
import type { MatcherName } from './types';

const loadLibrary = lazy(() => require('./index') as typeof import('./index'));

// Capture Node's file functions before a test can mock them.
host();

function deferred(name: MatcherName): Matcher {
  return function (...args) {
    return loadLibrary().matchers[name].apply(this, args);
  };
}

/** Matchers that load the library when first used: a set-up file runs again for every test file. */
export const deferredMatchers: Record<MatcherName, Matcher> = {
  toBeXmlEquivalentTo: deferred('toBeXmlEquivalentTo'),
  toBeHtmlEquivalentTo: deferred('toBeHtmlEquivalentTo'),
  toContainXml: deferred('toContainXml'),
  toContainHtml: deferred('toContainHtml'),
  toMatchXmlFile: deferred('toMatchXmlFile'),
  toMatchHtmlFile: deferred('toMatchHtmlFile'),
  toBeZipEquivalentTo: deferred('toBeZipEquivalentTo'),
  toMatchZipFolder: deferred('toMatchZipFolder'),
  toHaveNoOfficeFaults: deferred('toHaveNoOfficeFaults'),
  toMatchXmlSchema: deferred('toMatchXmlSchema'),
  toBeWellFormedXml: deferred('toBeWellFormedXml'),
  toHaveXmlNode: deferred('toHaveXmlNode'),
  toHaveHtmlNode: deferred('toHaveHtmlNode'),
  toMatchInlineXml: deferred('toMatchInlineXml'),
  toMatchInlineHtml: deferred('toMatchInlineHtml'),
  toMatchXmlSnapshot: deferred('toMatchXmlSnapshot'),
  toMatchHtmlSnapshot: deferred('toMatchHtmlSnapshot'),
  toMatchXmlInlineSnapshot: deferred('toMatchXmlInlineSnapshot'),
  toMatchHtmlInlineSnapshot: deferred('toMatchHtmlInlineSnapshot'),
};
