// Well-formed input that few documents hold.
import { afterEach, describe, expect, test } from '@jest/globals';
import { JSDOM } from 'jsdom';
import { compareHtml, compareXml } from '../../matchers';
import { thrownBy } from '../support/messages';
import { DIFFERENT, SAME, testRows } from '../support/rows';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

// prettier-ignore
describe('XML', () => testRows('xml', [
  ['a notation in the DTD', '<!DOCTYPE r [<!NOTATION n SYSTEM "n">]><r/>', '<!DOCTYPE r><r/>', SAME],
  ['a line break from an entity is a space in an attribute', '<!DOCTYPE r [<!ENTITY e "a&#13;&#10;b">]><r k="&e;"/>', '<!DOCTYPE r><r k="a  b"/>', SAME],
  ['a DTD cannot change a predefined entity', '<!DOCTYPE r [<!ENTITY lt "x">]><r>&lt;</r>', '<!DOCTYPE r><r>x</r>', DIFFERENT],
  ['UTF-16 without a byte order mark, high byte first', '<r>é</r>', utf16('<r>é</r>').swap16(), SAME],
]));

// prettier-ignore
describe('HTML', () => testRows('html', [
  ['x-user-defined is read as windows-1252', '<meta charset="x-user-defined">€', Buffer.from('<meta charset="x-user-defined">\x80', 'latin1'), SAME],
  ['a doctype without a name', '<!DOCTYPE><p>a', '<!DOCTYPE html><p>a', DIFFERENT],
]));

describe('without TextDecoder, as under jsdom', () => {
  const own = globalThis.TextDecoder;
  afterEach(() => void (globalThis.TextDecoder = own));

  test('UTF-8 is read, and other bytes are refused', () => {
    (globalThis as any).TextDecoder = undefined;
    expect(compareXml(Buffer.from('<r>é</r>'), '<r>é</r>').equivalent).toBe(true);
    expect(compareHtml(Buffer.from('<p>é</p>'), '<p>é</p>').equivalent).toBe(true);
    expect(thrownBy(() => compareXml(Buffer.from('<r>é</r>', 'latin1'), '<r/>'))).toMatchObject({
      code: 'encoding',
    });
  });
});

test.each([
  ['<select><optgroup disabled><option>a</option></optgroup><option>b</option></select>', 'b'],
  ['<select><option disabled>a</option><option>b</option></select>', 'b'],
])('the first option that can be chosen is the default of %s', (markup, value) => {
  const select = JSDOM.fragment(markup).firstChild as HTMLSelectElement;
  const options = { profile: 'recommended' };
  expect([select.value, compareHtml(select, markup, options).equivalent]).toEqual([value, true]);
  select.selectedIndex = 0;
  expect(compareHtml(select, markup, options).equivalent).toBe(false);
});
