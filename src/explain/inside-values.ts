import { differingWarnings, type Judge, judgeInside } from '../compare/judge';
import type { Code } from '../languages/types';
import { type AttributeItem, type ElementItem, sourceOf, type Valued } from '../normalize/items';
import { changedUnits } from './code';
import type { Finding } from './finding';
import type { PairingRules } from './pairing';
import { warningFindings } from './warnings';

type Align = (
  expected: ElementItem,
  received: ElementItem,
  rules: PairingRules,
) => { findings: readonly Finding[] };

function firstChangedUnit(
  [left, right]: readonly [Code, Code],
  texts: readonly [string, string],
  judge: Judge,
): Pick<Finding, 'code' | 'excerpts'> {
  const [first, ...others] = changedUnits(left, right, judge);
  if (!first) return {};
  // A relative command moves all that follow it, so only the first of a run is to blame.
  const [lost, gained] = [
    first.i < first.nextI ? left.units[first.i] : undefined,
    first.j < first.nextJ ? right.units[first.j] : undefined,
  ];
  const isMore = others.length > 0 || first.nextI - first.i > 1 || first.nextJ - first.j > 1;
  return {
    code: { noun: left.noun, place: (gained ?? lost)!.place },
    excerpts: {
      expected: lost && texts[0].slice(lost.start, lost.end),
      received: gained && texts[1].slice(gained.start, gained.end),
      isMore,
    },
  };
}

/** The finding, with what differs inside its two values if they are read as more than text. */
export function withInside(finding: Finding, judge: Judge, align: Align): Finding {
  const [expected, received] = [finding.expected, finding.received].map(
    (subject) => (subject?.attribute ?? subject?.item ?? {}) as Partial<Valued>,
  ) as [Partial<Valued>, Partial<Valued>];
  if (expected.embedded && received.embedded) {
    const inner = { expected: expected.embedded, received: received.embedded };
    const innerJudge = judgeInside(inner.expected);

    const inside = innerJudge.equal(inner.expected.root, inner.received.root)
      ? warningFindings(
          { expected: inner.expected.root, received: inner.received.root },
          differingWarnings(inner.expected, inner.received, inner.expected.settings),
        )
      : align(inner.expected.root, inner.received.root, { judge: innerJudge, keys: undefined })
          .findings;
    const noun = `embedded ${inner.received.settings.format.toUpperCase()}`;
    return { ...finding, code: { noun, place: undefined }, inside };
  }
  const [left, right] = [expected, received].map((each) => (each.commands ?? each.code)?.());
  if (finding.kind !== 'attribute-value' || !left || !right) return finding;
  const textOf = (each: Partial<Valued>): string =>
    each.commands ? sourceOf(each as AttributeItem).value : each.value!;
  return {
    ...finding,
    ...firstChangedUnit([left, right], [textOf(expected), textOf(received)], judge),
  };
}
