import { requireFrom } from '../src/fixtures/file-system';
import { isPlaywright, type Runner } from './runner';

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
    // Its `expect` also works outside a test.
    return undefined;
  }
}

/** Adds what Playwright Test does not tell a matcher: the test file, and whether `-u` was given. */
export function withTestInfo(runner: Runner): Runner {
  const info = isPlaywright(runner) ? testInfo() : undefined;
  if (!info) return runner;
  // It has no mode for CI, so a missing file is not written unasked.
  const _updateSnapshot = /^(?:all|changed)$/.test(info.config.updateSnapshots) ? 'all' : 'none';
  const snapshotState = {
    _updateSnapshot,
    added: 0,
    updated: 0,
    matched: 0,
    unmatched: 0,
  } as const;
  return { ...runner, testPath: info.file, snapshotState };
}
