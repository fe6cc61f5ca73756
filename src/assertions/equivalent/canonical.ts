// `canonicalizeXml`: checks its input, and prints Canonical XML.

import { quote } from '../../base/characters';
import { MarkupError } from '../../base/markup-error';
import { withinStack } from '../../base/stack';
import type { Settings } from '../../options/settings';
import type { Table } from '../../options/table';
import { validate } from '../../options/validate';
import { errorAt, malformed } from '../../parse/errors';
import { type CanonicalOptions, printCanonical } from '../../print/canonical';
import { isDeclaration } from '../../tree/namespaces';
import { type Attribute, walk } from '../../tree/nodes';
import { Input } from '../inputs';

const CANONICAL_OPTIONS: Table = {
  exclusive: { type: 'flag', summary: 'Exclusive Canonical XML' },
  comments: { type: 'flag', summary: 'keep comments' },
  inclusivePrefixes: { type: 'names', summary: 'prefixes that are not treated exclusively' },
};

const isRelativeNamespace = (attribute: Attribute): boolean =>
  isDeclaration(attribute) && !/^(?:[a-z][a-z\d+.-]*:|$)/i.test(attribute.value);

/** `settings` says how the input is read. */
export function canonicalize(
  input: unknown,
  settings: Settings,
  options: CanonicalOptions = {},
): string {
  validate(options, CANONICAL_OPTIONS);
  if (options.inclusivePrefixes?.length && !options.exclusive) {
    throw new MarkupError('usage', 'Inclusive prefixes mean something only in the exclusive form.');
  }
  const document = new Input(input, 'xml', 'received').document({
    ...settings,
    within: [],
    fragmentContext: 'template',
  });
  const [, second] = document.children.filter(({ type }) => type === 'element');
  if (second) {
    throw malformed(document.source, second.offset, 'a whole document has one root element');
  }
  walk(document, (node) => {
    const relative = node.type === 'element' && node.attributes.find(isRelativeNamespace);
    if (!relative) return;
    const cause = `the namespace ${quote(relative.value)} is a relative URI, which the standard refuses`;
    throw errorAt('parse', document.source, node.offset, 'has no canonical form', cause);
  });
  return withinStack(() => printCanonical(document, options));
}
