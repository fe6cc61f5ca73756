// In: a zip, and the files of its stored copy. Out: the files that the copy must have to match.
import { MarkupError, type Side } from '../../base/markup-error';
import type { OfficeReading } from '../../office';
import { withFaultsOfStart } from '../../office/faults';
import { PARAGRAPH_SPACES } from '../../office/open-document';
import { forFixtures } from '../../options/settings';
import type { Options } from '../../options/types';
import { type Archive, NESTED } from '../../parse/zip';
import { Input } from '../inputs';
import { fileBytes, updatedBytes } from '../stored';
import { analyseZips, type ZipAnalysis } from '.';
import { entryFilter, formatOfEntry, inEntry } from './entries';
import { pairEntries } from './index';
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

function edited(old: Files, { pairs, archives: { received }, layers }: ZipAnalysis): Files {
  const print = entryPrinter(received, layers);
  const files = new Map(old);
  for (const pair of pairs) if (!pair.received) files.delete(pair.expected!.name);
  for (const { expected, received: entry, equivalent, analyse } of pairs) {
    if (!entry) continue;
    const bytes = equivalent
      ? expected!.bytes
      : expected && analyse
        ? inEntry(entry.name, () => updatedBytes(analyse(), expected.bytes))
        : print(entry.name, entry.bytes);
    const recordsStart =
      entrySettings('xml', layers).readsOffice && formatOfEntry(entry.name, entry.bytes);
    files.set(
      (expected ?? entry).name,
      recordsStart ? withFaultsOfStart(bytes, entry.bytes) : bytes,
    );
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

/**
 * Changes as little as will do. The stored copy keeps its own indexes and runs, or failing that its own
 * part names and ids, or failing that it takes those of received.
 */
export function updatedFiles(old: Files, received: Archive, layers: readonly Options[]): Files {
  const archivesFor = (files: Files): Record<Side, Archive> => ({
    received,
    expected: archiveOf(files, layers),
  });
  const compare = (files: Files, reading: OfficeReading): ZipAnalysis =>
    pairEntries(archivesFor(files), layers, { reading });
  const ifMatching = (files: Files): Files | undefined =>
    analyseZips(archivesFor(files), layers).equivalent ? files : undefined;
  const attempt = (analysis: ZipAnalysis): Files | undefined => {
    try {
      return ifMatching(edited(old, analysis));
    } catch (error) {
      // A clash of names or indexes is solved by the last attempt. Any other error is thrown again there.
      if (error instanceof MarkupError) return undefined;
      throw error;
    }
  };
  const lastAttempt = (files: Files): Files | undefined =>
    ifMatching(edited(files, compare(files, 'written')));
  const byContent = compare(old, 'content');
  const files =
    attempt(byContent) ??
    attempt(compare(old, 'names')) ??
    lastAttempt(renamedAsReceived(old, byContent));
  if (!files) throw new MarkupError('usage', 'No folder matches received under these options.');
  return files;
}
