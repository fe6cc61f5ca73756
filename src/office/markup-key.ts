// A short text for an element, by which two styles or two rich strings are the same.

import { escapeAttribute, escapeText } from '../tree/escape';
import { isDeclaration } from '../tree/namespaces';
import { type Attribute, type Element, isText, type Name, type Node } from '../tree/nodes';
import { isBlank } from '../tree/whitespace';

interface KeyOptions {
  readonly childrenOf?: (element: Element) => readonly Node[];
  readonly counts?: (attribute: Attribute) => boolean;
}

/** Its markup without prefixes, comments and indentation, and with sorted attributes. */
export function markupKey(
  root: Element,
  { childrenOf = ({ children }) => children, counts = () => true }: KeyOptions = {},
): string {
  const nameOf = ({ localName, namespace }: Name): string =>
    namespace === root.namespace || namespace === '' ? localName : `{${namespace}}${localName}`;
  const keyOf = (element: Element): string => {
    const attributes = element.attributes
      .filter((each) => !isDeclaration(each) && counts(each))
      .map(
        (each) =>
          ` ${each.name === 'xml:space' ? each.name : nameOf(each)}="${escapeAttribute(each.value, 'xml')}"`,
      );
    const children = childrenOf(element);
    const holdsElements =
      element.localName !== 't' && children.every((node) => !isText(node) || isBlank(node.value));
    const content = children
      .map((node) =>
        node.type === 'element'
          ? keyOf(node)
          : isText(node) && !holdsElements
            ? escapeText(node.value, 'xml')
            : '',
      )
      .join('');
    const name = nameOf(element);
    return `<${name}${attributes.sort().join('')}${content ? `>${content}</${name}>` : '/>'}`;
  };
  return keyOf(root);
}
