// Makes a snapshot serializer that prints markup in its normal form.

import { loadReporter } from '../../src/assertions/load-reporter';
import type { Format } from '../../src/tree/nodes';

export interface Serializer {
  /** Whether the value is one that it prints. */
  readonly test: (value: unknown) => boolean;
  /** Prints the normal form under the configured options. A string that is not markup stays as it is. */
  readonly serialize: (value: unknown, config?: unknown, indentation?: string) => string;
}

/** Testing Library, Vue Test Utils, Angular and cheerio. Plain data with a node in it has none of these. */
const METHODS_OF_WRAPPERS = ['asFragment', 'findAll', 'detectChanges', 'queryAll', 'wrapAll'];

function isCandidate(value: unknown, format: Format | undefined): boolean {
  if (typeof value === 'string') return /^\s*</.test(value);
  const object = (value ?? {}) as Record<string, unknown>;
  // An empty Vue wrapper throws when any other property is read, so check for it first.
  if (typeof object.exists === 'function' && !('nodeType' in object) && !('element' in object)) {
    return false;
  }
  return (
    typeof object.nodeType === 'number' ||
    (format === 'html' && METHODS_OF_WRAPPERS.some((name) => typeof object[name] === 'function'))
  );
}

/** Without a format, that of each value is guessed. */
export function createSerializer(format?: Format): Serializer {
  /** The last value that was asked about, which is the next to be printed. */
  let last: { value: unknown; text: string | undefined } | undefined;
  return {
    test(value) {
      last = isCandidate(value, format)
        ? { value, text: loadReporter().normalFormOf(value, format) }
        : undefined;
      return last?.text !== undefined;
    },
    serialize(value, _config, indentation = '') {
      const known = indentation === '' && last?.value === value ? last?.text : undefined;
      last = undefined;
      return known ?? loadReporter().serialized(value, format, indentation);
    },
  };
}
