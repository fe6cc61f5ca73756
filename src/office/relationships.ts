// In: one side's Office package. Out: the relationships by which its parts refer to one another.
import { getOrCreate } from '../base/maps';
import type { Side } from '../base/markup-error';
import { RELATIONSHIPS } from './nodes';
import type { Settings } from '../options/settings';
import type { Archive } from '../parse/zip';
import { attributeOf, type Element } from '../tree/nodes';
import { Input } from '../assertions/inputs';
import { inEntry, isBytes, looseText } from '../assertions/zip/entries';

export interface Relationship {
  readonly id: string;
  readonly type: string;
  /** The name of a part, or for an external target the URL as it is written. */
  readonly target: string;
  readonly isExternal: boolean;
}

/** The part that stands for the package itself. */
export const ROOT = '';

export function relationshipsFileOf(part: string): string {
  return part.replace(/[^/]*$/, '_rels/$&.rels');
}

/** The part whose relationships a file holds, if it is such a file. */
export function ownerOf(name: string): string | undefined {
  const [, folder, file] = /^(.*\/|)_rels\/([^/]*)\.rels$/.exec(name) ?? [];
  return folder === undefined ? undefined : folder + file!;
}

function decoded(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}

/** The name of the part that a URI in `owner` leads to. */
export function resolveTarget(uri: string, owner: string, archive: Archive): string {
  const steps = uri.startsWith('/') ? [] : owner.split('/').slice(0, -1);
  for (const step of uri.replace(/^\//, '').split('/')) {
    if (step === '..' && steps.length > 0) steps.pop();
    else if (step !== '.') steps.push(step);
  }
  const name = steps.join('/');
  return partNamed(decoded(name), archive) ?? partNamed(name, archive) ?? name;
}

const foldedNames = new WeakMap<Archive, Map<string, string>>();

/** The packaging standard ignores the case of ASCII letters in the names of parts. */
export function foldCase(name: string): string {
  return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

function partNamed(name: string, archive: Archive): string | undefined {
  if (archive.has(name)) return name;
  const index = (): Map<string, string> =>
    new Map(Array.from(archive.keys(), (each) => [foldCase(each), each]));
  return getOrCreate(foldedNames, archive, index).get(foldCase(name));
}

export function isExternal(relationship: Element): boolean {
  return attributeOf(relationship, 'TargetMode') === 'External';
}

/** The children of the root of a list such as a `.rels` file, in the namespace of that list. */
export function listedIn(
  name: string,
  namespace: string,
  archive: Archive,
  side: Side,
  settings: Settings,
): Element[] {
  const bytes = archive.get(name);
  if (!isBytes(bytes) || bytes.length === 0) return [];
  const document = inEntry(name, () => new Input(bytes, 'xml', side).document(settings));
  return document.children
    .flatMap((root) => (root.type === 'element' ? root.children : []))
    .filter((node): node is Element => node.type === 'element' && node.namespace === namespace);
}

export function relationshipsOf(
  part: string,
  archive: Archive,
  side: Side,
  settings: Settings,
): Relationship[] {
  return listedIn(relationshipsFileOf(part), RELATIONSHIPS, archive, side, settings).map(
    (element) => {
      const [id = '', type = '', uri = ''] = ['Id', 'Type', 'Target'].map((each) =>
        attributeOf(element, each),
      );
      const external = isExternal(element);
      const target = external ? uri : resolveTarget(uri, part, archive);
      return { id, type, target, isExternal: external };
    },
  );
}

/** The prefixed attribute values of a part, by where each first stands. A guess that only guides the pairing. */
export function firstUses(part: string, archive: Archive): Map<string, number> {
  const bytes = archive.get(part);
  const uses = new Map<string, number>();
  const text = isBytes(bytes) ? looseText(bytes) : '';
  for (const { 1: value, index } of text.matchAll(/:\w+\s*=\s*["']([^"']*)/g)) {
    if (!uses.has(value!)) uses.set(value!, index);
  }
  return uses;
}
