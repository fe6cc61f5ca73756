import { describe, expect, test } from '@jest/globals';
import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import { compareHtml, compareXml } from '../../matchers';
import '../../matchers/jest';
import { thrownBy } from '../support/messages';

const LIVE = { liveState: 'respect' } as const;

describe.each([
  ['jsdom', () => new JSDOM().window.document],
  ['happy-dom', () => new Window().document],
])('live state in %s', (_, documentOf) => {
  const mount = (markup: string): any =>
    Object.assign(documentOf().createElement('div'), { innerHTML: markup }).firstChild;
  const select = (options: string) => `<select>${options}</select>`;

  test.each([
    '<input>',
    '<input value="a">',
    '<input type="range">',
    '<input type="color">',
    '<input type="number" value="x">',
    '<input type="checkbox" checked="checked">',
    '<textarea>a\nb</textarea>',
    select('<option>a</option><option>b</option>'),
    select('<optgroup><option>a</option><option selected="">b</option></optgroup>'),
    '<select multiple=""><option>a</option><option selected="">b</option></select>',
  ])('an untouched %s equals its markup', (markup) => {
    expect(compareHtml(mount(markup), markup, LIVE).differences).toEqual([]);
  });

  test.each<[string, object, string]>([
    ['<input>', { value: '<a>' }, '<input value="<a>">'],
    ['<input value="a">', { value: '' }, '<input value="">'],
    ['<input type="checkbox">', { checked: true }, '<input type="checkbox" checked>'],
    ['<input type="radio" checked="">', { checked: false }, '<input type="radio">'],
    ['<textarea>a</textarea>', { value: '\nb' }, '<textarea>\n\nb</textarea>'],
    [
      select('<option>a</option><option>b</option>'),
      { selectedIndex: 1 },
      select('<option>a</option><option selected>b</option>'),
    ],
    [
      select('<option>a</option><option selected="">b</option>'),
      { selectedIndex: 0 },
      select('<option selected>a</option><option>b</option>'),
    ],
  ])('%s after %j', (markup, change, after) => {
    const control = Object.assign(mount(markup), change);
    expect(control).toBeHtmlEquivalentTo(after, LIVE);
    expect(control).not.toBeHtmlEquivalentTo(markup, LIVE);
  });

  test('an open shadow root stands first in its host, and a closed one is not there', () => {
    const host = mount('<div><x-a>light</x-a><x-b></x-b></div>');
    host.firstChild.attachShadow({ mode: 'open' }).innerHTML = '<p><slot></slot></p>';
    host.lastChild.attachShadow({ mode: 'closed' }).innerHTML = 'hidden';
    expect(host).toBeHtmlEquivalentTo(
      '<div><x-a><template shadowrootmode="open"><p><slot></slot></p></template>light</x-a><x-b></x-b></div>',
      LIVE,
    );
    expect(host).toBeHtmlEquivalentTo('<div><x-a>light</x-a><x-b></x-b></div>');
  });
});

describe('what component tests hold', () => {
  const element = (markup: string) => JSDOM.fragment(markup).firstChild!;
  const exists = () => true;

  test.each<[string, any]>([
    ['a Testing Library result', { container: element('<div><p>a</p><p>b</p></div>') }],
    [
      'a Vue wrapper with two roots',
      {
        exists,
        element: element('<div></div>'),
        getRootNodes: () => [element('<p>a</p>'), element('<p>b</p>')],
      },
    ],
    [
      'a list of Vue wrappers',
      ['a', 'b'].map((text) => ({ exists, element: element(`<p>${text}</p>`) })),
    ],
    ['an Angular fixture', { nativeElement: element('<div id="root3"><p>a</p><p>b</p></div>') }],
    [
      'its debug elements',
      ['a', 'b'].map((text) => ({ nativeElement: element(`<p>${text}</p>`) })),
    ],
  ])('%s', (_, value) => {
    expect(value).toBeHtmlEquivalentTo('<p>a</p><p>b</p>');
  });

  test('a cheerio selection, with the namespaces above it', () => {
    const { load } = require('cheerio/slim');
    const $ = load(
      '<?xml version="1.0"?><!DOCTYPE r><r xmlns="urn:r" xmlns:p="urn:p"><p:i k="1"><![CDATA[<]]><!--c--><?pi x?></p:i></r>',
      { xml: true },
    );
    expect(
      compareXml($('r > *'), '<p:i xmlns:p="urn:p" k="1"><![CDATA[<]]><!--c--><?pi x?></p:i>', {
        profile: 'strict',
      }).differences,
    ).toEqual([]);
    expect($).toBeXmlEquivalentTo($.xml(), { profile: 'strict', xmlDeclaration: 'respect' });
  });

  test('a wrapper that has found nothing is an error', () => {
    const empty: any = new Proxy(
      {},
      { get: (_, name) => (name === 'exists' ? () => false : JSON.parse('')) },
    );
    expect(thrownBy(() => compareHtml(empty, '<p></p>'))).toMatchObject({
      code: 'usage',
      message: 'Received is a wrapper that has found nothing.',
    });
  });
});
