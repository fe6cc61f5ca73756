import { expect, test } from '@jest/globals';
import { compareHtml } from '../../matchers';

const TAGS: Record<string, (code: string) => string> = {
  css: (code) => `<style>${code}</style>`,
  json: (code) => `<script type="application/json">${code}</script>`,
  js: (code) => `<script>${code}</script>`,
};

// prettier-ignore
test.each([
  ['css', 'a { top: 0 }', 'a{top:0;left:1px}', 'a { top: 0; left:1px }'],
  ['css', 'a { top: 0; }', 'a{left:1px;top:0}', 'a { left:1px; top: 0; }'],
  ['css', 'a { top: 0; left: 1px }', 'a{top:0}', 'a { top: 0; }'],
  ['css', 'a { top: 0 }\nc { top: 0 }', 'a{top:0}b{left:1px}c{top:0}', 'a { top: 0 }\nb{left:1px}\nc { top: 0 }'],
  ['json', '[ 1, 3 ]', '[1,2,3]', '[ 1, 2, 3 ]'],
  ['json', '[ 2 ]', '[1,2]', '[ 1, 2 ]'],
  ['json', '{ "a": [] }', '{"a":[1]}', '{ "a": [ 1] }'],
  ['json', '[ 1, 2 ]', '[1]', '[ 1 ]'],
  ['js', 'f( a );', 'f(a,b);', 'f( a ,b );'],
  ['js', 'if (a) { f() }', 'if(a){f().x}', 'if (a) { f() .x }'],
])('%s keeps its formatting: %s', (language, fixture, received, updated) => {
  const tag = TAGS[language];
  expect(compareHtml(tag(received), tag(fixture), { profile: 'recommended' }).updatedFixture()).toBe(tag(updated));
});
