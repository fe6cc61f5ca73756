import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { matchers } from '../../matchers/matchers';
import { NODE_MODIFIERS } from '../../src/options/modifiers';
import { NODE_OPTIONS, REPORT } from '../../src/options/table';
import { asTest, examplesIn, PAGES, read } from '../support/manual';
import { Project } from '../support/project';

function projectWithFixtures(files = {}) {
  const project = new Project(files).withPackage();
  cpSync('fixtures', project.path('fixtures'), { recursive: true });
  return project;
}

test('each example passes, or fails with the message shown after it', () => {
  const examples = examplesIn('js');
  const project = projectWithFixtures({ 'docs.test.js': examples.map(asTest).join('\n') });
  const { tests } = project.jest({});
  const messageOf = (title: string) =>
    tests[title].message.replace(/^\w*Error: |\n {4}at [^]*/g, '');
  expect(examples.length).toBeGreaterThan(20);
  expect(examples.map(({ title }) => [title, messageOf(title)])).toEqual(
    examples.map(({ title, message }) => [title, message ?? '']),
  );
});

test.each(examplesIn('console'))('$title shows real output', ({ code }) => {
  const [command, ...output] = code.split('\n');
  const line = command
    .slice('$ '.length)
    .replace('markup-matchers', 'node_modules/markup-matchers/dist/bin.js');
  expect(projectWithFixtures().run('bash', ['-c', line])).toMatchObject({
    stdout: output.join('\n'),
    stderr: '',
  });
});

test.each(['report', 'review'])('the picture shows the %s as it is now', (name) => {
  const drawn = execFileSync(process.execPath, ['scripts/draw-report.mjs', name], {
    encoding: 'utf8',
  });
  expect(read(`docs/${name}.svg`)).toBe(drawn);
});

test.each([
  ['docs/matchers.md', matchers],
  ['docs/options.md', NODE_MODIFIERS],
])('%s lists them all', (page, names) => {
  const absent = Object.keys(names).filter((name) => !new RegExp(`\`${name}\\b`).test(read(page)));
  expect(absent).toEqual([]);
});

test('docs/options.md has a row for each option, with its default', () => {
  const wrong = Object.entries({ ...NODE_OPTIONS, ...REPORT }).filter(([name, spec]) => {
    const row = new RegExp(`^\\| \`${name}\` +\\| (.*?) +\\|`, 'm').exec(read('docs/options.md'));
    const defaults = [spec.default, spec.htmlDefault].filter(
      (value) => value !== undefined && typeof value !== 'object',
    );
    return !row || !defaults.every((value) => row[1].includes(String(value)));
  });
  expect(wrong.map(([name]) => name)).toEqual([]);
});

test('every link leads to a file, and to a heading in it', () => {
  const anchorsOf = (page: string) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replaceAll(' ', '-')
        .replace(/[^\w-]/g, ''),
    );
  const broken = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)]
      .filter(([, link, anchor]) => {
        const target = link ? join(dirname(page), link) : page;
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
