// In: CSS or XPath selectors and a tree. Out: the nodes that they select.
import { quote, visible } from '../base/characters';
import { lazy } from '../base/lazy';
import { getOrCreate } from '../base/maps';
import { MarkupError } from '../base/markup-error';
import { didYouMean } from '../base/wording';
import { areaOfSelector } from '../office/excel/addresses';
import type { CompareSettings } from '../options/settings';
import { isDeclaration } from '../tree/namespaces';
import type { Finder } from '../tree/node-rules';
import { type Document, type Node, walk, XML_NAMESPACE } from '../tree/nodes';
import { plainView, type View, viewsInPlace, withoutImplied } from '../tree/view';
import type { Names, Scalar, Selected } from './engine';
import { laterXPathIn } from './xpath-2';

const loadCssSelectors = lazy(() => require('./css') as typeof import('./css'));
const loadXPath = lazy(() => require('./xpath') as typeof import('./xpath'));

export type { Selected };

const IS_XPATH = /^\s*(?:[/(@]|\.\/|[a-z-]+\()/;

/** Whether it is anchored at the top, which for a part may be the top of the part. */
const startsAtTop = (selector: string): boolean =>
  IS_XPATH.test(selector)
    ? !/^\s*(?:\/\/|@)[^|]*$/.test(selector)
    : /:(?:root|scope)/i.test(selector);

const dependsOnSiblings = (selector: string): boolean =>
  IS_XPATH.test(selector) ? /[[(]|::|\.\./.test(selector) : /[+~:]/.test(selector);

/** Whether what is around an element can decide if the selector finds it, or something in it. */
export function dependsOnPlace(selector: string): boolean {
  const isOneStep = IS_XPATH.test(selector)
    ? /^(?:\/\/)?@?[\w:*-]+$/.test(selector)
    : !/[\s>+~:]/.test(selector.replace(/\[[^\]]*\]|\s*,\s*/g, ''));
  return !isOneStep;
}

interface Views {
  readonly own: View;
  /** The whole document, with a part or what stands for it in its place. */
  readonly inPlace: (withSiblings: boolean) => readonly View[];
}

// The engines index each view once, so a document keeps its views.
const ownViews = new WeakMap<Document, View>();
const domViews = new WeakMap<View, View>();
const ownViewOf = (document: Document): View => getOrCreate(ownViews, document, plainView);
const asInDom = (view: View): View =>
  view.root.source.format === 'html' ? getOrCreate(domViews, view, withoutImplied) : view;

function asNodes(selector: string, result: Selected[] | Scalar): Selected[] {
  if (typeof result === 'object') return result;
  const message = `Bad XPath selector ${quote(selector)}: it gives a value, not nodes.`;
  throw new MarkupError('usage', message);
}

function declaredPrefixes(documents: readonly Document[]): Map<string, string> {
  const prefixes = new Map([['xml', XML_NAMESPACE]]);
  for (const document of documents) {
    const note = (node: Node): void => {
      for (const attribute of node.type === 'element' ? node.attributes : []) {
        const { name, localName, value } = attribute;
        const bindsPrefix = isDeclaration(attribute) && name !== localName;
        if (bindsPrefix && !prefixes.has(localName)) prefixes.set(localName, value);
      }
    };
    if (document.context) note(document.context);
    walk(document.whole ?? document, note);
  }
  return prefixes;
}

/** Runs selectors, each once a document. A prefix means the same in all the documents. */
export class Selections implements Names {
  private readonly results = new WeakMap<View, Map<string, Selected[] | Scalar>>();
  private readonly views = new WeakMap<Document, Views>();
  private readonly found = new WeakMap<object, WeakMap<object, Set<Selected>>>();
  private readonly bindings: Readonly<Record<string, string>>;
  private readonly declared = lazy(() => declaredPrefixes(this.documents));

  constructor(
    readonly documents: readonly Document[],
    private readonly settings: Pick<
      CompareSettings,
      'namespaceBindings' | 'nodeRules' | 'takesCells'
    >,
  ) {
    this.bindings = settings.namespaceBindings;
  }

  /** All that any of the selectors of an option finds, or nothing if there are none. */
  find(selectors: readonly string[], document: Document): ReadonlySet<Selected> | undefined {
    if (selectors.length === 0) return undefined;
    const known = getOrCreate(this.found, document, () => new WeakMap<object, Set<Selected>>());
    return getOrCreate(known, selectors, () => {
      const found = this.findAsWritten(selectors, document);
      const find: Finder = (each) =>
        each === document ? found : this.findAsWritten(selectors, each);
      const { textsSelectedBy } = this.settings.nodeRules?.[document.source.side] ?? {};
      for (const text of textsSelectedBy?.(find, document) ?? []) found.add(text);
      return found;
    });
  }

  private findAsWritten(selectors: readonly string[], document: Document): Set<Selected> {
    const { own, inPlace } = this.viewsOf(document);
    const views = (selector: string): View[] => {
      const all = [...inPlace(dependsOnSiblings(selector))];
      if (startsAtTop(selector) && all[0]?.root !== document) all.push(own);
      // An implied <tbody> makes no difference, whichever side has it.
      return document.source.isDom ? [...all, ...all.map(asInDom)] : all;
    };
    return new Set(
      selectors.flatMap((each) => views(each).flatMap((view) => this.nodesIn(each, view))),
    );
  }

  /** For an option that would do nothing with another kind of node. */
  findElements(
    selectors: readonly string[],
    document: Document,
  ): ReadonlySet<Selected> | undefined {
    const isElement = (each: Selected): boolean => 'type' in each && each.type === 'element';
    for (const selector of selectors.filter((each) => IS_XPATH.test(each))) {
      const found = [...this.find([selector], document)!];
      if (found.length === 0 || found.some(isElement)) continue;
      throw new MarkupError('usage', `The selector ${quote(selector)} must select elements.`);
    }
    return this.find(selectors, document);
  }

  findInAll(selectors: readonly string[]): ReadonlySet<Selected> | undefined {
    if (selectors.length === 0) return undefined;
    return new Set(this.documents.flatMap((document) => [...this.find(selectors, document)!]));
  }

  findsNothing(selector: string): boolean {
    return this.documents.every((document) => this.find([selector], document)!.size === 0);
  }

  namespaceOf(prefix: string): string | undefined {
    return Object.hasOwn(this.bindings, prefix)
      ? this.bindings[prefix]
      : this.declared().get(prefix);
  }

  hasElement(prefix: string, localName: string): boolean {
    const namespace = this.namespaceOf(prefix);
    const name = `${prefix}:${localName}`.toLowerCase();
    let isFound = false;
    for (const document of this.documents) {
      const isHtml = document.source.format === 'html';
      walk(document.whole ?? document, (node) => {
        if (node.type !== 'element') return;
        isFound ||= isHtml
          ? node.name === name
          : node.localName === localName && node.namespace === namespace;
      });
    }
    return isFound;
  }

  readonly resolve = (prefix: string): string => {
    const namespace = this.namespaceOf(prefix);
    if (namespace !== undefined) return namespace;
    const hint = didYouMean(prefix, [...Object.keys(this.bindings), ...this.declared().keys()]);
    throw new Error(
      `neither the documents nor namespaceBindings bind the prefix "${prefix}".${hint}`,
    );
  };

  /** What a selector that an assertion is about gives. In a DOM that is what the DOM itself would find. */
  evaluate(selector: string, document: Document): Selected[] | Scalar {
    const { own, inPlace } = this.viewsOf(document);
    const view = IS_XPATH.test(selector) || startsAtTop(selector) ? own : inPlace(true)[0]!;
    return this.run(selector, document.source.isDom ? asInDom(view) : view);
  }

  nodesOf(selector: string, document: Document): Selected[] {
    return asNodes(selector, this.evaluate(selector, document));
  }

  private viewsOf(document: Document): Views {
    return getOrCreate(this.views, document, () => {
      const own = ownViewOf(document);
      const [narrow, wide] = [true, false].map((leavesOutSiblings) =>
        lazy(() =>
          document.standsIn
            ? viewsInPlace(document.standsIn, leavesOutSiblings)
            : [ownViewOf(document.whole ?? document)],
        ),
      );
      return { own, inPlace: (withSiblings) => (withSiblings ? wide!() : narrow!()) };
    });
  }

  private cellsAt(selector: string, document: Document): Selected[] {
    const { takesCells, nodeRules } = this.settings;
    if (takesCells) return nodeRules?.[document.source.side].cellsAt?.(selector, document) ?? [];
    const message = `The selector ${quote(selector)} names cells. That takes a whole Excel file, without inZipEntry, and the profile "office".`;
    throw new MarkupError('usage', message);
  }

  private nodesIn(selector: string, view: View): Selected[] {
    return asNodes(selector, this.run(selector, view));
  }

  private run(selector: string, view: View): Selected[] | Scalar {
    const results = getOrCreate(this.results, view, () => new Map<string, Selected[] | Scalar>());
    return getOrCreate(results, selector, () => {
      if (areaOfSelector(selector)) return this.cellsAt(selector, view.root);
      const [language, engine] = IS_XPATH.test(selector)
        ? ['XPath', loadXPath().selectXPath]
        : ['CSS', loadCssSelectors().selectCss];
      try {
        return engine(selector.replace(/^\s*@/, '//@'), view, this);
      } catch (error) {
        if (error instanceof RangeError) throw error;
        const later = laterXPathIn(selector);
        if (later) {
          throw new MarkupError('usage', `Bad XPath selector ${quote(selector)}: ${later}`);
        }
        const cause = visible((error as Error).message.trim()).replace(/(?<![.?])$/, '.');
        throw new MarkupError('usage', `Bad ${language} selector ${quote(selector)}: ${cause}`);
      }
    });
  }
}
