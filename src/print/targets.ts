// Says what an index leads to, such as the font and the number format of a cell's style.

import { copyOf, type ElementItem, type Item, type TargetReading } from '../normalize/items';
import { explanationOf, targetOf } from '../normalize/readings';

type PrintLine = (item: ElementItem) => string;

/** The parts of a description: first what the element refers to, such as a font, and then its own markup. */
function partsOf(item: ElementItem, print: PrintLine): string[] {
  const parts: string[] = [];
  const attributes = item.attributes.filter((attribute) => {
    const [target, explanation] = [targetOf(attribute), explanationOf(attribute)];
    if (target) parts.push(...partsOf(target.item, print));
    else if (explanation) parts.push(explanation.replace(/^which is /, ''));
    return !target && !explanation;
  });
  const isBare = parts.length > 0 && attributes.every((each) => each.mayBeAbsent);
  const rest = isBare && item.children.length === 0 ? [] : [print(copyOf(item, { attributes }))];
  return [...parts.sort(), ...rest];
}

/**
 * Describes only what is special: the parts that `other` lacks, or without `other` the parts that the default
 * lacks.
 */
export function describeTarget(
  { item, usual }: TargetReading,
  other: Item | undefined,
  print: PrintLine,
): string {
  const parts = partsOf(item, print);
  const without = (base: Item | undefined): string => {
    const shared = base?.type === 'element' ? partsOf(base, print) : [];
    return parts.filter((part) => !shared.includes(part)).join(', ');
  };
  return (other && without(other)) || without(usual) || 'the default style';
}
