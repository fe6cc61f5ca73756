// Reads and writes the entries of a runner's `.snap` file through `SnapshotState.match`. So the runner
// names them, counts them, and finds the obsolete ones.
// No public API serves, since we must read an entry, in whatever form, before we know what to hand over.

import { MarkupError } from '../../src/base/markup-error';
import { withExtraLineBreaks, withoutExtraLineBreaks } from '../../src/snapshots/forms';
import type { Runner, SnapshotPlace, SnapshotTest, UpdateMode } from './runner';
import {
  asComparedBy,
  dryRun,
  formatFieldOf,
  isKnownState,
  matchAs,
  type MatchResult,
  printingAs,
  type State,
  withField,
} from './state-match';

/** No value prints as this, so it never equals an entry. */
const NO_ENTRY = '\0';

/** The entry that the next `toMatchSnapshot` of a test would use. Marking or writing it uses up its key. */
export class SnapshotEntry {
  readonly key: string;
  /** Nothing if there is no such entry yet. */
  readonly text: string | undefined;
  /** Whether the runner puts a backslash before each quote and backslash in a string. */
  readonly escapesStrings: boolean;
  private readonly state: State;
  private readonly test: SnapshotTest;
  private readonly runnerName: string;
  private readonly stored: string | undefined;
  private hasKey = false;

  constructor({ state, test, runnerName }: SnapshotPlace) {
    [this.test, this.runnerName] = [test, runnerName];
    if (!isKnownState(state)) throw this.unknownState();
    this.state = state;
    this.escapesStrings = state[formatFieldOf(state)]?.escapeString !== false;
    const { key } = printingAs(state, NO_ENTRY, () =>
      dryRun(state, test, null),
    ) as Partial<MatchResult>;
    if (typeof key !== 'string') throw this.unknownState();
    this.key = key;
    this.stored = state._snapshotData[key];
    this.text = this.stored && withoutExtraLineBreaks(this.stored);
  }

  /** As the runner prints it, with the project's serializers. */
  print(value: unknown): string {
    return dryRun(this.state, this.test, value).actual;
  }

  asCompared(text: string): string {
    return asComparedBy(this.runnerName, text);
  }

  /** Leaves the next key to the next assertion, and counts nothing. */
  useUpKey(): void {
    const { state, test } = this;
    if (this.hasKey) return;
    this.hasKey = true;
    printingAs(state, NO_ENTRY, () => dryRun(state, test, null, { takesKey: true }));
  }

  /** Keeps the entry from being obsolete. */
  keep(): void {
    this.state._uncheckedKeys.delete(this.key);
  }

  markMatched(): void {
    const text = this.text!;
    // An entry that was edited by hand may lack the runner's line breaks, and must stay as it is.
    withField(this.state._snapshotData, this.key, withExtraLineBreaks(text), () =>
      this.match(text, 'none', true),
    );
  }

  markUnmatched(): void {
    this.match(NO_ENTRY, 'none', false);
  }

  write(text: string): void {
    this.match(text, 'all', true);
    if (this.state._snapshotData[this.key] !== withExtraLineBreaks(text)) throw this.unknownState();
  }

  /** Undoes `write`. */
  restore(): void {
    if (this.stored === undefined) Reflect.deleteProperty(this.state._snapshotData, this.key);
    else this.state._snapshotData[this.key] = this.stored;
  }

  private match(text: string, mode: UpdateMode, passes: boolean): void {
    const { state, test, key } = this;
    // A later step of a chain uses the same key, so it must not advance the test's counter.
    const call = this.hasKey ? { ...test, testName: NO_ENTRY, key } : test;
    this.hasKey = true;
    const result = withField(state, '_updateSnapshot', mode, () =>
      matchAs(state, { ...call, isInline: false }, text),
    );
    if (result.key !== key || result.pass !== passes) throw this.unknownState();
  }

  private unknownState(): MarkupError {
    const message = `This version of ${this.runnerName} keeps its snapshots in a way that markup-matchers does not know. Update markup-matchers, or use toMatchXmlFile or toMatchHtmlFile.`;
    return new MarkupError('usage', message);
  }
}

/** Nothing under a runner without snapshots, and in Vitest outside a test. */
export function nextEntryIn(runner: Runner, hint?: string): SnapshotEntry | undefined {
  const place = runner.snapshotPlace(hint);
  return place && new SnapshotEntry(place);
}
