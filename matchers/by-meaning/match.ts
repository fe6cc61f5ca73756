// Makes the runner's own `SnapshotState.match` compare by meaning. Every test file loads this, so it
// imports next to nothing.

import { withExtraLineBreaks, withoutExtraLineBreaks } from '../../src/snapshots/forms';
import {
  asComparedBy,
  dryRun,
  isKnownState,
  matchAs,
  type MatchCall,
  type MatchResult,
  OWN_CALL,
  type State,
  withField,
} from '../runners/state-match';
import type { Report } from './compare';

export type Match = (this: object, call: MatchCall) => MatchResult;

export interface ByMeaning {
  readonly runnerName: 'Jest' | 'Vitest';
  readonly load: () => typeof import('./compare');
  /** Called when a snapshot has failed, and differs in its markup or CSS. */
  readonly onMismatch: (report: Report, call: MatchCall, result: MatchResult) => void;
}

let hasWarned = false;

export function warnOfUnknownState(runnerName: string): void {
  if (hasWarned) return;
  hasWarned = true;
  console.warn(
    `markup-matchers: this version of ${runnerName} keeps its snapshots in a way that we do not know, so toMatchSnapshot compares them exactly. Update markup-matchers.`,
  );
}

/** The runner is told that received prints as the stored text. So it counts a match, and `-u` changes no byte. */
function matchAsStored(state: State, call: MatchCall, key: string, text: string): MatchResult {
  const stored = withExtraLineBreaks(text);
  if (call.isInline) return matchAs(state, { ...call, inlineSnapshot: stored }, text);
  return withField(state._snapshotData, key, stored, () => matchAs(state, call, text));
}

/** Vitest finds an inline snapshot in a stack of ten frames, so ours must not be among them. */
function errorAbove(callee: Match): Error {
  const error = new Error('snapshot');
  (Error as Partial<ErrorConstructor>).captureStackTrace?.(error, callee);
  return error;
}

export function byMeaning(runnersOwn: Match, { runnerName, load, onMismatch }: ByMeaning): Match {
  const asCompared = (text: string): string => asComparedBy(runnerName, text);
  return function match(given) {
    if (given[OWN_CALL] || given.rawSnapshot) return runnersOwn.call(this, given);
    const call = given.isInline ? { ...given, error: given.error ?? errorAbove(match) } : given;
    const dry: Partial<MatchResult> = isKnownState(this) ? dryRun(this, call, call.received) : {};
    const { key, actual: printed } = dry;
    if (typeof key !== 'string' || typeof printed !== 'string') {
      warnOfUnknownState(runnerName);
      return runnersOwn.call(this, call);
    }
    const state = this as State;
    const entry = call.isInline ? call.inlineSnapshot : state._snapshotData[key];
    const stored = entry && asCompared(withoutExtraLineBreaks(entry));
    if (!stored || stored === asCompared(printed)) return matchAs(state, call, printed);
    const { equivalent, report } = load().compare(asCompared(printed), stored);
    if (equivalent) return matchAsStored(state, call, key, stored);
    const result = matchAs(state, call, printed);
    if (!result.pass && report) onMismatch(report, call, result);
    return result;
  };
}
