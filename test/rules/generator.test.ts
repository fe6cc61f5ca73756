// Model-labelled cases: the `generator` profile forgives only how markup is written.
import { describe, expect, test } from '@jest/globals';
import { compareXml } from '../../matchers';
import { DIFFERENT, SAME, testRows } from '../support/rows';
import { stored } from '../support/written';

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
  ['a space where the stored form has indentation', '<p>\n  <b>hot</b>\n  <i>tea</i>\n</p>', '<p><b>hot</b> <i>tea</i></p>', ['whitespace'], GENERATOR],
  ['the same under another profile', '<p>\n  <b>hot</b>\n  <i>tea</i>\n</p>', '<p><b>hot</b> <i>tea</i></p>', SAME, { profile: 'recommended' }],
  ['a space before an end tag', '<p>\n  <b/>\n</p>', '<p><b/> </p>', ['whitespace'], GENERATOR],
  ['a space between top-level elements', '<b/>\n<i/>', '<b/> <i/>', ['whitespace'], GENERATOR],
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
  ['indentation in a conditional comment', '<!--[if mso]>\n<table>\n<tr>\n<![endif]-->', '<!--[if mso]><table><tr><![endif]-->', SAME, GENERATOR],
  ['spaces in an attribute there', '<!--[if mso]><a title="a  b">x</a><![endif]-->', '<!--[if mso]><a title="a b">x</a><![endif]-->', ['comment'], GENERATOR],
  ['spaces in a <pre> there', '<!--[if mso]><pre>a  b</pre><![endif]-->', '<!--[if mso]><pre>a b</pre><![endif]-->', ['comment'], GENERATOR],
  ['a line break between words there', '<!--[if mso]><b>a</b>\n<b>b</b><![endif]-->', '<!--[if mso]><b>a</b><b>b</b><![endif]-->', ['comment'], GENERATOR],
  ['a space at its edge', 'a<!--[if mso]>b <![endif]-->c', 'a<!--[if mso]>b<![endif]-->c', ['comment'], GENERATOR],
  ['a style sheet there', '<!--[if mso]><style>a{top:0}</style><![endif]-->', '<!--[if mso]><style>a{top:0;}</style><![endif]-->', ['comment'], GENERATOR],
  ['a space moves into a link', '<p>See <a>home</a></p>', '<p>See<a> home</a></p>', DIFFERENT, GENERATOR],
  ['a space moves out of a link', '<p><a>home </a>now</p>', '<p><a>home</a> now</p>', DIFFERENT, GENERATOR],
  ['a second space does not show', '<p>See <a> home </a> now</p>', '<p>See <a>home </a>now</p>', SAME, GENERATOR],
  ['nor does one at the end of a line', '<p><a> home </a></p>', '<p><a>home</a></p>', SAME, GENERATOR],
  ['the case of a charset', '<meta charset="utf-8">', '<meta charset="UTF-8">', SAME, GENERATOR],
  ['the same in a content type', '<meta content="text/html; charset=utf-8">', '<meta content="text/html; charset=UTF-8">', SAME, GENERATOR],
  ['the case of other content', '<meta content="Shop">', '<meta content="shop">', DIFFERENT, GENERATOR],
  ['a boolean attribute', '<input disabled>', '<input disabled="disabled">', SAME, GENERATOR],
  ['a unit is dropped', '<p style="top:0px"></p>', '<p style="top:0"></p>', DIFFERENT, GENERATOR],
  ['declarations change places', '<p style="top:0;left:0"></p>', '<p style="left:0;top:0"></p>', DIFFERENT, GENERATOR],
]));

test.each([
  '<p><b>hot</b>§<i>tea</i></p>',
  '<b>hot</b>§<i>tea</i>',
  '<r><p><b/><!--c-->§<i/></p></r>',
])('what is stored of %s tells a space from none', (markup) => {
  const sources = ['', ' '].map((space) => markup.replace('§', space));
  const verdicts = sources.map((source) =>
    sources.map((each) => compareXml(each, stored(source, 'xml', GENERATOR), GENERATOR).equivalent),
  );
  expect(verdicts).toEqual([
    [true, false],
    [false, true],
  ]);
});
