// W3C Canonical XML.

import { asideMarkup, attributeMarkup, endTagMarkup, startTagMarkup } from '../tree/markup';
import { declaredPrefix, isDeclaration, resolvePrefix } from '../tree/namespaces';
import {
  type Attribute,
  type Document,
  type Element,
  isText,
  type Node,
  prefixOf,
} from '../tree/nodes';
import { EMPTY_SCOPE, Prefixes, type Scope } from '../tree/prefixes';

export interface CanonicalOptions {
  /** Exclusive Canonical XML, which declares a prefix only where it is used. Default: false. */
  readonly exclusive?: boolean;
  /** Whether comments are kept. Default: false. */
  readonly comments?: boolean;
  /**
   * With `exclusive`: prefixes that are still declared as in inclusive form. `#default` means the default
   * namespace.
   */
  readonly inclusivePrefixes?: readonly string[];
}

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

/** JavaScript's `<` compares UTF-16 code units, which sorts characters above U+FFFF too early. */
function byCodePoint(a: string, b: string): number {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  return (a.codePointAt(i) ?? -1) - (b.codePointAt(i) ?? -1);
}

const byName = (a: Attribute, b: Attribute): number =>
  byCodePoint(a.namespace, b.namespace) || byCodePoint(a.localName, b.localName);

/** The prefixes that a start tag declares, unless an ancestor in the output has done so. */
function prefixesFor(element: Element, options: CanonicalOptions): string[] {
  const { attributes } = element;
  if (!options.exclusive) return attributes.filter(isDeclaration).map(declaredPrefix);
  return [
    prefixOf(element),
    ...attributes.filter((each) => each.namespace && !isDeclaration(each)).map(prefixOf),
    ...(options.inclusivePrefixes ?? []).map((prefix) => (prefix === '#default' ? '' : prefix)),
  ];
}

function write(node: Node, scope: Scope, options: CanonicalOptions): string {
  if (isText(node)) return escape(node.value, /[&<>\r]/g);
  if (node.type !== 'element') {
    const isKept = node.type === 'comment' ? options.comments : node.type !== 'doctype';
    return isKept ? asideMarkup(node.type, node.value) : '';
  }
  const prefixes = new Prefixes(scope);
  for (const prefix of prefixesFor(node, options).sort(byCodePoint)) {
    prefixes.bind(prefix, resolvePrefix(node, prefix) ?? '');
  }
  const own = node.attributes.filter((each) => !isDeclaration(each)).sort(byName);
  const attributes = [...prefixes.declarations, ...own].map(({ name, value }) =>
    attributeMarkup(name, escape(value, /[&<"\t\n\r]/g)),
  );
  let markup = startTagMarkup(node.name, attributes);
  for (const child of node.children) markup += write(child, prefixes.scope, options);
  return markup + endTagMarkup(node.name);
}

/** W3C Canonical XML 1.0, or Exclusive Canonical XML, of a whole document. */
export function printCanonical(document: Document, options: CanonicalOptions): string {
  return document.children
    .map((node) => write(node, EMPTY_SCOPE, options))
    .filter(Boolean)
    .join('\n');
}
