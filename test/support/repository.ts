import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { run } from '../../src/cli';
import type { Terminal } from '../../src/cli/terminal';
import { resetConfiguration } from '../../src/options/configuration';
import { temporaryFolder } from './folder';

/** `undefined` deletes a file. */
export type Files = Record<string, string | Buffer | undefined>;

const literal = (text: string) => `\`${text.replace(/[`\\]|\$(?=\{)/g, '\\$&')}\``;

/** A `.snap` file as Jest writes it. */
export function snapFile(entries: Record<string, string>): string {
  const all = Object.entries(entries).map(
    ([key, text]) =>
      `\nexports[${literal(key)}] = ${literal(text.includes('\n') ? `\n${text}\n` : text)};\n`,
  );
  return `// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing\n${all.join('')}`;
}

/** A git repository with `committed` in its last commit, and `changed` on top in its working tree. */
export class Repository {
  readonly folder = temporaryFolder();

  constructor(committed: Files | undefined, changed: Files = {}) {
    this.git('init', '-q', '-b', 'main');
    if (committed) this.commit(committed);
    this.write(changed);
  }

  git(...args: string[]): string {
    const identity = [
      '-c',
      'user.name=Test',
      '-c',
      'user.email=test@example.com',
      '-c',
      'commit.gpgsign=false',
    ];
    return execFileSync('git', [...identity, ...args], {
      cwd: this.folder,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  }

  write(files: Files): void {
    for (const [name, content] of Object.entries(files)) {
      const path = join(this.folder, name);
      fs.mkdirSync(dirname(path), { recursive: true });
      if (content === undefined) fs.rmSync(path);
      else fs.writeFileSync(path, content);
    }
  }

  read(name: string, encoding: BufferEncoding = 'utf8'): string {
    return fs.readFileSync(join(this.folder, name), encoding);
  }

  commit(files: Files): void {
    this.write(files);
    this.git('add', '-A');
    this.git('commit', '-q', '--allow-empty', '-m', 'Change');
  }

  async run(args: string[], terminal: Partial<Terminal> = {}) {
    const { folder = this.folder } = terminal;
    let [out, errors] = ['', ''];
    const code = await run(args, {
      read: async (path) => fs.readFileSync(resolve(folder, path)),
      entriesOf: (path) =>
        fs.promises.readdir(resolve(folder, path), { withFileTypes: true }).catch(() => undefined),
      load: async () => ({}),
      print: (output) => (out += String(output)),
      complain: (message) => (errors += `${message}\n`),
      folder,
      wantsColor: false,
      version: '',
      ...terminal,
    });
    resetConfiguration();
    return { code, out, errors };
  }

  review(...flags: string[]) {
    return this.run(['review', ...flags]);
  }

  async json(...flags: string[]) {
    return JSON.parse((await this.review('--json', ...flags)).out);
  }
}
