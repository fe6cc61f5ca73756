import { asideMarkup, attributeMarkup, endTagMarkup, startTagMarkup } from '../tree/markup';
import { declarationName, isDeclaration } from '../tree/namespaces';
import { type Attribute, type Document, type Element, type Node, prefixOf } from '../tree/nodes';

export interface CanonicalOptions {
  /** Exclusive Canonical XML, which declares a prefix only where it is used. Default: false. */
  readonly exclusive?: boolean;
  /** Whether comments are kept. Default: false. */
  readonly comments?: boolean;
  /** Under `exclusive`, the prefixes that are declared as they would be without it. `#default` is no prefix. */
  readonly inclusivePrefixes?: readonly string[];
}

/** Prefixes, with the empty one for the default namespace. */
type Scope = ReadonlyMap<string, string>;

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;',
};

const escape = (text: string, special: RegExp): string =>
  text.replace(special, (character) => ESCAPES[character]!);
const attributeText = (name: string, value: string): string =>
  attributeMarkup(name, escape(value, /[&<"\t\n\r]/g));

/** `<` would go by code units, which puts astral characters too early. */
function byCodePoint(a: string, b: string): number {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  return (a.codePointAt(i) ?? -1) - (b.codePointAt(i) ?? -1);
}

const byName = (a: Attribute, b: Attribute): number =>
  byCodePoint(a.namespace, b.namespace) || byCodePoint(a.localName, b.localName);

class Canonicalizer {
  private readonly inclusive: readonly string[];

  constructor(private readonly options: CanonicalOptions) {
    this.inclusive = (options.inclusivePrefixes ?? []).map((prefix) =>
      prefix === '#default' ? '' : prefix,
    );
  }

  /** `bound` is what the source declares around the node, and `rendered` what the output does. */
  node(node: Node, bound: Scope, rendered: Scope): string {
    switch (node.type) {
      case 'element':
        return this.element(node, bound, rendered);
      case 'text':
      case 'cdata':
        return escape(node.value, /[&<>\r]/g);
      case 'comment':
        return this.options.comments ? asideMarkup(node.type, node.value) : '';
      case 'processing-instruction':
        return asideMarkup(node.type, node.value);
      case 'doctype':
        return '';
    }
  }

  private element(element: Element, outerBound: Scope, outerRendered: Scope): string {
    const own = element.attributes
      .filter(isDeclaration)
      .map(({ name, value }) => [name.slice('xmlns:'.length), value] as const);
    const bound = own.length > 0 ? new Map([...outerBound, ...own]) : outerBound;
    const attributes = element.attributes.filter((each) => !isDeclaration(each)).sort(byName);
    const candidates = this.options.exclusive
      ? [prefixOf(element), ...attributes.map(prefixOf).filter(Boolean), ...this.inclusive]
      : own.map(([prefix]) => prefix);
    const declared = [...new Set(candidates)]
      .map((prefix) => [prefix, bound.get(prefix) ?? ''] as const)
      .filter(([prefix, uri]) => prefix !== 'xml' && uri !== (outerRendered.get(prefix) ?? ''))
      .sort(([a], [b]) => byCodePoint(a, b));
    const rendered = declared.length > 0 ? new Map([...outerRendered, ...declared]) : outerRendered;

    let markup = startTagMarkup(element.name, [
      ...declared.map(([prefix, uri]) => attributeText(declarationName(prefix), uri)),
      ...attributes.map(({ name, value }) => attributeText(name, value)),
    ]);
    for (const child of element.children) markup += this.node(child, bound, rendered);
    return markup + endTagMarkup(element.name);
  }
}

/** W3C Canonical XML 1.0, or Exclusive Canonical XML, of a whole document. */
export function printCanonical(document: Document, options: CanonicalOptions): string {
  const canonicalizer = new Canonicalizer(options);
  return document.children
    .map((node) => canonicalizer.node(node, new Map(), new Map()))
    .filter(Boolean)
    .join('\n');
}
