import { spawn, spawnSync } from 'node:child_process';
import { existsSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { digestOf } from '../../src/node/claims';
import { withLock } from '../../src/node/lock';
import { temporaryFolder } from '../support/folder';

function folderAndLock() {
  const folder = realpathSync(temporaryFolder());
  return [folder, join(tmpdir(), `markup-matchers-${digestOf(folder)}.lock`)];
}

test.each([
  ['a process that has ended', () => String(spawnSync(process.execPath, ['-e', '']).pid)],
  ['no process', () => ''],
])('the lock of %s is taken over, and released', (_, owner) => {
  const [folder, lock] = folderAndLock();
  writeFileSync(lock, owner());
  expect([withLock(folder, () => existsSync(lock)), existsSync(lock)]).toEqual([true, false]);
});

test('the work waits until a running process releases the lock', () => {
  const [folder, lock] = folderAndLock();
  const done = join(folder, 'done');
  const release = `setTimeout(() => { fs.writeFileSync(${JSON.stringify(done)}, ''); fs.unlinkSync(${JSON.stringify(lock)}); }, 200)`;
  writeFileSync(lock, String(spawn(process.execPath, ['-e', release], { stdio: 'ignore' }).pid));
  expect(withLock(folder, () => existsSync(done))).toBe(true);
});
