import { quote, visible } from '../src/base/characters';
import { type Claim, digestOf, claimFile } from '../src/node/claims';
import { resolveFixturePath } from '../src/node/path';
import { host } from '../src/node/file-system';
import { FixtureFile } from '../src/node/fixture-file';
import { MODIFIERS } from '../src/options/modifiers';
import { type Settings, settingsOfCall } from '../src/options/settings';
import { OPTIONS } from '../src/options/table';
import type { Options } from '../src/options/types';
import type { Analysis } from '../src/assertions/analysis';
import { Input } from '../src/assertions/inputs';
import { loadReporter } from '../src/load';
import type { ReportContent } from '../src/report/types';
import type { Format } from '../src/tree/nodes';
import type { Assertion, Ending, Outcome } from './chain/assertion';
import {
  fixtureOutcome,
  howToUpdate,
  snapshotsIn,
  isWriteDue,
  retryingIn,
  type Settled,
  whyMissing,
} from './fixtures/writing';
import type { Runner, Snapshots } from './runners';
import { Tally } from './fixtures/tally';

const ASYMMETRIC =
  'an asymmetric matcher cannot know which value is meant. Use expect(value) once to write it';

/** Compares with a file, and writes it where the runner would write a snapshot. */
export class FileAssertion implements Assertion {
  readonly subject = 'path';
  readonly table = OPTIONS;
  readonly modifiers = MODIFIERS;
  private readonly snapshots: Snapshots | undefined;
  private readonly received: Input;
  private readonly file: FixtureFile;
  private readonly tally: Tally;
  private releaseClaim: (() => void) | undefined;

  constructor(
    format: Format,
    received: unknown,
    path: unknown,
    private readonly runner: Runner,
    /** A call with options most likely has no modifiers after it. */
    private readonly hasOptions: boolean,
  ) {
    this.snapshots = snapshotsIn(runner);
    this.received = new Input(received, format, 'received');
    this.file = new FixtureFile(resolveFixturePath(path, runner.testPath), this.received);
    this.tally = new Tally(runner, this.file.path);
  }

  evaluate(layers: readonly Options[]): Outcome {
    const { file, received } = this;
    const settings = settingsOfCall(received.format, layers);
    const analysis = file.exists ? file.analyse(settings) : undefined;
    if (!analysis) {
      // With nothing to compare, broken input is still an error, and `.not` has no meaning.
      received.document(settings);
      if (this.runner.isNot) throw file.failure('read', 'it does not exist');
    }
    return fixtureOutcome(
      settings,
      analysis,
      this.snapshots !== undefined,
      (obstacle) => this.describe(analysis, obstacle),
      (ending) => this.settle(ending, settings, analysis),
    );
  }

  retract(): void {
    this.file.restore();
    this.tally.undo();
    this.releaseClaim?.();
    this.releaseClaim = undefined;
  }

  private settle(ending: Ending, settings: Settings, analysis: Analysis | undefined): Settled {
    const { file, runner, tally } = this;
    const matches = analysis?.equivalent ?? false;
    if (runner.isNot || runner.isMeantToFail) return [matches];
    if (matches) {
      this.rivalTo(settings);
      tally.count('matched');
      return [true];
    }
    const isDue = isWriteDue(this.snapshots, file.exists);
    if (ending === 'asymmetric') {
      if (!file.exists) throw file.failure('write', ASYMMETRIC);
      tally.count('unmatched', isDue ? file.failure('rewrite', ASYMMETRIC) : undefined);
      return [false];
    }
    const obstacle = isDue
      ? (this.obstacleTo(ending) ?? this.write(settings, analysis))
      : undefined;
    if (isDue && !obstacle) return [true];
    tally.count('unmatched');
    return [false, obstacle];
  }

  private obstacleTo(ending: Ending): string | undefined {
    const retrying = retryingIn(this.runner);
    if (retrying) return retrying;
    const mayGoOn = ending === 'unreadable' && this.file.exists && !this.hasOptions;
    return mayGoOn ? 'a modifier that cannot be seen might yet make it match' : undefined;
  }

  /** Returns why it did not, if it did not and the file still differs. */
  private write(settings: Settings, analysis: Analysis | undefined): string | undefined {
    const { file, tally } = this;
    const bytes = file.bytesFor(settings, analysis);
    const rival = this.rivalTo(settings, bytes);
    if (!rival) {
      file.write(bytes);
      tally.count(file.exists ? 'updated' : 'added');
    } else if (file.hasComeToMatch(settings)) {
      tally.count('matched');
    } else {
      const place = visible(host().path.relative('.', rival.testPath));
      return `the test ${quote(rival.testName, 200)} in ${place} wants other content in it. Give each its own file`;
    }
    return undefined;
  }

  /** Under `-u`, claims the file, and gives an earlier claim on it that is for other content. */
  private rivalTo(settings: Settings, bytes?: Buffer): Claim | undefined {
    const { snapshots, runner } = this;
    if (snapshots?.mode !== 'all') return undefined;
    const { testPath, currentTestName: testName } = runner;
    if (!testPath || testName === undefined) return undefined;
    const texts = [
      this.received.reading(settings).source.text,
      ...(bytes ? [bytes.toString('latin1')] : []),
    ];
    const attempt = runner.runningTest()?.attempt ?? 1;
    const digests = texts.map(digestOf);
    const { rival, release } = claimFile(
      this.file.path,
      { testPath, testName, attempt, digests },
      snapshots.identity,
    );
    this.releaseClaim = release;
    const isItself =
      rival?.testPath === testPath && rival.testName === testName && rival.attempt < attempt;
    return isItself || rival?.digests.some((digest) => digests.includes(digest))
      ? undefined
      : rival;
  }

  private describe(analysis: Analysis | undefined, obstacle: string | undefined): ReportContent {
    const { file } = this;
    const refusal = obstacle && ` It is not written: ${obstacle}.`;
    if (analysis) {
      const content = loadReporter().describeComparison(analysis);
      const howTo = analysis.equivalent ? '' : ` ${howToUpdate(this.runner, 'it')}`.trimEnd();
      return {
        ...content,
        advice: [...content.advice, `The fixture file is ${file.name}.${refusal ?? howTo}`],
      };
    }
    const headline = `The fixture file ${file.name} does not exist.${refusal ?? ` ${whyMissing(this.runner)}`}`;
    return { headline: headline.trimEnd(), advice: [] };
  }
}
