// The attributes whose values a style sheet selects by, as in `[fill="red"]`. Another spelling would not match.

import { type Document, textOf, walk } from '../../tree/nodes';

const BY_VALUE = /\[\s*(?:[\w*-]*\|)?([\w-]+)\s*([~|^$*]?)=/g;

/** In lower case. `[class~=a]` is left out, since it looks for one class wherever that stands. */
export function attributesSelectedByValue(documents: readonly Document[]): Set<string> {
  const names = new Set<string>();
  for (const document of documents) {
    walk(document.whole ?? document, (node) => {
      if (node.type !== 'element' || node.localName !== 'style') return;
      for (const [, name, operator] of textOf(node)
        .replace(/\/\*[^]*?\*\//g, '')
        .matchAll(BY_VALUE)) {
        if (name !== 'class' || operator !== '~') names.add(name!.toLowerCase());
      }
    });
  }
  return names;
}
