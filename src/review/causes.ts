// Groups the edits of many snapshots into causes.

import { byKey } from '../base/arrays';
import { getOrCreate, groupBy } from '../base/maps';
import { capitalize } from '../base/wording';
import { hash } from '../compare/fingerprint';
import type { Cause, Change, Edit } from './types';
import { code, listOf, plainText, type Words } from './words';

/** How many edits and elements a summary names. */
const MOST_NAMED = 3;
const ID_LENGTH = 6;

/** All that is kept of the edits with one key. */
interface Tally extends Pick<Edit, 'key' | 'words'> {
  readonly changes: Set<Change>;
  /** A number for each owner, in any snapshot, that has the edit. */
  readonly owners: Set<number>;
  readonly elements: Map<string, 'on' | 'in'>;
  readonly holders: Set<string>;
  /** Set once a piece has been replaced in two different values. */
  pieceWords?: Words | undefined;
}

const tagged = (names: Iterable<string>, write: (name: string) => string): Words =>
  listOf(
    Array.from(names, (name) => [code(write(name))]),
    MOST_NAMED,
  );

function summaryOf(tallies: readonly Tally[]): Words {
  const edits = tallies.map(({ words, pieceWords, holders }) => {
    const isOnlyText = holders.size === 1 && holders.has('text');
    return pieceWords
      ? [...pieceWords, ...(isOnlyText ? [] : [' in ', ...tagged(holders, String)])]
      : words;
  });
  const [first, ...rest] = listOf(edits, MOST_NAMED).filter(Boolean);
  const elements = new Map(tallies.flatMap((tally) => [...tally.elements]));
  const [preposition] = elements.values();
  const where = preposition
    ? [` ${preposition} `, ...tagged(elements.keys(), (name) => `<${name}>`)]
    : [];
  return [capitalize(first as string), ...rest, ...where];
}

/** The shortest start of each hash that no other has, and at least `ID_LENGTH` digits. */
function idsFor(texts: readonly string[]): string[] {
  const hashes = texts.map((text) =>
    [1, 2, 3].map((seed) => (hash(text, seed) >>> 0).toString(16).padStart(8, '0')).join(''),
  );
  const alike = groupBy(hashes, (each) => each.slice(0, ID_LENGTH));
  return hashes.map((own) => {
    const others = alike.get(own.slice(0, ID_LENGTH))!.filter((each) => each !== own);
    let length = ID_LENGTH;
    while (others.some((other) => other.startsWith(own.slice(0, length)))) length++;
    return own.slice(0, length);
  });
}

export class CauseCollector {
  private readonly tallies = new Map<string, Tally>();
  private owners = 0;

  /** Gives whether any of the edits is the first with its key. */
  add(change: Change, edits: readonly Edit[]): boolean {
    const known = this.tallies.size;
    const numbers = new Map<unknown, number>();
    for (const edit of edits) {
      const { key, words, piece, element } = edit;
      const tally = getOrCreate(this.tallies, key, (): Tally => {
        return {
          key,
          words,
          changes: new Set(),
          owners: new Set(),
          elements: new Map(),
          holders: new Set(),
        };
      });
      tally.changes.add(change);
      tally.owners.add(getOrCreate(numbers, edit.owner ?? edit, () => this.owners++));
      if (element) tally.elements.set(element.name, element.preposition);
      if (!piece) continue;
      tally.holders.add(piece.holder);
      if (!tally.pieceWords && plainText(words) !== plainText(tally.words)) {
        tally.pieceWords = piece.words;
      }
    }
    return this.tallies.size > known;
  }

  /** The largest first. */
  causes(): Cause[] {
    const groups = [
      ...groupBy(this.tallies.values(), ({ owners }) =>
        [...owners].sort((a, b) => a - b).join(),
      ).values(),
    ];
    const ids = idsFor(
      groups.map((group) =>
        group
          .map(({ key }) => key)
          .sort()
          .join('\n'),
      ),
    );
    const causes = groups.map((group, i) => ({
      id: ids[i]!,
      summary: summaryOf(group),
      keys: new Set(group.map(({ key }) => key)),
      changes: [...group[0]!.changes],
    }));
    const byFile = byKey(({ changes }: Cause) => changes[0]!.received.file);
    return causes.sort((a, b) => b.changes.length - a.changes.length || byFile(a, b));
  }
}
