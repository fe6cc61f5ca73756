// Under `namespaceDeclarations: 'respect'`, turns declarations into attributes to compare.

import { byKey } from '../base/arrays';
import { getOrCreate } from '../base/maps';
import { bindingsOf, declaredPrefix, isDeclaration } from '../tree/namespaces';
import { type Document, type Element, nameFieldsOf, type Parent } from '../tree/nodes';
import { placeOf } from '../tree/view';
import type { AttributeItem } from './items';

/** The namespaces in scope. It holds only what one element declares, since a copy for each would be quadratic. */
class Scope {
  private readonly bindings: ReadonlyMap<string, string>;
  /** How many more prefixes stand for each namespace here than outside. */
  private readonly gains = new Map<string, number>();

  constructor(
    bindings: readonly (readonly [prefix: string, namespace: string])[],
    private readonly outer?: Scope,
  ) {
    this.bindings = new Map(bindings);
    for (const [prefix, namespace] of this.bindings) {
      this.gain(namespace, 1);
      this.gain(outer?.namespaceOf(prefix) ?? '', -1);
    }
  }

  namespaceOf(prefix: string): string | undefined {
    return this.bindings.get(prefix) ?? this.outer?.namespaceOf(prefix);
  }

  has(namespace: string): boolean {
    return namespace === '' || this.countPrefixesOf(namespace) > 0;
  }

  private countPrefixesOf(namespace: string): number {
    return (this.gains.get(namespace) ?? 0) + (this.outer?.countPrefixesOf(namespace) ?? 0);
  }

  private gain(namespace: string, by: number): void {
    this.gains.set(namespace, (this.gains.get(namespace) ?? 0) + by);
  }
}

export class NamespaceDeclarations {
  private readonly scopes = new Map<Parent, Scope>();

  constructor(
    private readonly document: Document,
    private readonly prefixesCount: boolean,
  ) {}

  /**
   * The declarations of an element that change what is in scope, as attributes to compare. Unless
   * prefixes count, each is known by the namespace that it brings and the one that it hides.
   */
  itemsOf(element: Element): AttributeItem[] {
    const own = element.attributes.filter(isDeclaration);
    if (own.length === 0) return [];
    const outer = this.scopeIn(placeOf(this.document, element).parent);
    const inner = new Scope(bindingsOf(element), outer);
    const listed = new Set<string>();
    const listOnce = (namespace: string, other: Scope): string => {
      if (other.has(namespace) || listed.has(namespace)) return '';
      listed.add(namespace);
      return namespace;
    };

    const items = own.flatMap((source): AttributeItem | [] => {
      const hidden = outer.namespaceOf(declaredPrefix(source)) ?? '';
      if (this.prefixesCount) return hidden === source.value ? [] : source;
      const [gained, lost] = [listOnce(source.value, outer), listOnce(hidden, inner)];
      const localName = lost ? `${gained} for ${lost}` : gained;
      return localName ? { ...nameFieldsOf(source), localName, value: gained, source } : [];
    });
    return items.sort(byKey(({ localName }) => localName));
  }

  private scopeIn(parent: Parent): Scope {
    return getOrCreate(this.scopes, parent, () => {
      if (parent.type === 'document') {
        return new Scope([...(parent.supplied ?? []), ...bindingsOf(parent.context)]);
      }
      const outer = this.scopeIn(placeOf(this.document, parent).parent);
      const bindings = bindingsOf(parent);
      return bindings.length > 0 ? new Scope(bindings, outer) : outer;
    });
  }
}
