// What is written is read by xmldom and jsdom, and judged without our comparer.
import { DOMParser } from '@xmldom/xmldom';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { RUNS } from '../support/model';
import { anyOptions, htmlSoup, xmlSoup } from '../support/soup';
import { formatted, stored } from '../support/written';

const isText = (node: any) => node.nodeType === 3 || node.nodeType === 4;
const tagOf = (node: any) => [
  node.nodeName,
  ...[...node.attributes].map((each) => [each.name, each.value]),
];

/** All that the source says is there, and nothing is added but line breaks between elements. */
function expectSameXml(source: any, written: any, isExact = false) {
  const parts = (parent: any) => {
    const texts = [''];
    const others = [...parent.childNodes].filter((node) => {
      if (isText(node)) texts[texts.length - 1] += node.data;
      else texts.push('');
      return !isText(node);
    });
    return { texts, others };
  };
  const [before, after] = [parts(source), parts(written)];
  isExact ||=
    source.getAttribute('xml:space') === 'preserve' ||
    before.texts.some((text) => /[^ \t\r\n]/.test(text)) ||
    before.others.every((node) => node.nodeType !== 1);
  const isIndentation = (i: number) =>
    !isExact && /^$|\n/.test(before.texts[i]) && /^\n *$/.test(after.texts[i]);
  expect(tagOf(written)).toEqual(tagOf(source));
  expect(after.texts.map((text, i) => (isIndentation(i) ? before.texts[i] : text))).toEqual(
    before.texts,
  );
  before.others.forEach((node, i) => {
    if (node.nodeType === 1) expectSameXml(node, after.others[i], isExact);
    else expect(String(after.others[i])).toBe(String(node));
  });
}

const rootOf = (xml: string) => new DOMParser().parseFromString(xml, 'text/xml').documentElement;
const template = new JSDOM().window.document.createElement('template');

/** The tags and comments, and each text from its first word to its last. */
function wordsOf(html: string): unknown[] {
  const below = (parent: any): unknown[] =>
    [...(parent.content ?? parent).childNodes].flatMap((node): unknown[] => {
      if (node.nodeType === 1) return [[tagOf(node), below(node)]];
      const isKept = node.nodeType === 8 || parent.closest?.('pre, code, script');
      return isKept ? [node.data] : (node.data.match(/[^ \n](?:[^]*[^ \n])?/) ?? []).slice();
    });
  template.innerHTML = html;
  return below(template);
}

const withoutPlaceholders = anyOptions.map((options) => ({ ...options, placeholders: false }));

test('format changes only the indentation of XML, and only once', () =>
  fc.assert(
    fc.asyncProperty(xmlSoup, async (source) => {
      const written = (await formatted(source, 'xml'))!;
      expectSameXml(rootOf(source), rootOf(written));
      expect(await formatted(written, 'xml')).toBe(written);
    }),
    RUNS,
  ));

test('so does a fixture file, whatever the comparison forgives', () => {
  fc.assert(
    fc.property(xmlSoup, withoutPlaceholders, (source, options) => {
      expectSameXml(rootOf(source), rootOf(stored(source, 'xml', options)));
    }),
    RUNS,
  );
});

test('format keeps the texts of HTML, and changes it only once', () =>
  fc.assert(
    fc.asyncProperty(htmlSoup, async (source) => {
      const written = await formatted(source, 'html');
      fc.pre(written !== undefined);
      expect(wordsOf(written)).toEqual(wordsOf(source));
      expect(await formatted(written, 'html')).toBe(written);
    }),
    RUNS,
  ));

test('formatting a page twice is formatting it once', () => {
  const edges = fc.constantFrom('', ' ', '\n', ' hi ', '<!--c-->');
  const body = fc.constantFrom('<body>', '<body style="white-space:pre">', '<body><pre>');
  const flags = fc.constantFrom([], [], ['--whitespace', 'strip'], ['--profile', 'recommended']);
  const page = fc
    .tuple(body, edges, htmlSoup, edges, edges, edges)
    .map(
      ([start, a, content, b, c, d]) =>
        `<html>${start}${a}${content}${b}${start.endsWith('pre>') ? '</pre>' : ''}</body>${c}</html>${d}`,
    );
  return fc.assert(
    fc.asyncProperty(page, flags, async (source, given) => {
      const written = await formatted(source, 'html', ...given);
      fc.pre(written !== undefined);
      expect(await formatted(written, 'html', ...given)).toBe(written);
    }),
    { ...RUNS, examples: [['<html><body> hi </body></html>', []]] },
  );
});

test('so does a fixture file, also of broken HTML', () => {
  fc.assert(
    fc.property(htmlSoup, withoutPlaceholders, (source, options) => {
      expect(wordsOf(stored(source, 'html', options))).toEqual(wordsOf(source));
    }),
    RUNS,
  );
});
