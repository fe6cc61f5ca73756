// The one account of how two values differ, for each kind of reading.

import { differingWarnings, Judge, judgeInside } from '../compare/judge';
import { unitTestFor } from '../compare/values';
import type { Code } from '../languages/types';
import {
  type AttributeItem,
  type ElementItem,
  type Embedded,
  sourceOf,
  type Valued,
} from '../normalize/items';
import { codeOf, embeddedOf, idsOf } from '../normalize/readings';
import { changedUnits, codeFindings, type SameUnits } from './code';
import type { Finding } from './finding';
import type { PairingRules } from './pairing';
import { warningFindings } from './warnings';

type Align = (
  expected: ElementItem,
  received: ElementItem,
  rules: PairingRules,
) => { findings: readonly Finding[] };

/** For an attribute that is read as code: its first unit that differs. `texts` are what the offsets of the units count in. */
function withFirstChangedUnit(
  whole: Finding,
  [left, right]: readonly [Code | undefined, Code | undefined],
  texts: readonly [string, string],
  same: SameUnits,
): Finding {
  const [first, ...others] =
    left && right && whole.kind === 'attribute-value' ? changedUnits(left, right, same) : [];
  if (!left || !right || !first) return whole;
  // A relative command moves all that follow it, so only the first of a run is to blame.
  const lost = first.i < first.nextI ? left.units[first.i] : undefined;
  const gained = first.j < first.nextJ ? right.units[first.j] : undefined;
  return {
    ...whole,
    code: { noun: left.noun, place: (gained ?? lost)!.place },
    excerpts: {
      expected: lost && texts[0].slice(lost.start, lost.end),
      received: gained && texts[1].slice(gained.start, gained.end),
      isMore: others.length > 0 || first.nextI - first.i > 1 || first.nextJ - first.j > 1,
    },
  };
}

function withDifferencesInside(
  whole: Finding,
  expected: Embedded,
  received: Embedded,
  align: Align,
): Finding {
  const judge = judgeInside(expected);
  const inside = judge.equal(expected.root, received.root)
    ? warningFindings(
        { expected: expected.root, received: received.root },
        differingWarnings(expected, received, expected.settings),
      )
    : align(expected.root, received.root, { judge, keys: undefined }).findings;
  return {
    ...whole,
    code: { noun: `embedded ${received.settings.format.toUpperCase()}`, place: undefined },
    inside,
  };
}

/** Turns the finding that two texts, comments or attribute values differ into findings that say how. */
export function explainValues(whole: Finding, { rules }: Judge, align: Align): Finding[] {
  const [expected, received] = [whole.expected!, whole.received!].map(
    ({ attribute, item }) => attribute ?? (item as Valued),
  ) as [Valued, Valued];
  const { reading } = expected;
  const same = unitTestFor(expected, received, rules);
  const isRenamed =
    idsOf(expected) !== undefined && idsOf(expected)!.shape === idsOf(received)?.shape;
  const finding: Finding = isRenamed ? { ...whole, detail: 'renamed-id' } : whole;
  switch (reading?.kind) {
    case 'pattern':
    case 'document': {
      const other = embeddedOf(received);
      return [
        reading.embedded && other
          ? withDifferencesInside(finding, reading.embedded, other, align)
          : finding,
      ];
    }
    case 'code':
    case 'ids':
      return (
        codeFindings(whole.expected!, whole.received!, same) ?? [
          withFirstChangedUnit(
            finding,
            [codeOf(expected), codeOf(received)],
            [expected.value, received.value],
            same,
          ),
        ]
      );
    case 'path': {
      const other = received.reading?.kind === 'path' ? received.reading.parse() : undefined;
      const texts = [expected, received].map((each) => sourceOf(each as AttributeItem).value) as [
        string,
        string,
      ];
      return [withFirstChangedUnit(finding, [reading.parse(), other], texts, same)];
    }
    case 'subset':
      return [isRenamed ? finding : { ...whole, detail: 'fewer-classes' }];
    case 'name':
    case 'target':
    case 'exact':
    case undefined:
      return [finding];
  }
}
