import library from 'xpath';
import type { Document } from '../tree/nodes';
import { type DomView, viewOf } from './dom-view';
import type { Engine, Names } from './engine';

interface NodeSet {
  nodes: DomView[];
  size: number;
  tree: unknown;
  members?: Set<DomView>;
  add(node: DomView): void;
}

interface Context {
  caseInsensitive?: boolean;
  namespaceResolver: { getNamespace: Names['resolve'] };
}

/** What the package exports beyond its typings. */
interface XPathLibrary {
  XNodeSet: { new (): NodeSet; prototype: NodeSet };
  NodeTest: { nameSpaceMatches(prefix: string | null, context: Context, node: DomView): boolean };
  parse(expression: string): { evaluate(options: object): unknown };
}

// The build bundles a copy of the engine for us alone, so these two changes reach nobody else.
const xpath = library as unknown as XPathLibrary;

// Its own `add` scans the whole set, which makes a large selection quadratic.
xpath.XNodeSet.prototype.add = function (node) {
  if (this.nodes.length > 0) {
    this.members ??= new Set(this.nodes);
    if (this.members.has(node)) return;
    this.members.add(node);
  }
  this.size = this.nodes.push(node);
  this.tree = null;
};

xpath.NodeTest.nameSpaceMatches = (prefix, context, node) =>
  !prefix || context.namespaceResolver.getNamespace(prefix) === node.namespaceURI;

const STRINGS = /"[^"]*"|'[^']*'/g;
const PREFIXES = /[\p{L}_][\p{L}\p{N}_.-]*(?=:[^:])/gu;

/** A string, or a step such as `//item` that has no predicate, axis or parentheses. */
const PLAIN_DESCENDANT = /"[^"]*"|'[^']*'|\/\/([a-z_][\w-]*(?::[a-z_][\w-]*)?)(?=\/|$)/gi;

const views = new WeakMap<Document, DomView>();

const PREFIXED = /"[^"]*"|'[^']*'|([\p{L}_][\p{L}\p{N}_.-]*):([\p{L}_][\p{L}\p{N}_.-]*|\*)/gu;

/** In HTML a prefix is a part of the name. One that is bound also stands for its namespace. */
function withWholeNames(selector: string, names: Names): string {
  return selector.replace(PREFIXED, (name, prefix?: string, local?: string) => {
    if (prefix === undefined) return name;
    const byName =
      local === '*' ? `starts-with(name(), "${prefix}:")` : `name() = "${name.toLowerCase()}"`;
    return `*[${byName}${names.namespaceOf(prefix) === undefined ? '' : ` or self::${name}`}]`;
  });
}

export const selectXPath: Engine = (written, document, names) => {
  const { resolve } = names;
  const isHtml = document.source.format === 'html';
  const selector = isHtml ? withWholeNames(written, names) : written;
  // The same nodes, without a list of children made for every node of the document.
  const expression = xpath.parse(
    selector.replace(PLAIN_DESCENDANT, (step, name?: string) =>
      name ? `/descendant::${name}` : step,
    ),
  );
  // The engine would notice an unbound prefix only if a node reached that step.
  selector
    .replace(STRINGS, '')
    .match(PREFIXES)
    ?.forEach((prefix) => resolve(prefix));
  if (!views.has(document)) views.set(document, viewOf(document));
  const result = expression.evaluate({
    node: views.get(document),
    namespaces: resolve,
    isHtml,
  });
  if (!(result instanceof xpath.XNodeSet)) {
    const { num, str, b } = result as { num?: number; str?: string; b?: boolean };
    return num ?? str ?? b!;
  }
  return result.nodes.flatMap((view) => (view as Partial<DomView>).sources ?? []);
};
