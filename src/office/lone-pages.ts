// A slide or a sheet that only one file has is one difference. These rules keep the lists, counts and
// parts that follow from it out of the report. They hold only where the files differ anyway.

import { names } from '../tree/html-elements';
import type { NodeRules } from '../tree/node-rules';
import { attributeOf, type Element } from '../tree/nodes';
import { CONTENT_TYPES, EXCEL, isNamed, REFERENCES, RELATIONSHIPS, valueNamed } from './namespaces';
import type { Package } from './package';
import { type Page, pagesOf } from './pages';
import {
  mainPartOf,
  relationshipsFileOf,
  relationshipsOf,
  resolveTarget,
  ROOT,
} from './relationships';

const COUNTS = names('Slides Notes Words Paragraphs HeadingPairs TitlesOfParts');

/** LibreOffice numbers the shapes of all slides in one row. */
const isShapeId = (name: string, { localName }: Element): boolean =>
  name === 'spid' || (name === 'id' && /^(?:cNvPr|stCxn|endCxn)$/.test(localName));

export class LonePages {
  readonly pages: readonly Page[];
  /** The entries that only those pages lead to, such as notes and pictures. */
  readonly dependents = new Set<string>();

  constructor(
    private readonly file: Package,
    private readonly hasPartner: (part: string) => boolean,
  ) {
    const all = pagesOf(file);
    this.pages = [...all.values()].filter(({ part }) => file.bytesOf(part) && !hasPartner(part));
    const reached = new Set(this.pages.map(({ part }) => part));
    for (const part of reached) {
      this.dependents.add(relationshipsFileOf(part));
      for (const { target } of relationshipsOf(part, file)) {
        if (all.has(target) || hasPartner(target)) continue;
        reached.add(target);
        this.dependents.add(target);
      }
    }
  }

  rulesFor(entry: string): NodeRules {
    const main = mainPartOf(this.file);
    const lists = entry === main || entry === relationshipsFileOf(main);
    return {
      ignoresElement: (element) => (lists ? this.isListed(element) : this.isContentType(element)),
      ignoresContentOf: ({ localName, namespace }) =>
        COUNTS.has(localName) && /extended-?properties$/i.test(namespace),
      ignoresAttribute: ({ name }, element) =>
        (name === 'sheetId' && isNamed(element, EXCEL, 'sheet')) || isShapeId(name, element),
    };
  }

  private isListed(element: Element): boolean {
    const { localName, namespace } = element;
    if (localName === 'sldId') {
      return this.pages.some(({ slideId }) => slideId === attributeOf(element, 'id'));
    }
    const id =
      namespace === RELATIONSHIPS
        ? attributeOf(element, 'Id')
        : valueNamed(element, REFERENCES, 'id');
    return this.pages.some(({ relationshipId }) => relationshipId === id);
  }

  private isContentType(element: Element): boolean {
    const part = element.namespace === CONTENT_TYPES && attributeOf(element, 'PartName');
    return Boolean(part) && !this.hasPartner(resolveTarget(part as string, ROOT, this.file));
  }
}
