// Shows our tree to the XPath library as a W3C DOM.

import { isDeclaration } from '../tree/namespaces';
import {
  type Aside,
  type Attribute,
  type Document,
  isText,
  type Name,
  NAMELESS,
  type Node,
  prefixOf,
  type Text,
} from '../tree/nodes';
import type { View } from '../tree/view';
import type { Selected } from './engine';

const NODE_TYPES = {
  element: 1,
  text: 3,
  cdata: 3,
  'processing-instruction': 7,
  comment: 8,
  document: 9,
  doctype: 10,
};
const ATTRIBUTE_NODE = 2;
const PRECEDING = 2;
const FOLLOWING = 4;

class AttributeList extends Array<DomView> {
  item(index: number): DomView | undefined {
    return this[index];
  }
}

/** As much of a W3C node as the XPath engine reads. */
export class DomView {
  firstChild: DomView | null = null;
  nextSibling: DomView | null = null;
  previousSibling: DomView | null = null;
  /** To XPath, text beside CDATA is one node. */
  joined: Text[] | undefined;
  /** The place of the last node below it. */
  lastOrder: number;
  #attributes: AttributeList | undefined;

  constructor(
    private readonly source: Selected | Document,
    readonly nodeType: number,
    private readonly holder: DomView | null,
    /** Its place in the document. */
    readonly order: number,
  ) {
    this.lastOrder = order;
  }

  /** The parts of our tree that this stands for. */
  get sources(): Selected[] {
    return this.holder ? [this.source as Selected, ...(this.joined ?? [])] : [];
  }

  get parentNode(): DomView | null {
    return this.nodeType === ATTRIBUTE_NODE ? null : this.holder;
  }

  get ownerElement(): DomView | null {
    return this.nodeType === ATTRIBUTE_NODE ? this.holder : null;
  }

  get nodeName(): string {
    return this.named.name;
  }

  get localName(): string {
    return this.named.localName;
  }

  get prefix(): string {
    return prefixOf(this.named);
  }

  get namespaceURI(): string {
    return this.named.namespace;
  }

  get nodeValue(): string | null {
    if (!('value' in this.source)) return null;
    const value = this.sources.map((source) => (source as Attribute).value).join('');
    return this.isInstruction ? value.slice(this.nodeName.length + 1) : value;
  }

  get attributes(): AttributeList | null {
    if (!('attributes' in this.source)) return null;
    if (!this.#attributes) {
      const list = (this.#attributes = new AttributeList());
      this.source.attributes.forEach((attribute, i, all) => {
        const order = this.order + (i + 1) / (all.length + 1);
        if (!isDeclaration(attribute)) {
          list.push(new DomView(attribute, ATTRIBUTE_NODE, this, order));
        }
      });
    }
    return this.#attributes;
  }

  private get isInstruction(): boolean {
    return this.nodeType === NODE_TYPES['processing-instruction'];
  }

  private get named(): Name {
    const { source } = this;
    if ('name' in source) return source;
    if (!this.isInstruction) return NAMELESS;
    const target = (source as Aside).value.split(' ', 1)[0]!;
    return { name: target, localName: target, namespace: '' };
  }

  // The engine's `lang()` and `id()` read these.

  get value(): string | null {
    return this.nodeValue;
  }

  get ownerDocument(): DomView {
    let root = this.holder ?? this;
    while (root.holder) root = root.holder;
    return root;
  }

  getAttributeNodeNS(uri: string | null, name: string): DomView | null {
    return (
      this.attributes?.find(
        (view) => view.localName === name && view.namespaceURI === (uri ?? ''),
      ) ?? null
    );
  }

  getAttributeNS(uri: string | null, name: string): string | null {
    return this.getAttributeNodeNS(uri, name)?.value ?? null;
  }

  getAttribute(name: string): string | null {
    return this.getAttributeNS(null, name);
  }

  /** In constant time. The engine's own way scans the siblings at each step of a sort. */
  compareDocumentPosition(other: DomView): number {
    return other.order < this.order ? PRECEDING : FOLLOWING;
  }
}

export function domViewOf(tree: View): DomView {
  let order = 0;
  const create = (node: Node | Document, parent: DomView | null): DomView => {
    const view = new DomView(node, NODE_TYPES[node.type], parent, order++);
    let last: DomView | null = null;
    for (const child of 'children' in node ? tree.childrenOf(node) : []) {
      if (child.type === 'doctype') continue;
      if (isText(child) && last?.nodeType === NODE_TYPES.text) {
        (last.joined ??= []).push(child);
        continue;
      }
      const next = create(child, view);
      next.previousSibling = last;
      if (last) last.nextSibling = next;
      else view.firstChild = next;
      last = next;
    }
    view.lastOrder = order - 1;
    return view;
  };
  return create(tree.root, null);
}
