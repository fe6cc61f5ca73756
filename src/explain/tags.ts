import { getOrCreate, groupBy } from '../base/maps';
import { type AttributeItem, type ElementItem, sourceOf } from '../normalize/items';
import { declarationOf, resolvePrefix } from '../tree/namespaces';
import { type Element, type Name, prefixOf } from '../tree/nodes';
import type { Subject } from './arrange';
import type { Finding } from './finding';
import { indexOfName, type Judge } from '../compare/judge';

/** Each attribute of expected with its partner: by full name, or else by local name alone. */
export function pairAttributes(
  expected: ElementItem,
  received: ElementItem,
): Map<AttributeItem, AttributeItem | undefined> {
  const theirs = received.attributes;
  const partners = new Map(
    expected.attributes.map((ours, i) => [ours, theirs[indexOfName(theirs, ours, i)]]),
  );
  const taken = new Set(partners.values());
  if (!taken.has(undefined)) return partners;
  const rest = groupBy(
    theirs.filter((each) => !taken.has(each)),
    ({ localName }) => localName,
  );
  for (const [ours, partner] of partners) {
    if (!partner) partners.set(ours, rest.get(ours.localName)?.shift());
  }
  return partners;
}

/** Finds what differs between two start tags. It reports each wrong declaration only once. */
export class TagExaminer {
  private readonly ids = new Map<object | undefined, number>();
  private readonly reported = new Set<string>();

  constructor(private readonly judge: Judge) {}

  examine(expected: Subject, received: Subject): Finding[] {
    const [ours, theirs] = [expected.item, received.item] as [ElementItem, ElementItem];
    const findings: Finding[] = [];
    if (ours.localName === theirs.localName) findings.push(...this.namespace(expected, received));
    else findings.push({ kind: 'name', expected, received });
    if (ours.attributes.length + theirs.attributes.length === 0) return findings;

    const partners = pairAttributes(ours, theirs);
    const owners = new Map([...partners].map(([own, partner]) => [partner, own]));
    for (const attribute of theirs.attributes) {
      const own = owners.get(attribute);
      const subject = { ...received, attribute };
      if (own) findings.push(...this.attribute({ ...expected, attribute: own }, subject));
      else if (!this.judge.rules.extraAttributes) {
        findings.push({ kind: 'attribute-unexpected', received: subject });
      }
    }
    for (const [attribute, partner] of partners) {
      if (!partner) {
        findings.push({ kind: 'attribute-missing', expected: { ...expected, attribute } });
      }
    }
    if (this.judge.rules.attributeOrder) {
      const inTheirOrder = theirs.attributes.filter((attribute) => owners.has(attribute));
      const inOurOrder = [...partners.values()].filter(Boolean);
      if (inOurOrder.some((attribute, i) => attribute !== inTheirOrder[i])) {
        findings.push({ kind: 'attribute-order', expected, received });
      }
    }
    return findings;
  }

  private attribute(expected: Subject, received: Subject): Finding[] {
    const { judge } = this;
    const [ours, theirs] = [expected.attribute!, received.attribute!];
    const findings = this.namespace(expected, received);
    const [ourOwner, theirOwner] = [expected.item, received.item] as [ElementItem, ElementItem];
    if (judge.equalAttributes(ourOwner, ours, theirOwner, theirs)) return findings;
    if (judge.sameAttributeValues(ours, theirs)) {
      return [...findings, { kind: 'custom', expected, received }];
    }
    if (this.isInheritedType(expected, received)) return findings;
    const detail = ours.ids && ours.ids.shape === theirs.ids?.shape ? 'renamed-id' : undefined;
    return [...findings, { kind: 'attribute-value', detail, expected, received }];
  }

  private namespace(expected: Subject, received: Subject): Finding[] {
    const nameOf = ({ item, attribute }: Subject): Name => attribute ?? (item as ElementItem);
    const [ours, theirs] = [nameOf(expected), nameOf(received)];
    const isOnlyPrefix = ours.namespace === theirs.namespace;
    if (isOnlyPrefix && this.judge.samePrefixes(ours, theirs)) return [];
    const [ourPrefix, theirPrefix] = [prefixOf(ours), prefixOf(theirs)];
    // An attribute without a prefix is in no namespace whatever is declared.
    const lacksPrefix = expected.attribute !== undefined && (!ourPrefix || !theirPrefix);
    // Where expected has the same binding, it is the name that took the wrong prefix.
    const boundThere = resolvePrefix(sourceOf(expected.item) as Element, theirPrefix);
    const isOwnFault = lacksPrefix || (!isOnlyPrefix && boundThere === theirs.namespace);
    if (!isOwnFault && !this.isNew(expected, ourPrefix, received, theirPrefix)) return [];
    return [{ kind: 'namespace', detail: isOnlyPrefix ? 'prefix' : undefined, expected, received }];
  }

  /** Whether two `xsi:type` values differ only through declarations that are reported already. */
  private isInheritedType(expected: Subject, received: Subject): boolean {
    const [ours, theirs] = [expected.attribute!.refersTo, received.attribute!.refersTo];
    if (!ours || ours.localName !== theirs?.localName) return false;
    return !this.isNew(expected, ours.prefix, received, theirs.prefix);
  }

  /** True only the first time that the declarations behind two prefixes are met. */
  private isNew(
    expected: Subject,
    ourPrefix: string,
    received: Subject,
    theirPrefix: string,
  ): boolean {
    const idOf = ({ item }: Subject, prefix: string): number =>
      getOrCreate(this.ids, declarationOf(sourceOf(item) as Element, prefix), () => this.ids.size);
    const key = `${idOf(expected, ourPrefix)} ${idOf(received, theirPrefix)}`;
    if (this.reported.has(key)) return false;
    this.reported.add(key);
    return true;
  }
}
