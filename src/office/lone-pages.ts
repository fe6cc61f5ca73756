// A slide or a sheet that only one file has is one difference. These rules keep the lists, counts and
// parts that follow from it out of the report.
import { names } from '../tree/html-elements';
import type { NodeRules } from '../tree/node-rules';
import { attributeOf, type Element } from '../tree/nodes';
import { CONTENT_TYPES_FILE } from './content-types';
import {
  childElements,
  CONTENT_TYPES,
  EXCEL,
  REFERENCES,
  RELATIONSHIPS,
  valueNamed,
} from './namespaces';
import type { Package } from './package';
import { type Page, pagesOf } from './pages';
import {
  mainPartOf,
  ownerOf,
  relationshipsFileOf,
  relationshipsOf,
  resolveTarget,
  ROOT,
} from './relationships';

const COUNTS = names('Slides Notes Words Paragraphs HeadingPairs TitlesOfParts');

/** Attributes that hold the number of a sheet, which changes when a sheet is added before it. */
const SHEET_NUMBERS = names('sheetId localSheetId activeTab');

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

  /** Gives nothing for an entry that does not list or count the pages. */
  rulesFor(entry: string): NodeRules | undefined {
    const main = mainPartOf(this.file);
    if (entry === CONTENT_TYPES_FILE) return { ignoresElement: (each) => this.isContentType(each) };
    if (entry === main || entry === relationshipsFileOf(main)) {
      return {
        ignoresElement: (element) => this.isListed(element),
        ignoresAttribute: ({ name }, { namespace }) =>
          SHEET_NUMBERS.has(name) && EXCEL.includes(namespace),
      };
    }
    if (pagesOf(this.file).get(entry)?.kind === 'sheet') {
      return { ignoresAttribute: ({ name }) => name === 'tabSelected' };
    }
    if (!/(?:^|\/)(?:app|calcChain)\.xml$/.test(entry)) return undefined;
    return {
      ignoresContentOf: ({ localName }) => COUNTS.has(localName) || localName === 'calcChain',
    };
  }

  private isListed(element: Element): boolean {
    const { localName, namespace } = element;
    if (localName === 'sldId') {
      return this.pages.some(({ slideId }) => slideId === attributeOf(element, 'id'));
    }
    if (localName === 'definedNames') {
      return childElements(element).every((each) => this.isListed(each));
    }
    if (localName === 'definedName') {
      return this.pages.some(
        ({ number }) => attributeOf(element, 'localSheetId') === String(number - 1),
      );
    }
    const id =
      namespace === RELATIONSHIPS
        ? attributeOf(element, 'Id')
        : valueNamed(element, REFERENCES, 'id');
    return this.pages.some(({ relationshipId }) => relationshipId === id);
  }

  private isContentType(element: Element): boolean {
    if (element.namespace !== CONTENT_TYPES) return false;
    const [part, extension] = ['PartName', 'Extension'].map((name) => attributeOf(element, name));
    if (part !== undefined) {
      const name = resolveTarget(part, ROOT, this.file);
      return !this.hasPartner(ownerOf(name) ?? name);
    }
    const parts = [...this.file.names].filter((name) => name.endsWith(`.${extension ?? ''}`));
    return parts.length > 0 && parts.every((name) => this.dependents.has(name));
  }
}
