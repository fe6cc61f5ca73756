import { declarationName } from './namespaces';
import { type Attribute, type Name, prefixOf, XML_NAMESPACE, XMLNS_NAMESPACE } from './nodes';

/** Prefixes with their namespaces. The empty prefix stands for the default namespace. */
export type Scope = ReadonlyMap<string, string>;

export const EMPTY_SCOPE: Scope = new Map([['xml', XML_NAMESPACE]]);

/** Chooses the prefixes for one start tag of the fixture, and declares those that it lacks. */
export class Prefixes {
  /** What the tag must declare beyond `outer`. */
  readonly declarations: Attribute[] = [];
  scope: Scope;

  constructor(
    private readonly outer: Scope,
    /** Whether a name must keep the prefix that it has in received. */
    private readonly keepsPrefixes: boolean,
  ) {
    this.scope = outer;
  }

  bind(prefix: string, namespace: string): void {
    if ((this.scope.get(prefix) ?? '') === namespace) return;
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
    const isFixtures = (prefix: string): boolean => (this.outer.get(prefix) ?? '') === namespace;
    const fitting = [preferred, ...this.scope.keys()].filter(fits);
    return fitting.find(isFixtures) ?? fitting[0];
  }

  /** The name as the fixture must write it. */
  spell(named: Name, isAttribute: boolean): string {
    const { localName, namespace } = named;
    if (isAttribute && !namespace) return localName;
    const own = namespace ? prefixOf(named) : '';
    const prefix = this.find(namespace, own, !isAttribute) ?? this.declare(own, namespace);
    return prefix ? `${prefix}:${localName}` : localName;
  }

  private declare(wanted: string, namespace: string): string {
    let prefix = wanted;
    for (let n = 2; prefix && !this.keepsPrefixes && this.scope.has(prefix); n++) {
      prefix = `${wanted}${n}`;
    }
    this.bind(prefix, namespace);
    return prefix;
  }
}
