import { NONE, takeFrom } from '../../base/arrays';
import {
  type Aside,
  type Attribute,
  type Document,
  type Draft,
  type Element,
  type Node,
  XMLNS_NAMESPACE,
} from '../../tree/nodes';
import type { ParseContext } from '../context';
import { Fault } from './fault';
import { NamespaceScope } from './namespace-scope';

export const TEXT_OUTSIDE_ROOT = 'there is text outside the root element';

const repeated = (name: string): Fault => new Fault(`the attribute "${name}" is repeated`);

/** Builds the tree from tokens, and resolves the namespaces of names. */
export class TreeBuilder {
  private readonly document: Draft<Document>;
  private readonly scope: NamespaceScope;
  /** The children of all open elements, so that each gets an array of just the right size. */
  private readonly nodes: Node[] = [];
  private readonly firstChildren: number[] = [];
  private elementCount = 0;
  current: Draft<Element> | Draft<Document>;

  constructor(
    private readonly context: ParseContext,
    declaration: string,
    isVersion11: boolean,
  ) {
    const { source } = context;
    this.scope = new NamespaceScope(isVersion11);
    const bindings = Object.entries(context.bindings).filter(
      ([prefix]) => !/^(?:xml|xmlns)$/.test(prefix),
    );
    for (const [prefix, namespace] of bindings) this.scope.supply(prefix, namespace);
    this.current = this.document = {
      type: 'document',
      source,
      children: NONE,
      declaration,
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

  open(name: string, attributes: readonly Draft<Attribute>[], offset: number): void {
    const { limits } = this.context;
    if (++this.elementCount > limits.maxElements) throw Fault.past('maxElements');
    if (this.firstChildren.length >= limits.maxDepth) throw Fault.past('maxDepth');
    if (attributes.length > 0) this.resolveAttributes(attributes);
    const scoped = this.scope.lookUp(name);
    if (scoped.prefix === 'xmlns') throw new Fault('an element may not have the prefix "xmlns"');
    const element: Element = {
      type: 'element',
      name: scoped.name,
      localName: scoped.localName,
      namespace: this.scope.namespaceOf(scoped),
      attributes,
      children: NONE,
      parent: this.current,
      offset,
    };
    this.firstChildren.push(this.nodes.push(element));
    this.current = element;
  }

  close(): Draft<Element> {
    const element = this.current as Draft<Element>;
    element.children = takeFrom(this.nodes, this.firstChildren.pop()!);
    this.scope.leave(this.firstChildren.length);
    this.current = element.parent;
    return element;
  }

  text(value: string, offset: number): void {
    if (value === '') return;
    const last: Draft<Node> = this.nodes[this.nodes.length - 1]!;
    if (last.type === 'text') last.value += value;
    else this.nodes.push({ type: 'text', value, parent: this.current, offset });
  }

  cdata(value: string, offset: number): void {
    if (this.current === this.document) throw new Fault(TEXT_OUTSIDE_ROOT);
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
    if (!this.hasRoot) throw Fault.at(end, 'there is no element');
    const last = this.nodes.findLastIndex(({ type }) => type === 'element');
    this.document.children = this.nodes.filter(({ type }, i) => type !== 'text' || i < last);
    this.document.entities = entities;
    return this.document;
  }

  private resolveAttributes(attributes: readonly Draft<Attribute>[]): void {
    let prefixed = 0;
    for (const attribute of attributes) {
      const scoped = this.scope.lookUp(attribute.name);
      const { name, localName, prefix } = scoped;
      if (scoped.lastCarrier === this.elementCount) throw repeated(name);
      scoped.lastCarrier = this.elementCount;
      attribute.name = name;
      attribute.localName = localName;
      if (prefix === 'xmlns' || name === 'xmlns') {
        attribute.namespace = XMLNS_NAMESPACE;
        attribute.value = this.context.fill(attribute.value);
        this.scope.bind(prefix && localName, attribute.value, this.firstChildren.length);
      } else if (prefix) {
        prefixed++;
      }
    }
    // Only now are all of the element's own declarations known.
    if (prefixed > 0) this.resolvePrefixed(attributes, prefixed > 1 ? new Set() : undefined);
  }

  private resolvePrefixed(
    attributes: readonly Draft<Attribute>[],
    seen: Set<string> | undefined,
  ): void {
    for (const attribute of attributes) {
      if (attribute.namespace || attribute.name === attribute.localName) continue;
      attribute.namespace = this.scope.namespaceOf(this.scope.lookUp(attribute.name));
      if (!seen) continue;
      const expanded = `{${attribute.namespace}}${attribute.localName}`;
      if (seen.has(expanded)) throw repeated(expanded);
      seen.add(expanded);
    }
  }
}
