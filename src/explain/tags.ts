// Finds what differs between two start tags: names, namespaces and attributes.

import { getOrCreate, groupBy } from '../base/maps';
import { indexOfName, type Judge } from '../compare/judge';
import { valuesEqual } from '../compare/values';
import { type AttributeItem, type ElementItem, sourceOf } from '../normalize/items';
import { prefixedNameOf } from '../normalize/readings';
import { declarationOf, resolvePrefix } from '../tree/namespaces';
import { type Element, type Name, prefixOf } from '../tree/nodes';
import type { Finding, Subject } from './finding';

/** Each attribute of expected with its partner: by full name, or else by local name alone. */
export function pairAttributes(
  expected: ElementItem,
  received: ElementItem,
): Map<AttributeItem, AttributeItem | undefined> {
  const receivedAttributes = received.attributes;
  const partners = new Map(
    expected.attributes.map((expectedAttribute, i) => [
      expectedAttribute,
      receivedAttributes[indexOfName(receivedAttributes, expectedAttribute, i)],
    ]),
  );
  const taken = new Set(partners.values());
  if (!taken.has(undefined)) return partners;
  const rest = groupBy(
    receivedAttributes.filter((each) => !taken.has(each)),
    ({ localName }) => localName,
  );
  for (const [expectedAttribute, partner] of partners) {
    if (!partner) partners.set(expectedAttribute, rest.get(expectedAttribute.localName)?.shift());
  }
  return partners;
}

const isScopeMark = ({ name, localName }: Name): boolean => !name.endsWith(localName);

/** An attribute that went and one that came with its value are one that was renamed. */
function linkRenamed(findings: readonly Finding[]): void {
  const arrivals = groupBy(
    findings.filter(({ kind }) => kind === 'attribute-unexpected').reverse(),
    ({ received }) => received!.attribute!.value,
  );
  for (const finding of findings) {
    const twin =
      finding.kind === 'attribute-missing' &&
      arrivals.get(finding.expected!.attribute!.value)?.pop();
    if (twin) [finding.twin, twin.twin] = [twin, finding];
  }
}

/** Finds what differs between two start tags. It reports each wrong declaration only once. */
export class TagExaminer {
  private readonly ids = new Map<object | undefined, number>();
  private readonly reported = new Set<string>();

  constructor(private readonly judge: Judge) {}

  examine(expected: Subject, received: Subject): Finding[] {
    const [expectedElement, receivedElement] = [expected.item, received.item] as [
      ElementItem,
      ElementItem,
    ];
    const findings: Finding[] = [];
    if (expectedElement.localName === receivedElement.localName) {
      findings.push(...this.namespace(expected, received));
    } else findings.push({ kind: 'name', expected, received });
    if (expectedElement.attributes.length + receivedElement.attributes.length === 0) {
      return findings;
    }

    const partners = pairAttributes(expectedElement, receivedElement);
    const owners = new Map([...partners].map(([own, partner]) => [partner, own]));
    for (const attribute of receivedElement.attributes) {
      const own = owners.get(attribute);
      const subject = { ...received, attribute };
      if (own) findings.push(...this.attribute({ ...expected, attribute: own }, subject));
      else if (!this.judge.mayAdd(attribute, expectedElement)) {
        findings.push({ kind: 'attribute-unexpected', received: subject });
      }
    }
    for (const [attribute, partner] of partners) {
      if (!partner && !this.judge.mayLack(attribute, expectedElement, receivedElement)) {
        findings.push({ kind: 'attribute-missing', expected: { ...expected, attribute } });
      }
    }
    linkRenamed(findings);
    if (this.judge.rules.attributeOrder) {
      const inReceivedOrder = receivedElement.attributes.filter((attribute) =>
        owners.has(attribute),
      );
      const inExpectedOrder = [...partners.values()].filter(Boolean);
      if (inExpectedOrder.some((attribute, i) => attribute !== inReceivedOrder[i])) {
        findings.push({ kind: 'attribute-order', expected, received });
      }
    }
    return findings;
  }

  private attribute(expected: Subject, received: Subject): Finding[] {
    const { judge } = this;
    const [expectedAttribute, receivedAttribute] = [expected.attribute!, received.attribute!];
    const findings = this.namespace(expected, received);
    const [expectedOwner, receivedOwner] = [expected.item, received.item] as [
      ElementItem,
      ElementItem,
    ];
    if (judge.equalAttributes(expectedOwner, expectedAttribute, receivedOwner, receivedAttribute)) {
      return findings;
    }
    if (valuesEqual(expectedAttribute, receivedAttribute, judge)) {
      return [...findings, { kind: 'custom', expected, received }];
    }
    if (this.isInheritedType(expected, received)) return findings;
    // What differs in a mark such as `data-v-7ba5bd90` is its name.
    if (expectedAttribute.value === receivedAttribute.value && isScopeMark(expectedAttribute)) {
      return [
        { kind: 'attribute-unexpected', received },
        { kind: 'attribute-missing', expected },
      ];
    }
    return [...findings, { kind: 'attribute-value', expected, received }];
  }

  private namespace(expected: Subject, received: Subject): Finding[] {
    const namedPartOf = ({ item, attribute }: Subject): Name => attribute ?? (item as ElementItem);
    const [expectedName, receivedName] = [namedPartOf(expected), namedPartOf(received)];
    const isOnlyPrefix = expectedName.namespace === receivedName.namespace;
    if (isOnlyPrefix && this.judge.samePrefixes(expectedName, receivedName)) return [];
    const [expectedPrefix, receivedPrefix] = [prefixOf(expectedName), prefixOf(receivedName)];
    // An attribute without a prefix is in no namespace whatever is declared.
    const lacksPrefix = expected.attribute !== undefined && (!expectedPrefix || !receivedPrefix);
    // If expected binds the prefix the same way, the name has the wrong prefix, and the declaration is not
    // at fault.
    const boundThere = resolvePrefix(sourceOf(expected.item) as Element, receivedPrefix);
    const isOwnFault = lacksPrefix || (!isOnlyPrefix && boundThere === receivedName.namespace);
    if (!isOwnFault && !this.isFirstReportOf(expected, expectedPrefix, received, receivedPrefix)) {
      return [];
    }
    return [{ kind: 'namespace', detail: isOnlyPrefix ? 'prefix' : undefined, expected, received }];
  }

  /** Whether two `xsi:type` values differ only through declarations that are reported already. */
  private isInheritedType(expected: Subject, received: Subject): boolean {
    const [expectedName, receivedName] = [
      prefixedNameOf(expected.attribute),
      prefixedNameOf(received.attribute),
    ];
    if (!expectedName || expectedName.localName !== receivedName?.localName) return false;
    return !this.isFirstReportOf(expected, expectedName.prefix, received, receivedName.prefix);
  }

  /** True only the first time that the declarations behind two prefixes are met. */
  private isFirstReportOf(
    expected: Subject,
    expectedPrefix: string,
    received: Subject,
    receivedPrefix: string,
  ): boolean {
    const idOf = ({ item }: Subject, prefix: string): number =>
      getOrCreate(this.ids, declarationOf(sourceOf(item) as Element, prefix), () => this.ids.size);
    const key = `${idOf(expected, expectedPrefix)} ${idOf(received, receivedPrefix)}`;
    if (this.reported.has(key)) return false;
    this.reported.add(key);
    return true;
  }
}
