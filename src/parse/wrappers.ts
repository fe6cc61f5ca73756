// Recognises the wrappers of component tests by their shape, so that we depend on none of their libraries.
import { childrenOf, type DomAttribute, isNode, NodeType, type W3cNode } from './w3c';

interface Holder {
  /** Testing Library. */
  readonly container?: unknown;
  /** Vue Test Utils. In a locator of Vitest's browser mode it is a method. */
  readonly element?: unknown;
  readonly selector?: unknown;
  exists?(): boolean;
  getRootNodes?(): unknown[];
  /** Angular. */
  readonly nativeElement?: unknown;
  /** cheerio: a selection, and the function that `load` gives. */
  readonly cheerio?: unknown;
  toArray?(): CheerioNode[];
  root?(): Holder;
  readonly options?: { readonly scriptingEnabled?: boolean };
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

/** With `hasScripting`, which is its default, cheerio keeps the markup in a `<noscript>` as one text. */
function fromCheerio(node: CheerioNode, hasScripting: boolean): W3cNode {
  const convert = (other: CheerioNode): W3cNode => fromCheerio(other, hasScripting);
  const { type, name = '', data = '', children = [] } = node;
  const leaf = (nodeType: number, text: string): W3cNode => ({
    nodeType,
    nodeName: `#${type}`,
    data: text,
  });
  if (type === 'text' || type === 'comment') return leaf(NodeType[type], data);
  if (type === 'cdata') return leaf(NodeType.cdata, children.map((child) => child.data).join(''));
  if (type === 'directive') {
    if (name.startsWith('!')) {
      return { nodeType: NodeType.doctype, nodeName: data.replace(/^\S+\s*/, '') };
    }
    // Its data has the target and both question marks: `?target text?`.
    const [, target, text = ''] = /^\?([^\s?]*)\s*([^]*?)\??$/.exec(data) ?? [];
    return { ...leaf(NodeType.instruction, text), target };
  }
  return {
    nodeType: type === 'root' ? NodeType.document : NodeType.element,
    nodeName: name,
    namespaceURI: node.namespace,
    innerHTML:
      name === 'noscript' && hasScripting && node.namespace
        ? children.map((child) => child.data).join('')
        : undefined,
    attributes: node.attributes?.map(({ name, value, prefix }) => ({
      nodeName: name,
      name: prefix ? `${prefix}:${name}` : name,
      value,
    })),
    get parentNode() {
      return node.parent ? convert(node.parent) : null;
    },
    get childNodes() {
      return children.map(convert);
    },
  };
}

/** The element that Angular's TestBed makes to hold a component has an id that counts up. */
const isTestBedId = ({ name, value }: Pick<DomAttribute, 'name' | 'value'>): boolean =>
  name === 'id' && /^root\d+$/.test(value);

function isTestBedRoot({ attributes }: W3cNode): boolean {
  return Array.from(attributes ?? []).some(isTestBedId);
}

/** Without the marks that depend on the order of tests: those of TestBed's host, and of a container in Vitest's browser mode. */
export function withoutTestMarks(attributes: readonly DomAttribute[]): DomAttribute[] {
  const isVersion = ({ name }: DomAttribute): boolean => name === 'ng-version';
  const isHost = attributes.some(isVersion) && attributes.some(isTestBedId);
  return attributes.filter(
    (each) =>
      !(isHost && (isVersion(each) || isTestBedId(each))) &&
      !(each.name === 'data-testid' && /^__vitest_\d+__$/.test(each.value)),
  );
}

/** What Vue Test Utils gives when it finds nothing. It throws at any other question. */
export function isEmptyWrapper(value: unknown): boolean {
  const holder = value as Holder | null | undefined;
  return typeof holder?.exists === 'function' && !holder.exists();
}

function nodesHeldBy(holder: Holder): readonly unknown[] | undefined {
  if (isNode(holder.container)) return childrenOf(holder.container);
  if (typeof holder.element === 'function' && typeof holder.selector === 'string') {
    return [(holder as { element(): unknown }).element()];
  }
  if (holder.exists && isNode(holder.element)) return holder.getRootNodes?.() ?? [holder.element];
  if (isNode(holder.nativeElement)) {
    return isTestBedRoot(holder.nativeElement)
      ? childrenOf(holder.nativeElement)
      : [holder.nativeElement];
  }
  const selection =
    typeof holder === 'function' && 'fn' in holder ? (holder as Holder).root?.() : holder;
  if (selection?.cheerio !== undefined) {
    const hasScripting = selection.options?.scriptingEnabled !== false;
    return selection.toArray?.().map((node) => fromCheerio(node, hasScripting));
  }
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
