// The `count` option and `.times()`.

import { grouped } from '../base/wording';
import type { Count } from '../options/types';

/** With none asked for, one or more will do. */
export function isCountMet(found: number, wanted: Count | undefined): boolean {
  if (typeof wanted !== 'object') return wanted === undefined ? found > 0 : found === wanted;
  return found >= (wanted.min ?? 0) && found <= (wanted.max ?? Infinity);
}

export function describeCount(wanted: Count): string {
  if (typeof wanted === 'number') return grouped(wanted);
  const { min, max } = wanted;
  if (max === undefined) return `at least ${grouped(min!)}`;
  return min === undefined ? `at most ${grouped(max)}` : `${grouped(min)} to ${grouped(max)}`;
}
