// In Excel, a cell holds the index of its string. It compares by the string.

import type { NodeRules, TextMeaning } from '../../tree/node-rules';
import { attributeOf, type Element, isText, textOf } from '../../tree/nodes';
import { isWhitespace } from '../../tree/whitespace';
import { markupKey } from '../markup-key';
import { childElements, EXCEL, isNamed } from '../namespaces';

/** Also the old and the new cell of a tracked change. The `<c>` of the calculation chain is no cell. */
export function isCell({ localName, namespace, parent }: Element): boolean {
  return (
    (localName === 'c'
      ? isNamed(parent, EXCEL, 'row')
      : localName === 'nc' || localName === 'oc') && EXCEL.includes(namespace)
  );
}

/** Gives nothing unless the text is a whole number. */
export function entryAt<T>(table: readonly T[], index: string): T | undefined {
  return /^\s*\+?\d+\s*$/.test(index) ? table[Number(index)] : undefined;
}

/** Whether Office drops or changes some whitespace of this text, as `xml:space` does not keep it. */
export function losesWhitespace(holder: Element, text: string): boolean {
  const hasEdges =
    isWhitespace(text.charCodeAt(0)) || isWhitespace(text.charCodeAt(text.length - 1));
  if (!hasEdges && !/[\t\r\n]/.test(text)) return false;
  for (let at: Element['parent'] = holder; at.type === 'element'; at = at.parent) {
    const space = attributeOf(at, 'xml:space');
    if (space !== undefined) return space !== 'preserve';
  }
  return true;
}

function stringIn(item: Element, fontOf: (index: string) => string): TextMeaning | string {
  const parts = childElements(item);
  const [only] = parts;
  if (parts.length === 1 && isNamed(only, EXCEL, 't') && childElements(only).length === 0) {
    const value = textOf(only);
    return losesWhitespace(only, value)
      ? { value, meaning: 'without xml:space="preserve"' }
      : value;
  }
  const value = parts.map((part) => markupKey(part)).join('');
  return {
    value: value.replace(/(?<=<phoneticPr [^>]*fontId=")\d+/, fontOf) || '<si/>',
    meaning: 'as rich text',
  };
}

/** `table` is the root of the part with the strings, if there is one. */
export function sharedStringRules(
  table: Element | undefined,
  fontOf: (index: string) => string,
): NodeRules {
  const strings = childElements(table, 'si').map((item) => stringIn(item, fontOf));
  return {
    ignoresElement: (element) =>
      isNamed(element, EXCEL, 'si') && isNamed(element.parent, EXCEL, 'sst'),
    ignoresAttribute: ({ name }, element) =>
      (name === 'count' || name === 'uniqueCount') && isNamed(element, EXCEL, 'sst'),
    meaningOf(text) {
      const { parent } = text;
      if (!isNamed(parent, EXCEL, 'v')) return undefined;
      const cell = parent.parent;
      if (cell.type !== 'element' || attributeOf(cell, 't') !== 's' || !isCell(cell)) {
        return undefined;
      }
      const isOnly = parent.children.length === 1;
      if (!isOnly && text !== parent.children.find(isText)) return { value: '' };
      const index = isOnly ? text.value : textOf(parent);
      const string = entryAt(strings, index) ?? {
        value: index,
        meaning: 'an index that leads nowhere',
      };
      return typeof string === 'string' ? { value: string } : string;
    },
  };
}
