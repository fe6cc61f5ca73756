// Reads and writes the entries of a runner's `.snap` file through `SnapshotState.match`, the method
// behind `toMatchSnapshot`. So the runner names them, counts them, and finds the obsolete ones.
// No public API serves, since we must read an entry, in whatever form, before we know what to hand over.

import { MarkupError } from '../../src/base/markup-error';
import { tagOf } from '../../src/base/tag';
import type { Runner, SnapshotTest, UpdateMode } from './runner';

interface MatchResult {
  readonly key: string;
  readonly pass: boolean;
  readonly actual: string;
}

interface State {
  _counters: Map<string, number>;
  _snapshotData: Record<string, string | undefined>;
  _uncheckedKeys: Set<string>;
  _updateSnapshot: string;
  unmatched: number | object;
  snapshotFormat?: { escapeString?: boolean };
  _snapshotFormat?: { escapeString?: boolean };
  match(call: SnapshotTest & { received: unknown; isInline: false; key?: string }): MatchResult;
}

/** One entry of a `.snap` file. The first of `skip`, `markMatched`, `markUnmatched` and `write` uses up its key. */
export interface SnapshotEntry {
  readonly key: string;
  /** Nothing if there is no such entry yet. */
  readonly text: string | undefined;
  /** Whether the runner puts a backslash before each quote and backslash in a string. */
  readonly escapesStrings: boolean;
  /** Prints a value with the runner's serializers, and compares that with a text as the runner would. */
  compareExactly(value: unknown, text: string): { isEqual: boolean; printed: string };
  /** Uses up the key, as an inline snapshot does. */
  skip(): void;
  /** Keeps the entry from being obsolete, and leaves the key to the next assertion. */
  keep(): void;
  markMatched(): void;
  markUnmatched(): void;
  write(text: string): void;
  /** Undoes `write`. */
  restore(): void;
}

/** No value prints as this, so it never equals an entry. */
const NO_ENTRY = '\0';

/** A value that holds several lines is stored with a line break before and after it. */
const withExtraLineBreaks = (text: string): string => (text.includes('\n') ? `\n${text}\n` : text);
const withoutExtraLineBreaks = (text: string): string => /^\n([^]+)\n$/.exec(text)?.[1] ?? text;

const emptyLike = <T extends object>(object: T): T => new (object.constructor as new () => T)();

/** Runs `work` while some fields of an object have other values. */
function withFields<T>(object: object, fields: object, work: () => T): T {
  const before = Object.fromEntries(
    Object.keys(fields).map((name) => [name, Reflect.get(object, name)]),
  );
  Object.assign(object, fields);
  try {
    return work();
  } finally {
    Object.assign(object, before);
  }
}

/** The entry that the next `toMatchSnapshot` of a test would use. */
class RunnerEntry implements SnapshotEntry {
  readonly key: string;
  readonly text: string | undefined;
  readonly escapesStrings: boolean;
  private readonly state: State;
  private readonly formatField: 'snapshotFormat' | '_snapshotFormat';
  private readonly stored: string | undefined;
  private hasKey = false;

  constructor(
    state: object,
    private readonly test: SnapshotTest,
    private readonly runnerName: 'Jest' | 'Vitest',
  ) {
    const { _counters, _snapshotData, _uncheckedKeys, match } = state as Partial<State>;
    this.formatField = 'snapshotFormat' in state ? 'snapshotFormat' : '_snapshotFormat';
    const isKnown =
      typeof match === 'function' &&
      this.formatField in state &&
      tagOf(_counters) === 'Map' &&
      tagOf(_uncheckedKeys) === 'Set' &&
      tagOf(_snapshotData) === 'Object';
    if (!isKnown) throw this.unknownState();
    this.state = state as State;
    this.escapesStrings = this.state[this.formatField]?.escapeString !== false;
    const { key } = this.printingAs(NO_ENTRY, () =>
      this.dryRun(null, false),
    ) as Partial<MatchResult>;
    if (typeof key !== 'string') throw this.unknownState();
    this.key = key;
    this.stored = this.state._snapshotData[key];
    this.text = this.stored && withoutExtraLineBreaks(this.stored);
  }

  compareExactly(value: unknown, text: string): { isEqual: boolean; printed: string } {
    const printed = this.dryRun(value, false).actual;
    const isEqual =
      this.runnerName === 'Vitest' ? printed.trim() === text.trim() : printed === text;
    return { isEqual, printed };
  }

  skip(): void {
    this.printingAs(NO_ENTRY, () => this.dryRun(null, true));
  }

  keep(): void {
    this.state._uncheckedKeys.delete(this.key);
  }

  markMatched(): void {
    // An entry that was edited by hand may lack the runner's line breaks, and must stay as it is.
    this.state._snapshotData[this.key] = withExtraLineBreaks(this.text!);
    try {
      this.match(this.text!, 'none', true);
    } finally {
      this.restore();
    }
  }

  markUnmatched(): void {
    this.match(NO_ENTRY, 'none', false);
  }

  write(text: string): void {
    this.match(text, 'all', true);
    if (this.state._snapshotData[this.key] !== withExtraLineBreaks(text)) throw this.unknownState();
  }

  restore(): void {
    if (this.stored === undefined) Reflect.deleteProperty(this.state._snapshotData, this.key);
    else this.state._snapshotData[this.key] = this.stored;
  }

  private match(text: string, mode: UpdateMode, passes: boolean): void {
    const { state, test, key } = this;
    // A later step of a chain uses the same key, so it must not advance the test's counter.
    const call = this.hasKey ? { ...test, testName: NO_ENTRY, key } : test;
    this.hasKey = true;
    const result = withFields(state, { _updateSnapshot: mode }, () =>
      this.printingAs(text, () => state.match({ ...call, received: null, isInline: false })),
    );
    if (result.key !== key || result.pass !== passes) throw this.unknownState();
  }

  /** Makes the runner print any value as this text, whatever serializers the user has. */
  private printingAs<T>(text: string, work: () => T): T {
    const plugins = [{ test: () => true, serialize: () => text }];
    return withFields(this.state, { [this.formatField]: { plugins } }, work);
  }

  /** Calls `match` on a stand-in for the state that has no entries, and whose counts are thrown away. */
  private dryRun(received: unknown, takesKey: boolean): MatchResult {
    const { state, test } = this;
    const counters = emptyLike(state._counters).set(
      test.testName,
      state._counters.get(test.testName) ?? 0,
    );
    const own = {
      _snapshotData: {},
      _uncheckedKeys: new Set(),
      _updateSnapshot: 'none',
      _incrementSnapshotCount: () => undefined,
      unmatched: typeof state.unmatched === 'object' ? emptyLike(state.unmatched) : 0,
      ...(!takesKey && { _counters: counters, _testIdToKeys: { get: () => [] } }),
    };
    const standIn = Object.create(state, Object.getOwnPropertyDescriptors(own)) as State;
    const testIdentity = takesKey ? test.testIdentity : undefined;
    return standIn.match({ ...test, testIdentity, received, isInline: false });
  }

  private unknownState(): MarkupError {
    const message = `This version of ${this.runnerName} keeps its snapshots in a way that markup-matchers does not know. Update markup-matchers, or use toMatchXmlFile or toMatchHtmlFile.`;
    return new MarkupError('usage', message);
  }
}

/** Nothing under a runner without snapshots, and in Vitest outside a test. */
export function nextEntryIn(runner: Runner, hint?: string): SnapshotEntry | undefined {
  const place = runner.snapshotPlace(hint);
  return place && new RunnerEntry(place.state, place.test, place.runnerName);
}
