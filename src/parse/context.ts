import type { Limits, Options } from '../options/types';
import type { Element, Source } from '../tree/nodes';

export interface ParseContext {
  readonly source: Source;
  readonly limits: Required<Limits>;
  /** The namespaces of prefixes that the markup need not declare. */
  readonly bindings: Readonly<Record<string, string>>;
  /** The element as whose content the markup is read, if `fragmentContext` gives one. */
  readonly element?: Element | undefined;
  readonly entities: Options['entities'];
  /** Whether `{{any}}` stays where HTML takes no text, as between the rows of a table. */
  readonly keepsAny: boolean;
  /** Puts a template's strings into a value that the parser itself must understand. */
  readonly fill: (value: string) => string;
}
