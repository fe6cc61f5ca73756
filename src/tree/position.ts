// The line and column of a node, an attribute or a place in a text.

import { bisect } from '../base/arrays';
import { getOrCreate } from '../base/maps';
import { followValue } from './follow-value';
import { isHtmlElement, NEWLINE_EATERS, RAW_TEXT_ELEMENTS } from './html-elements';
import {
  type Aside,
  type Attribute,
  type Document,
  documentOf,
  IMPLIED,
  isText,
  type Source,
  type Text,
} from './nodes';
import type { Place } from './path';
import { isBlank, wordsStart } from './whitespace';

export interface Position {
  readonly line: number;
  readonly column: number;
}

const lineStartsBySource = new WeakMap<Source, number[]>();

function lineStartsOf(source: Source): number[] {
  let starts = lineStartsBySource.get(source);
  if (!starts) {
    starts = [0];
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(source.text)) starts.push(lineEnd.lastIndex);
    lineStartsBySource.set(source, starts);
  }
  return starts;
}

export function positionAt(source: Source, offset: number): Position {
  const starts = lineStartsOf(source);
  const line = bisect(starts, (start) => start > offset);
  const { origin = { line: 1, column: 1 } } = source;
  const column = offset - starts[line - 1]! + (line === 1 ? origin.column : 1);
  return { line: line + origin.line - 1, column };
}

/** A name in a start tag, with its value if it has one. */
export interface TagPart {
  readonly name: string;
  /** The whitespace before it. */
  readonly separator: string;
  readonly offset: number;
  readonly quotedValue: string;
  readonly end: number;
}

/** The name of a start tag, and then its attributes. Parsers keep only the offset of the tag. */
export function partsOfTag({ text }: Source, tagOffset: number): TagPart[] {
  const token = /([\s/]*)([^\s/>=]+)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s>]*))?/y;
  const parts: TagPart[] = [];
  token.lastIndex = tagOffset + '<'.length;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [, separator = '', name = '', quotedValue = ''] = match;
    const offset = match.index + separator.length;
    parts.push({ name, separator, offset, quotedValue, end: token.lastIndex });
  }
  return parts;
}

const attributesByTag = new WeakMap<Source, Map<number, Map<string, TagPart>>>();

export function findAttribute(
  source: Source,
  tagOffset: number,
  name: string,
): TagPart | undefined {
  const fold = (text: string): string => (source.format === 'html' ? text.toLowerCase() : text);
  const tags = getOrCreate(attributesByTag, source, () => new Map<number, Map<string, TagPart>>());
  // Reversed, so that the first of two with one name wins.
  const read = (): Map<string, TagPart> =>
    new Map(
      partsOfTag(source, tagOffset)
        .slice(1)
        .reverse()
        .map((part) => [fold(part.name), part]),
    );
  return getOrCreate(tags, tagOffset, read).get(fold(name));
}

/** Whether references mean nothing in the value of a node. */
export function isRaw({ format }: Source, node: Text | Aside): boolean {
  return (
    node.type !== 'text' || (format === 'html' && isHtmlElement(node.parent, RAW_TEXT_ELEMENTS))
  );
}

/** Where the value of a text starts: after `<![CDATA[`, or the line feed that `<pre>` swallows. */
export function valueStartOf({ format, text }: Source, node: Text): number {
  const isSwallowed =
    format === 'html' &&
    isHtmlElement(node.parent, NEWLINE_EATERS) &&
    node.parent.children[0] === node;
  const opening = node.type === 'cdata' ? /^<!\[CDATA\[/ : isSwallowed ? /^\r?\n/ : /^/;
  return node.offset + (opening.exec(text.slice(node.offset, node.offset + 9))?.[0].length ?? 0);
}

function offsetInAttribute(
  document: Document,
  tagOffset: number,
  { name, value }: Attribute,
  index = 0,
): number {
  const { source } = document;
  const found = findAttribute(source, tagOffset, name);
  if (!found) return tagOffset;
  const start = found.end - found.quotedValue.replace(/^["']/, '').length;
  const offset = followValue(document, start, value, index);
  // Point at the attribute's name, unless the change is on a later line of its value.
  return /[\r\n]/.test(source.text.slice(start, offset)) ? offset : found.offset;
}

const isVerbatim = new WeakMap<Text, boolean>();
/** For each index in a text, where the character before it ends in the source. The first entry is the end of all. */
const offsetsByText = new WeakMap<Text, Int32Array>();

function offsetInText(document: Document, node: Text, index: number): number {
  const { source } = document;
  const start = valueStartOf(source, node);
  if (
    getOrCreate(
      isVerbatim,
      node,
      () =>
        source.text.startsWith(node.value, start) &&
        (isRaw(source, node) || !node.value.includes('&')),
    )
  ) {
    return start + index;
  }
  const offsets = getOrCreate(offsetsByText, node, () => {
    const ends = new Int32Array(node.value.length + 1);
    const visit = (i: number, _: number, end: number): void => void (ends[i + 1] = end);
    ends[0] = followValue(document, start, node.value, node.value.length, {
      isRaw: isRaw(source, node),
      visit,
    });
    return ends;
  });
  return offsets[index] || offsets[0]!;
}

function offsetOf(document: Document, { node, attribute, index }: Place): number {
  const { source } = document;
  if (node.type === 'document' || node.offset === IMPLIED) return IMPLIED;
  if (attribute) {
    return attribute.offset ?? offsetInAttribute(document, node.offset, attribute, index);
  }
  if (isText(node) && index) {
    return offsetInText(document, node, index);
  }
  if (!isText(node) || isBlank(node.value)) return node.offset;
  return node.offset + wordsStart(source.text.slice(node.offset));
}

export function positionOf(place: Place): Position | undefined {
  const document = documentOf(place.node);
  const { source } = document;
  const offset = source.isDom ? IMPLIED : (place.offset ?? offsetOf(document, place));
  return offset === IMPLIED ? undefined : positionAt(source, offset);
}
