import { lazy } from '../src/base/lazy';

// A serializer is loaded for every test file, and asked about every value.
const printer = lazy(() => require('#normal-form') as typeof import('#normal-form'));

/** The last value that was asked about, which is the next to be printed. */
let last: { value: unknown; text: string | undefined } | undefined;

/** Whether the value is a DOM node, or a string that is markup. */
export function test(value: unknown): boolean {
  const isCandidate =
    typeof value === 'string'
      ? /^\s*</.test(value)
      : typeof (value as { nodeType?: unknown } | null)?.nodeType === 'number';
  last = isCandidate ? { value, text: printer().normalFormOf(value) } : undefined;
  return last?.text !== undefined;
}

/** Prints the normal form under the configured options. */
export function serialize(value: unknown, _config?: unknown, indentation = ''): string {
  const known = indentation === '' && last?.value === value ? last?.text : undefined;
  last = undefined;
  return known ?? printer().normalFormOf(value, indentation)!;
}

export default { test, serialize };
