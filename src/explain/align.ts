// In: two trees of items that differ. Out: their alignment, with a finding for each difference.
import { endGapsAgree, type Judge, sameCdata } from '../compare/judge';
import { mayBeAbsent } from '../compare/subsequence';
import { unbalancedGaps } from '../compare/unordered';
import { type ElementItem, gapsAgree, type Item } from '../normalize/items';
import { patternOf } from '../normalize/readings';
import { differOnlyInWhitespace, isBlank } from '../tree/whitespace';
import { arrange } from './arrange';
import { type Finding, type Subject, subjectAt } from './finding';
import { findMoves } from './moves';
import { pairChildren, type PairingRules } from './pairing';
import { sharedTextOfRuns, withoutTwins, withRunsCutAlike } from './runs';
import type { Step } from './step';
import { TagExaminer } from './tags';
import type { DifferenceKind } from './types';
import { explainValues } from './values';
import { lettersOf } from './wrappers';

/** A step with what differs at it. Only elements whose content differs have children. */
export interface Aligned extends Step {
  readonly findings: Finding[];
  readonly children?: readonly Aligned[];
}

export interface Alignment {
  readonly steps: readonly Aligned[];
  /** In document order. There is at least one. */
  readonly findings: readonly Finding[];
  /** The elements that moved to another parent. In `steps`, each end of such a move stands alone. */
  readonly moves: readonly Aligned[];
}

function kindOfOneSided(item: Item, isMissing: boolean): DifferenceKind {
  if (item.type === 'element') return isMissing ? 'missing' : 'unexpected';
  return item.type === 'text' && isBlank(item.value) ? 'whitespace' : item.type;
}

/** Whether the word at this edge of the step is on both sides, so that a gap there compares. */
function hasSameWordAtEdge(step: Aligned, edge: 0 | -1, isOutermost = true): boolean {
  const changesEdgeWord = ({ kind }: Finding): boolean =>
    kind === 'name' || (kind === 'text' && isOutermost);
  if (step.role !== 'pair' || step.findings.some(changesEdgeWord)) return false;
  const inner = step.children?.at(edge);
  return !inner || hasSameWordAtEdge(inner, edge, false);
}

class Aligner {
  private readonly tags: TagExaminer;
  private readonly judge: Judge;

  constructor(private readonly pairingRules: PairingRules) {
    this.judge = pairingRules.judge;
    this.tags = new TagExaminer(pairingRules.judge);
  }

  alignChildren(expected: ElementItem, received: ElementItem): Aligned[] {
    const { nodeRules } = this.pairingRules;
    const parents = [expected, received] as const;
    const cut = nodeRules?.isRun ? withRunsCutAlike(parents, nodeRules) : parents;
    const pairing = pairChildren(...cut, this.pairingRules);
    const steps: Aligned[] = [];
    for (const step of arrange(pairing, this.judge)) {
      const isEqual =
        step.role === 'pair' && pairing.equals.get(step.expected!.item) === step.received!.item;
      steps.push(
        isEqual
          ? { role: 'pair', expected: step.expected, received: step.received, findings: [] }
          : this.examine(step),
      );
    }
    if (pairing.isOrdered) addGapsInOrder(steps);
    else addUnbalancedGap(steps, ...cut);
    return steps;
  }

  examine(step: Step): Aligned {
    const { role, expected, received } = step;
    const found = (...findings: Finding[]): Aligned => ({ role, expected, received, findings });
    const { item } = (received ?? expected)!;
    switch (role) {
      case 'pair':
        return this.examinePair(found());
      case 'moved-to':
        return this.examinePair(found({ kind: 'moved', expected, received }));
      case 'shift':
        return { ...step, findings: [{ kind: 'moved', detail: 'end-tag', expected, received }] };
      case 'lone': {
        const isAllowed = expected
          ? mayBeAbsent(item, this.judge)
          : item.type === 'element' && this.judge.rules.extraElements;
        return isAllowed
          ? found()
          : found({ kind: kindOfOneSided(item, !received), expected, received });
      }
      case 'wrapper':
        return found({
          kind: kindOfOneSided(item, !received),
          detail: 'wrapper',
          expected,
          received,
        });
      case 'context':
      case 'moved-from':
      case 'wrapper-end':
        return found();
    }
  }

  private examinePair(step: Aligned): Aligned {
    const { judge } = this;
    const { findings } = step;
    const [expected, received] = [step.expected!, step.received!];
    const [expectedItem, receivedItem] = [expected.item, received.item];
    if (judge.equal(expectedItem, receivedItem)) return step;
    if (expectedItem.type !== 'element' || receivedItem.type !== 'element') {
      const kind = this.kindOfChange(expectedItem, receivedItem);
      for (const finding of explainValues({ kind, expected, received }, judge, align)) {
        findings.push(finding);
      }
    } else if (judge.sameElements(expectedItem, receivedItem)) {
      findings.push({ kind: 'custom', expected, received });
    } else {
      for (const finding of this.tags.examine(expected, received)) {
        findings.push(
          ...(finding.kind === 'attribute-value'
            ? explainValues(finding, judge, align)
            : [finding]),
        );
      }
      if (!judge.sameChildren(expectedItem, receivedItem)) {
        const children = this.alignChildren(expectedItem, receivedItem);
        const text = sharedTextOfRuns(expectedItem, receivedItem, this.pairingRules.nodeRules);
        for (const finding of text ? collect(children, []) : []) finding.formatted = text;
        const last = children.at(-1);
        if (
          !endGapsAgree(expectedItem, receivedItem, judge.rules) &&
          (!last || hasSameWordAtEdge(last, -1))
        ) {
          findings.push({ kind: 'whitespace', detail: 'end-gap', expected, received });
        } else if (!children.some(hasFindings) && !findings.some(({ kind }) => kind !== 'moved')) {
          const content = contentFinding(expected, received);
          if (content.kind === 'whitespace') return { ...step, findings: [...findings, content] };
        }
        return { ...step, children };
      }
    }
    return step;
  }

  private kindOfChange(expected: Item, received: Item): DifferenceKind {
    if (expected.type !== 'text' || received.type !== 'text') return kindOfOneSided(expected, true);
    if (this.judge.sameWords(expected, received)) {
      return sameCdata(expected, received) ? 'custom' : 'cdata';
    }
    return !patternOf(expected) &&
      expected.value !== received.value &&
      differOnlyInWhitespace(expected.value, received.value)
      ? 'whitespace'
      : 'text';
  }
}

function addGapsInOrder(steps: readonly Aligned[]): void {
  steps.forEach((step, i) => {
    const { expected, received } = step;
    if (!expected || !received || gapsAgree(expected.item.gap, received.item.gap)) return;
    if (
      !expected.part &&
      !received.part &&
      hasSameWordAtEdge(step, 0) &&
      (i === 0 || hasSameWordAtEdge(steps[i - 1]!, -1))
    ) {
      step.findings.unshift({ kind: 'whitespace', detail: 'gap', expected, received });
    }
  });
}

function addUnbalancedGap(
  steps: readonly Aligned[],
  expectedElement: ElementItem,
  receivedElement: ElementItem,
): void {
  if (!steps.every((step) => hasSameWordAtEdge(step, 0) && hasSameWordAtEdge(step, -1))) return;
  const [i, j] = unbalancedGaps(expectedElement, receivedElement) ?? [];
  const expected = steps.find((step) => step.expected!.index === i)?.expected;
  const step = steps.find(({ received }) => received!.index === j);
  step?.findings.unshift({ kind: 'whitespace', detail: 'gap', expected, received: step.received });
}

function collect(steps: readonly Aligned[], findings: Finding[]): Finding[] {
  for (const step of steps) {
    for (const finding of step.findings) findings.push(finding);
    if (step.children) collect(step.children, findings);
  }
  return findings;
}

function hasFindings({ findings, children }: Aligned): boolean {
  return findings.length > 0 || children !== undefined;
}

/** Under `allowExtra`, a text that extra elements split can differ in whitespace though each part matches. */
function contentFinding(expected: Subject, received: Subject): Finding {
  const [left, right] = [expected, received].map(({ item }) => (item as ElementItem).children) as [
    Item[],
    Item[],
  ];
  const isCut =
    right.length > left.length && lettersOf(left) !== '' && lettersOf(left) === lettersOf(right);
  return { kind: isCut ? 'whitespace' : 'custom', detail: 'content', expected, received };
}

/** The rules, with a way to count the differences between two items. */
export function withDifferenceCounter({
  judge,
  keys,
  settled,
  nodeRules,
}: PairingRules): PairingRules {
  const countDifferences = (expected: Item, received: Item): number => {
    const sides = { expected: subjectAt([expected], 0), received: subjectAt([received], 0) };
    return collect([new Aligner({ judge, keys }).examine({ role: 'pair', ...sides })], []).length;
  };
  return { judge, keys, settled, nodeRules, countDifferences };
}

/** Explains why two documents that the judge has refused are not equal. */
export function align(
  expected: ElementItem,
  received: ElementItem,
  pairingRules: PairingRules,
): Alignment {
  const aligner = new Aligner(withDifferenceCounter(pairingRules));
  const steps = aligner.alignChildren(expected, received);
  const found = withoutTwins(collect(steps, []), pairingRules.nodeRules ?? {});
  const merged = new Map<Finding, Finding[]>();
  const moves: Aligned[] = [];
  for (const [departure, arrival] of findMoves(found, pairingRules)) {
    const sides = { expected: departure.expected, received: arrival.received };
    moves.push(aligner.examine({ role: 'pair', ...sides }));
    const changes = collect(moves.slice(-1), []);
    merged
      .set(departure, [])
      .set(arrival, [{ kind: 'moved', detail: 'to-parent', ...sides }, ...changes]);
  }
  const findings =
    merged.size > 0 ? found.flatMap((finding) => merged.get(finding) ?? finding) : found;
  if (findings.length > 0) return { steps, findings, moves };
  // No child was found to differ, but the verdict says that the documents do. Report the content as a whole.
  const whole = (item: Item): Subject => ({ item, index: 0, previous: undefined });
  const sides = { expected: whole(expected), received: whole(received) };
  const finding: Finding = endGapsAgree(expected, received, pairingRules.judge.rules)
    ? contentFinding(sides.expected, sides.received)
    : { kind: 'whitespace', detail: 'end-gap', ...sides };
  return { steps, findings: [finding], moves };
}
