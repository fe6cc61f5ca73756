// The tree as selectors see it, in which a part may stand in the place of another node.

import { type Document, IMPLIED, type Node, type Parent } from './nodes';

/** A tree as a selector sees it. Its nodes are those of documents, whatever their `parent` says. */
export interface View {
  readonly root: Document;
  childrenOf(parent: Parent): readonly Node[];
}

export function plainView(root: Document): View {
  return { root, childrenOf: ({ children }) => children };
}

/** Visits every node in document order, without recursion. */
export function walkView(view: View, visit: (node: Node, parent: Parent) => void): void {
  const open: [Parent, readonly Node[], number][] = [[view.root, view.childrenOf(view.root), 0]];
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const node = top[1][top[2]++];
    if (node) visit(node, top[0]);
    else open.pop();
    if (node?.type === 'element') open.push([node, view.childrenOf(node), 0]);
  }
}

const isImpliedInTable = (node: Node): boolean =>
  node.type === 'element' && node.offset === IMPLIED && /^(?:tbody|tr|colgroup)$/.test(node.name);

/** Without the `<tbody>` and the like that HTML implies, which a DOM built by hand does not have. */
export function withoutImplied(view: View): View {
  const childrenOf = (parent: Parent): readonly Node[] => {
    const children = view.childrenOf(parent);
    return children.some(isImpliedInTable)
      ? children.flatMap((child) => (isImpliedInTable(child) ? childrenOf(child as Parent) : child))
      : children;
  };
  return { root: view.root, childrenOf };
}

/** The node of a larger document whose place a top-level node has, or else the node itself. */
export function placeOf({ standsIn }: Document, node: Node): Node {
  return standsIn?.places.get(node) ?? node;
}

/**
 * Groups the replacements by how deeply they lie inside one another, since one view cannot replace both a
 * node and its ancestor.
 */
function replacementsIn(places: ReadonlyMap<Node, Node>): Map<Node, Node[]>[] {
  const taken = new Set(places.values());
  const layers: (Map<Node, Node[]> | undefined)[] = [];
  for (const [node, place] of places) {
    let depth = 0;
    for (let at = place.parent; at.type === 'element'; at = at.parent) {
      depth += Number(taken.has(at));
    }
    const layer = (layers[depth] ??= new Map<Node, Node[]>());
    // Only elements replace the part. The fixture's line breaks are not its siblings.
    if (node.type === 'element') layer.set(place, [...(layer.get(place) ?? []), node]);
  }
  return layers.filter((layer) => layer !== undefined);
}

/** A document with other nodes in some of its places. */
export function viewsInPlace(
  standsIn: NonNullable<Document['standsIn']>,
  leavesOutSiblings: boolean,
): View[] {
  return replacementsIn(standsIn.places).map((replacements) => {
    const ways = new Map<Parent, Set<Node>>();
    for (const place of replacements.keys()) {
      for (let at: Node | Document = place; at.type !== 'document'; at = at.parent) {
        ways.set(at.parent, (ways.get(at.parent) ?? new Set<Node>()).add(at));
      }
    }
    const childrenOf = (parent: Parent): readonly Node[] => {
      const onTheWay = ways.get(parent);
      if (!onTheWay) return parent.children;
      const children = leavesOutSiblings ? [...onTheWay] : parent.children;
      return children.flatMap((child) => replacements.get(child) ?? child);
    };
    return { root: standsIn.whole, childrenOf };
  });
}
