// Under `namespaceDeclarations: 'respect'`, turns declarations into attributes to compare.

import { byKey } from '../base/arrays';
import { bindingsOf, declaredPrefix, isDeclaration } from '../tree/namespaces';
import { type Document, type Element, nameFieldsOf, type Parent } from '../tree/nodes';
import { placeOf } from '../tree/view';
import type { AttributeItem } from './items';

function scopeIn(parent: Parent, document: Document): Map<string, string> {
  if (parent.type === 'document') {
    return new Map([...(parent.supplied ?? []), ...bindingsOf(parent.context)]);
  }
  const scope = scopeIn(placeOf(document, parent).parent, document);
  for (const binding of bindingsOf(parent)) scope.set(...binding);
  return scope;
}

/**
 * The declarations of an element that change what is in scope, as attributes to compare. Unless
 * prefixes count, each is known by the namespace that it brings and the one that it hides.
 */
export function declarationItems(
  element: Element,
  document: Document,
  prefixesCount: boolean,
): AttributeItem[] {
  const own = element.attributes.filter(isDeclaration);
  if (own.length === 0) return [];
  const outer = scopeIn(placeOf(document, element).parent, document);
  const [before, after] = [outer, scopeIn(element, document)].map(
    (scope) => new Set(['', ...scope.values()]),
  ) as [Set<string>, Set<string>];
  const items = own.flatMap((source): AttributeItem | [] => {
    const hidden = outer.get(declaredPrefix(source)) ?? '';
    if (prefixesCount) return hidden === source.value ? [] : source;
    const gained = before.has(source.value) ? '' : source.value;
    const lost = after.has(hidden) ? '' : hidden;
    before.add(gained);
    after.add(lost);
    const localName = lost ? `${gained} for ${lost}` : gained;
    return localName ? { ...nameFieldsOf(source), localName, value: gained, source } : [];
  });
  return items.sort(byKey(({ localName }) => localName));
}
