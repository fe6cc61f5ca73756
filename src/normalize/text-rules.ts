// Which `TextRule` holds for each text and attribute value of one document.

import { EXACT, type TextRule } from '../base/text-rule';
import { OTHER_VALUES } from '../options/merge';
import type { CompareSettings } from '../options/settings';
import { Selections } from '../select';
import type { Selected } from '../select/engine';
import type { Attribute, Document, Node } from '../tree/nodes';
import { placeOf } from '../tree/view';

/** Every space but the plain one. */
export const UNICODE_SPACES = /(?! )[\p{Zs}\u2028\u2029]/gu;

export const withPlainSpaces = (text: string): string => text.replace(UNICODE_SPACES, ' ');

/** The rule for the values that no selector picks. */
export function generalTextRule({ numericTolerance, unicodeSpaces }: CompareSettings): TextRule {
  if (!numericTolerance && unicodeSpaces === 'respect') return EXACT;
  return {
    tolerance: numericTolerance?.[OTHER_VALUES],
    fold: unicodeSpaces === 'ignore' ? withPlainSpaces : undefined,
  };
}

/** A text counts as selected if any element around it is. */
function isSelected(
  holder: Attribute | Node,
  selected: ReadonlySet<Selected>,
  document: Document,
): boolean {
  if (selected.has(holder)) return true;
  if (!('parent' in holder)) return false;
  const { parent } = placeOf(document, holder);
  return parent.type === 'element' && isSelected(parent, selected, document);
}

export class TextRules {
  readonly general: TextRule;
  /** Each set of selected nodes with its rule. The first that holds a value decides. */
  private readonly selected: (readonly [ReadonlySet<Selected>, TextRule])[] = [];

  constructor(
    private readonly document: Document,
    settings: CompareSettings,
    selections: Selections,
  ) {
    this.general = generalTextRule(settings);
    const tolerances = Object.entries(settings.numericTolerance ?? {}).sort(
      ([, a], [, b]) => a - b,
    );
    for (const [selector, tolerance] of tolerances) {
      if (selector === OTHER_VALUES) continue;
      this.selected.push([selections.find([selector], document)!, { ...this.general, tolerance }]);
    }
  }

  /** Nothing where the general rule holds. */
  ruleOf(holder: Attribute | Node): TextRule | undefined {
    if (this.selected.length === 0) return undefined;
    return this.selected.find(([nodes]) => isSelected(holder, nodes, this.document))?.[1];
  }
}
