// Mutates real CSS. Wherever we call two texts equal, Chromium must compute the same.
import { expect, test } from '@jest/globals';
import { compareHtml } from '../../matchers';
import { type Chooser, chooser } from '../support/model';
import { inChromium } from './chromium';
import { DECLARATIONS } from './declarations';

const PAIRS = Number(process.env.RUNS ?? 20_000);

const MORE =
  `z-index:10|order:2|orphans:2|column-count:2|columns:2 10px|grid-row:1/span 2|font-weight:400|tab-size:0|zoom:1
|flex:0 0 0|flex:1 1 10px|flex-basis:0|margin:0 1px|margin:inherit|inset:0 auto|border-width:0 1px|border-color:red blue|border:0|border:none
|border:1px solid|border-radius:0/1px|border-image:url(a) 1 0|border-spacing:0 1px|outline:auto 1px|outline:0|column-rule:1px solid red
|background-position:20px top|background-position:left 1px top 0|background-position:0 0,center|object-position:right 0|transform-origin:left 0
|transform-origin:0 0 0|perspective-origin:0 top|background:url(a) 0 0/1px 0 red|background:conic-gradient(red 0 50%,blue 0)|background-size:0 auto
|background:linear-gradient(0,red 0,blue)|background:radial-gradient(0 at 0 0,red,blue)|mask:url(a) 0 0|clip-path:inset(0 round 0)|clip-path:circle(0)
|transition:opacity .3s calc(2*50ms)|transition:top 0s 1s ease|transition:none|transition:ease 1s|transition:Foo 1s steps(2)|transition-property:Foo
|animation:Foo 1s 2|animation-timing-function:steps(2)|will-change:Foo|box-shadow:inset 0 0 0 1px red|text-shadow:red 0 0|filter:drop-shadow(0 0 red)
|filter:hue-rotate(0)|filter:brightness(0)|transform:translate(0,0) rotate(0)|transform:translate3d(0,0,0)|translate:0 0|scale:0|rotate:0deg|offset-rotate:0deg
|font:0/0 a|font:italic 400 1em A B,serif|font:menu|font-family:A B,serif|font-family:inherit|font-size:0|font-size-adjust:0|font-feature-settings:'a b1' 1
|line-height:0|stroke-width:0|stroke-dasharray:0 1|text-size-adjust:0%|vertical-align:0|border-image-width:0|border-image-outset:0|text-decoration:underline overline red
|list-style:none inside|list-style:inside outside|place-items:center|place-content:space-between|place-self:first baseline|gap:0|overflow:auto|aspect-ratio:1|aspect-ratio:auto 1
|counter-reset:A 1|grid-template-columns:[A] 0 repeat(2,0)|grid-template-areas:'a A'|color:color(srgb 1 0 0)|color:rgb(0 0 0/.5)|color:hsl(0 100% 50%)|color:#ff000080
|accent-color:red|color-scheme:Foo light|width:calc(105px)|scale:calc(10.5)|width:calc(0px + 1px)|width:min(0px,1px)|z-index:var(--n,1)|flex:1 var(--n,1) 0|line-height:var(--n,0)|quotes:'a' 'b'|cursor:url(a) 0 0,auto`.split(
    /\s*\|/,
  );

const WORD = /-?[\d.]+[a-z%]*|#\w+|[a-z-]+(?![\w(-])|'[^']*'/gi;
const RIVALS = [
  ['red', '#f00', 'rgb(255,0,0)', 'RED', 'color(srgb 1 0 0)', 'hsl(0,100%,50%)', 'rgb(255 0 0,1)'],
  ['0', '0px', '0.0', '-0', '0%', '0em', '0s', '0deg'],
];

function respellWord(word: string, choose: Chooser): string {
  const rivals = RIVALS.find((each) => each.includes(word));
  if (rivals && choose.below(3)) return choose.pick(rivals);
  return choose.pick([
    word.replace(/^\d+(?![\d.])/, choose.pick(['$&.0', '+$&', '$&e0', '0$&'])),
    word.toUpperCase(),
    word.toLowerCase(),
    word.startsWith("'") ? word.slice(1, -1) : `'${word}'`,
  ]);
}

function mutate(declaration: string, choose: Chooser): string {
  const [, property, value] = /^([^:]*):(.*)$/s.exec(declaration)!;
  const parts = value.match(/(?:[^\s(,/]|\((?:[^()]|\([^()]*\))*\))+|[,/]/g)!;
  const [i, j] = [choose.below(parts.length), choose.below(parts.length)];
  const touching = () =>
    parts.splice(
      i,
      1,
      parts[i].replace(/(\d)(\d)/, choose.pick(['$1+$2', '$1/**/+$2', '$1.0.$2'])),
    );
  const extra = choose.pick('currentcolor all ease 0s center auto 1 0% none inherit'.split(' '));
  choose.pick([
    () => ([parts[i], parts[j]] = [parts[j], parts[i]]),
    () => parts.splice(j + 1, 0, parts[i]),
    () => parts.push(...parts),
    touching,
    () => parts.length > 1 && parts.splice(i, 1),
    () => parts.splice(j + choose.below(2), 0, extra),
    ...Array(5).fill(() => {
      parts[i] = parts[i].replace(WORD, (word) =>
        choose.below(2) ? respellWord(word, choose) : word,
      );
    }),
  ])();
  return `${property}:${parts.join(' ')}`;
}

const BEST = { profile: 'recommended' };

/** The pairs that are written differently, and that we call equal. */
function equalPairs(make: () => string[], wrap: (css: string) => string): string[][] {
  const pairs = new Map(Array.from({ length: PAIRS }, make).map((pair) => [pair.join('\n'), pair]));
  return [...pairs.values()].filter(
    ([a, b]) => a !== b && compareHtml(wrap(a), wrap(b), BEST).equivalent,
  );
}

async function disagreements(pairs: string[][], read: string): Promise<string[][]> {
  const agree: boolean[] = await inChromium(
    `${JSON.stringify(pairs)}.map(([a, b]) => (${read})(a) === (${read})(b))`,
  );
  return pairs.filter((_, i) => !agree[i]).sort((a, b) => a.join().length - b.join().length);
}

test('declarations that we call equal compute the same', async () => {
  const choose = chooser(19);
  // A custom property is kept as it is written.
  const all = [...DECLARATIONS, ...MORE].filter((each) => !each.startsWith('--'));
  const pairs = equalPairs(
    () => {
      const declaration = choose.pick(all);
      const first = choose.below(2) ? declaration : mutate(declaration, choose);
      return [first, mutate(first, choose)];
    },
    (css) => `<p style="${css.replaceAll('"', '&quot;')}"></p>`,
  );
  const computed = `(css) => {
    const element = document.body.appendChild(document.createElement('p'));
    element.style.cssText = css;
    const style = getComputedStyle(element);
    const values = [...element.style].sort().map((name) => name + style.getPropertyValue(name)).join();
    element.remove();
    // Chromium keeps this notation for the same colour, and only a gradient draws it otherwise.
    return values.includes('gradient') ? values : values.replaceAll('color(srgb 1 0 0)', 'rgb(255, 0, 0)');
  }`;
  const wrong = await disagreements(pairs, computed);
  expect([wrong.length, wrong.slice(0, 40).map((pair) => pair.join('  =  '))]).toEqual([0, []]);
  expect(pairs.length).toBeGreaterThan(PAIRS / 20);
});

const SHEETS = [
  '@media screen and (width >= 1px) , print { a > b { top : 0 } p { top : 0 ; left : 0 } }',
  '@supports not ( display : grid ) { a :hover { top : 0 } b { top : 0 } } i { top : 0 }',
  '@keyframes k { from { top : 0 } 50% { top : 1px } } @font-face { font-family : a ; unicode-range : U+E9 }',
  'a { top : 0 ; & b { top : 0 } @media ( color ) { top : 1px ; left : 0 } left : 0 }',
  '@layer a , b ; @layer a { li:nth-child( 2n + 1 of .a ) ~ [k = v i] { top : 0 !important } a::after { top : 0 } }',
  '@container a ( 1px < width <= 2px ) { a .b { width : calc( 1px + 2px * 3 ) } b { top : 0 } } @page :first { margin : 0 }',
  '@counter-style Abc { system : extends Upper-Roman ; prefix : A ; suffix : B ; fallback : Def } @counter-style c { system : cyclic ; symbols : A "b" ; speak-as : Abc ; pad : 2 X ; negative : N }',
  '@font-feature-values Font { @styleset { Nice : 1 } } @view-transition { navigation : auto ; types : Slide } @font-palette-values --P { font-family : Font ; base-palette : 1 }',
  '@property --P { syntax : "<custom-ident>" ; inherits : false ; initial-value : Abc } @layer A.B { a { top : 0 } } @page Wide { size : A4 } @keyframes Go { to { top : 0 } }',
  '@namespace P url(u) ; [ class ~= a ] , [ lang |= En ] , [ P|k ^= "v" ] , [ *|k $= v i ] , [ k *= v ] , P|a { top : 0 }',
  '::part( Tab ) , :state( On ) , :is( A , .B ) > #C:not( :lang( en ) ) { top : 0 } ::highlight( Hi ) { color : red } :nth-child( -n + 3 ) + :has( > b ) { top : 0 }',
  '@scope ( .A ) to ( .B ) { a { width : calc( 10px + 5px ) ; scale : calc( 1 * .5 ) ; translate : 1px +2px ; transform : translate( 1px , +2px ) } } @media ( width : calc( 10px + 5px ) ) { a { top : 0 } }',
];

test('style sheets that we call equal have the same rules', async () => {
  const choose = chooser(20);
  const edit = (css: string) => {
    if (choose.below(4) === 0) {
      const { 0: word, index } = choose.pick([...css.matchAll(/[a-z][\w-]*/gi)]);
      const recased = choose.pick([word.toUpperCase(), word.toLowerCase()]);
      return css.slice(0, index) + recased + css.slice(index + word.length);
    }
    const signs = [...css.matchAll(/ |[^\w ]/g)];
    const { 0: sign, index } = choose.pick(signs);
    const text =
      sign === ' '
        ? choose.pick(['', '', ';', '/**/'])
        : choose.pick([` ${sign}`, `${sign} `, `${sign};`, `${sign}/**/`]);
    return css.slice(0, index) + text + css.slice(index + 1);
  };
  const pairs = equalPairs(
    () => {
      const sheet = choose.pick(SHEETS);
      const first = choose.below(4) ? sheet : edit(sheet);
      return [first, edit(first)];
    },
    (css) => `<style>${css}</style>`,
  );
  // Chromium keeps the text of a condition that it does not know.
  const rules = `(css) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    return [...sheet.cssRules].map((rule) => rule.cssText).join().replace(/@(?:supports|media|container)[^{]*/g, (each) => each.replace(/[ ;*/]/g, '').toLowerCase());
  }`;
  const wrong = await disagreements(pairs, rules);
  expect([wrong.length, wrong.slice(0, 12)]).toEqual([0, []]);
  expect(pairs.length).toBeGreaterThan(PAIRS / 50);
});
