import type { TreeAdapter } from 'parse5';
import { type Document, type Element, type Node, type Warning } from '../../tree/nodes';
import type { ParseContext } from '../context';
import { pastLimit } from '../errors';
import { WatchfulParser, type WatchOptions } from './parser';
import { Adapter, type DocumentDraft, type Drafts, type ElementDraft } from './tree-adapter';

/** Repairs can nest the tree deeper than the parser's stack ever was. */
function checkDepth(document: Document, { source, limits }: ParseContext): void {
  const elementsOf = (nodes: readonly Node[]): Element[] =>
    nodes.filter((node) => node.type === 'element');
  let level = elementsOf(document.children);
  for (let depth = 1; level.length > 0; depth++) {
    if (depth > limits.maxDepth) throw pastLimit(source, level[0]!.offset, limits, 'maxDepth');
    level = level.flatMap(({ children }) => elementsOf(children));
  }
}

export function parseHtml(context: ParseContext, isPage: boolean): Document {
  const warnings: Warning[] = [];
  const { source } = context;
  const document: DocumentDraft = {
    type: 'document',
    source,
    children: [],
    declaration: '',
    isPage,
    warnings,
  };
  const treeAdapter = new Adapter(document) as unknown as TreeAdapter<Drafts>;
  // Without scripting, <noscript> holds elements and not one text.
  const options: WatchOptions = { treeAdapter, scriptingEnabled: false, context, warnings };

  if (isPage) {
    new WatchfulParser(options).read();
  } else {
    const parser = WatchfulParser.getFragmentParser(null, options) as unknown as WatchfulParser;
    parser.read();
    document.children = (parser.document.children[0] as ElementDraft).children;
    for (const child of document.children) child.parent = document;
  }

  if (warnings.length > 0) checkDepth(document, context);
  // One tag can go wrong in several ways, and the first says enough.
  document.warnings = warnings
    .sort((a, b) => a.offset - b.offset)
    .filter(({ offset, effect }, i) => effect !== 'repaired' || offset !== warnings[i - 1]?.offset);
  return document;
}
