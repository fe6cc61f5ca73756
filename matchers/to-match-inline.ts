import type { Analysis } from '../src/assertions/analysis';
import { Input } from '../src/assertions/inputs';
import { analyseStored } from '../src/assertions/stored/analyse';
import { dedent } from '../src/assertions/stored/indentation';
import { loadReporter } from '../src/assertions/load-reporter';
import { MarkupError } from '../src/base/markup-error';
import { capitalize, showValue } from '../src/base/wording';
import { settingsOfCall } from '../src/options/layers';
import type { Settings } from '../src/options/settings';
import { OPTIONS } from '../src/options/table';
import type { Options } from '../src/options/types';
import { isTemplate, type MarkupTemplate } from '../src/placeholders/template';
import type { ReportContent } from '../src/report/types';
import type { Format } from '../src/tree/nodes';
import type { Assertion, Outcome } from './chain/assertion';
import { type CallSite, callSiteOf, SOURCE_MAPS_ADVICE } from './chain/call-site';
import { reasonCallIsNotWritable } from './fixtures/inline-literal';
import { InlineWriter } from './fixtures/inline-writer';
import { SnapshotCounter } from './fixtures/snapshot-counter';
import {
  describeExactMismatch,
  isReplaceable,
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
  retryReasonIn,
  type Settled,
  shouldWrite,
  snapshotsIn,
  whyMissing,
} from './fixtures/writing';
import type { Runner, Snapshots } from './runners';
import { nextEntryIn, type SnapshotEntry } from './runners/snapshot-entries';

const NO_WRITER = 'this runner does not show when a test file ends';
const RAN_BEFORE = 'this call ran before with other content. Use a fixture file for each case';

/** Received against the fixture in the call. */
interface Check {
  readonly matches: boolean;
  /** Absent if there is no fixture to compare by meaning. */
  readonly analysis?: Analysis | undefined;
  /** For a snapshot that only the runner can compare: what it prints for received. */
  readonly printed?: string;
  /** The whole text of the fixture, for new markup. */
  readonly withMarkup: (markup: string) => string;
}

/** Compares with a fixture in the call itself, and writes it where the runner would write a snapshot. */
export class InlineAssertion implements Assertion {
  readonly subject = 'fixture';
  readonly table = OPTIONS;
  readonly modifiers = {};
  private readonly received: Input;
  private readonly fixture: string | MarkupTemplate | undefined;
  private readonly snapshots: Snapshots | undefined;
  /** For the snapshot matchers, under a runner that has snapshots. */
  private readonly entry: SnapshotEntry | undefined;

  constructor(
    format: Format,
    received: unknown,
    fixture: unknown,
    private readonly runner: Runner,
    private readonly hasOptions: boolean,
    /** Whether it is `toMatchXmlInlineSnapshot` or its HTML twin, whose fixture has one of the forms of a snapshot. */
    private readonly isSnapshot: boolean,
  ) {
    if (runner.isNot) throw new MarkupError('usage', 'An inline fixture cannot be used with .not.');
    if (fixture !== undefined && typeof fixture !== 'string' && !isTemplate(fixture)) {
      throw new MarkupError(
        'usage',
        `An inline fixture is a string after any options, not ${showValue(fixture)}.`,
      );
    }
    this.received = new Input(received, format, 'received');
    this.fixture = fixture;
    this.snapshots = snapshotsIn(runner);
    this.entry = isSnapshot ? nextEntryIn(runner) : undefined;
  }

  evaluate(layers: readonly Options[]): Outcome {
    const { received, fixture } = this;
    const settings = settingsOfCall(
      received.format,
      layers,
      this.isSnapshot ? SNAPSHOT_DEFAULTS : {},
    );
    const check = this.compareWith(fixture, settings);
    // With nothing to compare, broken input is still an error.
    if (!check.analysis && check.printed === undefined) received.document(settings);
    return fixtureOutcome(
      settings,
      check.matches,
      this.isWritable,
      (obstacle) => this.describe(check, obstacle),
      () => this.settle(settings, check),
    );
  }

  letsTestGoOn(): boolean {
    return this.isSnapshot && goesOnAfterSnapshot(this.runner);
  }

  private get isWritable(): boolean {
    return this.snapshots?.afterSave !== undefined && !isTemplate(this.fixture);
  }

  private compareWith(fixture: string | MarkupTemplate | undefined, settings: Settings): Check {
    const { received, entry, isSnapshot } = this;
    const { format } = received;
    const asNew = (markup: string): string => (isSnapshot ? newSnapshot(format, markup) : markup);
    const byMeaning = (markup: string | MarkupTemplate, withMarkup = asNew): Check => {
      const analysis = analyseStored(
        { received, expected: new Input(markup, format, 'expected') },
        settings,
      );
      return { matches: analysis.equivalent, analysis, withMarkup };
    };
    if (fixture === undefined) return { matches: false, withMarkup: asNew };
    if (typeof fixture !== 'string') return byMeaning(fixture);
    const text = dedent(fixture);
    if (!isSnapshot) return byMeaning(text);
    const stored = readSnapshot(text, format, entry?.escapesStrings ?? false);
    if (!stored) {
      if (!entry) throw noSnapshotsError(format);
      const { isEqual, printed } = entry.compareExactly(received.value, text);
      return { matches: isEqual, printed, withMarkup: asNew };
    }
    try {
      return byMeaning(stored.markup, stored.withMarkup);
    } catch (error) {
      if (!isReplaceable(error, stored, this.snapshots)) throw error;
      return { matches: false, withMarkup: stored.withMarkup };
    }
  }

  private settle(settings: Settings, check: Check): Settled {
    const { runner, snapshots } = this;
    const { matches } = check;
    // `toMatchInlineSnapshot` uses up a key too, and the entries after it are numbered by that.
    if (this.entry && (matches || !isInRetryLoop(runner))) this.entry.skip();
    if (runner.isMeantToFail) return [matches];
    const counter = new SnapshotCounter(runner, 'inline');
    const isDue = shouldWrite(snapshots, this.fixture !== undefined);
    const obstacle = isDue ? this.store(settings, check, counter) : undefined;
    const pass = isDue ? !obstacle : matches;
    if (!counter.hasCounted) counter.count(pass ? 'matched' : 'unmatched');
    return [pass, obstacle];
  }

  /** Makes sure that the call ends up with a matching fixture. Returns the reason if it cannot. */
  private store(
    settings: Settings,
    { matches, analysis, withMarkup }: Check,
    counter: SnapshotCounter,
  ): string | undefined {
    const { received, hasOptions } = this;
    const site = this.writableSite();
    if (typeof site === 'string') return matches ? undefined : site;
    const retrying = matches ? undefined : retryReasonIn(this.runner);
    if (retrying) return retrying;
    const writer = new InlineWriter(this.snapshots!, site);
    if (writer.hasRunBefore) {
      return writer.suits(matches, (text) => this.compareWith(text, settings).matches)
        ? undefined
        : RAN_BEFORE;
    }
    // A snapshot that the runner has compared is brought into our form, even if it matches.
    if (matches && analysis) {
      writer.keep();
      return undefined;
    }
    const old = this.fixture as string | undefined;
    const { fixtureMarkup, inlineFixture } = loadReporter();
    const fixtureAt = inlineFixture(withMarkup(fixtureMarkup(received, settings, analysis)), old);
    writer.write({ old, hasOptions, fixtureAt }, () => counter.undo());
    counter.count(old === undefined ? 'added' : 'updated');
    return undefined;
  }

  /** The call in the test file, or why it cannot be written. */
  private writableSite(): CallSite | string {
    const { runner, fixture, hasOptions } = this;
    if (runner.promise === undefined) return 'an asymmetric matcher has no place for it';
    if (isTemplate(fixture)) return 'a template may hold code. Change it by hand, or use a string';
    if (!this.snapshots?.afterSave) return NO_WRITER;
    const format = capitalize(this.received.format);
    const name = this.isSnapshot ? `toMatch${format}InlineSnapshot` : `toMatchInline${format}`;
    const site = callSiteOf(name, (runner.promise && runner.callError) || callSiteOf);
    if (!site?.isCertain) {
      const after =
        runner.promise && !site
          ? ` after .${runner.promise}. Await the value, and then match it`
          : ' in the source of the test';
      return `the call cannot be found${after}. ${SOURCE_MAPS_ADVICE}`;
    }
    if (site.next) {
      return `an inline fixture takes options and no modifiers, such as .${site.next}()`;
    }
    return reasonCallIsNotWritable(site, { old: fixture, hasOptions }) ?? site;
  }

  private describe({ analysis, printed }: Check, obstacle: string | undefined): ReportContent {
    // Playwright writes fixture files under `-u` but no inline ones, so do not advise `-u` there.
    const cause = obstacle ?? (this.snapshots && !this.snapshots.afterSave ? NO_WRITER : undefined);
    const refusal = cause && `It is not written: ${cause}.`;
    const content = analysis
      ? loadReporter().describeComparison(analysis)
      : printed !== undefined &&
        describeExactMismatch(this.runner, dedent(this.fixture as string), printed);
    if (content) {
      const isTemplated = isTemplate(this.fixture);
      const howTo = refusal ?? (isTemplated ? '' : howToUpdate(this.runner, 'the fixture'));
      return { ...content, advice: [...content.advice, ...(howTo ? [howTo] : [])] };
    }
    const headline = `The call has no fixture yet. ${refusal ?? whyMissing(this.runner)}`;
    return { headline: headline.trimEnd(), advice: [] };
  }
}
