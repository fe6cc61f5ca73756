// Says what an index leads to, such as the font and the number format of a cell's style.

import { copyOf, type ElementItem, type Item, type TargetReading } from '../normalize/items';
import { explanationOf, targetOf } from '../normalize/readings';

type PrintLine = (item: ElementItem) => string;

/** What each reference in the element leads to, and then the rest of its markup. */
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

/** Leaves out the parts that it shares with `other`, or without one, with what applies by default. */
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
