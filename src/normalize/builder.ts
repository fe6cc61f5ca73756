// Walks the tree and makes an item of each element and text, under the whitespace rule of its place.

import { NONE, takeFrom } from '../base/arrays';
import { lazy } from '../base/lazy';
import type { CompareSettings } from '../options/settings';
import type { Holes } from '../placeholders/holes';
import type { Selected, Selections } from '../select';
import {
  type Aside,
  type Attribute,
  type Document,
  type Element,
  HTML_NAMESPACE,
  IMPLIED,
  isText,
  type Name,
  type Node,
  type Parent,
  type Text,
} from '../tree/nodes';
import { trimAndCollapse } from '../tree/whitespace';
import { applyAnyPlaceholders } from './any';
import { AttributeNormalizer } from './attributes';
import { readConditionalComment } from './conditional-comment';
import type { Display } from './display';
import { EmbeddedValues, type NormalizeInner } from './embedded';
import { Filter } from './filter';
import { Flow, type Region } from './flow';
import {
  type AttributeItem,
  type ElementItem,
  type Gap,
  IGNORED_VALUE,
  type Item,
  sourceOf,
  textItem,
  type TextItem,
  type Valued,
} from './items';
import { collapses, hasOwnText, holdsOnlyElements, Layout, type Mode } from './layout';
import { PrefixedValues } from './prefixed-values';
import { Targets } from './targets';
import { TextNormalizer } from './text';
import { TextMeanings } from './text-meanings';
import { Values } from './values';

export const STRIPPED: Region = { mode: 'strip', isProse: false, flow: undefined };
const PRESERVED: Region = { mode: 'preserve', isProse: false, flow: undefined };
const REWRAPPED: Region = { ...PRESERVED, joinsLines: true };
const INDENTED: Region = { mode: 'indentation', isProse: false, flow: undefined };

/** Makes the items for an element and all below it. */
export class ItemBuilder {
  readonly filter: Filter;
  readonly layout: Layout;
  readonly values: Values;
  private readonly attributes: AttributeNormalizer;
  private readonly texts: TextNormalizer;
  private readonly meanings: TextMeanings;
  private readonly ordered: ReadonlySet<Selected> | undefined;
  private readonly unordered: ReadonlySet<Selected> | undefined;
  /**
   * The namespace given to every item when namespaces are ignored. In HTML the parser derives it from the
   * ancestors.
   */
  private readonly namespace: string | undefined;
  /** The children of all open elements, so that each gets an array of just the right size. */
  private readonly items: Item[] = [];
  private hasOneWhitespaceRule = true;

  constructor(
    readonly document: Document,
    readonly settings: CompareSettings,
    selections: Selections,
    holes: Holes | undefined,
    normalizeInner: NormalizeInner,
    readonly targets: Targets = new Targets((other) => {
      // Ids are renamed across the document itself only.
      const inner = { ...settings, generatedIds: undefined };
      return new ItemBuilder(other, inner, selections, holes, normalizeInner, targets);
    }),
  ) {
    const isHtml = document.source.format === 'html';
    this.layout = new Layout(document, settings, selections);
    this.filter = this.layout.filter;
    this.values = new Values(document, settings, selections, holes);
    const names = new PrefixedValues(document, settings);
    const embedded = new EmbeddedValues(document, settings, selections, holes, normalizeInner);
    const helpers = [this.values, names, embedded] as const;
    this.attributes = new AttributeNormalizer(document, settings, selections, targets, ...helpers);
    this.meanings = new TextMeanings(document, settings, selections, ...helpers);
    this.texts = new TextNormalizer(
      this.values,
      document.source,
      settings,
      targets,
      this.filter.rules?.meaningOf,
    );
    this.ordered = selections.findElements(settings.orderedIn, document);
    this.unordered = selections.findElements(settings.unorderedIn, document);
    this.namespace = isHtml ? HTML_NAMESPACE : settings.namespaces === 'ignore' ? '' : undefined;
  }

  /** Whether each item so far has one form only, so that equal items have equal fingerprints. */
  get isCanonical(): boolean {
    const { hasOneWhitespaceRule, document, texts, values } = this;
    return (
      hasOneWhitespaceRule &&
      !document.source.defaultStates &&
      !texts.sawCdata &&
      !values.hasPlaceholders
    );
  }

  /** The value that an attribute would have with this text. Nothing if it would not count, as an empty `class`. */
  attributeWith(source: Attribute, element: Element, text: string): Valued | undefined {
    return this.attributes.itemOf(source, element, text);
  }

  /** The value that an element would have with this as its only text. `raw` is the text before any whitespace rule. */
  textWith(holder: Element | Text, text: string, raw: string): Valued | undefined {
    const element = holder.type === 'element' ? holder : holder.parent;
    const own = holder.type === 'element' ? holder.children.find(isText) : holder;
    const source = own ?? { type: 'text', value: raw, parent: element, offset: IMPLIED };
    const rule = this.values.textRules.ruleOf(source);
    const prepared = this.values.prepare(text);
    const pattern = this.values.patternIn(prepared, rule);
    const item = textItem(
      source,
      pattern?.label ?? prepared,
      this.values.prepare(raw),
      undefined,
      pattern,
      rule,
    );
    return element.type === 'element'
      ? (this.meanings.apply(element, [item])[0] as TextItem | undefined)
      : item;
  }

  /** The item for one element, as if it were the root. */
  itemAlone(element: Element): ElementItem {
    return this.elementItem(element, this.regionFor(this.layout.rootMode, false, true));
  }

  orderOf(parent: Parent): boolean | undefined {
    const { ordered, unordered } = this;
    if (parent.type === 'element' && this.filter.rules?.hasUnorderedChildren?.(parent)) {
      return ordered?.has(parent) ?? false;
    }
    if (!ordered && !unordered) return undefined;
    if (ordered?.has(parent as Element)) return true;
    return this.settings.elementOrder === 'respect' && !unordered?.has(parent as Element);
  }

  createItem(source: Parent, named: Name, attributes: readonly AttributeItem[]): ElementItem {
    return {
      type: 'element',
      source,
      gap: undefined,
      name: named.name,
      localName: named.localName,
      namespace: this.namespace ?? named.namespace,
      attributes,
      children: NONE,
      endGap: undefined,
      holdsGaps: false,
      content: this.filter.ignoresContentOf(source) ? 'ignored' : undefined,
      isOrdered: this.orderOf(source),
      defaultState: this.defaultStateOf(source),
    };
  }

  private defaultStateOf(source: Parent): AttributeItem | undefined {
    const { defaultStates } = this.document.source;
    return source.type === 'element' ? defaultStates?.get(source.offset) : undefined;
  }

  setChildren(item: ElementItem, children: readonly Item[]): ElementItem {
    item.children = children;
    if (this.values.hasPlaceholders) {
      applyAnyPlaceholders(
        item,
        this.layout.rootMode === 'indentation' || this.settings.text === 'ignore',
      );
    }
    return item;
  }

  fill(item: ElementItem, content: readonly Node[], region: Region): ElementItem {
    return this.holdsGaps(sourceOf(item), content, region.mode)
      ? this.fillWithGaps(item, content, region)
      : this.setChildren(item, this.childrenOf(sourceOf(item), content, region));
  }

  /**
   * Whether all whitespace among the children goes into their gaps. That also holds where indentation
   * counts, so that the two kinds of element compare.
   */
  holdsGaps(parent: Parent, content: readonly Node[], mode: Mode): boolean {
    if (mode !== 'preserve' || this.layout.rootMode !== 'indentation') {
      return mode === 'indentation';
    }
    return holdsOnlyElements(parent, content);
  }

  fillWithGaps(
    parent: ElementItem,
    content: readonly Node[],
    region: Region,
    lineBreaksCount = region.mode === 'preserve' || region.isProse,
  ): ElementItem {
    const { items } = this;
    const first = items.length;
    const gapsCount = this.settings.text === 'respect';
    const indentation = this.settings.hasClosedList ? '' : undefined;
    const gapOf = (space: string): Gap =>
      !gapsCount ? undefined : lineBreaksCount || !space.includes('\n') ? space : indentation;
    let space = '';
    for (const node of content) {
      if (isText(node)) {
        space += this.texts.meaningOf?.(node)?.value ?? node.value;
      } else if (node.type === 'element' || this.filter.counts(node)) {
        const gap = gapOf(space);
        const item =
          node.type === 'element'
            ? this.elementItem(node, region, gap === undefined)
            : this.asideItem(node, region);
        if (gap !== undefined) item.gap = gap;
        items.push(item);
        space = '';
      }
    }
    parent.endGap = gapOf(space);
    parent.holdsGaps = true;
    parent.children = takeFrom(items, first);
    return parent;
  }

  regionFor(mode: Mode, isProse: boolean, startsLine: boolean): Region {
    if (mode === 'preserve') return PRESERVED;
    if (mode === 'strip') return STRIPPED;
    if (mode === 'indentation') return isProse ? { ...INDENTED, isProse } : INDENTED;
    this.hasOneWhitespaceRule = false;
    const flow = new Flow(mode === 'indented', startsLine, this.settings.hasClosedList);
    return { mode, isProse, flow };
  }

  childrenOf(parent: Parent, content: readonly Node[], region: Region): readonly Item[] {
    const isRewrapped =
      region.mode === 'preserve' &&
      this.layout.isHtml &&
      this.settings.codeFormatting === 'ignore' &&
      parent.type === 'element' &&
      content.some((node) => isText(node) && node.value.includes('\n')) &&
      this.layout.isInlineCode(parent);
    const items = this.itemsOf(content, isRewrapped ? REWRAPPED : region);
    return this.meanings.areInForce && parent.type === 'element'
      ? this.meanings.apply(parent, items)
      : items;
  }

  /** The items for `content`, which is itself the answer where each node is its own item. */
  itemsOf(content: readonly Node[], region: Region): readonly Item[] {
    const { items } = this;
    const first = items.length;
    let isUnchanged = true;
    for (let i = 0; i < content.length; i++) {
      const node = content[i]!;
      let item: Item | undefined;
      if (node.type === 'element') {
        item = this.elementItem(node, region);
      } else if (!isText(node)) {
        item = this.filter.counts(node) ? this.asideItem(node, region) : undefined;
      } else if (this.settings.text === 'respect' || this.mayBeAny(content)) {
        const end = this.filter.endOfText(content, i);
        item =
          end === i + 1 && node.type === 'text' && !this.texts.meaningOf?.(node)
            ? this.texts.ofPlain(node, region)
            : this.texts.ofRun(content.slice(i, end).filter(isText), region);
        i = end - 1;
      }
      if (item) items.push(item);
      isUnchanged &&= item === node;
    }
    if (!isUnchanged) return takeFrom(items, first);
    while (items.length > first) items.pop();
    return content as readonly Item[];
  }

  /** Where text is ignored, `{{any}}` still stands for all the content of an element. */
  private mayBeAny(content: readonly Node[]): boolean {
    if (!this.values.hasPlaceholders || this.filter.endOfText(content, -1) < content.length) {
      return false;
    }
    const text = content.map((node) => (isText(node) ? node.value : '')).join('');
    const pattern = this.values.patternIn(trimAndCollapse(this.values.prepare(text)));
    return pattern?.parts.length === 1 && pattern.hasAnyAt(0);
  }

  elementItem(element: Element, outer: Region, mayBeItself = true): ElementItem {
    const written = element.attributes;
    const attributes = this.attributes.itemsOf(element, written);
    const asked = this.layout.askedMode(element, outer.mode);
    const content = this.filter.contentOf(element, asked === 'strip');
    const mode = this.layout.modeWithContent(element, content, asked);
    if (mode !== outer.mode) this.hasOneWhitespaceRule = false;
    let region = mode === 'strip' ? STRIPPED : PRESERVED;
    const holdsGaps = this.holdsGaps(element, content, mode);
    if (outer.flow || collapses(mode) || holdsGaps) {
      const display = this.displayOf(element, outer);
      const isProse = this.layout.isProse(element, content, display, outer);
      if (display !== 'block' || holdsGaps) {
        const item = this.createItem(element, element, attributes);
        return this.fillInFlow(item, content, mode, display, isProse, outer);
      }
      // A block has no gap before it, so the node may still serve as its own item.
      outer.flow?.breakLine();
      region = this.regionFor(mode, isProse, true);
    }
    const children = this.childrenOf(element, content, region);
    const isOwnItem =
      mayBeItself &&
      attributes === written &&
      children === content &&
      this.filter.isAllOf(element, content) &&
      (this.namespace ?? element.namespace) === element.namespace &&
      this.orderOf(element) === undefined &&
      this.defaultStateOf(element) === undefined;
    if (isOwnItem) return element as ElementItem;
    return this.setChildren(this.createItem(element, element, attributes), children);
  }

  private displayOf(element: Element, outer: Region): Display {
    const display = this.layout.displayOf(element, outer.isProse);
    // In `<pre>a<b style="white-space:normal"> b</b></pre>` the space inside the `<b>` still shows.
    const keepsEdges =
      display === 'inline' && !outer.flow && this.layout.isStyledToCollapse(element);
    return keepsEdges ? 'quote' : display;
  }

  private fillInFlow(
    item: ElementItem,
    content: readonly Node[],
    mode: Mode,
    display: Display,
    isProse: boolean,
    outer: Region,
  ): ElementItem {
    const element = item.source as Element;
    const { flow } = outer;
    if (flow && display === 'inline' && collapses(mode)) {
      const isEmptyInline = !hasOwnText(content) && content.every(({ type }) => type !== 'element');
      if (isEmptyInline) flow.word(item, outer.isProse);
      else flow.open(item, outer.isProse);
      const children = this.childrenOf(element, content, {
        mode,
        isProse: isProse || mode !== 'indented',
        flow,
      });
      flow.close(item);
      return this.setChildren(item, children);
    }
    if (display === 'block' || display === 'break') flow?.breakLine();
    else if (display !== 'hidden') flow?.word(item, outer.isProse);
    const region = this.regionFor(mode, isProse, display !== 'quote');
    this.fill(item, content, region);
    if (display === 'quote' && region.flow) item.endGap = region.flow.gapBeforeQuoteMark();
    return item;
  }

  private asideItem(source: Aside, { mode }: Region): Item {
    // A conditional comment holds markup, which is indented with the rest.
    const isMarkup = mode !== 'preserve' && this.filter.isConditional(source);
    const { codeFormatting, valueSpelling, hasClosedList } = this.settings;
    const isStrict = hasClosedList === true && codeFormatting === 'respect';
    const text = isMarkup && !isStrict ? trimAndCollapse(source.value) : source.value;
    const value = this.filter.ignoresContentOf(source) ? IGNORED_VALUE : text;
    if (!isMarkup || (codeFormatting === 'respect' && !isStrict) || value !== text) {
      return { type: source.type, source, value };
    }
    const respells = valueSpelling === 'ignore';
    const code = lazy(() => readConditionalComment(source.value, { respells, isStrict }));
    return { type: source.type, source, value, reading: { kind: 'code', parse: code } };
  }
}
