/* global document, DOMParser */
import {
  assertXmlEquivalent,
  canonicalizeXml,
  configure,
  html,
  MarkupError,
} from 'markup-matchers';

configure({ html: { profile: 'recommended' } });

function form() {
  document.body.innerHTML = '<form><input name="who"><b style="color:#f00">Go</b></form>';
  return document.body.firstChild;
}

test('passes for an element, with a template and a selector', () => {
  expect(form()).toBeHtmlEquivalentTo(
    html`<form><input name="${/\w+/}" /><b style="color: red">Go</b></form>`,
  );
  expect(form()).toHaveHtmlNode('//b').withValue('Go');
  expect(form()).toContainHtml('<b>Go</b>').ignoringAttributes({ on: 'form > b' });
});

test('fails once a name is typed', () => {
  const element = form();
  element.who.value = 'Ada';
  expect(element).toBeHtmlEquivalentTo(element.outerHTML);
});

test('passes for code', () => {
  expect('<script>go( "a" )</script><style>a{top:0px}</style>').toBeHtmlEquivalentTo(
    "<script>go('a');</script><style>a { top: 0 }</style>",
  );
});

test('passes for bytes and for a document of XML', () => {
  const bytes = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
  const document = new DOMParser().parseFromString('<t>あ</t>', 'text/xml');
  expect(bytes('<?xml version="1.0" encoding="Shift_JIS"?><t>\x82\xA0</t>')).toBeXmlEquivalentTo(
    document,
  );
  expect(bytes('<\0t\0>\0B0<\0/\0t\0>\0')).toBeXmlEquivalentTo(document);
  expect(bytes('<p>\xE9</p>')).toBeHtmlEquivalentTo('<p>é</p>');
});

test('passes for the functions and the serializer', () => {
  expect(canonicalizeXml('<a/>')).toBe('<a></a>');
  expect(() => assertXmlEquivalent('<a/>', '<b/>')).toThrow('Different element name');
  expect(() => expect('<a>').toBeXmlEquivalentTo('<a/>')).toThrow(MarkupError);
  expect('<br id="a" class="c b">').toMatchInlineSnapshot('<br class="b c" id="a">');
});

test('throws for a fixture file', () => {
  expect('<a/>').not.toMatchXmlFile('a.xml');
});

test('fails with a long fixture', () => {
  expect(`<r>${'<a/>'.repeat(500)}</r>`).toBeXmlEquivalentTo('<r/>');
});
