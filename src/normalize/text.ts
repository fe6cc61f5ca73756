// Makes the items for texts.

import type { CompareSettings } from '../options/settings';
import type { NodeRules } from '../tree/node-rules';
import type { Draft, Source, Text } from '../tree/nodes';
import { collapse, isBlank, trimAndCollapse, wordsEnd, wordsStart } from '../tree/whitespace';
import type { Region } from './flow';
import { type TextItem, textItem } from './items';
import { cdataForm, joinPieces, piecesOf, tidyPieces } from './pieces';
import type { Targets } from './targets';
import type { Values } from './values';

/** Applies the whitespace rule of a region to text, and tells its flow about words and spaces. */
export class TextNormalizer {
  sawCdata = false;

  constructor(
    private readonly values: Values,
    private readonly source: Source,
    private readonly settings: CompareSettings,
    private readonly targets: Targets,
    readonly meaningOf: NodeRules['meaningOf'],
  ) {}

  /** What `ofRun` does, without its allocations, for one text that is not CDATA. */
  ofPlain(source: Text, region: Region): TextItem | undefined {
    const { mode, flow } = region;
    const raw = this.prepare(source.value, region);
    if (mode === 'lines' && raw.includes('\n')) return this.ofLines(source, raw, region);
    const start = mode === 'preserve' ? 0 : wordsStart(raw);
    const countsWhenEmpty = this.source.isPrinted && mode === 'preserve';
    if (start === raw.length && !countsWhenEmpty) {
      flow?.space(raw, false);
      return undefined;
    }
    const end = mode === 'preserve' ? raw.length : wordsEnd(raw);
    const value = mode === 'preserve' ? raw : this.collapserFor(region)(raw.slice(start, end));
    if (
      value === source.value &&
      !flow?.nextWordGetsGap &&
      !this.values.patternIn(value) &&
      !this.values.textRules.ruleOf(source)
    ) {
      flow?.word(source as TextItem, region.isProse);
      return source as TextItem;
    }
    flow?.space(raw.slice(0, start), true);
    const item = this.word(source, value, raw, undefined, region);
    flow?.space(raw.slice(end), true);
    return item;
  }

  /** One item for texts and CDATA sections that follow one another. */
  ofRun(texts: readonly Text[], region: Region): TextItem | undefined {
    const { mode, flow } = region;
    const meanings = this.meaningOf && texts.map(this.meaningOf);
    const pieces = piecesOf(
      texts.map(({ type, value }, i) => ({ type, value: meanings?.[i]?.value ?? value })),
    );
    for (const piece of pieces) piece.text = this.prepare(piece.text, region);
    if (mode === 'lines' && pieces.some(({ text }) => text.includes('\n'))) {
      return this.ofLines(texts[0]!, joinPieces(pieces), region);
    }
    this.sawCdata ||= pieces.some(({ isCdata }) => isCdata);
    const { before, tidy, after } =
      mode === 'preserve'
        ? { before: '', tidy: pieces, after: '' }
        : tidyPieces(pieces, this.collapserFor(region));
    flow?.space(before, tidy.length > 0);
    if (tidy.length === 0) return undefined;
    const source = texts.find(({ value }) => !isBlank(value)) ?? texts[0]!;
    const cdata = this.settings.cdata === 'respect' ? cdataForm(tidy) : undefined;
    const item: Draft<TextItem> = this.word(
      source,
      joinPieces(tidy),
      joinPieces(pieces),
      cdata,
      region,
    );
    if (texts.length > 1 || !meanings?.[0]) item.pieces = texts;
    const meaning = meanings?.find((each) => each?.meaning)?.meaning;
    if (meaning) item.reading ??= { kind: 'exact', meaning };
    if (texts.length === 1 && !item.reading) item.normal = meanings?.[0]?.normal;
    const rich = meanings?.find((each) => each?.isRich);
    if (rich) item.reading = this.targets.readingOf({ element: rich.origin! });
    flow?.space(after, true);
    return item;
  }

  /** Under `snapshot` the whitespace between two words counts, since a class may show it. */
  private collapserFor({ mode }: Region): (text: string) => string {
    return this.settings.hasSnapshotRules && mode === 'collapse' ? String : collapse;
  }

  /** For `white-space: pre-line`: line breaks count, and the spaces beside them do not. */
  private ofLines(source: Text, raw: string, region: Region): TextItem {
    const flow = region.flow!;
    const lines = raw.split('\n');
    const value = lines.map(trimAndCollapse).join('\n');
    const [first, last] = [lines[0]!, lines.at(-1)!];
    if (isBlank(first)) flow.breakLine();
    else flow.space(first.slice(0, wordsStart(first)), true);
    const item = this.word(source, value, raw, undefined, region);
    if (isBlank(last)) flow.breakLine();
    else flow.space(last.slice(wordsEnd(last)), true);
    return item;
  }

  private prepare(text: string, { mode, joinsLines }: Region): string {
    if (joinsLines) {
      return this.values.prepare(
        text.replace(/[ \t\r\n]+/g, (space) => (space.includes('\n') ? ' ' : space)),
      );
    }
    const hasFormFeed = this.source.format === 'html' && mode !== 'preserve' && text.includes('\f');
    return this.values.prepare(hasFormFeed ? text.replaceAll('\f', ' ') : text);
  }

  private word(
    source: Text,
    text: string,
    raw: string,
    cdata: string | undefined,
    region: Region,
  ): TextItem {
    const rule = this.values.textRules.ruleOf(source);
    const pattern = this.values.patternIn(text, rule);
    const item = textItem(source, pattern ? pattern.label : text, raw, cdata, pattern, rule);
    region.flow?.word(item, region.isProse);
    return item;
  }
}
