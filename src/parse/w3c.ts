// The part of the W3C DOM that we read.

interface DomName {
  readonly nodeName: string;
  readonly localName?: string | null;
  readonly prefix?: string | null;
  readonly namespaceURI?: string | null;
}

export interface DomAttribute extends DomName {
  readonly name: string;
  readonly value: string;
}

/** The part of the W3C DOM that is read. */
export interface W3cNode extends DomName {
  readonly nodeType: number;
  readonly nodeValue?: string | null;
  readonly data?: string;
  readonly innerHTML?: string;
  readonly parentNode?: W3cNode | null;
  readonly firstChild?: W3cNode | null;
  readonly nextSibling?: W3cNode | null;
  readonly childNodes?: ArrayLike<W3cNode> | null;
  readonly attributes?: ArrayLike<DomAttribute> | null;
  readonly content?: W3cNode | string;
  readonly name?: string;
  readonly target?: string;
  readonly publicId?: string | null;
  readonly systemId?: string | null;
  readonly internalSubset?: string | null;
  hasAttribute?(name: string): boolean;
}

export const NodeType = {
  element: 1,
  attribute: 2,
  text: 3,
  cdata: 4,
  instruction: 7,
  comment: 8,
  document: 9,
  doctype: 10,
} as const;

export function isNode(value: unknown): value is W3cNode {
  const { nodeType, nodeName } = (value ?? {}) as Partial<W3cNode>;
  return typeof nodeType === 'number' && nodeType !== NodeType.attribute && nodeName !== undefined;
}

/** linkedom gives every element of an XML document the namespace of HTML or SVG, whatever is declared. */
export function knowsNamespaces(element: W3cNode): boolean {
  const { ownerDocument } = element as { ownerDocument?: object | null };
  return (
    !ownerDocument ||
    'lookupNamespaceURI' in element ||
    'contentType' in ownerDocument ||
    'head' in ownerDocument
  );
}

export function childrenOf(node: W3cNode): W3cNode[] {
  const { content } = node;
  const holder = node.localName === 'template' && typeof content === 'object' ? content : node;
  return listOf(holder.childNodes);
}

/** `Array.from` would use the iterator of a DOM's list, which is slow in jsdom. */
function listOf<T>(list: ArrayLike<T> | null | undefined): T[] {
  const items: T[] = [];
  for (let i = 0, length = list?.length ?? 0; i < length; i++) items.push(list![i]!);
  return items;
}

export function attributesOf(element: W3cNode): DomAttribute[] {
  return listOf(element.attributes);
}

/** An HTML DOM gives `nodeName` in upper case. */
export function qualifiedNameOf({ prefix, localName, nodeName }: DomName): string {
  if (!localName || localName.includes(':')) return localName ?? nodeName;
  return prefix ? `${prefix}:${localName}` : localName;
}
