// In: two Office, OpenDocument or EPUB files. Out: the rules by which each pair of their entries compares.

import { lazy } from '../base/lazy';
import { bySide, otherSide, type Side, SIDES } from '../base/markup-error';
import type { Pair } from '../base/pair-by';
import { combineRules, type NodeRules } from '../tree/node-rules';
import { COUNTED_IDS } from './counted-ids';
import { cellSelectorRules } from './excel/cell-selectors';
import { STRINGS, STYLES, Workbook } from './excel/workbook';
import { type Fault, faultsOf, faultsOfTimes, isFaultOfStart } from './faults';
import { EmbeddedFonts } from './fonts';
import { OfficeNames } from './names';
import { DRAWING, EXCEL, type Namespaces, WORD } from './namespaces';
import { isDefaultTargetMode, OFFICE_RULES } from './nodes';
import { NoteIds } from './notes';
import { COLLAPSED_PARAGRAPHS, FORMULAS, PARAGRAPH_SPACES, UNSTABLE_STYLES } from './open-document';
import type { Equivalence, Package } from './package';
import { pagesOf } from './pages';
import { placeIn } from './places';
import { partOfType } from './relationships';
import { runRules, RUNS_IN_REPORTS } from './runs';
import { SAVE_MARKS } from './save-marks';
import { slideIdRules, slideNameRules } from './slides';
import { SPELLINGS } from './spellings';
import { COMMENT_STATES, wordCommentRules } from './word-comments';

export interface OfficeOptions {
  /** For the last resort of an update: nothing is renamed, resolved or joined. */
  readonly isAsWritten?: boolean;
  /** The sides that are folders which version 1.0 stored. It indented paragraphs, and mended the start of each entry. */
  readonly olderFolders?: readonly Side[];
}

export interface OfficeFault extends Fault {
  readonly side: Side;
  /** Whether the other file has it too, or could not show it. Then it is no difference. */
  readonly isShared: boolean;
}

/** Gives the test of whether two elements mean the same, when each side is read by its rules. */
export type Comparer = (rules: () => Record<Side, NodeRules>) => Equivalence;

/** How many bytes at the start of an entry are searched for the namespace of its root. */
const HEAD = 16_384;

const mentions = (text: string, namespaces: Namespaces): boolean =>
  namespaces.some((namespace) => text.includes(namespace));

export class OfficeFiles {
  /** `names` and `notes` are undefined where nothing is renamed. */
  readonly names: OfficeNames | undefined;
  readonly notes: NoteIds | undefined;
  readonly workbooks = bySide((side) =>
    lazy(() => new Workbook(this.files[side], this.files[otherSide(side)], this.areSameInTables)),
  );
  /** For two entries of the tables of strings and styles. */
  readonly areSameInTables: Equivalence;
  private readonly olderFolders: readonly Side[];
  private readonly fonts: Record<Side, EmbeddedFonts>;
  /** Where a table is left out of the comparison, every entry must be read by it. */
  private readonly hasTables: boolean;

  constructor(
    readonly files: Record<Side, Package>,
    private readonly comparer: Comparer,
    { isAsWritten = false, olderFolders = [] }: OfficeOptions,
  ) {
    this.olderFolders = olderFolders;
    this.names = isAsWritten ? undefined : new OfficeNames(files);
    this.notes = isAsWritten ? undefined : new NoteIds(files);
    this.fonts = bySide((side) => new EmbeddedFonts(files[side]));
    this.hasTables = SIDES.some((side) =>
      [STRINGS, STYLES].some(([type, name]) =>
        mentions(files[side].roughTextOf(partOfType(files[side], type, name), HEAD), EXCEL),
      ),
    );
    this.areSameInTables = comparer(() =>
      bySide((side) => {
        const { basicRules, indexRules } = this.workbooks[side]();
        return combineRules(basicRules, indexRules, SPELLINGS, SAVE_MARKS);
      }),
    );
  }

  /** What expected calls an entry of received. Nothing if another has taken that name. */
  partnerOf(name: string): string | undefined {
    return this.names ? this.names.partnerOf(name) : name;
  }

  /** For an entry that compares as bytes. */
  plainBytes(side: Side, name: string, bytes: Uint8Array): Uint8Array {
    return this.names ? this.fonts[side].plainBytes(name, bytes) : bytes;
  }

  /** Whether the same bytes mean the same in both entries, as they refer to no other part that may differ. */
  isSelfContained([expected, received]: Pair<string>): boolean {
    const { files, names } = this;
    if (COMMENT_STATES.test(files.received.roughTextOf(received, HEAD))) return false;
    if (!names) return true;
    const usesTables = this.hasTables && received !== partOfType(files.received, ...STRINGS);
    const [own, other] = [
      pagesOf(files.expected).get(expected),
      pagesOf(files.received).get(received),
    ];
    return (
      !usesTables &&
      !this.notes!.areRenamed &&
      own?.number === other?.number &&
      own?.part === other?.part &&
      names.keepsReferences([expected, received])
    );
  }

  /**
   * The rules for a pair of entries. For an update, received has been given the ids and indexes of expected,
   * and those compare as they are written.
   */
  rulesFor(entries: Pair<string>, isForUpdate = false): Record<Side, NodeRules> {
    const { files, names } = this;
    const heads = SIDES.map((side, i) => files[side].roughTextOf(entries[i]!, HEAD)).join();
    const isOpenDocument = heads.includes('urn:oasis:names:tc:opendocument:');
    const keepsSpaces = isOpenDocument && this.olderFolders.length === 0;
    // An update must be able to write a broken time, or to mend it.
    const comparesTimes =
      !names && SIDES.some((side, i) => faultsOfTimes(files[side], entries[i]!).length > 0);
    const areSame = this.comparer(() => rules);
    const rules: Record<Side, NodeRules> = bySide((side) => {
      const [file, entry] = [files[side], entries[side === 'expected' ? 0 : 1]];
      const workbook = (this.hasTables || mentions(heads, EXCEL)) && this.workbooks[side]();
      const page = pagesOf(file).get(entry);
      const ofContent = names && [
        workbook && workbook.basicRules,
        SAVE_MARKS,
        SPELLINGS,
        COUNTED_IDS,
        { ignoresAttribute: isDefaultTargetMode },
        mentions(heads, [...WORD, ...DRAWING]) && runRules(areSame),
        mentions(heads, WORD) && this.fonts[side].rules,
        page?.kind === 'slide' && slideNameRules(page),
        isOpenDocument && UNSTABLE_STYLES,
        keepsSpaces && COLLAPSED_PARAGRAPHS,
      ];
      const ofReferences = names &&
        !isForUpdate && [
          workbook && workbook.indexRules,
          names.rulesFor(side, entry),
          this.notes!.rulesFor(side),
          slideIdRules(pagesOf(file), (part) => names.part(side, `/${part}`)),
          mentions(heads, [...WORD, ...DRAWING]) && RUNS_IN_REPORTS,
          { placeOf: placeIn.bind(undefined, file, entry) },
        ];
      const commentId = (id: string): string =>
        this.notes?.referenceTo(side, 'comment', id)?.value ?? id;
      return combineRules(
        !comparesTimes && OFFICE_RULES,
        COMMENT_STATES.test(heads) && wordCommentRules(file, commentId),
        isOpenDocument && FORMULAS,
        keepsSpaces && PARAGRAPH_SPACES,
        page?.kind === 'sheet' && cellSelectorRules(page),
        ...(ofReferences || []),
        ...(ofContent ?? []),
      );
    });
    return rules;
  }

  faults(): OfficeFault[] {
    const all = bySide((side) => faultsOf(this.files[side]));
    const keyOf = (side: Side, { entry, code }: Fault): string =>
      `${code} ${side === 'expected' ? entry : (this.partnerOf(entry) ?? '')}`;
    const keys = bySide((side) => new Set(all[side].map((fault) => keyOf(side, fault))));
    return SIDES.flatMap((side) =>
      all[side].map((fault) => {
        const isUnrecorded =
          this.olderFolders.includes(side) ||
          (this.olderFolders.length > 0 && isFaultOfStart(fault));
        const isShared = isUnrecorded || keys[otherSide(side)].has(keyOf(side, fault));
        return { ...fault, side, isShared };
      }),
    );
  }
}
