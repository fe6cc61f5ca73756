// Word keeps whether a comment is resolved in other parts, which name it by the random id of a paragraph.

import { lazy } from '../base/lazy';
import type { NodeRules, Reference } from '../tree/node-rules';
import { type Attribute, type Element, walk } from '../tree/nodes';
import { childElements, isExtension, isNamed, valueNamed, WORD } from './namespaces';
import type { Package } from './package';
import { rootOfPart } from './relationships';

/** The parts that refer to comments. */
export const COMMENT_STATES = /<(?:[\w.-]+:)?comments(?:Ex|Ids|Extensible)[\s>]/;

const idNamed = ({ attributes }: Element, name: string): string | undefined =>
  attributes.find(({ localName }) => localName === name)?.value.toUpperCase();

/** For the id of each paragraph in a comment, the words that name it. The first of two with one id counts. */
function commentsByParagraph(file: Package): Map<string | undefined, string> {
  const comments = new Map<string | undefined, string>();
  for (const comment of childElements(rootOfPart(file, 'comments', 'word/comments.xml'))) {
    let number = 0;
    walk(comment, (node) => {
      if (!isNamed(node, WORD, 'p')) return;
      const [id, name] = [
        idNamed(node, 'paraId'),
        `paragraph ${++number} of comment ${valueNamed(comment, WORD, 'id') ?? ''}`,
      ];
      if (id !== undefined && !comments.has(id)) comments.set(id, name);
    });
  }
  return comments;
}

export function wordCommentRules(file: Package): NodeRules {
  const byParagraph = lazy(() => commentsByParagraph(file));
  const byDurableId = lazy(() => {
    const all = childElements(rootOfPart(file, 'commentsIds', 'word/commentsIds.xml'));
    return new Map(
      all
        .reverse()
        .map((each) => [idNamed(each, 'durableId'), byParagraph().get(idNamed(each, 'paraId'))]),
    );
  });
  const tableFor = ({ localName }: Attribute): typeof byDurableId | undefined =>
    localName === 'durableId'
      ? byDurableId
      : /^paraId(?:Parent)?$/.test(localName)
        ? byParagraph
        : undefined;
  return {
    referenceOf(attribute, { localName, namespace }): Reference | undefined {
      const table =
        /^comment(?:Ex|Id|Extensible)$/.test(localName) &&
        isExtension(namespace) &&
        tableFor(attribute);
      if (!table) return undefined;
      const comment = table().get(attribute.value.toUpperCase());
      return comment
        ? { value: comment, meaning: `which is ${comment}` }
        : { value: `${attribute.value} (nowhere)`, meaning: 'which leads nowhere' };
    },
  };
}
