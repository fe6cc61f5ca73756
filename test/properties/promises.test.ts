import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import {
  compareHtml,
  compareXml,
  compareZip,
  formatHtml,
  formatXml,
  MarkupError,
} from '../../matchers';
import { PROFILE_NAMES } from '../../src/options/table';
import { officePackage } from '../support/zips';
import { RUNS } from '../support/model';
import { anyOptions, htmlSoup, pairOf, PROFILES, symmetricOptions, xmlSoup } from '../support/soup';
import { pastedFixture } from '../support/messages';

describe.each([
  ['XML', xmlSoup, compareXml, formatXml],
  ['HTML', htmlSoup, compareHtml, formatHtml],
] as const)('%s', (_, documents, compare, format) => {
  test('the verdict is symmetric when no one-way option is on', () => {
    fc.assert(
      fc.property(pairOf(documents), symmetricOptions, ([a, b], options) => {
        expect(compare(a, b, options).equivalent).toBe(compare(b, a, options).equivalent);
      }),
      RUNS,
    );
  });

  test('the differences agree with the verdict, and no two sides look the same', () => {
    fc.assert(
      fc.property(pairOf(documents), anyOptions, ([received, expected], options) => {
        const { equivalent, differences, ignored } = compare(received, expected, options);
        expect(differences.length === 0).toBe(equivalent);
        for (const { kind, expected, received } of [...differences, ...ignored]) {
          // Without a comparator, only the aligner's last resort has this kind.
          expect(kind).not.toBe('custom');
          if (kind !== 'moved' && !options.generatedIds) {
            expect(expected?.value).not.toBe(received?.value);
          }
        }
      }),
      RUNS,
    );
  });

  test('a failure marks a line in its diff, and its fixture passes when pasted back', () => {
    fc.assert(
      fc.property(pairOf(documents), anyOptions, ([received, expected], options) => {
        const result = compare(received, expected, options);
        fc.pre(!result.equivalent);
        const report = result.report({ maxLines: 2000, show: 'all' });
        expect(report).toMatch(/^\+ Received\n\n(.+\n)*?[-+] /m);
        expect(compare(received, pastedFixture(report), options).differences).toEqual([]);
      }),
      RUNS,
    );
  });

  test.each(PROFILES)(
    'printing round-trips and printing twice changes nothing, under %s',
    (profile) => {
      fc.assert(
        fc.property(documents, (markup) => {
          const printed = format(markup, { profile });
          expect(compare(markup, printed, { profile }).differences).toEqual([]);
          expect(format(printed, { profile })).toBe(printed);
        }),
        RUNS,
      );
    },
  );

  test('mangled text gives a verdict or a MarkupError, and nothing else', () => {
    const junk = fc.oneof(
      fc.constantFrom(...'<>&"\'/!?-[]=;:#\0\r\uD800\uFFFF'),
      fc.string({ maxLength: 2 }),
    );
    const mangled = fc
      .tuple(documents, fc.array(fc.tuple(fc.nat(), fc.nat(3), junk), { maxLength: 3 }))
      .map(([text, edits]) =>
        edits.reduce(
          (sum, [at, cut, put]) =>
            sum.slice(0, at % (sum.length + 1)) + put + sum.slice((at % (sum.length + 1)) + cut),
          text,
        ),
      );
    fc.assert(
      fc.property(mangled, documents, (received, expected) => {
        try {
          // eslint-disable-next-line no-control-regex
          expect(compare(received, expected).report()).not.toMatch(/[\0-\x09\x0B-\x1F\x7F-\x9F]/);
        } catch (error) {
          if (!(error instanceof MarkupError)) throw error;
          expect(error).toMatchObject({
            code: 'parse',
            side: 'received',
            line: expect.any(Number),
          });
        }
      }),
      RUNS,
    );
  });
});

test.each([undefined, ...PROFILE_NAMES])('every input equals itself under %s', (profile) => {
  const broken = fc
    .tuple(
      htmlSoup,
      fc.constantFrom('<td id=a>', '<p a a=1>', '</p b>', '<form><form c>', '<a '),
      htmlSoup,
    )
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(xmlSoup, fc.oneof(htmlSoup, broken), officePackage, (xml, html, zip) => {
      expect(compareXml(xml, xml, { profile }).differences).toEqual([]);
      expect(compareHtml(html, html, { profile }).differences).toEqual([]);
      expect(compareZip(zip, zip, { profile }).differences).toEqual([]);
    }),
    RUNS,
  );
});
