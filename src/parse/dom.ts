import { MarkupError, type Side } from '../base/markup-error';
import { capitalize } from '../base/wording';
import type { Limits } from '../options/types';
import { cdataSection, escapeAttribute, escapeText } from '../tree/escape';
import { NEWLINE_EATERS, RAW_TEXT_ELEMENTS, VOID_ELEMENTS } from '../tree/html-elements';
import { asideMarkup, attributeMarkup, endTagMarkup, startTagMarkup } from '../tree/markup';
import { declarationName } from '../tree/namespaces';
import {
  type Attribute,
  doctypeValue,
  type Format,
  HTML_NAMESPACE,
  type Source,
  XML_NAMESPACE,
} from '../tree/nodes';
import type { Settings } from '../options/settings';
import { inputPastLimit } from './errors';
import { LiveState } from './live-state';
import { childrenOf, type DomAttribute, nameOf, NodeType, type W3cNode } from './w3c';

/** Prefixes and the namespaces they are bound to in the markup written so far. */
type Scope = ReadonlyMap<string, string>;

function declaredPrefix(name: string): string | undefined {
  return name === 'xmlns' || name.startsWith('xmlns:') ? name.slice('xmlns:'.length) : undefined;
}

/** The declarations of prefixes above a node, on which a value such as an `xsi:type` may rest. */
function inheritedDeclarations(node: W3cNode): [string, string][] {
  const found: [string, string][] = [];
  for (let above = node.parentNode; above; above = above.parentNode) {
    for (const { name, value } of Array.from(above.attributes ?? [])) {
      if (declaredPrefix(name) !== undefined) found.unshift([name, value]);
    }
  }
  return found;
}

/** Writes a DOM as markup, so that it is read by the same rules as a string. */
class DomWriter {
  /** The XML declaration, of which most DOMs keep no record. */
  declaration = '';
  readonly defaultStates = new Map<number, Attribute>();
  private markup = '';
  private readonly format: Format;
  private readonly limits: Required<Limits>;
  private readonly live: LiveState | undefined;

  constructor(
    private readonly side: Side,
    { format, limits, liveState }: Settings,
  ) {
    this.format = format;
    this.limits = limits;
    this.live = liveState === 'respect' ? new LiveState() : undefined;
  }

  writeAll(nodes: readonly W3cNode[]): string {
    const scope = new Map([['xml', XML_NAMESPACE]]);
    for (const node of nodes) this.write(node, scope, 0);
    return this.markup;
  }

  private write(node: W3cNode, scope: Scope, depth: number): void {
    const data = node.data ?? node.nodeValue ?? '';
    switch (node.nodeType) {
      case NodeType.element: {
        const element = this.live?.viewOf(node) ?? node;
        if (depth >= this.limits.maxDepth) throw inputPastLimit(this.side, this.limits, 'maxDepth');
        const state = element === node ? this.live?.defaultStateOf(node) : undefined;
        if (state) this.defaultStates.set(this.markup.length, state);
        if (this.format === 'xml') this.writeXmlElement(element, scope, depth);
        else this.writeHtmlElement(element, scope, depth);
        break;
      }
      case NodeType.text:
      case NodeType.cdata: {
        const isCdata = node.nodeType === NodeType.cdata && this.format === 'xml';
        this.markup += isCdata ? cdataSection(data) : escapeText(data, this.format);
        break;
      }
      case NodeType.comment:
        this.markup += asideMarkup('comment', this.enclosed(data, /--!?>|^-?>/, 'comment'));
        break;
      case NodeType.instruction: {
        const target = node.target ?? node.nodeName;
        // xmldom keeps the XML declaration as an instruction.
        const markup = asideMarkup(
          'processing-instruction',
          `${target} ${this.enclosed(data, /\?>/, target)}`,
        );
        if (target !== 'xml') this.markup += markup;
        else if (this.markup === '' && this.format === 'xml') this.declaration = markup;
        break;
      }
      case NodeType.doctype:
        this.writeDoctype(node);
        break;
      default:
        for (const child of childrenOf(node)) this.write(child, scope, depth);
    }
  }

  /** Text that cannot be escaped, and would turn into markup if it held its own end. */
  private enclosed(text: string, end: RegExp, holder: string): string {
    const found = end.exec(text)?.[0];
    if (found === undefined) return text;
    const message = `${capitalize(this.side)} cannot be written as markup: a ${holder} node holds "${found}".`;
    throw new MarkupError('parse', message, { side: this.side });
  }

  private writeDoctype({ name, nodeName, publicId, systemId, internalSubset }: W3cNode): void {
    // xmldom keeps the quotes around the identifiers.
    const bare = (id?: string | null): string => (id ?? '').replace(/^(["'])([^]*)\1$/, '$2');
    const subset = internalSubset ? ` [${internalSubset}]` : '';
    const value = doctypeValue(name ?? nodeName, bare(publicId), bare(systemId));
    this.markup += asideMarkup('doctype', value + subset);
  }

  private writeStartTag(name: string, attributes: Iterable<readonly [string, string]>): void {
    const written = Array.from(attributes, ([key, value]) =>
      attributeMarkup(key, escapeAttribute(value, this.format)),
    );
    this.markup += startTagMarkup(name, written);
  }

  private writeHtmlElement(element: W3cNode, scope: Scope, depth: number): void {
    const name = nameOf(element);
    const tag =
      (element.namespaceURI ?? HTML_NAMESPACE) === HTML_NAMESPACE ? name.toLowerCase() : '';
    const attributes = Array.from(element.attributes ?? []);
    const children = childrenOf(element);
    this.writeStartTag(
      name,
      attributes.map(({ name, value }) => [name, value]),
    );
    if (VOID_ELEMENTS.has(tag) && children.length === 0) return;
    if (NEWLINE_EATERS.has(tag)) this.markup += '\n';
    const holdsOnlyText = children.every((child) => child.nodeType === NodeType.text);
    if (tag === 'noscript' && holdsOnlyText && element.innerHTML !== undefined) {
      // Where scripts run, its markup is one text. Only the DOM knows whether they do.
      this.markup += this.enclosed(element.innerHTML, /<\/noscript[\s/>]/i, '<noscript>');
    } else if (RAW_TEXT_ELEMENTS.has(tag) && holdsOnlyText) {
      const text = children.map((child) => child.data ?? child.nodeValue).join('');
      this.markup += this.enclosed(text, new RegExp(`</${tag}[\\s/>]`, 'i'), `<${tag}>`);
    } else {
      for (const child of children) this.write(child, scope, depth + 1);
    }
    this.markup += endTagMarkup(name);
  }

  private writeXmlElement(element: W3cNode, outer: Scope, depth: number): void {
    const own = Array.from(element.attributes ?? []);
    const attributes = new Map(depth === 0 ? inheritedDeclarations(element) : []);
    for (const { name, value } of own) {
      if (declaredPrefix(name) !== undefined) attributes.set(name, value);
    }
    const scope = new Map(outer);
    for (const [name, uri] of attributes) scope.set(declaredPrefix(name)!, uri);
    const bind = (prefix: string, uri: string): void => {
      if ((scope.get(prefix) ?? '') === uri) return;
      scope.set(prefix, uri);
      attributes.set(declarationName(prefix), uri);
    };

    if (element.namespaceURI) bind(element.prefix ?? '', element.namespaceURI);
    // A browser's DOM writes an element without a namespace as such. xmldom lets it inherit one.
    else if ('outerHTML' in element && !element.hasAttribute?.('xmlns')) bind('', '');
    for (const attribute of own) {
      const { name, value, namespaceURI } = attribute;
      if (declaredPrefix(name) !== undefined) continue;
      if (namespaceURI) {
        const prefix = freePrefix(attribute, namespaceURI, scope);
        bind(prefix, namespaceURI);
        attributes.set(`${prefix}:${attribute.localName ?? name}`, value);
      } else {
        attributes.set(name, value);
      }
    }

    const name = nameOf(element);
    this.writeStartTag(name, attributes);
    for (const child of childrenOf(element)) this.write(child, scope, depth + 1);
    this.markup += endTagMarkup(name);
  }
}

/** The attribute's own prefix, or a new one where it has none or that one is taken. */
function freePrefix({ prefix }: DomAttribute, uri: string, scope: Scope): string {
  let candidate = uri === XML_NAMESPACE ? 'xml' : (prefix ?? '');
  for (let n = 1; !candidate || (scope.get(candidate) ?? uri) !== uri; n++) candidate = `ns${n}`;
  return candidate;
}

export function markupOfDom(
  nodes: readonly W3cNode[],
  side: Side,
  settings: Settings,
): Pick<Source, 'text' | 'defaultStates'> {
  const writer = new DomWriter(side, settings);
  const markup = writer.writeAll(nodes);
  const text = settings.xmlDeclaration === 'respect' ? writer.declaration + markup : markup;
  return { text, defaultStates: writer.defaultStates.size > 0 ? writer.defaultStates : undefined };
}
