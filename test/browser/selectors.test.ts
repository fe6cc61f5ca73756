import { expect, test } from '@jest/globals';
import { compareHtml, compareXml } from '../../matchers';
import { type Chooser, chooser } from '../support/model';
import { inChromium } from './chromium';

const SELECTORS = 1500;

const BODY = `<div class="a B" data-k="x-y" lang="en-GB"><ul id="u"><li class="a">1</li><li data-k="X"><ul><li class="b a"><a href="">2</a></li><li></li></ul></li><li title="x y"><b></b><a>3</a><b class="b"></b></li></ul>
  <form method="POST"><fieldset disabled=""><legend><input type="HIDDEN"/></legend><input type="Radio" checked=""/><div><button type="x"></button></div></fieldset>
  <select required=""><option disabled="">a</option><option>b</option></select><select><optgroup disabled=""><option selected="">c</option></optgroup></select><select><optgroup><option>d</option><option>e</option></optgroup></select><select size="2"><option>f</option></select><input readonly=""/><input/><b contenteditable=""><a contenteditable="false"></a><a></a></b><textarea lang="fr"></textarea><input type="checkbox"/></form>
  <svg viewBox="0" type="Hidden"><linearGradient id="U"/><a class="a" href="x"></a></svg><div><div><b title=""></b></div><a class="a"></a></div></div>`;

const TAGS = 'div ul li a b input input option option svg linearGradient * * *'.split(' ');
const SIMPLE =
  `.a .b .B #u #U [title] [title=""] [title~=y] [title~=""] [title^=""] [data-k|=x] [data-k^=x] [data-k$=y] [data-k*="-"]
  [data-k=x] [type=hidden] [type=radio] [method=post] [viewBox] [href] :first-child :last-child :only-child :first-of-type :last-of-type
  :only-of-type :nth-child(2) :nth-child(odd) :nth-last-child(-n+2) :nth-of-type(2n) :nth-last-of-type(2) :empty :root`.split(
    /\s+/,
  );
const ONLY_HTML =
  '[DATA-K] [TYPE^=r] :checked :disabled :enabled :required :read-only :read-write :lang(en) :link'.split(
    ' ',
  );

function selector(choose: Chooser, simple: string[], depth: number, mayHave = true): string {
  const inner = (has = mayHave) => selector(choose, simple, depth - 1, has);
  const nested = [
    () => `:not(${inner()})`,
    () => `:is(${inner()}, ${inner()})`,
    () => `:nth-child(${choose.pick(['1', 'even'])} of ${inner()})`,
    ...(mayHave ? [() => `:has(${choose.pick(['', '', '> ', '+ ', '~ '])}${inner(false)})`] : []),
  ];
  const compound = () =>
    choose.pick(TAGS) +
    choose.pick([
      '',
      choose.pick([...simple, '[data-k=x i]']),
      depth > 0 ? choose.pick(nested)() : '',
    ]);
  return compound() + (choose.below(2) ? choose.pick([' ', ' > ', ' + ', ' ~ ']) + compound() : '');
}

test.each([
  [
    'text/html',
    `<!DOCTYPE html><html><head></head><body>${BODY}</body></html>`,
    compareHtml,
    [...SIMPLE, ...ONLY_HTML],
  ],
  ['text/xml', BODY, compareXml, SIMPLE],
] as const)('in %s we select what querySelectorAll does', async (type, plain, compare, simple) => {
  let count = 0;
  const markup = plain.replace(/<\w+/g, (start) => `${start} n="${count++}"`);
  const choose = chooser(2);
  const selectors = Array.from({ length: SELECTORS }, () => selector(choose, [...simple], 2));
  const theirs: string[] = await inChromium(`{
      const parsed = new DOMParser().parseFromString(${JSON.stringify(markup)}, '${type}');
      ${JSON.stringify(selectors)}.map((each) => [...parsed.querySelectorAll(each)].map((found) => found.getAttribute('n')).join());
    }`);
  const changed = markup.replaceAll(' n="', '$&0');
  const ours = (on: string) =>
    compare(changed, markup, { elementOrder: 'respect', ignoreAttributeValues: { name: 'n', on } })
      .ignored.map(({ expected }) => expected!.value)
      .join();
  const disagreements = selectors
    .map((each, i) => [each, ours(each), theirs[i]])
    .filter(([, a, b]) => a !== b)
    .sort(([a], [b]) => a.length - b.length);
  expect([disagreements.length, disagreements.slice(0, 8)]).toEqual([0, []]);
  expect(theirs.filter(Boolean).length).toBeGreaterThan(SELECTORS / 5);
});
