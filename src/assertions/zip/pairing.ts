// Pairs the entries of two zip files, and compares each pair. A zip inside them has a pairing of its own.

import { sameBytes } from '../../base/bytes';
import { lazy } from '../../base/lazy';
import { bySide, type Side } from '../../base/markup-error';
import type { Pair } from '../../base/pair-by';
import { type OfficeFault, OfficeFiles, type OfficeOptions } from '../../office';
import { refuseUnknownSheets } from '../../office/excel/cell-selectors';
import { type InsertedLine, Insertions } from '../../office/insertions';
import { type Page, pagesOf } from '../../office/pages';
import { placeIn } from '../../office/places';
import { allowsExtra, selectorsOf, type Settings } from '../../options/settings';
import { type Archive, NESTED } from '../../parse/zip';
import { combineRules, type NodeRules } from '../../tree/node-rules';
import { analyse, type Analysis } from '../analysis';
import { Input } from '../inputs';
import { comparerUnder } from './comparer';
import { filesOf, formatOfEntry, inEntry, isBytes } from './entries';
import { ZipPackage } from './package';
import type { SettingsFor } from './settings';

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
}

/** What a report lists. */
export interface Reported {
  readonly lines: readonly InsertedLine[];
  readonly pairs: readonly EntryPair[];
}

/** What the pairings of one comparison share. */
export interface Context {
  readonly settings: Settings;
  readonly settingsFor: SettingsFor;
  readonly office: OfficeOptions;
  /** Only the items of one pair are kept. Those of any other are built again for a report. */
  last?: { readonly run: unknown; readonly analysis: Analysis } | undefined;
}

const sizeOf = (content: unknown): number => (isBytes(content) ? content.length : 0);

export class ZipPairing {
  readonly pairs: EntryPair[] = [];
  readonly nested: ZipPairing[] = [];
  readonly faults: readonly OfficeFault[];
  readonly files: Record<Side, ZipPackage>;
  readonly office: OfficeFiles | undefined;
  /** Nothing unless they are Office files. It is worked out only for a report or an update. */
  readonly insertions = lazy(() => this.findInsertions());

  constructor(
    archives: Record<Side, Archive>,
    readonly context: Context,
    readonly prefixes: Record<Side, string> = { expected: '', received: '' },
  ) {
    const { settings, settingsFor } = context;
    this.files = bySide((side) => new ZipPackage(archives[side], side, settings));
    if (settings.takesCells && prefixes.received === '') {
      refuseUnknownSheets(
        [...selectorsOf(settings), ...settings.pairBy],
        Object.values(this.files),
      );
    }
    const comparer = comparerUnder(() => settingsFor('xml', []));
    this.office = settings.readsOffice
      ? new OfficeFiles(this.files, comparer, context.office)
      : undefined;
    this.faults = (this.office?.faults() ?? []).map((fault) => ({
      ...fault,
      entry: prefixes[fault.side] + fault.entry,
    }));
    this.pairEntries(archives);
  }

  /** This pairing, and those of all the zips inside. */
  get all(): ZipPairing[] {
    return [this, ...this.nested.flatMap(({ all }) => all)];
  }

  /** The name of an entry within this zip. For one in a nested zip that has no partner, the name of that zip. */
  ownName(side: Side, { name }: Entry): string {
    return name.slice(this.prefixes[side].length).split(NESTED)[0]!;
  }

  namesOf({ expected, received }: EntryPair): Pair<string> | undefined {
    return (
      expected &&
      received && [this.ownName('expected', expected), this.ownName('received', received)]
    );
  }

  /** The pairs that differ, with what only follows from an insertion left out. */
  reported(): Reported {
    const different = this.pairs.filter(({ equivalent }) => !equivalent);
    const insertions = different.length > 0 && this.insertions();
    if (!insertions) return { lines: [], pairs: different };
    const pairs = this.pairs.flatMap((pair) => {
      const names = this.namesOf(pair);
      if (!names) {
        const side = pair.received ? 'received' : 'expected';
        return insertions.followsFromPage(side, this.ownName(side, pair[side]!)) ? [] : pair;
      }
      if (!pair.analyse) return pair.equivalent || insertions.areMovedDrawings(names) ? [] : pair;
      const rules = insertions.rulesFor(names, pair.equivalent);
      const again = rules ? this.compare(names, rules) : pair;
      return again.equivalent ? [] : again;
    });
    const lines = insertions
      .lines()
      .map((line) => ({ ...line, entry: this.prefixes[line.side] + line.entry }));
    // The files do differ, so a guess that leaves nothing to list is dropped.
    return { lines, pairs: lines.length + pairs.length > 0 ? pairs : different };
  }

  private findInsertions(): Insertions | undefined {
    const names = this.office?.names;
    const changed = this.pairs.flatMap((pair) =>
      pair.analyse && !pair.equivalent ? { names: this.namesOf(pair)!, trees: pair.analyse } : [],
    );
    const allowsAppended = allowsExtra(this.context.settings, 'elements');
    return names && new Insertions(this.files, names, changed, allowsAppended);
  }

  private pairEntries(archives: Record<Side, Archive>): void {
    const { office, prefixes } = this;
    const left = new Map(archives.expected);
    // The largest comes last, as it would take longest to compare again.
    const entries = [...archives.received].sort(([, a], [, b]) => sizeOf(a) - sizeOf(b));
    for (const [name, received] of entries) {
      const partner = office ? office.partnerOf(name) : name;
      const expected = partner === undefined ? undefined : left.get(partner);
      const isIgnored = received === null || expected === null;
      if (!isIgnored && (!expected || isBytes(expected) !== isBytes(received))) {
        this.addLone('received', new Map([[name, received]]));
        continue;
      }
      left.delete(partner!);
      if (isIgnored) continue;
      if (isBytes(received)) {
        this.pairs.push(this.compare([partner!, name]));
        continue;
      }
      const inner = {
        expected: prefixes.expected + partner! + NESTED,
        received: prefixes.received + name + NESTED,
      };
      this.nested.push(
        new ZipPairing({ expected: expected as Archive, received }, this.context, inner),
      );
    }
    this.addLone('expected', left);
  }

  private addLone(side: Side, archive: Archive): void {
    const file = this.office && this.files[side];
    for (const [name, bytes] of filesOf(archive, this.prefixes[side])) {
      const entry = { name, bytes };
      const own = this.ownName(side, entry);
      this.read(side, entry);
      this.pairs.push({
        [side]: entry,
        equivalent: false,
        place: file && placeIn(file, own),
        page: file && pagesOf(file).get(own),
      });
    }
  }

  /** Broken markup is an error also where there is nothing to compare it with. */
  private read(side: Side, { name, bytes }: Entry): void {
    const format = formatOfEntry(name, bytes);
    if (!format) return;
    const settings = this.context.settingsFor(format, [bytes]);
    inEntry(name, () => new Input(bytes, format, side).document(settings));
  }

  private compareBytes(entries: Record<Side, Entry>, names: Pair<string>): EntryPair {
    const { office } = this;
    const plain = bySide((side) => {
      const { bytes } = entries[side];
      return office?.plainBytes(side, names[side === 'expected' ? 0 : 1], bytes) ?? bytes;
    });
    for (const side of ['received', 'expected'] as const) this.read(side, entries[side]);
    const equivalent = sameBytes(plain.expected, plain.received);
    const place = office && !equivalent ? placeIn(this.files.received, names[1]) : undefined;
    return { ...entries, equivalent, plainBytes: plain.received, place };
  }

  /** `firstRules` come before those of the Office file. */
  private compare(names: Pair<string>, firstRules?: Record<Side, NodeRules>): EntryPair {
    const { context, files, office } = this;
    const own = { expected: names[0], received: names[1] };
    const entries = bySide((side) => ({
      name: this.prefixes[side] + own[side],
      bytes: files[side].bytesOf(own[side])!,
    }));
    const { expected, received } = entries;
    const formats = [expected, received].map(({ name, bytes }) => formatOfEntry(name, bytes));
    if (formats.includes(undefined)) return this.compareBytes(entries, names);

    const format = formats.includes('html') ? 'html' : 'xml';
    const rules = office?.rulesFor(names);
    const settings = {
      ...context.settingsFor(format, [expected.bytes, received.bytes]),
      ...(rules && { nodeRules: bySide((side) => combineRules(firstRules?.[side], rules[side])) }),
    };
    const run = (): Analysis => {
      if (context.last?.run === run) return context.last.analysis;
      const inputs = bySide((side) => files[side].inputOf(own[side], format));
      const analysis = inEntry(received.name, () => analyse(inputs, settings));
      if (!analysis.equivalent) context.last = { run, analysis };
      if (analysis.equivalent || !office) bySide((side) => files[side].release(own[side]));
      return analysis;
    };
    const needsNoComparison =
      !firstRules &&
      sameBytes(expected.bytes, received.bytes) &&
      !settings.isEquivalent &&
      !settings.placeholders &&
      (office?.isSelfContained(names) ?? true);
    if (needsNoComparison) this.read('received', received);
    else context.last = undefined;
    return { ...entries, equivalent: needsNoComparison || run().equivalent, analyse: run };
  }
}
