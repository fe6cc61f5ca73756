// Short pieces of markup for messages.

import { shorten, visible } from '../base/characters';
import {
  type AttributeItem,
  type ElementItem,
  IGNORED_VALUE,
  type Item,
  sourceOf,
  type TextItem,
} from '../normalize/items';
import { writtenText } from '../normalize/readings';
import { MARKER_START } from '../placeholders/holes';
import { isHtmlElement, RAW_TEXT_ELEMENTS } from '../tree/html-elements';
import {
  asideMarkup,
  attributeMarkup,
  emptyTagEnd,
  endTagMarkup,
  startTagMarkup,
} from '../tree/markup';
import { documentOf } from '../tree/nodes';
import { differOnlyInWhitespace } from '../tree/whitespace';

/** Text in which `&` and `<` stand for themselves, as in a script or a CDATA section. */
export function escapeRaw(text: string): string {
  return visible(text.replaceAll('\\', '\\\\'));
}

/** Text among tags, escaped as it is in markup. */
export function escapeContent(text: string): string {
  return escapeRaw(text.replaceAll('&', '&amp;').replaceAll('<', '&lt;'));
}

export type Escape = (text: string) => string;

/** How a text is escaped between its tags. */
export function escapeOf(item: TextItem | undefined): Escape {
  const parent = item && sourceOf(item).parent;
  const isRaw =
    parent &&
    isHtmlElement(parent, RAW_TEXT_ELEMENTS) &&
    documentOf(parent).source.format === 'html';
  return isRaw ? escapeRaw : escapeContent;
}

/** How a text is escaped where the diff gives it a line of its own, in quotes. */
export function quotedEscapeOf(item: TextItem | undefined): Escape {
  const escape = escapeOf(item);
  return (text) => escape(text).replaceAll('"', '\\"');
}

export function escapeValue(text: string): string {
  return escapeContent(text).replaceAll('"', '&quot;');
}

export function shownValue({ value }: { readonly value: string }): string {
  return value === IGNORED_VALUE ? '…' : value;
}

/** The value as written, unless that would show one that is ignored, or a marker. */
export function writtenValue(attribute: AttributeItem): string {
  const written = sourceOf(attribute).value;
  return attribute.value === IGNORED_VALUE || written.includes(MARKER_START)
    ? shownValue(attribute)
    : written;
}

export function isInBraces(attribute: AttributeItem | undefined): boolean {
  return attribute !== undefined && sourceOf(attribute).isInBraces === true;
}

/** An attribute with a value that is escaped already. A prop in braces has no quotes. */
export function attributeWith(attribute: AttributeItem, value: string): string {
  const name = visible(attribute.name);
  return isInBraces(attribute) ? `${name}=${value}` : attributeMarkup(name, value);
}

/** For props in braces, the escape that puts a printed object on one line. Nothing for other attributes. */
export function escapeOfProps(...attributes: (AttributeItem | undefined)[]): Escape | undefined {
  if (!attributes.some(isInBraces)) return undefined;
  const [a, b] = attributes;
  if (a && b && differOnlyInWhitespace(a.value, b.value)) return visible;
  return (text) => visible(text.replace(/\n */g, ' '));
}

export function attributeSnippet(attribute: AttributeItem, width: number): string {
  const escape = escapeOfProps(attribute) ?? escapeValue;
  return attributeWith(attribute, escape(shorten(writtenValue(attribute), width / 2)));
}

/** How its one tag ends, if it has no other. */
function emptyEndOf(element: ElementItem): string | undefined {
  const source = sourceOf(element);
  if (element.children.length > 0 || element.content === 'ignored' || source.type === 'document') {
    return undefined;
  }
  return emptyTagEnd(source, documentOf(source).source.format === 'html');
}

export function isEmptyTag(element: ElementItem): boolean {
  return emptyEndOf(element) !== undefined;
}

/** How the start tag ends. */
export function tagEnd(element: ElementItem): string {
  return emptyEndOf(element) ?? '>';
}

export function startTag(element: ElementItem, width: number): string {
  const name = visible(shorten(element.name, width));
  const shown: string[] = [];
  for (const attribute of element.attributes) {
    const isFull = startTagMarkup(name, shown, '').length > width;
    shown.push(isFull ? '…' : attributeSnippet(attribute, width));
    if (isFull) break;
  }
  return startTagMarkup(name, shown, tagEnd(element));
}

export function endTag(element: ElementItem, width: number): string {
  return isEmptyTag(element) ? '' : endTagMarkup(visible(shorten(element.name, width)));
}

/** An item on one line of about this width. */
export function snippet(item: Item, width: number): string {
  if (item.type === 'text') return escapeOf(item)(shorten(writtenText(item), Math.max(width, 10)));
  if (item.type !== 'element') {
    return asideMarkup(item.type, visible(shorten(shownValue(item), width)));
  }
  const isDocument = sourceOf(item).type === 'document';
  let markup = isDocument ? '' : startTag(item, Math.max(width, 40));
  if (item.content === 'ignored') markup += '…';
  const end = isDocument ? '' : endTag(item, Math.max(width, 40));
  for (const child of item.children) {
    const room = width - markup.length - end.length;
    if (room <= 0) return `${markup}…${end}`;
    markup += visible(child.gap ?? '') + snippet(child, room);
  }
  return markup + end;
}
