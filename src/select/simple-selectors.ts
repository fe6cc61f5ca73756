// Tests of one element. css-select knows no namespaces, so it gets only values and pseudo-classes.

import { compile, type Options } from 'css-select';
import {
  AttributeAction,
  type AttributeSelector,
  type PseudoSelector,
  SelectorType,
} from 'css-what';
import { didYouMean } from '../base/wording';
import { isForeign } from '../tree/html-elements';
import { isDeclaration } from '../tree/namespaces';
import {
  type Attribute,
  attributeOf,
  type Document,
  type Element,
  type Name,
  type Node,
  textOf,
} from '../tree/nodes';
import type { Names } from './engine';

type Any = Node | Document;
type Test<T> = (candidate: T) => boolean;

const PSEUDO_CLASSES = `
  checked contains disabled empty enabled first-child first-of-type has is last-child last-of-type
  not nth-child nth-last-child nth-last-of-type nth-of-type only-child only-of-type root where`
  .trim()
  .split(/\s+/);

const getChildren = (node: Any): Any[] => ('children' in node ? (node.children as Node[]) : []);

const ADAPTER: NonNullable<Options<Any, Element>['adapter']> = {
  isTag: (node): node is Element => node.type === 'element',
  getName: (element) => element.localName,
  getParent: (node: Any) => (node.type === 'document' ? null : node.parent),
  getChildren,
  getSiblings: (node) => (node.type === 'document' ? [node] : getChildren(node.parent)),
  getText: textOf,
  getAttributeValue: attributeOf,
  hasAttrib: (element, name) => attributeOf(element, name) !== undefined,
  removeSubsets: (nodes) => nodes,
};

/** Shows css-select one attribute as if it were an element that has only that. */
const ONE_ATTRIBUTE = {
  isTag: () => true,
  hasAttrib: () => true,
  getAttributeValue: ({ value }: Attribute) => value,
} as unknown as Options<Attribute, Attribute>['adapter'];

export function nameTest(
  written: string | null,
  wanted: string | undefined,
  isHtml: boolean,
  names: Names,
): Test<Name> {
  const prefix = written ?? '*';
  if (isHtml && wanted !== undefined) {
    // In HTML a prefix is only a part of the name.
    const whole = (prefix === '*' || !prefix ? wanted : `${prefix}:${wanted}`).toLowerCase();
    return ({ name }) => name === whole || name.toLowerCase() === whole;
  }
  const uri = prefix === '*' ? undefined : prefix && names.resolve(prefix);
  return ({ name, localName, namespace }) =>
    (wanted === undefined || localName === wanted || name === wanted) &&
    (uri === undefined || namespace === uri);
}

/** A name without a prefix may fit several attributes, and then any of them will do. */
export function attributeTest(
  token: AttributeSelector,
  isHtml: boolean,
  names: Names,
): Test<Element> {
  const isNegated = token.action === AttributeAction.Not;
  const action = isNegated ? AttributeAction.Equals : token.action;
  const hasName = nameTest(token.namespace, token.name, isHtml, names);
  const [asInHtml, exactly] = [false, true].map((xmlMode) =>
    compile<Attribute, Attribute>([[{ ...token, action, namespace: null }]], {
      xmlMode,
      adapter: ONE_ATTRIBUTE,
    }),
  ) as [Test<Attribute>, Test<Attribute>];
  const neverMatches = action === AttributeAction.Element && token.value === '';
  return (element) => {
    const hasValue = isHtml && !isForeign(element) ? asInHtml : exactly;
    const isFound =
      !neverMatches &&
      element.attributes.some((each) => hasName(each) && !isDeclaration(each) && hasValue(each));
    return isFound !== isNegated;
  };
}

export function pseudoClassTest(token: PseudoSelector): Test<Element> {
  try {
    return compile<Any, Element>([[token]], { xmlMode: true, adapter: ADAPTER });
  } catch (error) {
    if (!(error as Error).message.startsWith('Unknown pseudo-class')) throw error;
    const advice =
      (token.name.length > 3 && didYouMean(token.name, PSEUDO_CLASSES)) ||
      ' In CSS a prefix is written prefix|name.';
    throw new Error(`there is no pseudo-class :${token.name}.${advice}`, { cause: error });
  }
}

export function isPseudoClass(name: string): boolean {
  try {
    return Boolean(
      pseudoClassTest({ type: SelectorType.Pseudo, name: name.toLowerCase(), data: null }),
    );
  } catch {
    return false;
  }
}
