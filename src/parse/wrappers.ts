// Recognises the wrappers of component tests by their shape, so that we depend on none of their libraries.
import { childrenOf, isNode, NodeType, type W3cNode } from './w3c';

interface Holder {
  /** Testing Library. */
  readonly container?: unknown;
  /** Vue Test Utils. */
  readonly element?: unknown;
  exists?(): boolean;
  getRootNodes?(): unknown[];
  /** Angular. */
  readonly nativeElement?: unknown;
  /** cheerio: a selection, and the function that `load` gives. */
  readonly cheerio?: unknown;
  toArray?(): CheerioNode[];
  root?(): Holder;
}

interface CheerioNode {
  readonly type: string;
  readonly name?: string;
  readonly data?: string;
  readonly namespace?: string;
  readonly attributes?: readonly { name: string; value: string; prefix?: string }[];
  readonly parent?: CheerioNode | null;
  readonly children?: readonly CheerioNode[];
}

function fromCheerio(node: CheerioNode): W3cNode {
  const { type, name = '', data = '', children = [] } = node;
  const leaf = (nodeType: number, text: string): W3cNode => ({
    nodeType,
    nodeName: name.slice(1),
    data: text,
  });
  if (type === 'text' || type === 'comment') return leaf(NodeType[type], data);
  if (type === 'cdata') return leaf(NodeType.cdata, children.map((child) => child.data).join(''));
  if (type === 'directive') {
    if (name.startsWith('!')) {
      return { nodeType: NodeType.doctype, nodeName: data.replace(/^\S+\s*/, '') };
    }
    return leaf(NodeType.instruction, data.slice(name.length).replace(/^\s+|\?$/g, ''));
  }
  return {
    nodeType: type === 'root' ? NodeType.document : NodeType.element,
    nodeName: name,
    namespaceURI: node.namespace,
    attributes: node.attributes?.map(({ name, value, prefix }) => ({
      nodeName: name,
      name: prefix ? `${prefix}:${name}` : name,
      value,
    })),
    get parentNode() {
      return node.parent ? fromCheerio(node.parent) : null;
    },
    get childNodes() {
      return children.map(fromCheerio);
    },
  };
}

/** The element that Angular's TestBed makes to hold a component has an id that counts up. */
function isTestBedRoot({ attributes }: W3cNode): boolean {
  return Array.from(attributes ?? []).some(
    ({ name, value }) => name === 'id' && /^root\d+$/.test(value),
  );
}

/** What Vue Test Utils gives when it finds nothing. It throws at any other question. */
export function isEmptyWrapper(value: unknown): boolean {
  const holder = value as Holder | null | undefined;
  return typeof holder?.exists === 'function' && !holder.exists();
}

function nodesHeldBy(holder: Holder): readonly unknown[] | undefined {
  if (isNode(holder.container)) return childrenOf(holder.container);
  if (holder.exists && isNode(holder.element)) return holder.getRootNodes?.() ?? [holder.element];
  if (isNode(holder.nativeElement)) {
    return isTestBedRoot(holder.nativeElement)
      ? childrenOf(holder.nativeElement)
      : [holder.nativeElement];
  }
  const selection =
    typeof holder === 'function' && 'fn' in holder ? (holder as Holder).root?.() : holder;
  if (selection?.cheerio !== undefined) return selection.toArray?.().map(fromCheerio);
  return isNode(holder.element) ? [holder.element] : undefined;
}

/** The nodes that a value is, lists or holds, if it is a DOM at all. */
export function domNodesOf(value: unknown): W3cNode[] | undefined {
  if (value === null || (typeof value !== 'object' && typeof value !== 'function')) {
    return undefined;
  }
  if (isNode(value)) return [value];
  const isList = Array.isArray(value) || typeof (value as { item?: unknown }).item === 'function';
  const members = isList ? Array.from(value as ArrayLike<unknown>) : nodesHeldBy(value);
  const nodes = members?.flatMap((member) =>
    isNode(member) ? member : isList && member ? (nodesHeldBy(member) ?? [member]) : [member],
  );
  return nodes?.every(isNode) ? nodes : undefined;
}
