import { beforeAll, describe, expect, test } from '@jest/globals';
import { expectTheLineToChangeNothingElse } from '../support/by-meaning';
import { CHAIN_SUITE, expectChainSuiteToHold } from '../support/chain-suite';
import { expectInlineFixturesToHold, expectInlineFixturesToHoldInJest } from '../support/inline';
import { expectMisplacedModifiersExplained } from '../support/misplaced-modifiers';
import { type Project, surprises } from '../support/project';
import { expectSituationsToHold, situations } from '../support/situations';
import { expectOtherFormsToHold, expectTheRenameToLoseNothing, jestIn } from '../support/snapshots';
import {
  expectFilesWritten,
  expectTypesToHold,
  file,
  FILE_SUITE,
  install,
  INSTALL_TIME,
  resetFiles,
  versionsOf,
} from './consumer';

const GLOBALS = "import { describe, expect, test } from '@jest/globals';";
/** No declarations of other packages are read, since nothing is checked. */
const tsJest = (more?: object) => ({
  '\\.ts$': [
    'ts-jest',
    { diagnostics: false, tsconfig: { target: 'es2020', lib: ['es2020'], types: [], ...more } },
  ],
});

interface Setup {
  extension?: string;
  /** One line above the suite. */
  top?: string;
  config?: object;
  env?: NodeJS.ProcessEnv;
}

const SETUPS: Record<string, Setup> = {
  'nothing but the set-up line': {},
  jsdom: { config: { testEnvironment: 'jsdom' } },
  coverage: { config: { collectCoverage: true, forceCoverageMatch: ['**/*.test.js'] } },
  'V8 coverage': { config: { collectCoverage: true, coverageProvider: 'v8' } },
  'ts-jest': { extension: 'ts', config: { transform: tsJest() } },
  '@swc/jest': { extension: 'ts', config: { transform: { '\\.ts$': '@swc/jest' } } },
  'injectGlobals: false': {
    top: "const { describe, expect, test } = require('@jest/globals');",
    config: { injectGlobals: false },
  },
  'native ESM, with one import': {
    extension: 'mjs',
    top: `${GLOBALS} import 'markup-matchers/jest'; import { compareXml } from 'markup-matchers'; compareXml('<a/>', '<a/>');`,
    config: { transform: {}, setupFilesAfterEnv: [] },
    env: { NODE_OPTIONS: '--experimental-vm-modules' },
  },
};

test(
  'the oldest Jest that we support runs the chain, and writes files and inline fixtures',
  () => {
    // Its own packages have ranges, so each must be held at the first version.
    const names =
      'jest jest-cli @jest/core jest-config jest-runner jest-runtime jest-circus jest-snapshot expect @jest/expect';
    const project = install(names.split(' ').map((name) => `${name}@29.0.0`));
    resetFiles(project);
    // It cannot tell concurrent tests apart, so there a dropped verdict fails the file.
    const suite = CHAIN_SUITE.replace("test.concurrent('abandons its verdict", "false && test('");
    project.write('chain.test.js', `\n${suite}${FILE_SUITE}`);
    const setUp = '--setupFilesAfterEnv=markup-matchers/jest';
    const { tests, snapshot } = project.runJest(['chain', setUp, '-u']);
    expectChainSuiteToHold(tests, 1);
    expectFilesWritten(project, snapshot);
    expectInlineFixturesToHold(project, ['inline.test.js'], '', (flags, env) =>
      project.runJest(['inline', setUp, ...flags], env),
    );
    const runner = { ...jestIn(project), hasConcurrentKeys: false };
    expectTheRenameToLoseNothing(project, runner);
    expectTheLineToChangeNothingElse(project, runner);
  },
  INSTALL_TIME,
);

describe.each(versionsOf('29', '30'))('Jest %s', (version) => {
  let project: Project;
  beforeAll(() => {
    const versioned = [
      ...['jest', 'jest-environment-jsdom', '@jest/globals', 'expect'].map(
        (name) => `${name}@${version}`,
      ),
      `@types/jest@${version.replace('next', 'latest')}`,
    ];
    const others =
      'ts-jest typescript@5 @types/node@20 @swc/core @swc/jest react react-dom @testing-library/react @testing-library/dom vue @vue/test-utils cheerio @emotion/react @emotion/styled @emotion/jest styled-components jest-styled-components jest-serializer-html jest-serializer-vue';
    project = install([...versioned, `prettier@${version === '29' ? 2 : 3}`, ...others.split(' ')]);
  }, INSTALL_TIME);

  test('snapshots after the rename', () => expectTheRenameToLoseNothing(project, jestIn(project)));

  test('snapshots in other forms and places', () =>
    expectOtherFormsToHold(project, jestIn(project)));

  test('the line for toMatchSnapshot changes nothing else', () =>
    expectTheLineToChangeNothingElse(project, jestIn(project)));

  test('with the line, what real serializers print compares by meaning', () => {
    // Only its serializers are needed, and not Angular.
    const tarball = project.succeed('npm', ['pack', '--silent', 'jest-preset-angular']).trim();
    project.succeed('tar', ['-xzf', tarball, 'package/build/serializers']);
    project.write('serializers.test.js', file('serializers.js'));
    const isOldFormat = version === '29';
    const config = JSON.stringify({
      setupFilesAfterEnv: ['markup-matchers/jest/snapshots'],
      testMatch: ['**/serializers.test.js'],
      testEnvironment: 'jsdom',
      testEnvironmentOptions: { customExportConditions: ['node'] },
      snapshotFormat: { escapeString: isOldFormat, printBasicPrototype: isOldFormat },
    });
    const withLook = (LOOK: string, flag: string) =>
      project.runJest(['--config', config, flag], { LOOK });
    const stored = () => project.read('__snapshots__/serializers.test.js.snap');
    withLook('first', '-u');
    const first = stored();
    const respelt = withLook('respelt', '-u');
    expect([surprises(respelt.tests), respelt.snapshot.matched, stored()]).toEqual([[], 6, first]);
    const changes = Object.values(withLook('broken', '--ci').tests).map(({ message }) =>
      message.match(/^\d\) Different \w+|Received: "color: ?blue"/gm),
    );
    expect(changes).toEqual([
      ...Array(2).fill(['1) Different declaration', expect.stringContaining('blue')]),
      ...Array(4).fill(['1) Different attribute']),
    ]);
  });

  function run(name: string, config: object = {}, env?: NodeJS.ProcessEnv) {
    const jest = {
      setupFilesAfterEnv: ['markup-matchers/jest'],
      testMatch: [`**/${name}`],
      ...config,
    };
    return project.runJest(['-u', '--config', JSON.stringify(jest)], env);
  }

  test.each(Object.entries(SETUPS))('with %s', (_, { extension = 'js', top = '', config, env }) => {
    resetFiles(project);
    project.write(`chain.test.${extension}`, `${top}\n${CHAIN_SUITE}${FILE_SUITE}`);
    const { tests, snapshot } = run(`chain.test.${extension}`, config, env);
    expectChainSuiteToHold(tests, 1);
    expectFilesWritten(project, snapshot);
  });

  test('fixture files in the situations that tests create', () => {
    const suite = situations((title, body) => `test('${title}', ${body});`);
    project.write(
      'situations.test.js',
      `const { waitFor } = require('@testing-library/dom');\njest.retryTimes(2);\n${suite}`,
    );
    expectSituationsToHold(project, suite, () =>
      run('situations.test.js', { testEnvironment: 'jsdom' }),
    );
  });

  test('inline fixtures, with and without Prettier', () =>
    expectInlineFixturesToHoldInJest(project));

  test('a modifier where none can follow', () => {
    expectMisplacedModifiersExplained(project, (suite) => {
      project.write('misplaced.test.js', suite);
      return run('misplaced.test.js');
    });
  });

  describe('calls on consecutive lines', () => {
    const lines = (end: (n: number) => string) =>
      `import 'markup-matchers/jest';\ntest('four', () => {\n${[1, 2, 3, 4].map((n) => `    expect('<a>${n}</a>').${end(n)};\n`).join('')}});\n`;
    const empty = lines(() => 'toMatchInlineXml()');
    const withoutMaps = { transform: tsJest({ isolatedModules: true, sourceMap: false }) };

    test.each([
      ['ts-jest', 'lines.test.ts', { transform: tsJest({ isolatedModules: true }) }],
      ['no transform', 'lines.test.js', { transform: {} }],
    ])('get their own fixtures with %s', (_, name, config) => {
      const asScript = (source: string) =>
        name.endsWith('js') ? source.replace(/^import/, '//') : source;
      project.write(name, asScript(empty));
      run(name, config);
      expect(project.read(name)).toBe(asScript(lines((n) => `toMatchInlineXml(\`<a>${n}</a>\`)`)));
    });

    test('without source maps get none, and a modifier on any one of them names the cause', () => {
      const withModifier = (only: number) =>
        lines(
          (n) =>
            `toBeXmlEquivalentTo('<a>${n === only ? 0 : n}</a>')${n === only ? '.ignoringText()' : ''}`,
        );
      [empty, ...[1, 2, 3, 4].map(withModifier)].forEach((source, i) =>
        project.write(`${i}.unmapped.test.ts`, source),
      );
      const { byFile } = run('*.unmapped.test.ts', { ...withoutMaps, maxWorkers: 1 });
      expect(Object.values(byFile).map(({ four }) => four.message)).toEqual(
        Array(5).fill(expect.stringContaining('turn on source maps')),
      );
      expect(project.read('0.unmapped.test.ts')).toBe(empty);
    });
  });

  test('React Testing Library, inside waitFor', () => {
    project.write('react.test.js', file('react.js'));
    const { tests } = run('react.test.js', { testEnvironment: 'jsdom' });
    expect(surprises(tests)).toEqual([]);
    expect(tests['fails if it never does'].message).toContain('The closest has 1 difference');
  });

  test('components under the recommended profile', () => {
    project.write('components.test.js', file('components.js'));
    const { tests } = run('components.test.js', {
      testEnvironment: 'jsdom',
      testEnvironmentOptions: { customExportConditions: ['node'] },
    });
    expect(surprises(tests)).toEqual([]);
    for (const [title, words] of Object.entries({
      'fails once a name is typed':
        /Unexpected attribute: \/form\/input\[1\]\/@value.*\n +Received: "Ada"/,
      'fails once a box is ticked': /Unexpected attribute: \/input\/@checked/,
      'throws for a wrapper that found nothing': /Received is a wrapper that has found nothing/,
      'fails once its shadow root changes': /Different text: \/x-count\/template\/b\/text\(\)/,
    })) {
      expect(tests[title].message).toMatch(words);
    }
  });

  test('the expect package by itself, under node:test', () => {
    const setUp =
      "const { expect } = require('expect'); expect.extend(require('markup-matchers').matchers);";
    const outcome = (assertion: string) => {
      project.write(
        'alone.js',
        `${setUp}\nrequire('node:test')('alone', () => { ${assertion}; });`,
      );
      const { status, stdout } = project.run(process.execPath, ['--test', 'alone.js']);
      return [status, /Different text|never ran/.exec(stdout)?.[0]];
    };
    const differing = "expect('<a>1</a>').toBeXmlEquivalentTo('<a>2</a>')";
    expect(outcome(`${differing}.ignoringText()`)).toEqual([0, undefined]);
    expect(outcome(`${differing}.ignoringComments()`)).toEqual([1, 'Different text']);
    expect(outcome(`try { ${differing}.ignoringText(missing) } catch {}`)).toEqual([
      1,
      'never ran',
    ]);
  });

  test('the types, for @types/jest', () => {
    expectTypesToHold(project, "import 'markup-matchers/jest';", ['jest']);
  });

  test('the types, for @jest/globals in a .ts and an .mts file', () => {
    expectTypesToHold(
      project,
      `${GLOBALS} import 'markup-matchers/jest'; export { describe };`,
      ['node'],
      ['ts', 'mts'],
    );
  });
});
