import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from '@jest/globals';
import { Project } from '../support/project';
import { Repository, snapFile } from '../support/repository';

const BIN = resolve('dist/bin.js');

const SUITE = `
const page = (n) => require('./page.json').replace('#', n);
test.each([1, 2, 3])('page %d', (n) => expect(page(n)).toMatchSnapshot());
test('inline', () => expect(page(2)).toMatchHtmlInlineSnapshot());
`;

test('after -u and --reject, the tests of a rejected cause fail again', () => {
  const project = new Project({ 'a.test.js': SUITE, 'page.json': '"<p>#</p>"' }).withPackage();
  const git = (...args: string[]) =>
    project.succeed('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args]);
  const review = (...flags: string[]) =>
    project.run('node_modules/markup-matchers/dist/bin.js', ['review', ...flags]);
  project.jest({}, '-u');
  git('init');
  git('add', 'a.test.js', '__snapshots__');
  git('commit', '--no-gpg-sign', '-m', 'First');
  project.write('page.json', '"<p class=\\"a\\">#</p>"');
  project.write('a.test.js', project.read('a.test.js').replace("'#', n", "'#', n === 2 ? NaN : n"));
  project.jest({}, '-u');

  const { causes } = JSON.parse(review('--json').stdout);
  expect(causes.map(({ summary, snapshots }: any) => [summary, snapshots.length])).toEqual([
    ['Gained class a on <p>', 4],
    ['Changed text from "2" to "NaN" in <p>', 2],
  ]);
  review('--reject', causes[1].id);
  const failed = Object.entries(project.jest({}, '--ci').tests).filter(
    ([, { status }]) => status === 'failed',
  );
  expect(failed.map(([title]) => title)).toEqual(['page 2', 'inline']);
});

test('without git, the error says so', () => {
  const { status, stderr } = new Project().run(process.execPath, [BIN, 'review'], {
    env: { PATH: '' },
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining('review needs git')]);
});

// `script` runs a command in a terminal. These are its flags on Linux.
const testInTerminal =
  process.platform === 'linux' && existsSync('/usr/bin/script') ? test : test.skip;

testInTerminal.each([
  ['an answer for each cause', ['y\n', 'n\n'], { a: '3', b: '2' }],
  ['Ctrl-C', ['n\n', '\x03'], { a: '3', b: '4' }],
])('--interactive in a real terminal, with %s', async (_, keys, entries) => {
  const repository = new Repository(
    { 'a.snap': snapFile({ a: '1', b: '2' }) },
    { 'a.snap': snapFile({ a: '3', b: '4' }) },
  );
  const command = `"${process.execPath}" "${BIN}" review --interactive`;
  const terminal = spawn('script', ['-qec', command, '/dev/null'], { cwd: repository.folder });
  let [screen, typed] = ['', 0];
  terminal.stdout.on('data', (chunk) => {
    screen += chunk;
    if (screen.split('[q]uit: ').length - 1 > typed) terminal.stdin.write(keys[typed++]);
  });
  await new Promise((done) => terminal.on('close', done));
  expect(screen).toContain('(2/2) Keep this change?');
  expect(repository.read('a.snap')).toBe(snapFile(entries));
});
