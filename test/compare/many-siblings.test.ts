// Past eight unordered siblings, partners come from an index, and siblings that look alike share one search.
import { describe } from '@jest/globals';
import { DIFFERENT, type Row, SAME, testRows } from '../support/rows';

const HOLES = { placeholders: true };
const XSI =
  'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:p="u" xmlns:q="u" xmlns:o="other"';

/** Twelve like siblings match twelve others, but not once a single one is `wrong`. */
function rows(name: string, [expected, received, wrong]: string[], options: object): Row[] {
  const list = (...items: string[]) => `<div ${XSI}>${items.join('')}</div>`;
  const fixture = list('<hr k="1"/>', expected.repeat(12));
  const withSeventh = (item: string) =>
    list(received.repeat(6), item, received.repeat(5), '<hr k="1"/>');
  return [
    [name, fixture, withSeventh(received), SAME, options],
    [`${name}, with one that differs`, fixture, withSeventh(wrong), DIFFERENT, options],
  ];
}

// prettier-ignore
describe('XML', () => testRows('xml', [
  ...rows('placeholders within a word', ['<u>a/{{number}}/b</u>', '<u>a/7/b</u>', '<u>a/x/b</u>'], HOLES),
  ...rows('placeholders that touch letters', ['<u>ab{{any}}cd-ef{{any}}gh</u>', '<u>abXcd-efYgh</u>', '<u>abXcd-eYgh</u>'], HOLES),
  ...rows('a qualified name', ['<u xsi:type="p:t" k="{{any}}"/>', '<u xsi:type="q:t" k="1"/>', '<u xsi:type="o:t" k="1"/>'], HOLES),
  ...rows('a comment', ['<u k="{{any}}"><!--a--></u>', '<u k="1"><!--a--></u>', '<u k="1"><?a?></u>'], { ...HOLES, comments: 'respect' }),
  ...rows('numbers beside a word', ['<u>at 1.0</u>', '<u>at 1.4</u>', '<u>at 1.6</u>'], { numericTolerance: 0.5 }),
  ...rows('a path', ['<svg xmlns="http://www.w3.org/2000/svg"><path d="M1 1h2"/></svg>', '<svg xmlns="http://www.w3.org/2000/svg"><path d="M1,1.2 h2"/></svg>', '<svg xmlns="http://www.w3.org/2000/svg"><path d="M1 1v2"/></svg>'], { profile: 'svg', elementOrder: 'ignore', numericTolerance: 0.5 }),
  ...rows('embedded markup', ['<u k="{{any}}">&lt;a x="1" y="2"/></u>', '<u k="1">&lt;a y="2" x="1"/></u>', '<u k="1">&lt;a y="1" x="2"/></u>'], { ...HOLES, readAs: { xml: 'u' } }),
  ...rows('embedded markup with a placeholder', ['<u>&lt;a x="{{number}}"/></u>', '<u>&lt;a  x="1"/></u>', '<u>&lt;a x="y"/></u>'], { ...HOLES, readAs: { xml: 'u' } }),
]));

const UNORDERED = { profile: 'recommended', elementOrder: 'ignore' };

// prettier-ignore
describe('HTML', () => testRows('html', [
  ...rows('a script', ['<script id="{{any}}">f( 1 )</script>', '<script id="a">f(1)</script>', '<script id="a">f(2)</script>'], { ...UNORDERED, ...HOLES }),
  ...rows('extra classes', ['<p class="a">x</p>', '<p class="b a">x</p>', '<p class="b">x</p>'], { ...UNORDERED, allowExtra: 'classes' }),
  ...rows('placeholders among classes', ['<p class="a-{{number}} b-{{any}}">x</p>', '<p class="b-y a-1">x</p>', '<p class="b-y a-z">x</p>'], { ...UNORDERED, ...HOLES }),
]));
