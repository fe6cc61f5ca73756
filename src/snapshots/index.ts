// In: the texts of two printed snapshots. Out: their parts that compare by meaning, in pairs, and the
// lines that differ outside those.

import { bisect } from '../base/arrays';
import { bySide, type Side } from '../base/markup-error';
import { commonSubsequence, type IndexPair, stretchesBetween } from '../base/sequences';
import type { Settings } from '../options/settings';
import {
  type Document,
  type Format,
  HTML_NAMESPACE,
  IMPLIED,
  type Source,
  type Text,
} from '../tree/nodes';
import { positionAt } from '../tree/position';
import type { Range } from '../tree/ranges';
import { readMarkupString } from './markup-string';
import { emptyDocument } from './printed-element';
import { type Key, type Part, type Split, splitSnapshot } from './split';

type Sides<T> = Readonly<Record<Side, T>>;

export interface PartPair {
  readonly key: Key;
  readonly kind: 'element' | 'css' | 'markup';
  readonly documents: Sides<Document>;
  readonly ranges: Sides<Range>;
}

/** Lines outside markup that one side has in the place of the other's. One of the two may have none. */
export interface LineChange extends Sides<{ readonly line: number; readonly lines: string[] }> {
  readonly key: Key;
}

export interface PairedSnapshots {
  readonly parts: readonly PartPair[];
  /** For each side, all that is outside those parts. */
  readonly rest: Sides<string>;
  readonly isRestEqual: boolean;
  readonly lineChanges: () => LineChange[];
}

/** A line, or all the lines that a part stands in. */
interface Row extends Range {
  /** Its text without the part, as in `  "html": "",`. */
  readonly frame: string;
  readonly part?: Part | undefined;
}

interface Snapshot extends Split {
  readonly source: Source;
  readonly rows: readonly Row[];
}

const textIn = ({ text }: Source, { start, end }: Range): string => text.slice(start, end);

function rowsOf(text: string, parts: readonly Part[]): Row[] {
  const rows: Row[] = [];
  const lineEndAfter = (at: number): number => (text.indexOf('\n', at) + 1 || text.length + 1) - 1;
  for (let [start, next] = [0, 0]; start <= text.length; start = rows.at(-1)!.end + 1) {
    const part =
      (parts[next]?.start ?? Infinity) <= lineEndAfter(start) ? parts[next++] : undefined;
    const end = lineEndAfter(part?.end ?? start);
    const frame = part
      ? `${text.slice(start, part.start)}\n${part.kind}\n${text.slice(part.end, end)}`
      : text.slice(start, end);
    rows.push({ start, end, frame, part });
  }
  return rows;
}

/** The rows with parts that stand for one another. Where an array has gained an item, identical ones pair first. */
function pairRows({ expected, received }: Sides<Snapshot>): IndexPair[] {
  const [left, right] = [expected.rows, received.rows];
  const sameFrame = (a: Row, b: Row): boolean => a.frame === b.frame;
  const isAligned =
    left.length === right.length && left.every((row, i) => sameFrame(row, right[i]!));
  if (isAligned) return left.flatMap(({ part }, i): IndexPair[] => (part ? [[i, i]] : []));
  const identical = commonSubsequence(
    left,
    right,
    (a, b) => sameFrame(a, b) && textIn(expected.source, a) === textIn(received.source, b),
    ({ frame }) => frame,
  );
  return stretchesBetween(identical, left, right)
    .flatMap(({ i, j, nextI, nextJ }): IndexPair[] => [
      ...commonSubsequence(left.slice(i, nextI), right.slice(j, nextJ), sameFrame).map(
        ([a, b]): IndexPair => [i + a, j + b],
      ),
      [nextI, nextJ],
    ])
    .filter(([i]) => left[i]?.part);
}

/** The rules are the text of a `<style>` that nobody wrote, so that they are read as any style sheet is. */
function styleSheetsOf(source: Source, ranges: readonly Range[], count: number): Document {
  const document = emptyDocument(source);
  const named = { name: 'style', localName: 'style', namespace: HTML_NAMESPACE, attributes: [] };
  document.children = Array.from({ length: count }, (_, i) => {
    const [range, children] = [ranges[i], [] as Text[]];
    const style = {
      type: 'element',
      ...named,
      children,
      parent: document,
      offset: IMPLIED,
    } as const;
    if (range) {
      children.push({
        type: 'text',
        value: textIn(source, range),
        parent: style,
        offset: range.start,
      });
    }
    return style;
  });
  return document;
}

/**
 * Under `escapeString`, each quote and backslash in a string gets a backslash. Both sides must look so,
 * or `<a title=\"x\">` from code that escapes too much would equal `<a title="x">`.
 */
function areEscaped(texts: readonly string[]): boolean | undefined {
  const isEscaped = (text: string): boolean =>
    text.includes('\\"') && !/["\\]/.test(text.replace(/\\["\\]/g, ''));
  if (!texts.some(isEscaped)) return false;
  return texts.every((text) => isEscaped(text) || !/["\\]|='/.test(text)) || undefined;
}

/** Nothing if the two cannot be read, or not in the same way. */
function readPair(
  parts: Sides<Part>,
  sources: Sides<Source>,
  settingsFor: (format: Format) => Settings,
): PartPair[] {
  const { expected, received } = parts;
  const { key } = received;
  if (expected.kind === 'element' && received.kind === 'element') {
    const printed = { expected, received };
    const documents = bySide((side) => printed[side].document);
    const element = { key, kind: 'element', documents, ranges: parts } as const;
    const count = Math.max(expected.css.length, received.css.length);
    if (count === 0) return [element];
    const sheets = bySide((side) => styleSheetsOf(sources[side], printed[side].css, count));
    return [{ ...element, kind: 'css', documents: sheets }, element];
  }
  const texts = bySide((side) => textIn(sources[side], parts[side]));
  const isEscaped = received.kind === 'string' && areEscaped(Object.values(texts));
  if (isEscaped === undefined) return [];
  const read = bySide((side) => {
    const text = isEscaped ? texts[side].replace(/\\(["\\])/g, '$1') : texts[side];
    const origin = positionAt(sources[side], parts[side].start);
    return readMarkupString({ side, text, isDom: false, origin }, settingsFor);
  });
  if (!read.expected || read.expected.way !== read.received?.way) return [];
  return [
    { key, kind: 'markup', documents: bySide((side) => read[side]!.document), ranges: parts },
  ];
}

/** Compares the lines in a range of each side. */
function lineChangesIn(snapshots: Sides<Snapshot>, ranges: Sides<Range>): LineChange[] {
  const all = bySide(
    (side) => textIn(snapshots[side].source, ranges[side]).match(/[^\n]*\n/g) ?? [],
  );
  const { expected, received } = bySide((side) => all[side].map((line) => line.replace(/\n$/, '')));
  const common = commonSubsequence(expected, received, (a, b) => a === b, String);
  const offsets = bySide((side) => {
    let offset = ranges[side].start;
    return [offset, ...all[side].map(({ length }) => (offset += length))];
  });
  return stretchesBetween(common, expected, received).flatMap(({ i, j, nextI, nextJ }) => {
    if (i === nextI && j === nextJ) return [];
    const starts = { expected: offsets.expected[i]!, received: offsets.received[j]! };
    const lines = { expected: expected.slice(i, nextI), received: received.slice(j, nextJ) };
    const own = j < nextJ ? 'received' : 'expected';
    const { keys } = snapshots[own];
    const key = keys[bisect(keys, ({ start }) => start > starts[own]) - 1]?.key ?? '';
    const lineOf = (side: Side): number => positionAt(snapshots[side].source, starts[side]).line;
    return { key, ...bySide((side) => ({ line: lineOf(side), lines: lines[side] })) };
  });
}

export function pairSnapshots(
  texts: Sides<string>,
  settingsFor: (format: Format) => Settings,
  { readsParts = true } = {},
): PairedSnapshots {
  const { limits } = settingsFor('html');
  const snapshots = bySide((side): Snapshot => {
    // With a line break at its end, a text that has a last empty line differs in its lines too.
    const text = `${texts[side]}\n`;
    const source = { format: 'html', side, text, isDom: false, isPrinted: true } as const;
    const isRead = readsParts && text.length <= limits.maxBytes;
    const { parts, keys } = isRead ? splitSnapshot(source, limits) : { parts: [], keys: [] };
    return { source, parts, keys, rows: rowsOf(texts[side], parts) };
  });
  const sources = bySide((side) => snapshots[side].source);
  const parts: PartPair[] = [];
  const between: Sides<Range>[] = [];
  let starts = bySide(() => 0);
  for (const [i, j] of pairRows(snapshots)) {
    const rows = { expected: snapshots.expected.rows[i]!, received: snapshots.received.rows[j]! };
    const read = readPair(
      bySide((side) => rows[side].part!),
      sources,
      settingsFor,
    );
    if (read.length === 0) continue;
    parts.push(...read);
    between.push(bySide((side) => ({ start: starts[side], end: rows[side].start })));
    starts = bySide((side) => rows[side].end + 1);
  }
  between.push(bySide((side) => ({ start: starts[side], end: sources[side].text.length })));
  const differing = between.filter(
    ({ expected, received }) =>
      textIn(sources.expected, expected) !== textIn(sources.received, received),
  );
  return {
    parts,
    rest: bySide((side) => between.map((each) => textIn(sources[side], each[side])).join('')),
    isRestEqual: differing.length === 0,
    lineChanges: () => differing.flatMap((ranges) => lineChangesIn(snapshots, ranges)),
  };
}
