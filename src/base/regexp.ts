import { lazy } from './lazy';
import { tagOf } from './tag';

/** V8 works out each `\p{…}` of a literal when it loads the file, which Jest does for every test file. */
export function unicodePattern(source: string, flags = ''): () => RegExp {
  return lazy(() => new RegExp(source, `${flags}u`));
}

export function isRegExp(value: unknown): value is RegExp {
  return tagOf(value) === 'RegExp';
}

/** The flags without `g` and `y`, which would make a user's pattern remember its last match. */
export function statelessFlags(pattern: RegExp): string {
  return pattern.flags.replace(/[gy]/g, '');
}

/**
 * Anchors, lookarounds and backreferences, which mean something else when the pattern is tried inside a
 * longer text.
 */
const CONTEXTUAL = /(?<!\[)\^|\$|\\[bBk1-9]|\(\?<?[=!]/;

export type Edges = Record<'mayStartAt' | 'mayEndAt', (text: string, at: number) => boolean>;

/**
 * Quick tests of whether a match can start or end at an index. Nothing for a pattern that depends on its
 * context.
 */
export function edgesOf(pattern: RegExp): Edges | undefined {
  const source = pattern.source.replace(/^\^|(?<!\\)\$$/g, '');
  if (CONTEXTUAL.test(source) || source.includes('\\[^')) return undefined;
  const testOf = (wrapped: string): Edges['mayEndAt'] => {
    const sticky = new RegExp(wrapped, `${statelessFlags(pattern)}y`);
    return (text, at) => {
      sticky.lastIndex = at;
      return sticky.test(text);
    };
  };
  return { mayStartAt: testOf(source), mayEndAt: testOf(`(?<=${source})`) };
}

/** A test that `pattern` covers a whole text. `^` and `$` would not do under the `m` flag. */
export function matchesWhole(pattern: RegExp): (text: string) => boolean {
  const whole = new RegExp(`(?:${pattern.source})(?![\\s\\S])`, `${statelessFlags(pattern)}y`);
  return (text) => {
    whole.lastIndex = 0;
    return whole.test(text);
  };
}
