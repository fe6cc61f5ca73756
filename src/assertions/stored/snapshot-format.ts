// Guesses the format of a value, for the serializer that is not told it.
import { resolveSettings } from '../../options/layers';
import type { W3cNode } from '../../parse/w3c';
import { isForeign, VOID_ELEMENTS } from '../../tree/html-elements';
import { type Format, HTML_NAMESPACE, IMPLIED, type Node, walk } from '../../tree/nodes';
import { Ranges } from '../../tree/ranges';
import { isBlank } from '../../tree/whitespace';
import { Input } from '../inputs';

const FIRST_TAG = /<([a-z_][^\s/>]*)((?:"[^"]*"|'[^']*'|[^>])*)>/i;

/** `<anonymous>` and `<T>` are no markup. That takes an end tag, or a tag that needs none. */
export function looksLikeMarkup(text: string): boolean {
  if (!/^\s*<[a-z_!?]/i.test(text) || !text.trimEnd().endsWith('>')) return false;
  return (
    /<\/[a-z_]|\/>|^\s*<(?:!doctype|\?xml\s)/i.test(text) ||
    VOID_ELEMENTS.has(FIRST_TAG.exec(text)?.[1]?.toLowerCase() ?? '')
  );
}

/** Whether HTML would lose text or tags that XML keeps: CDATA, a tag that it drops, or the end of an element. */
function losesAsHtml(text: string): boolean {
  const document = new Input(text, 'html', 'received').document({
    ...resolveSettings('html', undefined),
    htmlErrors: 'warn',
    within: [],
  });
  if (document.warnings.length === 0) return false;
  const ranges = new Ranges(document);
  const isContent = (node: Node): boolean => node.type !== 'text' || !isBlank(node.value);
  let isLossy = document.warnings.some(({ effect }) => effect === 'dropped');
  walk(document, (node) => {
    if (node.type === 'comment') isLossy ||= text.startsWith('<![CDATA[', node.offset);
    if (node.type !== 'element' || node.offset === IMPLIED || isForeign(node)) return;
    const { end } = ranges.startTag(node);
    const closesItself = text[end - 2] === '/';
    // `<a/>` takes in what follows it, and `<link>` holds nothing.
    isLossy ||= VOID_ELEMENTS.has(node.name)
      ? !closesItself && !/^\s*<\//.test(text.slice(end, end + 200))
      : closesItself && node.children.some(isContent);
  });
  return isLossy;
}

/** The formats to try, in order. XML is passed over if the text is not well-formed. */
export function formatsOfText(text: string): Format[] {
  if (/^\s*<\?xml\s/.test(text)) return ['xml'];
  const [, name = '', attributes = ''] = FIRST_TAG.exec(text.replace(/<!--[^]*?-->/g, '')) ?? [];
  if (!name.includes(':') && !/\sxmlns(?::[^\s=]+)?\s*=/.test(attributes)) {
    return losesAsHtml(text) ? ['xml', 'html'] : ['html'];
  }
  // A page or an icon often names a namespace, and is not XML for all that.
  return /^(?:html|svg|math)$/i.test(name) ? ['xml', 'html'] : ['xml'];
}

export function formatOfNode(node: W3cNode): Format {
  const { ownerDocument, namespaceURI } = node as W3cNode & { ownerDocument?: unknown };
  const { contentType } = (ownerDocument ?? node) as { contentType?: string };
  return (contentType ? contentType === 'text/html' : namespaceURI === HTML_NAMESPACE)
    ? 'html'
    : 'xml';
}
