// Works out which spaces between words and inline tags a browser would show.

import type { ElementItem, Gap, Item } from './items';
import type { WhitespaceRule } from './layout';

/** Only where whitespace collapses is there a flow. */
export interface Region extends WhitespaceRule {
  readonly flow: Flow | undefined;
  /** Whether a line break, with the indentation around it, is one space. */
  readonly joinsLines?: boolean;
}

const SPACE = 1;
const LINE_BREAK = 2;
/** A space that was typed beside a word. It counts even with indentation next to it. */
const TYPED = 4;
const LINE_START = 8;

/**
 * Follows the words and inline items of a line, and gives each gap to the outermost item that
 * starts after it. That makes a gap the same on either side of an inline tag, unless `placesSpaces` is set.
 */
export class Flow {
  private pending: number;
  /** The outermost inline element that has begun since the last word. */
  private opened: Item | undefined;
  private openedInProse = false;
  /** The inline tags since the last word, and whether each comes right after the space that shows. */
  private readonly tags: { item: Item; isEndTag: boolean; followsSpace: boolean }[] = [];
  private isSpacePlaced = false;

  constructor(
    private readonly ignoresIndentation: boolean,
    startsLine: boolean,
    /** Whether it counts which element a space is in, as it does for the underline of a link. */
    private readonly placesSpaces = false,
  ) {
    this.pending = startsLine ? LINE_START : 0;
  }

  /** The gap before the closing mark of a `<q>`, which shows like a word. */
  gapBeforeQuoteMark(): string {
    return this.placeGap((this.pending & (SPACE | LINE_START)) === SPACE ? ' ' : '');
  }

  /** Whether the next word would get a gap of its own. */
  get nextWordGetsGap(): boolean {
    return (!this.opened || this.placesSpaces) && !(this.pending & LINE_START);
  }

  space(whitespace: string, isBesideWord: boolean): void {
    if (whitespace === '') return;
    this.pending |= SPACE;
    if (whitespace.includes('\n')) this.pending |= LINE_BREAK;
    else if (isBesideWord) this.pending |= TYPED;
  }

  open(item: Item, inProse: boolean): void {
    this.passTag(item, false);
    if (this.opened) return;
    this.opened = item;
    this.openedInProse = inProse;
  }

  /** An inline element that held no word is one itself. */
  close(item: Item): void {
    if (this.opened === item) this.word(item, this.openedInProse);
    else this.passTag(item, true);
  }

  word(item: Item, inProse: boolean): void {
    const gap = this.gapBeforeWord(this.opened ? this.openedInProse : inProse);
    if (gap !== undefined && this.placesSpaces) item.gap = this.placeGap(gap);
    else if (gap !== undefined) (this.opened ?? item).gap = gap;
    this.restart(0);
  }

  breakLine(): void {
    this.restart(LINE_START);
  }

  private restart(pending: number): void {
    this.opened = undefined;
    this.pending = pending;
    this.tags.length = 0;
    this.isSpacePlaced = false;
  }

  private passTag(item: Item, isEndTag: boolean): void {
    if (!this.placesSpaces) return;
    const followsSpace = !this.isSpacePlaced && (this.pending & SPACE) !== 0;
    this.isSpacePlaced ||= followsSpace;
    this.tags.push({ item, isEndTag, followsSpace });
  }

  /** Of several spaces in a row a browser shows the first, so `a <b> c` is `a <b>c`. Returns the gap of the word itself. */
  private placeGap(gap: string): string {
    for (const { item, isEndTag, followsSpace } of this.tags) {
      if (isEndTag) (item as ElementItem).endGap = followsSpace ? gap : '';
      else item.gap = followsSpace ? gap : '';
    }
    return this.isSpacePlaced ? '' : gap;
  }

  gapBeforeWord(inProse: boolean): Gap {
    if (this.pending & LINE_START) return undefined;
    if (this.pending === 0) return '';
    const isIndentation = this.pending === (SPACE | LINE_BREAK);
    return isIndentation && this.ignoresIndentation && !inProse ? undefined : ' ';
  }
}
