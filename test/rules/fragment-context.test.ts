// Model-labelled cases: with a start tag as `fragmentContext`, both sides are read as its content.
import { describe } from '@jest/globals';
import { DIFFERENT, fails, SAME, testRows } from '../support/rows';

const inside = (fragmentContext: string, more = {}) => ({ fragmentContext, ...more });
const IN_SITEMAP = inside('<urlset xmlns="urn:sitemap" xmlns:image="urn:image">');

// prettier-ignore
describe('XML', () => testRows('xml', [
  ['a fragment whose prefix is declared above it', '<url><image:loc>a</image:loc></url>', '<url>\n  <image:loc>a</image:loc>\n</url>', SAME, IN_SITEMAP],
  ['the context gives the default namespace to both', '<url xmlns="urn:sitemap"/>', '<url/>', SAME, IN_SITEMAP],
  ['a prefix that the context lacks', '<url/>', '<url><video:loc/></url>', fails('parse'), IN_SITEMAP],
  ['words beside elements', 'a <b/> c', 'a <b></b> c', SAME, inside('<p>')],
  ['other words', 'a <b/> c', 'a <b/> d', ['text'], inside('<p>')],
  ['its rule for whitespace', '<a/><b/>', '<a/> <b/>', DIFFERENT, inside('<p xml:space="preserve">')],
  ['a whole document is read as it is', '<?xml version="1.0"?><url/>', '<url/>', DIFFERENT, IN_SITEMAP],
  ['a selector with its prefix', '<url><image:loc>a</image:loc></url>', '<url><image:loc>b</image:loc></url>', SAME, { ...IN_SITEMAP, ignoreContentOf: '//image:loc' }],
  ['a broken tag', '<a/>', '<a/>', fails('usage'), inside('<p a=1>')],
  ['more than a tag', '<a/>', '<a/>', fails('usage'), inside('<p><b>')],
]));

// prettier-ignore
describe('HTML', () => testRows('html', [
  ['rows get their tbody', '<tr><td>1</td></tr>', '<tbody><tr><td>1</tbody>', SAME, inside('<table>')],
  ['whitespace in pre', 'a  b', 'a b', DIFFERENT, inside('<pre>')],
  ['whitespace elsewhere', 'a  b', 'a b', SAME, inside('<div>')],
  ['shapes in svg', '<path/><circle/>', '<path></path><circle></circle>', SAME, inside('<svg viewBox="0 0 1 1">')],
  ['HTML in foreignObject', '<br><b></b>', '<br/><b></b>', SAME, inside('<foreignObject>')],
  ['MathML', '<mi/><mo/>', '<mi></mi><mo></mo>', SAME, inside('<math>')],
]));
