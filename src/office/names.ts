// In: two Office packages. Out: for the parts and relationship ids of received, those of expected.
// The renaming is one to one, and all is compared under it. So a wrong guess can fail, but never pass.
import { sameBytes } from '../base/bytes';
import { lazy } from '../base/lazy';
import { getOrCreate, groupBy } from '../base/maps';
import type { Side } from '../base/markup-error';
import type { NodeRules, Reference } from '../tree/node-rules';
import type { Attribute, Element } from '../tree/nodes';
import { CONTENT_TYPES_FILE, contentTypesOf } from './content-types';
import { CONTENT_TYPES, isDefaultTargetMode, OFFICE_RULES, RELATIONSHIPS } from './nodes';
import type { Package } from './package';
import {
  firstUses,
  isExternal,
  ownerOf,
  type Relationship,
  relationshipsFileOf,
  relationshipsOf,
  resolveTarget,
  ROOT,
} from './relationships';

const REFERENCES = [
  'http://schemas.openxmlformats.org/officeDocument/2006/relationships',
  'http://purl.oclc.org/ooxml/officeDocument/relationships',
];
const VML = 'urn:schemas-microsoft-com:office:office';

const SMART_ART = 'http://schemas.microsoft.com/office/drawing/2008/diagram';

type Pair<T> = readonly [expected: T, received: T];
type Test = (expected: Relationship, received: Relationship) => boolean;

const isReference = ({ namespace, localName }: Attribute): boolean =>
  REFERENCES.includes(namespace) || (localName === 'relid' && namespace === VML);

/** Pairs what passes the first test, then of the rest what passes the second, and so on. */
function pairBy([left, right]: Pair<Relationship[]>, tests: Test[]): Pair<Relationship>[] {
  const [expected, received] = [new Set(left), new Set(right)];
  const pairs: Pair<Relationship>[] = [];
  for (const test of tests) {
    for (const own of expected) {
      for (const partner of received) {
        if (!test(own, partner)) continue;
        pairs.push([own, partner]);
        expected.delete(own);
        received.delete(partner);
        break;
      }
    }
  }
  return pairs;
}

export class OfficeNames {
  /** From received to expected. */
  private readonly parts = new Map<string, string>();
  private readonly taken = new Set<string>();
  /** For each part of received, from its ids to those of its partner. */
  private readonly ids = new Map<string, Map<string, string>>();
  private readonly known = { expected: new Map(), received: new Map() } as Record<
    Side,
    Map<string, Map<string, Relationship[]>>
  >;

  /** For each part, the first that was found to refer to it. */
  private readonly referrers = {
    expected: new Map<string, string>(),
    received: new Map<string, string>(),
  };
  private readonly contentTypes: Record<Side, (part: string) => string | undefined>;
  /** The pairs of parts whose relationships are still to be paired. */
  private readonly waiting: Pair<string>[] = [];

  constructor(private readonly files: Record<Side, Package>) {
    this.contentTypes = {
      expected: contentTypesOf(files.expected),
      received: contentTypesOf(files.received),
    };
    // What the root does not lead to keeps its name. LibreOffice leaves `.rels` files without a part.
    for (const name of [ROOT, ...files.received.names]) {
      const part = ownerOf(name) ?? name;
      this.pairParts(part, part);
      for (const pair of this.waiting) this.pairRelationships(...pair);
      this.waiting.length = 0;
    }
  }

  /** What expected calls a part of received. Nothing if another part has taken that name. */
  partnerOf(name: string): string | undefined {
    const owner = ownerOf(name);
    if (owner === undefined) return this.parts.get(name);
    const partner = this.parts.get(owner);
    return partner === undefined ? undefined : relationshipsFileOf(partner);
  }

  /** Whether the same bytes mean the same in both entries. */
  keepsReferences([expected, received]: Pair<string>): boolean {
    if (ownerOf(received) !== undefined || received === CONTENT_TYPES_FILE) return false;
    if (this.files.received.roughTextOf(received).includes(SMART_ART)) return false;
    const [own, others] = [this.byId('expected', expected), this.byId('received', received)];
    const ids = this.ids.get(received);
    return own.size === others.size && [...others.keys()].every((id) => ids?.get(id) === id);
  }

  /** The rules for one entry of one side, which read its references in the names of expected. */
  rulesFor(side: Side, name: string): NodeRules {
    const referenceOf = this.referencesIn(side, name);
    return {
      ...OFFICE_RULES,
      ignoresAttribute: (...args) =>
        OFFICE_RULES.ignoresAttribute(...args) || isDefaultTargetMode(...args),
      referenceOf: (...args) => OFFICE_RULES.referenceOf(...args) ?? referenceOf(...args),
    };
  }

  private referencesIn(
    side: Side,
    name: string,
  ): (attribute: Attribute, element: Element) => Reference | undefined {
    const owner = ownerOf(name) ?? name;
    return (attribute, element) => {
      const { name: key, value } = attribute;
      if (isReference(attribute)) return this.id(side, owner, value);
      // The data of a SmartArt diagram names a relationship of the part that shows the diagram.
      if (key === 'relId' && element.namespace === SMART_ART) {
        return this.id(side, this.referrers[side].get(owner) ?? owner, value);
      }
      if (element.namespace === CONTENT_TYPES && key === 'PartName' && value.startsWith('/')) {
        return this.part(side, value, ROOT);
      }
      if (element.namespace !== RELATIONSHIPS) return undefined;
      if (key === 'Id') return this.id(side, owner, value);
      return key === 'Target' && !isExternal(element) ? this.part(side, value, owner) : undefined;
    };
  }

  private id(side: Side, owner: string, id: string): Reference {
    const [relationship] = this.byId(side, owner).get(id) ?? [];
    if (!relationship) return { value: `${id}\0nowhere`, meaning: 'which leads nowhere' };
    const value = side === 'expected' ? id : (this.ids.get(owner)?.get(id) ?? `${id}\0new`);
    return { value, meaning: `which leads to ${relationship.target}` };
  }

  private part(side: Side, uri: string, owner: string): Reference {
    const name = resolveTarget(uri, owner, this.files[side]);
    const exists = this.files[side].names.has(name);
    const isOwnName =
      side === 'expected' || (!exists && (!this.taken.has(name) || this.parts.get(name) === name));
    const value = isOwnName ? name : (this.partnerOf(name) ?? `${name}\0new`);
    return { value, meaning: `${exists ? 'the' : 'the missing'} part ${name}` };
  }

  private byId(side: Side, part: string): Map<string, Relationship[]> {
    return getOrCreate(this.known[side], part, () =>
      groupBy(relationshipsOf(part, this.files[side]), ({ id }) => id),
    );
  }

  private pairParts(expected: string, received: string): void {
    if (this.parts.has(received) || this.taken.has(expected)) return;
    // A new name may have another content type, which `[Content_Types].xml` alone would not show.
    const { contentTypes } = this;
    if (
      expected !== received &&
      contentTypes.expected(expected) !== contentTypes.received(received)
    ) {
      return;
    }
    this.parts.set(received, expected);
    this.taken.add(expected);
    this.waiting.push([expected, received]);
  }

  /** Whether we see the references in a part. In one that compares as bytes, such as VML, ids cannot be renamed. */
  private isRead(part: string): boolean {
    const { received } = this.files;
    return !received.bytesOf(part) || received.isDocument(part);
  }

  /** The relationships of a part by their type, each list in the order in which the part uses them. */
  private byType(
    side: Side,
    part: string,
  ): { lists: Map<string, Relationship[]>; uses: () => Map<string, number> } {
    const uses = lazy(() => firstUses(part, this.files[side]));
    const placeOf = ({ id }: Relationship): number => uses().get(id) ?? Number.MAX_SAFE_INTEGER;
    const all = [...this.byId(side, part).values()].map(([first]) => first!);
    const lists = groupBy(all, ({ type, isExternal }) => `${isExternal} ${type}`);
    for (const list of lists.values()) {
      list.sort(
        (a, b) =>
          placeOf(a) - placeOf(b) || a.target.localeCompare(b.target, 'en', { numeric: true }),
      );
    }
    return { lists, uses };
  }

  private pairRelationships(expectedPart: string, receivedPart: string): void {
    const ids = getOrCreate(this.ids, receivedPart, () => new Map<string, string>());
    const own = this.byType('expected', expectedPart);
    const others = this.byType('received', receivedPart);
    for (const [type, left] of own.lists) {
      const right = others.lists.get(type) ?? [];
      // Where none came or went, the nth that a part uses stands for the nth.
      const isAsUsed: Test = (a, b) =>
        left.length === right.length &&
        (left.length === 1 || (own.uses().has(a.id) && others.uses().has(b.id)));
      const hasSameTarget: Test = (a, b) => a.target === b.target;
      const tests: Test[] = this.isRead(receivedPart)
        ? [isAsUsed, this.hasSameContent, hasSameTarget, () => true]
        : [(a, b) => a.id === b.id];
      for (const [expected, received] of pairBy([left, right], tests)) {
        ids.set(received.id, expected.id);
        if (!this.leadToParts(expected, received)) continue;
        getOrCreate(this.referrers.expected, expected.target, () => expectedPart);
        getOrCreate(this.referrers.received, received.target, () => receivedPart);
        this.pairParts(expected.target, received.target);
      }
    }
  }

  private readonly hasSameContent: Test = (expected, received) => {
    const own = this.files.expected.bytesOf(expected.target);
    const other = this.files.received.bytesOf(received.target);
    return own !== undefined && other !== undefined && sameBytes(own, other);
  };

  /** An ignored part need not be on both sides, since a folder does not store it. */
  private leadToParts(expected: Relationship, received: Relationship): boolean {
    const { files } = this;
    const areThere =
      files.expected.names.has(expected.target) && files.received.names.has(received.target);
    return !expected.isExternal && (areThere || files.received.isIgnored(received.target));
  }
}
