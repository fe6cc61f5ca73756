import { grouped } from '../base/wording';
import type { Settings } from '../options/settings';

/** As many numbered lines as there is room for, and a count of the rest. */
export function numbered<T>(
  all: readonly T[],
  { settings }: { readonly settings: Settings },
  describe: (each: T) => string,
): string[] {
  const { maxDifferences, maxLines } = settings.report;
  const listed = all.slice(0, Math.min(maxDifferences, maxLines));
  const left = all.length - listed.length;
  const more =
    left > 0 ? [`… and ${grouped(left)} more. Raise report.maxDifferences to list them.`] : [];
  return [...listed.map((each, i) => `${i + 1}) ${describe(each)}`), ...more];
}
