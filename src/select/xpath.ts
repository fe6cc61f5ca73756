// Evaluates XPath 1.0.

import { getOrCreate } from '../base/maps';
import { didYouMean } from '../base/wording';
import type { View } from '../tree/view';
import { type DomView, domViewOf } from './dom-view';
import type { Engine, Names } from './engine';
import { xpath } from './xpath-library';
import { optimize } from './xpath-speed';

xpath.NodeTest.nameSpaceMatches = (prefix, context, node) =>
  !prefix || context.namespaceResolver.getNamespace(prefix) === node.namespaceURI;

const STRINGS = /"[^"]*"|'[^']*'/g;
const PREFIXES = /[\p{L}_][\p{L}\p{N}_.-]*(?=:[^:])/gu;

/** A string, or a step such as `//item` that has no predicate, axis or parentheses. */
const PLAIN_DESCENDANT = /"[^"]*"|'[^']*'|\/\/([a-z_][\w-]*(?::[a-z_][\w-]*)?)(?=\/|$)/gi;

const views = new WeakMap<View, DomView>();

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

const FUNCTIONS = `
  and or div mod comment node processing-instruction text boolean ceiling concat contains count false
  floor id lang last local-name name namespace-uri normalize-space not number position round
  starts-with string string-length substring substring-after substring-before sum translate true`
  .trim()
  .split(/\s+/);
const AXES = `
  ancestor ancestor-or-self attribute child descendant descendant-or-self following following-sibling
  parent preceding preceding-sibling self`
  .trim()
  .split(/\s+/);

/** The engine would find nothing for these, or notice them only if a node reached them. */
function refuseUnsupported(selector: string, isHtml: boolean): void {
  if (selector.includes('$')) throw new Error('there are no variables');
  if (/namespace\s*::/.test(selector) || (!isHtml && /@xmlns(?![\w.-])/.test(selector))) {
    throw new Error(
      'declarations cannot be selected. Use namespace-uri(), or the option namespaceDeclarations',
    );
  }
  for (const [, name = '', mark] of selector.matchAll(/([a-z_][\w.-]*)\s*(\(|::)/gi)) {
    const [noun, known] = mark === '(' ? ['function', FUNCTIONS] : ['axis', AXES];
    if (!known.includes(name)) {
      throw new Error(`XPath 1.0 has no ${noun} ${name}.${didYouMean(name, known)}`);
    }
  }
}

export const selectXPath: Engine = (written, view, names) => {
  const { resolve } = names;
  const isHtml = view.root.source.format === 'html';
  refuseUnsupported(written.replace(STRINGS, ''), isHtml);
  const selector = isHtml ? withWholeNames(written, names) : written;
  // The same nodes, without a list of children made for every node of the document.
  const expression = xpath.parse(
    selector.replace(PLAIN_DESCENDANT, (step, name?: string) =>
      name ? `/descendant::${name}` : step,
    ),
  );
  optimize(expression.expression.expression);
  // The engine would notice an unbound prefix only if a node reached that step.
  selector
    .replace(STRINGS, '')
    .match(PREFIXES)
    ?.forEach((prefix) => resolve(prefix));
  const result = expression.evaluate({
    node: getOrCreate(views, view, domViewOf),
    namespaces: resolve,
    isHtml,
  });
  if (!(result instanceof xpath.XNodeSet)) {
    const { num, str, b } = result as { num?: number; str?: string; b?: boolean };
    return num ?? str ?? b!;
  }
  return result.nodes.flatMap((view) => (view as Partial<DomView>).sources ?? []);
};
