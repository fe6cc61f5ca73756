// Some npm packages ship their `.snap` files, so two versions of one make a real review.
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const BIN = fileURLToPath(new URL('../../dist/bin.js', import.meta.url));
const CACHE = fileURLToPath(new URL('../../node_modules/.cache/snapshots', import.meta.url));

/** The folder with the `.snap` files of a version, which is fetched once. */
export function snapshotsOf(name, version) {
  const cwd = join(CACHE, `${name}@${version}`);
  if (existsSync(join(cwd, 'package'))) return join(cwd, 'package');
  mkdirSync(cwd, { recursive: true });
  const tarball = execFileSync('npm', ['pack', '--silent', `${name}@${version}`], {
    cwd,
    encoding: 'utf8',
  }).trim();
  execFileSync('tar', ['-xzf', tarball, '--wildcards', '*.snap'], { cwd });
  rmSync(join(cwd, tarball));
  return join(cwd, 'package');
}

/** Each entry below a folder, by its file and its key. This runs the files, as Jest does. */
export function entriesBelow(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.snap'));
  return new Map(
    files.flatMap((file) => {
      const entries = {};
      new Function('exports', readFileSync(join(folder, file), 'utf8'))(entries);
      return Object.entries(entries).map(([key, text]) => [
        `${file} ${key}`,
        text.replace(/^\n([^]*)\n$/, '$1'),
      ]);
    }),
  );
}

/** Calls `use` with a git repository that has one version committed and the next in its working tree. */
export function withRepository([name, from, to], copies, use) {
  const cwd = mkdtempSync(join(tmpdir(), 'markup-release-'));
  const git = (...args) =>
    execFileSync('git', args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
  const checkOut = (version) => {
    for (let i = 0; i < copies; i++) {
      rmSync(join(cwd, `${i}`), { recursive: true, force: true });
      cpSync(snapshotsOf(name, version), join(cwd, `${i}`), { recursive: true });
    }
  };
  try {
    git('init', '-q');
    checkOut(from);
    git('add', '.');
    git('-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-qm', from);
    checkOut(to);
    return use(cwd, git);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
