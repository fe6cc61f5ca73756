// Calls `SnapshotState.match`, the method behind `toMatchSnapshot` in Jest and Vitest, with a print of our choice.

import { tagOf } from '../../src/base/tag';
import type { SnapshotTest } from './runner';

export interface MatchResult {
  readonly key: string;
  readonly pass: boolean;
  readonly actual: string;
}

/** Marks our own calls, which the `snapshots` entry points leave alone. */
export const OWN_CALL = Symbol.for('markup-matchers.own-call');

export interface MatchCall extends SnapshotTest {
  readonly received: unknown;
  readonly isInline?: boolean;
  readonly inlineSnapshot?: string | undefined;
  /** Its stack tells where an inline snapshot is. */
  readonly error?: Error | undefined;
  /** For Vitest's `toMatchFileSnapshot`. */
  readonly rawSnapshot?: unknown;
  readonly key?: string;
  readonly [OWN_CALL]?: true;
}

export interface State {
  _counters: Map<string, number>;
  _snapshotData: Record<string, string | undefined>;
  _uncheckedKeys: Set<string>;
  _updateSnapshot: string;
  unmatched: number | object;
  snapshotFormat?: { escapeString?: boolean };
  _snapshotFormat?: { escapeString?: boolean };
  match(call: MatchCall): MatchResult;
}

export function isKnownState(state: object): state is State {
  const { _counters, _snapshotData, _uncheckedKeys, match } = state as Partial<State>;
  return (
    typeof match === 'function' &&
    ('snapshotFormat' in state || '_snapshotFormat' in state) &&
    tagOf(_counters) === 'Map' &&
    tagOf(_uncheckedKeys) === 'Set' &&
    tagOf(_snapshotData) === 'Object'
  );
}

export function formatFieldOf(state: State): 'snapshotFormat' | '_snapshotFormat' {
  return 'snapshotFormat' in state ? 'snapshotFormat' : '_snapshotFormat';
}

/** Vitest ignores the whitespace at the ends of a snapshot. */
export function asComparedBy(runnerName: string, text: string): string {
  return runnerName === 'Vitest' ? text.trim() : text;
}

/** Runs `work` while one field of an object has another value. */
export function withField<O, K extends keyof O, T>(
  object: O,
  name: K,
  value: O[K],
  work: () => T,
): T {
  const before = object[name];
  object[name] = value;
  try {
    return work();
  } finally {
    object[name] = before;
  }
}

/** Makes the runner print any value as this text, whatever serializers the user has. */
export function printingAs<T>(state: State, text: string, work: () => T): T {
  const format = { plugins: [{ test: () => true, serialize: () => text }] };
  return withField(state, formatFieldOf(state), format as object, work);
}

export function matchAs(
  state: State,
  call: Omit<MatchCall, 'received'>,
  text: string,
): MatchResult {
  return printingAs(state, text, () => state.match({ ...call, received: null, [OWN_CALL]: true }));
}

const emptyLike = <T extends object>(object: T): T => new (object.constructor as new () => T)();

/** Calls `match` on a stand-in for the state that has no entries, and whose counts are thrown away. */
export function dryRun(
  state: State,
  { testName, testId, testIdentity }: SnapshotTest,
  received: unknown,
  { takesKey = false } = {},
): MatchResult {
  const counters = emptyLike(state._counters).set(testName, state._counters.get(testName) ?? 0);
  const own = {
    _snapshotData: {},
    _uncheckedKeys: new Set(),
    _updateSnapshot: 'none',
    _incrementSnapshotCount: () => undefined,
    unmatched: typeof state.unmatched === 'object' ? emptyLike(state.unmatched) : 0,
    ...(!takesKey && { _counters: counters, _testIdToKeys: { get: () => [] } }),
  };
  const standIn = Object.create(state, Object.getOwnPropertyDescriptors(own)) as State;
  return standIn.match({
    testName,
    testId,
    testIdentity: takesKey ? testIdentity : undefined,
    received,
    isInline: false,
    [OWN_CALL]: true,
  });
}
