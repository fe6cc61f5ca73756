// The settings in the form in which the comparison asks about them.

import type { TextRule } from '../base/text-rule';
import type { Ids } from '../languages/types';
import { type ElementItem, hasWords } from '../normalize/items';
import { generalTextRule } from '../normalize/text-rules';
import { allowsExtra, type CompareSettings } from '../options/settings';
import { shortcutsOf } from '../options/shortcuts';
import type { Comparator } from '../options/types';

/** The options that act on a pair of nodes. The normalizer has applied all the others. */
export interface Rules {
  /** For the parents on which no selector has a say. */
  readonly elementOrder: boolean;
  readonly attributeOrder: boolean;
  readonly prefixes: boolean;
  readonly extraAttributes: boolean;
  readonly extraElements: boolean;
  readonly extraClasses: boolean;
  readonly extraStyles: boolean;
  /** For the values that have no rule of their own. */
  readonly textRule: TextRule;
  /** The largest that any value has. */
  readonly tolerance: number | undefined;
  readonly comparator: Comparator | undefined;
  /** Whether the generated ids of two values of one shape may stand for one another. */
  readonly idsAgree?: (expected: Ids, received: Ids) => boolean;
  /** The generated ids whose partners are settled. */
  readonly renamed?: ReadonlyMap<string, string>;
  /** Whether a placeholder is only its label, to find out what placeholders forgave. */
  readonly patternsAreText?: boolean;
  /** Whether items with different fingerprints are sure to differ. */
  readonly fingerprintsDecide: boolean;
  /** Whether an index of features finds every received item that could be equal to an expected one. */
  readonly usesFeatureIndex: boolean;
}

/** Whether the options fix the order of the element's children. */
export function keepsOrder(element: ElementItem, rules: Pick<Rules, 'elementOrder'>): boolean {
  return element.isOrdered ?? rules.elementOrder;
}

/** Whether the options do, or words among the children. */
export function isInOrder(element: ElementItem, rules: Pick<Rules, 'elementOrder'>): boolean {
  return keepsOrder(element, rules) || hasWords(element.children);
}

export function rulesOf(settings: CompareSettings, isCanonical: boolean): Rules {
  const { numericTolerance, isEquivalent: comparator } = settings;
  const shortcuts = shortcutsOf(settings);
  return {
    elementOrder: settings.elementOrder === 'respect',
    attributeOrder: settings.attributeOrder === 'respect',
    prefixes: settings.namespacePrefixes === 'respect',
    extraAttributes: allowsExtra(settings, 'attributes'),
    extraElements: allowsExtra(settings, 'elements'),
    extraClasses: allowsExtra(settings, 'classes'),
    extraStyles: allowsExtra(settings, 'styles'),
    textRule: generalTextRule(settings),
    tolerance: numericTolerance && Math.max(0, ...Object.values(numericTolerance)),
    comparator,
    fingerprintsDecide: isCanonical && shortcuts.fingerprints,
    usesFeatureIndex: shortcuts.featureIndex,
  };
}
