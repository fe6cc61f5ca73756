import type { Aside, Document } from '../tree/nodes';
import type { AsideItem } from './items';

const PSEUDO_ATTRIBUTE = /(\w+)\s*=\s*["']([^"']*)/g;

/** The XML declaration in one spelling, as the instruction that it looks like. */
export function declarationItem(document: Document): AsideItem {
  const parts = Array.from(
    document.declaration.matchAll(PSEUDO_ATTRIBUTE),
    ([, name, value]) => `${name!}="${name === 'encoding' ? value!.toUpperCase() : value!}"`,
  );
  const value = ['xml', ...parts].join(' ');
  // Like a doctype, it has no path of its own.
  const source: Aside = { type: 'doctype', value, parent: document, offset: 0 };
  return { type: 'processing-instruction', source, value };
}
