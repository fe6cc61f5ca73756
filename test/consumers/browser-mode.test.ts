import { renameSync } from 'node:fs';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { chromiumPath } from '../browser/chromium';
import { expectTheLineToChangeNothingElse } from '../support/by-meaning';
import { CHAIN_SUITE } from '../support/chain-suite';
import { Project, surprises, type TestResult } from '../support/project';
import { expectTheRenameToLoseNothing, VITEST_IMPORTS, vitestIn } from '../support/snapshots';
import { file, INSTALL_TIME, installVitest, versionsOf } from './consumer';

const UP_TO_3 = {
  provider: '@vitest/browser',
  context: '@vitest/browser/context',
  top: '',
  browser: (launch: string) =>
    `provider: 'playwright', instances: [{ browser: 'chromium', launch: ${launch} }]`,
};

const SINCE_4 = {
  provider: '@vitest/browser-playwright',
  context: 'vitest/browser',
  top: "import { playwright } from '@vitest/browser-playwright';",
  browser: (launch: string) =>
    `provider: playwright({ launchOptions: ${launch} }), instances: [{ browser: 'chromium' }]`,
};

const suitesFor = (context: string) => ({
  // A browser cannot tell concurrent tests apart, so there a dropped verdict fails the run.
  'chain.test.ts': CHAIN_SUITE.replace("test.concurrent('abandons its verdict", "false && test('"),
  'page.test.js': file('in-browser.js'),
  'fixture.test.js': "test('passes', () => expect('<b id=a>1</b>').toMatchInlineHtml());",
  'locator.test.js': `import { page } from '${context}';
    test('passes', async () => {
      setTimeout(() => (document.body.innerHTML = '<button id=a>Go</button>'), 50);
      await expect.element(page.getByRole('button')).toBeHtmlEquivalentTo('<button id="a">Go</button>');
      expect(page.getByRole('button')).toMatchHtmlSnapshot();
    });
    test('fails to write while it waits', () =>
      expect.element(page.getByRole('button'), { timeout: 200 }).toMatchHtmlSnapshot());`,
});

describe.each(versionsOf('3', '4', '5'))('Vitest %s in Chromium', (major) => {
  const version = major === '3' ? UP_TO_3 : SINCE_4;
  let project: Project;
  let byFile: Record<string, Record<string, TestResult>>;
  beforeAll(() => {
    project = installVitest(major, ['vite@7', 'playwright', `${version.provider}@${major}`]);
    // In a folder with parentheses in its name, Vite finds an import only as the test runs. It then
    // reloads the page, which can fail the test, so the package is listed in `optimizeDeps`.
    project.write(
      'vitest.config.mjs',
      `${version.top} export default { optimizeDeps: { include: ['markup-matchers'] }, test: {
        setupFiles: ['markup-matchers/vitest'],
        snapshotSerializers: ['markup-matchers/serializer'],
        browser: { enabled: true, headless: true, screenshotFailures: false,
          ${version.browser(JSON.stringify({ executablePath: chromiumPath() }))} },
      } };`,
    );
    for (const [name, suite] of Object.entries(suitesFor(version.context))) {
      project.write(name, VITEST_IMPORTS + suite);
    }
    ({ byFile } = project.runVitest(['--no-file-parallelism']));
  }, INSTALL_TIME);

  test('the chain', () => {
    const tests = byFile['chain.test.ts'];
    expect(surprises(tests)).toEqual([]);
    expect(tests['fails when tightened'].message).toContain('1) Moved element');
    expect(tests['fails without a modifier'].message).not.toContain('could not be read');
    expect(tests['fails where the call site cannot be read'].message).toContain(
      'Pass them as options',
    );
  });

  test('live elements, and each part that is loaded on demand', () => {
    const tests = byFile['page.test.js'];
    expect(surprises(tests)).toEqual([]);
    expect(tests['fails once a name is typed'].message).toContain('Received: "Ada"');
    expect(tests['throws for a fixture file'].message).toContain('A browser cannot read or write');
    expect(tests['fails with a long fixture'].message).toContain('maxLines');
  });

  test(
    'snapshots after the rename',
    () => expectTheRenameToLoseNothing(project, vitestIn(project)),
    INSTALL_TIME,
  );

  test(
    'the line for toMatchSnapshot changes nothing else',
    () => {
      // In a browser, Vitest cannot write its own inline snapshots in a folder with a space in its name.
      const plain = new Project({}, 'markup-');
      plain.node = project.node;
      renameSync(project.folder, plain.folder);
      try {
        expectTheLineToChangeNothingElse(plain, vitestIn(plain));
      } finally {
        renameSync(plain.folder, project.folder);
      }
    },
    INSTALL_TIME,
  );

  test('a locator stands for its element', () => {
    const tests = byFile['locator.test.js'];
    expect(tests.passes.message).toBe('');
    // Vitest 3 gives our failure only as the cause of its own.
    expect(tests['fails to write while it waits'].message).toContain(
      major === '3' ? 'Matcher did not succeed' : 'Wait first, and then match',
    );
  });

  test('an inline fixture is written', () => {
    expect(surprises(byFile['fixture.test.js'])).toEqual([]);
    expect(project.read('fixture.test.js')).toContain('toMatchInlineHtml(`<b id="a">1</b>`)');
  });
});
