import { expect, test } from '@jest/globals';
import { CHAIN_SUITE, expectChainSuiteToHold } from '../support/chain-suite';
import { Project, surprises } from '../support/project';

const SWC = {
  '\\.[jt]sx?$': [
    require.resolve('@swc/jest'),
    { jsc: { parser: { syntax: 'typescript', tsx: true } } },
  ],
};

test.each<[string, object, string?]>([
  ['the stock set-up', {}],
  ['jsdom', { testEnvironment: require.resolve('jest-environment-jsdom') }],
  [
    'no transform, and a file with CRLF and a byte order mark',
    { transform: {} },
    `\uFEFF${CHAIN_SUITE.replaceAll('\n', '\r\n')}`,
  ],
  ['swc, with modules reset before each test', { transform: SWC, resetModules: true }],
])('the chain under %s', (_, config, suite = CHAIN_SUITE) => {
  expectChainSuiteToHold(new Project({ 'chain.test.js': suite }).withPackage().jest(config).tests);
});

test('the chain among JSX, fake timers and a mocked fs', () => {
  const project = new Project({
    'a.test.tsx': `
      jest.mock('fs');
      jest.useFakeTimers();
      const React = { createElement: (tag: string, _: unknown, ...text: string[]) => \`<\${tag}>\${text.join('')}</\${tag}>\` };
      test('passes', () => {
        expect(<p>it's :) "ok"</p>).toBeHtmlEquivalentTo(<p>it's :( {'no' as string}</p>).ignoringText();
      });
      test('fails', () => {
        expect(<p>a</p>).toBeHtmlEquivalentTo(<p>).ignoringText(</p>);
      });`,
  });
  const { tests } = project.withPackage().jest({ transform: SWC });
  expect([Object.keys(tests), surprises(tests)]).toEqual([['passes', 'fails'], []]);
});

test('a configuration in the set-up file reaches the matchers and the functions', () => {
  const project = new Project({
    'setup.js': `require('markup-matchers/jest'); require('markup-matchers').configure({ xml: { ignoreAttributes: 'k' } });`,
    'a.test.js': `test('passes', () => {
      expect('<a k="1"/>').toBeXmlEquivalentTo('<a/>');
      expect('<r><a k="1"/></r>').toContainXml('<a/>');
      expect(require('markup-matchers').compareXml('<a k="1"/>', '<a/>').equivalent).toBe(true);
    });`,
  });
  const { tests } = project
    .withPackage()
    .jest({ setupFilesAfterEnv: ['./setup.js'], resetModules: true });
  expect(tests.passes).toEqual({ status: 'passed', message: '' });
});

test("colours are the runner's", () => {
  const project = new Project({
    'a.test.js': `test('fails', () => expect('<t>a b</t>').toBeXmlEquivalentTo('<t>a c</t>'));`,
  }).withPackage();
  expect(project.jest({}, '--colors').stderr).toContain(
    '\u001B[31m+ <t>a \u001B[7mb\u001B[27m</t>',
  );
  expect(project.jest({}).stderr).toContain('    + <t>a b</t>\n');
});
