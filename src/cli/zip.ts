// What the command does with zip files and their stored folders.

import { Input } from '../assertions/inputs';
import { analyseZips, type ZipAnalysis } from '../assertions/zip';
import { describeBytes, filesOf, formatOfEntry, ZipInput } from '../assertions/zip/entries';
import { entrySettings } from '../assertions/zip/settings';
import { archiveOf, entryPrinter } from '../assertions/zip/stored';
import { byKey } from '../base/arrays';
import { visible } from '../base/characters';
import { type Side, SIDES } from '../base/markup-error';
import type { Options } from '../options/types';
import type { Archive } from '../parse/zip';
import { indentOf } from '../print';
import { NormalPrinter } from '../print/normal-form';
import type { File } from './files';

export function analyseZipFiles(files: Record<Side, File>, options: Options): ZipAnalysis {
  const archiveFor = (side: Side): Archive => {
    const { folder, bytes } = files[side];
    return folder
      ? archiveOf(folder.listed!.files, [options])
      : new ZipInput(bytes, side).archive(entrySettings('xml', [options]));
  };
  const olderFolders = SIDES.filter((side) => files[side].folder?.listed!.isOlder);
  return analyseZips(
    { received: archiveFor('received'), expected: archiveFor('expected') },
    [options],
    { olderFolders },
  );
}

/** Each entry of an Office file as it compares, so that two saves of one document print alike. */
function printedAsCompared(archive: Archive, options: Options): [string, string][] {
  const { pairs } = analyseZips({ expected: archive, received: archive }, [options]);
  return pairs.map(({ received, analyse, plainBytes }) => {
    const analysis = analyse?.();
    if (!analysis) return [received!.name, describeBytes(plainBytes ?? received!.bytes)];
    const { layouts, rules, settings } = analysis;
    const printer = new NormalPrinter(
      layouts.received,
      { ...rules, prefixes: true },
      indentOf(settings.report),
    );
    return [received!.name, printer.print(analysis.received, '', 'indentation')];
  });
}

function printedAsWritten(archive: Archive, options: Options): [string, string][] {
  const [print, settings] = [entryPrinter(archive, [options]), entrySettings('xml', [options])];
  return filesOf(archive).map(([name, bytes]) => {
    const format = formatOfEntry(name, bytes);
    const printed = format && new Input(print(name, bytes), format, 'received');
    return [name, printed ? printed.reading(settings).source.text.trimEnd() : describeBytes(bytes)];
  });
}

/** Every entry in the order of their names: documents indented, others by size and checksum. */
export function printZip(zip: Uint8Array, options: Options): string {
  const settings = entrySettings('xml', [options]);
  const archive = new ZipInput(zip, 'received').archive(settings);
  return (settings.readsOffice ? printedAsCompared : printedAsWritten)(archive, options)
    .sort(byKey(([name]) => name))
    .map(([name, text]) => `==> ${visible(name)} <==\n${text}\n`)
    .join('\n');
}
