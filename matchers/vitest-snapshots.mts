// The entry point `markup-matchers/vitest/snapshots`: makes `toMatchSnapshot` compare by meaning.

import { beforeEach, expect } from 'vitest';
import { builtin } from '../src/base/builtin.js';
import { lazy } from '../src/base/lazy.js';
import { compareByMeaning, type Task } from './by-meaning/vitest.js';

type Compare = typeof import('./by-meaning/compare.js');

const globals = globalThis as {
  __vitest_worker__?: { current?: Task; config?: { pool?: string } };
};

/** A matcher cannot wait for an import. A browser has no `require`, and in the `vm` pools it would have other globals. */
async function loader(): Promise<() => Compare> {
  const node = builtin('node:module') as Partial<typeof import('node:module')> | undefined;
  if (node?.createRequire && !globals.__vitest_worker__?.config?.pool?.startsWith('vm')) {
    const load = node.createRequire(import.meta.url);
    return lazy(() => load('./by-meaning-compare.js') as Compare);
  }
  const loaded = await import('./by-meaning/compare.js');
  return () => loaded;
}

const load = await loader();

// There is no snapshot state before the first test.
beforeEach(() =>
  compareByMeaning(expect.getState().snapshotState, load, () => globals.__vitest_worker__?.current),
);
