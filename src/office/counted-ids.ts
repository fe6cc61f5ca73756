// Ids that a writer counts up within one part, so that one new bookmark or picture changes all later ones:
// those of annotations (ECMA-376 Part 1, 17.13), content controls (17.5.2.18) and drawings (20.4.2.5, 19.3.1.12).
// Each compares by what refers to it, which renames them one to one.

import { quote } from '../base/characters';
import { getOrCreate } from '../base/maps';
import type { NodeRules, Reference } from '../tree/node-rules';
import { type Attribute, type Document, documentOf, type Element, walk } from '../tree/nodes';
import {
  DRAWING,
  EXCEL_DRAWING,
  isExtension,
  isNamed,
  PICTURE,
  POWERPOINT,
  valueNamed,
  WORD,
  WORD_DRAWING,
} from './namespaces';
import { UNSHARED } from './save-marks';

/** Whether the attribute gives an element its id, or refers to that element. */
interface Role {
  readonly kind: 'bookmark' | 'change' | 'control' | 'drawing' | 'shape';
  readonly isReference?: boolean;
}

const TRACKED_CHANGE = /^(?:ins|del|moveFrom|moveTo|cell(?:Ins|Del|Merge)|\w+Change)$/;
const TRACKED_RANGE = /^(?:move(?:From|To)|customXml\w+)Range(?:Start|End)$/;
const SHAPE_NAMESPACES = [...POWERPOINT, ...DRAWING, ...PICTURE, ...EXCEL_DRAWING];

function roleInWord(
  { localName: attribute }: Attribute,
  { localName, parent }: Element,
): Role | undefined {
  if (attribute === 'val') {
    return localName === 'id' && isNamed(parent, WORD, 'sdtPr') ? { kind: 'control' } : undefined;
  }
  if (attribute !== 'id') return undefined;
  const isReference = localName.endsWith('End');
  if (localName.startsWith('bookmark')) return { kind: 'bookmark', isReference };
  const isChange = TRACKED_CHANGE.test(localName) || TRACKED_RANGE.test(localName);
  return isChange ? { kind: 'change', isReference } : undefined;
}

function roleOf(attribute: Attribute, element: Element): Role | undefined {
  const [{ name }, { localName, namespace }] = [attribute, element];
  if (name !== 'id' && name !== 'spid') {
    const isOfWord = attribute.namespace === namespace && WORD.includes(namespace);
    return isOfWord ? roleInWord(attribute, element) : undefined;
  }
  if (isNamed(element, WORD_DRAWING, 'docPr')) return { kind: 'drawing' };
  if (!SHAPE_NAMESPACES.includes(namespace) && !isExtension(namespace)) return undefined;
  if (name === 'spid' || /^(?:st|end)Cxn$/.test(localName)) {
    return { kind: 'shape', isReference: true };
  }
  return localName === 'cNvPr' ? { kind: 'shape' } : undefined;
}

export interface CountedId {
  readonly kind: Role['kind'];
  readonly number: number;
  /** The elements that have the id. */
  readonly owners: Element[];
  readonly references: Element[];
  ofOwner?: Reference;
  ofReference?: Reference;
}

const keyOf = ({ kind }: Role, { value }: Attribute): string | undefined =>
  /^-?\d{1,10}$/.test(value) ? `${kind} ${Number(value)}` : undefined;

/** Word puts this bookmark where the cursor last was. */
const isLastEdit = ({ kind, owners, references }: CountedId): boolean =>
  kind === 'bookmark' &&
  owners.length === 1 &&
  references.length <= 1 &&
  valueNamed(owners[0]!, WORD, 'name') === '_GoBack';

export const nameOf = ({ attributes }: Element): string | undefined =>
  attributes.find(({ localName }) => localName === 'name')?.value;

/**
 * Ties the end of a range, such as a bookmark, to its start by counting the ranges that opened since and are still
 * open. A new range elsewhere does not change that count.
 */
function resolveRanges(marks: readonly (readonly [CountedId, Element])[]): void {
  const open: CountedId[] = [];
  for (const [id, element] of marks) {
    const [start] = id.owners;
    if (id.owners.length !== 1 || id.references.length !== 1 || isLastEdit(id)) continue;
    if (element === start) open.push(id);
    const at = element === start ? -1 : open.lastIndexOf(id);
    if (at < 0) continue;
    const name = nameOf(start!);
    const meaning = `which ends ${name === undefined ? `the ${id.kind}` : quote(name)}`;
    id.ofOwner = UNSHARED;
    id.ofReference = { value: `open ${id.kind} ${open.length - at}`, meaning };
    open.splice(at, 1);
  }
}

function idsIn(document: Document): Map<string, CountedId> {
  const ids = new Map<string, CountedId>();
  const marks: [CountedId, Element][] = [];
  walk(document, (node) => {
    if (node.type !== 'element') return;
    for (const attribute of node.attributes) {
      const role = roleOf(attribute, node);
      const key = role && keyOf(role, attribute);
      if (!key) continue;
      const [{ kind }, number] = [role, Number(attribute.value)];
      const id = getOrCreate(ids, key, () => ({ kind, number, owners: [], references: [] }));
      (role.isReference ? id.references : id.owners).push(node);
      if (kind !== 'shape') marks.push([id, node]);
    }
  });
  resolveRanges(marks);
  const isInWord = document.children.some(
    (root) => root.type === 'element' && WORD.includes(root.namespace),
  );
  let targets = 0;
  for (const id of ids.values()) {
    const { kind, owners, references } = id;
    // Word gives every picture the id 0, and tells pictures apart by the id of the `<w:drawing>` around each.
    const isUnique = owners.length === 1 || (kind === 'shape' && isInWord);
    if (isUnique && references.length === 0) id.ofOwner = UNSHARED;
    else if (kind === 'shape' && owners.length === 1) {
      const meaning = `which is ${quote(nameOf(owners[0]!) ?? '')}`;
      id.ofOwner = id.ofReference = { value: `shape ${++targets}`, meaning };
    }
  }
  return ids;
}

const known = new WeakMap<Document, Map<string, CountedId>>();

export const countedIdsIn = (document: Document): ReadonlyMap<string, CountedId> =>
  getOrCreate(known, document, idsIn);

/** Gives nothing unless the attribute holds a counted id that is a valid number. */
export function countedIdOf(attribute: Attribute, element: Element): CountedId | undefined {
  const role = roleOf(attribute, element);
  const key = role && keyOf(role, attribute);
  return key ? countedIdsIn(documentOf(element)).get(key) : undefined;
}

export const COUNTED_IDS: NodeRules = {
  ignoresElement: (element) =>
    element.localName.startsWith('bookmark') &&
    element.attributes.some((attribute) => {
      const id = countedIdOf(attribute, element);
      return id !== undefined && isLastEdit(id);
    }),
  referenceOf(attribute, element) {
    const id = countedIdOf(attribute, element);
    if (!id) return undefined;
    const renamed = roleOf(attribute, element)!.isReference ? id.ofReference : id.ofOwner;
    const meaning = id.owners.length === 0 ? 'which leads nowhere' : 'which is repeated';
    return renamed ?? { value: attribute.value, meaning };
  },
};
