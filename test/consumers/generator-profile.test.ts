// Changes one token at a time in what real generators write. Wherever `generator` passes the change,
// xmllint, or parse5 and Chromium, must agree that only the way of writing has changed.
import { beforeAll, expect, test } from '@jest/globals';
import { compareHtml, compareXml, MarkupError } from '../../matchers';
import { inChromium } from '../browser/chromium';
import { htmlForm, SHOWN, xmlForm } from '../support/closed-list';
import { chooser } from '../support/model';
import { file, install, INSTALL_TIME } from './consumer';

const MUTANTS = 1500;

let documents: Record<'xml' | 'html', Record<string, string>>;

beforeAll(() => {
  const project = install(
    'feed@5 sitemap@9 svgo@4 react@19 react-dom@19 @react-email/components@1'.split(' '),
  );
  project.write('generated.js', file('generated.js'));
  documents = JSON.parse(project.succeed(process.execPath, ['generated.js']));
}, INSTALL_TIME);

/** The changed copies that `generator` passes, each with the text around its change. */
function passingMutants(markup: string, compare: typeof compareXml) {
  const { pick } = chooser(markup.length);
  const tokens = markup.match(
    /<\/\w+>|<!--[^]*?-->|<\?[^]*?\?>(?=\s*<\w)|&#?\w+;|[\w-]+|\s+|[^]/g,
  )!;
  const changes = [
    () => '',
    (token: string) => token + token,
    (token: string) => token.toUpperCase(),
    (token: string) => pick([' ', '\n', '\t', '\r\n', '\xA0', '0', ';', '/', '<!---->']) + token,
    (token: string) => `&#${token.charCodeAt(0)};${token.slice(1)}`,
    () => pick(tokens),
  ];
  const places = [...tokens.keys()];
  return Array.from({ length: MUTANTS }, () => {
    const at = pick(places);
    const changed = tokens.with(at, pick(changes)(tokens[at]));
    return {
      mutant: changed.join(''),
      change: changed.slice(Math.max(at - 6, 0), at + 6).join(''),
    };
  }).filter(({ mutant }) => {
    try {
      return mutant !== markup && compare(mutant, markup, { profile: 'generator' }).equivalent;
    } catch (error) {
      if (error instanceof MarkupError) return false;
      throw error;
    }
  });
}

test.each(['rss', 'atom', 'sitemap', 'drawing'])('XML: %s', (name) => {
  const markup = documents.xml[name];
  const [passing, form] = [passingMutants(markup, compareXml), xmlForm(markup)];
  expect(passing.length).toBeGreaterThan(MUTANTS / 20);
  expect(
    passing.filter(({ mutant }) => xmlForm(mutant) !== form).map(({ change }) => change),
  ).toEqual([]);
});

test.each(['plain', 'pretty', 'form'])('HTML: %s', async (name) => {
  const markup = documents.html[name];
  const passing = passingMutants(markup, compareHtml);
  const pages = JSON.stringify([markup, ...passing.map(({ mutant }) => mutant)]);
  const [shown, ...others]: string[] = await inChromium(`${pages}.map(${SHOWN})`);
  const form = htmlForm(markup);
  const isChanged = ({ mutant }: { mutant: string }, i: number) =>
    htmlForm(mutant) !== form || others[i] !== shown;
  expect(passing.length).toBeGreaterThan(MUTANTS / 20);
  expect(passing.filter(isChanged).map(({ change }) => change)).toEqual([]);
});
