// Looks up namespace declarations in a tree.

import { getOrCreate } from '../base/maps';
import { unicodePattern } from '../base/regexp';
import {
  type Attribute,
  type Element,
  isText,
  type Node,
  type Parent,
  prefixOf,
  walk,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
  XSI_NAMESPACE,
} from './nodes';

export function isDeclaration(attribute: Attribute): boolean {
  return attribute.namespace === XMLNS_NAMESPACE;
}

export function declarationName(prefix: string): string {
  return prefix ? `xmlns:${prefix}` : 'xmlns';
}

/** The prefix that a declaration binds, which is empty for the default namespace. */
export function declaredPrefix({ name }: Pick<Attribute, 'name'>): string {
  return name.slice('xmlns:'.length);
}

/** With more attributes than this, an element gets an index of their names. */
const MAX_SCANNED = 32;
const attributesByName = new WeakMap<Element, Map<string, Attribute>>();

function attributeNamed(element: Element, name: string): Attribute | undefined {
  const { attributes } = element;
  if (attributes.length <= MAX_SCANNED) return attributes.find((each) => each.name === name);
  return getOrCreate(
    attributesByName,
    element,
    () => new Map(attributes.map((each) => [each.name, each])),
  ).get(name);
}

/** The attribute that binds `prefix` where `element` stands. */
export function declarationOf(element: Element, prefix: string): Attribute | undefined {
  const name = declarationName(prefix);
  let scope: Parent = element;
  for (; scope.type === 'element'; scope = scope.parent) {
    const declaration = attributeNamed(scope, name);
    if (declaration) return declaration;
  }
  return scope.context && attributeNamed(scope.context, name);
}

/** The prefixes that an element declares, with their namespaces. */
export function bindingsOf(
  element: Element | undefined,
): (readonly [prefix: string, namespace: string])[] {
  return (
    element?.attributes.filter(isDeclaration).map((each) => [declaredPrefix(each), each.value]) ??
    []
  );
}

export function resolvePrefix(element: Element, prefix: string): string | undefined {
  if (prefix === 'xml') return XML_NAMESPACE;
  return declarationOf(element, prefix)?.value ?? (prefix ? undefined : '');
}

/** The declarations that an element inherits. */
export function declarationsAbove(element: Element): Attribute[] {
  const seen = new Set(element.attributes.map(({ name }) => name));
  const inherited: Attribute[] = [];
  for (let scope = element.parent; scope.type === 'element'; scope = scope.parent) {
    inherited.unshift(
      ...scope.attributes.filter((each) => isDeclaration(each) && !seen.has(each.name)),
    );
    for (const { name } of scope.attributes) seen.add(name);
  }
  return inherited;
}

/** Such as `mc:Ignorable` and `exclude-result-prefixes`, whose values are lists of prefixes. */
const LISTS_PREFIXES = /^(?:Ignorable|MustUnderstand|Requires)$|prefix/i;

const prefixInText = unicodePattern(
  String.raw`(?<![\p{L}\p{N}_])[\p{L}_][\p{L}\p{N}_.-]*(?=:)`,
  'g',
);

/** The prefixes that a value may use, as a type name or an XPath does. */
export function prefixesInValue(holder: Attribute | Node): string[] {
  if (!('value' in holder)) return [];
  const { value } = holder;
  if ('name' in holder && LISTS_PREFIXES.test(holder.localName)) return value.split(/\s+/);
  const isType = 'name' in holder && holder.namespace === XSI_NAMESPACE;
  if (!value.includes(':')) return isType ? [''] : [];
  return value.match(prefixInText()) ?? [];
}

/** The declarations that an element inherits and uses, and so needs in order to stand alone. */
export function declarationsNeededBy(top: Element): Attribute[] {
  const used = new Set<string>();
  const note = (node: Node): void => {
    if (isText(node)) for (const prefix of prefixesInValue(node)) used.add(prefix);
    if (node.type !== 'element') return;
    used.add(prefixOf(node));
    for (const attribute of node.attributes) {
      if (isDeclaration(attribute)) continue;
      if (attribute.namespace) used.add(prefixOf(attribute));
      for (const prefix of prefixesInValue(attribute)) used.add(prefix);
    }
  };
  note(top);
  walk(top, note);
  return declarationsAbove(top).filter((each) => used.has(declaredPrefix(each)));
}
