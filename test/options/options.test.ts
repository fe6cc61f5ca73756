import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { JSDOM } from 'jsdom';
import {
  compareHtml,
  compareXml,
  configure,
  formatXml,
  MarkupError,
  resetConfiguration,
} from '../../matchers';
import '../../matchers/jest';
import { MODIFIERS } from '../../src/options/modifiers';
import { OPTIONS } from '../../src/options/table';
import { messageOf, thrownBy } from '../support/messages';
import { API } from '../support/rows';

const ORDER = ['<r><a/><b/></r>', '<r><b/><a/></r>'];
const SPACE = ['<r><a> x</a></r>', '<r><a>x</a></r>'];
const VALUE = ['<r k="1"/>', '<r k="2"/>'];
const yes = () => true;

/** Pairs that differ only in one aspect, by the end of its two modifiers' names. */
const ASPECTS: Record<string, ['xml' | 'html', string, string]> = {
  ElementOrder: ['xml', ORDER[0], ORDER[1]],
  AttributeOrder: ['xml', '<r a="" b=""/>', '<r b="" a=""/>'],
  Comments: ['xml', '<r><!--a--></r>', '<r/>'],
  ProcessingInstructions: ['xml', '<r><?a?></r>', '<r/>'],
  Cdata: ['xml', '<r><![CDATA[a]]></r>', '<r>a</r>'],
  NamespaceDeclarations: ['xml', '<r xmlns:a="u"/>', '<r/>'],
  NamespacePrefixes: ['xml', '<a:r xmlns:a="u"/>', '<r xmlns="u"/>'],
  Doctype: ['xml', '<!DOCTYPE r><r/>', '<r/>'],
  Namespaces: ['xml', '<r xmlns="u"/>', '<r/>'],
  Text: ['html', '<p>a <b>c</b></p>', '<p>b<b></b></p>'],
  AttributeWhitespace: ['xml', '<r k=" a  b"/>', '<r k="a b"/>'],
  UnicodeSpaces: ['xml', '<r k="\u2009">a\u00A0b</r>', '<r k=" ">a b</r>'],
  InlineLayout: [
    'html',
    '<p style="white-space:pre">a  b</p>',
    '<p style="white-space:pre">a b</p>',
  ],
  CodeFormatting: ['html', '<style>a { top: 0; }</style>', '<style>a{top:0}</style>'],
  SvgSpelling: ['html', '<svg x="1.0"></svg>', '<svg x="1"></svg>'],
  ValueSpelling: ['html', '<i style="color:#F00"></i>', '<i style="color:red"></i>'],
  XmlDeclaration: ['xml', '<?xml version="1.0"?><r/>', '<r/>'],
  LiveState: [
    'html',
    '<input>',
    Object.assign(JSDOM.fragment('<input>').firstChild!, { value: 'typed' }) as any,
  ],
  StyleOrder: ['html', '<i style="a:1;b:2"></i>', '<i style="b:2;a:1"></i>'],
};

type Case = [
  modifier: string,
  args: unknown[],
  options: object,
  format: 'xml' | 'html',
  pair: string[],
  base?: object,
];

// prettier-ignore
const CASES: Case[] = [
  ...Object.entries(ASPECTS).flatMap(([aspect, [format, ...pair]]): Case[] => {
    const option = aspect[0].toLowerCase() + aspect.slice(1);
    return [
      [`respecting${aspect}`, [], { [option]: 'respect' }, format, pair, { [option]: 'ignore' }],
      [`ignoring${aspect}`, [], { [option]: 'ignore' }, format, pair, { [option]: 'respect' }],
    ];
  }),
  ['respectingElementOrder', ['r'], { orderedIn: 'r' }, 'xml', ORDER],
  ['ignoringElementOrder', ['r'], { unorderedIn: 'r' }, 'xml', ORDER, { elementOrder: 'respect' }],
  ['withWhitespaceIntact', [], { whitespace: 'preserve' }, 'xml', SPACE],
  ['ignoringOnlyIndentation', [], { whitespace: 'indentation' }, 'xml', SPACE],
  ['ignoringWhitespace', [], { whitespace: 'strip' }, 'html', ['a <b>b</b>', 'a<b>b</b>']],
  ['preservingWhitespaceIn', ['a'], { preserveWhitespaceIn: 'a' }, 'xml', SPACE],
  ['collapsingWhitespaceIn', ['p'], { collapseWhitespaceIn: 'p' }, 'xml', ['<p>a <b/></p>', '<p>a<b/></p>']],
  ['strippingWhitespaceIn', ['pre'], { stripWhitespaceIn: 'pre' }, 'html', ['<pre> a</pre>', '<pre>a</pre>']],
  ['ignoringNodes', [['a'], 'b'], { ignoreNodes: ['a', 'b'] }, 'xml', ['<r><a/></r>', '<r><b/></r>']],
  ['ignoringContentOf', ['a'], { ignoreContentOf: 'a' }, 'xml', ['<a>1</a>', '<a>2</a>']],
  ['unwrapping', ['a'], { unwrapElements: 'a' }, 'xml', ['<r><a>1</a></r>', '<r>1</r>']],
  ['ignoringAttributes', [/k/], { ignoreAttributes: /k/ }, 'xml', ['<r k="1"/>', '<r/>']],
  ['ignoringAttributeValues', ['k'], { ignoreAttributeValues: 'k' }, 'xml', VALUE],
  ['ignoringAttributeValues', [], { ignoreAttributeValues: true }, 'xml', VALUE],
  ['ignoringAttributeValues', [true], { ignoreAttributeValues: true }, 'xml', VALUE],
  ['withNumericTolerance', [1], { numericTolerance: 1 }, 'xml', VALUE],
  ['withGeneratedIds', [/\d/], { generatedIds: /\d/ }, 'xml', VALUE],
  ['withGeneratedIds', [/\d/, 'a'], { generatedIds: /\d/, generatedIdsIn: 'a' }, 'xml', ['<a>1</a>', '<a>2</a>']],
  ['readingAs', ['json', 'r'], { readAs: { json: ['r'] } }, 'xml', ['<r>[1,2]</r>', '<r>[1, 2]</r>']],
  ['ignoringClasses', ['a', /^b/], { ignoreClasses: ['a', /^b/] }, 'html', ['<i class="a c"></i>', '<i class="c b1"></i>']],
  ['resolvingPrefixedValues', [], { prefixedValues: 'names' }, 'xml', ['<r xmlns:a="u">a:n</r>', '<r xmlns:b="u">b:n</r>']],
  ['respectingHtmlErrors', [], { htmlErrors: 'differ' }, 'html', ['<b>a</b>', '<b>a']],
  ['allowingExtra', ['classes'], { allowExtra: 'classes' }, 'html', ['<i></i>', '<i class="a"></i>']],
  ['withProfile', ['recommended'], { profile: 'recommended' }, 'xml', ORDER],
  ['within', ['a'], { within: 'a' }, 'xml', ['<a>1</a>', '<a>1</a><b/>']],
  ['allowingExtra', [], { allowExtra: true }, 'xml', ['<r/>', '<r k="1"><a/></r>']],
  ['allowingExtra', ['attributes'], { allowExtra: 'attributes' }, 'xml', ['<r/>', '<r k="1"/>']],
  ['withPlaceholders', [], { placeholders: true }, 'xml', ['<r>{{number}}</r>', '<r>1</r>']],
  ['usingComparator', [yes], { isEquivalent: yes }, 'xml', VALUE],
  ['withProfile', ['strict'], { profile: 'strict' }, 'xml', ORDER],
  ['withProfile', ['rendered'], { profile: 'rendered' }, 'xml', ORDER],
  ['withProfile', ['specFriendly'], { profile: 'specFriendly' }, 'html', ['a <b title=" x">b</b>', 'a<b title="x">b</b>']],
  ['withProfile', ['contentOnly'], { profile: 'contentOnly' }, 'html', ['<!DOCTYPE html><p>a&nbsp;b</p><hr>', '<hr><p>a b</p>']],
  ['withOptions', [{ ignoreNodes: '//@k' }], { ignoreNodes: '//@k' }, 'xml', VALUE],
];

afterEach(resetConfiguration);

describe.each(CASES)(
  '%s(%p)',
  (modifier, args, options, format, [expected, received], base = {}) => {
    const verdict = (extra?: object) =>
      API[format].compare(received, expected, { ...base, ...extra }).equivalent;

    test('its option turns the verdict', () => {
      expect(verdict(options)).toBe(!verdict());
    });

    test('agrees with its option', () => {
      // The step before the modifier must hold by itself, since a computed name cannot be seen ahead.
      const subject: any = verdict() ? expect(received) : expect(received).not;
      const chain = subject[format === 'xml' ? 'toBeXmlEquivalentTo' : 'toBeHtmlEquivalentTo'](
        expected,
        base,
      );
      expect(thrownBy(() => chain[modifier](...args)).matcherResult.pass).toBe(verdict(options));
    });
  },
);

test('every modifier is among those cases, and every option that has one', () => {
  expect(new Set(CASES.map(([modifier]) => modifier))).toEqual(
    // The first never turns a verdict, and the others are tested in test/zip.
    new Set(
      Object.keys(MODIFIERS).filter(
        (name) => !['pairingBy', 'inZipEntry', 'ignoringEntries'].includes(name),
      ),
    ),
  );
  const covered = new Set(CASES.flatMap(([, , options]) => Object.keys(options)));
  expect(Object.keys(OPTIONS).filter((name) => !covered.has(name))).toEqual([
    'zipEntry',
    'ignoreEntries',
    'pairBy',
    'namespaceBindings',
    'schemaLocations',
    'encoding',
    'entities',
    'fragmentContext',
    'limits',
    'report',
  ]);
});

describe('layers', () => {
  const inOrder = (options?: object) => !compareXml(ORDER[1], ORDER[0], options).equivalent;

  test('each beats the one before', () => {
    expect(inOrder()).toBe(false);
    configure({ xml: { profile: 'strict' } });
    expect(inOrder()).toBe(true);
    configure({ xml: { elementOrder: 'ignore' } });
    expect(inOrder()).toBe(false);
    expect(inOrder({ profile: 'rendered' })).toBe(true);
    expect(inOrder({ profile: 'rendered', elementOrder: 'ignore' })).toBe(false);
    expect(ORDER[1])
      .toBeXmlEquivalentTo(ORDER[0], { elementOrder: 'respect' })
      .ignoringElementOrder();
  });

  test('an option that is undefined is not there', () => {
    configure({ xml: { elementOrder: 'respect' } });
    expect(inOrder({ elementOrder: undefined })).toBe(true);
  });

  test('a modifier beats a profile in any order', () => {
    expect(ORDER[1]).toBeXmlEquivalentTo(ORDER[0]).ignoringElementOrder().withProfile('strict');
  });

  test('lists add up', () => {
    configure({ xml: { ignoreNodes: 'a', ignoreAttributes: 'j' } });
    expect('<r j="" k=""><a/><b/><c/></r>')
      .toBeXmlEquivalentTo('<r/>', { ignoreNodes: 'b' })
      .ignoringNodes('c')
      .ignoringAttributes('k');
  });

  test('a later layer takes a selector from its rival, and within one the stricter wins', () => {
    configure({ xml: { orderedIn: 'r' } });
    expect(inOrder({ unorderedIn: 'r' })).toBe(false);
    expect(inOrder({ unorderedIn: 'r', orderedIn: 'r' })).toBe(true);
  });

  test('false takes back ignored values', () => {
    configure({ xml: { ignoreAttributeValues: true } });
    expect(VALUE[0]).not.toBeXmlEquivalentTo(VALUE[1], { ignoreAttributeValues: false });
  });

  test('each format has its own, and both share the report', () => {
    configure({
      html: { elementOrder: 'ignore' },
      xml: { comments: 'respect' },
      report: { indent: '\t' },
    });
    expect(compareHtml('<hr><p><!--a-->', '<p></p><hr>').equivalent).toBe(true);
    expect(formatXml('<r><a/></r>')).toBe('<r>\n\t<a/>\n</r>');
  });

  test('the configuration and the error class outlive a reset of the modules', () => {
    configure({ xml: { elementOrder: 'respect' } });
    jest.isolateModules(() => {
      const fresh = require('../../matchers');
      expect(fresh.compareXml(ORDER[1], ORDER[0]).equivalent).toBe(false);
      expect(thrownBy(() => fresh.compareXml('<', '<'))).toBeInstanceOf(MarkupError);
    });
    expect(new Error()).not.toBeInstanceOf(MarkupError);
  });
});

// prettier-ignore
test.each<[unknown, string]>([
  ['strict', "Options must be an object, not 'strict'."],
  [{ elementorder: 'respect' }, 'Unknown option "elementorder". Did you mean "elementOrder"?'],
  [{ toString: 1 }, 'Unknown option "toString".'],
  [{ count: 1 }, 'Unknown option "count".'],
  [{ limits: { maxDept: 1 } }, 'Unknown option "limits.maxDept". Did you mean "maxDepth"?'],
  [{ ignoreAttributes: { nmae: 'a' } }, 'Unknown option "ignoreAttributes.nmae". Did you mean "name"?'],
  [{ comments: 'respct' }, `Option "comments" must be one of 'ignore', 'respect', not 'respct'. Did you mean "respect"?`],
  [{ comments: true }, `Option "comments" must be one of 'ignore', 'respect', not true.`],
  [{ ignoreNodes: [''] }, `Option "ignoreNodes" must be a selector or a list of them, not [ '' ].`],
  [{ ignoreAttributes: true }, 'Option "ignoreAttributes" must be a name, a RegExp, { name, value, on } or a list of them, not true.'],
  [{ ignoreAttributes: {} }, 'Option "ignoreAttributes" must be a name, a RegExp, { name, value, on } or a list of them, not {}.'],
  [{ placeholders: 1 }, 'Option "placeholders" must be true or false, not 1.'],
  [{ numericTolerance: -1 }, 'Option "numericTolerance" must be a finite number, zero or more, not -1.'],
  [{ numericTolerance: Infinity }, 'Option "numericTolerance" must be a finite number, zero or more, not Infinity.'],
  [{ report: { maxLines: 1.5 } }, 'Option "report.maxLines" must be a whole number, zero or more, not 1.5.'],
  [{ report: { indent: '--' } }, `Option "report.indent" must be a number up to 16, or a string of spaces or tabs, not '--'.`],
  [{ generatedIds: 'r' }, `Option "generatedIds" must be true, a RegExp or a list of them, not 'r'.`],
  [{ encoding: 8 }, 'Option "encoding" must be a name, not 8.'],
  [{ isEquivalent: {} }, 'Option "isEquivalent" must be a function, not {}.'],
  [{ namespaceBindings: { a: 1 } }, 'Option "namespaceBindings" must be an object that maps prefixes to namespace URIs, not { a: 1 }.'],
  [{ limits: 5 }, 'Option "limits" must be an object, not 5.'],
])('%p is refused', (options, message) => {
  expect(thrownBy(() => compareXml('<r/>', '<r/>', options as any))).toMatchObject({ code: 'usage', message });
});

test('a configuration is checked when it is made', () => {
  expect(messageOf(() => configure({ xml: { coments: 'respect' } } as any))).toBe(
    'Unknown option "xml.coments". Did you mean "comments"?',
  );
});
