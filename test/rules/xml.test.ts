import { describe } from '@jest/globals';
import { DIFFERENT, fails, type Row, SAME, testRows } from '../support/rows';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const COLLAPSE = { whitespace: 'collapse' };

// prettier-ignore
describe('whitespace', () => testRows('xml', [
  ['a gap between words counts', '<t>a b</t>', '<t>ab</t>', ['whitespace']],
  ['a gap beside an element is stripped', '<p>a <b>x</b></p>', '<p>a<b>x</b></p>', SAME],
  ['xml:space="default" ends a preserved region', '<r xml:space="preserve"><t xml:space="default"> a</t></r>', '<r xml:space="preserve"><t xml:space="default">a</t></r>', SAME],
  ['another xml:space changes nothing', '<t xml:space="x"> a</t>', '<t xml:space="x">a</t>', SAME],
  ['xml:space beats the option', '<t xml:space="preserve"> a</t>', '<t xml:space="preserve">a</t>', ['whitespace'], { whitespace: 'strip' }],
  ['a selector beats xml:space', '<t xml:space="preserve"> a</t>', '<t xml:space="preserve">a</t>', SAME, { stripWhitespaceIn: 't' }],
  ['of two selectors the stricter wins', '<t> a</t>', '<t>a</t>', ['whitespace'], { stripWhitespaceIn: 't', preserveWhitespaceIn: '//t' }],
  ['collapse sees a gap inside a tag in prose', '<p>a<b> x</b></p>', '<p>a<b>x</b></p>', ['whitespace'], COLLAPSE],
  ['collapse moves a gap across a tag in prose', '<p>a<b> x</b></p>', '<p>a <b>x</b></p>', SAME, COLLAPSE],
  ['collapse drops the edges of a field', '<r><a> x </a><b/></r>', '<r><a>x</a><b/></r>', SAME, COLLAPSE],
  ['collapse counts gaps among unordered items', '<r><a/> <b/></r>', '<r><b/><a/></r>', ['whitespace'], COLLAPSE],
  ['and does not mind their place', '<r><a/> <b/></r>', '<r><b/>\n<a/></r>', SAME, COLLAPSE],
  ['no name has a rule of its own', '<pre> a</pre>', '<pre>a</pre>', SAME],
  ['and no name is prose', '<p><a>x </a><b/></p>', '<p><a>x</a><b/></p>', SAME, COLLAPSE],
  ['CDATA makes prose', '<p><![CDATA[ ]]><a> x</a></p>', '<p><![CDATA[ ]]><a>x</a></p>', ['whitespace'], COLLAPSE],
  ['identical texts under different rules', '<r><t k=""> a</t><u/></r>', '<r><u/><t> a</t></r>', SAME, { preserveWhitespaceIn: '[k]', ignoreAttributes: 'k' }],
  ['whitespace outside the root never counts', '\n<r/>\n', '<r/>', SAME, { profile: 'strict' }],
  ['an escaped carriage return is kept', '<t>a&#13;b</t>', '<t>a\rb</t>', ['whitespace'], { whitespace: 'preserve' }],
]));

// prettier-ignore
describe('CDATA', () => testRows('xml', [
  ['blank against nothing', '<t><![CDATA[ ]]></t>', '<t/>', ['whitespace']],
  ['blank against the same blank', '<t><![CDATA[ ]]></t>', '<t> </t>', SAME],
  ['blank against the same blank, reversed', '<t> </t>', '<t><![CDATA[ ]]></t>', SAME],
  ['blank, where its form counts', '<t><![CDATA[ ]]></t>', '<t> </t>', DIFFERENT, { cdata: 'respect' }],
  ['empty', '<t><![CDATA[]]></t>', '<t/>', SAME],
  ['text around it is collapsed', '<t> a  <![CDATA[ b ]]>\nc </t>', '<t>a <![CDATA[ b ]]> c</t>', SAME],
  ['needs a true matching', '<r><t>a  b</t><t><![CDATA[a b]]></t></r>', '<r><t>a b</t><t><![CDATA[a  b]]></t></r>', SAME],
  ['its extent counts where its form does', '<t>a<![CDATA[bc]]></t>', '<t>ab<![CDATA[c]]></t>', ['cdata'], { cdata: 'respect' }],
]));

// prettier-ignore
describe('names', () => testRows('xml', [
  ['a prefixed attribute', '<r xmlns:a="u" a:k="1"/>', '<r xmlns:b="u" b:k="1"/>', SAME],
  ['an attribute in another namespace', '<r xmlns:a="u" a:k="1"/>', '<r xmlns:a="v" a:k="1"/>', ['namespace /r/@a:k']],
  ['an attribute that lost its prefix', '<r xmlns:a="u" a:k="1"/>', '<r k="1"/>', ['namespace /r/@k']],
  ['an attribute with another prefix', '<r xmlns:a="u" a:k="1"/>', '<r xmlns:b="u" b:k="1"/>', ['namespace'], { namespacePrefixes: 'respect' }],
  ['namesakes without namespaces', '<r xmlns:a="u" a:k="1" k="2"/>', '<r xmlns:a="u" k="1" a:k="2"/>', SAME, { namespaces: 'ignore' }],
  ['namesakes both count', '<r xmlns:a="u" a:k="1" k="1"/>', '<r k="1" j="1"/>', DIFFERENT, { namespaces: 'ignore' }],
  ['xsi:type in the default namespace', `<r ${XSI} xmlns="u" xsi:type=" T "/>`, `<p:r ${XSI} xmlns:p="u" xsi:type="p:T"/>`, SAME],
  ['xsi:type with an unbound prefix is text', `<r ${XSI} xsi:type="a:T"/>`, `<r ${XSI} xsi:type="b:T"/>`, ['attribute-value']],
  ['xsi:type without namespaces', `<r ${XSI} xmlns:a="u" xsi:type="a:T"/>`, `<r ${XSI} xsi:type="T"/>`, SAME, { namespaces: 'ignore' }],
  ['xsi:type with prefixes respected', `<r ${XSI} xmlns:a="u" xsi:type="a:T"/>`, `<r ${XSI} xmlns:b="u" xsi:type="b:T"/>`, DIFFERENT, { namespacePrefixes: 'respect' }],
  ['any other prefixed value is text', '<r xmlns:a="u" type="a:T"/>', '<r xmlns:b="u" type="b:T"/>', ['attribute-value']],
  ['a declaration ends with its element', '<r><a xmlns="u"/><b/></r>', '<r><a xmlns="u"/><b xmlns=""/></r>', SAME],
  ['class is no set in XML', '<r class="a b"/>', '<r class="b a"/>', ['attribute-value']],
]));

// prettier-ignore
describe('documents', () => testRows('xml', [
  ['top-level elements are unordered', '<a/><b/>', '<b/>\n<a/>', SAME],
  ['two roots after a declaration', '<a/>', '<?xml version="1.0"?><a/><b/>', fails('parse')],
  ['two roots after a doctype', '<a/>', '<!DOCTYPE a><a/><b/>', fails('parse')],
  ['text between top-level elements', '<a/><b/>', '<a/>x<b/>', fails('parse')],
  ['no comment is conditional', '<r><!--[if a]>b<![endif]--></r>', '<r/>', SAME],
  ['a comment is no text', '<r><!--a--></r>', '<r>a</r>', ['comment', 'text'], { comments: 'respect' }],
  ['only a comment', '<!-- a -->', '<!-- a -->', fails('parse')],
  ['doctype identifiers', '<!DOCTYPE r SYSTEM "a"><r/>', '<!DOCTYPE r SYSTEM \'b"\'><r/>', ['doctype /'], { doctype: 'respect' }],
  ['doctype spelling', '<!DOCTYPE r PUBLIC "p" "s"><r/>', "<!DOCTYPE  r\nPUBLIC 'p' 's' [ ]><r/>", SAME, { doctype: 'respect' }],
  ['XML 1.1', '<?xml version="1.1"?><r xmlns:a="u"><t xmlns:a="">&#1;\u0085</t></r>', '<?xml version="1.1"?><r><t>&#x1;</t></r>', SAME],
]));

const SVG = 'xmlns="http://www.w3.org/2000/svg"';
const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';

// prettier-ignore
describe('only indentation is ignored', () => testRows('xml', ([
  ['a line break matches none', '<r>\n  <a k="1">x</a>\n  <b/>\n</r>', '<r><a k="1">x</a><b/></r>', SAME],
  ['and any whitespace', '<r>\n<a/>\n<b/>\n</r>', '<r> <a/>\t<b/>  </r>', SAME],
  ['order stays ignored', '<r>\n  <a> 1</a>\n  <b/>\n</r>', '<r><b/><a> 1</a></r>', SAME],
  ['gaps that agree in place', '<r> <a/>\n<b/></r>', '<r>\n<a/><b/></r>', SAME],
  ['a space as the whole text', '<r><t> </t></r>', '<r><t/></r>', ['whitespace']],
  ['a line break as the whole text', '<r><t>\n</t></r>', '<r><t/></r>', ['whitespace']],
  ['two spaces in a text', '<f>a  b</f>', '<f>a b</f>', ['whitespace']],
  ['a typed space', '<p><b/> <i/></p>', '<p><b/><i/></p>', ['whitespace']],
  ['two typed spaces', '<p><b/>  <i/></p>', '<p><b/> <i/></p>', ['whitespace']],
  ['a typed space first', '<p> <b/></p>', '<p><b/></p>', ['whitespace']],
  ['a typed space last', '<p><b/> </p>', '<p><b/></p>', ['whitespace /p']],
  ['not below words', '<p>A <s><u><b/>\n<i/></u></s></p>', '<p>A <s><u><b/><i/></u></s></p>', ['whitespace']],
  ['whatever xml:space says there', '<p>A<s xml:space="default">\n<b/></s></p>', '<p>A<s xml:space="default"><b/></s></p>', ['whitespace']],
  ['not under xml:space', '<r xml:space="preserve"><s>\n<b/></s></r>', '<r xml:space="preserve"><s><b/></s></r>', ['whitespace']],
  ['until it is undone', '<r xml:space="preserve"><s xml:space="default">\n<b/></s></r>', '<r xml:space="preserve"><s xml:space="default"><b/></s></r>', SAME],
  ['not in SVG text', `<text ${SVG}><a><tspan/>\n<tspan/></a></text>`, `<text ${SVG}><a><tspan/><tspan/></a></text>`, ['whitespace']],
  ['but in a text of another namespace', '<text><a/>\n<a/></text>', '<text><a/><a/></text>', SAME],
  ['not in XHTML pre', `<pre ${XHTML}><div><b/>\n<b/></div></pre>`, `<pre ${XHTML}><div><b/><b/></div></pre>`, ['whitespace']],
  ['not in XHTML prose', `<li ${XHTML}><b/>\n<b/></li>`, `<li ${XHTML}><b/><b/></li>`, ['whitespace']],
  ['but in a block inside it', `<li ${XHTML}><ul>\n<li/></ul></li>`, `<li ${XHTML}><ul><li/></ul></li>`, SAME],
  ['around a comment', '<r>\n<!--c--> <a/></r>', '<r><a/></r>', SAME],
  ['around an ignored element', '<r>\n  <log/>\n</r>', '<r/>', SAME, { ignoreNodes: 'log' }],
  ['against whitespace alone', '<r>\n</r>', '<r>\n  <log/>\n</r>', SAME, { ignoreNodes: 'log' }],
  ['around {{any}}', '<r>\n  {{any}}\n</r>', '<r><a/></r>', SAME, { placeholders: true }],
  ['a selector wins', '<r><a> x</a></r>', '<r><a>x</a></r>', SAME, { stripWhitespaceIn: 'a' }],
] as Row[]).map(([name, expected, received, verdict, options]) => [name, expected, received, verdict, { whitespace: 'indentation', ...options }])));
