// Shows an archive to the Office rules, and keeps its parsed entries for the comparison.

import { getOrCreate } from '../../base/maps';
import type { Side } from '../../base/markup-error';
import type { Package } from '../../office/package';
import type { Settings } from '../../options/settings';
import type { Archive } from '../../parse/zip';
import type { Document, Format } from '../../tree/nodes';
import { Input } from '../inputs';
import { formatOfEntry, inEntry, isBytes, looseText } from './entries';

export class ZipPackage implements Package {
  readonly names: ReadonlySet<string>;
  private readonly inputs = new Map<string, Input>();
  private readonly documents = new Map<string, Document>();

  constructor(
    readonly archive: Archive,
    private readonly side: Side,
    private readonly settings: Settings,
  ) {
    this.names = new Set(archive.keys());
  }

  isIgnored(name: string): boolean {
    return this.archive.get(name) === null;
  }

  bytesOf(name: string): Uint8Array | undefined {
    const content = this.archive.get(name);
    return isBytes(content) ? content : undefined;
  }

  isDocument(name: string): boolean {
    return this.formatOf(name) !== undefined;
  }

  roughTextOf(name: string, maxBytes?: number): string {
    return looseText(this.bytesOf(name)?.subarray(0, maxBytes) ?? new Uint8Array());
  }

  parse(name: string): Document | undefined {
    if (this.formatOf(name) !== 'xml') return undefined;
    return getOrCreate(this.documents, name, () =>
      inEntry(name, () => this.inputOf(name, 'xml').document(this.settings)),
    );
  }

  inputOf(name: string, format: Format): Input {
    const create = (): Input => new Input(this.bytesOf(name), format, this.side);
    return format === 'xml' ? getOrCreate(this.inputs, name, create) : create();
  }

  /** Frees the tree of an entry, so that a file with many large sheets is not in memory all at once. */
  release(name: string): void {
    this.inputs.delete(name);
    this.documents.delete(name);
  }

  private formatOf(name: string): Format | undefined {
    return formatOfEntry(name, this.bytesOf(name) ?? new Uint8Array());
  }
}
