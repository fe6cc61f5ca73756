// In: two unpacked zips and the options. Out: their entries in pairs, each with its verdict.
// A pair's trees are dropped after its verdict, and built again for a report.
import { byKey } from '../../base/arrays';
import { sameBytes } from '../../base/bytes';
import type { Side } from '../../base/markup-error';
import { OfficeNames } from '../../office/names';
import type { Settings } from '../../options/settings';
import type { Options } from '../../options/types';
import { type Archive, NESTED } from '../../parse/zip';
import { analyse, type Analysis } from '../analysis';
import { Input, inputsOf } from '../inputs';
import { filesOf, formatOfEntry, inEntry, isBytes } from './entries';
import { packageOf } from './package';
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
}

export interface ZipAnalysis {
  readonly archives: Record<Side, Archive>;
  readonly layers: readonly Options[];
  /** In the order of their names. */
  readonly pairs: readonly EntryPair[];
  readonly equivalent: boolean;
}

export function entryNameOf({ received, expected }: EntryPair): string {
  return (received ?? expected)!.name;
}

class EntryPairer {
  readonly pairs: EntryPair[] = [];
  private readonly settings: Settings;
  private readonly settingsFor: ReturnType<typeof settingsForEntries>;

  constructor(
    archives: Record<Side, Archive>,
    layers: readonly Options[],
    private readonly renames: boolean,
  ) {
    this.settings = entrySettings('xml', layers);
    this.settingsFor = settingsForEntries(Object.values(archives), layers);
    this.pair(archives, { expected: '', received: '' });
  }

  private pair(archives: Record<Side, Archive>, prefixes: Record<Side, string>): void {
    const { settings } = this;
    const office =
      settings.readsOffice &&
      this.renames &&
      new OfficeNames({
        expected: packageOf(archives.expected, 'expected', settings),
        received: packageOf(archives.received, 'received', settings),
      });
    const left = new Map(archives.expected);
    for (const [name, received] of archives.received) {
      const partner = office ? office.partnerOf(name) : name;
      const expected = partner === undefined ? undefined : left.get(partner);
      const full = { expected: prefixes.expected + partner!, received: prefixes.received + name };
      if (received === null || expected === null) {
        left.delete(partner!);
      } else if (!expected || isBytes(expected) !== isBytes(received)) {
        this.addLone('received', new Map([[name, received]]), prefixes.received);
      } else if (isBytes(expected) && isBytes(received)) {
        left.delete(partner!);
        const entries = {
          expected: { name: full.expected, bytes: expected },
          received: { name: full.received, bytes: received },
        };
        this.pairs.push(this.compare(entries, office || undefined, [partner!, name]));
      } else {
        left.delete(partner!);
        const nested = { expected, received } as Record<Side, Archive>;
        this.pair(nested, { expected: full.expected + NESTED, received: full.received + NESTED });
      }
    }
    this.addLone('expected', left, prefixes.expected);
  }

  private addLone(side: Side, archive: Archive, prefix: string): void {
    for (const [name, bytes] of filesOf(archive, prefix)) {
      this.read(side, { name, bytes });
      this.pairs.push({ [side]: { name, bytes }, equivalent: false });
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
    office: OfficeNames | undefined,
    names: readonly [expected: string, received: string],
  ): EntryPair {
    const { expected, received } = entries;
    const isIdentical = sameBytes(expected.bytes, received.bytes);
    const formats = [expected, received].map(({ name, bytes }) => formatOfEntry(name, bytes));
    const format = formats.includes('html') ? 'html' : 'xml';
    if (formats.includes(undefined)) {
      for (const side of ['received', 'expected'] as const) this.read(side, entries[side]);
      return { ...entries, equivalent: isIdentical };
    }
    const settings = {
      ...this.settingsFor(format, [expected.bytes, received.bytes]),
      ...(office && {
        nodeRules: {
          expected: office.rulesFor('expected', names[0]),
          received: office.rulesFor('received', names[1]),
        },
      }),
    };
    const run = (): Analysis =>
      inEntry(received.name, () =>
        analyse(inputsOf(format, received.bytes, expected.bytes), settings),
      );
    const needsNoComparison =
      isIdentical &&
      !settings.isEquivalent &&
      !settings.placeholders &&
      (office?.keepsReferences(names) ?? true);
    if (needsNoComparison) this.read('received', received);
    return { ...entries, equivalent: needsNoComparison || run().equivalent, analyse: run };
  }
}

/** Without `renames`, the parts and ids of an Office file compare as they are written. */
export function analyseZips(
  archives: Record<Side, Archive>,
  layers: readonly Options[],
  renames = true,
): ZipAnalysis {
  const pairs = new EntryPairer(archives, layers, renames).pairs.sort(byKey(entryNameOf));
  return { archives, layers, pairs, equivalent: pairs.every((pair) => pair.equivalent) };
}
