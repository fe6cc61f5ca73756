import { lazy } from '../../src/base/lazy';
import { requireFrom } from '../../src/node/file-system';
import type { MatcherContext } from './context';
import { PlainRunner } from './plain';
import type { Snapshots } from './runner';

interface TestInfo {
  readonly file: string;
  readonly config: { readonly updateSnapshots: string };
}

function testInfo(): TestInfo | undefined {
  try {
    // The worker's own script finds the copy of Playwright that runs the test.
    const playwright = requireFrom(process.argv[1]!, 'playwright/test');
    return (playwright as { test: { info(): TestInfo } }).test.info();
  } catch {
    // Playwright's `expect` also works outside a test.
    return undefined;
  }
}

/** Playwright Test tells a matcher neither the test file nor whether `-u` was given. */
export class PlaywrightRunner extends PlainRunner {
  private readonly info = lazy(testInfo);

  constructor(context: MatcherContext) {
    super(context, false);
  }

  override get testPath(): string | undefined {
    return this.info()?.file;
  }

  override snapshots(): Snapshots | string {
    const info = this.info();
    if (!info) return super.snapshots();
    return {
      identity: info,
      // Playwright has no mode for CI, so a missing file is not written unasked.
      mode: /^(?:all|changed)$/.test(info.config.updateSnapshots) ? 'all' : 'none',
      howToWrite: 'Run with -u to write it.',
      count: () => undefined,
    };
  }
}
