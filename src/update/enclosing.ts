// The last resort of an update: printing the element around a difference again.

import { getOrCreate } from '../base/maps';
import { type Side, SIDES } from '../base/markup-error';
import type { Finding } from '../explain/finding';
import { partnersIn } from '../explain/partners';
import { type ElementItem, isElement, type Item, sourceOf } from '../normalize/items';
import type { Document, Element, Node } from '../tree/nodes';
import { Ranges } from '../tree/ranges';
import type { Edit } from './edits';
import type { Update } from './update';

export type Pair = Readonly<Record<Side, ElementItem>>;

/** Finds the ancestors of a difference that are partners, one in the fixture and one in received. */
export class Enclosing {
  private readonly partners = new Map<Item, Pair[]>();
  readonly ranges: Record<Side, Ranges>;

  constructor(private readonly update: Update) {
    const received = new Ranges(update.analysis.documents.received);
    this.ranges = { expected: update.ranges, received };
  }

  childrenOf({ expected, received }: Pair): Pair[] {
    return getOrCreate(this.partners, expected, () =>
      partnersIn(expected, received, this.update.analysis).flatMap(([own, partner]) =>
        isElement(own) && isElement(partner) ? { expected: own, received: partner } : [],
      ),
    );
  }

  /** The pairs of partners around a node, from the innermost out to the two documents. */
  around(side: Side, node: Node | Document): Pair[] {
    const ancestors = new Set<Node | Document>([node]);
    for (let at = node; at.type !== 'document'; at = at.parent) ancestors.add(at.parent);
    const pairs: Pair[] = [];
    for (let pair: Pair | undefined = this.update.analysis; pair;) {
      pairs.unshift(pair);
      pair = this.childrenOf(pair).find((each) => ancestors.has(sourceOf(each[side])));
    }
    return pairs;
  }

  /** The smallest node that holds one side of a finding. */
  holderOf({ kind, detail, ...sides }: Finding, side: Side): Node | Document {
    const { item, warning } = sides[side]!;
    if (!warning) {
      const node = sourceOf(item);
      const isAmongSiblings = kind === 'moved' || detail === 'gap';
      return isAmongSiblings && node.type !== 'document' ? node.parent : node;
    }
    let { node } = warning.place;
    while (node.type !== 'document' && this.ranges[side].of(node).end <= warning.place.offset!) {
      node = node.parent;
    }
    return node;
  }
}

/** Reprints the element that is `levels` above each difference. Gives nothing if that is above the root. */
export function reprintEdits(update: Update, levels: number): Edit[] | undefined {
  const enclosing = new Enclosing(update);
  const pairs = new Set<Pair>();
  for (const finding of update.analysis.alignment()!.findings) {
    for (const side of SIDES) {
      if (!finding[side]) continue;
      const around = enclosing.around(side, enclosing.holderOf(finding, side));
      if (levels >= around.length - 1) return undefined;
      pairs.add(around[levels]!);
    }
  }
  const edits = [...pairs].map(({ expected, received }) =>
    update.reprint(sourceOf(expected) as Element, received),
  );
  // If two edits start at one offset, keep the one for the outer element.
  return edits.filter(
    (edit) => !edits.some(({ start, end }) => start === edit.start && end > edit.end),
  );
}
