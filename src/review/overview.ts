// What a report says, before it is laid out for a terminal or as Markdown.

import { visible } from '../base/characters';
import { count, grouped } from '../base/wording';
import type { Style } from '../report/style';
import { type SampleLine, samplesOf } from './samples';
import type { Cause, Place, Review } from './types';
import { plainText, type Words } from './words';

/** A cause with no more snapshots than this has them all named. */
const FEW_PLACES = 6;
const MOST_SAMPLE_LINES = 8;
const MOST_REMOVED = 20;

export interface CauseBlock {
  readonly cause: Cause;
  readonly places: readonly Words[];
  readonly sample: readonly SampleLine[];
}

export interface PlaceList {
  readonly title: string;
  readonly places: readonly Words[];
}

/** An entry is shown under the name of its test file. */
export function nameOfPlace({ file, name }: Place): Words {
  const test = name ? file.replace(/(?<=^|\/)__snapshots__\/([^/]+\.[^/]+)\.snap$/, '$1') : file;
  return [{ code: visible(name ? `${test} › ${name}` : test) }];
}

export function headlineOf({ causes, changes, equivalent, added, removed }: Review): string {
  const noun = (places: readonly unknown[]): string => count(places.length, 'snapshot');
  const are = ({ length }: readonly unknown[]): string =>
    `${grouped(length)} ${length === 1 ? 'is' : 'are'}`;
  const hasChanges = changes.length > 0;
  return [
    hasChanges
      ? `${noun(changes)} changed, from ${count(causes.length, 'cause')}.`
      : `No snapshot changed${equivalent.length > 0 ? ' in meaning' : ''}.`,
    equivalent.length > 0 &&
      `${grouped(equivalent.length)}${hasChanges ? ' more' : ''} changed only in how ${equivalent.length === 1 ? 'it is' : 'they are'} written.`,
    added.length > 0 && `${are(added)} new.`,
    removed.length > 0 && `${are(removed)} removed.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function shortened(lines: readonly SampleLine[], { id }: Cause): readonly SampleLine[] {
  const left = lines.length - MOST_SAMPLE_LINES;
  if (left <= 1) return lines;
  const text = `⋮ ${count(left, 'more line')}: --cause ${id}`;
  return [...lines.slice(0, MOST_SAMPLE_LINES), { sign: ' ', text }];
}

export function blocksOf(causes: readonly Cause[], style: Style): CauseBlock[] {
  const bySummary = new Map<string, { id: string; lines: ReadonlySet<string> }>();
  return causes.map((cause) => {
    const { id, changes, summary } = cause;
    let sample = samplesOf(cause, changes[0]!, style)[0]!();
    // Two long elements can start alike, and differ in one word far down.
    const similar = bySummary.get(plainText(summary));
    const own = sample.filter(({ text }) => !similar?.lines.has(text));
    if (!similar) {
      bySummary.set(plainText(summary), { id, lines: new Set(sample.map(({ text }) => text)) });
    } else if (sample.length > MOST_SAMPLE_LINES && own.length > 0 && own.length < sample.length) {
      sample = [{ sign: ' ', text: `The lines that ${similar.id} does not have:` }, ...own];
    }
    const named = changes.length > FEW_PLACES ? changes.slice(0, 1) : changes;
    const more = changes.length > named.length ? [`, and ${grouped(changes.length - 1)} more`] : [];
    const places = named.map(({ received }) => [...nameOfPlace(received), ...more]);
    return { cause, places, sample: shortened(sample, cause) };
  });
}

export function placeListsOf(review: Review, { show }: Style): PlaceList[] {
  const showsAll = show === 'all';
  const listed = (title: string, all: readonly Place[], most: number): PlaceList => {
    const more = `… and ${grouped(all.length - most)} more. --show all names them.`;
    const places = [...all.slice(0, most).map(nameOfPlace), ...(all.length > most ? [[more]] : [])];
    return { title, places: most > 0 ? places : [] };
  };
  return [
    listed('Changed only in how they are written', review.equivalent, showsAll ? Infinity : 0),
    listed('New', review.added, showsAll ? Infinity : 0),
    listed('Removed', review.removed, showsAll ? Infinity : MOST_REMOVED),
    {
      title: 'Not reviewed, since they cannot be read',
      places: review.unreadable.map(({ file, reason }) => [
        { code: visible(`${file}: ${reason}`) },
      ]),
    },
  ].filter(({ places }) => places.length > 0);
}
