import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { compareXml, formatXml, MarkupError } from '../../matchers';
import { messageOf, thrownBy } from '../support/messages';
import { RUNS } from '../support/model';
import { SAME, testRows } from '../support/rows';

const BAD_DECLARATION =
  'the XML declaration must have the form <?xml version="1.0" encoding="UTF-8" standalone="yes"?>, where only the version is required';

const withDtd = (subset: string, root = '<r/>') => `<!DOCTYPE r [${subset}]>${root}`;

test('an error names the side, the place and the cause, and points at it', () => {
  const error = thrownBy(() => compareXml('<r/>', '<r>\r\n\t<a>salt & lime</a>\r\n</r>'));
  expect(error).toBeInstanceOf(MarkupError);
  expect(error).toMatchObject({
    name: 'MarkupError',
    code: 'parse',
    side: 'expected',
    line: 2,
    column: 10,
  });
  expect(error.message).toBe(
    `Expected is not well-formed XML (line 2, column 10): an "&" that starts no reference must be written "&amp;".

  2 |  <a>salt & lime</a>
    |          ^`,
  );
});

test('the excerpt of a long line is short', () => {
  const [, , excerpt, caret] = messageOf(() =>
    formatXml(`<r>${'x'.repeat(500)}\u0001${'y'.repeat(500)}</r>`),
  ).split('\n');
  expect(excerpt).toBe(`  1 | …${'x'.repeat(40)}\\u0001${'y'.repeat(39)}`);
  expect(caret.indexOf('^')).toBe(excerpt.indexOf('\\'));
});

// prettier-ignore
test.each([
  ['', 1, 'there is no element'],
  [' {"a":1}', 2, 'there is text outside the root element'],
  ['<?xml version="1.0"?><r/> x', 27, 'there is text outside the root element'],
  ['<r/>&#32;', 5, 'there is text outside the root element'],
  ['<r/><![CDATA[]]>', 5, 'there is text outside the root element'],
  ['<r><a></b></r>', 7, '</b> does not close <a> from line 1'],
  ['<r><ab></ac></r>', 8, '</ac> does not close <ab> from line 1'],
  ['<r/></r>', 5, '</r> closes nothing'],
  ['<r><a>', 7, '<a> from line 1 is never closed'],
  ['<r>a & b; c</r>', 6, 'an "&" that starts no reference must be written "&amp;"'],
  ['<r k="?a&b"/>', 9, 'an "&" that starts no reference must be written "&amp;"'],
  ['<r><!-- & -- --></r>', 13, 'a comment may not hold "--"'],
  ['<r k="<"/>', 7, 'a "<" in an attribute value must be written "&lt;"'],
  ['<r k=1/>', 6, 'unquoted attribute value'],
  ['<r><a k="1" k="1"/></r>', 4, 'the attribute "k" is repeated'],
  ['<r xmlns:a="u" xmlns:b="u" a:k="" b:k=""/>', 1, 'the attribute "{u}k" is repeated'],
  ['<r>\uD800</r>', 4, 'the character U+D800 is not allowed'],
  ['<r>\uFFFF</r>', 4, 'the character U+FFFF is not allowed'],
  ['<r>]]></r>', 6, 'the ">" of "]]>" must be written "&gt;"'],
  ['<r>&copy;</r>', 4, 'the entity "&copy;" is not declared'],
  ['<r>&constructor;</r>', 4, 'the entity "&constructor;" is not declared'],
  ['<r><a xmlns:p="u"/><p:b/></r>', 20, 'the prefix "p" is not declared. For a fragment, give the start tag that declares it as the option fragmentContext'],
  ['<a:b:c xmlns:a="u"/>', 1, 'the name "a:b:c" is not a prefix and a local name'],
  ['<xmlns:r/>', 1, 'an element may not have the prefix "xmlns"'],
  ['<r xmlns:xmlns="u"/>', 1, 'the prefix "xmlns" and its namespace may not be declared'],
  ['<r xmlns:xml="u"/>', 1, 'the prefix "xml" and http://www.w3.org/XML/1998/namespace belong only to each other'],
  ['<r xmlns:p=""/>', 1, 'the prefix "p" may not be bound to nothing'],
  ['<?a:b?><r/>', 1, 'the target of a processing instruction must be a name without a colon'],
  ['<?a?b?><r/>', 1, 'the target of a processing instruction must be a name without a colon'],
  ['<!DOCTYPE r><!DOCTYPE r><r/>', 13, 'there is a second doctype'],
  ['<r/><!DOCTYPE r>', 5, 'the doctype must come before the root element'],
  ['<!DOCTYPE r><r/><r/>', 17, 'a document with a declaration or a doctype may have only one root'],
  ['<?xml version="1.0"?><r/><r/>', 26, 'a document with a declaration or a doctype may have only one root'],
  ['<?xml encoding="UTF-8"?><r/>', 7, BAD_DECLARATION],
  ['<?xml version="1.0" standalone="maybe"?><r/>', 21, BAD_DECLARATION],
  ['<r/><?xml version="1.0"?>', 5, 'the XML declaration must come first'],
  ['<?xml version="1.1"?><r>\x7F</r>', 25, 'the character U+007F is not allowed'],
  ['<r>&#1;</r>', 4, '"&#1;" is no character of XML'],
  ['<r>1 < 2</r>', 7, 'a "<" that starts no tag must be written "&lt;"'],
  ['<r a="1"b="2"/>', 9, 'a space or the end of the tag must come here'],
  ['<r "a"/>', 4, 'an attribute or the end of the tag must come here'],
  ['<r hidden/>', 10, 'the attribute "hidden" has no value'],
  ['<r a="1', 8, 'the text ends before the end of the attribute "a"'],
  ['<r/ >', 4, '">" must come here'],
  ['<r></r', 7, 'the text ends before ">"'],
  ['<r></>', 6, 'the name of an element must come here'],
  ['<r></rr>', 4, '</rr> does not close <r> from line 1'],
  ['<r><!x></r>', 6, '"<!" must start a comment, a CDATA section or a doctype'],
  ['<r><!-- x</r>', 4, 'the comment is never closed'],
  ['<r><![CDATA[x</r>', 4, 'the CDATA section is never closed'],
  ['<r><?a x</r>', 4, 'the processing instruction is never closed'],
  ['<r><? a?></r>', 6, 'the target of a processing instruction must come here'],
  [withDtd('<!ENTITY e "</r>">', '<r>&e;</r>'), 37, 'in an entity here: </r> closes nothing'],
  ['<!DOCTYPE r PUBLIC "{" ""><r/>', 24, 'the public identifier holds a forbidden character'],
  [withDtd('<!--\u0001-->'), 18, 'the character U+0001 is not allowed'],
  [withDtd('<!-- -- -->'), 22, 'a comment may not hold "--"'],
  [withDtd('<?xml ?>'), 20, 'the XML declaration must come first'],
  [withDtd('<!ELEMENT r (a|b,c)>'), 31, 'a group mixes "," and "|"'],
  [withDtd('<!ELEMENT r (#PCDATA|a)>'), 37, 'the doctype needs "*" here'],
  [withDtd('<!NOTATION n "x">'), 27, 'a notation needs SYSTEM or PUBLIC'],
  [withDtd('<![INCLUDE[]]>'), 14, 'the doctype needs a declaration or "]" here'],
  [withDtd('<!ENTITY e "%p;">'), 30, 'an entity value in the doctype may not hold "%"'],
  [withDtd('<!ENTITY e "&">'), 28, 'an "&" that starts no reference must be written "&amp;"'],
  [withDtd('<!ENTITY e "&#x110000;">'), 37, '"&#x110000;" is no character of XML'],
  [withDtd('%p;'), 17, 'the entity "%p;" is not declared'],
  [withDtd('<!ENTITY % p SYSTEM "p.ent">%p;'), 45, 'the entity "%p;" is external. No external DTD is read: the entities option stands in for one, as \'html\' or as names with their texts'],
  [withDtd('<!ENTITY % p "&#37;p;">%p;'), 40, 'the entity "%p;" refers to itself'],
  [withDtd('<!ENTITY e SYSTEM "e.xml">', '<r>&e;</r>'), 45, 'the entity "&e;" is external, and nothing external is read'],
  [withDtd('<!ENTITY e "&f;"><!ENTITY f "&e;">', '<r>&e;</r>'), 53, 'the entity "&e;" refers to itself'],
  [withDtd('<!ENTITY e "<a>">', '<r>&e;</r>'), 36, 'in an entity here: <a> is never closed'],
  [withDtd('<!ENTITY e "<a/>">', '<r k="&e;"/>'), 34, 'an attribute value may not hold "<"'],
  ['<!DOCTYPE r PUBLIC "-//W3C//DTD XHTML 1.1//EN" ""><r>&nope;</r>', 54, 'the entity "&nope;" is not declared. No external DTD is read: the entities option stands in for one, as \'html\' or as names with their texts'],
])('%p is refused', (markup, column, cause) => {
  expect(messageOf(() => formatXml(markup)).split('\n')[0]).toBe(
    `Received is not well-formed XML (line 1, column ${column}): ${cause}.`,
  );
});

const EVERY_DECLARATION = `
  <!ELEMENT r ((a | b+)*, c?)> <!ELEMENT a EMPTY> <!ELEMENT b (#PCDATA | a)*> <!ELEMENT c (#PCDATA)>
  <!ATTLIST r i ID #REQUIRED k (x | y) #FIXED "x" n NOTATION (gif) #IMPLIED>
  <!NOTATION gif PUBLIC "gif"> <!NOTATION png PUBLIC "png" "png"> <!ENTITY pic SYSTEM "p.gif" NDATA gif>
  <!ENTITY % p "<!ENTITY e '<b>&#38;#38;#60;</b>'>"> %p; <!-- ] --> <?pi ]>?>`;

// prettier-ignore
describe('the internal subset', () => testRows('xml', [
  ['every kind of declaration', '<r i="1" k="x"><b>&lt;</b></r>', withDtd(EVERY_DECLARATION, '<r i=" 1 ">&e;</r>'), SAME],
  ['nested entities', '<r k="a &lt; b">xa &lt; by</r>', withDtd('<!ENTITY a "a &lt;"><!ENTITY e "&a; &#38;#98;">', '<r k="&e;">x&e;y</r>'), SAME],
  ['the first declaration wins', '<r k="1">1</r>', withDtd('<!ENTITY e "1"><!ENTITY e "2"><!ATTLIST r k CDATA "1" k CDATA "2">', '<r>&e;</r>'), SAME],
  ['also for a parameter', '<r>1</r>', withDtd(`<!ENTITY % p "<!ENTITY e '1'>"><!ENTITY % p "">%p;`, '<r>&e;</r>'), SAME],
  ['a given value beats the default', '<r k=" 2"/>', withDtd('<!ATTLIST r k CDATA "1">', '<r k=" 2"/>'), SAME],
  ['an entity in a default', '<r k="a b"><c/></r>', withDtd('<!ENTITY e "a\r\nb"><!ATTLIST r k CDATA "&e;">', '<r><c/></r>'), SAME],
  ['a default namespace from a default', '<r xmlns="u"><a/></r>', withDtd('<!ATTLIST r xmlns CDATA "u">', '<r><a/></r>'), SAME],
  ['markup takes the namespaces of its place', '<r><a xmlns="u"/></r>', withDtd('<!ENTITY e "<p:a/>">', '<r xmlns:p="u">&e;</r>'), SAME],
  ['an ampersand in CDATA in an entity', '<r>&amp;x;</r>', withDtd('<!ENTITY e "<![CDATA[&x;]]>">', '<r>&e;</r>'), SAME],
  ['a carriage return in an entity', '<r><a/>&#13;</r>', withDtd('<!ENTITY e "<a/>&#13;">', '<r>&e;</r>'), SAME, { whitespace: 'preserve' }],
  ['an XHTML entity that is markup', '<r>&lt;</r>', '<!DOCTYPE r PUBLIC "-//W3C//DTD XHTML 1.1//EN" ""><r>&LT;</r>', SAME],
]));

test('places after a doctype are right', () => {
  const [{ received }] = compareXml(
    ' <!--c-->\n<!DOCTYPE r [\n]><r>\n<a/></r>',
    '<r/>',
  ).differences;
  expect(received).toMatchObject({ line: 4, column: 1 });
});

function mangled(texts: string[], pieces: string[]) {
  const edit = fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom('', ...pieces));
  return fc
    .tuple(fc.constantFrom(...texts), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([text, edits]) =>
      edits.reduce(
        (sum, [n, cut, put]) =>
          sum.slice(0, n % sum.length) + put + sum.slice((n % sum.length) + cut),
        text,
      ),
    );
}

function verdictOn(markup: string) {
  try {
    return compareXml(markup, formatXml(markup)).equivalent;
  } catch (error) {
    if (error instanceof MarkupError) return 'refused';
    throw error;
  }
}

test('a mangled doctype is read or refused, and nothing else', () => {
  const documents = [withDtd(EVERY_DECLARATION, '<r i="1">&e;</r>')];
  fc.assert(
    fc.property(
      mangled(documents, [...'<>[]()%&;#"\'|,*! \r', '&e;', '%p;', '--', '<!ENTITY ']),
      (markup) => {
        expect([true, 'refused']).toContain(verdictOn(markup));
      },
    ),
    { ...RUNS, numRuns: RUNS.numRuns * 5 },
  );
});

test('our tree and its namespaces agree with saxes by itself', () => {
  const documents = [
    '<?xml version="1.0"?><r xmlns:p="u"><p:a k="1" j="x y">text "a"</p:a>\n<b-1 p:k="" /><c>é&amp;></c></r>',
    `<?xml version="1.0"?><r>\r\n <a\r\n k='"]' j="'">&lt;\r\n&amp;lt;'</a>\r\n\r\n <c>]]&gt;</c>\r</r>`,
  ];
  const pieces = [
    ...'<>/="\'&:]1 \t\n\r\u0001\u0085\uFFFE',
    '😀',
    ']]>',
    '<a>',
    '</c>',
    ' k="2"',
    'xmlns',
  ];
  fc.assert(
    fc.property(mangled(documents, pieces), (markup) => {
      fc.pre(
        markup.isWellFormed() &&
          markup.startsWith('<?xml version="1.0"?>') &&
          !/:[-\d.]|:p="\s+"/.test(markup),
      );
      let respelt: string | undefined = '';
      const escape = (text: string) =>
        text.replace(/[^\w]/gu, (each) => `&#${each.codePointAt(0)};`);
      const saxes = new SaxesParser({ xmlns: true });
      saxes.on(
        'text',
        (text) => (respelt += respelt!.endsWith('</r>') || !respelt ? '' : escape(text)),
      );
      saxes.on('closetag', ({ name }) => (respelt += `</${name}>`));
      saxes.on('opentag', ({ name, attributes }) => {
        respelt += `<${name}${Object.values(attributes)
          .map((each) => ` ${each.name}='${escape(each.value)}'`)
          .join('')}>`;
      });
      try {
        saxes.write(markup).close();
      } catch {
        respelt = undefined;
      }
      if (respelt === undefined) expect(verdictOn(markup)).toBe('refused');
      else expect(compareXml(markup, respelt, { profile: 'strict' }).differences).toEqual([]);
    }),
    { ...RUNS, numRuns: RUNS.numRuns * 10 },
  );
});
