import { type Attribute, type Element, type Parent, XML_NAMESPACE, XMLNS_NAMESPACE } from './nodes';

export function isDeclaration(attribute: Attribute): boolean {
  return attribute.namespace === XMLNS_NAMESPACE;
}

export function declarationName(prefix: string): string {
  return prefix ? `xmlns:${prefix}` : 'xmlns';
}

/** The attribute that binds `prefix` where `element` stands. */
export function declarationOf(element: Element, prefix: string): Attribute | undefined {
  const name = declarationName(prefix);
  for (let scope: Parent = element; scope.type === 'element'; scope = scope.parent) {
    const declaration = scope.attributes.find((attribute) => attribute.name === name);
    if (declaration) return declaration;
  }
  return undefined;
}

export function resolvePrefix(element: Element, prefix: string): string | undefined {
  if (prefix === 'xml') return XML_NAMESPACE;
  return declarationOf(element, prefix)?.value ?? (prefix ? undefined : '');
}

/** The declarations that an element inherits, and would need in order to stand alone. */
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
