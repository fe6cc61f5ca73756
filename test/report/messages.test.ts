// One whole message for each kind of difference.
import { expect, test } from '@jest/globals';
import { compareHtml, compareXml, type Options } from '../../matchers';
import '../../matchers/jest';
import { messageOf } from '../support/messages';

const xmlReport = (expected: string, received: string, options?: Options) =>
  compareXml(received, expected, options).report({ fixture: 'none' });
const htmlReport = (expected: string, received: string, options?: Options) =>
  compareHtml(received, expected, options).report({ fixture: 'none' });
const STRICT = { profile: 'strict' } as const;

test('attribute-value and missing, from the matcher', () => {
  const expected = `<order id="17">
  <item sku="A1" qty="1"/>
  <item sku="B7" qty="2"/>
  <note>Leave next door</note>
</order>`;
  const received = '<order id="17"><item sku="A1" qty="1"/><item sku="B7" qty="3"/></order>';
  expect(messageOf(() => expect(received).toBeXmlEquivalentTo(expected).respectingElementOrder()))
    .toMatchInlineSnapshot(`
   "expect(received).toBeXmlEquivalentTo(expected).respectingElementOrder()

   2 differences

   1) Different attribute value: /order/item[2]/@qty, in <item sku="B7">
      Expected: "2"  (line 3, column 18)
      Received: "3"  (line 1, column 55)

   2) Missing element: /order/note
      Expected: <note>Leave next door</note>  (line 4, column 3)

   - Expected
   + Received

     <order id="17">
       <item sku="A1" qty="1"/>
   -   <item sku="B7" qty="2"/>
   +   <item sku="B7" qty="3"/>
   -   <note>Leave next door</note>
     </order>

   Received, as a fixture:

   <order id="17">
     <item sku="A1" qty="1"/>
     <item sku="B7" qty="3"/>
   </order>"
  `);
});

test('unexpected, as an element and as a wrapper', () => {
  expect(
    htmlReport(
      '<main><h1>a</h1></main>',
      '<main><div id="w"><h1>a</h1></div></main><ul><li>b</ul>',
    ),
  ).toMatchInlineSnapshot(`
   "2 differences

   1) Unexpected wrapper element: /main/div
      Received: <div id="w">  (line 1, column 7)

   2) Unexpected element: /ul
      Received: <ul><li>b</li></ul>  (line 1, column 42)

   - Expected
   + Received

     <main>
   +   <div id="w">
         <h1>a</h1>
   +   </div>
     </main>
   + <ul>
   +   <li>b</li>
   + </ul>"
  `);
});

test('moved', () => {
  expect(htmlReport('<ul><li>a<li>b<li>c</ul>', '<ul><li>b<li>c<li>a</ul>')).toMatchInlineSnapshot(`
   "1 difference

   1) Moved element: /ul/li[3], <li>a</li>
      Expected: child 1 of /ul  (line 1, column 5)
      Received: child 3 of /ul, after <li>c</li>  (line 1, column 15)

   - Expected
   + Received

     <ul>
   -   <li>a</li>
       <li>b</li>
       <li>c</li>
   +   <li>a</li>
     </ul>

   It would pass with .ignoringElementOrder(), or { elementOrder: 'ignore' }."
  `);
});

test('name', () => {
  expect(xmlReport('<r><old k="1"><a/></old></r>', '<r><new k="1"><a/></new></r>'))
    .toMatchInlineSnapshot(`
   "1 difference

   1) Different element name: /r/new
      Expected: "old"  (line 1, column 4)
      Received: "new"  (line 1, column 4)

   - Expected
   + Received

     <r>
   -   <old k="1">
   +   <new k="1">
         <a/>
   -   </old>
   +   </new>
     </r>"
  `);
});

test('namespace', () => {
  expect(
    xmlReport('<r xmlns="urn:v1" xmlns:p="a"><s p:k="1"/></r>', '<r xmlns:p="b"><s p:k="1"/></r>'),
  ).toMatchInlineSnapshot(`
   "2 differences

   1) Different namespace: /r
      Expected: "urn:v1"  (line 1, column 1)
      Received: none  (line 1, column 1)

   2) Different namespace: /r/s/@p:k
      Expected: "a"  (line 1, column 34)
      Received: "b"  (line 1, column 19)

   - Expected
   + Received

   - <r xmlns="urn:v1">
   + <r>
   -   <s p:k="1"/>  (p is in "a")
   +   <s p:k="1"/>  (p is in "b")
     </r>"
  `);
});

test('namespace, for a prefix', () => {
  expect(xmlReport('<a:r xmlns:a="u" a:k=""/>', '<r xmlns="u" xmlns:b="u" b:k=""/>', STRICT))
    .toMatchInlineSnapshot(`
   "2 differences

   1) Different namespace prefix: /r
      Expected: "a"  (line 1, column 1)
      Received: none  (line 1, column 1)

   2) Different namespace prefix: /r/@b:k
      Expected: "a"  (line 1, column 18)
      Received: "b"  (line 1, column 26)

   - Expected
   + Received

   - <a:r a:k=""/>
   + <r b:k=""/>"
  `);
});

test('text', () => {
  expect(xmlReport('<r><t>a &lt;b></t><u>x</u><v/></r>', '<r><t>a "c"</t><u/><v>y</v></r>'))
    .toMatchInlineSnapshot(`
   "3 differences

   1) Different text: /r/t/text()
      Expected: "a <b>"  (line 1, column 9)
      Received: "a \\"c\\""  (line 1, column 9)

   2) Missing text: /r/u/text()
      Expected: "x"  (line 1, column 22)

   3) Unexpected text: /r/v/text()
      Received: "y"  (line 1, column 23)

   - Expected
   + Received

     <r>
   -   <t>a &lt;b></t>
   +   <t>a "c"</t>
   -   <u>x</u>
   +   <u/>
   -   <v/>
   +   <v>y</v>
     </r>"
  `);
});

test('text, with characters that the eye would miss', () => {
  const expected = '<p>5\u00A0kg</p><p>p\u0430y</p><p>e\u0301</p><p>日本</p>';
  expect(htmlReport(expected, '<p>5 kg</p><p>pay</p><p>é</p><p>中国\u001B[2J</p>'))
    .toMatchInlineSnapshot(`
   "4 differences

   1) Different text: /p[1]/text()
      Expected: "5\\u00A0kg"  (line 1, column 5)
      Received: "5 kg"  (line 1, column 5)
      Expected has U+00A0 NO-BREAK SPACE.

   2) Different text: /p[2]/text()
      Expected: "pаy"  (line 1, column 15)
      Received: "pay"  (line 1, column 15)
      Expected has U+0430 (Cyrillic а).

   3) Different text: /p[3]/text()
      Expected: "é"  (line 1, column 25)
      Received: "é"  (line 1, column 25)
      Expected has U+0301 COMBINING ACUTE ACCENT.
      Received has U+00E9 (é).

   4) Different text: /p[4]/text()
      Expected: "日本"  (line 1, column 34)
      Received: "中国\\u001B[2J"  (line 1, column 33)
      Received has U+001B ESCAPE.

   - Expected
   + Received

   - <p>5\\u00A0kg</p>
   + <p>5 kg</p>
   - <p>pаy</p>
   + <p>pay</p>
   - <p>é</p>
   + <p>é</p>
   - <p>日本</p>
   + <p>中国\\u001B[2J</p>"
  `);
});

test('whitespace, for a gap', () => {
  expect(htmlReport('<p>Hello <b>you</b></p>', '<p>Hello<b>you</b></p>')).toMatchInlineSnapshot(`
   "1 difference

   1) Different whitespace: /p/b, between "Hello" and "you"
      Expected: "Hello you"  (line 1, column 9)
      Received: "Helloyou"  (line 1, column 9)

   - Expected
   + Received

     <p>
       "Hello"
   -   ␣<b>you</b>
   +   <b>you</b>
     </p>

   It would pass with .ignoringWhitespace(), or { whitespace: 'strip' }."
  `);
});

test('whitespace, in lines that are preserved', () => {
  expect(htmlReport('<pre>if x:\n  go()\nend</pre>', '<pre>if x:\ngo()\nend</pre>'))
    .toMatchInlineSnapshot(`
   "1 difference

   1) Different whitespace: /pre/text()
      Expected: "if x:\\n  go()\\nend"  (line 2, column 1)
      Received: "if x:\\ngo()\\nend"  (line 2, column 1)

   - Expected
   + Received

     <pre>
       "if x:\\n"
   -   "  go()\\n"
   +   "go()\\n"
       "end"
     </pre>

   It would pass with .strippingWhitespaceIn('pre'), or { stripWhitespaceIn: [ 'pre' ] }."
  `);
});

test('attribute-missing and attribute-unexpected', () => {
  expect(htmlReport('<img src="a" alt="">', '<img src="a" width="1">')).toMatchInlineSnapshot(`
   "2 differences

   1) Unexpected attribute: /img/@width
      Received: "1"  (line 1, column 14)

   2) Missing attribute: /img/@alt
      Expected: ""  (line 1, column 14)

   - Expected
   + Received

   - <img src="a" alt="">
   + <img src="a" width="1">"
  `);
});

test('attribute-order', () => {
  expect(xmlReport('<r a="1" b="2"/>', '<r b="2" a="1"/>', STRICT)).toMatchInlineSnapshot(`
   "1 difference

   1) Different attribute order: /r
      Expected: a, b  (line 1, column 1)
      Received: b, a  (line 1, column 1)

   - Expected
   + Received

   - <r a="1" b="2"/>
   + <r b="2" a="1"/>"
  `);
});

test('comment, processing-instruction and doctype', () => {
  expect(xmlReport('<!DOCTYPE r><?s a?><r><!--a--></r>', '<?s b?><r><!--b--></r>', STRICT))
    .toMatchInlineSnapshot(`
   "3 differences

   1) Missing doctype: /
      Expected: <!DOCTYPE r>  (line 1, column 1)

   2) Different processing instruction: /processing-instruction()
      Expected: "s a"  (line 1, column 13)
      Received: "s b"  (line 1, column 1)

   3) Different comment: /r/comment()
      Expected: "a"  (line 1, column 23)
      Received: "b"  (line 1, column 11)

   - Expected
   + Received

   - <!DOCTYPE r>
   - <?s a?>
   + <?s b?>
     <r>
   -   <!--a-->
   +   <!--b-->
     </r>"
  `);
});

test('cdata', () => {
  expect(xmlReport('<t><![CDATA[a]]></t>', '<t>a</t>', STRICT)).toMatchInlineSnapshot(`
   "1 difference

   1) Different use of CDATA: /t/text()
      Expected: <![CDATA[a]]>  (line 1, column 4)
      Received: a  (line 1, column 4)

   - Expected
   + Received

     <t>
   -   <![CDATA[a]]>
   +   a
     </t>"
  `);
});

test('custom', () => {
  const isEquivalent: Options['isEquivalent'] = ({ name }) => (name === 'k' ? false : undefined);
  expect(xmlReport('<t k="1"/>', '<t k="1"/>', { isEquivalent })).toMatchInlineSnapshot(`
   "1 difference

   1) Different according to isEquivalent: /t/@k
      Expected: "1"  (line 1, column 4)
      Received: "1"  (line 1, column 4)

   - Expected
   + Received

   - <t k="1"/>
   + <t k="1"/>  (not equivalent)"
  `);
});

test('a generated id that does not link', () => {
  expect(
    htmlReport('<a id="r1" rev="r1"></a>', '<a id="r7" rev="r1"></a>', { generatedIds: /r\d/ }),
  ).toMatchInlineSnapshot(`
   "1 difference

   1) Different attribute value: /a/@id
      Expected: "r1"  (line 1, column 4)
      Received: "r7"  (line 1, column 4)
      Elsewhere, one of these generated ids stands for another.

   - Expected
   + Received

   - <a id="r1" rev="r1"></a>
   + <a id="r7" rev="r1"></a>"
  `);
});

test('only what counted is marked', () => {
  const expected = '<r xmlns="u"><a at="1" n="{{number}}" k="x">one</a><b>1</b><c>{{any}}</c></r>';
  const received =
    '<p:r xmlns:p="u"><p:c>z</p:c><p:b>2</p:b><p:a k="y" n="5" at="2">two</p:a></p:r>';
  const options = {
    placeholders: true,
    ignoreAttributeValues: 'at',
    ignoreContentOf: ['a', 'b', 'serial'],
  };
  expect(xmlReport(expected, received, options)).toMatchInlineSnapshot(`
   "1 difference

   1) Different attribute value: /p:r/p:a/@k
      Expected: "x"  (line 1, column 39)
      Received: "y"  (line 1, column 47)

   - Expected
   + Received

     <p:r>
       <p:c>z</p:c>
       <p:b>…</p:b>
   -   <p:a k="x" n="5" at="…">…</p:a>
   +   <p:a k="y" n="5" at="…">…</p:a>
     </p:r>

   The selector "serial" in ignoreContentOf matched nothing on either side."
  `);
});

test('parse warnings head the report', () => {
  expect(htmlReport('<p>a</p>', '<p>b</p><td>')).toMatchInlineSnapshot(`
   "1 parse warning
     Received, line 1, column 9: <td> is not allowed here, and is dropped

   1 difference

   1) Different text: /p/text()
      Expected: "a"  (line 1, column 4)
      Received: "b"  (line 1, column 4)

   - Expected
   + Received

   - <p>a</p>
   + <p>b</p>"
  `);
});

test('a failing .not says what was forgiven', () => {
  expect(messageOf(() => expect('<r> <a/><!--c--></r>').not.toBeXmlEquivalentTo('<r><a/></r>')))
    .toMatchInlineSnapshot(`
   "expect(received).not.toBeXmlEquivalentTo(expected)

   The documents are equivalent.

   Forgiven: 2 differences

   1) Unexpected comment: /r/comment()
      Received: "c"  (line 1, column 9)

   2) Unexpected whitespace: /r/text()
      Received: " "  (line 1, column 4)"
  `);
  expect(messageOf(() => expect('<r/>').not.toBeXmlEquivalentTo('<r/>', {})))
    .toMatchInlineSnapshot(`
   "expect(received).not.toBeXmlEquivalentTo(expected, options)

   The documents are equivalent.

   Nothing had to be forgiven."
  `);
});

test('both fixtures and the raw inputs', () => {
  expect(compareXml('<r>\n\t<b/></r>', '<r/>').report({ fixture: 'both', rawInputs: true }))
    .toMatchInlineSnapshot(`
   "1 difference

   1) Unexpected element: /r/b
      Received: <b/>  (line 2, column 2)

   - Expected
   + Received

     <r>
   +   <b/>
     </r>

   Received, as a fixture:

   <r>
     <b/>
   </r>

   Expected, as a fixture:

   <r/>

   Expected, as given:
   1 | <r/>

   Received, as given:
   1 | <r>
   2 | \\t<b/></r>"
  `);
});
