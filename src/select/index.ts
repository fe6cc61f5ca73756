import { quote, visible } from '../base/characters';
import { lazy } from '../base/lazy';
import { getOrCreate } from '../base/maps';
import { MarkupError } from '../base/markup-error';
import { didYouMean } from '../base/wording';
import { isDeclaration } from '../tree/namespaces';
import { type Document, walk, XML_NAMESPACE } from '../tree/nodes';
import type { Names, Scalar, Selected } from './engine';

export type { Selected };

const css = lazy(() => (require('#css') as typeof import('#css')).selectCss);
const xpath = lazy(() => (require('#xpath') as typeof import('#xpath')).selectXPath);

const IS_XPATH = /^\s*(?:[/(@]|\.\/|[a-z-]+\()/;

function declaredPrefixes(documents: readonly Document[]): Map<string, string> {
  const prefixes = new Map([['xml', XML_NAMESPACE]]);
  for (const document of documents) {
    walk(document.whole ?? document, (node) => {
      if (node.type !== 'element') return;
      for (const attribute of node.attributes) {
        const { name, localName, value } = attribute;
        const bindsPrefix = isDeclaration(attribute) && name !== localName;
        if (bindsPrefix && !prefixes.has(localName)) prefixes.set(localName, value);
      }
    });
  }
  return prefixes;
}

/** Runs selectors, each once a document. A prefix means the same in all the documents. */
export class Selections implements Names {
  private readonly results = new Map<Document, Map<string, Selected[] | Scalar>>();
  private readonly declared = lazy(() => declaredPrefixes(this.documents));

  constructor(
    private readonly documents: readonly Document[],
    private readonly bindings: Readonly<Record<string, string>>,
  ) {}

  /** All that any of the selectors finds, or nothing if there are no selectors. */
  find(selectors: readonly string[], document: Document): ReadonlySet<Selected> | undefined {
    if (selectors.length === 0) return undefined;
    return new Set(selectors.flatMap((selector) => this.run(selector, document)));
  }

  findInAll(selectors: readonly string[]): ReadonlySet<Selected> | undefined {
    if (selectors.length === 0) return undefined;
    return new Set(this.documents.flatMap((document) => [...this.find(selectors, document)!]));
  }

  findsNothing(selector: string): boolean {
    return this.documents.every((document) => this.run(selector, document).length === 0);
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
      walk(document, (node) => {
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

  private run(selector: string, document: Document): Selected[] {
    const result = this.evaluate(selector, document);
    if (typeof result === 'object') return result;
    throw new MarkupError(
      'usage',
      `Bad XPath selector ${quote(selector)}: it gives a value, not nodes.`,
    );
  }

  evaluate(selector: string, document: Document): Selected[] | Scalar {
    const results = getOrCreate(
      this.results,
      document,
      () => new Map<string, Selected[] | Scalar>(),
    );
    return getOrCreate(results, selector, () => {
      const [language, engine] = IS_XPATH.test(selector) ? ['XPath', xpath()] : ['CSS', css()];
      try {
        return engine(selector.replace(/^\s*@/, '//@'), document, this);
      } catch (error) {
        if (error instanceof RangeError) throw error;
        const cause = visible((error as Error).message.trim()).replace(/(?<![.?])$/, '.');
        throw new MarkupError('usage', `Bad ${language} selector ${quote(selector)}: ${cause}`);
      }
    });
  }
}
