// In: the `this` that a test runner gives a matcher. Out: an adapter with one interface for all runners.
import type { MatcherContext } from './context';
import { JestRunner } from './jest';
import { PlainRunner } from './plain';
import { PlaywrightRunner } from './playwright';
import type { Runner } from './runner';
import { VitestRunner } from './vitest';

export type { MatcherResult } from './context';
export type { Runner, RunningTest, SnapshotResult, Snapshots } from './runner';

export function runnerOf(context: MatcherContext): Runner {
  if ('soft' in context || 'environment' in context) {
    return new VitestRunner(context as MatcherContext);
  }
  if ('timeout' in context) return new PlaywrightRunner(context);
  // Bun keeps the result of a matcher to itself.
  if ('Bun' in globalThis && !('dontThrow' in context)) return new PlainRunner(context, false);
  return new JestRunner(context);
}
