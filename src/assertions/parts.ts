// The `within` option: parts of a document that are compared as if they were a document.

import { quote } from '../base/characters';
import { MarkupError } from '../base/markup-error';
import { withWarningsIn } from '../compare/warnings';
import type { Settings } from '../options/settings';
import type { Context } from '../parse/fragment-context';
import { Selections } from '../select';
import { isForeign, withoutImpliedPageElements } from '../tree/html-elements';
import { type Document, type Node, type Parent, SVG_NAMESPACE, walk } from '../tree/nodes';

/** The elements that `within` selects, as a document. They keep their parents, and so their paths. */
export function partOf(whole: Document, settings: Settings): Document {
  const { within } = settings;
  const selections = new Selections([whole], settings);
  const selected = new Set(within.flatMap((selector) => selections.nodesOf(selector, whole)));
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

/** For a search, which would otherwise find what is in two nested parts twice. */
export function withoutNestedParts(document: Document): Document {
  if (!document.whole) return document;
  const parts = new Set<Parent | Node>(document.children);
  const isInPart = ({ parent }: Node): boolean =>
    parent.type === 'element' && (parts.has(parent) || isInPart(parent));
  return { ...document, children: document.children.filter((part) => !isInPart(part)) };
}

/** `<body>` alone parses to a whole page. This is the page without the elements that nobody wrote. */
export function writtenPartOf(document: Document): Document {
  const children = withoutImpliedPageElements(document.children);
  return children === document.children ? document : { ...document, children };
}

/** What HTML is read as, where it stands in the place of a part, or is looked for in it. */
export function foreignContextOf(
  part: Node | undefined,
  isSearch: boolean,
): Context | 'auto' | undefined {
  if (part?.type !== 'element' || !isForeign(part)) return undefined;
  // Deep in an <svg> there may be HTML again.
  if (isSearch || /^(?:svg|math)$/.test(part.name)) return 'auto';
  return part.namespace === SVG_NAMESPACE ? 'svg' : 'math';
}

/** Expected, with each of its elements in the place of the node that has the same number. */
export function inPlaceOf(
  expected: Document,
  nodes: readonly Node[],
  received: Document,
): Document {
  let next = 0;
  const places = new Map(
    expected.children.map((child) => {
      const number = child.type === 'element' ? next++ : next;
      return [child, nodes[Math.min(number, nodes.length - 1)]!];
    }),
  );
  return { ...expected, standsIn: { whole: received.whole ?? received, places } };
}
