// Which format the serializer takes a value for.
import { expect, test } from '@jest/globals';
import {
  formatOfNode,
  formatsOfText,
  looksLikeMarkup,
} from '../../src/assertions/stored/snapshot-format';

test('a lone comment is no markup, and would be read as HTML', () => {
  expect([looksLikeMarkup('<!-- a -->'), formatsOfText('<!-- a -->')]).toEqual([false, ['html']]);
});

test.each([
  ['<td/>text', ['xml', 'html']],
  ['<div/>text', ['xml', 'html']],
  ['<div/> ', ['html']],
])('%j is tried as %j', (text, formats) => expect(formatsOfText(text)).toEqual(formats));

test.each([
  [{ contentType: 'text/html' }, 'html'],
  [{ ownerDocument: {}, namespaceURI: 'http://www.w3.org/1999/xhtml' }, 'html'],
  [{ ownerDocument: {}, namespaceURI: null }, 'xml'],
])('the node %j is %s', (node, format) => expect(formatOfNode(node as any)).toBe(format));
