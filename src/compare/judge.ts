// In: two items. Out: whether they are equivalent. It knows neither XML nor HTML.
import { NONE } from '../base/arrays';
import { getOrCreate } from '../base/maps';
import type { Side } from '../base/markup-error';
import {
  type AttributeItem,
  type ElementItem,
  type Embedded,
  gapsAgree,
  hasWords,
  isElement,
  type Item,
  rawOf,
  sourceOf,
  type TextItem,
  type Valued,
} from '../normalize/items';
import { idsOf, isReference, patternOf, prefixedNameOf } from '../normalize/readings';
import type { CompareSettings } from '../options/settings';
import { type Name, textOf, type Warning } from '../tree/nodes';
import { isBlank } from '../tree/whitespace';
import { BoundedRecursion } from './bounded-recursion';
import { UserComparator } from './comparator';
import { keepsOrder, type Rules, rulesOf } from './rules';
import { holdsInOrder } from './subsequence';
import { allHavePartners, type Equality, unbalancedGaps } from './unordered';
import { sameCode, type ValueContext, valuesEqual } from './values';
import { unsharedWarnings } from './warnings';

/** The index of the attribute with this name, tried first at the index `likely`. */
export function indexOfName(attributes: readonly Name[], wanted: Name, likely: number): number {
  const { localName, namespace } = wanted;
  for (let n = 0; n < attributes.length; n++) {
    const i = (likely + n) % attributes.length;
    if (attributes[i]!.localName === localName && attributes[i]!.namespace === namespace) return i;
  }
  return -1;
}

export function sameCdata(expected: TextItem, received: TextItem): boolean {
  // With a placeholder the lengths of the sections are unknown, so only compare whether there is CDATA.
  return patternOf(expected)
    ? !expected.cdata === !received.cdata
    : expected.cdata === received.cdata;
}

/** Gives the verdict on two items, and stops at the first difference. */
export class Judge implements Equality, ValueContext {
  private readonly userComparator: UserComparator | undefined;
  /**
   * For an element, the last partner whose children differed. It is remembered because the report asks again
   * at each level.
   */
  private readonly refused = new Map<Item, Item>();
  /** Thousands of cells lead to the same two styles. */
  private targetVerdicts: Map<Item, Map<Item, boolean>> | undefined;
  private readonly recursion = new BoundedRecursion(this.compareChildren.bind(this));

  constructor(readonly rules: Rules) {
    this.userComparator = rules.comparator && new UserComparator(rules.comparator);
  }

  /** The gap before the two is a matter for their parents. */
  readonly equal = (expected: Item, received: Item): boolean => {
    if (expected.type === 'element' || received.type === 'element') {
      if (expected.type !== 'element' || received.type !== 'element') return false;
      const verdict = this.sameElements(expected, received);
      return this.userComparator?.onItems(expected, received, verdict) ?? verdict;
    }
    if (expected.type !== 'text' || received.type !== 'text') {
      return (
        expected.type === received.type &&
        (expected.value === received.value || sameCode(expected, received, this.rules))
      );
    }
    const verdict = sameCdata(expected, received) && this.sameWords(expected, received);
    return this.userComparator?.onItems(expected, received, verdict) ?? verdict;
  };

  /** Compares two elements, without asking `isEquivalent` about the two themselves. */
  sameElements(expected: ElementItem, received: ElementItem): boolean {
    if (expected.localName !== received.localName || expected.namespace !== received.namespace) {
      return false;
    }
    if (!this.samePrefixes(expected, received) || !this.sameAttributes(expected, received)) {
      return false;
    }
    // With at most one text inside, comparing again is cheaper than remembering the result.
    const { children } = expected;
    if (children.length === 0 || (children.length === 1 && children[0]!.type === 'text')) {
      return this.compareChildren(expected, received, children);
    }
    if (this.refused.size > 0 && this.refused.get(expected) === received) return false;
    const verdict = this.sameChildren(expected, received);
    if (!verdict) this.refused.set(expected, received);
    return verdict;
  }

  samePrefixes(expected: Name, received: Name): boolean {
    if (!this.rules.prefixes || expected.name === received.name) return true;
    // Two marks such as `data-v-7ba5bd90` are paired though their names differ.
    return !expected.name.includes(':') && !received.name.includes(':');
  }

  sameWords(expected: TextItem, received: TextItem): boolean {
    if (valuesEqual(expected, received, this)) return true;
    // The same text may stand under different whitespace rules.
    const isLiteral = !(
      expected.normal ??
      received.normal ??
      patternOf(expected) ??
      idsOf(expected) ??
      prefixedNameOf(expected) ??
      prefixedNameOf(received) ??
      (isReference(expected) || isReference(received))
    );
    return isLiteral && rawOf(expected) === rawOf(received);
  }

  sameDocuments(expected: Embedded, received: Embedded): boolean {
    if (!judgeInside(expected).equal(expected.root, received.root)) return false;
    const warnings = differingWarnings(expected, received, expected.settings);
    return warnings.expected.length + warnings.received.length === 0;
  }

  sameTargets(expected: ElementItem, received: ElementItem): boolean {
    this.targetVerdicts ??= new Map();
    const verdicts = getOrCreate(this.targetVerdicts, expected, () => new Map<Item, boolean>());
    return getOrCreate(verdicts, received, () => this.equal(expected, received));
  }

  /** Of two attributes, or of two texts. */
  equalValues(
    expectedOwner: ElementItem,
    expected: Valued,
    receivedOwner: ElementItem,
    received: Valued,
  ): boolean {
    return 'type' in expected
      ? this.equal(expected as TextItem, received as TextItem)
      : this.equalAttributes(
          expectedOwner,
          expected as AttributeItem,
          receivedOwner,
          received as AttributeItem,
        );
  }

  equalAttributes(
    expectedOwner: ElementItem,
    expected: AttributeItem,
    receivedOwner: ElementItem,
    received: AttributeItem,
  ): boolean {
    const verdict = valuesEqual(expected, received, this);
    if (!this.userComparator) return verdict;
    return this.userComparator.onAttributes(
      [expectedOwner, expected],
      [receivedOwner, received],
      verdict,
    );
  }

  sameChildren(expected: ElementItem, received: ElementItem): boolean {
    return this.recursion.ask(expected, received);
  }

  private compareChildren(
    expected: ElementItem,
    received: ElementItem,
    expectedItems = expected.children,
  ): boolean {
    const receivedItems = received.children;
    if (expected.content === 'any' && !this.rules.patternsAreText) return true;
    if (!endGapsAgree(expected, received, this.rules)) return false;
    const isOrdered =
      keepsOrder(expected, this.rules) ||
      keepsOrder(received, this.rules) ||
      hasWords(expectedItems);
    if (expectedItems.length !== receivedItems.length || this.rules.extraElements) {
      if (expectedItems.length + receivedItems.length === 1 && haveSameBlank(expected, received)) {
        return true;
      }
      return isOrdered
        ? this.holdsInOrder(expectedItems, receivedItems)
        : this.holdsInAnyOrder(expected, received);
    }
    if (!isOrdered && expectedItems.length > 1) {
      return (
        allHavePartners(expectedItems, receivedItems, this) && !unbalancedGaps(expected, received)
      );
    }
    for (let i = 0; i < expectedItems.length; i++) {
      if (
        !gapsAgree(expectedItems[i]!.gap, receivedItems[i]!.gap) ||
        !this.equal(expectedItems[i]!, receivedItems[i]!)
      ) {
        return false;
      }
    }
    return true;
  }

  private holdsInOrder(expected: readonly Item[], received: readonly Item[]): boolean {
    const mayHold =
      this.rules.extraElements || expected.some((item) => item.type === 'text' && patternOf(item));
    return mayHold && holdsInOrder(expected, received, this);
  }

  private holdsInAnyOrder(expected: ElementItem, received: ElementItem): boolean {
    const [expectedItems, receivedItems] = [expected.children, received.children];
    const others = (items: readonly Item[]): number =>
      items.length - items.filter(isElement).length;
    return (
      this.rules.extraElements &&
      expectedItems.length <= receivedItems.length &&
      others(expectedItems) === others(receivedItems) &&
      allHavePartners(expectedItems, receivedItems, this) &&
      (expectedItems.length < receivedItems.length || !unbalancedGaps(expected, received))
    );
  }

  /** Whether received, which lacks the attribute, is right without it. */
  mayLack(attribute: AttributeItem, expected: ElementItem, received: ElementItem): boolean {
    const { defaultState: state } = received;
    if (attribute.mayBeAbsent) return !this.rules.patternsAreText;
    return (
      state?.name === attribute.name && this.equalAttributes(expected, attribute, received, state)
    );
  }

  /** Whether received may have the attribute though expected lacks it. */
  mayAdd(attribute: AttributeItem, { defaultState: state }: ElementItem): boolean {
    const { extraAttributes, extraClasses, extraStyles } = this.rules;
    return (
      extraAttributes ||
      attribute.mayBeAbsent === true ||
      (extraClasses && attribute.name === 'class') ||
      (extraStyles && attribute.name === 'style') ||
      (state?.name === attribute.name && state.value === attribute.value)
    );
  }

  private sameAttributes(expected: ElementItem, received: ElementItem): boolean {
    const own = expected.attributes;
    const others = received.attributes;
    let previous = -1;
    let paired = 0;
    for (let i = 0; i < own.length; i++) {
      const attribute = own[i]!;
      const at = indexOfName(others, attribute, previous + 1);
      if (at < 0 && this.mayLack(attribute, expected, received)) continue;
      if (at < 0 || (this.rules.attributeOrder && at < previous)) return false;
      const partner = others[at]!;
      if (!this.samePrefixes(attribute, partner)) return false;
      if (!this.equalAttributes(expected, attribute, received, partner)) return false;
      previous = at;
      paired++;
    }
    if (paired === others.length || this.rules.extraAttributes) return true;
    return others.every((each, i) => this.mayAdd(each, expected) || indexOfName(own, each, i) >= 0);
  }
}

/** An embedded document may be of the other format, and so have other rules. */
export function judgeInside({ settings }: Embedded): Judge {
  return new Judge(rulesOf(settings, false));
}

/** The parse warnings that are differences between two documents, under `htmlErrors: 'differ'`. */
export function differingWarnings(
  expected: Pick<Embedded, 'document' | 'losses'>,
  received: Pick<Embedded, 'document' | 'losses'>,
  settings: CompareSettings,
): Record<Side, readonly Warning[]> {
  const documents = { expected: expected.document, received: received.document };
  const hasWarnings = documents.expected.warnings.length + documents.received.warnings.length > 0;
  if (!hasWarnings || settings.htmlErrors === 'warn') return { expected: NONE, received: NONE };
  // A dropped tag has no place in the tree that a comparator could be shown.
  const equality = new Judge({ ...rulesOf(settings, false), comparator: undefined });
  const losses = { expected: expected.losses, received: received.losses };
  return unsharedWarnings(documents, { losses, equality });
}

export function endGapsAgree(expected: ElementItem, received: ElementItem, rules: Rules): boolean {
  const hasExtras = rules.extraElements && received.children.length > expected.children.length;
  return hasExtras || gapsAgree(expected.endGap, received.endGap);
}

/**
 * Whether an element with only whitespace equals one that has the same whitespace in its source, but lost it
 * around CDATA or ignored elements.
 */
function haveSameBlank(expected: ElementItem, received: ElementItem): boolean {
  const [full, empty] = expected.children.length > 0 ? [expected, received] : [received, expected];
  const only = full.children[0]!;
  if (only.type !== 'text' || only.cdata || only.value === '' || !isBlank(only.value)) return false;
  return empty.holdsGaps
    ? gapsAgree(only.value, empty.endGap)
    : rawOf(only) === textOf(sourceOf(empty));
}
