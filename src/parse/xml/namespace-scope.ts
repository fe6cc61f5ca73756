// Resolves prefixes while XML is parsed.

import { intern, sharedSlice } from '../../base/slices';
import { type Name, XML_NAMESPACE, XMLNS_NAMESPACE } from '../../tree/nodes';
import { Fault } from './fault';
import { IS_LOCAL_NAME } from './grammar';

interface Binding {
  namespace: string;
}

/** A name as a document uses it. In itself it has no namespace, like an attribute without a prefix. */
export interface ScopedName extends Name {
  readonly prefix: string;
  readonly binding: Binding;
  /** The number of the last element that had an attribute of this name. */
  lastCarrier: number;
  /** With the namespace that its prefix last had. */
  resolved: Name | undefined;
  /** The name that came after it the last time. */
  next: ScopedName | undefined;
}

/** The namespace bindings at the parser's place, and the names that it has met. */
export class NamespaceScope {
  private readonly names = new Map<string, ScopedName>();
  private readonly bindings = new Map<string, Binding>([
    ['xml', { namespace: XML_NAMESPACE }],
    ['xmlns', { namespace: XMLNS_NAMESPACE }],
  ]);
  private readonly shadowed: { depth: number; binding: Binding; namespace: string }[] = [];

  constructor(
    private readonly mayUnbind: boolean,
    private readonly mayBeFragment: boolean,
  ) {}

  lookUp(name: string): ScopedName {
    return this.names.get(name) ?? this.add(sharedSlice(name, 0, name.length));
  }

  /** The name with the namespace that its prefix has here. */
  resolve(scoped: ScopedName): Name {
    const { name, localName, prefix, resolved } = scoped;
    const { namespace } = scoped.binding;
    if (prefix && !namespace) {
      const advice = this.mayBeFragment
        ? '. For a fragment, give the start tag that declares it as the option fragmentContext'
        : '';
      throw new Fault(`the prefix "${prefix}" is not declared${advice}`);
    }
    if (resolved?.namespace === namespace) return resolved;
    return (scoped.resolved = { name, localName, namespace });
  }

  bind(prefix: string, namespace: string, depth: number): void {
    if (prefix === 'xmlns' || namespace === XMLNS_NAMESPACE) {
      throw new Fault('the prefix "xmlns" and its namespace may not be declared');
    }
    if ((prefix === 'xml') !== (namespace === XML_NAMESPACE)) {
      throw new Fault(`the prefix "xml" and ${XML_NAMESPACE} belong only to each other`);
    }
    if (prefix && !namespace && !this.mayUnbind) {
      throw new Fault(`the prefix "${prefix}" may not be bound to nothing`);
    }
    const binding = this.bindingOf(prefix);
    this.shadowed.push({ depth, binding, namespace: binding.namespace });
    binding.namespace = intern(namespace);
  }

  /** Binds a prefix outside the document. */
  supply(prefix: string, namespace: string): void {
    this.bindingOf(prefix).namespace = intern(namespace);
  }

  /** Undoes the declarations of the element at this depth. */
  leave(depth: number): void {
    const { shadowed } = this;
    while (shadowed.length > 0 && shadowed[shadowed.length - 1]!.depth === depth) {
      const { binding, namespace } = shadowed.pop()!;
      binding.namespace = namespace;
    }
  }

  private add(name: string): ScopedName {
    const colon = name.indexOf(':');
    const localName = sharedSlice(name, colon + 1, name.length);
    if (colon === 0 || (colon > 0 && !IS_LOCAL_NAME.test(localName))) {
      throw new Fault(`the name "${name}" is not a prefix and a local name`);
    }
    const prefix = colon < 0 ? '' : sharedSlice(name, 0, colon);
    const scoped = {
      name,
      localName,
      prefix,
      binding: this.bindingOf(prefix),
      lastCarrier: 0,
      resolved: undefined,
      next: undefined,
      namespace: '',
    };
    this.names.set(name, scoped);
    return scoped;
  }

  private bindingOf(prefix: string): Binding {
    let binding = this.bindings.get(prefix);
    if (!binding) this.bindings.set(prefix, (binding = { namespace: '' }));
    return binding;
  }
}
