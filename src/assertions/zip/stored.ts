// In: a zip, and the files of its stored copy. Out: the files that the copy must have to match.
import { MarkupError } from '../../base/markup-error';
import { forFixtures } from '../../options/settings';
import type { Options } from '../../options/types';
import { type Archive, NESTED } from '../../parse/zip';
import { Input } from '../inputs';
import { fileBytes, updatedBytes } from '../stored';
import { analyseZips, type ZipAnalysis } from '.';
import { entrySettings, settingsForEntries } from './settings';
import { entryFilter, formatOfEntry, inEntry } from './entries';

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
    return inEntry(name, () =>
      fileBytes({ source, settings, layout: forFixtures(settings) }, undefined),
    );
  };
}

function edited(old: Files, { pairs, archives: { received }, layers }: ZipAnalysis): Files {
  const print = entryPrinter(received, layers);
  const files = new Map(old);
  for (const pair of pairs) if (!pair.received) files.delete(pair.expected!.name);
  for (const { expected, received: entry, equivalent, analyse } of pairs) {
    if (equivalent || !entry) continue;
    const bytes =
      expected && analyse
        ? inEntry(entry.name, () => updatedBytes(analyse(), expected.bytes))
        : print(entry.name, entry.bytes);
    files.set((expected ?? entry).name, bytes);
  }
  return files;
}

/** The stored copy keeps its own part names and ids, unless new ones would clash with them. */
export function updatedFiles(old: Files, analysis: ZipAnalysis): Files {
  const { archives, layers } = analysis;
  const { received } = archives;
  const attempt = (by: ZipAnalysis): Files | undefined => {
    const files = edited(old, by);
    const expected = archiveOf(files, layers);
    return analyseZips({ received, expected }, layers).equivalent ? files : undefined;
  };
  let files: Files | undefined;
  try {
    files = attempt(analysis);
  } catch (error) {
    // A clash of names is solved by the second attempt. Any other error is thrown again there.
    if (!(error instanceof MarkupError)) throw error;
  }
  files ??= attempt(analyseZips(archives, layers, false));
  if (!files) throw new MarkupError('usage', 'No folder matches received under these options.');
  return files;
}
