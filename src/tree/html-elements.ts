import { type Element, HTML_NAMESPACE, IMPLIED, type Node, type Parent } from './nodes';

export function names(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

export const VOID_ELEMENTS = names(`
  area base basefont bgsound br col embed frame hr img input keygen link meta param source track
  wbr`);

/** Elements whose content is text in which a character reference means nothing. */
export const RAW_TEXT_ELEMENTS = names('iframe noembed noframes plaintext script style xmp');

/** Elements whose start tag swallows a line feed that follows it. */
export const NEWLINE_EATERS = names('listing pre textarea');

export function isHtmlElement(node: Parent, among: ReadonlySet<string>): boolean {
  return node.type === 'element' && node.namespace === HTML_NAMESPACE && among.has(node.localName);
}

export function isForeign(element: Element): boolean {
  return element.namespace !== HTML_NAMESPACE;
}

/** The nodes, with each `<html>`, `<head>` or `<body>` that the parser implied replaced by its content. */
export function withoutImpliedPageElements(nodes: readonly Node[]): readonly Node[] {
  const isImplied = (node: Node): node is Element =>
    node.type === 'element' &&
    node.offset === IMPLIED &&
    node.attributes.length === 0 &&
    /^(?:html|head|body)$/.test(node.name);
  return nodes.some(isImplied)
    ? nodes.flatMap((node) => (isImplied(node) ? withoutImpliedPageElements(node.children) : node))
    : nodes;
}
