// Chooses and declares prefixes in markup that we write.

import { getOrCreate, groupBy } from '../base/maps';
import { declarationName, declaredPrefix } from './namespaces';
import { type Attribute, type Name, prefixOf, XML_NAMESPACE, XMLNS_NAMESPACE } from './nodes';

/** Prefixes with their namespaces. The empty prefix stands for the default namespace. */
export type Scope = ReadonlyMap<string, string>;

export const EMPTY_SCOPE: Scope = new Map([['xml', XML_NAMESPACE]]);

const prefixesByNamespace = new WeakMap<Scope, Map<string, string[]>>();

/** The prefixes that stand for a namespace. A scope may have thousands, so it is indexed once. */
export function prefixesOf(scope: Scope, namespace: string): readonly string[] {
  const index = (): Map<string, string[]> => groupBy(scope.keys(), (prefix) => scope.get(prefix)!);
  return getOrCreate(prefixesByNamespace, scope, index).get(namespace) ?? [];
}

/** Chooses the prefixes for one start tag that is being written, and declares those that it lacks. */
export class Prefixes {
  /** What the tag must declare beyond `outer`. */
  readonly declarations: Attribute[] = [];
  scope: Scope;

  constructor(
    private readonly outer: Scope,
    /** Whether a name must keep the prefix that it has. */
    private readonly keepsPrefixes = true,
  ) {
    this.scope = outer;
  }

  bind(prefix: string, namespace: string): void {
    if (prefix === 'xml' || (this.scope.get(prefix) ?? '') === namespace) return;
    this.scope = new Map(this.scope).set(prefix, namespace);
    const name = declarationName(prefix);
    const localName = prefix || name;
    this.declarations.push({ name, localName, namespace: XMLNS_NAMESPACE, value: namespace });
  }

  /** A prefix that stands for the namespace here, if any does. */
  find(namespace: string, preferred: string, mayBeDefault: boolean): string | undefined {
    const fits = (prefix: string): boolean =>
      (prefix !== '' || mayBeDefault) && (this.scope.get(prefix) ?? '') === namespace;
    if (this.keepsPrefixes) return fits(preferred) ? preferred : undefined;
    const isOuter = (prefix: string): boolean => (this.outer.get(prefix) ?? '') === namespace;
    if (fits(preferred) && isOuter(preferred)) return preferred;
    const declared = this.declarations.map(declaredPrefix);
    const fitting = [preferred, ...prefixesOf(this.outer, namespace), ...declared].filter(fits);
    return fitting.find(isOuter) ?? fitting[0];
  }

  /** For an attribute: the preferred prefix, or a numbered one if there is none or it is taken. */
  free(namespace: string, preferred = ''): string {
    let prefix = namespace === XML_NAMESPACE ? 'xml' : preferred;
    for (let n = 1; !prefix || (this.scope.get(prefix) ?? namespace) !== namespace; n++) {
      prefix = `ns${n}`;
    }
    return prefix;
  }

  /** The name with this prefix, which is declared if need be. */
  prefixed(prefix: string, { localName, namespace }: Omit<Name, 'name'>): string {
    this.bind(prefix, namespace);
    return prefix ? `${prefix}:${localName}` : localName;
  }

  /** The name with a prefix that is in scope, where one is. */
  spell(named: Name, isAttribute: boolean): string {
    const { localName, namespace } = named;
    if (isAttribute && !namespace) return localName;
    const own = namespace ? prefixOf(named) : '';
    return this.prefixed(this.find(namespace, own, !isAttribute) ?? this.unused(own), named);
  }

  private unused(wanted: string): string {
    let prefix = wanted;
    for (let n = 2; prefix && !this.keepsPrefixes && this.scope.has(prefix); n++) {
      prefix = `${wanted}${n}`;
    }
    return prefix;
  }
}
