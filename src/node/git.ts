// Asks git which files differ from a commit, and what they held there. No shell is involved, and git is
// given no path of the user's.

import { spawnSync } from 'node:child_process';
import { quote, visible } from '../base/characters';
import { MarkupError } from '../base/markup-error';
import { causeOf, errorCodeOf } from './file-system';

const NO_OBJECT = /^0+$/;

const failure = (message: string): MarkupError => new MarkupError('usage', message);

function tryGit(
  folder: string,
  args: readonly string[],
  input = '',
): { output: Buffer | undefined; complaint: string } {
  const { error, status, stdout, stderr } = spawnSync('git', args, {
    cwd: folder,
    input,
    maxBuffer: Infinity,
    env: { ...process.env, LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0' },
  });
  if (errorCodeOf(error) === 'ENOENT') {
    throw failure(
      'review needs git, which is not on the PATH. Without it, use: diff a.snap b.snap',
    );
  }
  if (error && !status) throw failure(`Cannot run git: ${causeOf(error)}.`);
  return { output: status === 0 ? stdout : undefined, complaint: stderr.toString().trim() };
}

function git(folder: string, args: readonly string[], input?: string): Buffer {
  const { output, complaint } = tryGit(folder, args, input);
  if (output) return output;
  throw failure(
    complaint.includes('not a git repository')
      ? `${visible(folder)} is not in a git repository. Without one, use: diff a.snap b.snap`
      : `git ${args[0]!} failed: ${complaint.split('\n').map(visible).join('\n')}`,
  );
}

const lineOf = (output: Buffer): string => output.toString().replace(/\r?\n$/, '');

export class Repository {
  /** The top of the working tree. */
  readonly root: string;
  /** The commit that holds the old versions. Before the first commit, it is the empty tree. */
  readonly base: string;

  /** With `ref`, the base is where `HEAD` left that. */
  constructor(folder: string, ref: string | undefined) {
    this.root = lineOf(git(folder, ['rev-parse', '--show-toplevel']));
    this.base =
      ref === undefined
        ? (this.commitOf('HEAD') ??
          lineOf(git(this.root, ['hash-object', '-t', 'tree', '--stdin'])))
        : this.mergeBaseWith(ref);
  }

  /** Each file that is changed, staged, deleted or untracked, by its path from the root, with the id of its old content. */
  changedFiles(): Map<string, string | undefined> {
    const flags = ['--raw', '-z', '--no-abbrev', '--no-renames', '--ignore-submodules'];
    const changed = git(this.root, ['diff', ...flags, this.base, '--']).toString();
    const untracked = git(this.root, ['ls-files', '-z', '--others', '--exclude-standard']);
    const files = new Map<string, string | undefined>();
    for (const path of untracked.toString().split('\0').slice(0, -1)) files.set(path, undefined);
    for (const [, id, path] of changed.matchAll(/:\d+ \d+ (\w+) [^\0]*\0([^\0]*)\0/gy)) {
      files.set(path!, NO_OBJECT.test(id!) ? undefined : id);
    }
    return files;
  }

  /** The content for each id, all read by one process. */
  contentsOf(ids: readonly string[]): Map<string, Buffer> {
    const output = git(this.root, ['cat-file', '--batch'], ids.map((id) => `${id}\n`).join(''));
    let at = 0;
    return new Map(
      ids.map((id) => {
        const start = output.indexOf('\n', at) + 1;
        const size = /^\w+ blob (\d+)\n/.exec(output.toString('latin1', at, start))?.[1];
        if (size === undefined) throw failure(`git lacks the object ${id}. Run git fetch.`);
        at = start + Number(size) + 1;
        return [id, output.subarray(start, at - 1)];
      }),
    );
  }

  private commitOf(ref: string): string | undefined {
    if (ref.startsWith('-') || ref.includes('\0')) return undefined;
    const { output } = tryGit(this.root, ['rev-parse', '--verify', '--quiet', `${ref}^{commit}`]);
    return output && /^\w+$/.exec(lineOf(output))?.[0];
  }

  private mergeBaseWith(ref: string): string {
    const commit = this.commitOf(ref);
    const base = commit && tryGit(this.root, ['merge-base', commit, 'HEAD']).output;
    if (base) return lineOf(base);
    const problem = commit
      ? `HEAD and ${quote(ref)} have no commit in common.`
      : `git knows no commit or branch ${quote(ref)}.`;
    const isShallow = lineOf(git(this.root, ['rev-parse', '--is-shallow-repository'])) === 'true';
    const advice =
      ' This is a shallow clone: fetch the history of both branches, as with fetch-depth: 0 in CI.';
    throw failure(isShallow ? problem + advice : problem);
  }
}
