import { isHtmlElement, NEWLINE_EATERS } from './html-elements';
import { type Attribute, documentOf, IMPLIED, isText, type Source } from './nodes';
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
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (starts[middle]! <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - starts[low]! + 1 };
}

/** Where an attribute stands in a start tag. Parsers keep only the offset of the tag. */
export function findAttribute(
  source: Source,
  tagOffset: number,
  name: string,
): { offset: number; quotedValue: string; end: number } | undefined {
  const token = /([\s/]*)([^\s/>=]+)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s>]*))?/y;
  const fold = (text: string): string => (source.format === 'html' ? text.toLowerCase() : text);
  token.lastIndex = tagOffset;
  for (let match = token.exec(source.text); match; match = token.exec(source.text)) {
    if (fold(match[2]!) !== fold(name)) continue;
    return {
      offset: match.index + match[1]!.length,
      quotedValue: match[3] ?? '',
      end: token.lastIndex,
    };
  }
  return undefined;
}

const REFERENCE = /&#?\w+;/y;

/** Follows a value through its spelling in the source up to an index, or as far as the two agree. */
function follow(text: string, start: number, value: string, index: number): number {
  let at = start;
  for (let i = 0; i < index && at < text.length;) {
    REFERENCE.lastIndex = at;
    const reference = text[at] === '&' ? REFERENCE.exec(text)?.[0] : undefined;
    if (reference && !value.startsWith(reference, i)) {
      at += reference.length;
      i += value.codePointAt(i)! > 0xffff ? 2 : 1;
    } else if (text.startsWith('\r\n', at)) at++;
    else if (text[at] === value[i] || (isBlank(text[at]!) && isBlank(value[i]!))) {
      [at, i] = [at + 1, i + 1];
    } else if (isBlank(text[at]!)) at++;
    else break;
  }
  return at;
}

function offsetInAttribute(
  source: Source,
  tagOffset: number,
  { name, value }: Attribute,
  index = 0,
): number {
  const found = findAttribute(source, tagOffset, name);
  if (!found) return tagOffset;
  const start = found.end - found.quotedValue.replace(/^["']/, '').length;
  const offset = follow(source.text, start, value, index);
  // On the line of its name, that says more than a place in its value.
  return /[\r\n]/.test(source.text.slice(start, offset)) ? offset : found.offset;
}

function offsetOf(source: Source, { node, attribute, index }: Place): number {
  if (node.type === 'document' || node.offset === IMPLIED) return IMPLIED;
  if (attribute) return offsetInAttribute(source, node.offset, attribute, index);
  if (isText(node) && index) {
    // `<pre>` swallows a first line feed.
    const isSwallowed =
      source.format === 'html' &&
      isHtmlElement(node.parent, NEWLINE_EATERS) &&
      node.parent.children[0] === node;
    const opening = node.type === 'cdata' ? /^<!\[CDATA\[/ : isSwallowed ? /^\r?\n/ : /^/;
    const skipped = opening.exec(source.text.slice(node.offset, node.offset + 9))?.[0].length ?? 0;
    return follow(source.text, node.offset + skipped, node.value, index);
  }
  if (!isText(node) || isBlank(node.value)) return node.offset;
  return node.offset + wordsStart(source.text.slice(node.offset));
}

export function positionOf(place: Place): Position | undefined {
  const { source } = documentOf(place.node);
  const offset = source.isDom ? IMPLIED : (place.offset ?? offsetOf(source, place));
  return offset === IMPLIED ? undefined : positionAt(source, offset);
}
