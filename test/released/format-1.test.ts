// What users of the first release have: its manual's examples, a program, and files that it wrote.
// The data is frozen. If a test here fails, the product is wrong.
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { Project, surprises, TSC } from '../support/project';
import { BIN, expectCommandToHold, expectExamplesToHold, FIXTURE_SUITE } from './checks';
import examples from './data/examples.json';
import fixtures from './data/fixtures.json';
import formatted from './data/formatted.json';
import printed from './data/printed.json';

function withData(files: Record<string, string> = {}): Project {
  const project = new Project(files).withPackage();
  cpSync('test/released/data', project.folder, { recursive: true });
  return project;
}

describe('the examples of the manual', () => {
  test('pass, or fail at the same place', () => expectExamplesToHold(withData(), examples));

  test.each(examples.filter(({ language }) => language === 'console'))('$title', ({ code }) => {
    expectCommandToHold(withData(), code);
  });
});

test('a typed program compiles and runs', () => {
  const project = withData({
    'a.test.ts': readFileSync('test/released/consumer.ts', 'utf8'),
    'document.txt': '<r k="1"><a>x</a><b></b></r>',
  });
  for (const scope of ['@types', '@jest']) {
    symlinkSync(resolve('node_modules', scope), project.path(`node_modules/${scope}`));
  }
  const flags = '--strict --skipLibCheck --module node16 --target es2022 --types jest a.test.ts';
  project.succeed(process.execPath, [TSC, ...flags.split(' ')]);
  const { tests } = project.jest({ testMatch: ['**/a.test.js'] });
  expect([Object.keys(tests).length, surprises(tests)]).toEqual([6, []]);
});

test.each(['--ci', '-u'])(
  'its fixture files match their sources, and %s leaves them alone',
  (flag) => {
    const project = withData({ 'a.test.js': FIXTURE_SUITE });
    const { tests, snapshot } = project.jest({}, flag);
    expect(surprises(tests)).toEqual([]);
    expect(snapshot).toMatchObject({ matched: fixtures.length, added: 0, updated: 0 });
  },
);

test.each([...new Set(formatted.map(({ flags }) => flags.join(' ')))])(
  'the files that it formatted with the flags %p pass --check',
  (given) => {
    const rows = formatted.filter(({ flags }) => flags.join(' ') === given);
    const paths = rows.map(({ file }) => `formatted/${file}`);
    expect(withData().run(BIN, ['format', '--check', ...rows[0].flags, ...paths])).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
  },
);

test('formatXml and formatHtml print as they did', () => {
  const script = `
    const { formatHtml, formatXml } = require('markup-matchers');
    const sources = require('./sources.json');
    console.log(JSON.stringify(require('./printed.json').map(({ source, options }) =>
      (source.endsWith('.xml') ? formatXml : formatHtml)(sources[source], options))));`;
  expect(JSON.parse(withData().succeed(process.execPath, ['-e', script]))).toEqual(
    printed.map(({ output }) => output),
  );
});
