// Values such as `t:Order`, which compare by the namespace of their prefix.

import { unicodePattern } from '../base/regexp';
import type { CompareSettings } from '../options/settings';
import { Pattern } from '../placeholders/pattern';
import { resolvePrefix } from '../tree/namespaces';
import type { Document, Element } from '../tree/nodes';
import { trimAndCollapse } from '../tree/whitespace';
import type { PrefixedName, Valued } from './items';
import { prefixedNameOf, writtenText } from './readings';

const [START, REST] = [String.raw`[\p{L}_]`, String.raw`[\p{L}\p{M}\p{N}_.\u00B7-]*`];
const prefixedName = unicodePattern(`^${START}${REST}:${START}${REST}$`);
const startOfName = unicodePattern(`^${START}${REST}:${REST}$`);

function splitName(value: string): { prefix: string; localName: string } {
  const name = trimAndCollapse(value);
  const colon = name.indexOf(':');
  return { prefix: name.slice(0, Math.max(colon, 0)), localName: name.slice(colon + 1) };
}

const writtenOf = (valued: Valued): string => trimAndCollapse(writtenText(valued));

/** Values that are names, such as that of `xsi:type`, in which the namespace counts and not the prefix. */
export class PrefixedValues {
  /** Whether any value may be one. */
  readonly isEnabled: boolean;

  constructor(
    private readonly document: Document,
    private readonly settings: CompareSettings,
  ) {
    this.isEnabled = settings.prefixedValues === 'names' && document.source.format === 'xml';
  }

  mayBeName(value: string): boolean {
    return this.isEnabled && value.includes(':') && prefixedName().test(value);
  }

  /** The value as a name, if it is one: by its form, or for sure as that of an `xsi:type`. */
  valuedOf(
    written: string,
    pattern: Pattern | undefined,
    element: Element,
    isTypeAttribute: boolean,
  ): Valued | undefined {
    if (pattern) return this.withPlaceholders(pattern, element, isTypeAttribute);
    if (!isTypeAttribute && !this.mayBeName(written)) return undefined;
    const { prefix, localName } = splitName(written);
    const namespace = resolvePrefix(element, prefix);
    const supplied = namespace === undefined ? this.document.supplied?.get(prefix) : undefined;
    if (!isTypeAttribute && !namespace && !supplied) return undefined;
    const value = this.spell(prefix, localName, namespace ?? supplied);
    const name: PrefixedName = {
      written,
      prefix,
      localName,
      namespace: namespace ?? supplied,
      isNameByForm: !isTypeAttribute || undefined,
    };
    const unbound = supplied === undefined ? undefined : this.spell(prefix, localName, undefined);
    return { value, reading: { kind: 'name', name, unbound } };
  }

  /**
   * For a name with a placeholder, such as `t:{{any}}`. A literal prefix compares by its namespace, and the
   * placeholder sees the written name.
   */
  private withPlaceholders(
    pattern: Pattern,
    element: Element,
    isSure: boolean,
  ): Valued | undefined {
    const [first, ...rest] = pattern.parts;
    const valued = (accepts: (received: Valued) => boolean, namespace?: string): Valued => ({
      value: pattern.label,
      reading: { kind: 'pattern', pattern, accepts, namespace },
    });
    const coversPrefix =
      typeof first !== 'string' ||
      (!first.includes(':') && rest.some((part) => typeof part === 'string' && part.includes(':')));
    if (coversPrefix) {
      return isSure ? valued((received) => pattern.matches(writtenOf(received))) : undefined;
    }
    if (!isSure && !(this.isEnabled && startOfName().test(first))) return undefined;
    const { prefix, localName } = splitName(first);
    const namespace = resolvePrefix(element, prefix);
    const namespaces = [namespace, namespace ?? this.document.supplied?.get(prefix)];
    if (!isSure && !namespaces[1]) return undefined;
    const local = new Pattern([localName, ...rest].filter((part) => part !== ''));
    const accepts = (received: Valued): boolean => {
      if (!isSure && !prefixedNameOf(received)) {
        return !prefixedName().test(received.value) && pattern.matches(received.value);
      }
      const name = splitName(writtenOf(received)).localName;
      return (
        local.matches(name) &&
        namespaces.some((each) => this.spell(prefix, name, each) === received.value)
      );
    };
    return valued(accepts, namespaces.join(' '));
  }

  private spell(prefix: string, localName: string, namespace: string | undefined): string {
    const name = prefix ? `${prefix}:${localName}` : localName;
    const spelt = this.settings.namespacePrefixes === 'respect' ? name : localName;
    if (this.settings.namespaces === 'ignore') return spelt;
    return namespace ? `{${namespace}}${spelt}` : name;
  }
}
