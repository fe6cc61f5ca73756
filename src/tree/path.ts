// The XPath of a node, for messages.

import { getOrCreate } from '../base/maps';
import { type Attribute, type Document, isText, type Node, type Parent } from './nodes';

/** A node, or one attribute of it. */
export interface Place {
  readonly node: Node | Document;
  readonly attribute?: Attribute;
  /** A place within the value of a text or of the attribute. */
  readonly index?: number | undefined;
  /** A place in the source that is no node's. */
  readonly offset?: number;
}

const indexesByParent = new WeakMap<Parent, Map<Node, number>>();

/** The index of a node among its siblings. The indexes are cached, so many calls stay linear. */
export function siblingIndexOf(node: Node): number {
  const indexes = ({ children }: Parent): Map<Node, number> =>
    new Map(children.map((child, i) => [child, i]));
  return getOrCreate(indexesByParent, node.parent, indexes).get(node)!;
}

function nodeTest(node: Node): string {
  if (node.type === 'element') return node.name;
  return isText(node) ? 'text()' : `${node.type}()`;
}

function stepsIn(parent: Parent): Map<Node, string> {
  const counts = new Map<string, number>();
  const numbered = parent.children.map((node, i) => {
    const test = nodeTest(node);
    // To XPath, text beside CDATA is one node.
    const continuesText = i > 0 && isText(node) && isText(parent.children[i - 1]!);
    const position = (counts.get(test) ?? 0) + (continuesText ? 0 : 1);
    counts.set(test, position);
    return { node, test, position };
  });
  return new Map(
    numbered.map(({ node, test, position }) => [
      node,
      counts.get(test) === 1 ? test : `${test}[${position}]`,
    ]),
  );
}

/** Writes XPaths, counting the children of each parent only once. */
export class Paths {
  private readonly steps = new Map<Parent, Map<Node, string>>();

  of({ node, attribute }: Place): string {
    let path = attribute ? `/@${attribute.name}` : '';
    // XPath has no step for a doctype: it belongs to the document.
    if (node.type === 'doctype') return '/';
    for (let current = node; current.type !== 'document'; current = current.parent) {
      // An implied text, such as the copy of a shared formula, is not among its parent's children.
      path = `/${getOrCreate(this.steps, current.parent, stepsIn).get(current) ?? 'text()'}${path}`;
    }
    return path || '/';
  }
}
