// In: two unpacked zips and the options. Out: their entries in pairs, each with its verdict.
// Only the trees of the last pair are kept. Those of any other are built again for a report.
import { byKey } from '../../base/arrays';
import { sameBytes } from '../../base/bytes';
import type { Side } from '../../base/markup-error';
import { type OfficeFault, OfficeFiles, type OfficeOptions } from '../../office';
import type { Page } from '../../office/pages';
import type { Settings } from '../../options/settings';
import type { Options } from '../../options/types';
import { type Archive, NESTED } from '../../parse/zip';
import { analyse, type Analysis } from '../analysis';
import { Input, inputsOf } from '../inputs';
import { filesOf, formatOfEntry, inEntry, isBytes } from './entries';
import { comparerUnder } from './comparer';
import { ZipPackage } from './package';
import { entrySettings, settingsForEntries } from './settings';

export interface Entry {
  /** With the names of any zips around it. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface EntryPair {
  readonly expected?: Entry;
  readonly received?: Entry;
  readonly equivalent: boolean;
  /** Only for two documents. */
  readonly analyse?: () => Analysis;
  /** For two entries that compare as bytes: those of received, with an embedded font unscrambled. */
  readonly plainBytes?: Uint8Array;
  /** For an entry of an Office file that is no pair of documents: its place, and the slide or sheet that it is. */
  readonly place?: string | undefined;
  readonly page?: Page | undefined;
  /** Whether it belongs to a slide or a sheet that has no partner, which is the one difference. */
  readonly followsFromPage?: boolean | undefined;
}

export interface ZipAnalysis {
  readonly archives: Record<Side, Archive>;
  readonly layers: readonly Options[];
  /** In the order of their names. */
  readonly pairs: readonly EntryPair[];
  readonly faults: readonly OfficeFault[];
  readonly equivalent: boolean;
}

export function entryNameOf({ received, expected }: EntryPair): string {
  return (received ?? expected)!.name;
}

/** The pairs that a report lists. */
export function differentPairs({ pairs }: ZipAnalysis): EntryPair[] {
  return pairs.filter(({ equivalent, followsFromPage }) => !equivalent && !followsFromPage);
}

const sizeOf = (content: unknown): number => (isBytes(content) ? content.length : 0);

class EntryPairer {
  readonly pairs: EntryPair[] = [];
  readonly faults: OfficeFault[] = [];
  private readonly settings: Settings;
  private readonly settingsFor: ReturnType<typeof settingsForEntries>;
  private last: { readonly entry: Entry; readonly analysis: Analysis } | undefined;

  constructor(
    archives: Record<Side, Archive>,
    layers: readonly Options[],
    private readonly officeOptions: OfficeOptions,
  ) {
    this.settings = entrySettings('xml', layers);
    this.settingsFor = settingsForEntries(Object.values(archives), layers);
    this.pair(archives, { expected: '', received: '' });
  }

  private pair(archives: Record<Side, Archive>, prefixes: Record<Side, string>): void {
    const office = this.officeFilesOf(archives);
    const left = new Map(archives.expected);
    // The largest comes last, as it would take longest to compare again.
    const entries = [...archives.received].sort(([, a], [, b]) => sizeOf(a) - sizeOf(b));
    for (const fault of office?.faults() ?? []) {
      this.faults.push({ ...fault, entry: prefixes[fault.side] + fault.entry });
    }
    for (const [name, received] of entries) {
      const partner = office ? office.partnerOf(name) : name;
      const expected = partner === undefined ? undefined : left.get(partner);
      const full = { expected: prefixes.expected + partner!, received: prefixes.received + name };
      if (received === null || expected === null) {
        left.delete(partner!);
      } else if (!expected || isBytes(expected) !== isBytes(received)) {
        this.addLone('received', new Map([[name, received]]), prefixes.received, office);
      } else if (isBytes(expected) && isBytes(received)) {
        left.delete(partner!);
        const entries = {
          expected: { name: full.expected, bytes: expected },
          received: { name: full.received, bytes: received },
        };
        this.pairs.push(this.compare(entries, office, [partner!, name]));
      } else {
        left.delete(partner!);
        const nested = { expected, received } as Record<Side, Archive>;
        this.pair(nested, { expected: full.expected + NESTED, received: full.received + NESTED });
      }
    }
    this.addLone('expected', left, prefixes.expected, office);
  }

  private officeFilesOf({ expected, received }: Record<Side, Archive>): OfficeFiles | undefined {
    const { settings } = this;
    if (!settings.readsOffice) return undefined;
    const files = {
      expected: new ZipPackage(expected, 'expected', settings),
      received: new ZipPackage(received, 'received', settings),
    };
    return new OfficeFiles(
      files,
      comparerUnder(() => this.settingsFor('xml', [])),
      this.officeOptions,
    );
  }

  private addLone(
    side: Side,
    archive: Archive,
    prefix: string,
    office: OfficeFiles | undefined,
  ): void {
    for (const [name, bytes] of filesOf(archive, prefix)) {
      this.read(side, { name, bytes });
      const [own = ''] = name.slice(prefix.length).split(NESTED);
      this.pairs.push({
        [side]: { name, bytes },
        equivalent: false,
        place: office?.placeOf(side, own),
        page: office?.pageOf(side, own),
        followsFromPage: office?.followsFromPage(side, own),
      });
    }
  }

  /** Broken markup is an error also where there is nothing to compare it with. */
  private read(side: Side, { name, bytes }: Entry): void {
    const format = formatOfEntry(name, bytes);
    if (!format) return;
    inEntry(name, () => new Input(bytes, format, side).document(this.settingsFor(format, [bytes])));
  }

  /** `names` are those within the innermost zip. */
  private compare(
    entries: Record<Side, Entry>,
    office: OfficeFiles | undefined,
    names: readonly [expected: string, received: string],
  ): EntryPair {
    const { expected, received } = entries;
    const formats = [expected, received].map(({ name, bytes }) => formatOfEntry(name, bytes));
    const format = formats.includes('html') ? 'html' : 'xml';
    if (formats.includes(undefined)) {
      for (const side of ['received', 'expected'] as const) this.read(side, entries[side]);
      const plainBytes = office?.plainBytes('received', names[1], received.bytes) ?? received.bytes;
      const equivalent = sameBytes(
        office?.plainBytes('expected', names[0], expected.bytes) ?? expected.bytes,
        plainBytes,
      );
      return {
        ...entries,
        equivalent,
        plainBytes,
        place: equivalent ? undefined : office?.placeOf('received', names[1]),
      };
    }
    const settings = {
      ...this.settingsFor(format, [expected.bytes, received.bytes]),
      ...(office && { nodeRules: office.rulesFor(names) }),
    };
    const run = (): Analysis => {
      if (this.last?.entry === received) return this.last.analysis;
      this.last = undefined;
      const analysis = inEntry(received.name, () =>
        analyse(inputsOf(format, received.bytes, expected.bytes), settings),
      );
      if (!analysis.equivalent) this.last = { entry: received, analysis };
      return analysis;
    };
    const needsNoComparison =
      sameBytes(expected.bytes, received.bytes) &&
      !settings.isEquivalent &&
      !settings.placeholders &&
      (office?.isSelfContained(names) ?? true);
    if (needsNoComparison) this.read('received', received);
    return { ...entries, equivalent: needsNoComparison || run().equivalent, analyse: run };
  }
}

/** The comparison under one reading of an Office file. */
export function pairEntries(
  archives: Record<Side, Archive>,
  layers: readonly Options[],
  options: OfficeOptions,
): ZipAnalysis {
  const { pairs, faults } = new EntryPairer(archives, layers, options);
  const equivalent =
    pairs.every((pair) => pair.equivalent) && faults.every(({ isShared }) => isShared);
  return { archives, layers, pairs: pairs.sort(byKey(entryNameOf)), faults, equivalent };
}

export function analyseZips(
  archives: Record<Side, Archive>,
  layers: readonly Options[],
  olderFolders: readonly Side[] = [],
): ZipAnalysis {
  return pairEntries(archives, layers, { olderFolders });
}
