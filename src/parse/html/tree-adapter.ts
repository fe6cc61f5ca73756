import { html, type Token, type TreeAdapter, type TreeAdapterTypeMap } from 'parse5';
import { NONE } from '../../base/arrays';
import {
  type Aside,
  type Attribute,
  doctypeValue,
  type Document,
  type Draft,
  type Element,
  IMPLIED,
  type Text,
} from '../../tree/nodes';
import type { ParseContext } from '../context';

export interface ElementDraft extends Draft<Element> {
  namespace: html.NS;
  children: ChildDraft[];
}
export interface DocumentDraft extends Draft<Document> {
  children: ChildDraft[];
}
export type ParentDraft = ElementDraft | DocumentDraft;
type ChildDraft = ElementDraft | Draft<Text> | Draft<Aside>;

export type Drafts = TreeAdapterTypeMap<
  ParentDraft | ChildDraft,
  ParentDraft,
  ChildDraft,
  DocumentDraft,
  ParentDraft,
  ElementDraft,
  Draft<Aside>,
  Draft<Text>,
  ElementDraft,
  Draft<Aside>
>;

// In HTML a prefix such as `xlink:` is part of the name.
function toAttribute({ prefix, name: localName, value }: Token.Attribute): Attribute {
  const name = prefix ? `${prefix}:${localName}` : localName;
  return { name, localName: name, namespace: '', value };
}

/**
 * Lets parse5 build our tree directly. A template holds its content as its children. The methods
 * that parse5 calls only to serialize, to track locations or to detach a fragment are left out.
 */
export class Adapter implements Partial<TreeAdapter<Drafts>> {
  private mode = html.DOCUMENT_MODE.NO_QUIRKS;
  /** The parent of nodes that have none yet. */
  private readonly nowhere: DocumentDraft;
  /** Where the tag or comment in hand starts, and where the text before it does. */
  tokenOffset = 0;
  textOffset = 0;

  constructor(readonly context: ParseContext) {
    this.nowhere = this.createDocument();
  }

  createDocument(): DocumentDraft {
    const { source, element } = this.context;
    return {
      type: 'document',
      source,
      context: element,
      children: [],
      declaration: '',
      warnings: NONE,
    };
  }

  createDocumentFragment(): ParentDraft {
    return this.nowhere;
  }

  createElement(name: string, namespace: html.NS, attrs: Token.Attribute[]): ElementDraft {
    return {
      type: 'element',
      name,
      localName: name,
      namespace,
      attributes: attrs.length > 0 ? attrs.map(toAttribute) : NONE,
      children: [],
      parent: this.nowhere,
      offset: IMPLIED,
    };
  }

  createCommentNode(value: string): Draft<Aside> {
    return { type: 'comment', value, parent: this.nowhere, offset: this.tokenOffset };
  }

  createTextNode(value: string): Draft<Text> {
    return { type: 'text', value, parent: this.nowhere, offset: this.textOffset };
  }

  appendChild(parent: ParentDraft, child: ChildDraft): void {
    // A first `push` would reserve room for many, and most elements have one child.
    if (parent.children.length === 0) parent.children = [child];
    else parent.children.push(child);
    child.parent = parent;
  }

  onItemPop(element: ElementDraft): void {
    // `slice()` drops the array's unused capacity.
    if (element.children.length > 1) element.children = element.children.slice();
  }

  insertBefore(parent: ParentDraft, child: ChildDraft, next: ChildDraft): void {
    parent.children.splice(parent.children.lastIndexOf(next), 0, child);
    child.parent = parent;
  }

  detachNode(child: ChildDraft): void {
    const parent = this.getParentNode(child);
    parent?.children.splice(parent.children.lastIndexOf(child), 1);
    child.parent = this.nowhere;
  }

  insertText(parent: ParentDraft, text: string): void {
    const { children } = parent;
    const last = children.length > 0 ? children[children.length - 1] : undefined;
    if (last?.type === 'text') last.value += text;
    else this.appendChild(parent, this.createTextNode(text));
  }

  insertTextBefore(parent: ParentDraft, text: string, next: ChildDraft): void {
    const previous = parent.children[parent.children.lastIndexOf(next) - 1];
    if (previous?.type === 'text') previous.value += text;
    else this.insertBefore(parent, this.createTextNode(text), next);
  }

  adoptAttributes(element: ElementDraft, attrs: Token.Attribute[]): void {
    const taken = new Set(element.attributes.map(({ name }) => name));
    const adopted = attrs.filter(({ name }) => !taken.has(name)).map(toAttribute);
    element.attributes = [...element.attributes, ...adopted];
  }

  setDocumentType(parent: DocumentDraft, name: string, publicId: string, systemId: string): void {
    const value = doctypeValue(name, publicId, systemId);
    parent.children.push({ type: 'doctype', value, parent, offset: this.tokenOffset });
  }

  setDocumentMode(_: DocumentDraft, mode: html.DOCUMENT_MODE): void {
    this.mode = mode;
  }

  getDocumentMode(): html.DOCUMENT_MODE {
    return this.mode;
  }

  getParentNode(node: ParentDraft | ChildDraft): ParentDraft | null {
    const isAttached = node.type !== 'document' && node.parent !== this.nowhere;
    return isAttached ? (node.parent as ParentDraft) : null;
  }

  getChildNodes(parent: ParentDraft): ChildDraft[] {
    return parent.children;
  }

  getTemplateContent(template: ElementDraft): ParentDraft {
    return template;
  }

  setTemplateContent(): void {
    // The content is the template itself.
  }

  getTagName(element: ElementDraft): string {
    return element.name;
  }

  getNamespaceURI(element: ElementDraft): html.NS {
    return element.namespace;
  }

  getAttrList(element: ElementDraft): Token.Attribute[] {
    return element.attributes as Attribute[];
  }
}

/** The namespace of an element, as parse5 names it. */
export function parserNamespaceOf({ namespace }: Element): html.NS {
  return Object.values(html.NS).find((each: string) => each === namespace) ?? html.NS.HTML;
}
