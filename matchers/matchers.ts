// The table of all matchers, as `expect.extend` takes it.

import { lazy } from '../src/base/lazy';
import { hasFiles, host } from '../src/node/file-system';
import type { Options } from '../src/options/types';
import { isTemplate } from '../src/placeholders/template';
import type { Format } from '../src/tree/nodes';
import { withCallersStack, startChain } from './chain';
import type { Assertion } from './chain/assertion';
import { type MatcherResult, type Runner, runnerOf } from './runners';
import { equivalence } from './to-be-equivalent-to';
import type { MarkupMatchers, MatcherName } from './types';

const loadSnapshotMatcher = lazy(
  () => require('./to-match-snapshot') as typeof import('./to-match-snapshot'),
);

const loadZipMatchers = lazy(() => require('./zips') as typeof import('./zips'));

const loadOtherMatchers = lazy(
  () => require('./other-matchers') as typeof import('./other-matchers'),
);

export type Matcher = (
  this: unknown,
  received: unknown,
  expected?: unknown,
  options?: unknown,
  hint?: unknown,
) => MatcherResult;
/** Playwright Test types a matcher by its last signature. One that wraps it may pass on anything. */
type Typed<Args extends unknown[]> = Matcher & {
  (this: unknown, received: unknown, ...args: Args): MatcherResult;
  call(runner: unknown, ...args: Parameters<Matcher>): MatcherResult;
  apply(runner: unknown, args: Parameters<Matcher>): MatcherResult;
};

type Matchers = {
  [Name in MatcherName]: Name extends 'toMatchXmlSnapshot' | 'toMatchHtmlSnapshot'
    ? Typed<[hint?: string] | [options: Options, hint?: string]>
    : Name extends `toMatch${string}Inline${string}`
      ? Typed<
          [fixture?: string, hint?: string] | [options: Options, fixture?: string, hint?: string]
        >
      : Typed<Parameters<MarkupMatchers[Name]>>;
};

type Begin = (
  format: Format,
  received: unknown,
  expected: unknown,
  runner: Runner,
  hasOptions: boolean,
  hint: string | undefined,
) => Assertion;

// Capture Node's file functions before a test can spy on them.
if (hasFiles()) host();

const fixtureFile: Begin = (format, received, path, runner, hasOptions) =>
  loadOtherMatchers().fileAssertion(format, received, path, runner, hasOptions);
const selection: Begin = (format, received, selector) =>
  loadOtherMatchers().selection(format, received, selector);
const containment: Begin = (format, received, expected, runner) =>
  loadOtherMatchers().containment(format, received, expected, runner);
const zips: Begin = (_, received, expected) => loadZipMatchers().zipEquivalence(received, expected);
const zipFolder: Begin = (_, received, path, runner, hasOptions) =>
  loadZipMatchers().zipFolderAssertion(received, path, runner, hasOptions);
const officeFaults: Begin = (_, received) => loadZipMatchers().faultsAssertion(received);
const schema: Begin = (_, received, expected, runner) =>
  loadOtherMatchers().schemaAssertion(received, expected, runner);
const wellFormed: Begin = (_, received) => loadOtherMatchers().wellFormedAssertion(received);
const inlineFixture: Begin = (format, received, text, runner, hasOptions) =>
  loadOtherMatchers().inlineAssertion(format, received, text, runner, {
    hasOptions,
    isSnapshot: false,
  });
const inlineSnapshot: Begin = (format, received, text, runner, hasOptions, hint) =>
  loadOtherMatchers().inlineAssertion(format, received, text, runner, {
    hasOptions,
    isSnapshot: true,
    hint,
  });
const snapshot: Begin = (format, received, hint, runner, hasOptions) =>
  loadSnapshotMatcher().snapshotAssertion(format, received, hint, runner, hasOptions);

function matcher(name: MatcherName, format: Format, begin: Begin): Matcher {
  return function match(received, expected, options, hint) {
    const runner = runnerOf(this as object);
    const about = (value: unknown): Assertion =>
      begin(
        format,
        value,
        expected,
        runner,
        options !== undefined,
        typeof hint === 'string' ? hint : undefined,
      );
    return withCallersStack(match, () => startChain(runner, name, about, received, options));
  };
}

/** As in `toMatchInlineSnapshot` and `toMatchSnapshot`, the fixture or the hint comes last. */
function withOptionsFirst(match: Matcher): Matcher {
  return function (received, first, second) {
    const hasOptions = (typeof first === 'object' && !isTemplate(first)) || second !== undefined;
    return match.call(this, received, hasOptions ? second : first, hasOptions ? first : undefined);
  };
}

/** Vitest's `toMatchInlineSnapshot` takes a hint after the snapshot. */
function withOptionsFirstAndHint(match: Matcher): Matcher {
  return function (received, first, second, third) {
    const hasOptions =
      typeof first !== 'string' && !isTemplate(first) && (first ?? second) !== undefined;
    return hasOptions
      ? match.call(this, received, second, first, third)
      : match.call(this, received, first, undefined, second);
  };
}

function withOnlyOptions(match: Matcher): Matcher {
  return function (received, options) {
    return match.call(this, received, undefined, options);
  };
}

/** The matchers, for `expect.extend`. */
export const matchers: Matchers = {
  toBeXmlEquivalentTo: matcher('toBeXmlEquivalentTo', 'xml', equivalence),
  toBeHtmlEquivalentTo: matcher('toBeHtmlEquivalentTo', 'html', equivalence),
  toContainXml: matcher('toContainXml', 'xml', containment),
  toContainHtml: matcher('toContainHtml', 'html', containment),
  toMatchXmlFile: matcher('toMatchXmlFile', 'xml', fixtureFile),
  toMatchHtmlFile: matcher('toMatchHtmlFile', 'html', fixtureFile),
  toBeZipEquivalentTo: matcher('toBeZipEquivalentTo', 'xml', zips),
  toMatchZipFolder: matcher('toMatchZipFolder', 'xml', zipFolder),
  toHaveNoOfficeFaults: withOnlyOptions(matcher('toHaveNoOfficeFaults', 'xml', officeFaults)),
  toMatchXmlSchema: matcher('toMatchXmlSchema', 'xml', schema),
  toBeWellFormedXml: withOnlyOptions(matcher('toBeWellFormedXml', 'xml', wellFormed)),
  toHaveXmlNode: matcher('toHaveXmlNode', 'xml', selection),
  toHaveHtmlNode: matcher('toHaveHtmlNode', 'html', selection),
  toMatchInlineXml: withOptionsFirst(matcher('toMatchInlineXml', 'xml', inlineFixture)),
  toMatchInlineHtml: withOptionsFirst(matcher('toMatchInlineHtml', 'html', inlineFixture)),
  toMatchXmlSnapshot: withOptionsFirst(matcher('toMatchXmlSnapshot', 'xml', snapshot)),
  toMatchHtmlSnapshot: withOptionsFirst(matcher('toMatchHtmlSnapshot', 'html', snapshot)),
  toMatchXmlInlineSnapshot: withOptionsFirstAndHint(
    matcher('toMatchXmlInlineSnapshot', 'xml', inlineSnapshot),
  ),
  toMatchHtmlInlineSnapshot: withOptionsFirstAndHint(
    matcher('toMatchHtmlInlineSnapshot', 'html', inlineSnapshot),
  ),
};
