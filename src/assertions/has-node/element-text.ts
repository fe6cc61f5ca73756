// The text of an element with children, as `withValue` sees it.

import type { Filter } from '../../normalize/filter';
import {
  type ElementItem,
  type Gap,
  type Item,
  itemsByNode,
  rawOf,
  sourceOf,
  type TextItem,
} from '../../normalize/items';
import { collapses, keepsSpaces, type Layout } from '../../normalize/layout';
import { prefixedNameOf } from '../../normalize/readings';
import { isHtmlElement, names } from '../../tree/html-elements';
import { isText } from '../../tree/nodes';
import { isBlank, wordsEnd, wordsStart } from '../../tree/whitespace';

/** Their text is no word of the element around them. */
const NOT_WORDS = names('noembed noframes script style template');

/** A text, with the whitespace before it. */
export interface Phrase {
  readonly text: string;
  readonly space: string;
  /** Whether the comparison would take any whitespace, or none, in the place of `space`. */
  readonly takesAnySpace: boolean;
}

/** Reads the texts below an element from the items that are compared. */
class PhraseReader {
  readonly phrases: Phrase[] = [];
  /** Since the last text: the whitespace in the source, the gaps that count, and a new line. */
  private space = '';
  private gap: Gap;
  private hasBreak = false;

  constructor(
    private readonly layout: Layout,
    private readonly filter: Filter,
  ) {}

  content(element: ElementItem): void {
    const items = itemsByNode(element);
    let last: Item | undefined;
    for (const node of this.filter.contentOf(sourceOf(element))) {
      const item = items.get(node);
      if (item && item !== last) this.item((last = item));
      else if (!item && isText(node) && isBlank(node.value)) this.space += node.value;
    }
    this.addGap(element.endGap);
  }

  /** Whitespace that counts at the end has no text after it. */
  finish(element: ElementItem): void {
    if (element.holdsGaps && this.gap) {
      this.phrases.push({ text: '', space: this.gap, takesAnySpace: false });
    }
  }

  private addGap(gap: Gap): void {
    if (gap !== undefined) this.gap = (this.gap ?? '') + gap;
  }

  private item(item: Item): void {
    const { layout } = this;
    const node = sourceOf(item);
    this.addGap(item.gap);
    if (item.type === 'text') return this.text(item);
    if (item.type !== 'element' || node.type !== 'element') return;
    if (layout.isHtml && isHtmlElement(node, NOT_WORDS)) return;
    const display = layout.isHtml && layout.displayOf(node, false);
    const breaksLine = display === 'block' || display === 'break';
    this.hasBreak ||= breaksLine;
    this.content(item);
    this.hasBreak ||= breaksLine;
  }

  private text(item: TextItem): void {
    const raw = rawOf(item);
    const text = prefixedNameOf(item)?.written ?? item.value;
    const { mode } = this.layout.ruleIn(sourceOf(item).parent);
    const isExact = keepsSpaces(mode);
    if (!isExact) this.space += raw.slice(0, wordsStart(raw) - wordsStart(text));
    this.phrases.push({ text, ...this.spaceBefore(text, isExact, collapses(mode)) });
    this.space = isExact ? '' : raw.slice(wordsEnd(raw) + text.length - wordsEnd(text));
    [this.gap, this.hasBreak] = [undefined, false];
  }

  private spaceBefore(text: string, isExact: boolean, isCollapsed: boolean): Omit<Phrase, 'text'> {
    const previous = this.phrases.at(-1)?.text;
    if (previous === undefined) {
      return { space: isExact ? (this.gap ?? '') : '', takesAnySpace: false };
    }
    if (this.hasBreak) {
      const isParted = wordsStart(text) > 0 || wordsEnd(previous) < previous.length;
      return { space: isParted ? '' : isExact ? '\n' : ' ', takesAnySpace: false };
    }
    if (this.gap !== undefined) {
      return { space: isCollapsed ? this.gap && ' ' : this.gap, takesAnySpace: false };
    }
    const isIndentation = isExact && this.space.includes('\n');
    return {
      space: this.space && !isIndentation ? ' ' : '',
      takesAnySpace: !isExact || this.space !== '',
    };
  }
}

export function phrasesIn(element: ElementItem, layout: Layout, filter: Filter): Phrase[] {
  const reader = new PhraseReader(layout, filter);
  reader.content(element);
  reader.finish(element);
  return reader.phrases;
}

/** Whether the phrases make up the text. Where whitespace is ignored, any or none will do. */
export function phrasesEqual(phrases: readonly Phrase[], wanted: string): boolean {
  let at = 0;
  for (const { text, space, takesAnySpace } of phrases) {
    while (takesAnySpace && !wanted.startsWith(text, at) && /[ \t\r\n]/.test(wanted.charAt(at))) {
      at++;
    }
    const next = takesAnySpace ? text : space + text;
    if (!wanted.startsWith(next, at)) return false;
    at += next.length;
  }
  return at === wanted.length;
}
