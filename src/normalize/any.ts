// What `{{any}}` does beyond matching text.

import type { Part } from '../placeholders/holes';
import { isAny } from '../placeholders/pattern';
import { isBlank } from '../tree/whitespace';
import type { ElementItem } from './items';
import { patternOf } from './readings';

/** `{{any}}` takes in the gaps beside it, and alone in an element it stands for all content. */
export function applyAnyPlaceholders(parent: ElementItem, mayBeIndented: boolean): void {
  const isIndentation = (part: Part): boolean =>
    mayBeIndented && typeof part === 'string' && isBlank(part) && part.includes('\n');
  parent.children.forEach((item, i, siblings) => {
    const pattern = item.type === 'text' ? patternOf(item) : undefined;
    if (!pattern) return;
    const next = siblings[i + 1];
    if (pattern.hasAnyAt(0) && item.gap === '') item.gap = undefined;
    if (pattern.hasAnyAt(-1) && next?.gap === '') next.gap = undefined;
    const [only, ...others] = pattern.parts.filter((part) => !isIndentation(part));
    if (siblings.length === 1 && others.length === 0 && isAny(only)) {
      parent.content = 'any';
    }
  });
}
