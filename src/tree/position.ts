import { documentOf, IMPLIED, isText, type Source } from './nodes';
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
): { offset: number; quotedValue: string } | undefined {
  const token = /([\s/]*)([^\s/>=]+)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s>]*))?/y;
  const fold = (text: string): string => (source.format === 'html' ? text.toLowerCase() : text);
  token.lastIndex = tagOffset;
  for (let match = token.exec(source.text); match; match = token.exec(source.text)) {
    if (fold(match[2]!) !== fold(name)) continue;
    return { offset: match.index + match[1]!.length, quotedValue: match[3] ?? '' };
  }
  return undefined;
}

function offsetOf(source: Source, { node, attribute }: Place): number {
  if (node.type === 'document' || node.offset === IMPLIED) return IMPLIED;
  if (attribute) return findAttribute(source, node.offset, attribute.name)?.offset ?? node.offset;
  if (!isText(node) || isBlank(node.value)) return node.offset;
  return node.offset + wordsStart(source.text.slice(node.offset));
}

export function positionOf(place: Place): Position | undefined {
  const { source } = documentOf(place.node);
  const offset = source.isDom ? IMPLIED : offsetOf(source, place);
  return offset === IMPLIED ? undefined : positionAt(source, offset);
}
