import type { Settings } from '../options/settings';
import { Pattern } from '../placeholders/pattern';
import { resolvePrefix } from '../tree/namespaces';
import type { Document, Element } from '../tree/nodes';
import { trimAndCollapse } from '../tree/whitespace';
import { type AttributeItem, type PrefixedName, sourceOf } from './items';

function splitName(value: string): { prefix: string; localName: string } {
  const name = trimAndCollapse(value);
  const colon = name.indexOf(':');
  return { prefix: name.slice(0, Math.max(colon, 0)), localName: name.slice(colon + 1) };
}

/** Values that are names, such as that of `xsi:type`, in which the namespace counts and not the prefix. */
export class PrefixedValues {
  constructor(
    private readonly document: Document,
    private readonly settings: Settings,
  ) {}

  nameIn(value: string, element: Element): PrefixedName {
    const { prefix, localName } = splitName(value);
    return { written: value, prefix, localName, namespace: resolvePrefix(element, prefix) };
  }

  expand(value: string, element: Element): string {
    const { prefix, localName } = splitName(value);
    return this.spell(prefix, localName, resolvePrefix(element, prefix));
  }

  /** A prefix that only `namespaceBindings` binds. Received may leave it unbound just the same. */
  ifSupplied(value: string, element: Element): Pattern | undefined {
    const { prefix, localName } = splitName(value);
    if (resolvePrefix(element, prefix) !== undefined) return undefined;
    const namespace = this.document.supplied?.get(prefix);
    if (namespace === undefined) return undefined;
    const label = this.spell(prefix, localName, namespace);
    const matches = (text: string): boolean =>
      text === label || text === this.expand(value, element);
    return new Pattern([{ label, matches, identity: `${label} ${prefix}` }]);
  }

  /** Placeholders see the name as it is written. A prefix that stands before them is compared as ever. */
  acceptor(pattern: Pattern, element: Element): AttributeItem['accepts'] {
    const [first, ...rest] = pattern.parts;
    const written = (received: AttributeItem): string => trimAndCollapse(sourceOf(received).value);
    const coversPrefix =
      typeof first !== 'string' ||
      (!first.includes(':') && rest.some((part) => typeof part === 'string' && part.includes(':')));
    if (coversPrefix) return (received) => pattern.matches(written(received));
    const { prefix, localName } = splitName(first);
    const local = new Pattern([localName, ...rest].filter((part) => part !== ''));
    const namespace = resolvePrefix(element, prefix);
    const namespaces = [namespace, namespace ?? this.document.supplied?.get(prefix)];
    return (received) => {
      const name = splitName(written(received)).localName;
      return (
        local.matches(name) &&
        namespaces.some((each) => this.spell(prefix, name, each) === received.value)
      );
    };
  }

  private spell(prefix: string, localName: string, namespace: string | undefined): string {
    const name = prefix ? `${prefix}:${localName}` : localName;
    const spelt = this.settings.namespacePrefixes === 'respect' ? name : localName;
    if (this.settings.namespaces === 'ignore') return spelt;
    return namespace ? `{${namespace}}${spelt}` : name;
  }
}
