import { expect, test } from '@jest/globals';
import { expectTheLineToChangeNothingElse } from '../support/by-meaning';
import { expectInlineFixturesToHoldInJest } from '../support/inline';
import { Project, surprises } from '../support/project';
import { jestIn } from '../support/snapshots';

test('the line for toMatchSnapshot changes nothing else', () => {
  const project = new Project({ 'package.json': '{}' }).withPackage();
  expectTheLineToChangeNothingElse(project, jestIn(project));
});

test('inline fixtures, with and without Prettier', () => {
  const project = new Project({ 'package.json': '{}' }).withPackage();
  expectInlineFixturesToHoldInJest(project);
});

test.each([
  ['imported by the test', [], "require('markup-matchers/jest/snapshots');", {}],
  [
    'before the matchers, twice',
    ['markup-matchers/jest/snapshots', 'markup-matchers/jest'],
    "jest.resetModules(); require('markup-matchers/jest/snapshots');",
    {},
  ],
  [
    'after the matchers, under automock',
    ['markup-matchers/jest', 'markup-matchers/jest/snapshots'],
    '',
    { automock: true },
  ],
])('the line works %s', (_, setupFilesAfterEnv, top, more) => {
  const project = new Project({
    'a.test.js': `${top}
      test('passes', () => expect('<p id="a" title="b"></p>').toMatchInlineSnapshot('"<p title=b id=a></p>"'));
      test('differs', () => expect('<p>a</p>').toMatchInlineSnapshot('"<p>b</p>"'));`,
  }).withPackage();
  const { tests } = project.jest({ setupFilesAfterEnv, ...more });
  expect([tests.passes.message, tests.differs.message.match(/Different text/g)]).toEqual([
    '',
    ['Different text'],
  ]);
});

test('with the line, an identical snapshot loads nothing more, and the snapshots key holds', () => {
  const project = new Project({
    'a.test.js': `
      const loaded = () => Object.keys(require.cache).filter((file) => file.includes('markup-matchers/dist'));
      test('passes when identical', () => {
        expect('<p></p>').toMatchInlineSnapshot('"<p></p>"');
        expect(loaded()).toEqual([expect.stringContaining('jest-snapshots.js')]);
      });
      test('passes under the key', () => {
        require('markup-matchers').configure({ snapshots: { ignoreAttributes: 'id' } });
        expect('<p id="a"></p>').toMatchInlineSnapshot('"<p></p>"');
      });`,
  }).withPackage();
  expect(
    surprises(project.jest({ setupFilesAfterEnv: ['markup-matchers/jest/snapshots'] }).tests),
  ).toEqual([]);
});

test('the serializer takes one line of configuration', () => {
  const project = new Project({
    'a.test.js': `test('passes', () => expect('<ul id="a" class="c b"><li>1</ul>').toMatchSnapshot());`,
  }).withPackage();
  expect(
    surprises(project.jest({ snapshotSerializers: ['markup-matchers/serializer'] }).tests),
  ).toEqual([]);
  expect(project.read('__snapshots__/a.test.js.snap')).toContain(
    '`\n<ul class="b c" id="a">\n  <li>1</li>\n</ul>\n`',
  );
});

test('the command imports its configuration', () => {
  const project = new Project({
    'markup-matchers.config.mjs': 'export default { xml: { ignoreAttributes: /^at/ } };',
    'a.xml': '<r at="1"/>',
    'b.xml': '<r/>',
  }).withPackage();
  expect(
    project.run('node_modules/markup-matchers/dist/bin.js', ['diff', 'a.xml', 'b.xml']),
  ).toEqual({ status: 0, stdout: '', stderr: '' });
});
