// Lays out a report: the headline, the list of differences, the diff and the advice.

import { shorten, visible } from '../base/characters';
import { SIDES } from '../base/markup-error';
import { capitalize, count, grouped } from '../base/wording';
import type { Finding } from '../explain/finding';
import { Paths } from '../tree/path';
import { drawDiff } from './diff';
import { entriesOf, type Entry, rarestFirst, sizeOf } from './entries';
import { listEntry } from './list';
import type { Style } from './style';
import type { ReportContent } from './types';
import { warningLines } from './warnings';

/** The lines that the list leaves for what follows it. */
const RESERVED_LINES = 8;

/** The lines that the report on one entry of a zip needs to be of use. */
const LEAST_SECTION = 25;

/** Lines with a blank one between sections. */
export class Page {
  readonly lines: string[] = [];

  constructor(private readonly maxLines: number) {}

  /** The lines left for the next section, after the blank line before it. */
  get room(): number {
    return this.maxLines - this.lines.length - 1;
  }

  add(section: readonly string[]): void {
    if (this.lines.length > 0 && section.length > 0) this.lines.push('');
    for (const line of section) this.lines.push(line);
  }
}

/** Writes all of a report up to its fixture, in as many lines as it is given. */
export class Body {
  private readonly paths = new Paths();
  private readonly entries: Entry[];
  private readonly forgiven: Entry[] | undefined;
  private readonly isAnyForgiven: boolean;

  constructor(
    private readonly content: ReportContent,
    private readonly style: Style,
  ) {
    const all = style.show === 'normative' ? undefined : content.forgiven?.();
    const of = (category: string): Finding[] =>
      all!.filter((each) => each.category === category).map(({ finding }) => finding);
    this.entries = entriesOf(content.alignment?.findings ?? []);
    this.forgiven =
      all && entriesOf([...of('informative'), ...(style.show === 'all' ? of('formatting') : [])]);
    this.isAnyForgiven = Boolean(all?.length);
  }

  write(maxLines: number): string[] {
    const { content, style, entries, forgiven } = this;
    const { opening, headline, alignment, advice, files } = content;
    const page = new Page(maxLines);
    if (opening) page.add([opening]);
    page.add(
      SIDES.filter((side) => content.documents?.[side]?.source.isEmptySelection).map(
        (side) => `${capitalize(side)} is an empty selection: it holds no nodes.`,
      ),
    );
    page.add(warningLines(content, style));
    page.add([
      typeof headline === 'string' ? headline : headline(count(sizeOf(entries), 'difference')),
      ...(files ? SIDES.map((side) => `  ${capitalize(side)}: ${visible(files[side])}`) : []),
    ]);
    const listed = this.list(page, entries, 0);
    if (forgiven?.length) page.add([`Forgiven: ${count(sizeOf(forgiven), 'difference')}`]);
    else if (forgiven && !this.isAnyForgiven) page.add(['Nothing had to be forgiven.']);
    this.list(page, forgiven ?? [], listed.length);
    if (alignment) {
      const diff = drawDiff(alignment.steps, entries, listed, page.room - advice.length - 3, style);
      content.onDiff?.(diff);
      page.add(diff);
    }
    this.addSections(page);
    page.add(advice);
    return page.lines;
  }

  /** Each gets a share of the room that is left, so that one long report does not hide the others. */
  private addSections(page: Page): void {
    const { sections = [], advice } = this.content;
    const listed = sections.slice(0, this.style.maxDifferences);
    let done = 0;
    for (const { content } of listed) {
      const room = page.room - advice.length - RESERVED_LINES;
      if (room < LEAST_SECTION && done > 0) break;
      const share = Math.max(Math.floor(room / (listed.length - done++)), LEAST_SECTION);
      page.add(new Body(content(), this.style).write(share).flatMap((line) => line.split('\n')));
    }
    const left = sections.slice(done).map(({ name }) => visible(name));
    const option = done === listed.length ? 'maxDifferences' : 'maxLines';
    if (left.length > 0) {
      page.add([
        `… and ${grouped(left.length)} more: ${shorten(left.join(', '), 200)}. Raise report.${option} to list them.`,
      ]);
    }
  }

  /** Returns the entries that there was room for. */
  private list(page: Page, entries: readonly Entry[], before: number): readonly Entry[] {
    const { style } = this;
    const fitting = (candidates: readonly Entry[]): string[][] => {
      const sections: string[][] = [];
      let room = page.room - RESERVED_LINES - this.content.advice.length;
      for (const entry of candidates.slice(0, style.maxDifferences)) {
        const section = listEntry(entry, before + sections.length + 1, this.paths, style);
        if ((room -= section.length + 1) < 0 && before + sections.length > 0) break;
        sections.push(section);
      }
      return sections;
    };
    const inOrder = entries.length <= style.maxDifferences ? fitting(entries) : [];
    const ordered = inOrder.length === entries.length ? entries : rarestFirst(entries);
    const sections = ordered === entries ? inOrder : fitting(ordered);
    for (const section of sections) page.add(section);
    const left = sizeOf(ordered.slice(sections.length));
    const option = sections.length === style.maxDifferences ? 'maxDifferences' : 'maxLines';
    if (left > 0) page.add([`… and ${grouped(left)} more. Raise report.${option} to list them.`]);
    return ordered.slice(0, sections.length);
  }
}
