// Leaves out the nodes that the options ignore.

import { getOrCreate } from '../base/maps';
import { isAnchor } from '../languages/anchors';
import { OFFICE_RULES } from '../office/nodes';
import type { CompareSettings } from '../options/settings';
import { shortcutsOf } from '../options/shortcuts';
import type { Selected, Selections } from '../select';
import type { NodeRules } from '../tree/node-rules';
import {
  type Aside,
  type Document,
  type Element,
  isText,
  type Node,
  type Parent,
} from '../tree/nodes';
import { isBlank } from '../tree/whitespace';

const TEST = /[\s(!]*(?:[lg]te?\s+)?[a-z]\w*(?:\s+\d[\d.]*)?[\s)]*/.source;

/** A comment that hides markup, or either end of markup that stays in sight: `<![if !IE]>`. */
const CONDITIONAL_COMMENT = new RegExp(
  `^(?:\\[if[\\s(!][^\\]]*\\]\\s*>|\\[if\\b(?:${TEST}(?:[&|]${TEST})*)?\\]$|\\[endif\\]$|\\s*<!\\[endif\\]$)`,
  'i',
);

/** An entry of an Office file that is read alone has only the rules that need no other entry. */
export function nodeRulesOf(
  settings: CompareSettings,
  { source }: Document,
): NodeRules | undefined {
  return settings.nodeRules?.[source.side] ?? (settings.readsOffice ? OFFICE_RULES : undefined);
}

/** Says which nodes of one document count. */
export class Filter {
  private readonly ignored: ReadonlySet<Selected> | undefined;
  private readonly emptied: ReadonlySet<Selected> | undefined;
  private readonly unwrapped: ReadonlySet<Selected> | undefined;
  /** What the profile knows of this kind of document. */
  readonly rules: NodeRules | undefined;
  private readonly keepsAllChildren: boolean;
  /** The children that an element gains from the neighbours that are joined to it. */
  private readonly gained = new Map<Element, Node[]>();

  constructor(
    private readonly document: Document,
    private readonly settings: CompareSettings,
    selections: Selections,
  ) {
    this.ignored = selections.find(settings.ignoreNodes, document);
    this.emptied = selections.find(settings.ignoreContentOf, document);
    this.unwrapped = selections.findElements(settings.unwrapElements, document);
    this.rules = nodeRulesOf(settings, document);
    this.keepsAllChildren = shortcutsOf(settings).allChildren;
  }

  ignoresContentOf(node: Node | Document): boolean {
    if (node.type === 'element' && this.rules?.ignoresContentOf?.(node)) return true;
    return this.emptied?.has(node as Node) === true;
  }

  /** Whether a selector leaves out the element, or all the content of one around it. */
  isInIgnoredPart(element: Element): boolean {
    const { parent } = element;
    if (this.ignored?.has(element)) return true;
    return (
      parent.type === 'element' &&
      (this.emptied?.has(parent) === true || this.isInIgnoredPart(parent))
    );
  }

  unwraps(element: Element): boolean {
    return this.unwrapped?.has(element) === true;
  }

  /** The children that are left when ignored ones are gone and unwrapped ones are opened. */
  contentOf(parent: Parent, mayLackIndentation = false): readonly Node[] {
    const { rules } = this;
    if (!rules || parent.type !== 'element') {
      return this.selectedContentOf(parent, mayLackIndentation);
    }
    const own = this.ruledContentOf(parent, mayLackIndentation);
    if (!rules.continuationOf) return own;
    const gained = this.gained.get(parent);
    return this.joined(gained ? [...own, ...gained] : own);
  }

  private readonly ruledContentOf = (
    parent: Element,
    mayLackIndentation = false,
  ): readonly Node[] => {
    const { ignoresContentOf, ignoresElement, impliedTextOf } = this.rules!;
    if (ignoresContentOf?.(parent)) return [];
    const implied = impliedTextOf?.(parent);
    if (implied && !this.emptied?.has(parent)) return [implied];
    const content = this.selectedContentOf(parent, mayLackIndentation);
    const isIgnored = (node: Node): boolean => node.type === 'element' && ignoresElement!(node);
    return ignoresElement && content.some(isIgnored)
      ? content.filter((node) => !isIgnored(node))
      : content;
  };

  /** The content without the elements that continue the one before them. That one gains their children. */
  private joined(content: readonly Node[]): readonly Node[] {
    const kept: Node[] = [];
    let first: Element | undefined;
    let afterFirst = 0;
    for (const node of content) {
      const mayJoin = node.type === 'element' && !this.ignoresContentOf(node);
      const added =
        mayJoin && first && this.rules!.continuationOf!(first, node, this.ruledContentOf);
      if (added) {
        kept.length = afterFirst;
        const gained = getOrCreate(this.gained, first!, () => []);
        for (const child of added) gained.push(child);
        continue;
      }
      kept.push(node);
      if (mayJoin) {
        [first, afterFirst] = [node, kept.length];
        this.gained.delete(node);
      } else if (
        node.type === 'element' ||
        (isText(node) ? !isBlank(node.value) : this.counts(node))
      ) {
        first = undefined;
      }
    }
    return kept.length === content.length ? content : kept;
  }

  private selectedContentOf(parent: Parent, mayLackIndentation: boolean): readonly Node[] {
    const { ignored, emptied, unwrapped } = this;
    if (!ignored && !emptied && !unwrapped) {
      return (mayLackIndentation && (parent as Element).withoutIndentation) || parent.children;
    }
    if (emptied?.has(parent as Element)) return [];
    const isAffected = (node: Node): boolean | undefined =>
      ignored?.has(node) || unwrapped?.has(node) || (isText(node) && emptied?.has(node));
    if (!parent.children.some(isAffected)) return parent.children;
    const content: Node[] = [];
    for (const node of parent.children) {
      if (ignored?.has(node) || (isText(node) && emptied?.has(node))) continue;
      if (node.type !== 'element' || !unwrapped?.has(node)) content.push(node);
      else for (const inner of this.contentOf(node)) content.push(inner);
    }
    return content;
  }

  /** Whether the content that `contentOf` gave is all that the element holds. */
  isAllOf(element: Element, content: readonly Node[]): boolean {
    if (element.withoutIndentation) return false;
    if (this.keepsAllChildren) return true;
    const { children } = element;
    return content.length === children.length && content.every((node, i) => node === children[i]);
  }

  counts(aside: Aside): boolean {
    const { comments, processingInstructions, doctype } = this.settings;
    if (aside.type === 'doctype') return doctype === 'respect';
    if (aside.type === 'processing-instruction') return processingInstructions === 'respect';
    if (this.settings.hasSnapshotRules && isAnchor(aside.value)) return false;
    return comments === 'respect' || this.isConditional(aside);
  }

  isConditional({ value }: Aside): boolean {
    return this.document.source.format === 'html' && CONDITIONAL_COMMENT.test(value);
  }

  /** The index after the text at `start`, and after all that joins it around ignored nodes. */
  endOfText(content: readonly Node[], start: number): number {
    let end = start + 1;
    // A print cannot tell two texts from one text with a line break, so they are never joined.
    if (this.document.source.isPrinted && start >= 0) return end;
    for (; end < content.length; end++) {
      const node = content[end]!;
      if (node.type === 'element' || (!isText(node) && this.counts(node))) break;
    }
    return end;
  }
}
