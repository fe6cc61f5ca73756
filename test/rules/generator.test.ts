// Model-labelled cases: the `generator` profile forgives only how markup is written.
import { describe } from '@jest/globals';
import { DIFFERENT, SAME, testRows } from '../support/rows';

const GENERATOR = { profile: 'generator' };

// prettier-ignore
describe('XML', () => testRows('xml', [
  ['how tags are written', '<r a="1" b="2">\n  <e/>\n  <t>a &amp; b</t>\n</r>', "<r b='2' a='1'><e></e><t><![CDATA[a & b]]></t></r>", SAME, GENERATOR],
  ['a style sheet is dropped', '<?xml-stylesheet href="f.xsl"?><feed/>', '<feed/>', ['processing-instruction'], GENERATOR],
  ['another encoding', '<?xml version="1.0" encoding="utf-8"?><feed/>', '<?xml version="1.0" encoding="utf-16"?><feed/>', DIFFERENT, GENERATOR],
  ['a wrong namespace that nothing uses yet', '<r xmlns:news="urn:news/0.9"/>', '<r xmlns:news="urn:news/9.0"/>', DIFFERENT, GENERATOR],
  ['another prefix', '<r xmlns:itunes="urn:i"><itunes:a/></r>', '<r xmlns:i="urn:i"><i:a/></r>', DIFFERENT, GENERATOR],
  ['a comment is dropped', '<r><!-- Licence: MIT --><a/></r>', '<r><a/></r>', DIFFERENT, GENERATOR],
  ['where a namespace is declared', '<r xmlns:a="u"><b xmlns:a="u"/></r>', '<r xmlns:a="u"><b/></r>', SAME, GENERATOR],
  ['the letter case of an encoding', '<?xml version="1.0" encoding="UTF-8"?><r/>', '<?xml version="1.0" encoding="utf-8"?><r/>', SAME, GENERATOR],
  ['a declaration is dropped', '<?xml version="1.0"?><r/>', '<r/>', DIFFERENT, GENERATOR],
  ['a doctype is dropped', '<!DOCTYPE r SYSTEM "r.dtd"><r/>', '<r/>', DIFFERENT, GENERATOR],
  ['elements change places', '<r><a/><b/></r>', '<r><b/><a/></r>', DIFFERENT, GENERATOR],
  ['a space around a value', '<r><a>1</a></r>', '<r><a> 1</a></r>', DIFFERENT, GENERATOR],
]));

// prettier-ignore
describe('HTML', () => testRows('html', [
  ['how tags are written', '<ul class="a b" id="u">\n  <li>One</li>\n</ul>', '<UL id=u class="b a"><li>One</UL>', SAME, GENERATOR],
  ['a colour that mail clients cannot read', '<p style="color:rgb(255,255,255)">a</p>', '<p style="color:rgb(255 255 255)">a</p>', DIFFERENT, GENERATOR],
  ['spaces in a style', '<p style="color: red; top: 0;">a</p>', '<p style="color:red;top:0">a</p>', SAME, GENERATOR],
  ['a line break between words is lost', '<div><b>Ada</b>\n<b>King</b></div>', '<div><b>Ada</b><b>King</b></div>', DIFFERENT, GENERATOR],
  ['an escape is lost in a script', '<script>a = "\\u003cb"</script>', '<script>a = "<b"</script>', DIFFERENT, GENERATOR],
  ['a tag is left open', '<div><span>a</span></div>', '<div><span>a</div>', DIFFERENT, GENERATOR],
  ['a comment is dropped', '<p><!--[if mso]>a<![endif]--></p>', '<p></p>', DIFFERENT, GENERATOR],
  ['spaces in a conditional comment', '<!--[if mso]> <b>a</b><![endif]-->', '<!--[if mso]>\n<b>a</b><![endif]-->', SAME, GENERATOR],
['a boolean attribute', '<input disabled>', '<input disabled="disabled">', SAME, GENERATOR],
  ['a unit is dropped', '<p style="top:0px"></p>', '<p style="top:0"></p>', DIFFERENT, GENERATOR],
  ['declarations change places', '<p style="top:0;left:0"></p>', '<p style="left:0;top:0"></p>', DIFFERENT, GENERATOR],
]));
