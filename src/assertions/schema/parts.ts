// Under `within`, each selected element is validated as a document of its own.

import { MarkupError } from '../../base/markup-error';
import { escapeAttribute } from '../../tree/escape';
import { attributeMarkup } from '../../tree/markup';
import { bindingsOf, declarationName } from '../../tree/namespaces';
import type { Document, Element, Parent } from '../../tree/nodes';
import { positionAt } from '../../tree/position';
import { Ranges } from '../../tree/ranges';

export interface Part {
  readonly root: Element;
  readonly text: string;
  /** What to add to a line of the text, to get that of the whole document. */
  readonly lineOffset: number;
}

/** The namespace declarations of its ancestors, which a name or an `xsi:type` may need. */
function inheritedDeclarations(element: Element): string {
  const scope = new Map<string, string | undefined>(
    bindingsOf(element).map(([prefix]) => [prefix, undefined]),
  );
  for (let at: Parent = element.parent; at.type === 'element'; at = at.parent) {
    for (const [prefix, namespace] of bindingsOf(at)) {
      if (!scope.has(prefix)) scope.set(prefix, namespace);
    }
  }
  return [...scope]
    .map(([prefix, namespace]) =>
      namespace
        ? ` ${attributeMarkup(declarationName(prefix), escapeAttribute(namespace, 'xml'))}`
        : '',
    )
    .join('');
}

/** Each as it is written, after the doctype, which may declare entities and default attributes. */
export function partsToValidate(whole: Document, elements: readonly Element[]): Part[] {
  const { source } = whole;
  const ranges = new Ranges(whole);
  const doctype = whole.children.find(({ type }) => type === 'doctype');
  const prolog = doctype?.type === 'doctype' ? (doctype.written ?? '') : '';
  const linesBefore = prolog.split(/\r\n?|\n/).length;
  return elements.map((root) => {
    const start = `<${root.name}`;
    if (!source.text.startsWith(start, root.offset)) {
      const message = `Under within, <${root.name}> cannot be validated alone, since it stands inside an entity.`;
      throw new MarkupError('usage', message, { side: 'received' });
    }
    const rest = source.text.slice(root.offset + start.length, ranges.of(root).end);
    const lineOffset = positionAt(source, root.offset).line - linesBefore;
    return { root, text: prolog + start + inheritedDeclarations(root) + rest, lineOffset };
  });
}
