import type { Side } from '../../base/markup-error';
import type { Package } from '../../office/package';
import type { Settings } from '../../options/settings';
import type { Archive } from '../../parse/zip';
import { Input } from '../inputs';
import { formatOfEntry, inEntry, isBytes, looseText } from './entries';

/** Shows an archive to the Office rules. */
export function packageOf(archive: Archive, side: Side, settings: Settings): Package {
  const bytesOf = (name: string): Uint8Array | undefined => {
    const content = archive.get(name);
    return isBytes(content) ? content : undefined;
  };
  const isDocument = (name: string): boolean =>
    formatOfEntry(name, bytesOf(name) ?? new Uint8Array()) !== undefined;
  return {
    names: new Set(archive.keys()),
    isIgnored: (name) => archive.get(name) === null,
    bytesOf,
    isDocument,
    roughTextOf: (name, maxBytes) =>
      looseText(bytesOf(name)?.subarray(0, maxBytes) ?? new Uint8Array()),
    parse: (name) =>
      isDocument(name)
        ? inEntry(name, () => new Input(bytesOf(name), 'xml', side).document(settings))
        : undefined,
  };
}
