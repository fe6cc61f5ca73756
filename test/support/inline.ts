import { expect } from '@jest/globals';
import { type Project, surprises } from './project';

type Run = (flags: string[], env: NodeJS.ProcessEnv) => ReturnType<Project['runJest']>;

const SUITE = `
const { word, respell } = JSON.parse(process.env.INLINE);
const spelt = (markup) => (respell ? markup.replaceAll('"', "'").replace('<a', '<!-- c --><a') : markup);

test('passes without options', () => {
  expect(spelt('<r k="1"><a>' + word + '</a></r>')).toMatchInlineXml();
});

test('passes with options, and keeps a placeholder', () => {
  expect(spelt('<r k="7"><a>' + word + '</a></r>')).toMatchInlineXml({ placeholders: true, ignoreAttributes: /^x{2}/ }, '<r k="{{number}}"><a>one</a></r>');
});

test('passes for text that looks like code', () => {
  expect(spelt('<div><a>\`$' + '{x}\\\\n</a><pre>a\\n\\n  b\\\\\\n' + word + '</pre></div>')).toMatchInlineHtml({ profile: 'recommended' });
});

test('passes after .resolves', async () => {
  await expect(Promise.resolve(spelt('<a>' + word + '</a>'))).resolves.toMatchInlineHtml();
});

test('throws under .not', () => {
  expect('<a/>').not.toMatchInlineXml('<b/>');
});

test('fails for a modifier', () => {
  expect('<a>1</a>').toMatchInlineXml('<a>2</a>').ignoringText();
});
`;

/** What `-u` must change is marked «old→new». Every other byte must stay. */
const DELICATE = `
const later = ( ) =>   expect('<b>late</b>').toMatchInlineHtml(«→\`<b>late</b>\`»);
test('passes for calls out of their order', () => {
  expect('<i>early</i>').toMatchInlineHtml( «"<i>old</i>"→"<i>early</i>"» , );
  later();
});

test('passes with a comment in its options', () => {
  expect('<a>new</a>').toMatchInlineXml({
    // It's not a string }
    comments: 'respect',
  }«→, \`<a>new</a>\`»);
});

test('passes with a comment before its parenthesis', () => {
  expect('<a>c</a>').toMatchInlineXml /* why */ («→\`<a>c</a>\`»);
});
test('passes for a lone surrogate', () => {
  expect('<p>\\ud800</p>').toMatchInlineHtml(«→\`<p>\\uD800</p>\`»);
});
test('passes with escapes that stay', () => {
  expect('<r><a>\\xa0\\u202eé</a><b>2\\xa0kg</b></r>').toMatchInlineXml(\`
    <r>
      <a>\\u00a0\\u202e\\xe9</a>
      <b>«1\\u{a0}kg→2&#xA0;kg»</b>
    </r>
  \`);
});
const options = { comments: 'respect' };
test('passes with options in a variable', () => {
  expect('<r><a>2</a><b/></r>').toMatchInlineXml(options, \`
\t\t<r>
\t\t\t<a >«1→2»</a>«→
\t\t\t<b/>»
\t\t</r>
\t\`);
});

test('passes beside neighbours that a formatter would change', () => {
  expect('<pre>a\\n b</pre>').toMatchInlineHtml(\`
<pre>a
 b</pre>
\`);
  expect('<a>1</a>').toMatchInlineXml(\`<a>\${0 + 1}</a>\`);
});

test('passes before a snapshot', () => {
  expect('<a/>').toMatchInlineXml(«→\`<a/>\`»);
  expect(1).toMatchSnapshot();
});

test.each(['<a/>', '<a></a>'])('passes for cases that agree, %s', (markup) => {
  expect(markup).toMatchInlineXml(«→\`<a/>\`»);
});

test.each([['passes', 1], ['fails for the second', 2]])('%s case', (_, n) => {
  expect('<n>' + n + '</n>').toMatchInlineXml('<n>1</n>');
});

test.each([['passes', 2], ['fails for the last', 1]])('%s case, which matches', (_, n) => {
  expect('<n>' + n + '</n>').toMatchInlineXml('<n>1</n>');
});

test.each([['passes', 1], ['fails', 2]])('%s after a promise', async (_, n) => {
  await expect(Promise.resolve('<n>' + n + '</n>')).resolves.toMatchInlineXml('<n>1</n>');
});

const fixture = '<a>old</a>';
test('fails for a variable', () => expect('<a>new</a>').toMatchInlineXml(fixture));
test('fails for a sum', () => expect('<a>new</a>').toMatchInlineXml('<a>' + 'old</a>'));
test('fails for a template', async () => {
  const { xml } = await load();
  expect('<a>new</a>').toMatchInlineXml(xml\`<a>\${/new/}</a>\`);
  expect('<a>new</a>').toMatchInlineXml(xml\`<a>\${/old/}</a>\`);
});
const load = () => (typeof jest === 'object' ? require('markup-matchers') : import('markup-matchers'));

beforeAll(async () => {
  const pause = () => new Promise((resolve) => setTimeout(resolve, 5, 'n'));
  expect('<n>1</n>').toBeXmlEquivalentTo('<n>2</n>').ignoringContentOf(await pause());
});
`;

const REASONS: Record<string, string> = {
  'the second': 'this call ran before with other content',
  'the last': 'this call ran before with other content',
  'a variable': 'the fixture is not one plain string in the call itself',
  'a sum': 'the fixture is not one plain string in the call itself',
  'a template': 'a template may hold code',
};

/**
 * Takes the suite through its life: empty in CI, written, respelt, changed and updated. Each of `names` is a
 * copy of it, and they share the runs. They must fare the same, so one's results and text stand for all.
 */
export function expectInlineFixturesToHold(
  project: Project,
  names: string[],
  top: string,
  runAll: Run,
) {
  const write = (suite: string) => names.forEach((name) => project.write(name, top + suite));
  const common = <T>(of: (name: string) => T): T => {
    expect(names.map(of)).toEqual(names.map(() => of(names[0])));
    return of(names[0]);
  };
  const source = () => common((name) => project.read(name));
  const run = (word: string, respell: boolean, ...flags: string[]) => {
    const { byFile, snapshot } = runAll(flags, { INLINE: JSON.stringify({ word, respell }) });
    const perCopy = (key: string) => [key, snapshot[key] / names.length];
    return {
      surprises: names.flatMap((name) => surprises(byFile[name])),
      counts: Object.fromEntries(['added', 'matched', 'updated'].map(perCopy)),
      titles: Object.keys(byFile[names[0]]),
      says: (title: string, words: string) =>
        names.forEach((name) => expect(byFile[name][title].message).toContain(words)),
    };
  };

  write(SUITE);
  const inCi = run('one', false, '--ci');
  inCi.says('passes without options', 'A run in CI writes none');
  expect([inCi.counts, source()]).toEqual([{ added: 0, matched: 1, updated: 0 }, top + SUITE]);

  // The empty calls get their fixtures, and the one that says "one" fails and stays.
  const first = run('two', false);
  expect([first.surprises.length, first.counts]).toEqual([
    names.length,
    { added: 3, matched: 0, updated: 0 },
  ]);
  first.says('passes with options, and keeps a placeholder', 'Run with -u');
  expect(source()).toMatch(/toMatchInlineXml\(`\n *<r k="1">\n +<a>two<\/a>\n *<\/r>\n *`\)/);
  expect(source()).toContain(`'<r k="{{number}}"><a>one</a></r>'`);
  const written = source().replace('<a>one<', '<a>two<');

  const respelt = run('two', true, '-u');
  expect([respelt.surprises, respelt.counts]).toEqual([[], { added: 0, matched: 3, updated: 1 }]);
  respelt.says('fails for a modifier', 'takes options and no modifiers');
  expect(source()).toBe(written);

  const changed = run('six', false, '-u');
  expect([changed.surprises, changed.counts]).toEqual([[], { added: 0, matched: 0, updated: 4 }]);
  expect(source()).toBe(written.replaceAll('two<', 'six<'));

  write(DELICATE.replace(/«(.*?)→[^]*?»/g, '$1'));
  const delicate = run('', false, '-u');
  expect(delicate.surprises).toEqual([]);
  expect(source()).toBe(top + DELICATE.replace(/«.*?→([^]*?)»/g, '$1'));
  for (const title of delicate.titles) {
    const reason = REASONS[/^fails for (\S+ \w+)/.exec(title)?.[1] ?? ''];
    if (reason) delicate.says(title, `It is not written: ${reason}`);
  }
  const snapshots = common((name) => project.read(`__snapshots__/${name}.snap`));
  expect(snapshots.match(/(?<=snapshot )\d/g)).toEqual(['1']);
}

/** The same under Jest, in one project with Prettier and one without. */
export function expectInlineFixturesToHoldInJest(project: Project) {
  const prettierPaths = { 'prettier.inline.test.js': 'prettier', 'plain.inline.test.js': null };
  const projects = Object.entries(prettierPaths).map(([name, prettierPath]) => ({
    setupFilesAfterEnv: ['markup-matchers/jest'],
    testMatch: [`**/${name}`],
    prettierPath,
  }));
  project.write('inline.config.json', JSON.stringify({ projects }));
  expectInlineFixturesToHold(project, Object.keys(prettierPaths), '', (flags, env) =>
    project.runJest(['--runInBand', '--config=inline.config.json', ...flags], env),
  );
}
