// Prints a whole item as lines of the diff.

import { shorten, visible } from '../base/characters';
import type { ElementItem, Item, TextItem } from '../normalize/items';
import { writtenText } from '../normalize/readings';
import { isBlank } from '../tree/whitespace';
import { endTag, quotedEscapeOf, snippet, startTag } from './snippets';

export interface Line {
  readonly depth: number;
  readonly text: string;
}

/** Stands for lines that are left out. */
export const FOLD: Line = { depth: 0, text: '⋮' };

/** Gives at most `limit` lines, from its start or its end, so that what is folded costs nothing. */
export type LazyLines = (limit: number, fromEnd: boolean) => Line[];

export function gapMark({ gap = '' }: Pick<Item, 'gap'>): string {
  return visible(shorten(gap, 20)).replaceAll(' ', '␣');
}

/** The lines of a text, each with its line feed. */
export function textLines(value: string): string[] {
  return value.split(/(?<=\n)/);
}

/** Whether the element holds at most one text, which reads well between its tags. */
export function fitsOneLine({ children }: ElementItem): boolean {
  const [only] = children;
  if (!only) return true;
  return (
    children.length === 1 &&
    only.type === 'text' &&
    !only.value.includes('\n') &&
    !isBlank(only.value)
  );
}

function take<T>(items: readonly T[], limit: number, fromEnd: boolean): T[] {
  return fromEnd ? items.slice(Math.max(0, items.length - limit)) : items.slice(0, limit);
}

export function linePassage(line: Line): LazyLines {
  return (limit) => (limit > 0 ? [line] : []);
}

/** Lines of the text `item`, each in quotes. */
export function textPassage(
  item: TextItem,
  lines: readonly string[],
  depth: number,
  width: number,
): LazyLines {
  return (limit, fromEnd) =>
    take(lines, limit, fromEnd).map((line) => ({ depth, text: quoted(item, line, width) }));
}

function quoted(item: TextItem, text: string, width: number): string {
  return `"${quotedEscapeOf(item)(shorten(text, width))}"`;
}

/** Reads passages one after another, as one. */
export function readPassages(count: number, passageAt: (index: number) => LazyLines): LazyLines {
  return (limit, fromEnd) => {
    const parts: Line[][] = [];
    for (let n = 0, left = limit; n < count && left > 0; n++) {
      const part = passageAt(fromEnd ? count - 1 - n : n)(left, fromEnd);
      parts.push(part);
      left -= part.length;
    }
    return (fromEnd ? parts.reverse() : parts).flat();
  };
}

/** An item with a line for each element and text in it. */
export function outline(item: Item, depth: number, width: number): LazyLines {
  const line = (text: string): LazyLines => linePassage({ depth, text });
  if (item.type === 'text') {
    const lines = textLines(item.value);
    return lines.length > 1
      ? textPassage(item, lines, depth, width)
      : line(gapMark(item) + quoted(item, writtenText(item), width));
  }
  if (item.type !== 'element' || fitsOneLine(item)) {
    return line(gapMark(item) + snippet(item, width + 40));
  }
  const { children } = item;
  return readPassages(children.length + 2, (i) => {
    if (i === 0) return line(gapMark(item) + startTag(item, width));
    return i > children.length
      ? line(endTag(item, width))
      : outline(children[i - 1]!, depth + 1, width);
  });
}

export function lineCount(item: Item): number {
  if (item.type === 'text') return textLines(item.value).length;
  if (item.type !== 'element' || fitsOneLine(item)) return 1;
  let count = 2;
  for (const child of item.children) count += lineCount(child);
  return count;
}
