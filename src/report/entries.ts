// Groups findings that are the same change in several places.

import { addTo, getOrCreate, groupBy } from '../base/maps';
import { fingerprint } from '../compare/fingerprint';
import type { Finding, Subject } from '../explain/finding';
import { type ElementItem, sourceOf, type Valued } from '../normalize/items';
import { targetOf } from '../normalize/readings';
import { type Node, prefixOf } from '../tree/nodes';
import { Paths } from '../tree/path';
import { listChange } from './attribute-values';
import { startTag } from './snippets';
import { valueOf } from './values';

/** The same change, in each place where it was made. */
export type Entry = readonly Finding[];

const tagNameOf = (node: Subject['item'] | Node['parent'] | undefined): string =>
  node && 'name' in node ? node.name : '';

const parentOf = ({ item }: Subject): Node['parent'] | undefined =>
  (sourceOf(item) as Partial<Node>).parent;

/** What changes alike have in common, whatever their values. */
function sortOfChange({ kind, detail, expected, received }: Finding): string {
  const subject = (received ?? expected)!;
  return [
    kind,
    detail,
    subject.attribute?.name ?? tagNameOf(parentOf(subject)),
    tagNameOf(subject.item),
  ].join(' ');
}

function changeOf(finding: Finding, idOf: (node: object | undefined) => number): unknown {
  const { kind, detail, expected, received, twin } = finding;
  if (twin) return [twin.expected!.attribute!.name, received!.attribute!.name];
  const members = listChange(finding)?.members;
  if (members) return [received!.attribute!.name, members];
  if (kind === 'moved') {
    const [from, to] = [parentOf(expected!), parentOf(received!)];
    return detail === 'to-parent' ? [idOf(from), idOf(to)] : idOf(finding);
  }
  return [expected, received].map((subject) => {
    if (!subject || subject.warning) {
      return subject && valueOf(finding, subject, new Paths(), Infinity);
    }
    const { item, attribute } = subject;
    const named = attribute ?? (item as ElementItem);
    if (kind === 'namespace') return detail ? prefixOf(named) : named.namespace;
    const target = idOf(targetOf(attribute ?? (item as Valued))?.item);
    if (attribute) return [attribute.name, attribute.value, target];
    if (detail === 'gap') return item.gap;
    if (item.type !== 'element') return [item.value, target];
    if (detail === 'end-gap') return item.endGap;
    return kind === 'name'
      ? item.name
      : [startTag(item, 200), detail === 'wrapper' || fingerprint(item)];
  });
}

/** The findings as entries, in the order of their first places. A renamed attribute is one finding. */
export function entriesOf(findings: readonly Finding[]): Entry[] {
  const ids = new Map<object | undefined, number>();
  const idOf = (node: object | undefined): number => getOrCreate(ids, node, () => ids.size);
  const entries = new Map<string, Finding[]>();
  for (const finding of findings) {
    if (finding.twin && !finding.received) continue;
    addTo(
      entries,
      JSON.stringify([finding.kind, finding.detail, changeOf(finding, idOf)]),
      finding,
    );
  }
  return [...entries.values()];
}

export function sizeOf(entries: readonly Entry[]): number {
  return entries.reduce((sum, { length }) => sum + length, 0);
}

/** When not all entries fit, the rare kinds of change are listed first. */
export function rarestFirst(entries: readonly Entry[]): Entry[] {
  return [...groupBy(entries, ([first]) => sortOfChange(first!)).values()]
    .sort((a, b) => a.length - b.length)
    .flat();
}
