// Turns a DOM into markup.

import { MarkupError, type Side } from '../base/markup-error';
import { capitalize } from '../base/wording';
import type { ReadSettings } from '../options/settings';
import type { Limits } from '../options/types';
import { cdataSection, escapeAttribute, escapeText } from '../tree/escape';
import { NEWLINE_EATERS, RAW_TEXT_ELEMENTS, VOID_ELEMENTS } from '../tree/html-elements';
import { asideMarkup, attributeMarkup, endTagMarkup, startTagMarkup } from '../tree/markup';
import { declaredPrefix } from '../tree/namespaces';
import {
  type Attribute,
  doctypeValue,
  type Format,
  HTML_NAMESPACE,
  type Source,
} from '../tree/nodes';
import { EMPTY_SCOPE, Prefixes, type Scope } from '../tree/prefixes';
import { inputPastLimit } from './errors';
import { LiveState } from './live-state';
import {
  attributesOf,
  childrenOf,
  type DomAttribute,
  knowsNamespaces,
  NodeType,
  qualifiedNameOf,
  type W3cNode,
} from './w3c';
import { withoutTestMarks } from './wrappers';

const isDeclaration = ({ name }: DomAttribute): boolean => /^xmlns(?::|$)/.test(name);

/** The declarations of prefixes above a node, on which a value such as an `xsi:type` may rest. */
function inheritedDeclarations({ parentNode }: W3cNode): DomAttribute[] {
  const found: DomAttribute[] = [];
  for (let above = parentNode; above; above = above.parentNode) {
    found.unshift(...attributesOf(above).filter(isDeclaration).reverse());
  }
  return found;
}

/** happy-dom and linkedom put the HTML inside a `<foreignObject>` in the namespace of SVG. */
function isHtmlNode(element: W3cNode): boolean {
  if ((element.namespaceURI ?? HTML_NAMESPACE) === HTML_NAMESPACE) return true;
  for (
    let at = element;
    at.parentNode && !/^(?:svg|math)$/i.test(qualifiedNameOf(at));
    at = at.parentNode
  ) {
    if (/^foreignobject$/i.test(qualifiedNameOf(at.parentNode))) return true;
  }
  return false;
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
  private readonly omitsTestMarks: boolean | undefined;

  constructor(
    private readonly side: Side,
    { format, limits, liveState, omitsTestMarks }: ReadSettings,
  ) {
    this.omitsTestMarks = omitsTestMarks;
    this.format = format;
    this.limits = limits;
    this.live = liveState === 'respect' ? new LiveState() : undefined;
  }

  writeAll(nodes: readonly W3cNode[]): string {
    for (const node of nodes) this.write(node, EMPTY_SCOPE, 0);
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
    const name = qualifiedNameOf(element);
    const tag = isHtmlNode(element) ? name.toLowerCase() : '';
    const all = attributesOf(element);
    const attributes = this.omitsTestMarks ? withoutTestMarks(all) : all;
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
    const own = attributesOf(element);
    const declared = [
      ...(depth === 0 ? inheritedDeclarations(element) : []),
      ...own.filter(isDeclaration),
    ];
    const bindings = declared.map((each) => [declaredPrefix(each), each.value] as const);
    const prefixes = new Prefixes(new Map([...outer, ...bindings]));
    if (knowsNamespaces(element)) {
      if (element.namespaceURI) prefixes.bind(element.prefix ?? '', element.namespaceURI);
      // A browser's DOM writes an element without a namespace as such. xmldom lets it inherit one.
      else if ('outerHTML' in element && !element.hasAttribute?.('xmlns')) prefixes.bind('', '');
    }
    const others = own
      .filter((each) => !isDeclaration(each))
      .map(({ name, value, prefix, localName, namespaceURI: namespace }) => {
        if (!namespace) return { name, value };
        const free = prefixes.free(namespace, prefix ?? '');
        return {
          name: prefixes.prefixed(free, { localName: localName ?? name, namespace }),
          value,
        };
      });

    const name = qualifiedNameOf(element);
    const all = [...declared, ...prefixes.declarations, ...others];
    this.writeStartTag(name, new Map(all.map((each) => [each.name, each.value])));
    for (const child of childrenOf(element)) this.write(child, prefixes.scope, depth + 1);
    this.markup += endTagMarkup(name);
  }
}

export function markupOfDom(
  nodes: readonly W3cNode[],
  side: Side,
  settings: ReadSettings,
): Pick<Source, 'text' | 'defaultStates'> {
  const writer = new DomWriter(side, settings);
  const markup = writer.writeAll(nodes);
  const text = settings.xmlDeclaration === 'respect' ? writer.declaration + markup : markup;
  return { text, defaultStates: writer.defaultStates.size > 0 ? writer.defaultStates : undefined };
}
