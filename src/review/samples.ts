// Draws the edits of a cause in one snapshot, as the lines of a diff.

import { shorten, visible } from '../base/characters';
import { groupBy } from '../base/maps';
import { SIDES } from '../base/markup-error';
import type { Finding } from '../explain/finding';
import type { ElementItem } from '../normalize/items';
import { markDifferences } from '../report/contrast';
import { contrastMeanings } from '../report/meanings';
import { lineCount, outline } from '../report/outline';
import { attributeSnippet, startTag, tagEnd } from '../report/snippets';
import type { Style } from '../report/style';
import { tagChange } from '../report/tag-change';
import { both } from '../report/types';
import { valueOf } from '../report/values';
import type { LineChange } from '../snapshots';
import { Paths } from '../tree/path';
import type { Cause, Change, Edit, PlacedFinding } from './types';

export interface SampleLine {
  readonly sign: '-' | '+' | ' ';
  readonly text: string;
}

/** The attributes that did not change only help to find the tag, so they get less room than in a failure. */
const TAG_SHARE = 0.6;

const SIGNS = ['-', '+'] as const;

const context = (text: string | undefined): SampleLine[] =>
  text ? [{ sign: ' ', text: visible(shorten(text, 200)) }] : [];

const isOnTag = ({ kind, expected, received }: Finding): boolean =>
  /^(?:name|namespace|attribute-order)$/.test(kind) || Boolean((received ?? expected)!.attribute);

function drawTag(placed: readonly PlacedFinding[], style: Style): SampleLine[] {
  const step = placed[0]!.step!;
  const items = both((side) => step[SIDES[side]]!.item as ElementItem);
  const wanted = new Set(placed.map(({ finding }) => finding));
  const { names, attributes, notes } = tagChange(
    items,
    step.findings,
    { ...style, width: TAG_SHARE * style.width },
    (finding) => wanted.has(finding) || wanted.has(finding.twin!),
  );
  return SIGNS.map((sign, i) => ({
    sign,
    text: `<${names[i]!}${attributes[i]!}${tagEnd(items[i]!)}${notes[i]!}`,
  }));
}

function drawFinding(finding: Finding, style: Style): SampleLine[] {
  const { kind, detail, expected, received, code } = finding;
  const { width } = style;
  const subject = (received ?? expected)!;
  if (kind === 'missing' || kind === 'unexpected') {
    const sign = received ? '+' : '-';
    const item = subject.item as ElementItem;
    if (detail === 'wrapper') return [{ sign, text: startTag(item, width) }];
    const lines = outline(item, 0, width)(lineCount(item), false);
    return lines.map(({ depth, text }) => ({ sign, text: '  '.repeat(depth) + text }));
  }
  const values = both((i) => {
    const own = finding[SIDES[i]];
    if (own?.attribute) return attributeSnippet(own.attribute, 2 * width);
    return own ? valueOf(finding, own, new Paths(), width) : '';
  });
  const escape = (text: string): string => {
    if (kind === 'whitespace') return visible(text).replaceAll(' ', '␣');
    return visible(code ? text.replace(/\n\s*/g, ' ') : text);
  };
  const marked = markDifferences(values, escape, style);
  const meanings = contrastMeanings(finding, width);
  const lines = SIGNS.map((sign, i) => ({
    sign,
    text: marked[i]! + (meanings[i] && `, ${meanings[i]}`)!,
  }));
  return [...context(code?.place), ...lines.filter((_, i) => finding[SIDES[i]!])];
}

function drawLines({ key, expected, received }: LineChange, style: Style): SampleLine[] {
  const sides = [expected.lines, received.lines];
  const isPair = sides.every(({ length }) => length === 1);
  const shown = isPair
    ? markDifferences([expected.lines[0]!, received.lines[0]!], visible, style).map((text) => [
        text,
      ])
    : sides.map((lines) => lines.map((line) => visible(shorten(line, 2 * style.width))));
  return [
    ...context(key && `at ${key}`),
    ...SIGNS.flatMap((sign, i) => shown[i]!.map((text) => ({ sign, text }))),
  ];
}

function drawEdits(edits: readonly Edit[], style: Style): SampleLine[] {
  const placed = [...new Set(edits.flatMap(({ findings = [] }) => findings))];
  const byTag = groupBy(placed, (each) => (isOnTag(each.finding) && each.step) || each);
  const changedLines = new Map(
    edits.flatMap(({ lines }) => (lines ? [[JSON.stringify(lines), lines] as const] : [])),
  );
  return [
    ...context(placed[0]?.finding.place),
    ...[...byTag].flatMap(([group, all]) =>
      'finding' in group ? drawFinding(group.finding, style) : drawTag(all, style),
    ),
    ...[...changedLines.values()].flatMap((lines) => drawLines(lines, style)),
  ];
}

/** A sample for each place in the snapshot that has the cause. Each is drawn when it is called. */
export function samplesOf({ keys }: Cause, change: Change, style: Style): (() => SampleLine[])[] {
  const own = change.edits().filter(({ key }) => keys.has(key));
  const places = groupBy(own, (edit) => edit.owner ?? edit).values();
  return Array.from(places, (edits) => () => drawEdits(edits, style));
}
