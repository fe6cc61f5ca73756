// In: a zip, and the files of its stored copy. Out: the files that the copy must have to match.
import { MarkupError } from '../../base/markup-error';
import { withFaultsOfStart } from '../../office/faults';
import { PARAGRAPH_SPACES } from '../../office/open-document';
import { forFixtures } from '../../options/settings';
import type { Options } from '../../options/types';
import { type Archive, NESTED } from '../../parse/zip';
import { Input } from '../inputs';
import { fileBytes, updatedBytes } from '../stored';
import { analyseZips, type ZipAnalysis } from '.';
import { entryFilter, formatOfEntry, inEntry } from './entries';
import { FolderUpdate } from './folder-update';
import type { EntryPair, ZipPairing } from './pairing';
import { entrySettings, settingsForEntries } from './settings';

/** The entries of a zip and of the zips in it, by their full names. */
export type Files = ReadonlyMap<string, Uint8Array>;

export function archiveOf(files: Files, layers: readonly Options[]): Archive {
  type Draft = Map<string, Uint8Array | Draft | null>;
  const isIgnored = entryFilter(entrySettings('xml', layers));
  const top: Draft = new Map();
  for (const [name, bytes] of files) {
    const steps = name.split(NESTED);
    let archive = top;
    for (const [depth, step] of steps.entries()) {
      const isLeftOut = isIgnored(steps.slice(0, depth + 1).join(NESTED));
      if (isLeftOut || depth === steps.length - 1) {
        archive.set(step, isLeftOut ? null : bytes);
        break;
      }
      if (!(archive.get(step) instanceof Map)) archive.set(step, new Map());
      archive = archive.get(step) as Draft;
    }
  }
  return top;
}

/** Gives an entry as a new file holds it: a document is indented, with nothing lost. */
export function entryPrinter(
  archive: Archive,
  layers: readonly Options[],
): (name: string, bytes: Uint8Array) => Uint8Array {
  const settingsFor = settingsForEntries([archive], layers);
  return (name, bytes) => {
    const format = formatOfEntry(name, bytes);
    if (!format) return bytes;
    const settings = settingsFor(format, [bytes]);
    const source = new Input(bytes, format, 'received');
    // Whatever the profile, since the folder may come to be compared under `office`.
    const layout = {
      ...forFixtures(settings),
      nodeRules: { expected: PARAGRAPH_SPACES, received: PARAGRAPH_SPACES },
    };
    return inEntry(name, () => fileBytes({ source, settings, layout }, undefined));
  };
}

type Print = ReturnType<typeof entryPrinter>;

/** The name and the bytes that the folder must have for an entry of received. */
function storedEntry(
  pair: EntryPair,
  pairing: ZipPairing,
  update: FolderUpdate | undefined,
  print: Print,
): [string, Uint8Array] {
  const { expected, equivalent, analyse } = pair;
  const { name, bytes } = pair.received!;
  const own = pairing.ownName('received', pair.received!);
  if (!expected) {
    const inner = name.slice(pairing.prefixes.received.length + own.length);
    const renamed = pairing.prefixes.expected + (update?.nameOf(own) ?? own) + inner;
    return [renamed, print(name, update && !inner ? update.receivedBytes(own) : bytes)];
  }
  const names = pairing.namesOf(pair)!;
  const folder = update?.folderBytes(pair, names[0]) ?? expected.bytes;
  if (equivalent) return [expected.name, folder];
  if (!analyse) return [expected.name, print(name, bytes)];
  const analysis = update?.analyse(analyse(), names, folder) ?? analyse();
  return [expected.name, inEntry(name, () => updatedBytes(analysis, folder))];
}

function edited(old: Files, { pairings, pairs, archives, layers }: ZipAnalysis): Files {
  const print = entryPrinter(archives.received, layers);
  const files = new Map(old);
  for (const pair of pairs) if (!pair.received) files.delete(pair.expected!.name);
  for (const pairing of pairings) {
    const { office } = pairing;
    const update = office?.names && old.size > 0 ? new FolderUpdate(pairing, office) : undefined;
    for (const pair of pairing.pairs) {
      const { received } = pair;
      if (!received) continue;
      const [name, bytes] = storedEntry(pair, pairing, update, print);
      const recordsStart = office && formatOfEntry(received.name, received.bytes);
      files.set(name, recordsStart ? withFaultsOfStart(bytes, received.bytes) : bytes);
    }
  }
  return files;
}

/** The stored files under the names that their partners have in received, so that each keeps its comments. */
function renamedAsReceived(old: Files, { pairs }: ZipAnalysis): Files {
  const files = new Map(old);
  for (const { expected } of pairs) if (expected) files.delete(expected.name);
  for (const { expected, received } of pairs) {
    if (expected && received) files.set(received.name, expected.bytes);
  }
  return files;
}

/** Changes as little as will do. The folder keeps its own part names, ids and indexes, or failing that it takes those of received. */
export function updatedFiles(old: Files, received: Archive, layers: readonly Options[]): Files {
  const compare = (files: Files, isAsWritten = false): ZipAnalysis =>
    analyseZips({ received, expected: archiveOf(files, layers) }, layers, { isAsWritten });
  const ifMatching = (files: Files): Files | undefined =>
    compare(files).equivalent ? files : undefined;
  const analysis = compare(old);
  const withOwnNames = (): Files | undefined => {
    try {
      return ifMatching(edited(old, analysis));
    } catch (error) {
      // A clash of names or indexes is solved by the second attempt. Any other error is thrown again there.
      if (error instanceof MarkupError) return undefined;
      throw error;
    }
  };
  const withNamesOfReceived = (): Files | undefined => {
    const renamed = renamedAsReceived(old, analysis);
    return ifMatching(edited(renamed, compare(renamed, true)));
  };
  const files = withOwnNames() ?? withNamesOfReceived();
  if (!files) throw new MarkupError('usage', 'No folder matches received under these options.');
  return files;
}
