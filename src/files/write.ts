import { basename, dirname, join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { fileSystem } from './file-system';

/** Replaces a file in one step, so that a reader or a failure finds the old one or the new one. */
export function writeAtomically(path: string, bytes: Uint8Array): void {
  const fs = fileSystem();
  const old = fs.statSync(path, { throwIfNoEntry: false });
  // A rename would replace a read-only file without complaint.
  if (old && (old.mode & 0o222) === 0) throw new Error('the file is read-only');
  const target = old ? fs.realpathSync(path) : path;
  const draft = join(dirname(target), `.${basename(target)}.${process.pid}-${threadId}.tmp`);
  fs.mkdirSync(dirname(target), { recursive: true });
  try {
    fs.writeFileSync(draft, bytes, { flush: true });
    if (old) fs.chmodSync(draft, old.mode);
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
