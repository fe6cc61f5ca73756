import { runInNewContext } from 'node:vm';
import { describe, expect, test } from '@jest/globals';
import { encode } from 'iconv-lite';
import { compareHtml, compareXml } from '../../matchers';
import { messageOf, thrownBy } from '../support/messages';

const declared = (name: string, text: string) =>
  `<?xml version="1.0" encoding="${name}"?>\n<t>${text}\nend</t>`;
const INTACT = { whitespace: 'preserve' } as const;

describe.each(['\n', '\r\n', '\r'])('with the line end %j', (lineEnd) => {
  // prettier-ignore
  test.each([
    ['utf-8', '', 'UTF-8', 'é😀\uFFFD'], ['utf-8', '\uFEFF', 'ISO-8859-1', 'é'], ['utf-8', '', 'UTF-16', 'é'],
    ['utf-16le', '\uFEFF', 'UTF-16', 'é😀\uFFFD'], ['utf-16be', '\uFEFF', 'UTF-16', 'é😀'],
    ['utf-16le', '', 'UTF-16', 'é'], ['utf-16be', '', 'UTF-8', 'é'], ['utf-32le', '\uFEFF', 'UTF-32', '😀'],
    ['latin1', '', 'ISO-8859-1', 'é'], ['iso-8859-15', '', 'ISO-8859-15', '€'], ['iso-8859-7', '', 'iso-8859-7', 'λ'],
    ['cp1252', '', 'windows-1252', '€“'], ['cp1251', '', 'windows-1251', 'ж'],
    ['shift_jis', '', 'Shift_JIS', '表示'], ['gbk', '', 'GBK', '中文'],
  ])('%s with the mark %j that declares %s reads like a string', (encoding, mark, name, text) => {
    const bytes = encode(mark + declared(name, text).replaceAll('\n', lineEnd), encoding);
    expect(compareXml(bytes, `<t>${text}\nend</t>`, INTACT).differences).toEqual([]);
  });
});

// prettier-ignore
test.each([
  ['utf-8', ''], ['cp1252', ''], ['utf-16le', '\uFEFF'], ['cp1252', '<meta charset=iso-8859-1>'], ['utf-8', '<meta charset="utf-8">'],
  ['iso-8859-15', '<meta http-equiv="Content-Type" content="text/html; charset=ISO-8859-15">'],
  ['utf-8', '<!-- <meta charset=koi8-r> -->'], ['utf-8', '<meta charset=utf-16>'], ['utf-8', '<meta charset=nonsense>'],
])('HTML in %s after %j reads like a string', (encoding, start) => {
  const markup = `${start}<p>€é</p>`;
  expect(compareHtml(encode(markup, encoding), markup).differences).toEqual([]);
});

test('the encoding option comes first', () => {
  expect(
    compareXml(encode(declared('UTF-8', 'ж'), 'koi8-r'), '<t>ж end</t>', { encoding: 'koi8-r' })
      .equivalent,
  ).toBe(true);
  expect(
    compareXml(encode('\uFEFF<t/>', 'utf-16be'), '<t/>', { encoding: 'utf-16' }).equivalent,
  ).toBe(true);
});

const latin1 = (text: string) => Buffer.from(text, 'latin1');
const HOW =
  'the bytes here are no character. Name the right encoding in the document or the encoding option.';

// prettier-ignore
test.each([
  [latin1('<t>\xEF\xBF\xBD\n caf\xE9</t>'), `Received is not valid UTF-8, the default (line 2, column 5): ${HOW}`],
  [latin1(declared('US-ASCII', '\xE9')), `Received is not valid US-ASCII, as it declares (line 2, column 4): ${HOW}`],
  [latin1(declared('Shift_JIS', '\x81')), `Received is not valid SHIFT_JIS, as it declares (line 2, column 4): ${HOW}`],
  [Buffer.from('\uFEFF<t>\uD800</t>', 'utf16le'), `Received is not valid UTF-16LE, as its first bytes say (line 1, column 5): ${HOW}`],
  [latin1('<\0t\0/\0>\0\n'), `Received is not valid UTF-16LE, as its first bytes say (line 1, column 5): ${HOW}`],
  [latin1(declared('klingon', '')), 'Received is in the unknown encoding "klingon" (as it declares).'],
  [latin1(declared('base64', '')), 'Received is in the unknown encoding "base64" (as it declares).'],
])('bytes that do not fit are refused (%#)', (bytes, firstLine) => {
  const error = thrownBy(() => compareXml(bytes, '<t/>'));
  expect(error).toMatchObject({ code: 'encoding', side: 'received' });
  expect(error.message.split('\n')[0]).toBe(firstLine);
});

test('bytes come in any container, from any realm', () => {
  const codes = JSON.stringify([...latin1('xx<t/>x')]);
  for (const source of [
    `new Uint8Array(${codes}).subarray(2, 6)`,
    `new Uint8Array(${codes}).buffer.slice(2, 6)`,
  ]) {
    expect(compareXml(runInNewContext(source), '<t/>').equivalent).toBe(true);
  }
});

test.each([
  [undefined, 'undefined'],
  [null, 'null'],
  [42, '42'],
  [{ body: '<a/>' }, "{ body: '<a/>' }"],
  [{ length: 0 }, '{ length: 0 }'],
  [['<a/>'], "[ '<a/>' ]"],
  [() => '', '[Function (anonymous)]'],
])('%p is not markup', (value, shown) => {
  expect(messageOf(() => compareHtml('', value as any))).toBe(
    `Expected must be a string, bytes, a DOM node or a list of DOM nodes, not ${shown}.`,
  );
});

test('a Playwright locator is refused with what to pass instead', () => {
  const locator = { evaluate() {}, innerHTML() {}, _frame: { _guid: 'frame@1' } };
  expect(() => compareHtml(locator as any, '<p></p>')).toThrow(
    'Received is a Playwright locator or page. Pass its markup: await locator.evaluate((element) => element.outerHTML), or await page.content().',
  );
});

test('a promise must be awaited', () => {
  expect(messageOf(() => compareXml(Promise.resolve('<a/>') as any, '<a/>'))).toBe(
    'Received is a promise. Await it first.',
  );
});

// prettier-ignore
test.each([
  ['<meta charset=iso-8859-9>', '\x80\xF0', '€ğ'], ['<meta charset=tis-620>', '\x80', '€'], ['<meta charset=latin1>', '\x81', '\x81'],
  ['<meta charset=x-user-defined>', '\x80', '€'], ['<meta charset=iso-2022-jp>', '\x1B$BF|\x1B(B', '日'], ['<meta charset=x-mac-cyrillic>', '\xE0', 'а'],
  ['<meta charset=utf-7>', '+AOk-', '+AOk-'], ['<meta charset=cp437>', '\xE9', 'é'], ['<meta charset=utf-16>', '\xE9', 'é'],
  ['<meta name=description content="charset=koi8-r">', '\xC3\xA9', 'é'], ['<a title="<meta charset=koi8-r>"></a>', '\xC3\xA9', 'é'],
  ['<meta charset=none><meta charset=koi8-r>', '\xC4', 'д'], ['<?xml version="1.0" encoding="koi8-r"?>', '\xC4', 'д'],
])('after %s the bytes %j read as a browser reads them', (start, bytes, text) => {
  expect(compareHtml(latin1(`${start}<p>${bytes}`), `${start}<p>${text}`).differences).toEqual([]);
});

test.each([
  [
    '<meta charset=iso-2022-kr>',
    'Received is in an encoding that browsers refuse to read (as it declares).',
  ],
  [
    '<meta charset=shift_jis>\x81',
    `Received is not valid SHIFT_JIS, as it declares (line 1, column 25): ${HOW}`,
  ],
])('%j is refused', (markup, firstLine) => {
  expect(messageOf(() => compareHtml(latin1(markup), '')).split('\n')[0]).toBe(firstLine);
});

test.each([
  ['iso-2022-jp', '\x1B$BF|K\\\x1B(B', '日本'],
  ['x-euc-jp', '\xC6\xFC\xCB\xDC', '日本'],
  ['x-mac-cyrillic', '\x84\xE0', 'Да'],
  ['x-cp1250', '\x9A', 'š'],
  ['unicode-1-1-utf-8', '\xC3\xA9', 'é'],
  ['csunicode', '\xC3\xA9', 'é'],
])('XML may declare %s, a name that only the WHATWG has', (name, bytes, text) => {
  const file = Buffer.from(`<?xml version="1.0" encoding="${name}"?><t>${bytes}</t>`, 'latin1');
  expect(compareXml(file, `<t>${text}</t>`).differences).toEqual([]);
});
