// A writer counts the pages, words and characters of a document (ECMA-376 Part 1, 22.2.2). Once its text
// differs, a report leaves those counts out.

import type { NodeRules } from '../tree/node-rules';

const COUNTS = /^(?:Pages|Words|Characters|CharactersWithSpaces|Lines|Paragraphs)$/;

/** Whether the entry holds the properties of an Office or an OpenDocument file, and not its content. */
export const holdsProperties = (entry: string): boolean => /^(?:docProps\/|meta\.xml$)/.test(entry);

export const WITHOUT_STATISTICS: NodeRules = {
  ignoresElement: ({ localName, namespace }) =>
    localName === 'document-statistic' ||
    (COUNTS.test(localName) && /extended-?properties$/i.test(namespace)),
};
