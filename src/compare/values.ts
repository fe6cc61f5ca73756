// The one test of whether two values are equal. The verdict, `withValue` and the updates all call it.

import { sameText, stricterRule, type TextRule } from '../base/text-rule';
import type { Ids, Unit } from '../languages/types';
import { type ElementItem, type Embedded, gapsAgree, type Valued } from '../normalize/items';
import {
  codeOf,
  comparedValue,
  embeddedOf,
  idsOf,
  isReference,
  prefixedNameOf,
  targetOf,
  writtenText,
} from '../normalize/readings';
import type { Rules } from './rules';

/** What a value needs from the comparison around it. */
export interface ValueContext {
  readonly rules: Rules;
  sameDocuments(expected: Embedded, received: Embedded): boolean;
  sameTargets(expected: ElementItem, received: ElementItem): boolean;
}

/** A value that a selector picks on one side only gets the stricter of the two rules. */
export function textRuleFor(
  expected: Valued | undefined,
  received: Valued | undefined,
  { textRule }: Rules,
): TextRule {
  return stricterRule(expected?.textRule ?? textRule, received?.textRule ?? textRule);
}

function idsAgree(expected: Ids, received: Ids | undefined, rules: Rules): boolean {
  if (!received || (!expected.tokens && expected.names.length !== received.names.length)) {
    return false;
  }
  return rules.idsAgree?.(expected, received) ?? true;
}

function sameButForIds(
  expected: Ids,
  received: Ids | undefined,
  rules: Rules,
  rule: TextRule,
): boolean {
  return idsAgree(expected, received, rules) && sameText(expected.shape, received!.shape, rule);
}

/** The test for the declarations, values or tokens of two values that are code. */
export function unitTestFor(
  expected: Valued,
  received: Valued,
  rules: Rules,
): (a: Unit, b: Unit) => boolean {
  const rule = textRuleFor(expected, received, rules);
  return (a, b) =>
    a.ids
      ? sameButForIds(a.ids, b.ids, rules, rule)
      : sameText(a.key, b.key, rule) && gapsAgree(a.gap, b.gap);
}

export function sameCode(expected: Valued, received: Valued, rules: Rules): boolean {
  const units = received.reading && codeOf(expected)?.units;
  const others = units && codeOf(received)?.units;
  if (!units || units.length !== others?.length) return false;
  const same = unitTestFor(expected, received, rules);
  return units.every((unit, i) => same(unit, others[i]!));
}

/** Compares the text of expected, whatever it is read as. */
function sameAsText(expected: Valued, received: Valued, rules: Rules): boolean {
  const rule = textRuleFor(expected, received, rules);
  const ids = idsOf(expected);
  if (ids) return sameButForIds(ids, idsOf(received), rules, rule);
  if (idsOf(received) ?? isReference(received)) return false;
  const [name, other] = [prefixedNameOf(expected), prefixedNameOf(received)];
  if (name ?? other) {
    return expected.value === received.value && name?.isNameByForm === other?.isNameByForm;
  }
  return sameText(comparedValue(expected), comparedValue(received), rule);
}

export function valuesEqual(expected: Valued, received: Valued, context: ValueContext): boolean {
  const { rules } = context;
  const { reading } = expected;
  if (!reading) {
    return (
      (!received.reading && comparedValue(expected) === comparedValue(received)) ||
      sameAsText(expected, received, rules)
    );
  }
  const document = embeddedOf(received);
  switch (reading.kind) {
    case 'pattern':
      if (reading.embedded && document && context.sameDocuments(reading.embedded, document)) {
        return true;
      }
      if (rules.patternsAreText) return sameAsText(expected, received, rules);
      // The text of a rich string would match without its formatting.
      if ('type' in received && targetOf(received)) return false;
      return reading.accepts?.(received) ?? reading.pattern.matches(writtenText(received));
    case 'subset':
      if (rules.patternsAreText) return sameAsText(expected, received, rules);
      return (
        reading.isIn(received.value) &&
        (!reading.ids || idsAgree(reading.ids, idsOf(received), rules))
      );
    case 'name':
      if (reading.unbound === undefined || rules.patternsAreText) {
        return sameAsText(expected, received, rules);
      }
      return received.value === expected.value || received.value === reading.unbound;
    case 'code':
      return (
        sameAsText(expected, received, rules) ||
        (!idsOf(received) && sameCode(expected, received, rules))
      );
    case 'document':
      return document
        ? context.sameDocuments(reading.embedded, document)
        : sameAsText(expected, received, rules);
    case 'target':
      return (
        received.reading?.kind === 'target' &&
        context.sameTargets(reading.item, received.reading.item)
      );
    case 'exact':
      return (
        expected.value === received.value &&
        !targetOf(received) &&
        isReference(expected) === isReference(received)
      );
    case 'ids':
    case 'path':
      return sameAsText(expected, received, rules);
  }
}
