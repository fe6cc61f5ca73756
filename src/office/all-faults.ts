// The closed list of faults that `toHaveNoOfficeFaults` looks for in one file.

import { quote } from '../base/characters';
import { getOrCreate } from '../base/maps';
import { attributeOf, type Element, textOf, walk } from '../tree/nodes';
import { CONTENT_TYPES_FILE } from './content-types';
import { countedIdOf } from './counted-ids';
import { excelFaults } from './excel/faults';
import { type Check, type Fault, faultsOf } from './faults';
import {
  CHART,
  closest,
  CONTENT_TYPES,
  EXCEL_DRAWING,
  isNamed,
  REFERENCES,
  RELATIONSHIPS,
  valueNamed,
  WORD,
  WORD_DRAWING,
} from './namespaces';
import { idOfNote, KINDS_OF_NOTE, kindOfNote, notesOf } from './notes';
import type { Package } from './package';
import { isExternal, ownerOf, relationshipsOf, resolveTarget, ROOT } from './relationships';
import { isOwnAttribute, typeOf } from './spellings';

const ODF_MANIFEST = ['urn:oasis:names:tc:opendocument:xmlns:manifest:1.0'];

/** What JavaScript makes of a number that is missing. */
const NO_NUMBER = /^\s*(?:NaN|undefined|-?Infinity)\s*$/;

/** The name of the part that a relationship, a content type or a line of OpenDocument's manifest is about. */
function partNamedBy(element: Element, entry: string, file: Package): string | undefined {
  if (element.namespace === RELATIONSHIPS && !isExternal(element)) {
    const [target, owner] = [attributeOf(element, 'Target'), ownerOf(entry)];
    // LibreOffice leaves `.rels` files without a part, which no program reads. A target may be only a `#place`.
    const isRead = owner === ROOT || (owner !== undefined && file.names.has(owner));
    return isRead && target && !target.startsWith('#')
      ? resolveTarget(target, owner, file)
      : undefined;
  }
  const name = element.namespace === CONTENT_TYPES && attributeOf(element, 'PartName');
  if (name) return resolveTarget(name, ROOT, file);
  const path = valueNamed(element, ODF_MANIFEST, 'full-path');
  return path?.endsWith('/') ? undefined : path;
}

function missingParts(file: Package): Check {
  return (element, entry) => {
    const part = partNamedBy(element, entry, file);
    if (part === undefined || file.names.has(part)) return [];
    return [
      { code: 'missing-part', message: `it names ${quote(part, 200)}, which the file lacks` },
    ];
  };
}

function brokenReferences(file: Package): Check {
  const notes = new Set(
    KINDS_OF_NOTE.flatMap((kind) => notesOf(file, kind).map((note) => `${kind} ${idOfNote(note)}`)),
  );
  const known = new Map<string, Set<string>>();
  const idsOf = (entry: string): Set<string> =>
    getOrCreate(known, entry, () => new Set(relationshipsOf(entry, file).map(({ id }) => id)));
  return (element, entry) => {
    const note = kindOfNote(element) && `${kindOfNote(element)!} ${idOfNote(element)}`;
    const broken = element.attributes
      // A button that goes to the next slide has an empty id.
      .filter(
        ({ namespace, value }) =>
          REFERENCES.includes(namespace) && value && !idsOf(entry).has(value),
      )
      .map(({ name, value }) => `${name}=${quote(value)}`);
    if (note && !notes.has(note)) broken.push(`the reference to ${note}`);
    return broken.map((each) => ({ code: 'broken-reference', message: `${each} leads nowhere` }));
  };
}

const isFallback = (element: Element): boolean =>
  closest(element, ({ localName }) => localName === 'Fallback') !== undefined;

/** A text box is written twice, the second time as a fallback for old programs. */
const repeatedBookmarks: Check = (element) => {
  if (!isNamed(element, WORD, 'bookmarkStart') || isFallback(element)) return [];
  return element.attributes.flatMap((attribute) => {
    const first = countedIdOf(attribute, element)?.owners.find((each) => !isFallback(each));
    if (!first || first === element) return [];
    const message = `the bookmark ${quote(valueNamed(element, WORD, 'name') ?? '')} has the id ${attribute.value}, as an earlier one does`;
    return { code: 'duplicate-bookmark-id', message };
  });
};

function holdsNumber(element: Element): boolean {
  const { localName, namespace } = element;
  if (isNamed(element, CHART, 'v')) {
    return closest(element, (each) => /^num(?:Cache|Lit)$/.test(each.localName)) !== undefined;
  }
  return (
    (EXCEL_DRAWING.includes(namespace) && /^(?:col|row)(?:Off)?$/.test(localName)) ||
    (WORD_DRAWING.includes(namespace) && localName === 'posOffset')
  );
}

const invalidNumbers: Check = (element) => {
  const attributes = element.attributes.filter(
    (each) =>
      NO_NUMBER.test(each.value) &&
      isOwnAttribute(each, element) &&
      !typeOf(each, element)?.isFreeText,
  );
  const messages = attributes.map(
    ({ name, value }) => `<${element.name}> has ${name}=${quote(value)}`,
  );
  if (holdsNumber(element) && NO_NUMBER.test(textOf(element))) {
    messages.push(`the number in <${element.name}> reads ${quote(textOf(element))}`);
  }
  return messages.map((message) => ({ code: 'invalid-number', message }));
};

/** Whether it is an Office, OpenDocument or EPUB file. */
export const isOfficePackage = ({ names }: Package): boolean =>
  names.has(CONTENT_TYPES_FILE) || names.has('mimetype');

export function allFaultsOf(file: Package): Fault[] {
  const faults = faultsOf(file);
  if (!isOfficePackage(file)) {
    faults.push({
      entry: CONTENT_TYPES_FILE,
      code: 'missing-part',
      message: 'the file lacks this part',
    });
  }
  const checks = [
    missingParts(file),
    brokenReferences(file),
    repeatedBookmarks,
    invalidNumbers,
    excelFaults(file),
  ];
  for (const entry of [...file.names].sort()) {
    const document = file.parse(entry);
    if (!document) continue;
    walk(document, (element) => {
      if (element.type !== 'element') return;
      for (const check of checks) {
        for (const fault of check(element, entry)) faults.push({ entry, element, ...fault });
      }
    });
  }
  return faults;
}
