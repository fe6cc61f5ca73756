import { groupBy } from '../base/maps';
import { type ElementItem, gapsAgree, type Item } from '../normalize/items';
import { differOnlyInWhitespace, isBlank } from '../tree/whitespace';
import { arrange, type Step, type Subject } from './arrange';
import type { Finding } from './finding';
import { fingerprint } from '../compare/fingerprint';
import { endGapsAgree, type Judge, sameCdata } from '../compare/judge';
import { pairChildren, type Partners } from './pairing';
import { mayBeAbsent } from '../compare/subsequence';
import { TagExaminer } from './tags';
import type { DifferenceKind } from './types';
import { unbalancedGaps } from '../compare/unordered';

/** A step with what differs at it. Only elements whose content differs have children. */
export interface Aligned extends Step {
  readonly findings: Finding[];
  readonly children?: readonly Aligned[];
}

export interface Alignment {
  readonly steps: readonly Aligned[];
  /** In document order. There is at least one. */
  readonly findings: readonly Finding[];
}

function kindOfLone(item: Item, isMissing: boolean): DifferenceKind {
  if (item.type === 'element') return isMissing ? 'missing' : 'unexpected';
  return item.type === 'text' && isBlank(item.value) ? 'whitespace' : item.type;
}

/** Whether the word at this edge of the step is on both sides, so that a gap there compares. */
function holdsEdge(step: Aligned, edge: 0 | -1, isOutermost = true): boolean {
  const blurs = ({ kind }: Finding): boolean => kind === 'name' || (kind === 'text' && isOutermost);
  if (step.role !== 'pair' || step.findings.some(blurs)) return false;
  const inner = step.children?.at(edge);
  return !inner || holdsEdge(inner, edge, false);
}

class Aligner {
  private readonly tags: TagExaminer;

  constructor(
    private readonly judge: Judge,
    private readonly settled: Partners | undefined,
  ) {
    this.tags = new TagExaminer(judge);
  }

  alignChildren(expected: ElementItem, received: ElementItem): Aligned[] {
    const pairing = pairChildren(expected, received, this.judge, this.settled);
    const steps: Aligned[] = [];
    for (const step of arrange(pairing, this.judge.rules.extraElements)) {
      steps.push(this.examine(step));
    }
    if (pairing.isOrdered) addGapsInOrder(steps);
    else addUnbalancedGap(steps, expected, received);
    return steps;
  }

  private examine(step: Step): Aligned {
    const { role, expected, received } = step;
    const found = (...findings: Finding[]): Aligned => ({ role, expected, received, findings });
    const { item } = (received ?? expected)!;
    switch (role) {
      case 'pair':
        return this.examinePair(found());
      case 'moved-to':
        return this.examinePair(found({ kind: 'moved', expected, received }));
      case 'lone': {
        const isAllowed = expected
          ? mayBeAbsent(item, this.judge)
          : item.type === 'element' && this.judge.rules.extraElements;
        return isAllowed
          ? found()
          : found({ kind: kindOfLone(item, !received), expected, received });
      }
      case 'wrapper':
        return found({ kind: kindOfLone(item, !received), detail: 'wrapper', expected, received });
      case 'context':
      case 'moved-from':
      case 'wrapper-end':
        return found();
    }
  }

  private examinePair(step: Aligned): Aligned {
    const { judge } = this;
    const { expected, received, findings } = step as Required<Aligned>;
    const [expectedItem, receivedItem] = [expected.item, received.item];
    if (judge.equal(expectedItem, receivedItem)) return step;
    if (expectedItem.type !== 'element' || receivedItem.type !== 'element') {
      findings.push({ kind: this.kindOfChange(expectedItem, receivedItem), expected, received });
    } else if (judge.sameElements(expectedItem, receivedItem)) {
      findings.push({ kind: 'custom', expected, received });
    } else {
      for (const finding of this.tags.examine(expected, received)) findings.push(finding);
      if (!judge.sameChildren(expectedItem, receivedItem)) {
        const children = this.alignChildren(expectedItem, receivedItem);
        const last = children.at(-1);
        if (
          !endGapsAgree(expectedItem, receivedItem, judge.rules) &&
          (!last || holdsEdge(last, -1))
        ) {
          findings.push({ kind: 'whitespace', detail: 'end-gap', expected, received });
        }
        return { ...step, children };
      }
    }
    return step;
  }

  private kindOfChange(expected: Item, received: Item): DifferenceKind {
    if (expected.type !== 'text' || received.type !== 'text') return kindOfLone(expected, true);
    if (this.judge.sameWords(expected, received))
      return sameCdata(expected, received) ? 'custom' : 'cdata';
    return !expected.pattern && differOnlyInWhitespace(expected.value, received.value)
      ? 'whitespace'
      : 'text';
  }
}

function addGapsInOrder(steps: readonly Aligned[]): void {
  steps.forEach((step, i) => {
    const { expected, received } = step;
    if (!expected || !received || gapsAgree(expected.item.gap, received.item.gap)) return;
    if (holdsEdge(step, 0) && (i === 0 || holdsEdge(steps[i - 1]!, -1))) {
      step.findings.unshift({ kind: 'whitespace', detail: 'gap', expected, received });
    }
  });
}

function addUnbalancedGap(
  steps: readonly Aligned[],
  expectedElement: ElementItem,
  receivedElement: ElementItem,
): void {
  if (!steps.every((step) => holdsEdge(step, 0) && holdsEdge(step, -1))) return;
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

/** An element that is missing under one parent and unexpected under another has moved. */
function mergeMoves(findings: Finding[], judge: Judge): Finding[] {
  const whole = (kind: DifferenceKind): Finding[] =>
    findings.filter((finding) => finding.kind === kind && !finding.detail);
  const unexpected = whole('unexpected');
  if (unexpected.length === 0) return findings;
  const missing = groupBy(whole('missing'), ({ expected }) => fingerprint(expected!.item));
  const merged = new Map<Finding, Finding[]>();
  for (const arrival of unexpected) {
    const { received } = arrival;
    const departure = missing.get(fingerprint(received!.item))?.pop();
    if (!departure || !judge.equal(departure.expected!.item, received!.item)) continue;
    merged
      .set(departure, [])
      .set(arrival, [{ kind: 'moved', expected: departure.expected, received }]);
  }
  return findings.flatMap((finding) => merged.get(finding) ?? finding);
}

/** Explains why two documents that the judge has refused are not equal. */
export function align(
  expected: ElementItem,
  received: ElementItem,
  judge: Judge,
  settled?: Partners,
): Alignment {
  const steps = new Aligner(judge, settled).alignChildren(expected, received);
  const findings = mergeMoves(collect(steps, []), judge);
  if (findings.length > 0) return { steps, findings };
  // The pairing may be coarse, but the report may never contradict the verdict.
  const whole = (item: Item): Subject => ({ item, index: 0, previous: undefined });
  const sides = { expected: whole(expected), received: whole(received) };
  const finding: Finding = endGapsAgree(expected, received, judge.rules)
    ? { kind: 'custom', ...sides }
    : { kind: 'whitespace', detail: 'end-gap', ...sides };
  return { steps, findings: [finding] };
}

/** Visits every pair of items that stand for one another, equal or not. */
export function visitPairs(
  expected: Item,
  received: Item,
  judge: Judge,
  visit: (expected: Item, received: Item) => void,
): void {
  visit(expected, received);
  if (expected.type !== 'element' || received.type !== 'element') return;
  if (expected.content === 'any' || expected.children.length === 0) return;
  for (const step of arrange(pairChildren(expected, received, judge), judge.rules.extraElements)) {
    if (step.role !== 'pair' && step.role !== 'moved-to') continue;
    visitPairs(step.expected!.item, step.received!.item, judge, visit);
  }
}
