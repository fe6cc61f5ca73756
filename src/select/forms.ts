// The states of controls that markup alone decides, as the HTML standard has them.
import { getOrCreate } from '../base/maps';
import { isForeign } from '../tree/html-elements';
import { attributeOf, type Element, type Parent, walk } from '../tree/nodes';

const NOT_TYPED = /^(?:button|checkbox|color|file|hidden|image|radio|range|reset|submit)$/i;

const has = (element: Parent, name: string): boolean =>
  element.type === 'element' && attributeOf(element, name) !== undefined;

function closest({ parent }: Element, test: (each: Element) => boolean): Element | undefined {
  if (parent.type === 'document') return undefined;
  return test(parent) ? parent : closest(parent, test);
}

function chosenIn(select: Element): Element | null {
  const options: Element[] = [];
  walk(select, (node) => node.type === 'element' && node.name === 'option' && options.push(node));
  const isEnabled = (option: Element): boolean =>
    !has(option, 'disabled') && (option.parent === select || !has(option.parent, 'disabled'));
  const isDropDown = !(Number(attributeOf(select, 'size')) > 1);
  const marked = options.findLast((option) => has(option, 'selected'));
  return marked ?? (isDropDown ? options.find(isEnabled) : undefined) ?? null;
}

const chosen = new WeakMap<Element, Element | null>();

export function isSelected(element: Element): boolean {
  if (element.name !== 'option') return false;
  const select = closest(element, ({ name }) => name === 'select');
  if (!select || has(select, 'multiple')) return has(element, 'selected');
  return getOrCreate(chosen, select, chosenIn) === element;
}

function isInDisabledFieldset(element: Element): boolean {
  const { parent } = element;
  if (parent.type === 'document') return false;
  const isExempt = (): boolean =>
    parent.children.find((each) => each.type === 'element' && each.name === 'legend') === element;
  const disables = parent.name === 'fieldset' && has(parent, 'disabled') && !isExempt();
  return disables || isInDisabledFieldset(parent);
}

export function isEditable(element: Element): boolean {
  if (isForeign(element)) return false;
  if (element.name === 'input' || element.name === 'textarea') {
    const isTyped =
      element.name === 'textarea' || !NOT_TYPED.test(attributeOf(element, 'type') ?? '');
    return (
      isTyped &&
      !has(element, 'readonly') &&
      !has(element, 'disabled') &&
      !isInDisabledFieldset(element)
    );
  }
  const stateOf = (each: Element): string | undefined =>
    /^(?:true|false|plaintext-only|)$/i.exec(attributeOf(each, 'contenteditable') ?? '?')?.[0];
  const host =
    stateOf(element) === undefined
      ? closest(element, (each) => stateOf(each) !== undefined)
      : element;
  return host !== undefined && stateOf(host)!.toLowerCase() !== 'false';
}
