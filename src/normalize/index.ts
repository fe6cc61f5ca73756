import type { Settings } from '../options/settings';
import type { Holes } from '../placeholders/holes';
import type { Selected, Selections } from '../select';
import {
  type Aside,
  type Document,
  type Element,
  isText,
  type Node,
  type Parent,
  type Text,
  walk,
} from '../tree/nodes';
import { collapse, isBlank, trimAndCollapse, wordsEnd, wordsStart } from '../tree/whitespace';
import { AttributeNormalizer } from './attributes';
import { Flow } from './flow';
import { type AttributeItem, type ElementItem, IGNORED_VALUE, type Item, textItem } from './items';
import { collapses, type Display, hasOwnText, Layout, type Mode } from './layout';
import { cdataForm, joinPieces, piecesOf, tidyPieces } from './text';
import { Values } from './values';

export interface Normalized {
  readonly root: ElementItem;
  /** Whether each item is in its one spelling, so that equal items have equal fingerprints. */
  readonly isCanonical: boolean;
}

/** The whitespace rule among the children of one parent. */
interface Region {
  readonly mode: Mode;
  readonly isProse: boolean;
  readonly flow: Flow | undefined;
}

const NONE: readonly never[] = [];
const STRIPPED: Region = { mode: 'strip', isProse: false, flow: undefined };
const PRESERVED: Region = { mode: 'preserve', isProse: false, flow: undefined };

const CONDITIONAL_COMMENT = /^\s*(?:\[if\b|(?:<!)?\[endif\])/i;

class Normalizer {
  private readonly isHtml: boolean;
  private readonly layout: Layout;
  private readonly values: Values;
  private readonly attributes: AttributeNormalizer;
  private readonly ignored: ReadonlySet<Selected> | undefined;
  private readonly emptied: ReadonlySet<Selected> | undefined;
  private readonly unwrapped: ReadonlySet<Selected> | undefined;
  private readonly ordered: ReadonlySet<Selected> | undefined;
  private readonly unordered: ReadonlySet<Selected> | undefined;
  /** The children of all open elements, so that each gets an array of just the right size. */
  private readonly items: Item[] = [];
  private isCanonical: boolean;

  constructor(
    private readonly document: Document,
    private readonly settings: Settings,
    selections: Selections,
    holes: Holes | undefined,
  ) {
    this.isHtml = document.source.format === 'html';
    this.layout = new Layout(document, settings, selections);
    this.values = new Values(settings, holes);
    this.attributes = new AttributeNormalizer(document, settings, selections, this.values);
    this.ignored = selections.find(settings.ignoreNodes, document);
    this.emptied = selections.find(settings.ignoreContentOf, document);
    this.unwrapped = selections.find(settings.unwrapElements, document);
    this.ordered = selections.find(settings.orderedIn, document);
    this.unordered = selections.find(settings.unorderedIn, document);
    this.isCanonical = this.values.arePlain && !this.ordered && !this.unordered;
  }

  run(): Normalized {
    const { document } = this;
    const root = this.createItem(document, '', '', '', NONE);
    const content = this.contentOf(document);
    const region = this.regionFor(this.layout.rootMode, hasOwnText(content), true);
    this.fill(root, content, region);
    return { root, isCanonical: this.isCanonical };
  }

  private createItem(
    source: Parent,
    name: string,
    localName: string,
    namespace: string,
    attributes: readonly AttributeItem[],
  ): ElementItem {
    const isOrdered =
      this.ordered?.has(source as Element) === true ||
      (this.settings.elementOrder === 'respect' && !this.unordered?.has(source as Element));
    return {
      type: 'element',
      source,
      gap: 'any',
      fingerprint: 0,
      name,
      localName,
      namespace,
      attributes,
      children: NONE,
      content: 'compared',
      isOrdered,
      hasWords: false,
    };
  }

  /** The children that are left when ignored ones are gone and unwrapped ones are opened. */
  private contentOf(parent: Parent): readonly Node[] {
    const { ignored, emptied, unwrapped } = this;
    if (emptied?.has(parent as Element)) return NONE;
    if (!ignored && !emptied && !unwrapped) return parent.children;
    const content: Node[] = [];
    for (const node of parent.children) {
      if (ignored?.has(node) || (isText(node) && emptied?.has(node))) continue;
      if (node.type !== 'element' || !unwrapped?.has(node)) content.push(node);
      else for (const inner of this.contentOf(node)) content.push(inner);
    }
    return content;
  }

  private regionFor(mode: Mode, isProse: boolean, startsLine: boolean): Region {
    if (mode === 'preserve') return PRESERVED;
    if (mode === 'strip' || this.settings.text === 'ignore') return STRIPPED;
    this.isCanonical = false;
    return { mode, isProse, flow: new Flow(mode === 'indented', startsLine) };
  }

  private fill(parent: ElementItem, content: readonly Node[], region: Region): void {
    const { items } = this;
    const first = items.length;
    for (let i = 0; i < content.length; i++) {
      const node = content[i]!;
      if (node.type === 'element') {
        this.addElement(node, region);
      } else if (!isText(node)) {
        if (this.counts(node)) this.addAside(node, region);
      } else if (this.settings.text === 'respect') {
        let end = i + 1;
        while (end < content.length && this.joinsText(content[end]!)) end++;
        if (end === i + 1 && node.type === 'text') this.addPlainText(parent, node, region);
        else this.addTexts(parent, content.slice(i, end).filter(isText), region);
        i = end - 1;
      }
    }
    const count = items.length - first;
    if (count > 0) parent.children = count === 1 ? [items.pop()!] : items.splice(first);
    if (!this.values.arePlain) widenForAny(parent);
  }

  private addElement(element: Element, outer: Region): void {
    const { name, localName } = element;
    // In HTML the namespace follows from the names of the ancestors, and says nothing more.
    const namespace = this.isHtml || this.settings.namespaces === 'ignore' ? '' : element.namespace;
    const item = this.createItem(
      element,
      name,
      localName,
      namespace,
      this.attributes.itemsOf(element),
    );
    const content = this.contentOf(element);
    const mode = this.layout.modeOf(element, outer.mode);
    this.items.push(item);
    if (this.emptied?.has(element)) item.content = 'ignored';
    if (mode !== outer.mode) this.isCanonical = false;
    if (outer.flow || collapses(mode)) this.fillInFlow(item, content, mode, outer);
    else this.fill(item, content, mode === 'strip' ? STRIPPED : PRESERVED);
  }

  private fillInFlow(item: ElementItem, content: readonly Node[], mode: Mode, outer: Region): void {
    const element = item.source as Element;
    const { flow } = outer;
    const display = this.layout.displayOf(element, outer.isProse);
    const isProse = this.layout.isProse(element, content, display, outer.isProse);
    if (flow && display === 'inline' && collapses(mode)) {
      const isHollow = !hasOwnText(content) && content.every(({ type }) => type !== 'element');
      if (isHollow) flow.word(item, outer.isProse);
      else flow.open(item, outer.isProse);
      this.fill(item, content, { mode, isProse: isProse || mode === 'collapse', flow });
      flow.close(item);
      return;
    }
    if (flow) place(item, display, flow, outer.isProse);
    const region = this.regionFor(mode, isProse, display !== 'quote');
    this.fill(item, content, region);
    if (display === 'quote' && region.flow?.endsInSpace) keepLastSpace(item);
  }

  private counts({ type, value }: Aside): boolean {
    const { comments, processingInstructions, doctype } = this.settings;
    if (type === 'doctype') return doctype === 'respect';
    if (type === 'processing-instruction') return processingInstructions === 'respect';
    return comments === 'respect' || this.isConditional(value);
  }

  private isConditional(comment: string): boolean {
    return this.isHtml && CONDITIONAL_COMMENT.test(comment);
  }

  private joinsText(node: Node): boolean {
    return node.type !== 'element' && (isText(node) || !this.counts(node));
  }

  private addAside(source: Aside, { mode }: Region): void {
    // A conditional comment holds markup, which is indented with the rest.
    const isMarkup = mode !== 'preserve' && this.isConditional(source.value);
    const text = isMarkup ? trimAndCollapse(source.value) : source.value;
    const value = this.emptied?.has(source) ? IGNORED_VALUE : text;
    this.items.push({ type: source.type, source, gap: 'any', fingerprint: 0, value });
  }

  private prepare(text: string, mode: Mode): string {
    const hasFormFeed = this.isHtml && mode !== 'preserve' && text.includes('\f');
    return this.values.prepare(hasFormFeed ? text.replaceAll('\f', ' ') : text);
  }

  /** What `addTexts` does, without its allocations, for the text that nearly all texts are. */
  private addPlainText(parent: ElementItem, source: Text, region: Region): void {
    const { mode, flow } = region;
    const raw = this.prepare(source.value, mode);
    const start = mode === 'preserve' ? 0 : wordsStart(raw);
    if (start === raw.length) return flow?.space(raw, false);
    const end = mode === 'preserve' ? raw.length : wordsEnd(raw);
    const value = mode === 'preserve' ? raw : collapse(raw.slice(start, end));
    flow?.space(raw.slice(0, start), true);
    this.addText(parent, source, value, raw, '', region);
    flow?.space(raw.slice(end), true);
  }

  private addTexts(parent: ElementItem, texts: readonly Text[], region: Region): void {
    const { mode, flow } = region;
    const pieces = piecesOf(texts);
    for (const piece of pieces) piece.text = this.prepare(piece.text, mode);
    if (pieces.some(({ isCdata }) => isCdata)) this.isCanonical = false;
    const { before, tidy, after } =
      mode === 'preserve' ? { before: '', tidy: pieces, after: '' } : tidyPieces(pieces);
    flow?.space(before, tidy.length > 0);
    if (tidy.length === 0) return;
    const source = texts.find(({ value }) => !isBlank(value)) ?? texts[0]!;
    const cdata = this.settings.cdata === 'respect' ? cdataForm(tidy) : '';
    this.addText(parent, source, joinPieces(tidy), joinPieces(pieces), cdata, region);
    flow?.space(after, true);
  }

  private addText(
    parent: ElementItem,
    source: Text,
    text: string,
    raw: string,
    cdata: string,
    { flow, isProse }: Region,
  ): void {
    const pattern = this.values.patternOf(text);
    const item = textItem(source, pattern ? pattern.label : text, raw, cdata, pattern);
    this.items.push(item);
    parent.hasWords ||= !isBlank(text);
    flow?.word(item, isProse);
  }
}

function place(item: Item, display: Display, flow: Flow, inProse: boolean): void {
  if (display === 'block' || display === 'break') flow.breakLine();
  else if (display !== 'hidden') flow.word(item, inProse);
}

/** A gap belongs to the item after it, and before a closing quotation mark there is none. */
function keepLastSpace(quote: ElementItem): void {
  let source: Text | undefined;
  walk(quote.source, (node) => {
    if (isText(node)) source = node;
  });
  quote.children = [...quote.children, textItem(source!, ' ', ' ', '', undefined)];
}

/** `{{any}}` takes in the gaps beside it, and alone in an element it stands for all content. */
function widenForAny(parent: ElementItem): void {
  parent.children.forEach((item, i, siblings) => {
    const pattern = item.type === 'text' ? item.pattern : undefined;
    const next = siblings[i + 1];
    if (pattern?.hasAnyAt(0) && item.gap === 'none') item.gap = 'any';
    if (pattern?.hasAnyAt(-1) && next?.gap === 'none') next.gap = 'any';
    if (pattern?.hasAnyAt(0) && pattern.parts.length === 1 && siblings.length === 1) {
      parent.content = 'any';
    }
  });
}

/** The tree to compare. `holes` is given for the expected side, the only one with placeholders. */
export function normalize(
  document: Document,
  settings: Settings,
  selections: Selections,
  holes?: Holes,
): Normalized {
  return new Normalizer(document, settings, selections, holes).run();
}
