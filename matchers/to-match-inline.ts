// The inline matchers: the fixture is an argument of the call itself.

import { Input } from '../src/assertions/inputs';
import { loadReporter } from '../src/assertions/load-reporter';
import { settingsOfFixture } from '../src/assertions/stored/analyse';
import { MarkupError } from '../src/base/markup-error';
import { capitalize, showValue } from '../src/base/wording';
import type { Options } from '../src/options/types';
import { isTemplate, type MarkupTemplate } from '../src/placeholders/template';
import { dedent } from '../src/snapshots/indentation';
import type { Format } from '../src/tree/nodes';
import type { Assertion } from './chain/assertion';
import { type CallSite, callSiteOf, SOURCE_MAPS_ADVICE } from './chain/call-site';
import type { Fixture, Obstacle } from './fixtures/fixture';
import { FixtureAssertion } from './fixtures/fixture-assertion';
import { reasonCallIsNotWritable } from './fixtures/inline-literal';
import { InlineWriter } from './fixtures/inline-writer';
import { snapshotsIn } from './fixtures/runner-state';
import { SnapshotCounter } from './fixtures/snapshot-counter';
import { compareWithMarkup, snapshotComparer, type TextCheck } from './fixtures/stored-text';
import type { Runner, SnapshotResult, Snapshots } from './runners';
import { nextEntryIn, type SnapshotEntry } from './runners/snapshot-entries';

const NO_WRITER = { reason: 'this runner does not show when a test file ends' };
const RAN_BEFORE = {
  reason: 'this call ran before with other content. Use a fixture file for each case',
};

type Text = string | MarkupTemplate | undefined;

export interface InlineCall {
  readonly hasOptions: boolean;
  /** Whether it is `toMatchXmlInlineSnapshot` or its HTML twin, whose fixture has one of the forms of a snapshot. */
  readonly isSnapshot: boolean;
  /** Vitest takes one after an inline snapshot. */
  readonly hint?: string | undefined;
}

class InlineFixture implements Fixture<TextCheck> {
  readonly subject = 'fixture';
  readonly modifiers = {};
  readonly wording = { missing: 'The call has no fixture yet.', place: '', name: 'the fixture' };
  readonly exists: boolean;
  readonly isSnapshot: boolean;
  readonly obstacle: Obstacle | undefined;
  private readonly snapshots: Snapshots | undefined;
  /** For the snapshot matchers, under a runner that has snapshots. */
  private readonly entry: SnapshotEntry | undefined;
  private readonly counter: SnapshotCounter;
  private layers: readonly Options[] = [];

  constructor(
    private readonly received: Input,
    private readonly text: Text,
    private readonly runner: Runner,
    private readonly call: InlineCall,
  ) {
    this.exists = text !== undefined;
    this.isSnapshot = call.isSnapshot;
    this.snapshots = snapshotsIn(runner);
    this.entry = call.isSnapshot ? nextEntryIn(runner, call.hint) : undefined;
    this.counter = new SnapshotCounter(runner, 'inline');
    // Playwright writes fixture files under `-u`, but no inline ones.
    const hasNoWriter = this.snapshots && !this.snapshots.afterSave;
    this.obstacle = hasNoWriter ? NO_WRITER : isTemplate(text) ? { reason: '' } : undefined;
  }

  compare(layers: readonly Options[], text = this.text): TextCheck {
    const { received, isSnapshot, entry } = this;
    this.layers = layers;
    if (isSnapshot && !isTemplate(text)) {
      const isUpdating = this.snapshots?.mode === 'all';
      return snapshotComparer(received, text && dedent(text), entry, isUpdating)(layers);
    }
    const markup = typeof text === 'string' ? dedent(text) : text;
    const expected =
      markup === undefined ? undefined : new Input(markup, received.format, 'expected');
    const settings = settingsOfFixture(
      received.format,
      layers,
      isSnapshot ? 'generator' : undefined,
    );
    return compareWithMarkup(received, expected, settings);
  }

  keep(): Obstacle | undefined {
    const writer = this.writer();
    if ('reason' in writer) return undefined;
    if (writer.hasRunBefore) return this.suits(writer, true) ? undefined : RAN_BEFORE;
    writer.keep();
    return undefined;
  }

  write(check: TextCheck): SnapshotResult | Obstacle {
    const writer = this.writer();
    if ('reason' in writer) return writer;
    if (writer.hasRunBefore) return this.suits(writer, false) ? 'matched' : RAN_BEFORE;
    const old = this.text as string | undefined;
    const fixtureAt = loadReporter().inlineFixture(check.newText(), old);
    writer.write({ ...this.call, old, fixtureAt }, () => this.counter.undo());
    return this.exists ? 'updated' : 'added';
  }

  count(result: SnapshotResult): void {
    this.counter.count(result);
  }

  /** `toMatchInlineSnapshot` uses up a key too, and the entries after it are numbered by that. */
  useUpKey(): void {
    this.entry?.useUpKey();
  }

  private suits(writer: InlineWriter, matchesOld: boolean): boolean {
    return writer.suits(matchesOld, (text) => this.compare(this.layers, text).matches);
  }

  private writer(): InlineWriter | Obstacle {
    const site = this.writableSite();
    return typeof site === 'string'
      ? { reason: site }
      : new InlineWriter(this.snapshots!, site, this.runner);
  }

  /** The call in the test file, or why it cannot be written. */
  private writableSite(): CallSite | string {
    const { runner, text } = this;
    if (runner.promise === undefined) return 'an asymmetric matcher has no place for it';
    if (isTemplate(text)) return 'a template may hold code. Change it by hand, or use a string';
    if (!this.snapshots?.afterSave) return NO_WRITER.reason;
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
    return reasonCallIsNotWritable(site, { ...this.call, old: text }) ?? site;
  }
}

export function inlineAssertion(
  format: Format,
  value: unknown,
  text: unknown,
  runner: Runner,
  call: InlineCall,
): Assertion {
  if (runner.isNot) throw new MarkupError('usage', 'An inline fixture cannot be used with .not.');
  if (text !== undefined && typeof text !== 'string' && !isTemplate(text)) {
    throw new MarkupError(
      'usage',
      `An inline fixture is a string after any options, not ${showValue(text)}.`,
    );
  }
  const fixture = new InlineFixture(new Input(value, format, 'received'), text, runner, call);
  return new FixtureAssertion(fixture, runner, call.hasOptions);
}
