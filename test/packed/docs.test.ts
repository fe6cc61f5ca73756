import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { MODIFIERS, NODE_MODIFIERS } from '../../src/options/modifiers';
import { OPTIONS, REPORT } from '../../src/options/table';
import { Project } from '../support/project';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs').map((name) => `docs/${name}`),
];
const read = (page: string) => readFileSync(page, 'utf8');

const blocks = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```(\w+)\n([^]*?)^```\n(?:\n```text\n([^]*?)\n```)?/gm)].map(
    ([, language, code, message], i) => ({
      title: `${page} ${i + 1}`,
      language,
      code,
      message,
    }),
  ),
);

test('each example passes, or fails with the message shown after it', () => {
  const examples = blocks.filter(({ language }) => language === 'js');
  const tests = examples.map(({ title, code }) => {
    const body = code.replace(/^import (.*) from (.*);/gm, 'const $1 = require($2);');
    return `test(${JSON.stringify(title)}, async () => {\n${body}});`;
  });
  const { tests: results } = new Project({ 'docs.test.js': tests.join('\n') })
    .withPackage()
    .jest({});
  const messageOf = (title: string) =>
    results[title].message.replace(/^\w*Error: |\n {4}at [^]*/g, '');
  expect(examples.length).toBeGreaterThan(20);
  expect(examples.map(({ title }) => [title, messageOf(title)])).toEqual(
    examples.map(({ title, message }) => [title, message ?? '']),
  );
});

test.each(blocks.filter(({ language }) => language === 'console'))(
  '$title shows real output',
  ({ code }) => {
    const project = new Project().withPackage();
    cpSync('fixtures', project.path('fixtures'), { recursive: true });
    const [command, ...output] = code.split('\n');
    const line = command
      .slice('$ '.length)
      .replace('markup-matchers', 'node_modules/markup-matchers/dist/bin.js');
    expect(project.run('bash', ['-c', line])).toMatchObject({
      stdout: output.join('\n'),
      stderr: '',
    });
  },
);

test('every option and modifier is in the manual', () => {
  const absent = (page: string, names: object) =>
    Object.keys(names).filter((name) => !new RegExp(`[\`.]${name}\\b`).test(read(page)));
  expect(absent('docs/options.md', OPTIONS)).toEqual([]);
  expect(
    absent('docs/options.md', MODIFIERS).filter((name) =>
      absent('docs/recommended.md', MODIFIERS).includes(name),
    ),
  ).toEqual([]);
  expect(absent('docs/report.md', REPORT)).toEqual([]);
  expect(absent('docs/options.md', NODE_MODIFIERS).filter((name) => !(name in MODIFIERS))).toEqual(
    [],
  );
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
