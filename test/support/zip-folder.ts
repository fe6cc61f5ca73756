import * as fs from 'node:fs';
import { join } from 'node:path';
import { matchers } from '../../matchers';
import { temporaryFolder } from './folder';
import { utils } from './messages';

/** A place for a stored zip folder, with a stand-in for the runner. */
export function zipFolder() {
  const top = temporaryFolder();
  const path = (name: string) => join(top, 'f', name);
  const runner = (mode: string) => ({
    utils,
    snapshotState: { _updateSnapshot: mode, added: 0, updated: 0, matched: 0, unmatched: 0 },
    testPath: join(top, 'a.test.js'),
    promise: 'resolves',
  });
  const match = (received: unknown, mode = 'all', options?: object) =>
    matchers.toMatchZipFolder.call(runner(mode), received, 'f', options);
  const files = () =>
    Object.fromEntries(
      (fs.readdirSync(top, { recursive: true }) as string[])
        .filter((name) => fs.lstatSync(join(top, name)).isFile())
        .map((name) => [name.replace(/^f\//, ''), fs.readFileSync(join(top, name), 'latin1')]),
    );
  return { top, path, runner, match, files };
}
