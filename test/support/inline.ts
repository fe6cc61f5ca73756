import { expect } from '@jest/globals';
import { type Project, surprises, type TestResult } from './project';

type Run = (...flags: string[]) => { tests: Record<string, TestResult>; snapshot: object };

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

test('fails under .not', () => {
  expect('<a/>').not.toMatchInlineXml('<b/>');
});

test('fails for a modifier', () => {
  expect('<a>1</a>').toMatchInlineXml('<a>2</a>').ignoringText();
});
`;

/** Takes the suite through its life: empty in CI, written, respelt, changed and updated. */
export function expectInlineFixturesToHold(
  project: Project,
  name: string,
  top: string,
  runWith: (env: object) => Run,
) {
  const run = (word: string, respell: boolean, ...flags: string[]) =>
    runWith({ INLINE: JSON.stringify({ word, respell }) })(...flags);
  const source = () => project.read(name);
  project.write(name, top + SUITE);

  expect(run('one', false, '--ci').tests['passes without options'].message).toContain(
    'A run in CI writes none',
  );
  expect(source()).toBe(top + SUITE);

  const first = run('one', false);
  expect(surprises(first.tests)).toEqual([]);
  expect(first.snapshot).toMatchObject({ added: 3, matched: 1, updated: 0 });
  const written = source();
  expect(written).toMatch(/toMatchInlineXml\(`\n *<r k="1">\n +<a>one<\/a>\n *<\/r>\n *`\)/);

  const respelt = run('one', true, '-u');
  expect(surprises(respelt.tests)).toEqual([]);
  expect(respelt.snapshot).toMatchObject({ added: 0, matched: 4, updated: 0 });
  expect(respelt.tests['fails for a modifier'].message).toContain('takes options and no modifiers');
  expect(run('two', false).tests['passes without options'].message).toContain('Run with -u');
  expect(source()).toBe(written);

  expect(run('two', false, '-u').snapshot).toMatchObject({ added: 0, matched: 0, updated: 4 });
  expect(source()).toMatch(/<r k="\{\{number\}\}">\n +<a>two<\/a>/);
  expect(surprises(run('two', false, '--ci').tests)).toEqual([]);
}
