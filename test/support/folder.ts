import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from '@jest/globals';

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A new folder, which is removed after the tests of the file. */
export function temporaryFolder(prefix = 'markup-'): string {
  folders.push(realpathSync(mkdtempSync(join(tmpdir(), prefix))));
  return folders.at(-1)!;
}
