// Cases in which an update could be tempted to print an element again, and so lose comments and placeholders.
import { expect, test } from '@jest/globals';
import { API } from '../support/rows';

const ON = { placeholders: true };
const DECLARED = { ...ON, namespaceDeclarations: 'respect' };
const ENTITY = '<!DOCTYPE r [<!ENTITY e "<b>x</b> y">]>';
const DEFAULT = '<!DOCTYPE r [<!ATTLIST a k CDATA "1">]>';

// In the fixture, «a→b» is a before the update and b after it.
// prettier-ignore
test.each<[string, 'xml' | 'html', string, string, object]>([
  ['an attribute, where declarations count', 'xml', '<r xmlns:p="u" k="«1→2»"><!--c--><n>{{number}}</n></r>', '<r xmlns:p="u" k="2"><n>7</n></r>', DECLARED],
  ['the same, with another prefix', 'xml', '<r xmlns:p="u" xmlns="d" p:k="«1→2»"><!--c--><n>{{number}}</n></r>', '<r xmlns="d" xmlns:q="u" q:k="2"><n>7</n></r>', DECLARED],
  ['a declaration itself', 'xml', '<r xmlns:p="«u→v»"><!--c--><n>{{number}}</n></r>', '<r xmlns:p="v"><n>7</n></r>', DECLARED],
  ['an element beside an entity', 'xml', `${ENTITY}<r><!--c-->&e;<a>«1→2»</a><n>{{number}}</n></r>`, '<r><b>x</b> y<a>2</a><n>7</n></r>', ON],
  ['a new element beside an entity', 'xml', `${ENTITY}<r><n>{{number}}</n><!--c-->&e;«→<a/>»</r>`, '<r><n>7</n><b>x</b> y<a/></r>', ON],
  ['a word beside an entity', 'xml', `${ENTITY}<r><!--c-->«one→two» &e; «1→2»<n>{{number}}</n></r>`, '<r>two <b>x</b> y 2<n>7</n></r>', ON],
  ['a change inside an entity', 'xml', `${ENTITY}<r><!--c-->«&e;→<b>z</b> y»<n>{{number}}</n>&e;</r>`, '<r><b>z</b> y<n>7</n><b>x</b> y</r>', ON],
  ['a default attribute with another value', 'xml', `${DEFAULT}<r><!--c--><a«→ k="2"»><!--d-->{{number}}</a></r>`, '<r><a k="2">7</a></r>', ON],
  ['a text under a default attribute', 'xml', `${DEFAULT}<r><!--c--><a j="«1→2»"><!--d-->«x→y»</a><n>{{number}}</n></r>`, '<r><a k="1" j="2">y</a><n>7</n></r>', ON],
  ['a default attribute that received lacks', 'xml', '<!DOCTYPE r [<!ATTLIST a k CDATA «"1"→#IMPLIED»>]><r><!--c--><a><!--d-->{{number}}</a><a«→ k="1"»/></r>', '<r><a>7</a><a k="1"/></r>', { ...ON, elementOrder: 'respect' }],
  ['a renamed root', 'xml', '<«r→s»><!--c--><n>{{number}}</n></«r→s»>', '<s><n>7</n></s>', ON],
  ['a renamed root around a placeholder', 'xml', '<«r→s»><!--c-->{{number}}</«r→s»>', '<s>7</s>', ON],
  ['a renamed root in HTML', 'html', '<«div→main»><!--c--><p>{{number}}</p></«div→main»>', '<main><p>7</p></main>', ON],
  ['embedded HTML', 'xml', '<d>&lt;p class=a>&lt;!--c-->«one→two» {{number}}&lt;/p></d>', '<d>&lt;p class="a">two 7&lt;/p></d>', { ...ON, readAs: { html: 'd' } }],
  ['embedded XML in CDATA', 'xml', '<d><![CDATA[<a>\n  <!--c-->\n  <b>«1→2»</b>\n</a>]]></d>', '<d>&lt;a>&lt;b>2&lt;/b>&lt;/a></d>', { readAs: { xml: 'd' } }],
  ['embedded HTML in an attribute', 'html', '<iframe srcdoc="<!--c--><p>«1→2»</p>"></iframe>', '<iframe srcdoc="<p>2</p>"></iframe>', { readAs: { html: '@srcdoc' } }],
])('%s', (_, format, fixture, received, options) => {
  const [before, after] = ['$1', '$2'].map((part) => fixture.replace(/«(.*?)→(.*?)»/g, part));
  expect(API[format].compare(received, before, options).updatedFixture()).toBe(after);
});
