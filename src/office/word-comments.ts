// Word keeps whether a comment is resolved in other parts, which name it by the random id of a paragraph.

import { lazy } from '../base/lazy';
import type { NodeRules, Reference } from '../tree/node-rules';
import { type Attribute, type Element, walk } from '../tree/nodes';
import { childElements, isExtension, isNamed, WORD } from './namespaces';
import { idOfNote, notesOf } from './notes';
import type { Package } from './package';
import { rootOfPart } from './relationships';

/** The parts that refer to comments. */
export const COMMENT_STATES = /<(?:[\w.-]+:)?comments(?:Ex|Ids|Extensible)[\s>]/;

const idNamed = ({ attributes }: Element, name: string): string | undefined =>
  attributes.find(({ localName }) => localName === name)?.value.toUpperCase();

/** What the id of a comment compares by. */
type RenamedId = (id: string) => string;

/** For the id of each paragraph in a comment, what it compares by. The first of two with one id counts. */
function commentsByParagraph(
  file: Package,
  renamed: RenamedId,
): Map<string | undefined, Reference> {
  const comments = new Map<string | undefined, Reference>();
  for (const comment of notesOf(file, 'comment')) {
    let number = 0;
    walk(comment, (node) => {
      if (!isNamed(node, WORD, 'p')) return;
      const [id, own] = [idNamed(node, 'paraId'), idOfNote(comment)];
      const name = `paragraph ${++number} of comment`;
      if (id === undefined || comments.has(id)) return;
      comments.set(id, { value: `${name} ${renamed(own)}`, meaning: `which is ${name} ${own}` });
    });
  }
  return comments;
}

export function wordCommentRules(file: Package, renamed: RenamedId): NodeRules {
  const byParagraph = lazy(() => commentsByParagraph(file, renamed));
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
      return comment ?? { value: `${attribute.value} (nowhere)`, meaning: 'which leads nowhere' };
    },
  };
}
