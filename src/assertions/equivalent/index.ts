// In: two documents and options. Out: a `Comparison`. These are the plain functions of the package.
import { builtin } from '../../base/builtin';
import { lazy } from '../../base/lazy';
import { loadReporter } from '../load-reporter';
import { withinStack } from '../../base/stack';
import { resolveSettings } from '../../options/layers';
import { forFiles } from '../../options/settings';
import type { Options } from '../../options/types';
import type { CanonicalOptions } from '../../print/canonical';
import type { Format } from '../../tree/nodes';
import { analyse } from '../analysis';
import { Input, type Inputs, inputsOf } from '../inputs';
import { loadSnapshots } from '../snapshot/load';
import type { Bytes, Comparison, Markup } from '../types';
import { compare } from './comparison';

const loadZipComparison = lazy(() => require('../zip/compare') as typeof import('../zip/compare'));

function format(format: Format, input: Markup, options: Options | undefined): string {
  const resolved = resolveSettings(format, options);
  const settings = resolved.printsAsFile ? forFiles(resolved) : resolved;
  return withinStack(() =>
    loadReporter().fixtureOf(new Input(input, format, 'received'), settings),
  ).join('\n');
}

/** Node's own class where there is one, since runners know it. */
function assertionError(message: string, caller: (...args: never[]) => void): Error {
  const assert = builtin('node:assert') as typeof import('node:assert') | undefined;
  if (assert) return new assert.AssertionError({ message, stackStartFn: caller });
  return Object.assign(new Error(message), { name: 'AssertionError', code: 'ERR_ASSERTION' });
}

function assertEquivalent(
  inputs: Inputs,
  options: Options | undefined,
  caller: (...args: never[]) => void,
): void {
  const settings = resolveSettings(inputs.received.format, options);
  const analysis = withinStack(() => analyse(inputs, settings));
  if (analysis.equivalent) return;
  const { describeComparison, sidesOf, styleOf, writeReport } = loadReporter();
  const { message, sides } = withinStack(() => {
    const content = describeComparison(analysis);
    return { message: writeReport(content, styleOf(settings.report)), sides: sidesOf(content) };
  });
  const error = Object.assign(assertionError(message, caller), sides);
  // Editors show the two sides. Mocha and Vitest would draw a second diff of them, and Vitest would print
  // the `diff: 'simple'` of newer versions of Node.
  throw Object.assign(error, { showDiff: false, diff: undefined });
}

/** Compares two XML documents. Throws a `MarkupError` if either cannot be read. */
export function compareXml(received: Markup, expected: Markup, options?: Options): Comparison {
  return compare(inputsOf('xml', received, expected), resolveSettings('xml', options));
}

/** Compares two HTML documents or fragments. Throws a `MarkupError` if either cannot be read. */
export function compareHtml(received: Markup, expected: Markup, options?: Options): Comparison {
  return compare(inputsOf('html', received, expected), resolveSettings('html', options));
}

/** Compares two texts as a runner prints and stores them for `toMatchSnapshot`. The markup in them compares by meaning, and all else exactly. */
export function compareSnapshot(received: string, expected: string, options?: Options): Comparison {
  return loadSnapshots().compareSnapshots(received, expected, options);
}

/** Indents XML without changing what it means under the options. */
export function formatXml(input: Markup, options?: Options): string {
  return format('xml', input, options);
}

/** Indents HTML without changing what it means under the options. */
export function formatHtml(input: Markup, options?: Options): string {
  return format('html', input, options);
}

/** W3C Canonical XML, or Exclusive Canonical XML, of a whole document. */
export function canonicalizeXml(input: Markup, options?: CanonicalOptions): string {
  return loadReporter().canonicalize(input, resolveSettings('xml', undefined), options);
}

/** Throws an `AssertionError` with the failure report unless the XML documents are equivalent. */
export function assertXmlEquivalent(received: Markup, expected: Markup, options?: Options): void {
  assertEquivalent(inputsOf('xml', received, expected), options, assertXmlEquivalent);
}

/** Throws an `AssertionError` with the failure report unless the HTML documents are equivalent. */
export function assertHtmlEquivalent(received: Markup, expected: Markup, options?: Options): void {
  assertEquivalent(inputsOf('html', received, expected), options, assertHtmlEquivalent);
}

/** Compares two zip files, such as Office or EPUB files, entry by entry. Throws a `MarkupError` if either cannot be read. */
export function compareZip(received: Bytes, expected: Bytes, options?: Options): Comparison {
  return loadZipComparison().compareZips(received, expected, options);
}
