import type { Display } from '../normalize/display';
import { collapses, hasOwnText, type Layout, type WhitespaceRule } from '../normalize/layout';
import type { Element, Node } from '../tree/nodes';
import { isBlank } from '../tree/whitespace';

const IGNORES_SPACE_AT_EDGES: readonly Display[] = ['block', 'atom', 'hidden'];

const isSpace = (node: Node | undefined): boolean => node?.type === 'text' && isBlank(node.value);

/** Decides which children may each have a line, since a line break beside them means nothing. */
export class Rows {
  private readonly blocks = new Map<Element, boolean>();

  /** `isDissolved` tells the elements that the options remove, around which text joins up. */
  constructor(
    private readonly layout: Layout,
    private readonly isRemovedByOptions: (element: Element) => boolean,
  ) {}

  displayOf(element: Element, { mode, isProse }: WhitespaceRule): Display {
    if (isProse && collapses(mode) && this.isRemovedByOptions(element)) return 'inline';
    const byName = this.layout.displayByName(element, isProse);
    const styled = this.layout.displayOf(element, isProse);
    if (byName === styled) return byName;
    // The markup must mean the same with and without the options that read `display` from a style.
    return IGNORES_SPACE_AT_EDGES.includes(byName) && IGNORES_SPACE_AT_EDGES.includes(styled)
      ? 'atom'
      : 'quote';
  }

  /** A block, or an inline element with nothing but blocks in it, such as a link around a card. */
  isBlock(node: Node, rule: WhitespaceRule): boolean {
    if (node.type !== 'element') return false;
    const display = this.displayOf(node, rule);
    if (display !== 'inline') return display === 'block';
    let isBlock = this.blocks.get(node);
    if (isBlock === undefined) {
      const content = node.children.filter((child) => !isSpace(child));
      isBlock =
        content.length > 0 && this.layout.modeOf(node, node.children, rule.mode) === rule.mode;
      for (const child of content) isBlock &&= this.isBlock(child, rule);
      this.blocks.set(node, isBlock);
    }
    return isBlock;
  }

  split(children: readonly Node[], rule: WhitespaceRule): Node[][] {
    const rows: Node[][] = [];
    let run: Node[] = [];
    const endRun = (): void => {
      if (isSpace(run.at(-1))) run.pop();
      if (this.mayBreakUp(run, rule)) {
        for (const node of run) if (!isSpace(node)) rows.push([node]);
      } else {
        rows.push(run);
      }
      run = [];
    };
    for (const child of children) {
      if (this.isBlock(child, rule)) {
        endRun();
        rows.push([child]);
      } else if (run.length > 0 || !isSpace(child)) {
        run.push(child);
      }
    }
    endRun();
    return rows;
  }

  private mayBreakUp(run: readonly Node[], rule: WhitespaceRule): boolean {
    if (hasOwnText(run)) return false;
    const isSeen = (node: Node): boolean =>
      node.type === 'element' && this.displayOf(node, rule) !== 'hidden';
    if (!run.some(isSeen)) return true;
    if (rule.isProse || rule.mode === 'collapse') return false;
    // Keep a plain space: a line break in its place would also match no space at all.
    const isTyped = (node: Node): boolean => node.type === 'text' && !node.value.includes('\n');
    return rule.mode === 'strip' || !run.some(isTyped);
  }
}
