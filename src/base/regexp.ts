import { tagOf } from './tag';

export function isRegExp(value: unknown): value is RegExp {
  return tagOf(value) === 'RegExp';
}

/** The flags without `g` and `y`, which would make a user's pattern remember its last match. */
export function statelessFlags(pattern: RegExp): string {
  return pattern.flags.replace(/[gy]/g, '');
}

/** A test that `pattern` covers a whole text. `^` and `$` would not do under the `m` flag. */
export function matchesWhole(pattern: RegExp): (text: string) => boolean {
  const whole = new RegExp(`(?:${pattern.source})(?![\\s\\S])`, `${statelessFlags(pattern)}y`);
  return (text) => {
    whole.lastIndex = 0;
    return whole.test(text);
  };
}
