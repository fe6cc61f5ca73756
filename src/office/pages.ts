// The slides of a presentation, or the sheets of a workbook. Both are called pages here.

import { getOrCreate } from '../base/maps';
import { attributeOf } from '../tree/nodes';
import { childElements, REFERENCES, valueNamed } from './namespaces';
import type { Package } from './package';
import { mainPartOf, ownerOf, relationshipsOf } from './relationships';

export interface Page {
  readonly kind: 'slide' | 'sheet';
  readonly part: string;
  /** Counts from 1. */
  readonly number: number;
  /** As in `slide 3`, or the name of a sheet. */
  readonly name: string;
  /** The id by which sections name a slide. */
  readonly slideId: string | undefined;
  readonly relationshipId: string;
}

function readPages(file: Package): Map<string, Page> {
  const main = mainPartOf(file);
  const relationships = relationshipsOf(main, file).filter(({ type }) =>
    /\/(?:slide|\w+sheet)$/.test(type),
  );
  const targets = new Map(relationships.reverse().map(({ id, target }) => [id, target]));
  const [root] = childElements(targets.size > 0 ? file.parse(main) : undefined);
  const [list] = [...childElements(root, 'sldIdLst'), ...childElements(root, 'sheets')];
  const pages = new Map<string, Page>();
  childElements(list).forEach((element, i) => {
    const relationshipId = valueNamed(element, REFERENCES, 'id') ?? '';
    const part = targets.get(relationshipId);
    if (part === undefined || pages.has(part)) return;
    const isSlide = element.localName === 'sldId';
    const name = isSlide ? `slide ${i + 1}` : (attributeOf(element, 'name') ?? '');
    pages.set(part, {
      kind: isSlide ? 'slide' : 'sheet',
      part,
      number: i + 1,
      name,
      slideId: attributeOf(element, 'id'),
      relationshipId,
    });
  });
  return pages;
}

const known = new WeakMap<Package, ReadonlyMap<string, Page>>();

/** Maps the name of each page's part to the page, in the order of the pages. */
export function pagesOf(file: Package): ReadonlyMap<string, Page> {
  return getOrCreate(known, file, readPages);
}

function pagesByPart(file: Package): Map<string, Page | undefined> {
  const pages = pagesOf(file);
  const owners = new Map<string, Page | undefined>(pages);
  for (const page of pages.values()) {
    const reached = new Set([page.part]);
    for (const part of reached) {
      for (const { target, type } of relationshipsOf(part, file)) {
        if (pages.has(target) || reached.has(target) || /(?:Layout|Master)$/.test(type)) continue;
        reached.add(target);
        owners.set(target, owners.has(target) ? undefined : page);
      }
    }
  }
  return owners;
}

const owners = new WeakMap<Package, Map<string, Page | undefined>>();

/**
 * The page to which an entry belongs, as a chart belongs to its slide. Gives nothing if several pages share the
 * entry.
 */
export function pageOfPart(file: Package, entry: string): Page | undefined {
  return getOrCreate(owners, file, pagesByPart).get(ownerOf(entry) ?? entry);
}
