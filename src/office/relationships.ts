// In: one side's Office package. Out: the relationships by which its parts refer to one another.
import { getOrCreate } from '../base/maps';
import { attributeOf, type Element } from '../tree/nodes';
import { childElements, RELATIONSHIPS } from './namespaces';
import { listedIn, type Package } from './package';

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
export function resolveTarget(uri: string, owner: string, file: Package): string {
  const steps = uri.startsWith('/') ? [] : owner.split('/').slice(0, -1);
  for (const step of uri.replace(/^\//, '').split('/')) {
    if (step === '..' && steps.length > 0) steps.pop();
    else if (step !== '.') steps.push(step);
  }
  const name = steps.join('/');
  return partNamed(decoded(name), file) ?? partNamed(name, file) ?? name;
}

const foldedNames = new WeakMap<Package, Map<string, string>>();

/** The packaging standard ignores the case of ASCII letters in the names of parts. */
export function foldCase(name: string): string {
  return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

function partNamed(name: string, file: Package): string | undefined {
  if (file.names.has(name)) return name;
  const index = (): Map<string, string> =>
    new Map(Array.from(file.names, (each) => [foldCase(each), each]));
  return getOrCreate(foldedNames, file, index).get(foldCase(name));
}

export function isExternal(relationship: Element): boolean {
  return attributeOf(relationship, 'TargetMode') === 'External';
}

const known = new WeakMap<Package, Map<string, readonly Relationship[]>>();

export function relationshipsOf(part: string, file: Package): readonly Relationship[] {
  const byPart = getOrCreate(known, file, () => new Map<string, readonly Relationship[]>());
  return getOrCreate(byPart, part, () => readRelationships(part, file));
}

const targetOfType = (file: Package, owner: string, name: string): string | undefined =>
  relationshipsOf(owner, file).find(
    ({ type, isExternal }) => type.endsWith(`/${name}`) && !isExternal,
  )?.target;

/** The document, the workbook or the presentation. */
export function mainPartOf(file: Package): string {
  const usual = ['xl/workbook.xml', 'ppt/presentation.xml'].find((name) => file.names.has(name));
  return targetOfType(file, ROOT, 'officeDocument') ?? usual ?? 'word/document.xml';
}

/** The part that the main one refers to by a type such as `styles`. */
export function partOfType(file: Package, type: string, usualName: string): string {
  return targetOfType(file, mainPartOf(file), type) ?? usualName;
}

export function rootOfPart(file: Package, type: string, usualName: string): Element | undefined {
  return childElements(file.parse(partOfType(file, type, usualName)))[0];
}

function readRelationships(part: string, file: Package): Relationship[] {
  return listedIn(file, relationshipsFileOf(part), RELATIONSHIPS).map((element) => {
    const [id = '', type = '', uri = ''] = ['Id', 'Type', 'Target'].map((each) =>
      attributeOf(element, each),
    );
    const external = isExternal(element);
    const target = external ? uri : resolveTarget(uri, part, file);
    return { id, type, target, isExternal: external };
  });
}

/**
 * The offset at which each value, such as the `rId3` of `r:id="rId3"`, first stands in a part. It only guides the
 * pairing, so a rough search will do.
 */
export function firstUses(part: string, file: Package): Map<string, number> {
  const uses = new Map<string, number>();
  const text = file.roughTextOf(part);
  for (const { 1: value, index } of text.matchAll(/:\w+\s*=\s*["']([^"']*)/g)) {
    if (!uses.has(value!)) uses.set(value!, index);
  }
  return uses;
}
