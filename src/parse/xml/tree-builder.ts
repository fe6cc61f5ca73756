import { NONE, takeFrom } from '../../base/arrays';
import { bindingsOf } from '../../tree/namespaces';
import {
  type Aside,
  type Document,
  type Draft,
  type Node,
  XMLNS_NAMESPACE,
} from '../../tree/nodes';
import type { ParseContext } from '../context';
import { Fault } from './fault';
import { NamespaceScope, type ScopedName } from './namespace-scope';
import { type XmlAttribute, XmlElement } from './nodes';

export const TEXT_OUTSIDE_ROOT = 'there is text outside the root element';

const XMLNS = { name: 'xmlns', localName: 'xmlns', namespace: XMLNS_NAMESPACE };

const repeated = (name: string): Fault => new Fault(`the attribute "${name}" is repeated`);

/** Builds the tree from tokens, and resolves the namespaces of names. */
export class TreeBuilder {
  private readonly document: Draft<Document>;
  readonly scope: NamespaceScope;
  /** The children of all open elements, so that each gets an array of just the right size. */
  private readonly nodes: Node[] = [];
  private readonly firstChildren: number[] = [];
  private elementCount = 0;
  current: XmlElement | Draft<Document>;

  constructor(
    private readonly context: ParseContext,
    declaration: string,
    isVersion11: boolean,
  ) {
    const { source } = context;
    this.scope = new NamespaceScope(isVersion11, declaration === '');
    const bindings = Object.entries(context.bindings).filter(
      ([prefix]) => !/^(?:xml|xmlns)$/.test(prefix),
    );
    for (const [prefix, namespace] of [...bindings, ...bindingsOf(context.element)]) {
      this.scope.supply(prefix, namespace);
    }
    this.current = this.document = {
      type: 'document',
      source,
      children: NONE,
      declaration,
      context: context.element,
      supplied: bindings.length > 0 ? new Map(bindings) : undefined,
      entities: undefined,
      warnings: NONE,
    };
  }

  get hasRoot(): boolean {
    return this.elementCount > 0;
  }

  get isAfterRoot(): boolean {
    return this.current === this.document && this.hasRoot;
  }

  open(name: ScopedName, attributes: readonly XmlAttribute[], offset: number): void {
    const { limits } = this.context;
    if (++this.elementCount > limits.maxElements) throw Fault.past('maxElements');
    if (this.firstChildren.length >= limits.maxDepth) throw Fault.past('maxDepth');
    if (attributes.length > 0) this.resolveAttributes(attributes);
    if (name.prefix === 'xmlns') throw new Fault('an element may not have the prefix "xmlns"');
    const element = new XmlElement(this.scope.resolve(name), attributes, this.current, offset);
    this.firstChildren.push(this.nodes.push(element));
    this.current = element;
  }

  close(endTag: number): XmlElement {
    const element = this.current as XmlElement;
    element.close(takeFrom(this.nodes, this.firstChildren.pop()!), endTag);
    this.scope.leave(this.firstChildren.length);
    this.current = element.parent as XmlElement | Document;
    return element;
  }

  text(value: string, offset: number): void {
    if (value === '') return;
    const last: Draft<Node> | undefined = this.nodes[this.nodes.length - 1];
    if (last?.type === 'text') last.value += value;
    else this.nodes.push({ type: 'text', value, parent: this.current, offset });
  }

  cdata(value: string, offset: number): void {
    if (this.current === this.document && !this.context.element) throw new Fault(TEXT_OUTSIDE_ROOT);
    this.nodes.push({ type: 'cdata', value, parent: this.current, offset });
  }

  /** Between the top-level elements of a fragment, whitespace is content. */
  spaceAtTop(value: string, offset: number): void {
    if (this.hasRoot) {
      this.nodes.push({ type: 'text', value, parent: this.document, offset });
    }
  }

  aside(type: Aside['type'], value: string, offset: number, written?: string): void {
    this.nodes.push({ type, value, parent: this.current, offset, written });
  }

  finish(entities: Document['entities'], end: number): Document {
    if (this.context.element) {
      return Object.assign(this.document, { children: this.nodes, entities });
    }
    if (!this.hasRoot) throw Fault.at(end, 'there is no element');
    const last = this.nodes.findLastIndex(({ type }) => type === 'element');
    this.document.children = this.nodes.filter(({ type }, i) => type !== 'text' || i < last);
    this.document.entities = entities;
    return this.document;
  }

  private resolveAttributes(attributes: readonly XmlAttribute[]): void {
    let prefixed = 0;
    for (const attribute of attributes) {
      const scoped = attribute.named as ScopedName;
      const { name, localName, prefix } = scoped;
      if (scoped.lastCarrier === this.elementCount) throw repeated(name);
      scoped.lastCarrier = this.elementCount;
      if (prefix) prefixed++;
      if (prefix !== 'xmlns' && name !== 'xmlns') continue;
      if (!prefix) attribute.named = XMLNS;
      attribute.value = this.context.fill(attribute.value);
      this.scope.bind(prefix && localName, attribute.value, this.firstChildren.length);
    }
    // Only now are all of the element's own declarations known.
    if (prefixed > 0) this.resolvePrefixed(attributes, prefixed > 1 ? new Set() : undefined);
  }

  private resolvePrefixed(
    attributes: readonly XmlAttribute[],
    seen: Set<string> | undefined,
  ): void {
    for (const attribute of attributes) {
      if (attribute.name === attribute.localName) continue;
      attribute.named = this.scope.resolve(attribute.named as ScopedName);
      if (!seen) continue;
      const expanded = `{${attribute.namespace}}${attribute.localName}`;
      if (seen.has(expanded)) throw repeated(expanded);
      seen.add(expanded);
    }
  }
}
