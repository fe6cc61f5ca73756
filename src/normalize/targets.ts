// Makes the items for the elements that values lead to, such as the style of a cell.
// Each is normalized as a part of its own document, so every option and selector reaches it.

import { getOrCreate } from '../base/maps';
import type { Target } from '../tree/node-rules';
import { type Document, documentOf, type Element } from '../tree/nodes';
import type { ElementItem, TargetReading } from './items';
import type { Layout } from './layout';

interface Builder {
  readonly layout: Layout;
  itemAlone(element: Element): ElementItem;
}

export class Targets {
  private readonly builders = new Map<Document, Builder>();
  private readonly readings = new Map<Element, TargetReading | false>();

  constructor(private readonly createBuilder: (document: Document) => Builder) {}

  /** Nothing if the options ignore the element. */
  readingOf({ element, usual, label }: Target): TargetReading | undefined {
    const read = (): TargetReading | false => {
      const builder = getOrCreate(this.builders, documentOf(element), this.createBuilder);
      const { layout } = builder;
      if (layout.filter.isInIgnoredPart(element)) return false;
      const item = builder.itemAlone(element);
      return { kind: 'target', item, layout, label, usual: usual && builder.itemAlone(usual) };
    };
    return getOrCreate(this.readings, element, read) || undefined;
  }
}
