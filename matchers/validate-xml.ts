import type { Markup, Schema, Validation } from '../src/assertions/types';
import { lazy } from '../src/base/lazy';
import type { Options } from '../src/options/types';

const loadOtherMatchers = lazy(
  () => require('./other-matchers') as typeof import('./other-matchers'),
);

/** Validates XML against a schema, whose path is from the working folder. Throws a `MarkupError` if either cannot be read. */
export function validateXml(
  input: Markup,
  schema: Schema | readonly Schema[],
  options?: Options,
): Validation {
  return loadOtherMatchers().validationOf(input, schema, options);
}
