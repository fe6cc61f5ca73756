import { telling } from '../src/api/telling';
import { MarkupError } from '../src/base/markup-error';
import { showValue } from '../src/base/wording';
import { dedent, inlineText } from '../src/fixtures/inline';
import { type Settings, settingsOfCall } from '../src/options/settings';
import { OPTIONS } from '../src/options/table';
import type { Options } from '../src/options/types';
import { analyse, type Analysis } from '../src/pipeline/analysis';
import { Input } from '../src/pipeline/inputs';
import type { Story } from '../src/report/types';
import type { Format } from '../src/tree/nodes';
import type { Assertion, Outcome } from './assertion';
import { writeInline } from './inline-writer';
import type { Runner } from './runner';
import { Tally } from './tally';
import {
  fixtureOutcome,
  isMeantToFail,
  isWriteDue,
  retryingIn,
  type Settled,
  whyMissing,
} from './writing';

/** Compares with a fixture in the call itself, and has the runner write it where it would a snapshot. */
export class InlineAssertion implements Assertion {
  readonly subject = 'fixture';
  readonly table = OPTIONS;
  readonly modifiers = {};
  private readonly received: Input;
  private readonly expected: Input | undefined;

  constructor(
    format: Format,
    received: unknown,
    fixture: unknown,
    private readonly runner: Runner,
    private readonly hasOptions: boolean,
  ) {
    if (runner.isNot) throw new MarkupError('usage', 'An inline fixture cannot be used with .not.');
    if (fixture !== undefined && typeof fixture !== 'string') {
      throw new MarkupError(
        'usage',
        `An inline fixture is a string after any options, not ${showValue(fixture)}.`,
      );
    }
    this.received = new Input(received, format, 'received');
    this.expected =
      fixture === undefined ? undefined : new Input(dedent(fixture), format, 'expected');
  }

  evaluate(layers: readonly Options[]): Outcome {
    const { received, expected } = this;
    const settings = settingsOfCall(received.format, layers);
    const analysis = expected && analyse({ received, expected }, settings);
    // With nothing to compare, broken input is still an error.
    if (!analysis) received.document(settings);
    return fixtureOutcome(
      settings,
      analysis,
      (obstacle) => this.story(analysis, obstacle),
      () => this.settle(settings, analysis),
    );
  }

  private settle(settings: Settings, analysis: Analysis | undefined): Settled {
    const { runner, received, hasOptions } = this;
    const matches = analysis?.equivalent ?? false;
    if (isMeantToFail(runner)) return [matches];
    const tally = new Tally(runner, 'inline');
    if (matches) {
      tally.count('matched');
      return [true];
    }
    const isDue = isWriteDue(runner, analysis !== undefined);
    const fixture = (): string => inlineText(received, settings, analysis);
    const obstacle = isDue
      ? (retryingIn(runner) ??
        writeInline(runner, {
          fixture,
          format: received.format,
          exists: analysis !== undefined,
          hasOptions,
        }))
      : undefined;
    if (isDue && !obstacle) return [true];
    tally.count('unmatched');
    return [false, obstacle];
  }

  private story(analysis: Analysis | undefined, obstacle: string | undefined): Story {
    const update = this.runner.snapshotState?._updateSnapshot;
    const refusal = obstacle && `It is not written: ${obstacle}.`;
    if (analysis) {
      const story = telling().storyOf(analysis);
      const howTo = refusal ?? (update && 'Run with -u to rewrite the fixture.');
      return { ...story, advice: [...story.advice, ...(howTo ? [howTo] : [])] };
    }
    const headline = `The call has no fixture yet. ${refusal ?? whyMissing(this.runner)}`;
    return { headline: headline.trimEnd(), advice: [] };
  }
}
