// Draws the diff, with unchanged lines folded away.

import { count } from '../base/wording';
import type { Aligned } from '../explain/align';
import type { Item } from '../normalize/items';
import { indentOf } from '../print';
import { type Change, ChangeWriter } from './changes';
import type { Entry } from './entries';
import { FOLD, type Line, type LazyLines, readPassages } from './outline';
import { startTag } from './snippets';
import type { Style } from './style';

/** Past this depth lines are indented no further, or they would be nothing but indentation. */
const MAX_DEPTH = 24;

/** By default, a diff with no more unchanged lines than this is drawn whole. */
const FEW_LINES = 10;

const isPassage = (part: Change | LazyLines): part is LazyLines => typeof part === 'function';
const joined = (passages: readonly LazyLines[]): LazyLines =>
  readPassages(passages.length, (i) => passages[i]!);

function depthOf(part: Change | LazyLines): number {
  return isPassage(part) ? Infinity : (part.removed[0] ?? part.added[0])!.depth;
}

/** The lines between two changes: so many after the one and before the other, with a fold between. */
function context(read: LazyLines, after: number, before: number): Line[] {
  const head = read(after + before + 2, false);
  if (head.length <= after + before + 1 && !head.includes(FOLD)) return head;
  const tail = read(before, true);
  const upTo = head.includes(FOLD) ? Math.min(head.indexOf(FOLD), after) : after;
  const from = tail.lastIndexOf(FOLD) + 1;
  return [...head.slice(0, upTo), FOLD, ...tail.slice(from)];
}

function itemsOf(entries: readonly Entry[], { width }: Style): Set<Item | undefined> {
  const drawn = entries.flatMap((entry) =>
    entry.length <= 2 || width === Infinity ? entry : entry[0]!,
  );
  return new Set(
    drawn.flatMap(({ expected, received }) =>
      [expected, received].flatMap((side) => [side?.item, side?.part?.of]),
    ),
  );
}

/** The diff of the entries in at most `room` lines, and how many of its changes did not fit. */
function draw(
  steps: readonly Aligned[],
  entries: readonly Entry[],
  room: number,
  style: Style,
): [lines: string[], left: number] {
  const { palette } = style;
  const writer = new ChangeWriter(itemsOf(entries, style), style);
  writer.write(steps, 0);
  const { parts } = writer;
  const isShort = joined(parts.filter(isPassage))(FEW_LINES + 1, false).length <= FEW_LINES;
  const around = style.contextLines ?? (isShort ? FEW_LINES : undefined);
  // With the context folded, the indentation that all changes share says nothing.
  const margin =
    around === undefined
      ? parts.reduce((least, part) => Math.min(least, depthOf(part)), Infinity)
      : 0;
  const indented = ({ depth, text }: Line): string =>
    indentOf(style).repeat(Math.min(Math.max(depth - margin, 0), MAX_DEPTH)) + text;

  let parent: Change['parent'];
  const unchanged = (lines: readonly Line[], next?: Change): string[] => {
    // With no context asked for, the fold says where the change is.
    const isNew =
      around === undefined &&
      next?.parent !== undefined &&
      next.parent !== parent &&
      lines.at(-1) === FOLD;
    const place = isNew ? ` in ${startTag(next.parent, style.width / 2)}` : '';
    parent = next?.parent;
    return lines.map((line) => palette.dim(`  ${indented(line)}${line === FOLD ? place : ''}`));
  };

  const lines = [palette.expected('- Expected'), palette.received('+ Received'), ''];
  let [drawn, passages] = [0, [] as LazyLines[]];
  for (const part of parts) {
    if (isPassage(part)) {
      passages.push(part);
      continue;
    }
    const block = [
      ...unchanged(context(joined(passages), drawn === 0 ? 0 : (around ?? 0), around ?? 0), part),
      ...part.removed.map((line) => palette.expected(`- ${indented(line)}`)),
      ...part.added.map((line) => palette.received(`+ ${indented(line)}`)),
    ];
    if (lines.length + block.length >= room) {
      return [drawn > 0 ? lines : [], parts.filter((each) => !isPassage(each)).length - drawn];
    }
    for (const line of block) lines.push(line);
    [drawn, passages] = [drawn + 1, []];
  }
  return [
    drawn > 0
      ? [...lines, ...unchanged(context(joined(passages), around ?? 0, 0))].slice(0, room)
      : [],
    0,
  ];
}

/** The aligned diff of all entries, or else of those that are listed, with far context folded. */
export function drawDiff(
  steps: readonly Aligned[],
  all: readonly Entry[],
  listed: readonly Entry[],
  room: number,
  style: Style,
): string[] {
  if (all.length > listed.length && all.length < room / 2) {
    const [lines, left] = draw(steps, all, room, style);
    if (left === 0) return lines;
  }
  const [lines, cut] = draw(steps, listed, room - 1, style);
  const left = cut + all.length - listed.length;
  if (left === 0) return lines;
  const option = cut > 0 ? 'maxLines' : 'maxDifferences';
  return [
    ...lines,
    `The diff leaves out ${count(left, 'change')}. Raise report.${option} to see more.`,
  ];
}
