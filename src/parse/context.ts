import type { Limits, Options } from '../options/types';
import type { Source } from '../tree/nodes';

export interface ParseContext {
  readonly source: Source;
  readonly limits: Required<Limits>;
  /** The namespaces of prefixes that the markup need not declare. */
  readonly bindings: Readonly<Record<string, string>>;
  readonly entities: Options['entities'];
  /** Whether `{{any}}` stays where HTML takes no text, as between the rows of a table. */
  readonly keepsAny: boolean;
  /** Puts a template's strings into a value that the parser itself must understand. */
  readonly fill: (value: string) => string;
}
