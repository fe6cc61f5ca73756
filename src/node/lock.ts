// Lets one process at a time use a fixture folder. The lock is a file in the temporary folder.

import { digestOf } from './claims';
import { errorCodeOf, host, readBytes } from './file-system';
import { targetOf, throughDraft } from './write';

const PAUSE_MS = 10;
/** After a minute, the lock is taken to be left over by a process whose id is in use again. */
const MAX_PAUSES = 6000;

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return errorCodeOf(error) === 'EPERM';
  }
}

/** Returns false where there is no temporary folder to write to. */
function acquire(lock: string): boolean {
  const { fs } = host();
  for (let pauses = 0; ; pauses++) {
    try {
      throughDraft(lock, Buffer.from(String(process.pid)), (draft) => fs.linkSync(draft, lock));
      return true;
    } catch (error) {
      if (errorCodeOf(error) !== 'EEXIST') return false;
    }
    try {
      if (pauses > MAX_PAUSES || !isRunning(Number(readBytes(lock).toString()))) {
        fs.unlinkSync(lock);
      } else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    } catch (error) {
      // ENOENT means that its owner has just released it.
      if (errorCodeOf(error) !== 'ENOENT') return false;
    }
  }
}

export function withLock<T>(folder: string, work: () => T): T {
  const { fs, path, tmpdir } = host();
  const lock = path.join(tmpdir(), `markup-matchers-${digestOf(targetOf(folder))}.lock`);
  const isHeld = acquire(lock);
  try {
    return work();
  } finally {
    if (isHeld && fs.lstatSync(lock, { throwIfNoEntry: false })) fs.unlinkSync(lock);
  }
}
