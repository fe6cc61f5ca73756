import { quote, shorten, visible } from '../base/characters';
import type { Side } from '../base/markup-error';
import { capitalize, count, grouped } from '../base/wording';
import type { Alignment } from '../explain/align';
import type { Finding } from '../explain/finding';
import type { Difference } from '../explain/types';
import type { Source } from '../tree/nodes';
import { Paths } from '../tree/path';
import { drawDiff } from './diff';
import { forTemplateLiteral } from './fixture';
import { listEntry } from './list';
import type { Style } from './style';
import type { ParseWarning } from './types';

const MAX_WARNINGS = 5;

/** The lines that the list leaves for what follows it. */
const RESERVED_LINES = 6;

/** No fixture is printed whose lines would be longer than this on average. */
const FIXTURE_LINE_LENGTH = 200;

export type { ParseWarning };

export interface Forgiven {
  readonly finding: Finding;
  readonly category: Difference['category'];
}

/** All that a report may tell. What is costly is a function, called only if there is room. */
export interface Story {
  /** The line that shows the assertion. */
  readonly opening?: string;
  readonly headline: string;
  readonly warnings: readonly ParseWarning[];
  readonly alignment?: Alignment | undefined;
  readonly forgiven?: () => readonly Forgiven[];
  /** Lines such as the hint. */
  readonly advice: readonly string[];
  /** Gives no lines for a fixture of more characters than this, and nothing if there is none. */
  readonly fixture?: (side: Side, maxLength: number) => readonly string[] | undefined;
  readonly fixtureName?: string;
  readonly sources: readonly Source[];
}

class Report {
  private readonly lines: string[] = [];
  private readonly paths = new Paths();
  private listed = 0;

  constructor(
    private readonly story: Story,
    private readonly style: Style,
  ) {}

  write(): string {
    const { story, style } = this;
    if (story.opening) this.add([story.opening]);
    this.warnings();
    this.add([story.headline]);
    if (story.alignment) this.list(story.alignment.findings);
    if (style.show !== 'normative') this.forgiven();
    if (story.alignment?.steps.length) {
      this.add(drawDiff(story.alignment.steps, this.room - story.advice.length - 3, style));
    }
    this.add(story.advice);
    for (const side of ['received', 'expected'] as const) {
      if (style.fixture === side || style.fixture === 'both') this.fixture(side);
    }
    if (style.rawInputs) {
      story.sources.forEach((source, i) => this.raw(source, story.sources.length - i));
    }
    return this.lines.join('\n');
  }

  /** The lines left for the next section, after the blank line before it. */
  private get room(): number {
    return this.style.maxLines - this.lines.length - 1;
  }

  private add(section: readonly string[]): void {
    if (this.lines.length > 0 && section.length > 0) this.lines.push('');
    for (const line of section) this.lines.push(line);
  }

  private warnings(): void {
    const { warnings } = this.story;
    if (warnings.length === 0) return;
    const shown = warnings.slice(0, this.style.width === Infinity ? undefined : MAX_WARNINGS);
    const lines = shown.map(({ side, message, line, column }) => {
      const place = line === undefined ? '' : `, line ${line}, column ${column!}`;
      return `  ${capitalize(side)}${place}: ${visible(shorten(message, this.style.width))}`;
    });
    const left = warnings.length - shown.length;
    const more =
      left > 0 ? [`  … and ${grouped(left)} more. MARKUP_MATCHERS_VERBOSE=1 shows all.`] : [];
    this.add([count(warnings.length, 'parse warning'), ...lines, ...more]);
  }

  private list(findings: readonly Finding[]): void {
    let shown = 0;
    for (const finding of findings.slice(0, this.style.maxDifferences)) {
      const entry = listEntry(finding, this.listed + 1, this.paths, this.style);
      if (this.listed > 0 && entry.length > this.room - RESERVED_LINES) break;
      this.add(entry);
      this.listed++;
      shown++;
    }
    if (shown === findings.length) return;
    const option = shown === this.style.maxDifferences ? 'maxDifferences' : 'maxLines';
    this.add([
      `… and ${grouped(findings.length - shown)} more. Raise report.${option} to list them.`,
    ]);
  }

  private forgiven(): void {
    const all = this.story.forgiven?.();
    if (!all) return;
    const of = (category: Difference['category']): Finding[] =>
      all.filter((each) => each.category === category).map(({ finding }) => finding);
    const findings = [...of('informative'), ...(this.style.show === 'all' ? of('formatting') : [])];
    if (findings.length > 0) this.add([`Forgiven: ${count(findings.length, 'difference')}`]);
    else if (all.length === 0) this.add(['Nothing had to be forgiven.']);
    this.list(findings);
  }

  private fixture(side: Side): void {
    const room = this.room - 2;
    const maxLength = this.style.maxLines * FIXTURE_LINE_LENGTH;
    const lines = this.story.fixture?.(side, maxLength);
    if (!lines) return;
    const name = side === 'received' ? (this.story.fixtureName ?? 'Received') : 'Expected';
    const length = lines.reduce((sum, line) => sum + line.length, 0);
    if (lines.length > 0 && lines.length <= room && length <= maxLength) {
      if (length === 0) return this.add([`${name}, as a fixture, is the empty string.`]);
      this.add([`${name}, as a fixture:`]);
      return this.add(lines.map((line, i) => forTemplateLiteral(line, i === 0)));
    }
    const size =
      lines.length > room ? count(lines.length, 'line') : `over ${count(maxLength, 'character')}`;
    this.add([`${name}, as a fixture, is left out (${size}). Raise report.maxLines to print it.`]);
  }

  private raw({ side, text }: Source, sharers: number): void {
    const all = text.split(/\r\n?|\n/);
    const shown = all.slice(0, Math.max(0, Math.floor(this.room / sharers) - 3));
    const gutter = String(shown.length).length;
    const numbered = shown.map(
      (line, i) =>
        `${String(i + 1).padStart(gutter)} | ${visible(shorten(line, 4 * this.style.width))}`,
    );
    const left = all.length - shown.length;
    const more =
      left > 0 ? [`… and ${count(left, 'more line')}. Raise report.maxLines to see them.`] : [];
    this.add([`${capitalize(side)}, as given:`, ...numbered, ...more]);
  }
}

export function unmatchedSelectorNote(option: string, selector: string): string {
  return `The selector ${quote(selector)} in ${option} matched nothing on either side.`;
}

export function writeReport(story: Story, style: Style): string {
  return new Report(story, style).write();
}
