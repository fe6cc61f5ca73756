import { NONE } from '../base/arrays';
import { lazy } from '../base/lazy';
import type { Settings } from '../options/settings';
import type { Selected, Selections } from '../select';
import type { Document, Element } from '../tree/nodes';
import { isBlank } from '../tree/whitespace';
import { type Reader, readerOf } from './code';
import { type Item, sourceOf, type TextItem, type Valued } from './items';
import type { PrefixedValues } from './prefixed-values';
import type { Values } from './values';

/** Comments and the like, of which code may be made up entirely. */
const IDLE = /[\s;]+|\/\*[^]*?\*\/|(?:\/\/|<!--|-->).*/gy;

const withMeaning = (item: TextItem, meaning: Partial<Valued>): TextItem => ({
  ...item,
  source: sourceOf(item),
  ...meaning,
});

/** Reads texts as what the options say they are: code, prefixed names, or holders of generated ids. */
export class TextMeanings {
  private readonly holdersOfIds: ReadonlySet<Selected> | undefined;
  private readonly readsCode: boolean;
  private readonly asText: ReadonlySet<Selected> | undefined;
  readonly areInForce: boolean;

  constructor(
    document: Document,
    private readonly settings: Settings,
    selections: Selections,
    private readonly values: Values,
    private readonly names: PrefixedValues,
  ) {
    const isHtml = document.source.format === 'html';
    this.holdersOfIds = values.ids && selections.find(settings.generatedIdsIn, document);
    this.readsCode = isHtml && settings.codeFormatting === 'ignore';
    this.asText = selections.find(settings.preserveWhitespaceIn, document);
    this.areInForce = this.readsCode || names.isOpen || this.holdersOfIds !== undefined;
  }

  /** Gives `children` itself where no text has a meaning. */
  apply(element: Element, children: readonly Item[]): readonly Item[] {
    if (this.holdersOfIds && this.holdsIds(element)) {
      return children.map((child) => this.withIds(child, element, children.length === 1));
    }
    const only = children[0];
    if (children.length !== 1 || only?.type !== 'text') return children;
    const name =
      this.names.isOpen && (only.pattern ?? only.value.includes(':'))
        ? this.asName(only, element)
        : undefined;
    if (name) return [name];
    const read =
      this.readsCode &&
      !only.pattern &&
      readerOf(element, this.settings.valueSpelling === 'ignore');
    return read && !this.asText?.has(element) ? this.asCode(only, read) : children;
  }

  private holdsIds(element: Element): boolean {
    return (
      this.isInHolder(element) ||
      element.children.some((child) => child.type !== 'element' && this.holdersOfIds!.has(child))
    );
  }

  private isInHolder(element: Element): boolean {
    const { parent } = element;
    return (
      this.holdersOfIds!.has(element) || (parent.type === 'element' && this.isInHolder(parent))
    );
  }

  private withIds(child: Item, element: Element, isWhole: boolean): Item {
    if (child.type !== 'text') return child;
    const item = (isWhole && this.names.isOpen ? this.asName(child, element) : undefined) ?? child;
    const ids = item.pattern ? undefined : this.values.ids!.idsIn(item.value);
    return ids ? withMeaning(item, { ids }) : item;
  }

  private asName(item: TextItem, element: Element): TextItem | undefined {
    const name = this.names.valuedOf(item.value, item.pattern, element, false);
    return name && withMeaning(item, name);
  }

  private asCode(item: TextItem, read: Reader): readonly Item[] {
    const { value } = item;
    const code = lazy(() => read(value));
    const mayBeEmpty = /^\s*(?:\/[*/]|<!--)/.test(value) && value.replace(IDLE, '') === '';
    return isBlank(value) || (mayBeEmpty && code()?.units.length === 0)
      ? NONE
      : [withMeaning(item, { code })];
  }
}
