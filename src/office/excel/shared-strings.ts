// A cell holds the index of its string (ECMA-376 Part 1, 18.4). It compares by the string.

import type { NodeRules, TextMeaning } from '../../tree/node-rules';
import {
  attributeOf,
  documentOf,
  type Element,
  isText,
  type Node,
  type Parent,
  type Text,
  textOf,
  walk,
} from '../../tree/nodes';
import { childElements, EXCEL, isNamed } from '../namespaces';
import { losesWhitespace } from '../spaces';
import { valuesOfCells } from './cell-selectors';
import { entryAt, isCell } from './cells';

export function isStringIndex(node: Parent): node is Element & { readonly isStringIndex?: never } {
  if (!isNamed(node, EXCEL, 'v')) return false;
  const cell = node.parent;
  return cell.type === 'element' && attributeOf(cell, 't') === 's' && isCell(cell);
}

/** What a reader sees of an `<si>`, which is not its phonetic guide. */
export function textOfString(item: Element): string {
  const holders = [item, ...childElements(item, 'r')].flatMap((each) => childElements(each, 't'));
  return holders.map(textOf).join('');
}

function stringIn(item: Element): TextMeaning {
  const [only, ...others] = childElements(item);
  if (others.length > 0 || !isNamed(only, EXCEL, 't') || childElements(only).length > 0) {
    return { value: textOfString(item), origin: item, isRich: true };
  }
  const value = textOf(only);
  return losesWhitespace(only, value)
    ? { value, origin: only, meaning: 'without xml:space="preserve"' }
    : { value, origin: only };
}

/** `table` is the root of the part with the strings, if there is one. */
export function sharedStringRules(table: Element | undefined): NodeRules {
  const strings = childElements(table, 'si').map(stringIn);
  const meaningOf = (text: Text): TextMeaning | undefined => {
    const { parent } = text;
    if (!isStringIndex(parent)) return undefined;
    const isOnly = parent.children.length === 1;
    if (!isOnly && text !== parent.children.find(isText)) return { value: '' };
    const index = isOnly ? text.value : textOf(parent);
    return entryAt(strings, index) ?? { value: index, meaning: 'an index that leads nowhere' };
  };
  return {
    meaningOf,
    textsSelectedBy(find, document) {
      const found = table && document.children.some(isSheet) ? find(documentOf(table)) : undefined;
      const texts = valuesOfCells(find(document));
      if (!found?.size) return texts;
      const isFound = (node: Node): boolean =>
        found.has(node) || (node.parent.type === 'element' && isFound(node.parent));
      walk(document, (node) => {
        const origin = isText(node) && meaningOf(node)?.origin;
        if (origin && isFound(origin.children.find(isText) ?? origin)) texts.push(node);
      });
      return texts;
    },
  };
}

const isSheet = (root: Node): boolean => isNamed(root, EXCEL, 'worksheet');

/** A string counts only where a cell uses it. */
export const STRING_TABLE: NodeRules = {
  ignoresElement: (element) =>
    isNamed(element, EXCEL, 'si') && isNamed(element.parent, EXCEL, 'sst'),
  ignoresAttribute: ({ name }, element) =>
    (name === 'count' || name === 'uniqueCount') && isNamed(element, EXCEL, 'sst'),
};
