// In: two Office packages. Out: for the parts and relationship ids of received, those of expected.
// The renaming is one to one, and all is compared under it. So a wrong guess can fail, but never pass.
import { sameBytes } from '../../base/bytes';
import { lazy } from '../../base/lazy';
import { getOrCreate, groupBy } from '../../base/maps';
import type { Side } from '../../base/markup-error';
import { CONTENT_TYPES, RELATIONSHIPS } from '../../normalize/office';
import type { Reference, Settings } from '../../options/settings';
import type { Archive } from '../../parse/zip';
import type { Attribute, Element } from '../../tree/nodes';
import { isBytes } from './entries';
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

  constructor(
    private readonly archives: Record<Side, Archive>,
    private readonly settings: Settings,
  ) {
    this.pairParts(ROOT, ROOT);
    // The map grows while it is read, which walks all that the root leads to.
    for (const [received, expected] of this.parts) this.pairRelationships(expected, received);
    for (const name of archives.received.keys()) {
      if (ownerOf(name) === undefined && this.pairParts(name, name)) {
        this.pairRelationships(name, name);
      }
    }
  }

  /** What expected calls a part of received. Nothing if another part has taken that name. */
  partnerOf(name: string): string | undefined {
    const owner = ownerOf(name);
    if (owner === undefined) return this.parts.get(name);
    const partner = this.parts.get(owner) ?? (this.taken.has(owner) ? undefined : owner);
    return partner === undefined ? undefined : relationshipsFileOf(partner);
  }

  /** Whether the same bytes mean the same in both entries. */
  keepsReferences([expected, received]: Pair<string>): boolean {
    if (ownerOf(received) !== undefined || received === '[Content_Types].xml') return false;
    const [own, others] = [this.byId('expected', expected), this.byId('received', received)];
    const ids = this.ids.get(received);
    return own.size === others.size && [...others.keys()].every((id) => ids?.get(id) === id);
  }

  /** Reads the references in one entry of one side, in the names of expected. */
  referencesIn(
    side: Side,
    name: string,
  ): (attribute: Attribute, element: Element) => Reference | undefined {
    const owner = ownerOf(name) ?? name;
    return (attribute, element) => {
      const { name: key, value } = attribute;
      if (isReference(attribute)) return this.id(side, owner, value);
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
    const name = resolveTarget(uri, owner, this.archives[side]);
    const exists = this.archives[side].has(name);
    const isOwnName = side === 'expected' || (!exists && !this.taken.has(name));
    const value = isOwnName ? name : (this.parts.get(name) ?? `${name}\0new`);
    return { value, meaning: `${exists ? 'the' : 'the missing'} part ${name}` };
  }

  private byId(side: Side, part: string): Map<string, Relationship[]> {
    return getOrCreate(this.known[side], part, () =>
      groupBy(relationshipsOf(part, this.archives[side], side, this.settings), ({ id }) => id),
    );
  }

  private pairParts(expected: string, received: string): boolean {
    if (this.parts.has(received) || this.taken.has(expected)) return false;
    this.parts.set(received, expected);
    this.taken.add(expected);
    return true;
  }

  /** The relationships of a part by their type, each list in the order in which the part uses them. */
  private byType(
    side: Side,
    part: string,
  ): { lists: Map<string, Relationship[]>; uses: () => Map<string, number> } {
    const uses = lazy(() => firstUses(part, this.archives[side]));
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
      const tests = [isAsUsed, this.hasSameContent, hasSameTarget, () => true];
      for (const [expected, received] of pairBy([left, right], tests)) {
        ids.set(received.id, expected.id);
        if (this.leadToParts(expected, received)) this.pairParts(expected.target, received.target);
      }
    }
  }

  private readonly hasSameContent: Test = (expected, received) => {
    const own = this.archives.expected.get(expected.target);
    const other = this.archives.received.get(received.target);
    return isBytes(own) && isBytes(other) && sameBytes(own, other);
  };

  /** An ignored part need not be on both sides, since a folder does not store it. */
  private leadToParts(expected: Relationship, received: Relationship): boolean {
    const other = this.archives.received.get(received.target);
    const isThere = other === null || (other && this.archives.expected.has(expected.target));
    return !expected.isExternal && Boolean(isThere);
  }
}
