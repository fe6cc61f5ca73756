// In: HTML text. Out: the tree that a browser would build, with a warning for each repair.

import { html, type TreeAdapter } from 'parse5';
import {
  type Document,
  type Element,
  isRepaired,
  type Parent,
  type Warning,
} from '../../tree/nodes';
import type { ParseContext } from '../context';
import { pastLimit } from '../errors';
import type { Context } from '../fragment-context';
import { parseAsNested } from './as-nested';
import { CheckingParser } from './parser';
import { Adapter, type Drafts, type ElementDraft, parserNamespaceOf } from './tree-adapter';
import { END_TAG_ATTRIBUTES } from './warnings';

export { Tokenizer, TokenizerMode } from 'parse5';

/** Repairs can nest the tree deeper than the parser's stack ever was. */
function checkDepth(document: Document, { source, limits }: ParseContext): void {
  let level: readonly Parent[] = [document];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > limits.maxDepth) {
      throw pastLimit(source, (level[0] as Element).offset, limits, 'maxDepth');
    }
    const below: Element[] = [];
    for (const { children } of level) {
      for (const child of children) if (child.type === 'element') below.push(child);
    }
    level = below;
  }
}

function parseAsBrowser(context: ParseContext, within: Context): Document {
  const adapter = new Adapter(context);
  const isPage = within === 'page';
  const isForeign = within === 'svg' || within === 'math';
  const { element } = context;
  const parent = element
    ? adapter.createElement(element.name, parserNamespaceOf(element), [])
    : isForeign
      ? adapter.createElement(within, within === 'svg' ? html.NS.SVG : html.NS.MATHML, [])
      : null;
  // Without scripting, <noscript> holds elements and not one text.
  const options = {
    treeAdapter: adapter as unknown as TreeAdapter<Drafts>,
    scriptingEnabled: false,
  };
  const parser = isPage
    ? new CheckingParser(options)
    : (CheckingParser.getFragmentParser(parent, options) as unknown as CheckingParser);
  parser.read();

  const document = isPage ? parser.document : adapter.createDocument();
  if (!isPage) {
    document.children = (parser.document.children[0] as ElementDraft).children;
    for (const child of document.children) child.parent = document;
  }
  const { warnings } = parser;
  if (warnings.length === 0) return document;
  checkDepth(document, context);
  // Keep only the first repair at each tag. That `</li x>` loses its `x` does not say whether it closes anything.
  const isExplained = (earlier: Warning | undefined, offset: number): boolean =>
    earlier?.offset === offset && earlier.message !== END_TAG_ATTRIBUTES;
  document.warnings = warnings
    .sort((a, b) => a.offset - b.offset)
    .filter(
      ({ offset, effect }, i) => effect !== 'repaired' || !isExplained(warnings[i - 1], offset),
    );
  return document;
}

/** With `keepsNesting`, markup whose tags all pair up is not rearranged. */
export function parseHtml(context: ParseContext, within: Context, keepsNesting: boolean): Document {
  const document = parseAsBrowser(context, within);
  const nested = keepsNesting && isRepaired(document) ? parseAsNested(context, within) : undefined;
  if (nested) checkDepth(nested, context);
  return nested ?? document;
}
