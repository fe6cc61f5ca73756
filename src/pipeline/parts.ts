import { quote } from '../base/characters';
import { MarkupError } from '../base/markup-error';
import { withWarningsIn } from '../compare/warnings';
import type { Settings } from '../options/settings';
import { Selections } from '../select';
import { type Document, IMPLIED, type Node, walk } from '../tree/nodes';

/** The elements that `within` selects, as a document. They keep their parents, and so their paths. */
export function partOf(whole: Document, { within, namespaceBindings }: Settings): Document {
  const selected = new Selections([whole], namespaceBindings).find(within, whole)!;
  const children: Node[] = [];
  walk(whole, (node) => node.type === 'element' && selected.has(node) && children.push(node));
  if (children.length === 0 || children.length < selected.size) {
    const problem =
      selected.size === 0 ? 'selects nothing in received' : 'must select only elements';
    const message = `The selector ${within.map((each) => quote(each)).join(', ')} in within ${problem}.`;
    throw new MarkupError('usage', message, { side: 'received' });
  }
  return { ...withWarningsIn(whole, children), children, declaration: '', whole };
}

/** `<body>` alone parses to a whole page. This is the page without the elements that nobody wrote. */
export function writtenPartOf(document: Document): Document {
  const isImplied = (node: Node): boolean =>
    node.type === 'element' && node.offset === IMPLIED && /^(?:html|head|body)$/.test(node.name);
  const written = (nodes: readonly Node[]): Node[] =>
    nodes.flatMap((node) =>
      node.type === 'element' && isImplied(node) ? written(node.children) : node,
    );
  return document.children.some(isImplied)
    ? { ...document, children: written(document.children) }
    : document;
}
