import type { Buffer } from 'node:buffer';
import { visible } from '../src/base/characters';
import { MarkupError } from '../src/base/markup-error';
import { showValue } from '../src/base/wording';
import { causeOf, errorCodeOf, host, readBytes } from '../src/files/file-system';
import { fileBytes } from '../src/files/save';
import { writeFile } from '../src/files/write';
import { MODIFIERS } from '../src/options/modifiers';
import { forFiles, type Settings, settingsOfCall } from '../src/options/settings';
import { OPTIONS } from '../src/options/table';
import type { Options } from '../src/options/types';
import { analyse, type Analysis } from '../src/pipeline/analysis';
import { type Inputs, inputsOf } from '../src/pipeline/inputs';
import { storyOf } from '../src/pipeline/story';
import type { Story } from '../src/report';
import type { Format } from '../src/tree/nodes';
import type { Assertion, Ending, Outcome } from './assertion';
import type { Runner } from './runner';

type Tally = 'added' | 'updated' | 'matched' | 'unmatched';

/** Compares with a file, and writes it where the runner would write a snapshot. */
export class FixtureFile implements Assertion {
  readonly subject = 'path';
  readonly table = OPTIONS;
  readonly modifiers = MODIFIERS;
  private readonly path: string;
  private readonly name: string;
  private readonly old: Buffer | undefined;
  private readonly inputs: Inputs;
  private tallied: Tally | undefined;

  constructor(
    private readonly format: Format,
    received: unknown,
    path: unknown,
    private readonly runner: Runner,
    /** A call with options most likely has no modifiers after it. */
    private readonly hasOptions: boolean,
  ) {
    if (typeof path !== 'string' || path === '' || /^\s*</.test(path)) {
      throw new MarkupError(
        'usage',
        `The path of a fixture file is needed, not ${showValue(path)}.`,
      );
    }
    const { dirname, relative, resolve } = host().path;
    this.path = resolve(runner.testPath ? dirname(runner.testPath) : '.', path);
    this.name = visible(relative('.', this.path));
    this.old = this.read();
    this.inputs = inputsOf(format, received, this.old);
  }

  evaluate(layers: readonly Options[]): Outcome {
    const settings = settingsOfCall(this.format, layers);
    const analysis = this.old && this.analyse(settings);
    if (!analysis) this.refuseAbsence(settings);
    const outcome: Outcome = {
      pass: analysis?.equivalent ?? false,
      report: settings.report,
      story: () => this.story(analysis),
      settle: (ending) => {
        if (this.runner.isNot || this.runner.testFailing) return outcome;
        const writes = !outcome.pass && this.mayWrite(ending);
        if (writes) this.write(settings, analysis);
        this.tally(
          writes ? (this.old ? 'updated' : 'added') : outcome.pass ? 'matched' : 'unmatched',
        );
        return writes ? { ...outcome, pass: true } : outcome;
      },
    };
    return outcome;
  }

  private read(): Buffer | undefined {
    try {
      return readBytes(this.path);
    } catch (error) {
      if (errorCodeOf(error) === 'ENOENT') return undefined;
      throw this.failure('read', error);
    }
  }

  private failure(verb: string, error: unknown): MarkupError {
    const message = `Cannot ${verb} the fixture file ${this.name}: ${causeOf(error)}.`;
    return new MarkupError('usage', message, { side: 'expected' });
  }

  private analyse(settings: Settings): Analysis {
    try {
      return analyse(this.inputs, settings);
    } catch (error) {
      if (error instanceof MarkupError && error.side === 'expected') {
        error.message = `${this.name}: ${error.message}`;
      }
      throw error;
    }
  }

  /** With nothing to compare, broken input is still an error, and `.not` has no meaning. */
  private refuseAbsence(settings: Settings): void {
    this.inputs.received.document(settings);
    if (this.runner.isNot) throw this.failure('read', new Error('it does not exist'));
  }

  private story(analysis: Analysis | undefined): Story {
    const update = this.runner.snapshotState?._updateSnapshot;
    if (analysis) {
      const story = storyOf(analysis);
      const howTo = update && !analysis.equivalent ? ' Run with -u to rewrite it.' : '';
      return { ...story, advice: [...story.advice, `The fixture file is ${this.name}.${howTo}`] };
    }
    const why = update === 'none' ? ' A run in CI writes none. Run without --ci, or with -u.' : '';
    const headline = `The fixture file ${this.name} does not exist.${why}`;
    return { headline, warnings: [], advice: [], sources: [] };
  }

  private mayWrite(ending: Ending): boolean {
    const update = this.runner.snapshotState?._updateSnapshot;
    if (!this.old) return update === 'all' || update === 'new';
    // A modifier that could not be seen might yet make the file match.
    return update === 'all' && (ending === 'last' || this.hasOptions);
  }

  private write(settings: Settings, analysis: Analysis | undefined): void {
    const { received } = this.inputs;
    const bytes = fileBytes({
      source: received,
      settings,
      layout: forFiles(settings, this.format),
      old: this.old,
      analysis,
    });
    try {
      writeFile(this.path, bytes);
    } catch (error) {
      throw this.failure('write', error);
    }
  }

  /** Counts once for the whole chain: a step that passes cannot know that it is the last. */
  private tally(tally: Tally): void {
    const state = this.runner.snapshotState;
    if (!state) return;
    if (this.tallied) state[this.tallied] = Number(state[this.tallied]) - 1;
    state[tally] = Number(state[tally]) + 1;
    this.tallied = tally;
  }
}
