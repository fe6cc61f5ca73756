// For an update of a stored folder, which is expected: gives received the folder's part names and ids.
// What is new gets a name or an id that the folder does not use, so nothing else has to change.

import { getOrCreate, groupBy } from '../base/maps';
import type { Side } from '../base/markup-error';
import { combineRules, type Rewriting } from '../tree/node-rules';
import type { Document } from '../tree/nodes';
import { type CountedId, countedIdOf, countedIdsIn, nameOf } from './counted-ids';
import type { OfficeNames } from './names';
import { idOfNote, kindOfNoteId, type NoteIds, notesOf } from './notes';
import type { Package } from './package';
import { pagesOf } from './pages';
import { ownerOf, relationshipsFileOf, relationshipsOf, resolveTarget } from './relationships';
import { slideWithId } from './slides';

/** Keeps a name that is free. One that is taken gets the next free number: `slide1.xml` may become `slide7.xml`. */
class FreeNames {
  private readonly given = new Map<string, string>();
  private readonly taken: ReadonlySet<string>;
  private readonly used: Set<string>;

  constructor(taken: Iterable<string>, others: Iterable<string>) {
    this.taken = new Set(taken);
    this.used = new Set([...this.taken, ...others]);
  }

  nameFor(wanted: string): string {
    if (!this.taken.has(wanted)) return wanted;
    return getOrCreate(this.given, wanted, () => {
      const [, start, digits, end] = /^(.*?)(\d*)(\.[^./]*|)$/.exec(wanted)!;
      let number = Number(digits);
      while (this.used.has(`${start!}${number}${end!}`) || number === 0) number++;
      this.used.add(`${start!}${number}${end!}`);
      return `${start!}${number}${end!}`;
    });
  }
}

const folderOf = (part: string): string => part.replace(/[^/]*$/, '');

export class Renaming {
  private readonly parts: FreeNames;
  /** The unused ids: relationship ids by the name of their part, and other ids by their kind. */
  private readonly ids = new Map<string, FreeNames>();

  constructor(
    private readonly files: Record<Side, Package>,
    private readonly names: OfficeNames,
    private readonly notes: NoteIds,
  ) {
    const staying = [...files.expected.names].filter((name) => names.hasPartner('expected', name));
    this.parts = new FreeNames(staying, [...files.expected.names, ...files.received.names]);
  }

  /** What the folder calls an entry of received. */
  nameOf(entry: string): string {
    const owner = ownerOf(entry);
    if (owner !== undefined) return relationshipsFileOf(this.nameOf(owner));
    return this.names.partnerOf(entry) ?? this.parts.nameFor(entry);
  }

  rewritingOf(entry: string): Rewriting {
    const { files, names } = this;
    const part = ownerOf(entry) ?? entry;
    const partner = names.hasPartner('received', entry) && files.expected.parse(this.nameOf(entry));
    return combineRules<Rewriting>(
      {
        attribute: (attribute, element) => {
          const use = names.useOf('received', part, attribute, element);
          if (use) return this[use.kind](attribute.value, use.owner);
          const kind = kindOfNoteId(attribute, element);
          if (kind) return this.noteId(kind, attribute.value);
          const slide = slideWithId(pagesOf(files.received), attribute, element);
          return slide && this.slideId(slide.part, attribute.value);
        },
      },
      partner && countedIdsLike(partner, files.received.parse(entry)),
    );
  }

  private freeIds(key: string, idsOf: (side: Side) => string[]): FreeNames {
    return getOrCreate(this.ids, key, () => new FreeNames(idsOf('expected'), idsOf('received')));
  }

  private id(id: string, owner: string): string {
    const idsOf = (side: Side): string[] =>
      relationshipsOf(side === 'expected' ? this.nameOf(owner) : owner, this.files[side]).map(
        (each) => each.id,
      );
    if (!this.names.hasPartner('received', owner) && owner !== '') return id;
    return this.names.partnerIdOf(owner, id) ?? this.freeIds(`/${owner}`, idsOf).nameFor(id);
  }

  private uri(uri: string, owner: string): string {
    const target = resolveTarget(uri, owner, this.files.received);
    const renamed = this.nameOf(target);
    const staysInPlace = [owner, target].every(
      (each) => folderOf(each) === folderOf(this.nameOf(each)),
    );
    if (!staysInPlace) return encodeURI(`/${renamed}`);
    return renamed === target
      ? uri
      : folderOf(uri) + encodeURI(renamed.slice(folderOf(renamed).length));
  }

  private noteId(kind: Parameters<typeof notesOf>[1], id: string): string {
    const idsOf = (side: Side): string[] => notesOf(this.files[side], kind).map(idOfNote);
    return this.notes.partnerOf(kind, id) ?? this.freeIds(kind, idsOf).nameFor(id);
  }

  private slideId(part: string, id: string): string {
    const idsOf = (side: Side): string[] =>
      Array.from(pagesOf(this.files[side]).values(), ({ slideId = '' }) => slideId);
    const partner =
      this.names.hasPartner('received', part) &&
      pagesOf(this.files.expected).get(this.nameOf(part));
    return (partner || undefined)?.slideId ?? this.freeIds('slide', idsOf).nameFor(id);
  }
}

/**
 * Gives a bookmark or a shape that is referred to the id of the folder's one with the same name. Other counted ids
 * need no renaming, since the comparison ignores them.
 */
function countedIdsLike(expected: Document, received: Document | undefined): Rewriting {
  const [own, others] = [expected, received].map((each) => [
    ...(each ? countedIdsIn(each).values() : []),
  ]);
  const keyOf = ({ kind, owners, references }: CountedId): string | undefined => {
    const name = references.length > 0 && owners[0] && nameOf(owners[0]);
    return name ? `${kind} ${name}` : undefined;
  };
  const [namesakes, rivals] = [own!, others!].map((ids) => groupBy(ids, keyOf));
  const numbersOf = (ids: CountedId[]): string[] => ids.map(({ number }) => String(number));
  const free = new FreeNames(numbersOf(own!), numbersOf(others!));
  return {
    attribute(attribute, element) {
      const id = countedIdOf(attribute, element);
      // An id that is repeated compares as it is written.
      if (!id?.ofOwner) return undefined;
      const key = keyOf(id);
      const namesake =
        key !== undefined && rivals!.get(key)!.length === 1 && namesakes!.get(key)?.[0];
      return namesake ? String(namesake.number) : free.nameFor(String(id.number));
    },
  };
}
