// An update finds a value in the source past what the parser decoded, dropped or joined.
import { expect, test } from '@jest/globals';
import { compareHtml, compareXml, type Options } from '../../matchers';

type Row = [name: string, fixture: string, received: string, updated: string, options?: Options];

const COMMENTS = { comments: 'respect' } as const;

// prettier-ignore
test.each<Row>([
  ['a reference to an emoji', '<t>&#x1F600;&#97; old &#98;</t>', '<t>😀a new b</t>', '<t>&#x1F600;&#97; new &#98;</t>'],
  ['a Windows line end', '<t>a\r\n\r\n&#32;old&#32;b</t>', '<t>a\n\n new b</t>', '<t>a\r\n\r\n&#32;new&#32;b</t>', { whitespace: 'preserve' }],
  ['an instruction', '<r><?p old?><a k=\'1\'/></r>', '<r><?p new?><a k="1"/></r>', '<r><?p new?><a k=\'1\'/></r>', { processingInstructions: 'respect' }],
  ['an instruction that goes', '<r ><?p a>b?><a k=\'1\' /></r >', '<r><a k="1"/></r>', '<r ><a k=\'1\' /></r >', { processingInstructions: 'respect' }],
  ['an instruction that gains a neighbour', '<r ><?p a>b?></r >', '<r><?p a>b?><a/></r>', '<r ><?p a>b?><a/></r >', { processingInstructions: 'respect' }],
  ['a declaration that goes', '<?xml version="1.0"?>\n<r k=\'1\'/>', '<r k="1"/>', '<r k=\'1\'/>', { xmlDeclaration: 'respect' }],
  ['an empty value that gains words', '<r k=\'\'/>', '<r k="a b"/>', '<r k=\'a b\'/>'],
  ['a value that gains a first word', '<r k=\'b c\'/>', '<r k="a b c"/>', '<r k=\'a b c\'/>'],
  ['a brace that would start a placeholder', '<t>a {{number}}</t>', '<t>{ a 1</t>', '<t>{{/\\{/}} a {{number}}</t>', { placeholders: true }],
])('XML: %s', (_, fixture, received, updated, options = {}) => {
  expect(compareXml(received, fixture, options).updatedFixture()).toBe(updated);
});

// prettier-ignore
test.each<Row>([
  ['a reference without its semicolon', '<P>&copy2026 old</P>', '<p>©2026 new</p>', '<P>&copy2026 new</P>'],
  ['a name for a character outside the first plane', '<P>&Aopf;a old</P>', '<p>𝔸a new</p>', '<P>&Aopf;a new</P>'],
  ['an ampersand that starts no reference', '<P>R&D old</P>', '<p>R&amp;D new</p>', '<P>R&D new</P>'],
  ['a tag that the parser drops', '<P>a</b> old</P>', '<p>a new</p>', '<P>a</b> new</P>'],
  ['a comment that goes', '<P>a</P><!-- b --><P>c</P>', '<p>a</p><p>c</p>', '<P>a</P><P>c</P>', COMMENTS],
  ['a comment with a wrong end', '<P>a</P><!-- b --!><P>c</P>', '<p>a</p><p>c</p>', '<P>a</P><P>c</P>', COMMENTS],
  ['a comment in an old form', '<P>a</P><!b><P>c</P>', '<p>a</p><p>c</p>', '<P>a</P><P>c</P>', COMMENTS],
  ['a class attribute that gains its first class', '<P class=\'\'>a</P>', '<p class="b">a</p>', '<P class=\'b\'>a</P>'],
])('HTML: %s', (_, fixture, received, updated, options = {}) => {
  expect(compareHtml(received, fixture, options).updatedFixture()).toBe(updated);
});
