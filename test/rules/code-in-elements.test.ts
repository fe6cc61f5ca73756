// Which scripts and styles are read as code, and what in them must stay as it is written.
import { describe } from '@jest/globals';
import { DIFFERENT, type Row, SAME, testRows } from '../support/rows';

const BEST = { profile: 'recommended' };

const inTag =
  (start: string) =>
  (name: string, expected: string, received: string, verdict: Row[3]): Row => {
    const tag = (code: string) => `<${start}>${code}</${start.split(' ')[0]}>`;
    return [name, tag(expected), tag(received), verdict, BEST];
  };

// prettier-ignore
describe('the language', () => testRows('html', [
  inTag('script language="JavaScript"')('of an old script', 'f( 1 )', 'f(1)', SAME),
  inTag('script language="VBScript"')('that we do not know', 'f( 1 )', 'f(1)', DIFFERENT),
  inTag('script type="text/template"')('of a template', 'f( 1 )', 'f(1)', DIFFERENT),
  inTag('style type="text/css"')('CSS by name', 'a { top: 0 }', 'a{top:0}', SAME),
  inTag('style type="text/less"')('that is not CSS', 'a { top: 0 }', 'a{top:0}', DIFFERENT),
]));

const css = inTag('style');

// prettier-ignore
describe('CSS', () => testRows('html', [
  css('a space in selector() is a combinator', '@supports selector(a :hover) { a { top: 0 } }', '@supports selector(a:hover) { a { top: 0 } }', DIFFERENT),
  css('spaces around a sign in a query count', '@media (width > calc((1px) + 2px)) { a { top: 0 } }', '@media (width > calc((1px)+ 2px)) { a { top: 0 } }', DIFFERENT),
  css('a brace too many makes it text', 'a { top: 0 } }', 'a{top:0}}', DIFFERENT),
  css('so does a parenthesis too many', 'a { top: 0)( }', 'a{top:0)(}', DIFFERENT),
  css('the name of a custom property keeps its case', 'a { top: var(--X) }', 'a { top: var(--x) }', DIFFERENT),
  css('a slash and a star do not become a comment', 'a { top: 1 / * 2 * / 3 }', 'a { top: 1 / * 9 * / 3 }', DIFFERENT),
  css('a colour scheme of its own keeps its case', 'a { color-scheme: Sepia }', 'a { color-scheme: sepia }', DIFFERENT),
  css('a known colour scheme does not', 'a { color-scheme: Dark }', 'a { color-scheme: dark }', SAME),
  css('an integer is not a number with a point', 'a { z-index: 1 }', 'a { z-index: 1.0 }', DIFFERENT),
]));
