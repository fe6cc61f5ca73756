import { loadSchemas } from '../../load';
import type { Options } from '../../options/types';
import type { Markup, Schema, Validation } from '../../assertions/types';

/** Validates XML against a schema, whose path is from the working folder. Throws a `MarkupError` if either cannot be read. */
export function validateXml(input: Markup, schema: Schema, options?: Options): Validation {
  return loadSchemas().validationOf(input, schema, options);
}
