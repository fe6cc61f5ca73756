import { afterEach, describe, expect, test } from '@jest/globals';
import { DOMParser } from '@xmldom/xmldom';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { compareHtml, compareXml, configure, resetConfiguration } from '../../matchers';
import serializer from '../../matchers/serializer';
import { DIALECTS, editOnce, markupOf, randomTree } from '../support/edits';
import { chooser, htmlTree, RUNS, spellHtml, spellXml, xmlTree } from '../support/model';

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
