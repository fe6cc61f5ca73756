// The namespaces of Office and OpenDocument files. Office has two sets of them, the second for "strict" files.

import type { Attribute, Element, Node, Parent } from '../tree/nodes';

export type Namespaces = readonly string[];

const office = (name: string, end: string): Namespaces => [
  `http://schemas.openxmlformats.org/${name}/2006/${end}`,
  `http://purl.oclc.org/ooxml/${name}/${end}`,
];

const openDocument = (name: string): Namespaces => [
  `urn:oasis:names:tc:opendocument:xmlns:${name}:1.0`,
];

export const RELATIONSHIPS = 'http://schemas.openxmlformats.org/package/2006/relationships';
export const CONTENT_TYPES = 'http://schemas.openxmlformats.org/package/2006/content-types';
export const REFERENCES = office('officeDocument', 'relationships');
export const WORD = office('wordprocessingml', 'main');
export const EXCEL = office('spreadsheetml', 'main');
export const POWERPOINT = office('presentationml', 'main');
export const DRAWING = office('drawingml', 'main');
export const CHART = office('drawingml', 'chart');
export const PICTURE = office('drawingml', 'picture');
export const WORD_DRAWING = office('drawingml', 'wordprocessingDrawing');
export const EXCEL_DRAWING = office('drawingml', 'spreadsheetDrawing');

export const ODF_CONFIG = openDocument('config');
export const ODF_DRAWING = openDocument('drawing');
export const ODF_OFFICE = openDocument('office');
export const ODF_STYLE = openDocument('style');
export const ODF_TABLE = openDocument('table');
export const ODF_TEXT = openDocument('text');

/** Whether it is a namespace that Microsoft added to the standard ones, such as `w14`. */
export function isExtension(namespace: string): boolean {
  return namespace.startsWith('http://schemas.microsoft.com/office/');
}

export function isNamed(
  node: Node | Parent | undefined,
  namespaces: Namespaces,
  localName: string,
): node is Element & { readonly isNamed?: never } {
  return (
    node?.type === 'element' && node.localName === localName && namespaces.includes(node.namespace)
  );
}

export function childElements(parent: Parent | undefined, localName?: string): Element[] {
  return (parent?.children ?? []).filter(
    (node): node is Element =>
      node.type === 'element' && (localName ?? node.localName) === node.localName,
  );
}

/** The nearest element that passes the test, starting with the node itself. */
export function closest(
  node: Node | Parent,
  test: (each: Element) => boolean,
): Element | undefined {
  if (node.type === 'document') return undefined;
  return node.type === 'element' && test(node) ? node : closest(node.parent, test);
}

/** The value of an attribute, whatever its prefix. */
export function valueNamed(
  { attributes }: Element,
  namespaces: Namespaces,
  name: string,
): string | undefined {
  const isWanted = ({ localName, namespace }: Attribute): boolean =>
    localName === name && namespaces.includes(namespace);
  return attributes.find(isWanted)?.value;
}
