import type { Limits } from '../options/types';
import type { Source } from '../tree/nodes';

export interface ParseContext {
  readonly source: Source;
  readonly limits: Required<Limits>;
  /** Puts a template's strings into a value that the parser itself must understand. */
  readonly fill: (value: string) => string;
}
