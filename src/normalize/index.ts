// In: a tree and the settings. Out: a tree of items, which holds only what is compared.
import { NONE } from '../base/arrays';
import type { CompareSettings } from '../options/settings';
import type { Holes } from '../placeholders/holes';
import type { Selections } from '../select';
import {
  type Document,
  type Draft,
  type Element,
  isText,
  NAMELESS,
  type Node,
  type Warning,
} from '../tree/nodes';
import { placeOf } from '../tree/view';
import { isBlank } from '../tree/whitespace';
import { ItemBuilder, STRIPPED } from './builder';
import { Flow } from './flow';
import type { ElementItem, Item, Losses } from './items';
import { hasOwnText, Layout } from './layout';
import { touchesWord } from './surroundings';
import { declarationItem } from './xml-declaration';

export interface Normalized {
  readonly root: ElementItem;
  /** Whether each item is in its one spelling, so that equal items have equal fingerprints. */
  readonly isCanonical: boolean;
  readonly losses: Losses;
  readonly layout: Layout;
}

function fillTop(builder: ItemBuilder, root: ElementItem, content: readonly Node[]): void {
  const { layout, settings } = builder;
  const region = builder.regionFor(layout.modeOfRoot(content), layout.isRootProse(content), true);
  if (layout.isHtml || builder.document.context || region.mode === 'strip') {
    return void builder.fill(root, content, region);
  }
  // The top level of XML holds no words, and so only gaps.
  const breaksCount = region.mode === 'preserve' && !settings.ignoresTopLevelBreaks;
  builder.fillWithGaps(root, content, region, breaksCount);
  const elements = root.children.filter(({ type }) => type === 'element');
  const [first, last] = [elements[0], elements.at(-1)].map((item) => root.children.indexOf(item!));
  root.children.forEach((item, i) => {
    if (item.gap !== undefined && (i <= first! || i > last!)) item.gap = undefined;
  });
  root.endGap = undefined;
}

/** Expected, as a run of siblings in one place of received. */
function fillRun(builder: ItemBuilder, root: ElementItem, content: readonly Node[]): void {
  const { layout } = builder;
  const parent = layout.parentOf(builder.document.children[0]!);
  if (parent.type === 'document' && !layout.isHtml) return fillTop(builder, root, content);
  const { mode, isProse } = layout.ruleIn(parent);
  const hasWords = hasOwnText(content);
  const region = builder.regionFor(
    mode === 'indentation' && hasWords ? 'preserve' : mode,
    isProse || hasWords,
    true,
  );
  const holdsGaps =
    builder.holdsGaps(parent, builder.filter.contentOf(parent), region.mode) && !hasWords;
  if (holdsGaps) builder.fillWithGaps(root, content, region);
  else root.children = builder.childrenOf(parent, withoutBlankEnds(content), region);
}

/** Each part is read under the rules of its own parent. What stands between them is no part of them. */
function fillParts(builder: ItemBuilder, root: Draft<ElementItem>, content: readonly Node[]): void {
  const { layout, document } = builder;
  const items: Item[] = [];
  for (let i = 0; i < content.length;) {
    const node = content[i]!;
    const end = isText(node) ? builder.filter.endOfText(content, i) : i + 1;
    if (node.type === 'element') items.push(partItem(builder, node));
    else items.push(...builder.itemsOf(content.slice(i, end), STRIPPED));
    i = end;
  }
  builder.setChildren(root, items);
  const parents = new Set(document.children.map((part) => layout.parentOf(part)));
  const [only] = parents;
  if (parents.size === 1) root.isOrdered = hasOwnText(only!.children) || builder.orderOf(only!);
}

function partItem(builder: ItemBuilder, part: Element): ElementItem {
  const { layout } = builder;
  const place = placeOf(builder.document, part);
  const { mode, isProse } = layout.ruleIn(place.parent);
  const region = builder.regionFor(mode, isProse, true);
  const isInline = region.flow && layout.displayOf(part, isProse) === 'inline';
  if (!isInline) return builder.elementItem(part, region);
  // In `a<b> x</b>` the space inside the part shows, because a word touches the part.
  const flow = new Flow(
    mode === 'indented',
    !touchesWord(place, 'before', layout),
    builder.settings.hasClosedList,
  );
  const item = builder.elementItem(part, { ...region, flow }, false);
  if (touchesWord(place, 'after', layout)) item.endGap = flow.gapBeforeWord(isProse);
  return item;
}

function withoutBlankEnds(nodes: readonly Node[]): readonly Node[] {
  const isContent = (node: Node): boolean => node.type !== 'text' || !isBlank(node.value);
  return nodes.slice(nodes.findIndex(isContent), nodes.findLastIndex(isContent) + 1);
}

interface NormalizeOptions {
  /** The placeholders of expected. Received has none. */
  readonly holes?: Holes;
  /** Whether its top-level nodes all stand in one place of another document. */
  readonly isRun?: boolean;
}

/** The tree to compare. */
export function normalize(
  document: Document,
  settings: CompareSettings,
  selections: Selections,
  { holes, isRun }: NormalizeOptions = {},
): Normalized {
  const builder = new ItemBuilder(document, settings, selections, holes, normalize);
  const root = builder.createItem(document, NAMELESS, NONE);
  const fill = isRun ? fillRun : (document.whole ?? document.standsIn) ? fillParts : fillTop;
  fill(builder, root, builder.filter.contentOf(document));
  if (document.declaration && settings.xmlDeclaration === 'respect') {
    root.children = [declarationItem(document), ...root.children];
  }
  const { isCanonical } = builder;
  const losses = new Map<Warning, ElementItem>();
  for (const warning of settings.htmlErrors === 'warn' ? NONE : document.warnings) {
    if (warning.lost) losses.set(warning, builder.elementItem(warning.lost, STRIPPED));
  }
  return { root, isCanonical, losses, layout: builder.layout };
}
