// What the `office` profile knows of OpenDocument files: whitespace in paragraphs, formulas and fonts.

import { getOrCreate } from '../base/maps';
import { names } from '../tree/html-elements';
import { resolvePrefix } from '../tree/namespaces';
import type { NodeRules, Target, TextMeaning } from '../tree/node-rules';
import {
  type Document,
  documentOf,
  type Element,
  isText,
  type Parent,
  type Text,
} from '../tree/nodes';
import {
  childElements,
  isNamed,
  ODF_OFFICE,
  ODF_STYLE,
  ODF_TABLE,
  ODF_TEXT,
  valueNamed,
} from './namespaces';

/** Inside a paragraph, the elements whose text is part of its own. */
const INLINE = names('span a meta meta-field ruby-base');

export const isParagraph = (node: Parent): boolean =>
  isNamed(node, ODF_TEXT, 'p') || isNamed(node, ODF_TEXT, 'h');

const isInline = (node: Parent): boolean =>
  node.type === 'element' && INLINE.has(node.localName) && ODF_TEXT.includes(node.namespace);

/** Whitespace counts in a paragraph, but not in a frame or a note that stands in one. No printer may add any. */
export const PARAGRAPH_SPACES: NodeRules = {
  spaceIn(element) {
    if (isParagraph(element) || isInline(element)) return 'preserve';
    const isInParagraph = isParagraph(element.parent) || isInline(element.parent);
    return isInParagraph && childElements(element).length > 0 ? 'default' : undefined;
  },
};

/**
 * The texts of a paragraph that change when runs of whitespace become one space, and leading whitespace is
 * dropped.
 * The standard drops a trailing space too, but LibreOffice shows it, so it counts. So does all whitespace in a
 * sheet.
 */
function collapsedTexts(paragraph: Element): Map<Text, TextMeaning> {
  const changed = new Map<Text, TextMeaning>();
  for (let at = paragraph.parent; at.type === 'element'; at = at.parent) {
    if (isNamed(at, ODF_OFFICE, 'spreadsheet')) return changed;
  }
  let dropsSpace = true;
  const visit = ({ children }: Element): void => {
    for (const node of children) {
      if (isText(node)) {
        const spaced = node.value.replace(/[ \t\r\n]+/g, ' ');
        const value: string = dropsSpace ? spaced.replace(/^ /, '') : spaced;
        if (value !== node.value) changed.set(node, { value });
        if (value !== '') dropsSpace = value.endsWith(' ');
      } else if (node.type === 'element') {
        if (isInline(node)) visit(node);
        else dropsSpace = false;
      }
    }
  };
  visit(paragraph);
  return changed;
}

const collapsed = new WeakMap<Element, Map<Text, TextMeaning>>();

export const COLLAPSED_PARAGRAPHS: NodeRules = {
  meaningOf(text) {
    let { parent } = text;
    while (isInline(parent)) ({ parent } = parent as Element);
    if (!isParagraph(parent) || !/^ |[\t\r\n]| {2}/.test(text.value)) return undefined;
    return getOrCreate(collapsed, parent as Element, collapsedTexts).get(text);
  },
};

const OPEN_FORMULA = 'urn:oasis:names:tc:opendocument:xmlns:of:1.2';

/** The prefix of a formula names its language. */
export const FORMULAS: NodeRules = {
  referenceOf({ localName, namespace, value }, element) {
    if (!/^(?:formula|expression|condition)$/.test(localName)) return undefined;
    const prefix =
      [ODF_TABLE, ODF_TEXT].flat().includes(namespace) && /^([A-Za-z][\w.-]*):/.exec(value)?.[1];
    const language = prefix && resolvePrefix(element, prefix);
    if (!prefix || (prefix === 'of' && language === OPEN_FORMULA)) return undefined;
    const meaning = language ? `where ${prefix} is ${language}` : `where ${prefix} is not declared`;
    return { value: `${value} (${meaning})`, meaning };
  },
};

const familyOf = ({ attributes }: Element): string | undefined =>
  attributes.find(({ localName }) => localName === 'font-family')?.value;

/** Maps the name of each font to its declaration. If that has no family, the name itself is compared. */
function fontsIn(document: Document): Map<string | undefined, Target> {
  const faces = childElements(childElements(childElements(document)[0], 'font-face-decls')[0]);
  return new Map(
    faces.reverse().map((element) => {
      const name = valueNamed(element, ODF_STYLE, 'name');
      return [name, { element, label: familyOf(element) ?? name }];
    }),
  );
}

const fonts = new WeakMap<Document, Map<string | undefined, Target>>();

/** LibreOffice numbers the fonts of one family, and orders the page styles of sheets, differently on each save. */
export const UNSTABLE_STYLES: NodeRules = {
  hasUnorderedChildren: (element) =>
    isNamed(element, ODF_OFFICE, 'font-face-decls') ||
    (isNamed(element, ODF_OFFICE, 'master-styles') &&
      childElements(element).some((page) =>
        valueNamed(page, ODF_STYLE, 'name')?.startsWith('PageStyle_'),
      )),
  ignoresAttribute: ({ localName }, element) =>
    localName === 'name' &&
    isNamed(element, ODF_STYLE, 'font-face') &&
    familyOf(element) !== undefined,
  referenceOf: ({ localName, namespace, value }, element) =>
    ODF_STYLE.includes(namespace) && /^font-name(?:-asian|-complex)?$/.test(localName)
      ? getOrCreate(fonts, documentOf(element), fontsIn).get(value)
      : undefined,
};
