import { isDeclaration } from '../tree/namespaces';
import { type Attribute, type Document, isText, type Node, prefixOf } from '../tree/nodes';
import type { Selected } from './engine';

const NODE_TYPES = { element: 1, text: 3, cdata: 3, 'processing-instruction': 7, comment: 8 };
const ATTRIBUTE_NODE = 2;
const DOCUMENT_NODE = 9;
const PRECEDING = 2;
const FOLLOWING = 4;

class AttributeList extends Array<DomView> {
  item(index: number): DomView | undefined {
    return this[index];
  }
}

/** As much of a W3C node as the XPath engine reads. */
export class DomView {
  nodeName = '';
  localName = '';
  prefix = '';
  namespaceURI = '';
  nodeValue: string | null = null;
  parentNode: DomView | null = null;
  ownerElement: DomView | null = null;
  firstChild: DomView | null = null;
  nextSibling: DomView | null = null;
  previousSibling: DomView | null = null;
  attributes: AttributeList | null = null;

  constructor(
    readonly nodeType: number,
    /** The nodes of our tree that this stands for: text beside CDATA is one node to XPath. */
    readonly sources: Selected[],
    private readonly order: number,
  ) {}

  get target(): string {
    return this.nodeName;
  }

  getAttribute(name: string): string | null {
    return this.attributes?.find(({ nodeName }) => nodeName === name)?.nodeValue ?? null;
  }

  getAttributeNS(uri: string | null, name: string): string | null {
    const isIt = (view: DomView): boolean =>
      view.localName === name && view.namespaceURI === (uri ?? '');
    return this.attributes?.find(isIt)?.nodeValue ?? null;
  }

  /** In constant time. The engine's own way scans the siblings at each step of a sort. */
  compareDocumentPosition(other: DomView): number {
    return other.order < this.order ? PRECEDING : FOLLOWING;
  }
}

export function viewOf(document: Document): DomView {
  let order = 0;

  const named = (view: DomView, source: Attribute | (Node & { type: 'element' })): DomView => {
    view.nodeName = source.name;
    view.localName = source.localName;
    view.prefix = prefixOf(source);
    view.namespaceURI = source.namespace;
    return view;
  };

  const create = (node: Node, nodeType: number): DomView => {
    const view = new DomView(nodeType, [node], order++);
    if (node.type === 'element') {
      named(view, node).attributes = new AttributeList();
      for (const attribute of node.attributes) {
        if (isDeclaration(attribute)) continue;
        const attributeView = named(new DomView(ATTRIBUTE_NODE, [attribute], order++), attribute);
        attributeView.nodeValue = attribute.value;
        attributeView.ownerElement = view;
        view.attributes!.push(attributeView);
      }
      return withChildren(view, node.children);
    }
    view.nodeValue = node.value;
    if (node.type === 'processing-instruction') {
      view.nodeName = view.localName = node.value.split(' ', 1)[0]!;
      view.nodeValue = node.value.slice(view.nodeName.length + 1);
    }
    return view;
  };

  const withChildren = (parent: DomView, children: readonly Node[]): DomView => {
    let last: DomView | null = null;
    for (const child of children) {
      if (child.type === 'doctype') continue;
      if (isText(child) && last?.nodeType === NODE_TYPES.text) {
        last.nodeValue = last.nodeValue! + child.value;
        last.sources.push(child);
        continue;
      }
      const view = create(child, NODE_TYPES[child.type]);
      view.parentNode = parent;
      view.previousSibling = last;
      if (last) last.nextSibling = view;
      else parent.firstChild = view;
      last = view;
    }
    return parent;
  };

  return withChildren(new DomView(DOCUMENT_NODE, [], order++), document.children);
}
