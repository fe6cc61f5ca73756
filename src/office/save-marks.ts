// What a writer changes on each save: ids that it draws at random, times, and counts of its saves.

import { getOrCreate, groupBy } from '../base/maps';
import type { NodeRules, Reference } from '../tree/node-rules';
import {
  type Attribute,
  attributeOf,
  type Document,
  documentOf,
  type Element,
  textOf,
  walk,
} from '../tree/nodes';
import {
  CHART,
  DRAWING,
  isExtension,
  isNamed,
  ODF_CONFIG,
  ODF_OFFICE,
  ODF_TEXT,
  valueNamed,
  WORD,
} from './namespaces';

const LIBREOFFICE = 'http://openoffice.org/2009/office';

/** Ids of one kind refer to each other. Nothing if the attribute holds no random id, or one such as `undefined`. */
function kindOfId(attribute: Attribute, element: Element): string | undefined {
  const kind = kindOfAttribute(attribute, element);
  const form = kind === 'axis' ? /^-?\d+$/ : /^\{?[\da-f][\da-f-]*\}?$/i;
  return kind && (/^(?:list|comment)$/.test(kind) || form.test(attribute.value)) ? kind : undefined;
}

function kindOfAttribute(
  { name, localName, namespace, value }: Attribute,
  element: Element,
): string | undefined {
  const inExtension = (kind: string): string | undefined =>
    isExtension(element.namespace) ? kind : undefined;
  switch (localName) {
    case 'id':
      if (name === 'xml:id') return isNamed(element, ODF_TEXT, 'list') ? 'list' : undefined;
      if (isNamed(element, DRAWING, 'fld')) return 'field';
      return /^(?:cfRule|section|creationId)$/.test(element.localName)
        ? inExtension(element.localName)
        : undefined;
    case 'val':
      if (/^(?:axId|crossAx)$/.test(element.localName) && CHART.includes(element.namespace)) {
        return 'axis';
      }
      return /^(?:uniqueId|creationId|docId|rowId|colId)$/.test(element.localName)
        ? inExtension(element.localName)
        : undefined;
    case 'uid':
    case 'anchorId':
    case 'editId':
      return isExtension(namespace) ? localName : undefined;
    case 'continue-list':
      return ODF_TEXT.includes(namespace) ? 'list' : undefined;
    case 'name':
      return value.startsWith('__Annotation__') && ODF_OFFICE.includes(namespace)
        ? 'comment'
        : undefined;
    default:
      return undefined;
  }
}

/** The one id that is a text: a data bar names the rule with the rest of its settings. */
const isRuleId = (element: Element): boolean =>
  element.localName === 'id' &&
  element.namespace === 'http://schemas.microsoft.com/office/spreadsheetml/2009/9/main';

export const UNSHARED: Reference = {
  value: 'any',
  meaning: 'an id that nothing else has',
  label: '…',
};

/** An id that stands once equals any other such. The shared ones are numbered, which renames them one to one. */
function idsIn(document: Document): Map<string, Reference> {
  const uses: string[] = [];
  const named: string[] = [];
  walk(document, (node) => {
    if (node.type !== 'element') return;
    if (isRuleId(node)) named.push(`cfRule ${textOf(node).toUpperCase()}`);
    for (const attribute of node.attributes) {
      const kind = kindOfId(attribute, node);
      if (kind) uses.push(`${kind} ${attribute.value.toUpperCase()}`);
    }
  });
  const namers = groupBy(named.keys(), (i) => named[i]!);
  const counts = new Map<string, number>();
  const ids = new Map<string, Reference>();
  for (const [id, { length }] of groupBy(uses, (each) => each)) {
    const [kind = ''] = id.split(' ', 1);
    const bars = namers
      .get(id)
      ?.map((i) => i + 1)
      .join(' and ');
    if (length > 1) counts.set(kind, (counts.get(kind) ?? 0) + 1);
    const value = bars
      ? `the id of conditional format ${bars}`
      : length > 1 && `shared ${kind} id ${counts.get(kind)!}`;
    if (value) ids.set(id, { value, meaning: `which is ${value}` });
  }
  return ids;
}

/**
 * The text of such a field is the value that it had at the last save. Only these types are computed
 * (ECMA-376 Part 1, 21.1.2.2.4), so `datetime'''Q1 2024'''` shows its text.
 */
function isComputedField({ parent }: Element): boolean {
  return (
    isNamed(parent, DRAWING, 'fld') &&
    /^(?:slidenum|datetime(?:[1-9]|1[0-3]|FigureOut)?)$/.test(attributeOf(parent, 'type') ?? '')
  );
}

const ODF_META = 'urn:oasis:names:tc:opendocument:xmlns:meta:1.0';

/** The editing time (ECMA-376 Part 1, 22.2.2.27) and the revision number (Part 2, 11), also in OpenDocument. */
function isCountOfEdits({ localName, namespace }: Element): boolean {
  if (localName === 'TotalTime') return /extended-?properties$/i.test(namespace);
  if (localName === 'revision') return namespace.endsWith('/metadata/core-properties');
  return namespace === ODF_META && /^editing-(?:duration|cycles)$/.test(localName);
}

/** Whether PowerPoint has checked the spelling of a run, and found it wrong (ECMA-376 Part 1, 21.1.2.3.9). */
const isSpellingMark = ({ name }: Attribute, { localName, namespace }: Element): boolean =>
  (name === 'dirty' || name === 'err') && /[rR]Pr$/.test(localName) && DRAWING.includes(namespace);

/** Without those marks, `<a:rPr dirty="0"/>` says nothing. */
const saysNothing = (element: Element): boolean =>
  isNamed(element, DRAWING, 'rPr') &&
  element.children.length === 0 &&
  element.attributes.every((each) => isSpellingMark(each, element));

const isCommentDate = ({ localName }: Attribute, element: Element): boolean =>
  (localName === 'date' || localName === 'dateUtc') &&
  (isNamed(element, WORD, 'comment') || element.localName === 'commentExtensible');

const knownIds = new WeakMap<Document, Map<string, Reference>>();

export const SAVE_MARKS: NodeRules = {
  ignoresContentOf: (element) =>
    isRuleId(element) ||
    (element.localName === 'date' && isNamed(element.parent, ODF_OFFICE, 'annotation')) ||
    (element.localName === 't' && isComputedField(element)) ||
    (isNamed(element, ODF_CONFIG, 'config-item') &&
      /^Rsid(?:Root)?$/.test(valueNamed(element, ODF_CONFIG, 'name') ?? '')),
  ignoresElement: (element) => isCountOfEdits(element) || saysNothing(element),
  ignoresAttribute: (attribute, element) =>
    isCommentDate(attribute, element) ||
    isSpellingMark(attribute, element) ||
    (attribute.namespace === LIBREOFFICE && /^(?:paragraph-)?rsid$/.test(attribute.localName)),
  referenceOf(attribute, element) {
    const kind = kindOfId(attribute, element);
    if (!kind) return undefined;
    return (
      getOrCreate(knownIds, documentOf(element), idsIn).get(
        `${kind} ${attribute.value.toUpperCase()}`,
      ) ?? UNSHARED
    );
  },
};
