import { compile, type Options } from 'css-select';
import { isTraversal, parse, type Selector, SelectorType } from 'css-what';
import { didYouMean } from '../base/wording';
import { isDeclaration } from '../tree/namespaces';
import { type Document, type Element, type Name, type Node, textOf, walk } from '../tree/nodes';
import type { Engine, ResolvePrefix } from './engine';
import { countingPseudoClasses, ownName, Places } from './places';

type Any = Node | Document;
type Adapter = NonNullable<Options<Any, Element>['adapter']>;
type NameTest = (name: Name) => boolean;

const PSEUDO_CLASSES = `
  checked contains disabled empty enabled first-child first-of-type has is last-child last-of-type
  not nth-child nth-last-child nth-last-of-type nth-of-type only-child only-of-type root where`
  .trim()
  .split(/\s+/);

/** Our own pseudo-class, whose argument is the index of a name test. */
const NAMED = 'markup-name';

/**
 * css-select knows no namespaces, and folds the case of SVG names in HTML. So every name in the
 * selector is replaced by the index of a test of ours.
 */
class NameTests {
  readonly tests: NameTest[] = [];

  constructor(
    private readonly isHtml: boolean,
    private readonly resolve: ResolvePrefix,
  ) {}

  rewrite(selectors: Selector[][]): Selector[][] {
    return selectors.map((tokens) => {
      if (isTraversal(tokens.at(-1)!)) throw new Error('it ends in a combinator');
      return tokens.map((token) => this.rewriteToken(token));
    });
  }

  private rewriteToken(token: Selector): Selector {
    switch (token.type) {
      case SelectorType.Tag:
      case SelectorType.Universal: {
        const data = this.add(token.namespace, 'name' in token ? token.name : undefined);
        return { type: SelectorType.Pseudo, name: NAMED, data };
      }
      case SelectorType.Attribute:
        return { ...token, namespace: null, name: this.add(token.namespace, token.name) };
      case SelectorType.Pseudo:
        return Array.isArray(token.data)
          ? { ...token, data: this.rewrite(token.data) }
          : { ...token, name: ownName(token.name, token.data) };
      default:
        return token;
    }
  }

  private add(prefix: string | null, localName: string | undefined): string {
    return String(this.tests.push(this.testFor(prefix ?? '*', localName)) - 1);
  }

  private testFor(prefix: string, wanted: string | undefined): NameTest {
    if (this.isHtml && wanted !== undefined) {
      // In HTML a prefix is only a part of the name.
      const whole = (prefix === '*' || !prefix ? wanted : `${prefix}:${wanted}`).toLowerCase();
      return ({ name }) => name === whole || name.toLowerCase() === whole;
    }
    const uri = prefix === '*' ? undefined : prefix && this.resolve(prefix);
    return ({ name, localName, namespace }) =>
      (wanted === undefined || localName === wanted || name === wanted) &&
      (uri === undefined || namespace === uri);
  }
}

function adapterFor(tests: readonly NameTest[], places: Places): Adapter {
  const getChildren = (node: Any): Any[] => ('children' in node ? (node.children as Node[]) : []);
  const getAttributeValue = (element: Element, key: string): string | undefined => {
    // Pseudo-classes such as `:checked` ask for attributes by their plain names.
    const test = tests[Number(key)] ?? (({ name }) => name === key);
    return element.attributes.find((found) => test(found) && !isDeclaration(found))?.value;
  };
  return {
    isTag: (node): node is Element => node.type === 'element',
    getName: (element) => element.localName,
    getParent: (node: Any) => (node.type === 'document' ? null : node.parent),
    getChildren,
    getSiblings: (node) => (node.type === 'document' ? [node] : getChildren(node.parent)),
    prevElementSibling: (node) => places.of(node as Element).previous,
    getText: textOf,
    getAttributeValue,
    hasAttrib: (element, key) => getAttributeValue(element, key) !== undefined,
    removeSubsets: (nodes) => nodes,
  };
}

function compileSelector(selector: string, names: NameTests): (element: Element) => boolean {
  const { tests } = names;
  const places = new Places();
  try {
    const parsed = names.rewrite(parse(selector));
    if (parsed.some(([first]) => isTraversal(first!))) {
      throw new Error('it starts with a combinator');
    }
    return compile<Any, Element>(parsed, {
      xmlMode: true,
      relativeSelector: false,
      adapter: adapterFor(tests, places),
      pseudos: {
        ...countingPseudoClasses(places),
        [NAMED]: (element, index) => tests[Number(index)]!(element),
      },
    });
  } catch (error) {
    const unknown = /^Unknown pseudo-class :(.*)/.exec((error as Error).message)?.[1];
    if (unknown === undefined) throw error;
    const advice =
      (unknown.length > 3 && didYouMean(unknown, PSEUDO_CLASSES)) ||
      ' In CSS a prefix is written prefix|name.';
    const cause = `there is no pseudo-class :${unknown}.${advice}`;
    throw new Error(cause, { cause: error });
  }
}

export const selectCss: Engine = (selector, document, resolve) => {
  const names = new NameTests(document.source.format === 'html', resolve);
  const matches = compileSelector(selector, names);
  const selected: Element[] = [];
  walk(document, (node) => {
    if (node.type === 'element' && matches(node)) selected.push(node);
  });
  return selected;
};
