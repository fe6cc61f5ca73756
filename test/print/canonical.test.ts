// The expected forms are those that xmllint gives, where it has the option.
import { expect, test } from '@jest/globals';
import { canonicalizeXml } from '../../matchers';
import { thrownBy } from '../support/messages';

const NAMESPACES =
  '<a:r xmlns:b="urn:b" xmlns:a="urn:z" xmlns="urn:d" a:k="1" b:k="2" z="3"><s xmlns:a="urn:z"><t xmlns=""/></s></a:r>';

// prettier-ignore
test.each<[string, string, object?]>([
  ['<?xml version="1.0"?>\n<?p  a ?><!--c--><!DOCTYPE r [<!ATTLIST r d CDATA "1"><!ENTITY e "<b/>">]>\n<r>&e;<!--i--></r>\n<?q?>', '<?p a ?>\n<r d="1"><b></b></r>\n<?q?>'],
  ['<!--c--><r><!--i--></r><!--d-->', '<!--c-->\n<r><!--i--></r>\n<!--d-->', { comments: true }],
  [`<r k='"&#9;\n&lt;>'>\r\n&#13;<![CDATA[<&>"]]></r>`, '<r k="&quot;&#x9; &lt;>">\n&#xD;&lt;&amp;&gt;"</r>'],
  ['<r \u{10000}="1" \uFF21="2" xmlns:xml="http://www.w3.org/XML/1998/namespace" xml:lang="en"/>', '<r \uFF21="2" \u{10000}="1" xml:lang="en"></r>'],
  [NAMESPACES, '<a:r xmlns="urn:d" xmlns:a="urn:z" xmlns:b="urn:b" z="3" b:k="2" a:k="1"><s><t xmlns=""></t></s></a:r>'],
  [NAMESPACES, '<a:r xmlns:a="urn:z" xmlns:b="urn:b" z="3" b:k="2" a:k="1"><s xmlns="urn:d"><t xmlns=""></t></s></a:r>', { exclusive: true }],
  ['<a:r xmlns:a="urn:a" xmlns:b="urn:b" xmlns:c="urn:c" xmlns="urn:d"/>', '<a:r xmlns="urn:d" xmlns:a="urn:a" xmlns:b="urn:b"></a:r>', { exclusive: true, inclusivePrefixes: ['b', '#default', 'x'] }],
])('%j', (source, canonical, options = {}) => {
  expect(canonicalizeXml(source, options)).toBe(canonical);
});

test.each<[string, string, any]>([
  ['parse', '<a/><b/>', undefined],
  ['usage', '<a/>', { comment: true }],
  ['usage', '<a/>', { inclusivePrefixes: ['a'] }],
  ['usage', '<a/>', { exclusive: true, inclusivePrefixes: 'a' }],
])('a %s error for %s with %j', (code, source, options) => {
  expect(thrownBy(() => canonicalizeXml(source, options))).toMatchObject({ code });
});
