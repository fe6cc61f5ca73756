import { attributeOf, type Element } from '../tree/nodes';
import { isWhitespace } from '../tree/whitespace';

/** Whether Word or Excel drops or changes some whitespace of this text, as `xml:space` does not keep it. */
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
