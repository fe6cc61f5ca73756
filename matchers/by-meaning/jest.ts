// Wraps Jest's own `toMatchSnapshot` and `toMatchInlineSnapshot`.

import type { MatcherContext, MatcherResult } from '../runners/context';
import { paletteOf } from '../runners/palette';
import { withField } from '../runners/state-match';
import type { Report } from './compare';
import { type ByMeaning, byMeaning, type Match, warnOfUnknownState } from './match';

interface Context extends MatcherContext {
  readonly snapshotState?: { match: Match };
}

type Matcher = ((this: Context, ...args: unknown[]) => MatcherResult) & { [WRAPPED]?: true };

/** The entry point may be both in the set-up and imported by a test. */
const WRAPPED = Symbol.for('markup-matchers.by-meaning');

function wrapped(jestsOwn: Matcher, load: ByMeaning['load']): Matcher {
  const matcher: Matcher = function (...args) {
    const { snapshotState: state } = this;
    if (typeof state?.match !== 'function') return jestsOwn.apply(this, args);
    let report = undefined as Report | undefined;
    const match = byMeaning(state.match, {
      runnerName: 'Jest',
      load,
      onMismatch: (ours) => (report = ours),
    });
    const result = withField(state, 'match', match, () => jestsOwn.apply(this, args));
    if (!report) return result;
    // Jest's message starts with the call and the name of the snapshot.
    const opening = (): string[] => result.message().split('\n\n', 2);
    return {
      ...result,
      message: () => [...opening(), report!({ palette: paletteOf(this.utils) })].join('\n\n'),
    };
  };
  return Object.assign(matcher, { [WRAPPED]: true as const });
}

/** The matchers to give `expect.extend`. Jest keeps its own in a global object. */
export function matchersByMeaning(load: ByMeaning['load']): Record<string, Matcher> {
  const globals = globalThis as Record<symbol, { matchers?: Record<string, Matcher> } | undefined>;
  const { matchers = {} } = globals[Symbol.for('$$jest-matchers-object')] ?? {};
  return Object.fromEntries(
    ['toMatchSnapshot', 'toMatchInlineSnapshot'].flatMap((name) => {
      const jestsOwn = matchers[name];
      if (!jestsOwn) warnOfUnknownState('Jest');
      return jestsOwn && !jestsOwn[WRAPPED] ? [[name, wrapped(jestsOwn, load)]] : [];
    }),
  );
}
