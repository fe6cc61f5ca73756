// In: two Office, OpenDocument or EPUB files. Out: the rules by which each pair of their entries compares.

import { lazy } from '../base/lazy';
import { type Side, SIDES } from '../base/markup-error';
import { combineRules, type NodeRules } from '../tree/node-rules';
import { STRINGS, STYLES, Workbook } from './excel/workbook';
import { type Fault, faultsOf, faultsOfTimes, isFaultOfStart } from './faults';
import { EmbeddedFonts } from './fonts';
import { LonePages } from './lone-pages';
import { OfficeNames } from './names';
import { DRAWING, EXCEL, type Namespaces, WORD } from './namespaces';
import { NoteIds } from './notes';
import { COUNTED_IDS } from './counted-ids';
import { SPELLINGS } from './spellings';
import { OFFICE_RULES } from './nodes';
import { COLLAPSED_PARAGRAPHS, FORMULAS, PARAGRAPH_SPACES, UNSTABLE_STYLES } from './open-document';
import type { Equivalence, Package } from './package';
import { type Page, pagesOf } from './pages';
import type { Pair } from './pairing';
import { placeIn } from './places';
import { partOfType } from './relationships';
import { SAVE_MARKS } from './save-marks';
import { slideRules } from './slides';
import { COMMENT_STATES, wordCommentRules } from './word-comments';
import { runRules } from './runs';

/**
 * `content` compares what a reader sees. `names` compares the entries as they are written, with ids and
 * parts renamed. `written` renames nothing. Files that are equal by a later one are equal by an earlier one.
 */
export type OfficeReading = 'content' | 'names' | 'written';

export interface OfficeOptions {
  readonly reading?: OfficeReading;
  /** The sides that are folders which version 1.0 stored. It indented paragraphs, and mended the start of each entry. */
  readonly olderFolders?: readonly Side[];
}

export interface OfficeFault extends Fault {
  readonly side: Side;
  /** Whether the other file has it too, or could not show it. Then it is no difference. */
  readonly isShared: boolean;
}

/** How many bytes at the start of an entry are searched for the namespace of its root. */
const HEAD = 16_384;

const mentions = (text: string, namespaces: Namespaces): boolean =>
  namespaces.some((namespace) => text.includes(namespace));

/** Gives the test of whether two elements mean the same, when each side is read by its rules. */
export type Comparer = (rules: () => Record<Side, NodeRules>) => Equivalence;

const bySide = <T>(valueOf: (side: Side) => T): Record<Side, T> => ({
  expected: valueOf('expected'),
  received: valueOf('received'),
});

export class OfficeFiles {
  private readonly reading: OfficeReading;
  private readonly olderFolders: readonly Side[];
  private readonly names: OfficeNames | undefined;
  private readonly notes: NoteIds | undefined;
  private readonly fonts: Record<Side, EmbeddedFonts>;
  /** Nothing unless one file has a slide or a sheet that the other lacks. */
  private readonly lone: Record<Side, LonePages> | undefined;
  /** Where a table is left out of the comparison, every entry must be read by it. */
  private readonly hasTables: boolean;
  private readonly workbooks = bySide((side) =>
    lazy(() => {
      const other = this.files[side === 'expected' ? 'received' : 'expected'];
      return new Workbook(this.files[side], other, this.areSameInTables);
    }),
  );
  private readonly areSameInTables: Equivalence;

  constructor(
    private readonly files: Record<Side, Package>,
    private readonly comparer: Comparer,
    { reading = 'content', olderFolders = [] }: OfficeOptions,
  ) {
    this.areSameInTables = comparer(() => bySide((side) => this.workbookRules(side)));
    [this.reading, this.olderFolders] = [reading, olderFolders];
    const names = (this.names = reading === 'written' ? undefined : new OfficeNames(files));
    this.notes = reading === 'content' ? new NoteIds(files) : undefined;
    this.hasTables = SIDES.some((side) =>
      [STRINGS, STYLES].some(([type, name]) =>
        mentions(files[side].roughTextOf(partOfType(files[side], type, name), HEAD), EXCEL),
      ),
    );
    this.fonts = bySide((side) => new EmbeddedFonts(files[side]));
    const lone =
      reading === 'content' &&
      bySide((side) => new LonePages(files[side], (part) => names!.hasPartner(side, part)));
    this.lone = lone && SIDES.some((side) => lone[side].pages.length > 0) ? lone : undefined;
  }

  /** What expected calls an entry of received. Nothing if another has taken that name. */
  partnerOf(name: string): string | undefined {
    return this.names ? this.names.partnerOf(name) : name;
  }

  /** For an entry that compares as bytes. */
  plainBytes(side: Side, name: string, bytes: Uint8Array): Uint8Array {
    return this.reading === 'content' ? this.fonts[side].plainBytes(name, bytes) : bytes;
  }

  /** Whether the same bytes mean the same in both entries, as they refer to no other part that may differ. */
  isSelfContained([expected, received]: Pair<string>): boolean {
    const file = this.files.received;
    const head = file.roughTextOf(received, HEAD);
    const numbers = [pagesOf(this.files.expected).get(expected), pagesOf(file).get(received)].map(
      (page) => page?.number,
    );
    const usesTables =
      this.reading === 'content' && this.hasTables && received !== partOfType(file, ...STRINGS);
    return (
      !usesTables &&
      !this.notes?.areRenamed &&
      !COMMENT_STATES.test(head) &&
      numbers[0] === numbers[1] &&
      (this.names?.keepsReferences([expected, received]) ?? true)
    );
  }

  /** `names` are those of a pair of entries. */
  rulesFor(names: Pair<string>): Record<Side, NodeRules> {
    const { files, reading } = this;
    const heads = SIDES.map((side, i) => files[side].roughTextOf(names[i]!, HEAD)).join();
    const isOpenDocument = heads.includes('urn:oasis:names:tc:opendocument:');
    const keepsSpaces = isOpenDocument && this.olderFolders.length === 0;
    // An update must be able to write a broken time, or to mend it.
    const comparesTimes =
      reading === 'written' &&
      SIDES.some((side, i) => faultsOfTimes(files[side], names[i]!).length > 0);
    const areSame = this.comparer(() => rules);
    const rules: Record<Side, NodeRules> = bySide((side) => {
      const [file, entry] = [files[side], names[side === 'expected' ? 0 : 1]];
      const byContent = reading === 'content' && [
        SAVE_MARKS,
        SPELLINGS,
        COUNTED_IDS,
        this.notes!.rulesFor(side),
        (this.hasTables || mentions(heads, EXCEL)) && this.workbookRules(side),
        mentions(heads, [...WORD, ...DRAWING]) && runRules(areSame),
        mentions(heads, WORD) && this.fonts[side].rules,
        pagesOf(file).size > 0 &&
          slideRules(pagesOf(file), entry, (part) => this.names!.part(side, `/${part}`)),
        isOpenDocument && UNSTABLE_STYLES,
        keepsSpaces && COLLAPSED_PARAGRAPHS,
        this.lone?.[side].rulesFor(entry),
      ];
      return combineRules(
        comparesTimes ? undefined : OFFICE_RULES,
        this.names?.rulesFor(side, entry),
        COMMENT_STATES.test(heads) &&
          wordCommentRules(file, (id) => this.notes?.referenceTo(side, 'comment', id)?.value ?? id),
        isOpenDocument && FORMULAS,
        keepsSpaces && PARAGRAPH_SPACES,
        ...(byContent || []),
        { placeOf: (element) => placeIn(file, entry, element) },
      );
    });
    return rules;
  }

  placeOf(side: Side, entry: string): string | undefined {
    return placeIn(this.files[side], entry);
  }

  pageOf(side: Side, entry: string): Page | undefined {
    return pagesOf(this.files[side]).get(entry);
  }

  /** Whether an entry without a partner is part of a slide or a sheet that has none either. */
  followsFromPage(side: Side, entry: string): boolean {
    return this.lone?.[side].dependents.has(entry) === true;
  }

  faults(): OfficeFault[] {
    const all = bySide((side) => faultsOf(this.files[side]));
    const keyOf = (side: Side, { entry, kind }: Fault): string =>
      `${kind} ${side === 'expected' ? entry : (this.partnerOf(entry) ?? '')}`;
    const keys = bySide((side) => new Set(all[side].map((fault) => keyOf(side, fault))));
    return SIDES.flatMap((side, i) =>
      all[side].map((fault) => {
        const isUnrecorded =
          this.olderFolders.includes(side) ||
          (this.olderFolders.length > 0 && isFaultOfStart(fault));
        return {
          ...fault,
          side,
          isShared: isUnrecorded || keys[SIDES[1 - i]!].has(keyOf(side, fault)),
        };
      }),
    );
  }

  private workbookRules(side: Side): NodeRules {
    const { basicRules, indexRules } = this.workbooks[side]();
    return combineRules(basicRules, indexRules);
  }
}
