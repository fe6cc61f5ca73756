// Gives findings their places in an Office file, and notes on their texts.

import { SIDES } from '../base/markup-error';
import { sourceOf } from '../normalize/items';
import type { CompareSettings } from '../options/settings';
import type { Finding } from './finding';

export function addPlaces(findings: readonly Finding[], { nodeRules }: CompareSettings): void {
  for (const finding of nodeRules ? findings : []) {
    const side = finding.received ? 'received' : 'expected';
    const node = sourceOf(finding[side]!.item);
    const holder = node.type === 'element' || node.type === 'document' ? node : node.parent;
    finding.place = nodeRules![side].placeOf?.(holder.type === 'element' ? holder : undefined);
    finding.notes = SIDES.map((each) => {
      const item = finding[each]?.item;
      return item?.type === 'text' ? nodeRules![each].noteOn?.(sourceOf(item)) : undefined;
    });
  }
}
