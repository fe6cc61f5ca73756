// `toMatchXmlSnapshot` and `toMatchHtmlSnapshot`: the fixture is an entry in the runner's own `.snap` file.

import { Input } from '../src/assertions/inputs';
import { quote } from '../src/base/characters';
import { MarkupError } from '../src/base/markup-error';
import { showValue } from '../src/base/wording';
import { MODIFIERS } from '../src/options/modifiers';
import type { Options } from '../src/options/types';
import type { Format } from '../src/tree/nodes';
import { withLineFeeds } from '../src/tree/whitespace';
import type { Assertion } from './chain/assertion';
import type { Fixture } from './fixtures/fixture';
import { FixtureAssertion } from './fixtures/fixture-assertion';
import { isInRetryLoop, snapshotsIn } from './fixtures/runner-state';
import { SnapshotCounter } from './fixtures/snapshot-counter';
import {
  type CompareText,
  noSnapshotsError,
  snapshotComparer,
  type TextCheck,
} from './fixtures/stored-text';
import type { EntryUpdate, Runner, SnapshotResult, Snapshots } from './runners/runner';
import { nextEntryIn, type SnapshotEntry } from './runners/snapshot-entries';

function textToStore({ newText }: TextCheck): string {
  const text = newText();
  if (text.isWellFormed()) return withLineFeeds(text);
  throw new MarkupError(
    'encoding',
    'Received has a lone surrogate, which a .snap file cannot hold. Use an inline snapshot.',
    { side: 'received' },
  );
}

class EntryFixture implements Fixture<TextCheck> {
  readonly subject = '';
  readonly modifiers = MODIFIERS;
  readonly isSnapshot = true;
  readonly exists: boolean;
  private readonly compareText: CompareText;
  /** What an earlier step of the chain has told the runner. */
  private result: SnapshotResult | undefined;

  constructor(
    received: Input,
    private readonly entry: SnapshotEntry,
    private readonly snapshots: Snapshots,
    private readonly runner: Runner,
  ) {
    this.exists = entry.text !== undefined;
    // If received turns out to be broken, `-u` must not delete the entry as obsolete.
    entry.keep();
    this.compareText = snapshotComparer(received, entry.text, entry, snapshots.mode === 'all');
  }

  get wording(): Fixture['wording'] {
    const subject = `The snapshot ${quote(this.entry.key, 200)}`;
    return {
      missing: `${subject} does not exist.`,
      place: `${subject} is in the .snap file.`,
      name: 'it',
    };
  }

  compare(layers: readonly Options[]): TextCheck {
    try {
      return this.compareText(layers);
    } catch (error) {
      if (error instanceof MarkupError && error.side === 'expected') {
        error.message = `The snapshot ${quote(this.entry.key, 200)}: ${error.message}`;
      }
      throw error;
    }
  }

  write(check: TextCheck): SnapshotResult {
    const text = textToStore(check);
    const result = this.exists ? 'updated' : 'added';
    this.tell(result, () => this.entry.write(text));
    return result;
  }

  count(result: SnapshotResult): void {
    const { entry, runner } = this;
    // The runner has counted what `write` stored.
    if (result === this.result) return;
    if (result === 'matched') this.tell(result, () => entry.markMatched());
    else if (isInRetryLoop(runner)) new SnapshotCounter(runner, entry.key).count(result);
    else this.tell(result, () => entry.markUnmatched());
  }

  useUpKey(): void {
    this.entry.useUpKey();
  }

  undo(): void {
    if (this.result === 'added' || this.result === 'updated') this.entry.restore();
  }

  updateFor(check: TextCheck): EntryUpdate {
    return { key: this.entry.key, text: textToStore(check) };
  }

  /** A chain counts once in the runner's summary, with the result of its last step. */
  private tell(result: SnapshotResult, mark: () => void): void {
    if (this.result) this.snapshots.count(this.result, -1);
    mark();
    this.result = result;
  }
}

export function snapshotAssertion(
  format: Format,
  value: unknown,
  hint: unknown,
  runner: Runner,
  hasOptions: boolean,
): Assertion {
  if (runner.isNot || runner.promise === undefined) {
    throw new MarkupError(
      'usage',
      `A snapshot cannot be used ${runner.isNot ? 'with .not' : 'as an asymmetric matcher'}.`,
    );
  }
  if (hint !== undefined && typeof hint !== 'string') {
    throw new MarkupError(
      'usage',
      `The hint of a snapshot is a string after any options, not ${showValue(hint)}.`,
    );
  }
  const [entry, snapshots] = [nextEntryIn(runner, hint), snapshotsIn(runner)];
  if (!entry || !snapshots) throw noSnapshotsError(format);
  const fixture = new EntryFixture(new Input(value, format, 'received'), entry, snapshots, runner);
  return new FixtureAssertion(fixture, runner, hasOptions);
}
