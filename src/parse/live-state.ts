// The `liveState` option: what a user has typed or ticked in a DOM, and its shadow roots.

import { getOrCreate } from '../base/maps';
import { type Attribute, HTML_NAMESPACE } from '../tree/nodes';
import { withLineFeeds } from '../tree/whitespace';
import { attributesOf, childrenOf, NodeType, type W3cNode } from './w3c';

/** What is read of a control or a shadow host. */
interface Live extends W3cNode {
  readonly type?: string;
  readonly value?: unknown;
  readonly defaultValue?: string;
  readonly checked?: boolean;
  readonly selected?: boolean;
  readonly options?: ArrayLike<Live>;
  readonly shadowRoot?: W3cNode | null;
  readonly ownerDocument?: {
    createElement(name: string): Live & { setAttribute(name: string, value: string): void };
  };
}

/** The types of `<input>` whose `value` is the attribute itself. */
const TYPES_WITHOUT_LIVE_VALUE = /^(?:hidden|submit|image|reset|button|checkbox|radio)$/;

/** The attributes by which a browser corrects an input's value, in the order in which they must be set. */
const ATTRIBUTES_THAT_SHAPE_VALUE = ['min', 'max', 'step', 'multiple', 'value', 'type'];

const valueOf = (element: W3cNode, wanted: string): string | undefined =>
  attributesOf(element).find(({ name }) => name === wanted)?.value;
const has = (element: W3cNode | null | undefined, name: string): boolean =>
  Boolean(element?.hasAttribute?.(name));

/** A changed copy of an element, since the user's DOM must stay as it is. */
function copyOf(element: W3cNode, changes: Partial<W3cNode>): W3cNode {
  const { nodeType, nodeName, localName, prefix, namespaceURI, parentNode } = element;
  return {
    nodeType,
    nodeName,
    localName,
    prefix,
    namespaceURI,
    parentNode,
    attributes: attributesOf(element),
    childNodes: childrenOf(element),
    ...changes,
  };
}

function withAttribute(element: W3cNode, name: string, value: string | undefined): W3cNode {
  const others = attributesOf(element).filter((each) => each.name !== name);
  return copyOf(element, {
    attributes: value === undefined ? others : [...others, { nodeName: name, name, value }],
  });
}

function withFlag(element: W3cNode, name: string, isSet: boolean): W3cNode {
  return isSet === has(element, name)
    ? element
    : withAttribute(element, name, isSet ? '' : undefined);
}

/** The value that its markup alone would give an input: "50" for a range, none for a number that is none. */
function valueFromMarkup(input: Live): unknown {
  const twin = input.ownerDocument!.createElement('input');
  for (const name of ATTRIBUTES_THAT_SHAPE_VALUE) {
    if (has(input, name)) twin.setAttribute(name, valueOf(input, name)!);
  }
  return twin.value;
}

function liveInput(input: Live): W3cNode {
  const { type = '', value, checked } = input;
  // linkedom keeps no state beside the attribute.
  if (/^(?:checkbox|radio)$/.test(type)) {
    return checked === undefined ? input : withFlag(input, 'checked', checked);
  }
  if (
    typeof value !== 'string' ||
    TYPES_WITHOUT_LIVE_VALUE.test(type) ||
    value === (valueOf(input, 'value') ?? '')
  ) {
    return input;
  }
  return value === valueFromMarkup(input) ? input : withAttribute(input, 'value', value);
}

function liveTextarea(textarea: Live): W3cNode {
  const { value, defaultValue = '' } = textarea;
  if (typeof value !== 'string' || value === withLineFeeds(defaultValue)) return textarea;
  return copyOf(textarea, {
    childNodes: [{ nodeType: NodeType.text, nodeName: '#text', data: value }],
  });
}

/** Whether just those options are selected that its markup alone would select. */
function hasDefaultSelection(select: Live): boolean {
  const options = Array.from(select.options ?? []);
  if (has(select, 'multiple')) {
    return options.every((option) => option.selected === has(option, 'selected'));
  }
  const isEnabled = (option: Live): boolean =>
    !has(option, 'disabled') &&
    !(option.parentNode !== select && has(option.parentNode, 'disabled'));
  const isDropDown = !(Number(valueOf(select, 'size')) > 1);
  const chosen =
    options.findLast((option) => has(option, 'selected')) ??
    (isDropDown ? options.find(isEnabled) : undefined);
  return options.every((option) => option.selected === (option === chosen));
}

/** Shows elements with their live state as markup would say it. */
export class LiveState {
  private readonly untouched = new Map<W3cNode, boolean>();

  viewOf(element: Live): W3cNode {
    const { shadowRoot, localName, namespaceURI } = element;
    if (namespaceURI !== HTML_NAMESPACE) return element;
    if (shadowRoot) {
      const mode = { nodeName: 'shadowrootmode', name: 'shadowrootmode', value: 'open' };
      const template = {
        nodeType: NodeType.element,
        nodeName: 'template',
        localName: 'template',
        namespaceURI,
        attributes: [mode],
        childNodes: childrenOf(shadowRoot),
      };
      return copyOf(element, { childNodes: [template, ...childrenOf(element)] });
    }
    if (localName === 'input') return liveInput(element);
    if (localName === 'textarea') return liveTextarea(element);
    return localName === 'option' && element.selected !== undefined
      ? this.liveOption(element)
      : element;
  }

  /** The attribute that would say what state a control is in without it, as `selected` on a first option. */
  defaultStateOf(control: Live): Attribute | undefined {
    const { localName, namespaceURI, type = '', value, selected } = control;
    const name = localName === 'option' ? 'selected' : 'value';
    const hasState =
      localName === 'option'
        ? selected
        : localName === 'input' &&
          typeof value === 'string' &&
          !TYPES_WITHOUT_LIVE_VALUE.test(type);
    if (namespaceURI !== HTML_NAMESPACE || !hasState || has(control, name)) return undefined;
    return { name, localName: name, namespace: '', value: name === 'value' ? String(value) : '' };
  }

  private liveOption(option: Live): W3cNode {
    const select = [option.parentNode, option.parentNode?.parentNode].find(
      (each) => each?.localName === 'select',
    );
    return select && getOrCreate(this.untouched, select, hasDefaultSelection)
      ? option
      : withFlag(option, 'selected', option.selected === true);
  }
}
