// Lets the Office rules ask whether two elements mean the same, such as the properties of two runs.

import { lazy } from '../../base/lazy';
import { Judge } from '../../compare/judge';
import { rulesOf } from '../../compare/rules';
import { normalize } from '../../normalize';
import { ItemBuilder } from '../../normalize/builder';
import type { ElementItem } from '../../normalize/items';
import { Targets } from '../../normalize/targets';
import type { Comparer } from '../../office';
import type { Settings } from '../../options/settings';
import { Holes } from '../../placeholders/holes';
import { Selections } from '../../select';
import { documentOf, type Element } from '../../tree/nodes';

/** Turns off the options under which two different runs could be joined, which would lose the properties of one. */
const NOT_WITHIN_A_FILE = {
  allowExtra: false,
  numericTolerance: undefined,
  isEquivalent: undefined,
  placeholders: false,
} as const;

function equivalenceUnder(settings: Settings): (a: Element, b: Element) => boolean {
  const selections = new Selections([], settings);
  const judge = new Judge(rulesOf(settings, false));
  const [expected, received] = [new Holes('expected'), undefined].map((holes) => {
    const targets: Targets = new Targets(
      (document) => new ItemBuilder(document, settings, selections, holes, normalize, targets),
    );
    return (element: Element): ElementItem | undefined => targets.readingOf({ element })?.item;
  });
  return (a, b) => {
    const [own, other] = [expected!(a), received!(b)];
    return own && other ? judge.sameTargets(own, other) : own === other;
  };
}

/** Of two elements from different sides, the first must be that of expected. */
export function comparerUnder(settings: () => Settings): Comparer {
  return (rules) => {
    const [acrossFiles, withinFile] = [{}, NOT_WITHIN_A_FILE].map((changes) =>
      lazy(() =>
        equivalenceUnder({
          ...settings(),
          ...changes,
          generatedIds: undefined,
          nodeRules: rules(),
        }),
      ),
    );
    return (a, b) => {
      const isOneSide = documentOf(a).source.side === documentOf(b).source.side;
      return (isOneSide ? withinFile! : acrossFiles!)()(a, b);
    };
  };
}
