// Which `TextRule` holds for each text and attribute value of one document.

import { getOrCreate } from '../base/maps';
import { EXACT, type TextRule } from '../base/text-rule';
import { OTHER_VALUES } from '../options/merge';
import type { CompareSettings } from '../options/settings';
import type { Options } from '../options/types';
import { Selections } from '../select';
import type { Selected } from '../select/engine';
import type { Attribute, Document, Node } from '../tree/nodes';
import { placeOf } from '../tree/view';

/** Every space but the plain one. */
export const UNICODE_SPACES = /(?! )[\p{Zs}\u2028\u2029]/gu;

type Fold = NonNullable<TextRule['fold']>;

/** For each option that makes some characters count as others, what it does to a text when it is `ignore`. */
const FOLDS: Partial<Record<keyof Options, Fold>> = {
  unicodeSpaces: (text) => text.replace(UNICODE_SPACES, ' '),
};

/** One function for each set of those options, so that the rules of two values can be compared. */
const foldsByOptions = new Map<string, Fold>();

function foldOf(settings: CompareSettings): Fold | undefined {
  const names = (Object.keys(FOLDS) as (keyof Options & keyof CompareSettings)[]).filter(
    (name) => settings[name] === 'ignore',
  );
  if (names.length === 0) return undefined;
  return getOrCreate(
    foldsByOptions,
    names.join(),
    () => (text) => names.reduce((folded, name) => FOLDS[name]!(folded), text),
  );
}

/** The rule for the values that no selector picks. */
export function generalTextRule(settings: CompareSettings): TextRule {
  const [tolerance, fold] = [settings.numericTolerance?.[OTHER_VALUES], foldOf(settings)];
  return settings.numericTolerance || fold ? { tolerance, fold } : EXACT;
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
