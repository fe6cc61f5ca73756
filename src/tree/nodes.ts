// The read-only tree that every input becomes.

import type { Side } from '../base/markup-error';

export type Format = 'xml' | 'html';

export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';
export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
export const MATHML_NAMESPACE = 'http://www.w3.org/1998/Math/MathML';
export const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

/** The offset of a node that the parser implied, such as a `<tbody>` nobody wrote. */
export const IMPLIED = -1;

/** The text that a document was read from. */
export interface Source {
  readonly format: Format;
  readonly side: Side;
  readonly text: string;
  /** A DOM is read through markup that the user never saw, so its lines mean nothing. */
  readonly isDom: boolean;
  /** Whether it is a snapshot of elements as pretty-format prints them, with a line for each text. */
  readonly isPrinted?: boolean;
  /** Where the text starts, if it is a part of a longer one. */
  readonly origin?: { readonly line: number; readonly column: number };
  /** Whether it is a list of DOM nodes that has none. */
  readonly isEmptySelection?: boolean;
  /** The state that a DOM's controls have without an attribute to say so, by the offsets of their tags. */
  readonly defaultStates?: ReadonlyMap<number, Attribute> | undefined;
}

/** Something the HTML parser dropped or read otherwise than written. */
export interface Warning {
  readonly message: string;
  readonly offset: number;
  /** Whether content is gone, tags were repaired, or only a notation was read as a browser reads it. */
  readonly effect: 'dropped' | 'repaired' | 'reread';
  /** What the parser dropped, as an element outside the tree: a tag with its attributes, or a text. */
  readonly lost?: Element | undefined;
}

export interface Document {
  readonly type: 'document';
  readonly source: Source;
  readonly children: readonly Node[];
  /** The XML declaration as written, or the empty string. */
  readonly declaration: string;
  /** The namespaces of prefixes that it may use without declaring them. */
  readonly supplied?: ReadonlyMap<string, string> | undefined;
  /** The element that `fragmentContext` gives, as whose content the document is read. It is no part of the tree. */
  readonly context?: Element | undefined;
  /** The entities of its DTD. */
  readonly entities?:
    { lengthOf(name: string): number; declaredText(name: string): string | undefined } | undefined;
  readonly warnings: readonly Warning[];
  /** Where it is only some elements of a document, that one. */
  readonly whole?: Document;
  /** Where its top-level nodes are read as if they stood in the places of nodes of another document. */
  readonly standsIn?: { readonly whole: Document; readonly places: ReadonlyMap<Node, Node> };
  /** Whether it is HTML that was read as it is nested, where a browser would have rearranged it. */
  readonly keepsNesting?: boolean;
}

/**
 * The nodes of XML have getters, which a spread does not copy. This is declared as a class so that the
 * compiler knows. `nameOf` gives plain fields.
 */
export declare abstract class Name {
  /** As written, with its prefix. */
  abstract get name(): string;
  abstract get localName(): string;
  abstract get namespace(): string;
}

export function nameFieldsOf({ name, localName, namespace }: Name): Record<keyof Name, string> {
  return { name, localName, namespace };
}

export const NAMELESS: Name = { name: '', localName: '', namespace: '' };

export interface Attribute extends Name {
  readonly value: string;
  /** Whether the DTD supplied it. */
  readonly isDefault?: boolean;
  /** In a printed element, where its name starts. */
  readonly offset?: number;
  /** In a printed element, whether it is a prop such as `size={2}`. Its value includes the braces. */
  readonly isInBraces?: boolean;
  /** The quoted value as written, where it refers to entities of the DTD. */
  readonly written?: string;
}

interface Child {
  readonly parent: Parent;
  readonly offset: number;
}

export interface Element extends Name, Child {
  readonly type: 'element';
  /** Namespace declarations included. */
  readonly attributes: readonly Attribute[];
  readonly children: readonly Node[];
  /** If all its text is indentation, the other children, which the parser may have at hand more cheaply. */
  readonly withoutIndentation?: readonly Node[] | undefined;
  /** The content as written, where it refers to entities of the DTD. */
  readonly written?: string;
}

export interface Text extends Child {
  readonly type: 'text' | 'cdata';
  readonly value: string;
}

/** A node that is neither element nor text. Its value is what stands between its delimiters. */
export interface Aside extends Child {
  readonly type: 'comment' | 'processing-instruction' | 'doctype';
  readonly value: string;
  /** A doctype as written, with its internal subset. */
  readonly written?: string;
}

export type Node = Element | Text | Aside;
export type Parent = Document | Element;

/** A node while a parser is still building it. */
export type Draft<T> = { -readonly [K in keyof T]: T[K] };

export function isText(node: Node | Document): node is Text {
  return node.type === 'text' || node.type === 'cdata';
}

/** Whether the HTML parser dropped or repaired something, so that the tree is not what the source says. */
export function isRepaired({ warnings }: Document): boolean {
  return warnings.some(({ effect }) => effect !== 'reread');
}

export function attributeOf({ attributes }: Element, name: string): string | undefined {
  for (let i = 0; i < attributes.length; i++) {
    if (attributes[i]!.name === name) return attributes[i]!.value;
  }
  return undefined;
}

export function prefixOf({ name, localName }: Name): string {
  return name.length > localName.length ? name.slice(0, -localName.length - 1) : '';
}

export function documentOf(node: Node | Document): Document {
  let current = node;
  while (current.type !== 'document') current = current.parent;
  return current;
}

export function isPrinted(node: Node | Document): boolean {
  return documentOf(node).source.isPrinted === true;
}

/** Visits every node below `root` in document order, without recursion. */
export function walk(root: Parent, visit: (node: Node) => void): void {
  const pending = root.children.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    if (node.type !== 'element') continue;
    for (let i = node.children.length - 1; i >= 0; i--) pending.push(node.children[i]!);
  }
}

export function textOf(node: Node | Document): string {
  if (node.type !== 'element' && node.type !== 'document') return isText(node) ? node.value : '';
  let text = '';
  walk(node, (descendant) => {
    if (isText(descendant)) text += descendant.value;
  });
  return text;
}

/** What stands after `<!DOCTYPE` in one spelling, without an internal subset. */
export function doctypeValue(name: string, publicId: string, systemId: string): string {
  const literal = (id: string): string => (id.includes('"') ? ` '${id}'` : ` "${id}"`);
  if (publicId) return `${name} PUBLIC${literal(publicId)}${systemId && literal(systemId)}`;
  return systemId ? `${name} SYSTEM${literal(systemId)}` : name;
}
