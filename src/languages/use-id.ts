// Tells the ids that React's and Vue's `useId` give from values that only look like them, such as `:rocket:`.

import { USE_ID } from '../options/profiles';
import { type Document, walk } from '../tree/nodes';
import { type IdPlace, idTextsIn } from './id-references';

export const EVERY_USE_ID = new RegExp(USE_ID.source, 'g');

const READ_OR_FETCHED =
  /^(?:abbr|action|alt|aria-(?:braille\w+|description|label|placeholder|roledescription|valuetext)|background|cite|content|data|download|formaction|(?:.*:)?href|(?:image)?srcset|label|ping|placeholder|poster|src|srcdoc|style|summary|title|value)$/;

/** Whether a person reads the value, or a browser fetches it. */
export function isReadOrFetched(place: IdPlace | undefined): boolean {
  return typeof place === 'object' && READ_OR_FETCHED.test(place[0].name);
}

/** The tokens that the documents have in an `id`, a reference to an id, a `name` or a `data-…-id`. */
export function tokensUsedAsIds(documents: readonly Document[]): Set<string> {
  const tokens = new Set<string>();
  for (const document of documents) {
    walk(document.whole ?? document, (node) => {
      if (node.type !== 'element') return;
      for (const attribute of node.attributes) {
        if (!USE_ID.test(attribute.value)) continue;
        for (const text of idTextsIn(attribute, node)) {
          for (const token of text.match(EVERY_USE_ID) ?? []) tokens.add(token);
        }
      }
    });
  }
  return tokens;
}
