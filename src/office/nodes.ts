// What the `office` profile knows of single nodes in Office, OpenDocument and EPUB files.
import { resolvePrefix } from '../tree/namespaces';
import type { NodeRules, Reference } from '../tree/node-rules';
import { type Attribute, attributeOf, type Element } from '../tree/nodes';
import { wordsOf } from '../tree/whitespace';
import { CONTENT_TYPES, isNamed, ODF_OFFICE, RELATIONSHIPS, WORD } from './namespaces';

const COMPATIBILITY = 'http://schemas.openxmlformats.org/markup-compatibility/2006';

const WORD_2010 = 'http://schemas.microsoft.com/office/word/2010/wordml';

/** Whether the element holds the time at which the file was created or changed. */
export function isTimestamp(element: Element): boolean {
  const { localName, namespace, parent } = element;
  switch (localName) {
    case 'created':
    case 'modified':
      return namespace === 'http://purl.org/dc/terms/';
    case 'creation-date':
    case 'date':
      return isNamed(parent, ODF_OFFICE, 'meta');
    case 'meta':
      return (
        attributeOf(element, 'property') === 'dcterms:modified' &&
        namespace === 'http://www.idpf.org/2007/opf'
      );
    default:
      return false;
  }
}

/** Whether the element lists the editing sessions of a Word file. */
function isRevisionList({ localName, namespace }: Element): boolean {
  return (localName === 'rsids' || localName === 'rsid') && WORD.includes(namespace);
}

/** Whether the attribute is a revision mark, such as `w:rsidR`, or the id of a paragraph. */
export function isRevisionMark({ localName, namespace }: Attribute): boolean {
  if (localName === 'paraId' || localName === 'textId') return namespace === WORD_2010;
  return localName.startsWith('rsid') && WORD.includes(namespace);
}

/** `TargetMode="Internal"` is the default, so it equals no `TargetMode`. */
export function isDefaultTargetMode({ name, value }: Attribute, { namespace }: Element): boolean {
  return name === 'TargetMode' && value === 'Internal' && namespace === RELATIONSHIPS;
}

/** For a list of prefixes such as `mc:Ignorable`, the namespaces that it names. */
function namespacesNamedBy(attribute: Attribute, element: Element): Reference | undefined {
  const isList =
    attribute.localName === 'Ignorable'
      ? attribute.namespace === COMPATIBILITY
      : attribute.name === 'Requires' && element.namespace === COMPATIBILITY;
  if (!isList) return undefined;
  const prefixes = wordsOf(attribute.value);
  const undeclared = prefixes.filter((prefix) => !resolvePrefix(element, prefix));
  const namespaces = prefixes.map((prefix) => resolvePrefix(element, prefix) || `(${prefix})`);
  const value = [...new Set(namespaces)].sort().join(' ');
  const meaning =
    undeclared.length > 0 ? `where ${undeclared.join(' and ')} is not declared` : `for ${value}`;
  return { value, meaning };
}

/** The rules for one entry that is read alone. */
export const OFFICE_RULES: NodeRules = {
  ignoresAttribute: isRevisionMark,
  ignoresContentOf: isTimestamp,
  ignoresElement: isRevisionList,
  hasUnorderedChildren: ({ namespace }) =>
    namespace === RELATIONSHIPS || namespace === CONTENT_TYPES,
  referenceOf: namespacesNamedBy,
};
