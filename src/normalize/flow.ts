// Works out which spaces between words and inline tags a browser would show.

import type { Gap, Item } from './items';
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
 * starts after it. That makes a gap the same on either side of an inline tag.
 */
export class Flow {
  private pending: number;
  /** The outermost inline element that has begun since the last word. */
  private opened: Item | undefined;
  private openedInProse = false;

  constructor(
    private readonly ignoresIndentation: boolean,
    startsLine: boolean,
  ) {
    this.pending = startsLine ? LINE_START : 0;
  }

  get endsInSpace(): boolean {
    return (this.pending & (SPACE | LINE_START)) === SPACE;
  }

  /** Whether the next word would get a gap of its own. */
  get nextWordGetsGap(): boolean {
    return !this.opened && !(this.pending & LINE_START);
  }

  space(whitespace: string, isBesideWord: boolean): void {
    if (whitespace === '') return;
    this.pending |= SPACE;
    if (whitespace.includes('\n')) this.pending |= LINE_BREAK;
    else if (isBesideWord) this.pending |= TYPED;
  }

  open(item: Item, inProse: boolean): void {
    if (this.opened) return;
    this.opened = item;
    this.openedInProse = inProse;
  }

  /** An inline element that held no word is one itself. */
  close(item: Item): void {
    if (this.opened === item) this.word(item, this.openedInProse);
  }

  word(item: Item, inProse: boolean): void {
    const gap = this.gapBeforeWord(this.opened ? this.openedInProse : inProse);
    if (gap !== undefined) (this.opened ?? item).gap = gap;
    this.opened = undefined;
    this.pending = 0;
  }

  breakLine(): void {
    this.opened = undefined;
    this.pending = LINE_START;
  }

  gapBeforeWord(inProse: boolean): Gap {
    if (this.pending & LINE_START) return undefined;
    if (this.pending === 0) return '';
    const isIndentation = this.pending === (SPACE | LINE_BREAK);
    return isIndentation && this.ignoresIndentation && !inProse ? undefined : ' ';
  }
}
