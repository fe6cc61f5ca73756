// In: two unpacked zips and the options. Out: their entries in pairs, each with its verdict.
// A pair's trees are dropped after its verdict, and built again for a report.
import { byKey } from '../../base/arrays';
import { sameBytes } from '../../base/bytes';
import { lazy } from '../../base/lazy';
import { MarkupError, type Side } from '../../base/markup-error';
import { selectorsOf, type Settings, settingsOfCall } from '../../options/settings';
import type { Options } from '../../options/types';
import { type Archive, NESTED } from '../../parse/zip';
import type { Format } from '../../tree/nodes';
import { analyse, type Analysis } from '../analysis';
import { Input, inputsOf } from '../inputs';
import { filesOf, formatOfEntry, inEntry, isBytes, looseText } from './entries';
import { OfficeNames } from './office-names';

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

/** The settings for the entries of one format. Those for XML also hold for the zip as a whole. */
export function entrySettings(format: Format, layers: readonly Options[]): Settings {
  const misplaced = (['within', 'zipEntry'] as const).find((name) =>
    layers.some((layer) => layer[name] !== undefined),
  );
  if (misplaced) {
    const message = `Option "${misplaced}" is not for whole zip files. Use an XML or HTML matcher with .inZipEntry(name).`;
    throw new MarkupError('usage', message);
  }
  return { ...settingsOfCall(format, layers), within: [], zipEntry: undefined };
}

export function nameOf({ received, expected }: EntryPair): string {
  return (received ?? expected)!.name;
}

function prefixesIn(files: readonly Uint8Array[]): Record<string, string> {
  const declarations = files.flatMap((bytes) => [
    ...looseText(bytes).matchAll(/xmlns:([\w.-]+)\s*=\s*["']([^"']+)/g),
  ]);
  return Object.fromEntries(declarations.map(([, prefix, uri]) => [prefix!, uri!]));
}

/** Gives the settings for one document. A selector's prefix may be one that only other entries declare. */
export function settingsForEntries(
  archives: readonly Archive[],
  layers: readonly Options[],
): (format: Format, files: readonly Uint8Array[]) => Settings {
  const byFormat = { xml: entrySettings('xml', layers), html: entrySettings('html', layers) };
  const anywhere = lazy(() => {
    const files = archives.flatMap((archive) => filesOf(archive));
    return prefixesIn(
      files.flatMap(([name, bytes]) => (formatOfEntry(name, bytes) ? [bytes] : [])),
    );
  });
  return (format, files) => {
    const settings = byFormat[format];
    const rules = [...settings.ignoreAttributes, ...settings.ignoreAttributeValues];
    const texts = [...selectorsOf(settings), ...settings.pairBy, JSON.stringify(rules)].join(' ');
    const used = Array.from(texts.matchAll(/([\w.-]+)(?:\||\\?:)/g), ([, prefix]) => prefix!);
    if (used.length === 0) return settings;
    const own = prefixesIn(files);
    const borrowed = Object.entries(anywhere()).filter(
      ([prefix]) => used.includes(prefix) && !Object.hasOwn(own, prefix),
    );
    const namespaceBindings = { ...Object.fromEntries(borrowed), ...settings.namespaceBindings };
    return { ...settings, namespaceBindings };
  };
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
    const office = settings.readsOffice && this.renames && new OfficeNames(archives, settings);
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
      references: office && {
        expected: office.referencesIn('expected', names[0]),
        received: office.referencesIn('received', names[1]),
      },
    };
    const run = (): Analysis =>
      inEntry(received.name, () =>
        analyse(inputsOf(format, received.bytes, expected.bytes), settings),
      );
    const isSure =
      isIdentical &&
      !settings.isEquivalent &&
      !settings.placeholders &&
      (office?.keepsReferences(names) ?? true);
    if (isSure) this.read('received', received);
    return { ...entries, equivalent: isSure || run().equivalent, analyse: run };
  }
}

/** Without `renames`, the parts and ids of an Office file compare as they are written. */
export function analyseZips(
  archives: Record<Side, Archive>,
  layers: readonly Options[],
  renames = true,
): ZipAnalysis {
  const pairs = new EntryPairer(archives, layers, renames).pairs.sort(byKey(nameOf));
  return { archives, layers, pairs, equivalent: pairs.every((pair) => pair.equivalent) };
}
