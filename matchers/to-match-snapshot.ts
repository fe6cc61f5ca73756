// `toMatchXmlSnapshot` and `toMatchHtmlSnapshot`: the fixture is an entry in the runner's own `.snap` file.

import { analyse, type Analysis } from '../src/assertions/analysis';
import { Input } from '../src/assertions/inputs';
import { quote } from '../src/base/characters';
import { loadReporter } from '../src/assertions/load-reporter';
import { MarkupError } from '../src/base/markup-error';
import { showValue } from '../src/base/wording';
import { settingsOfCall } from '../src/options/layers';
import { MODIFIERS } from '../src/options/modifiers';
import type { Settings } from '../src/options/settings';
import { OPTIONS } from '../src/options/table';
import type { Options } from '../src/options/types';
import type { ReportContent } from '../src/report/types';
import type { Format } from '../src/tree/nodes';
import type { Assertion, Ending, Outcome } from './chain/assertion';
import { SnapshotCounter } from './fixtures/snapshot-counter';
import {
  describeExactMismatch,
  isReplaceable,
  type MarkupSnapshot,
  newSnapshot,
  noSnapshotsError,
  readSnapshot,
  SNAPSHOT_DEFAULTS,
} from './fixtures/snapshot-forms';
import {
  fixtureOutcome,
  goesOnAfterSnapshot,
  howToUpdate,
  isInRetryLoop,
  reasonNotToWrite,
  type Settled,
  shouldWrite,
  snapshotsIn,
  whyMissing,
} from './fixtures/writing';
import type { Runner, Snapshots } from './runners/runner';
import { nextEntryIn, type SnapshotEntry } from './runners/snapshot-entries';

type Result = 'matched' | 'unmatched' | 'added' | 'updated';

export class SnapshotAssertion implements Assertion {
  readonly subject = '';
  readonly table = OPTIONS;
  readonly modifiers = MODIFIERS;
  private readonly received: Input;
  private readonly snapshots: Snapshots;
  private readonly entry: SnapshotEntry;
  /** Nothing if there is no entry, or one that only the runner can compare. */
  private readonly stored: (MarkupSnapshot & { readonly input: Input }) | undefined;
  /** What an earlier step of the chain has told the runner. */
  private result: Result | undefined;

  constructor(
    format: Format,
    value: unknown,
    hint: unknown,
    private readonly runner: Runner,
    private readonly hasOptions: boolean,
  ) {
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
    [this.entry, this.snapshots] = [entry, snapshots];
    // If received turns out to be broken, `-u` must not delete the entry as obsolete.
    entry.keep();
    this.received = new Input(value, format, 'received');
    const stored =
      entry.text === undefined ? undefined : readSnapshot(entry.text, format, entry.escapesStrings);
    this.stored = stored && { ...stored, input: new Input(stored.markup, format, 'expected') };
  }

  evaluate(layers: readonly Options[]): Outcome {
    const { received, entry, stored, runner } = this;
    const settings = settingsOfCall(received.format, layers, SNAPSHOT_DEFAULTS);
    const analysis = this.analyse(settings);
    const isConverted = this.snapshots.mode === 'all' && !runner.isMeantToFail;
    const exact =
      entry.text !== undefined && !stored
        ? entry.compareExactly(received.value, entry.text)
        : undefined;
    // With nothing to compare, broken input is still an error.
    if (!analysis && (!exact || isConverted)) received.document(settings);
    const matches = analysis?.equivalent ?? (exact?.isEqual === true && !isConverted);
    const describe = (obstacle: string | undefined): ReportContent => {
      const refusal = obstacle && `It is not written: ${obstacle}.`;
      const content = analysis
        ? loadReporter().describeComparison(analysis)
        : exact && describeExactMismatch(runner, entry.text!, exact.printed);
      const name = `The snapshot ${quote(entry.key, 200)}`;
      if (!content) {
        return {
          headline: `${name} does not exist. ${refusal ?? whyMissing(runner)}`.trimEnd(),
          advice: [],
        };
      }
      return {
        ...content,
        advice: [
          ...content.advice,
          `${name} is in the .snap file. ${refusal ?? howToUpdate(runner, 'it')}`,
        ],
      };
    };
    return fixtureOutcome(settings, matches, true, describe, (ending) =>
      matches ? this.pass() : this.writeOrFail(ending, settings, analysis, exact?.isEqual === true),
    );
  }

  letsTestGoOn(): boolean {
    return goesOnAfterSnapshot(this.runner);
  }

  /** An earlier step has written the entry, since it could not see that a modifier follows. */
  retract(): void {
    if (this.result === 'added' || this.result === 'updated') this.entry.restore();
  }

  private analyse(settings: Settings): Analysis | undefined {
    const { received, stored, entry } = this;
    try {
      return stored && analyse({ received, expected: stored.input }, settings);
    } catch (error) {
      if (isReplaceable(error, stored!, this.snapshots)) return undefined;
      if (error instanceof MarkupError && error.side === 'expected') {
        error.message = `The snapshot ${quote(entry.key, 200)}: ${error.message}`;
      }
      throw error;
    }
  }

  private pass(): Settled {
    this.tell('matched', () => this.entry.markMatched());
    return [true];
  }

  /** `isExactMatch` is for an entry that matches, and is written only to bring it into our form. */
  private writeOrFail(
    ending: Ending,
    settings: Settings,
    analysis: Analysis | undefined,
    isExactMatch: boolean,
  ): Settled {
    const { runner, entry, stored, received } = this;
    const exists = entry.text !== undefined;
    const isDue = !runner.isMeantToFail && shouldWrite(this.snapshots, exists);
    const obstacle =
      isDue && !isExactMatch
        ? reasonNotToWrite(runner, ending, exists, this.hasOptions)
        : undefined;
    if (isDue && !obstacle) {
      const markup = loadReporter().fixtureMarkup(received, settings, analysis);
      if (!markup.isWellFormed()) {
        throw new MarkupError(
          'encoding',
          'Received has a lone surrogate, which a .snap file cannot hold. Use an inline snapshot.',
          { side: 'received' },
        );
      }
      const text = stored?.withMarkup(markup) ?? newSnapshot(received.format, markup);
      this.tell(exists ? 'updated' : 'added', () => entry.write(text.replace(/\r\n?/g, '\n')));
      return [true];
    }

    // The next try of a loop must find the same key.
    if (isInRetryLoop(runner)) new SnapshotCounter(runner, entry.key).count('unmatched');
    else if (runner.isMeantToFail) entry.skip();
    else this.tell('unmatched', () => entry.markUnmatched());
    return [false, obstacle];
  }

  /** A chain counts once in the runner's summary, with the result of its last step. */
  private tell(result: Result, mark: () => void): void {
    if (this.result === result && result === 'matched') return;
    if (this.result) this.snapshots.count(this.result, -1);
    mark();
    this.result = result;
  }
}
