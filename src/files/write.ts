import type { Stats } from 'node:fs';
import { errorCodeOf, host, readBytes, withFile } from './file-system';

const W_OK = 2;

/** Errors that leave a file writable where it is: in a locked folder, of another owner, mounted. */
const CANNOT_REPLACE = new Set(['EACCES', 'EPERM', 'EBUSY', 'EINVAL', 'EROFS', 'EXDEV']);

/** The file that a path leads to through any links, whether or not that exists yet. */
export function targetOf(path: string): string {
  const { fs, path: paths } = host();
  try {
    return fs.realpath(path);
  } catch (error) {
    if (errorCodeOf(error) !== 'ENOENT') throw error;
  }
  const folder = targetOf(paths.dirname(path));
  const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink
    ? targetOf(paths.resolve(folder, fs.readlinkSync(path)))
    : paths.join(folder, paths.basename(path));
}

function writeAt(file: number, bytes: Uint8Array, start: number, end: number): void {
  for (let at = start; at < end;) at += host().fs.writeSync(file, bytes, at, end - at, at);
}

/** Fills a new file beside `path`, and has `publish` give it its name. */
export function throughDraft(
  path: string,
  bytes: Uint8Array,
  publish: (draft: string) => void,
  like?: Stats,
): void {
  const { fs, path: paths } = host();
  // The name is short, since that of the file may be as long as one can be. A test may fix `random`.
  const unique = `${process.pid}-${process.hrtime.bigint()}-${Math.random().toString(36).slice(2)}`;
  const draft = paths.join(paths.dirname(path), `.${unique}.tmp`);
  const fill = (file: number): void => {
    if (like) {
      const { uid, gid } = fs.fstatSync(file);
      if (uid !== like.uid || gid !== like.gid) fs.fchownSync(file, like.uid, like.gid);
      fs.fchmodSync(file, like.mode);
    }
    writeAt(file, bytes, 0, bytes.length);
    fs.fsyncSync(file);
  };
  try {
    withFile(draft, 'wx', fill, like ? 0o600 : 0o666);
    publish(draft);
  } finally {
    if (fs.lstatSync(draft, { throwIfNoEntry: false })) fs.unlinkSync(draft);
  }
}

function overwrite(path: string, bytes: Uint8Array): void {
  const { fs } = host();
  const old = readBytes(path);
  withFile(path, 'r+', (file) => {
    try {
      // The growth goes first, so that a full disk shows before anything is overwritten.
      writeAt(file, bytes, old.length, bytes.length);
      writeAt(file, bytes, 0, Math.min(old.length, bytes.length));
    } catch (error) {
      fs.ftruncateSync(file, old.length);
      writeAt(file, old, 0, old.length);
      throw error;
    }
    fs.ftruncateSync(file, bytes.length);
    fs.fsyncSync(file);
  });
}

/**
 * Replaces a file in one step, so that a reader or a failure finds the old one or the new one. Where
 * a new file could not have the old one's owner and links, that is overwritten instead.
 */
export function writeFile(path: string, bytes: Uint8Array): void {
  const { fs, path: paths } = host();
  const target = targetOf(path);
  const replace = (like?: Stats): void =>
    throughDraft(target, bytes, (draft) => fs.renameSync(draft, target), like);
  const old = fs.statSync(target, { throwIfNoEntry: false });
  if (!old) {
    fs.mkdirSync(paths.dirname(target), { recursive: true });
    return replace();
  }
  if (!old.isFile()) throw new Error('it is not a regular file');
  // A rename asks only the folder for leave, and root needs none.
  if ((old.mode & 0o222) === 0) throw new Error('the file is read-only');
  fs.accessSync(target, W_OK);
  try {
    if (old.nlink === 1) return replace(old);
  } catch (error) {
    if (!CANNOT_REPLACE.has(errorCodeOf(error) ?? '')) throw error;
  }
  overwrite(target, bytes);
}
