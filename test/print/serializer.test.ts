import { afterEach, describe, expect, test } from '@jest/globals';
import { DOMParser } from '@xmldom/xmldom';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { compareHtml, compareXml, configure, resetConfiguration } from '../../matchers';
import serializer from '../../matchers/serializer';
import asHtml from '../../matchers/serializer/html';
import asXml from '../../matchers/serializer/xml';
import { DIALECTS, editOnce, markupOf, randomTree } from '../support/edits';
import { chooser, htmlTree, RUNS, spellHtml, spellXml, xmlTree } from '../support/model';
import { htmlSoup, pairOf, xmlSoup } from '../support/soup';

expect.addSnapshotSerializer(serializer);
afterEach(resetConfiguration);

const printed = (value: unknown) =>
  serializer.test(value) ? serializer.serialize(value) : undefined;

test.each([
  'text',
  '<anonymous>',
  'a <b>b</b>',
  '<b>a</b> b',
  '<?xml version="1.0"?><r>',
  '<3 <b></b>',
  7,
  null,
  { nodeType: 1 },
  ['<br>'],
])('%j is left alone', (value) => {
  expect(serializer.test(value)).toBe(false);
});

test('HTML', () => {
  configure({
    html: {
      profile: 'recommended',
      ignoreAttributes: 'data-testid',
      ignoreContentOf: 'time',
      generatedIds: /r\d/,
    },
  });
  expect({
    body: `<!DOCTYPE html><style>a{color:RED}</style><script>if(a){go(1)}</script><script type="importmap">{"b":[1],"a":2}</script>
      <main data-testid="m" class="b a"><!-- c --><p>Hello <b>you</b>,<br>at <time>9</time></p><nav><a>A</a><a>B</a></nav>
      <label for="r7">x</label> <input id="r7" required="" placeholder="What is the name of the ship that you sail on?" type="TEXT">
      <pre>a\n b</pre><svg><path d="M0"/></svg></main></i>`,
  }).toMatchInlineSnapshot(`
   {
     "body": <!DOCTYPE html>
     <html>
       <head>
         <style>
           a{
             color:#ff0000;
           }
         </style>
         <script>
           if ( a ) {
             go ( 1 ) ;
           }
         </script>
         <script type="importmap">
           {
             "a":2
             "b":[
               1
             ]
           }
         </script>
       </head>
       <body>
         <main class="a b">
           <p>
             Hello <b>you</b>,
             <br>
             at <time>…</time>
           </p>
           <nav>
             <a>A</a>
             <a>B</a>
           </nav>
           <label for="{{id 1}}">x</label> <input
             id="{{id 1}}"
             placeholder="What is the name of the ship that you sail on?"
             required
             type="text"
           >
           <pre>a
    b</pre>
           <svg>
             <path d="M0"/>
           </svg>
         </main>
       </body>
     </html>
     <!-- parse warning: </i> closes nothing, and is dropped -->,
   }
  `);
});

test('XML', () => {
  expect(
    '<s:Envelope xmlns:s="urn:s" xmlns:m="urn:m" m:v="1"><s:Header/><s:Body><m:b>2</m:b><m:a> See <i>this</i></m:a></s:Body></s:Envelope>',
  ).toMatchInlineSnapshot(`
   <Envelope xmlns="urn:s" xmlns:ns1="urn:m" ns1:v="1">
     <Body>
       <a xmlns="urn:m">
         See
         <i xmlns="">this</i>
       </a>
       <b xmlns="urn:m">2</b>
     </Body>
     <Header/>
   </Envelope>
  `);
});

test('DOM nodes, and a page that names a namespace', () => {
  expect(printed(JSDOM.fragment('<BR class="b a">').firstChild)).toBe('<br class="a b">');
  expect(printed(new DOMParser().parseFromString('<R><br></br></R>', 'text/xml'))).toBe(
    '<R>\n  <br/>\n</R>',
  );
  expect(printed('<svg xmlns="http://www.w3.org/2000/svg"><text>&nbsp;</text></svg>')).toContain(
    '<text>&nbsp;</text>',
  );
});

const DECLARED = '<?xml version="1.0"?>';

test('equivalent spellings print the same', () => {
  fc.assert(
    fc.property(xmlTree, htmlTree, fc.nat(), (xml, html, seed) => {
      expect(printed(DECLARED + spellXml(xml, chooser(seed)))).toBe(
        printed(DECLARED + spellXml(xml)),
      );
      expect(printed(spellHtml(html, chooser(seed)))).toBe(printed(spellHtml(html)));
    }),
    RUNS,
  );
});

describe.each(['xml', 'html'] as const)('in %s', (format) => {
  test.each([
    {},
    { profile: 'recommended' },
    { profile: 'strict' },
    { profile: 'rendered' },
    { profile: 'contentOnly' },
    { generatedIds: /ash|elm/ },
  ])('two that differ never print the same under %j', (options) => {
    configure({ [format]: options });
    const compare = format === 'xml' ? compareXml : compareHtml;
    const alike = new Map<string | undefined, string[]>();
    for (let seed = 0; seed < RUNS.numRuns / 5; seed++) {
      const choose = chooser(seed * 7919);
      const tree = randomTree(choose, DIALECTS[format], 2);
      for (let n = 0; n < 12; n++) {
        if (n % 4 === 3) editOnce(tree, choose, DIALECTS[format]);
        // Whitespace is where the layout of the printer could pass for content.
        const respaced = markupOf(tree).replace(/(?<=>) ?(?=.)| (?=<)/g, (space) =>
          choose.below(5) ? space : choose.pick(['', ' ', '\n', '\n  ', '\n    ']),
        );
        const markup = (format === 'xml' ? DECLARED : '') + respaced;
        alike.set(printed(markup), [...(alike.get(printed(markup)) ?? []), markup]);
      }
    }
    const pairs = [...alike.values()].flatMap(([first, ...others]) =>
      others.map((other) => [first, other]),
    );
    expect(pairs.filter(([a, b]) => !compare(a, b).equivalent).slice(0, 3)).toEqual([]);
    expect([alike.has(undefined), pairs.length > 20]).toEqual([false, true]);
  });
});

// prettier-ignore
test.each<[string, object, string]>([
  ['<!doctype html><p>a</p>', {}, '<!DOCTYPE html>\n<html>\n  <head></head>\n  <body>\n    <p>a</p>\n  </body>\n</html>'],
  ['<r xmlns="u"><?p d?><!--c--></r>', { comments: 'respect', processingInstructions: 'respect', ignoreContentOf: '//comment()' }, '<r xmlns="u">\n  <!--…-->\n  <?p d?>\n</r>'],
  ['<r xmlns="u"><![CDATA[<]]></r>', { cdata: 'respect' }, '<r xmlns="u"><![CDATA[<]]></r>'],
  ['<r xmlns="u">a<![CDATA[<]]></r>', { cdata: 'respect' }, '<r xmlns="u">a&lt;<!--text 1,cdata 1--></r>'],
  ['<script>a<b</script>', {}, '<script>a<b</script>'],
  ['<p id="1"></p>', { ignoreAttributeValues: 'id' }, '<p id="…"></p>'],
  ['<svg xmlns="http://www.w3.org/2000/svg"><text>&nbsp;</text></svg>', {}, '<svg xmlns="http://www.w3.org/2000/svg">\n  <text>&nbsp;</text>\n</svg>'],
])('%s under %j prints what is compared', (markup, options, form) => {
  configure({ xml: options, html: options });
  expect(printed(markup)).toBe(form);
});

test.each([
  ['<s><![CDATA[Paid]]></s>', '<s>Paid</s>'],
  ['<r><a/><b/></r>', '<r>\n  <a/>\n  <b/>\n</r>'],
  ['<item><link>a</link></item>', '<item>\n  <link>a</link>\n</item>'],
  ['<r><td>a</td></r>', '<r>\n  <td>a</td>\n</r>'],
  // HTML loses nothing of these.
  ['<r><a/></r>', '<r>\n  <a></a>\n</r>'],
  ['<p><br/>a</p>', '<p>\n  <br>\n  a\n</p>'],
  ['<s><![CDATA[a]]><br></s>', '<s>\n  <br>\n</s>'],
])('%s is read as XML only where HTML would lose something', (markup, form) => {
  expect(printed(markup)).toBe(form);
});

test('the other two entry points state the format', () => {
  const print = ({ test, serialize }: typeof asXml, value: unknown) =>
    test(value) && serialize(value);
  const page = '<html xmlns="http://www.w3.org/1999/xhtml"><body><pre> a  b</pre></body></html>';
  const element = JSDOM.fragment('<b>a</b>').firstChild;
  const wrapper = { element, exists: () => true, findAll() {} };
  expect(print(asXml, '<R><Br/></R>')).toBe('<R>\n  <Br/>\n</R>');
  expect(print(asHtml, page)).toContain('<pre> a  b</pre>');
  expect(print(asHtml, wrapper)).toBe('<b>a</b>');
  expect([
    print(asXml, element),
    print(asXml, '<br><b></b>'),
    print(asHtml, { element, n: 1 }),
  ]).toEqual([false, false, false]);
});

test.each([
  ['xml', asXml, compareXml, xmlSoup.map((each) => each + each.replace(/<r>[^]*/, ' <k/>'))],
  ['xml', asXml, compareXml, xmlSoup],
  ['html', asHtml, compareHtml, htmlSoup.map((content) => `<main>${content}</main>`)],
] as const)(
  'two documents of %s that print the same are equivalent',
  (format, { serialize }, compare, soup) => {
    const profiles = fc.constantFrom(undefined, 'recommended', 'strict', 'rendered');
    fc.assert(
      fc.property(pairOf(soup), profiles, fc.boolean(), ([a, b], profile, isOrdered) => {
        resetConfiguration();
        configure({ [format]: { profile, elementOrder: isOrdered ? 'respect' : 'ignore' } });
        const [first, second] = [serialize(a), serialize(b)];
        if (first !== undefined && first === second) expect(compare(a, b).differences).toEqual([]);
      }),
      RUNS,
    );
  },
);

test('serialize gives a string for any string, and refuses other values', () => {
  expect([asHtml.serialize('Hi <b>Ann</b>'), asXml.serialize('<a><b></a>')]).toEqual([
    'Hi <b>Ann</b>',
    '<a><b></a>',
  ]);
  expect(() => serializer.serialize(7)).toThrow('prints strings and DOM nodes, not 7.');
  expect(() => asXml.serialize(JSDOM.fragment('<p>'))).toThrow('strings and XML nodes');
});
