// Reads `[Content_Types].xml`.

import { attributeOf } from '../tree/nodes';
import { CONTENT_TYPES } from './namespaces';
import { listedIn, type Package } from './package';
import { foldCase, resolveTarget, ROOT } from './relationships';

export const CONTENT_TYPES_FILE = '[Content_Types].xml';

/** Gives the content type of each part of an Office package: its own, or that of its extension. */
export function contentTypesOf(file: Package): (part: string) => string | undefined {
  const [byPart, byExtension] = [
    new Map<string, string | undefined>(),
    new Map<string, string | undefined>(),
  ];
  for (const element of listedIn(file, CONTENT_TYPES_FILE, CONTENT_TYPES)) {
    const [part, extension, type] = ['PartName', 'Extension', 'ContentType'].map((name) =>
      attributeOf(element, name),
    );
    if (part !== undefined) byPart.set(resolveTarget(part, ROOT, file), type);
    else if (extension !== undefined) byExtension.set(foldCase(extension), type);
  }
  return (part) =>
    byPart.get(part) ?? byExtension.get(foldCase(/\.([^./]*)$/.exec(part)?.[1] ?? ''));
}
