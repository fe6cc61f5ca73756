import type { Document } from '../tree/nodes';
import { type DomView, viewOf } from './dom-view';
import type { Engine, Names } from './engine';
import { xpath } from './xpath-library';
import { streamline } from './xpath-speed';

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
  streamline(expression.expression.expression);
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
