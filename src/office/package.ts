// An unpacked Office file, as the rules in this folder see it.

import type { Document, Element } from '../tree/nodes';

export interface Package {
  /** The names of all entries, also of those that the options ignore. */
  readonly names: ReadonlySet<string>;
  isIgnored(name: string): boolean;
  /** Gives nothing for an entry that is missing, is ignored or is a zip file itself. */
  bytesOf(name: string): Uint8Array | undefined;
  /** Whether the entry compares as a document, and not as bytes. */
  isDocument(name: string): boolean;
  /** Enough of an entry's text to search it for ASCII, without parsing it. */
  roughTextOf(name: string, maxBytes?: number): string;
  /** Gives nothing unless the entry is XML. */
  parse(name: string): Document | undefined;
}

/** Whether two elements mean the same. The comparison answers that, under the options of the call. */
export type Equivalence = (a: Element, b: Element) => boolean;

/** The children of an entry's root that are in this namespace, such as the relationships in a `.rels` file. */
export function listedIn(file: Package, name: string, namespace: string): Element[] {
  return (file.parse(name)?.children ?? [])
    .flatMap((root) => (root.type === 'element' ? root.children : []))
    .filter((node): node is Element => node.type === 'element' && node.namespace === namespace);
}
