// In: two Office packages. Out: for the parts and relationship ids of received, those of expected.
// The renaming is one to one, and all is compared under it. So a wrong guess can fail, but never pass.
import { lazy } from '../base/lazy';
import { getOrCreate, groupBy } from '../base/maps';
import { type Side, SIDES } from '../base/markup-error';
import { IN_ORDER, IN_PLACE, type Key, type Pair, pairBy } from '../base/pair-by';
import type { NodeRules, Reference } from '../tree/node-rules';
import type { Attribute, Element } from '../tree/nodes';
import { CONTENT_TYPES_FILE, contentTypesOf } from './content-types';
import { CONTENT_TYPES, REFERENCES, RELATIONSHIPS } from './namespaces';
import type { Package } from './package';
import { pageOfPart, pagesOf } from './pages';
import { checksumOfTarget, pageKeys } from './pairing';
import {
  firstUses,
  isExternal,
  mainPartOf,
  ownerOf,
  type Relationship,
  relationshipsFileOf,
  relationshipsOf,
  resolveTarget,
  ROOT,
} from './relationships';

const VML = 'urn:schemas-microsoft-com:office:office';

const SMART_ART = 'http://schemas.microsoft.com/office/drawing/2008/diagram';

const isReference = ({ namespace, localName }: Attribute): boolean =>
  REFERENCES.includes(namespace) || (localName === 'relid' && namespace === VML);

interface Use {
  readonly kind: 'id' | 'uri';
  readonly owner: string;
}

export class OfficeNames {
  /** Maps the name of each part of received to the name of its partner in expected. */
  private readonly parts = new Map<string, string>();
  private readonly taken = new Set<string>();
  /** For each part of received, maps its relationship ids to the ids in its partner. */
  private readonly ids = new Map<string, Map<string, string>>();
  private readonly known = { expected: new Map(), received: new Map() } as Record<
    Side,
    Map<string, Map<string, Relationship[]>>
  >;

  /** For each part, the first part that was found to refer to it. */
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
    this.pairFrom(ROOT);
    // A part that no relationship leads to keeps its name. LibreOffice leaves such `.rels` files behind.
    const isOfLonePage = (side: Side, name: string): boolean => {
      const page = pageOfPart(files[side], name);
      return (
        page !== undefined &&
        files[side].bytesOf(page.part) !== undefined &&
        !this.hasPartner(side, page.part)
      );
    };
    for (const name of files.received.names) {
      if (!SIDES.some((side) => isOfLonePage(side, name))) this.pairFrom(ownerOf(name) ?? name);
    }
  }

  /** Pairs two parts of one name, and all that they lead to. */
  private pairFrom(part: string): void {
    this.pairParts(part, part);
    for (const pair of this.waiting) this.pairRelationships(...pair);
    this.waiting.length = 0;
  }

  /** The id that expected has for the relationship `id` of received's part `owner`. */
  partnerIdOf(owner: string, id: string): string | undefined {
    return this.ids.get(owner)?.get(id);
  }

  /** What expected calls a part of received. Nothing if another part has taken that name. */
  partnerOf(name: string): string | undefined {
    const owner = ownerOf(name);
    if (owner === undefined) return this.parts.get(name);
    const partner = this.parts.get(owner);
    return partner === undefined ? undefined : relationshipsFileOf(partner);
  }

  /** Whether both files have the part, perhaps under different names. */
  hasPartner(side: Side, part: string): boolean {
    const name = side === 'expected' ? this.taken.has(part) && part : this.parts.get(part);
    return (
      typeof name === 'string' &&
      this.files.expected.names.has(name) &&
      this.files[side].names.has(part)
    );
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
    const owner = ownerOf(name) ?? name;
    return {
      referenceOf: (attribute, element) => {
        const use = this.useOf(side, owner, attribute, element);
        if (!use) return undefined;
        return use.kind === 'id'
          ? this.id(side, use.owner, attribute.value)
          : this.part(side, attribute.value, use.owner);
      },
    };
  }

  /**
   * Tells whether an attribute holds a relationship id or the URI of a part. The attribute is in the part `owner`,
   * or in its `.rels` file.
   */
  useOf(side: Side, owner: string, attribute: Attribute, element: Element): Use | undefined {
    const { name, value } = attribute;
    if (isReference(attribute)) return { kind: 'id', owner };
    // The data of a SmartArt diagram names a relationship of the part that shows the diagram.
    if (name === 'relId' && element.namespace === SMART_ART) {
      return { kind: 'id', owner: this.referrers[side].get(owner) ?? owner };
    }
    if (element.namespace === CONTENT_TYPES && name === 'PartName' && value.startsWith('/')) {
      return { kind: 'uri', owner: ROOT };
    }
    if (element.namespace !== RELATIONSHIPS) return undefined;
    if (name === 'Id') return { kind: 'id', owner };
    return name === 'Target' && !isExternal(element) ? { kind: 'uri', owner } : undefined;
  }

  private id(side: Side, owner: string, id: string): Reference {
    const [relationship] = this.byId(side, owner).get(id) ?? [];
    if (!relationship) {
      return { value: `${id}\0nowhere`, meaning: 'which leads nowhere', label: `${id} (nowhere)` };
    }
    const value = side === 'expected' ? id : (this.partnerIdOf(owner, id) ?? `${id}\0new`);
    return { value, meaning: `which leads to ${relationship.target}`, label: relationship.target };
  }

  /** The value by which a URI in the part `owner` is compared: the name that its target has in expected. */
  part(side: Side, uri: string, owner = ROOT): Reference {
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

  /** Groups the relationships of a part by type. Each list is in the order in which the part uses them. */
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
      const isUsed = ({ id }: Relationship, side: Side): boolean =>
        (side === 'expected' ? own : others).uses().has(id);
      const keys = this.keysFor([expectedPart, receivedPart], [left, right], isUsed);
      for (const [expected, received] of pairBy([left, right], keys)) {
        ids.set(received.id, expected.id);
        if (!this.leadToParts(expected, received)) continue;
        getOrCreate(this.referrers.expected, expected.target, () => expectedPart);
        getOrCreate(this.referrers.received, received.target, () => receivedPart);
        this.pairParts(expected.target, received.target);
      }
    }
  }

  /** How the relationships of one type are paired. */
  private keysFor(
    [expectedPart, receivedPart]: Pair<string>,
    lists: Pair<readonly Relationship[]>,
    isUsed: (relationship: Relationship, side: Side) => boolean,
  ): Key<Relationship>[] {
    const [{ files }, [left, right]] = [this, lists];
    const isSameCount = left.length === right.length;
    if (!this.isRead(receivedPart)) return [({ id }) => id];
    if (
      pagesOf(files.expected).has(left[0]!.target) &&
      expectedPart === mainPartOf(files.expected)
    ) {
      return pageKeys(lists, files);
    }
    const byTarget: Key<Relationship> = ({ target }) => target;
    const [own, others] = lists.map((list) =>
      list
        .map(({ target }) => target)
        .sort()
        .join('\0'),
    );
    if (left[0]!.isExternal && own !== others) {
      const places = new Map(lists.flatMap((list) => list.map((each, i) => [each, i] as const)));
      return [
        (each) => (isSameCount ? `${places.get(each)!} ${each.target}` : undefined),
        byTarget,
        IN_PLACE,
        (each, side) => (isUsed(each, side) ? undefined : 0),
      ];
    }
    // If both sides have equally many, they are paired in the order in which the part uses them.
    const asUsed: Key<Relationship> = (each, side) =>
      isSameCount && (left.length === 1 || isUsed(each, side)) ? 0 : undefined;
    return [asUsed, (each, side) => checksumOfTarget(each, files[side]), byTarget, IN_ORDER];
  }

  /** An ignored part need not be on both sides, since a folder does not store it. */
  private leadToParts(expected: Relationship, received: Relationship): boolean {
    const { files } = this;
    const areThere =
      files.expected.names.has(expected.target) && files.received.names.has(received.target);
    return !expected.isExternal && (areThere || files.received.isIgnored(received.target));
  }
}
