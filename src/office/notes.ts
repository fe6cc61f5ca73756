// Word numbers its footnotes, endnotes and comments (ECMA-376 Part 1, 17.11 and 17.13.4), and keeps them in
// parts of their own. Here each note of received is paired with one of expected, which renames them one to one.

import { getOrCreate, groupBy } from '../base/maps';
import { type Side, SIDES } from '../base/markup-error';
import { IN_PLACE, type Pair, pairBy } from '../base/pair-by';
import type { NodeRules, Reference } from '../tree/node-rules';
import { type Attribute, type Element, textOf, walk } from '../tree/nodes';
import { withoutWhitespace } from '../tree/whitespace';
import { childElements, closest, isNamed, valueNamed, WORD } from './namespaces';
import type { Package } from './package';
import { mainPartOf, rootOfPart } from './relationships';

export const KINDS_OF_NOTE = ['footnote', 'endnote', 'comment'] as const;

type Kind = (typeof KINDS_OF_NOTE)[number];

/** The kind of note that an element is, or refers to. */
export function kindOfNote({ localName, namespace }: Element): Kind | undefined {
  const kind = /^(footnote|endnote|comment)(?:Reference|RangeStart|RangeEnd)?$/.exec(
    localName,
  )?.[1];
  return kind && WORD.includes(namespace) ? (kind as Kind) : undefined;
}

export const idOfNote = (element: Element): string => valueNamed(element, WORD, 'id') ?? '';

export function notesOf(file: Package, kind: Kind): Element[] {
  return childElements(rootOfPart(file, `${kind}s`, `word/${kind}s.xml`), kind);
}

const paragraphsByFile = new WeakMap<Package, Map<string, Element | undefined>>();

function paragraphsWithNotes(file: Package): Map<string, Element | undefined> {
  const paragraphs = new Map<string, Element | undefined>();
  const document = file.parse(mainPartOf(file));
  if (!document) return paragraphs;
  walk(document, (node) => {
    if (node.type !== 'element' || !kindOfNote(node)) return;
    const paragraph = closest(node, (each) => isNamed(each, WORD, 'p'));
    getOrCreate(paragraphs, `${kindOfNote(node)!} ${idOfNote(node)}`, () => paragraph);
  });
  return paragraphs;
}

/** The first paragraph of the document that refers to a note. */
export function paragraphOfNote(file: Package, note: Element): Element | undefined {
  const paragraphs = getOrCreate(paragraphsByFile, file, paragraphsWithNotes);
  return paragraphs.get(`${kindOfNote(note)!} ${idOfNote(note)}`);
}

/** The notes that may be renamed: their id is a number, and no other note has it. */
function renamableNotes(notes: readonly Element[]): Element[] {
  const namesakes = groupBy(notes, (note) => Number(idOfNote(note)));
  return notes.filter(
    (note) => /^-?\d+$/.test(idOfNote(note)) && namesakes.get(Number(idOfNote(note)))!.length === 1,
  );
}

const lettersOf = (element: Element | undefined): string =>
  element ? withoutWhitespace(textOf(element)) : '';

function pairNotes(lists: Pair<Element[]>, files: Record<Side, Package>): Pair<Element>[] {
  const [own, others] = lists.map((list) => list.map(lettersOf).join('\0'));
  const paragraphOf = (note: Element, side: Side): string =>
    lettersOf(paragraphOfNote(files[side], note));
  return pairBy(
    lists,
    own === others
      ? [IN_PLACE]
      : [
          (note, side) => `${lettersOf(note)}\0${paragraphOf(note, side)}`,
          lettersOf,
          (note, side) => paragraphOf(note, side) || undefined,
          IN_PLACE,
        ],
  );
}

export class NoteIds {
  /** For each side, the notes that may be renamed, each as a key such as `footnote 2`. */
  private readonly renamable = { expected: new Set<string>(), received: new Set<string>() };
  /** For each note of received that has a partner, the partner's id. */
  private readonly partners = new Map<string, string>();

  constructor(files: Record<Side, Package>) {
    for (const kind of KINDS_OF_NOTE) {
      const [expected, received] = SIDES.map((side) => {
        const notes = renamableNotes(notesOf(files[side], kind));
        for (const note of notes) this.renamable[side].add(`${kind} ${idOfNote(note)}`);
        return notes;
      });
      for (const [own, other] of pairNotes([expected!, received!], files)) {
        this.partners.set(`${kind} ${idOfNote(other)}`, idOfNote(own));
      }
    }
  }

  /** Whether any note has another id than its partner. */
  get areRenamed(): boolean {
    return [...this.partners].some(([note, id]) => !note.endsWith(` ${id}`));
  }

  /** The id that expected has for a note of received. */
  partnerOf(kind: Kind, id: string): string | undefined {
    return this.partners.get(`${kind} ${id}`);
  }

  /** The value by which the id of a note is compared. Gives nothing for an id that is not renamed. */
  referenceTo(side: Side, kind: Kind, id: string): Reference | undefined {
    const note = `${kind} ${id}`;
    if (!this.renamable[side].has(note)) return undefined;
    const partner = side === 'expected' ? id : this.partnerOf(kind, id);
    const meaning = partner ? `which is ${kind} ${partner} of expected` : `which is a new ${kind}`;
    return { value: partner ?? `${id}\0new`, meaning };
  }

  rulesFor(side: Side): NodeRules {
    return {
      referenceOf: (attribute, element) => {
        const kind = kindOfNoteId(attribute, element);
        return kind && this.referenceTo(side, kind, attribute.value);
      },
    };
  }
}

export function kindOfNoteId(
  { localName, namespace }: Attribute,
  element: Element,
): Kind | undefined {
  return localName === 'id' && WORD.includes(namespace) ? kindOfNote(element) : undefined;
}
