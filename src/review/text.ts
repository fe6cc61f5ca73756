// Lays a review out for a terminal.

import { count } from '../base/wording';
import type { Style } from '../report/style';
import { blocksOf, type CauseBlock, headlineOf, nameOfPlace, placeListsOf } from './overview';
import { type SampleLine, samplesOf } from './samples';
import type { Cause, Review } from './types';
import { plainText } from './words';

const INDENT = ' '.repeat(10);
/** Where the number of snapshots ends, if the summary leaves room. */
const RIGHT_EDGE = 96;

function headingOf({ id, summary, changes }: Cause): string {
  const [left, right] = [`${id}  ${plainText(summary)}`, count(changes.length, 'snapshot')];
  return `${left.padEnd(RIGHT_EDGE - right.length - 2)}  ${right}`;
}

function paint({ sign, text }: SampleLine, { palette }: Style): string {
  const color = { '-': palette.expected, '+': palette.received, ' ': palette.dim }[sign];
  return INDENT + color(`${sign} ${text}`);
}

export function blockAsText({ cause, places, sample }: CauseBlock, style: Style): string {
  return [
    headingOf(cause),
    ...places.map((place) => INDENT + style.palette.dim(plainText(place))),
    ...sample.map((line) => paint(line, style)),
  ].join('\n');
}

/** Every place of one cause. */
export function causeAsText(cause: Cause, style: Style): string {
  const places = cause.changes.flatMap((change) => [
    '',
    INDENT + style.palette.dim(plainText(nameOfPlace(change.received))),
    ...samplesOf(cause, change, style).flatMap((draw) => draw().map((line) => paint(line, style))),
  ]);
  return [headingOf(cause), ...places].join('\n');
}

export function placeListsAsText(review: Review, style: Style): string[] {
  return placeListsOf(review, style).map(({ title, places }) =>
    [`${title}:`, ...places.map((place) => `  ${plainText(place)}`)].join('\n'),
  );
}

/** `advice` is the last line, where there are causes. */
export function reviewAsText(review: Review, style: Style, advice: string): string {
  return [
    headlineOf(review),
    ...blocksOf(review.causes, style).map((block) => blockAsText(block, style)),
    ...placeListsAsText(review, style),
    ...(review.causes.length > 0 ? [style.palette.dim(advice)] : []),
  ].join('\n\n');
}
