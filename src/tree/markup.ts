// How tags are written. Whatever writes markup, for a file, a report or a parser, does it with these.
import { isForeign, VOID_ELEMENTS } from './html-elements';
import type { Aside, Element } from './nodes';

const DELIMITERS = {
  comment: ['<!--', '-->'],
  'processing-instruction': ['<?', '?>'],
  doctype: ['<!DOCTYPE ', '>'],
} as const;

export type TagEnd = '>' | '/>';

/** How the one tag of an element without content ends. Nothing, if HTML needs its end tag. */
export function emptyTagEnd(element: Element, isHtml: boolean): TagEnd | undefined {
  if (!isHtml || isForeign(element)) return '/>';
  return VOID_ELEMENTS.has(element.name) ? '>' : undefined;
}

/** The value is already escaped, since files, reports and Canonical XML each have rules for that. */
export function attributeMarkup(name: string, value: string): string {
  return `${name}="${value}"`;
}

/** `end` may start with a line break, for a tag whose `separator` gives each attribute a line. */
export function startTagMarkup(
  name: string,
  attributes: readonly string[],
  end = '>',
  separator = ' ',
): string {
  let tag = `<${name}`;
  for (const attribute of attributes) tag += separator + attribute;
  return tag + end;
}

export function endTagMarkup(name: string): string {
  return `</${name}>`;
}

export function asideMarkup(type: Aside['type'], value: string): string {
  const [opening, closing] = DELIMITERS[type];
  return opening + value + closing;
}
