// Whether received is one well-formed XML document.

import { MarkupError } from '../../base/markup-error';
import type { Settings } from '../../options/settings';
import { malformed } from '../../parse/errors';
import { type Document, isText } from '../../tree/nodes';
import { isBlank } from '../../tree/whitespace';
import type { Input } from '../inputs';

/** Received as a whole document. A comparison also takes several top-level elements, and XML does not. */
export function readDocument(received: Input, settings: Settings): Document {
  const document = received.document({
    ...settings,
    within: [],
    fragmentContext: 'template',
    xmlDeclaration: 'respect',
  });
  const content = document.children.filter((node) =>
    isText(node) ? node.type === 'cdata' || !isBlank(node.value) : node.type === 'element',
  );
  const root = content.find(({ type }) => type === 'element');
  const stray = content.find((node) => node !== root);
  if (root && !stray) return document;
  const cause = 'a document has one root element, and no text or other element beside it';
  throw malformed(document.source, stray?.offset ?? 0, cause);
}

/** Why received is not well-formed, if it is not. Misuse and limits are still errors. */
export function malformationOf(received: Input, settings: Settings): string | undefined {
  try {
    readDocument(received, settings);
    return undefined;
  } catch (error) {
    if (error instanceof MarkupError && /^(?:parse|encoding)$/.test(error.code)) {
      return error.message;
    }
    throw error;
  }
}
