import type { Analysis } from '../src/assertions/analysis';
import { Input } from '../src/assertions/inputs';
import { analyseStored } from '../src/assertions/stored/analyse';
import { dedent } from '../src/assertions/stored/indentation';
import { lazy } from '../src/base/lazy';
import { MarkupError } from '../src/base/markup-error';
import { showValue } from '../src/base/wording';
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
  fixtureOutcome,
  howToUpdate,
  shouldWrite,
  retryReasonIn,
  type Settled,
  snapshotsIn,
  whyMissing,
} from './fixtures/writing';
import type { Runner, Snapshots } from './runners';

const loadReporter = lazy(
  () => require('../src/assertions/reporter') as typeof import('../src/assertions/reporter'),
);

const NO_WRITER = 'this runner does not show when a test file ends';
const RAN_BEFORE = 'this call ran before with other content. Use a fixture file for each case';

/** Compares with a fixture in the call itself, and writes it where the runner would write a snapshot. */
export class InlineAssertion implements Assertion {
  readonly subject = 'fixture';
  readonly table = OPTIONS;
  readonly modifiers = {};
  private readonly received: Input;
  private readonly fixture: string | MarkupTemplate | undefined;
  private readonly snapshots: Snapshots | undefined;

  constructor(
    format: Format,
    received: unknown,
    fixture: unknown,
    private readonly runner: Runner,
    private readonly hasOptions: boolean,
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
  }

  evaluate(layers: readonly Options[]): Outcome {
    const { received, fixture } = this;
    const settings = settingsOfCall(received.format, layers);
    const analysis = fixture === undefined ? undefined : this.compareWith(fixture, settings);
    // With nothing to compare, broken input is still an error.
    if (!analysis) received.document(settings);
    return fixtureOutcome(
      settings,
      analysis?.equivalent ?? false,
      this.isWritable,
      (obstacle) => this.describe(analysis, obstacle),
      () => this.settle(settings, analysis),
    );
  }

  private get isWritable(): boolean {
    return this.snapshots?.afterSave !== undefined && !isTemplate(this.fixture);
  }

  private compareWith(fixture: string | MarkupTemplate, settings: Settings): Analysis {
    const { received } = this;
    const markup = typeof fixture === 'string' ? dedent(fixture) : fixture;
    return analyseStored(
      { received, expected: new Input(markup, received.format, 'expected') },
      settings,
    );
  }

  private settle(settings: Settings, analysis: Analysis | undefined): Settled {
    const { runner, snapshots } = this;
    const matches = analysis?.equivalent ?? false;
    if (runner.isMeantToFail) return [matches];
    const tally = new SnapshotCounter(runner, 'inline');
    const isDue = shouldWrite(snapshots, analysis !== undefined);
    const obstacle = isDue ? this.store(settings, analysis, tally) : undefined;
    const pass = isDue ? !obstacle : matches;
    if (!tally.hasCounted) tally.count(pass ? 'matched' : 'unmatched');
    return [pass, obstacle];
  }

  /** Makes sure that the call ends up with a matching fixture. Returns the reason if it cannot. */
  private store(
    settings: Settings,
    analysis: Analysis | undefined,
    tally: SnapshotCounter,
  ): string | undefined {
    const { received, hasOptions } = this;
    const matches = analysis?.equivalent ?? false;
    const site = this.writableSite();
    if (typeof site === 'string') return matches ? undefined : site;
    const retrying = matches ? undefined : retryReasonIn(this.runner);
    if (retrying) return retrying;

    const writer = new InlineWriter(this.snapshots!, site);
    if (writer.hasRunBefore) {
      const suits = writer.suits(matches, (text) => this.compareWith(text, settings).equivalent);
      return suits ? undefined : RAN_BEFORE;
    }
    if (matches) {
      writer.keep();
      return undefined;
    }
    const old = this.fixture as string | undefined;
    const fixtureAt = loadReporter().inlineFixture(received, settings, analysis, old);
    writer.write({ old, hasOptions, fixtureAt }, () => tally.undo());
    tally.count(analysis ? 'updated' : 'added');
    return undefined;
  }

  /** The call in the test file, or why it cannot be written. */
  private writableSite(): CallSite | string {
    const { runner, fixture, hasOptions } = this;
    if (runner.promise === undefined) return 'an asymmetric matcher has no place for it';
    if (isTemplate(fixture)) return 'a template may hold code. Change it by hand, or use a string';
    if (!this.snapshots?.afterSave) return NO_WRITER;
    const name = this.received.format === 'xml' ? 'toMatchInlineXml' : 'toMatchInlineHtml';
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

  private describe(analysis: Analysis | undefined, obstacle: string | undefined): ReportContent {
    // Playwright writes fixture files under `-u` but no inline ones, so do not advise `-u` there.
    const cause = obstacle ?? (this.snapshots && !this.snapshots.afterSave ? NO_WRITER : undefined);
    const refusal = cause && `It is not written: ${cause}.`;
    if (analysis) {
      const content = loadReporter().describeComparison(analysis);
      const isTemplated = isTemplate(this.fixture);
      const howTo = refusal ?? (isTemplated ? '' : howToUpdate(this.runner, 'the fixture'));
      return { ...content, advice: [...content.advice, ...(howTo ? [howTo] : [])] };
    }
    const headline = `The call has no fixture yet. ${refusal ?? whyMissing(this.runner)}`;
    return { headline: headline.trimEnd(), advice: [] };
  }
}
