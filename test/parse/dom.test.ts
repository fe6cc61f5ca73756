import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import * as xmldom from '@xmldom/xmldom';
import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import { compareHtml, compareXml } from '../../matchers';
import { messageOf, thrownBy } from '../support/messages';

const fixture = (name: string) => readFileSync(`fixtures/${name}`, 'utf8');
const WINDOWS: Record<string, any> = { jsdom: new JSDOM().window, 'happy-dom': new Window() };
const XSI = 'http://www.w3.org/2001/XMLSchema-instance';

describe.each(Object.entries({ xmldom, ...WINDOWS }))(
  'XML in %s',
  (name, { DOMParser, XMLSerializer }: any) => {
    const parse = (markup: string) => new DOMParser().parseFromString(markup, 'application/xml');
    const same = (node: any, markup: string, options?: object) =>
      expect(compareXml(node, markup, options).differences).toEqual([]);

    // happy-dom cannot parse CDATA or an instruction.
    const files = [
      'chart.svg',
      'article.xml',
      ...(name === 'happy-dom' ? [] : ['soap-response.xml', 'feed.atom']),
    ];
    test.each(files)('%s is equivalent to its source and to its serialisation', (file) => {
      const document = parse(fixture(file));
      same(document, fixture(file), {
        whitespace: 'preserve',
        comments: 'respect',
        processingInstructions: 'respect',
      });
      same(document, new XMLSerializer().serializeToString(document));
    });

    test('an element keeps the namespaces that an ancestor declares', () => {
      const document = parse(
        `<r xmlns="d" xmlns:p="u" xmlns:xsi="${XSI}"><p:a xsi:type="p:T"><b/></p:a></r>`,
      );
      same(
        document.documentElement.firstChild,
        `<a xmlns="u" xmlns:i="${XSI}" i:type="T"><b xmlns="d"/></a>`,
      );
    });

    test('a node list, an array and a fragment', () => {
      const document = parse('<r><a/><b/></r>');
      const { childNodes } = document.documentElement;
      same(childNodes, '<a/><b/>');
      same(Array.from(childNodes), '<a/><b/>');
      const fragment = document.createDocumentFragment();
      fragment.appendChild(document.createElementNS('u', 'p:c'));
      same(fragment, '<c xmlns="u"/>');
    });

    test('nodes built by hand, with split text and undeclared namespaces', () => {
      const document = parse('<r/>');
      const element = document.createElementNS('u', 'p:a');
      element.setAttributeNS('v', 'p:k', '"\n');
      element.setAttributeNS('w', 'j', '2');
      element.setAttributeNS('http://www.w3.org/XML/1998/namespace', 'xml:lang', 'en');
      for (const text of ['a <', 'b>\r', '&']) element.appendChild(document.createTextNode(text));
      const expected =
        '<a xmlns="u" xmlns:v="v" xmlns:w="w" v:k="&quot;&#10;" w:j="2" xml:lang="en">a &lt;b>&#13;&amp;</a>';
      same(element, expected, { whitespace: 'preserve' });
    });

    test('an element made without a namespace reads as the DOM itself writes it', () => {
      const document = parse('<r xmlns="u"/>');
      document.documentElement.appendChild(document.createElementNS(null, 'a'));
      same(
        document,
        name === 'xmldom' ? '<r xmlns="u"><a/></r>' : '<r xmlns="u"><a xmlns=""/></r>',
      );
    });

    test('a DOM is copied at the call, is not changed, and has no lines', () => {
      const document = parse('<r k="1"> <a/> </r>');
      const before = new XMLSerializer().serializeToString(document);
      const comparison = compareXml(document, '<r k="2"><a/></r>');
      expect(new XMLSerializer().serializeToString(document)).toBe(before);
      document.documentElement.setAttribute('k', '3');
      expect(comparison.differences[0].received).toEqual({ path: '/r/@k', value: '1' });
    });
  },
);

test('a doctype, with its subset', () => {
  const markup = '<!DOCTYPE r PUBLIC "p" "s" [<!ATTLIST r k CDATA "1">]><r/>';
  const document = new xmldom.DOMParser().parseFromString(markup, 'text/xml');
  expect(compareXml(document, markup, { doctype: 'respect' }).differences).toEqual([]);
});

describe.each(Object.entries(WINDOWS))('HTML in %s', (_, window) => {
  const { document } = window;
  const element = (name: string, html = '') =>
    Object.assign(document.createElement(name), { innerHTML: html });
  const same = (node: any, markup: string) =>
    expect(compareHtml(node, markup).differences).toEqual([]);

  test('a page is equivalent to its source and to its serialisation', () => {
    const page = new window.DOMParser().parseFromString(fixture('booking.html'), 'text/html');
    same(page, fixture('booking.html'));
    same(page.documentElement, page.documentElement.outerHTML);
    same(page.body, page.body.innerHTML);
  });

  test('an element, a node list and a cell', () => {
    const markup =
      '<p>a&nbsp;<br></p><script>1 < 2 && 3</script><svg viewBox="0"><linearGradient/></svg>';
    same(element('div', markup), `<div>${markup}</div>`);
    same(element('div', markup).childNodes, markup);
    same(element('ul', '<li>a</li><li>b</li>').querySelectorAll('li'), '<li>a<li>b');
    same(element('td', 'a'), '<td>a</td>');
  });

  test('a form and a select are elements, though they have a length', () => {
    same(element('form', '<input>'), '<form><input></form>');
    same(element('select', '<option>a</option>'), '<select><option>a</select>');
  });

  test('a shadow root and the content of a template', () => {
    const root = Object.assign(element('div').attachShadow({ mode: 'open' }), {
      innerHTML: '<slot></slot>',
    });
    same(root, '<slot></slot>');
    same(element('template', '<b>a</b>'), '<template><b>a</b></template>');
    same(element('template', '<b>a</b>').content, '<b>a</b>');
  });

  test('text built by hand stays text', () => {
    const pre = element('pre');
    pre.append('\n<b>', '&amp;');
    same(pre, '<pre>\n\n&lt;b>&amp;amp;</pre>');
  });

  test('what markup would lose is an error', () => {
    const div = element('div');
    div.append(element('img'));
    div.firstChild.append(element('b'));
    expect(messageOf(() => compareHtml(div, '<div></div>')).split('\n')[0]).toBe(
      'Received is a DOM that no HTML can stand for: </img> closes nothing, and is dropped.',
    );
    expect(messageOf(() => compareHtml(document.createComment('--><b>'), '<b></b>'))).toBe(
      'Received cannot be written as markup: a comment node holds "-->".',
    );
  });

  test('a DOM that is too deep is refused', () => {
    const options = { limits: { maxDepth: 2 } };
    expect(thrownBy(() => compareHtml(element('b', '<i><u></u></i>'), '', options))).toMatchObject({
      code: 'limit',
    });
  });
});
