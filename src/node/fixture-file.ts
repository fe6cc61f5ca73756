// In: the path of a fixture file. Out: its comparison with received, and safe ways to write it.
import { analyse, type Analysis } from '../assertions/analysis';
import { Input } from '../assertions/inputs';
import { analyseStored } from '../assertions/stored/analyse';
import { visible } from '../base/characters';
import { loadReporter } from '../assertions/load-reporter';
import { MarkupError } from '../base/markup-error';
import { forFixtures, type Settings } from '../options/settings';
import { decodeLoosely } from '../parse/encoding';
import { causeOf, errorCodeOf, host, readBytes } from './file-system';
import { targetOf, writeFile } from './write';

/** A stored fixture, as it was when an assertion began. */
export class FixtureFile {
  /** For messages. */
  readonly name: string;
  private readonly old: Buffer | undefined;
  private readonly expected: Input;
  private isChanged = false;

  constructor(
    readonly path: string,
    private readonly received: Input,
  ) {
    this.name = visible(host().path.relative('.', path));
    this.old = this.read();
    this.expected = new Input(this.old, received.format, 'expected');
  }

  get exists(): boolean {
    return this.old !== undefined;
  }

  analyse(settings: Settings): Analysis {
    const { received, expected } = this;
    let analysis: Analysis;
    try {
      analysis = analyseStored({ received, expected }, settings);
    } catch (error) {
      if (!(error instanceof MarkupError) || error.side !== 'expected') throw error;
      error.message = `${this.name}: ${error.message}`;
      const former = error.code === 'encoding' && this.matchAsFormerlyRead(settings);
      if (former) return former;
      throw error;
    }
    return (!analysis.equivalent && this.matchAsFormerlyRead(settings)) || analysis;
  }

  /** Whether it matches by now, since another worker may have written it. */
  hasComeToMatch(settings: Settings): boolean {
    const bytes = this.read();
    return bytes !== undefined && loadReporter().matchesItsSource(bytes, this.received, settings);
  }

  /** What it would hold if it were written. */
  bytesFor(settings: Settings, analysis: Analysis | undefined): Buffer {
    const { received: source, old } = this;

    return Buffer.from(
      analysis
        ? loadReporter().updatedBytes(analysis, old!)
        : loadReporter().fileBytes({ source, settings, layout: forFixtures(settings) }, undefined),
    );
  }

  write(bytes: Uint8Array): void {
    this.attempt('write', () => writeFile(this.path, bytes));
    this.isChanged = true;
  }

  restore(): void {
    const { old, path } = this;
    if (!this.isChanged) return;
    this.attempt('restore', () =>
      old ? writeFile(path, old) : host().fs.unlinkSync(targetOf(path)),
    );
    this.isChanged = false;
  }

  failure(verb: string, cause: string): MarkupError {
    const message = `Cannot ${verb} the fixture file ${this.name}: ${cause}.`;
    return new MarkupError('usage', message, { side: 'expected' });
  }

  /** A stored HTML fixture may be in any encoding that its `<meta>` names, also one that a browser ignores. */
  private matchAsFormerlyRead(settings: Settings): Analysis | undefined {
    const { received } = this;
    const text = received.format === 'html' && !settings.encoding && decodeLoosely(this.old!);
    if (!text) return undefined;
    const analysis = analyse({ received, expected: new Input(text, 'html', 'expected') }, settings);
    return analysis.equivalent ? analysis : undefined;
  }

  private read(): Buffer | undefined {
    try {
      return readBytes(this.path);
    } catch (error) {
      if (errorCodeOf(error) === 'ENOENT') return undefined;
      throw this.failure('read', causeOf(error));
    }
  }

  private attempt(verb: string, action: () => void): void {
    try {
      action();
    } catch (error) {
      throw this.failure(verb, causeOf(error));
    }
  }
}
