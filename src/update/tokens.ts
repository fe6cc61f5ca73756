// Splits the content of an element into the words and nodes that an update keeps or replaces.

import type { Side } from '../base/markup-error';
import {
  type ElementItem,
  type Gap,
  type Item,
  itemsByNode,
  sourceOf,
  type TextItem,
} from '../normalize/items';
import { idsOf, patternOf } from '../normalize/readings';
import { splitWords, type WordRules, type WordToken } from '../placeholders/words';
import { isText, type Parent, type Text } from '../tree/nodes';
import { isBlank, wordsEnd, wordsStart } from '../tree/whitespace';
import type { Range } from './edits';
import { piecesWithWords } from './texts';
import type { Update } from './update';

/** The smallest thing that an update keeps, removes or adds among the children of an element. */
export interface Token extends WordToken {
  /** A `whole` is an item with all that is in it. The `end` stands after the last child. */
  readonly kind: 'word' | 'whole' | 'start-tag' | 'end-tag' | 'end';
  readonly item: Item;
  /** The parent, whose whitespace rule applies to the whitespace before the token. */
  readonly parent: Parent;
  /** The whitespace before it, as it is compared. */
  readonly gap: Gap;
  /** For a word: its text node, and where the word stands in that node's value. */
  readonly text?: Text;
  readonly inValue?: Range;
}

/** Says which children, of either side, are not cut into tokens in the usual way. */
export interface Roles {
  /** Elements whose tags and content are tokens of their own. */
  readonly opened: ReadonlySet<Item>;
  /** Texts that are not cut into words. */
  readonly whole: ReadonlySet<Item>;
  /** Items that get no token, since the options allow them on one side only. */
  readonly skipped: ReadonlySet<Item>;
  readonly words: WordRules;
}

/** Cuts the children of an element into tokens. Ignored nodes, such as comments, get no token. */
class Tokenizer {
  readonly tokens: Token[] = [];
  private space = '';
  private followsSkipped = false;

  constructor(
    private readonly update: Update,
    private readonly side: Side,
    private readonly roles: Roles,
  ) {}

  content(element: ElementItem, closing: 'end-tag' | 'end'): void {
    const parent = sourceOf(element);
    const items = itemsByNode(element);
    for (const node of this.update.analysis.layouts[this.side].filter.contentOf(parent)) {
      const item = items.get(node);
      if (item && this.roles.skipped.has(item)) this.followsSkipped = true;
      else if (isText(node)) this.text(node, item as TextItem | undefined, parent);
      else if (item) this.node(item, parent);
    }
    this.add({ kind: closing, item: element, parent, gap: element.endGap });
  }

  private add(token: Omit<Token, 'space'>): void {
    const gap = this.followsSkipped ? undefined : token.gap;
    this.tokens.push({ ...token, gap, space: this.space });
    [this.space, this.followsSkipped] = ['', false];
  }

  private node(item: Item, parent: Parent): void {
    const isOpened = this.roles.opened.has(item);
    this.add({ kind: isOpened ? 'start-tag' : 'whole', item, parent, gap: item.gap });
    if (isOpened) this.content(item as ElementItem, 'end-tag');
  }

  private text(text: Text, item: TextItem | undefined, parent: Parent): void {
    const { value, type } = text;
    if (!item || (type === 'text' && isBlank(value) && !this.roles.whole.has(item))) {
      if (isBlank(value)) this.space += value;
      return;
    }
    if (this.roles.whole.has(item)) return this.pieceOfWhole(text, item, parent);
    const { markup } = this.update;
    const hasIds = this.side === 'received' && idsOf(item) !== undefined;
    const words = splitWords(
      hasIds ? markup.withFixtureIds(value) : value,
      this.roles.words,
      patternOf(item),
    );
    for (const { word, space, placeholder, start, end } of words) {
      this.space += space;
      const last = this.tokens.at(-1);
      const gap = last?.item === item ? this.space && ' ' : item.gap;
      this.add({
        kind: 'word',
        item,
        parent,
        gap,
        word,
        placeholder,
        text,
        inValue: { start, end },
      });
    }
    this.space += value.slice(wordsEnd(value));
  }

  private pieceOfWhole(text: Text, item: TextItem, parent: Parent): void {
    const { value, type } = text;
    const pieces = piecesWithWords(item);
    if (!pieces.includes(text)) return void (this.space += value);
    if (text === pieces[0]) {
      if (type === 'text') this.space += value.slice(0, wordsStart(value));
      this.add({ kind: 'whole', item, parent, gap: item.gap });
    }
    if (text === pieces.at(-1) && type === 'text') this.space += value.slice(wordsEnd(value));
  }
}

export function tokensOf(update: Update, side: Side, element: ElementItem, roles: Roles): Token[] {
  const tokenizer = new Tokenizer(update, side, roles);
  tokenizer.content(element, 'end');
  return tokenizer.tokens;
}
