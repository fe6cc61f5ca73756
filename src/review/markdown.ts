// Lays a review out for a pull request or the summary of a CI job. The user's text stands only in code
// spans and code blocks, where neither HTML nor an @name means anything.

import { count, grouped } from '../base/wording';
import type { Style } from '../report/style';
import { blocksOf, type CauseBlock, headlineOf, type PlaceList, placeListsOf } from './overview';
import type { Review } from './types';
import type { Words } from './words';

/** GitHub takes comments of up to 65,536 characters. */
const MAX_LENGTH = 59_000;
/** For each list of places, and for the ids of the causes that are left out. */
const LIST_LENGTH = 4_000;
/** Where not all causes fit, this many of the largest are kept, and then the rarest. */
const LARGEST = 20;

/** One backtick more than the text has in a row. */
function fenceFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

function codeSpan(text: string): string {
  const [fence, padding] = [fenceFor(text, 1), /^[` ]|[` ]$|^$/.test(text) ? ' ' : ''];
  return fence + padding + text + padding + fence;
}

function asMarkdown(words: Words): string {
  return words.map((word) => (typeof word === 'string' ? word : codeSpan(word.code))).join('');
}

function blockAsMarkdown({ cause, places, sample }: CauseBlock, hasSample: boolean): string {
  const diff = sample.map(({ sign, text }) => `${sign} ${text}`).join('\n');
  const fence = fenceFor(diff, 3);
  return [
    `**${count(cause.changes.length, 'snapshot')}** (\`${cause.id}\`): ${asMarkdown(cause.summary)}`,
    places.map((place) => `- ${asMarkdown(place)}`).join('\n'),
    ...(hasSample && diff ? [`${fence}diff\n${diff}\n${fence}`] : []),
  ].join('\n\n');
}

/** The first texts that fit in `room`, with two characters between each two. */
function firstThatFit(texts: readonly string[], room: number): string[] {
  let length = 0;
  return texts.filter((text) => (length += text.length + 2) <= room);
}

function listAsMarkdown({ title, places }: PlaceList): string {
  const lines = firstThatFit(
    places.map((place) => `- ${asMarkdown(place)}`),
    LIST_LENGTH,
  );
  const left = places.length - lines.length;
  const more = left > 0 ? [`- … and ${grouped(left)} more, left out for length.`] : [];
  return `**${title}**\n\n${[...lines, ...more].join('\n')}`;
}

function causesWithin(blocks: readonly CauseBlock[], room: number): string[] {
  const whole = blocks.map((block) => blockAsMarkdown(block, true));
  if (firstThatFit(whole, room).length === whole.length) return whole;

  const short = blocks.map((block) => blockAsMarkdown(block, false));
  const byWorth = [...short.slice(0, LARGEST), ...short.slice(LARGEST).reverse()];
  const kept = new Set(firstThatFit(byWorth, room - LIST_LENGTH - 300));
  const left = blocks.filter((_, i) => !kept.has(short[i]!)).map(({ cause }) => `\`${cause.id}\``);
  const ids = firstThatFit(left, LIST_LENGTH);
  const more = left.length > ids.length ? ` and ${grouped(left.length - ids.length)} more` : '';
  const causes =
    left.length > 0 ? `, and ${count(left.length, 'cause')}: ${ids.join(', ')}${more}` : '';
  return [
    ...short.filter((text) => kept.has(text)),
    `Left out for length: the samples${causes}. Run \`markup-matchers review\` to see all.`,
  ];
}

export function reviewAsMarkdown(review: Review, style: Style): string {
  const heading = `### ${headlineOf(review)}`;
  const lists = placeListsOf(review, style).map(listAsMarkdown);
  const room = MAX_LENGTH - [heading, ...lists].join('\n\n').length;
  return [heading, ...causesWithin(blocksOf(review.causes, style), room), ...lists].join('\n\n');
}
