// What `format` prints for a zip file.

import { entrySettings } from '../assertions/zip/settings';
import { describeBytes, filesOf, formatOfEntry, ZipInput } from '../assertions/zip/entries';
import { entryPrinter } from '../assertions/zip/stored';
import { Input } from '../assertions/inputs';
import { byKey } from '../base/arrays';
import { visible } from '../base/characters';
import type { Options } from '../options/types';

/** Every entry in the order of their names: documents indented, others by size and checksum. */
export function printZip(zip: Uint8Array, options: Options): string {
  const settings = entrySettings('xml', [options]);
  const archive = new ZipInput(zip, 'received').archive(settings);
  const print = entryPrinter(archive, [options]);
  const textOf = (name: string, bytes: Uint8Array): string => {
    const format = formatOfEntry(name, bytes);
    if (!format) return describeBytes(bytes);
    return new Input(print(name, bytes), format, 'received')
      .reading(settings)
      .source.text.trimEnd();
  };
  return filesOf(archive)
    .sort(byKey(([name]) => name))
    .map(([name, bytes]) => `==> ${visible(name)} <==\n${textOf(name, bytes)}\n`)
    .join('\n');
}
