// Whether a word touches a part that `within` selects, which decides if a space at its edge shows.

import { isText, type Node } from '../tree/nodes';
import { siblingIndexOf } from '../tree/path';
import { isWhitespace } from '../tree/whitespace';
import type { Layout } from './layout';

/** Whether the nearest of these nodes is a word, a space or the end of a line. Nothing if all are unseen. */
function wordAtEdge(nodes: readonly Node[], edge: 0 | -1, layout: Layout): boolean | undefined {
  for (const node of edge === 0 ? nodes : nodes.toReversed()) {
    if (isText(node) && node.value !== '') return !isWhitespace(node.value.at(edge)!.charCodeAt(0));
    if (node.type !== 'element') continue;
    const display = layout.displayOf(node, layout.ruleIn(node.parent).isProse);
    if (display === 'inline') return wordAtEdge(node.children, edge, layout) ?? true;
    if (display !== 'hidden') return display === 'atom' || display === 'quote';
  }
  return undefined;
}

/** Whether a word stands right before or after a node. Only then does a space just inside it show. */
export function touchesWord(node: Node, side: 'before' | 'after', layout: Layout): boolean {
  const { parent } = node;
  const siblings = parent.children;
  const step = side === 'before' ? -1 : 1;
  for (let i = siblingIndexOf(node) + step; siblings[i]; i += step) {
    const found = wordAtEdge([siblings[i]!], side === 'before' ? -1 : 0, layout);
    if (found !== undefined) return found;
  }
  if (parent.type === 'document') return false;
  const display = layout.displayOf(parent, layout.ruleIn(parent.parent).isProse);
  return display === 'inline' ? touchesWord(parent, side, layout) : display === 'quote';
}
