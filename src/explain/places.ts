// Gives findings their places in an Office file, and notes on their values.

import { SIDES } from '../base/markup-error';
import { sourceOf } from '../normalize/items';
import type { CompareSettings } from '../options/settings';
import type { Element } from '../tree/nodes';
import type { Finding, Subject } from './finding';

/** The element that the subject is, or stands in. */
function elementOf({ item }: Subject): Element | undefined {
  const node = sourceOf(item);
  const holder = node.type === 'element' || node.type === 'document' ? node : node.parent;
  return holder.type === 'element' ? holder : undefined;
}

export function addPlaces(findings: readonly Finding[], { nodeRules }: CompareSettings): void {
  if (!nodeRules) return;
  for (const finding of findings) {
    const shown = finding.received ? 'received' : 'expected';
    finding.place = nodeRules[shown].placeOf?.(elementOf(finding[shown]!));
    finding.notes = SIDES.map((side) => {
      const { item, attribute } = finding[side] ?? {};
      const value = attribute ? sourceOf(attribute) : item?.type === 'text' && sourceOf(item);
      const element = value && elementOf(finding[side]!);
      return element ? nodeRules[side].noteOn?.(value, element) : undefined;
    });
  }
}
