// Changes single values in the text of an XML document, such as the ids in it, and nothing else.

import { escapeAttribute, escapeText } from '../tree/escape';
import type { Rewriting } from '../tree/node-rules';
import { type Document, type Element, walk } from '../tree/nodes';
import { partsOfTag } from '../tree/position';
import { Ranges } from '../tree/ranges';
import type { Edit } from './edits';

/** The edit that sets an attribute's value. Gives nothing if the attribute is a default from the DTD. */
export function attributeEdit(
  document: Document,
  element: Element,
  name: string,
  value: string,
): Edit[] {
  const part = partsOfTag(document.source, element.offset).findLast((each) => each.name === name);
  if (!part?.quotedValue) return [];
  const text = escapeAttribute(value, 'xml');
  return [
    {
      start: part.end - part.quotedValue.length + 1,
      end: part.end - 1,
      text: part.quotedValue.startsWith("'") ? text.replaceAll("'", '&apos;') : text,
    },
  ];
}

export function rewriteEdits(document: Document, rewriting: Rewriting): Edit[] {
  const ranges = new Ranges(document);
  const edits: Edit[] = [];
  walk(document, (node) => {
    if (node.type === 'text') {
      const value = rewriting.text?.(node) ?? node.value;
      if (value !== node.value) edits.push({ ...ranges.of(node), text: escapeText(value, 'xml') });
    }
    if (node.type !== 'element') return;
    for (const attribute of node.attributes) {
      const value = rewriting.attribute?.(attribute, node) ?? attribute.value;
      if (value !== attribute.value) {
        edits.push(...attributeEdit(document, node, attribute.name, value));
      }
    }
  });
  return edits;
}
