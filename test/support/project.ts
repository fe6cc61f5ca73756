import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { temporaryFolder } from './folder';

/** The command of TypeScript 7. The package `typescript` is version 6, for tools that need its API. */
export const TSC = resolve('node_modules/@typescript/native/bin/tsc');

export interface TestResult {
  status: string;
  message: string;
}

/** A project of a user's, in a folder whose name has spaces and parentheses. */
export class Project {
  readonly folder: string;
  /** The Node that runs its test runner. */
  node = process.execPath;
  /** Where Jest and Vitest are installed. */
  private runners = 'node_modules';
  /** A runner here lives for a second, in which optimizing its code costs more than it saves. */
  nodeFlags = ['--no-opt', '--min-semi-space-size=8'];

  constructor(files: Record<string, string | Buffer> = {}, prefix = 'markup (a b) ') {
    this.folder = temporaryFolder(prefix);
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  /** Unpacks the tarball, and links what it depends on from this checkout, so that nothing is fetched. */
  withPackage(): this {
    const home = this.path('node_modules/markup-matchers');
    fs.mkdirSync(home, { recursive: true });
    this.succeed('tar', ['-xzf', process.env.TARBALL!, '-C', home, '--strip-components=1']);
    const { dependencies } = JSON.parse(this.read('node_modules/markup-matchers/package.json'));
    for (const name of Object.keys(dependencies)) {
      fs.symlinkSync(resolve('node_modules', name), this.path(`node_modules/${name}`));
    }
    return this.withOurRunners();
  }

  /** Uses the Jest and Vitest of this checkout. */
  withOurRunners(): this {
    this.runners = resolve('node_modules');
    return this;
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  write(name: string, content: string | Buffer): void {
    fs.mkdirSync(dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(this.path(name), content);
  }

  read(name: string, encoding: BufferEncoding = 'utf8'): string {
    return fs.readFileSync(this.path(name), encoding);
  }

  run(command: string, args: string[], options: SpawnSyncOptions = {}) {
    // What our own runner, npm and CI have set would change how the child behaves.
    const own =
      /^(CI|GITHUB_|JEST_|NODE_ENV|NODE_OPTIONS|FORCE_COLOR|NO_COLOR|npm_(?!config_(registry|userconfig)))/;
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name)));
    const { status, stdout, stderr } = spawnSync(command, args, {
      cwd: this.folder,
      maxBuffer: 2 ** 28,
      ...options,
      env: { ...env, ...options.env },
    });
    return { status, stdout: String(stdout), stderr: String(stderr) };
  }

  succeed(command: string, args: string[], options?: SpawnSyncOptions): string {
    const { status, stdout, stderr } = this.run(command, args, options);
    if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}\n${stderr}`);
    return stdout;
  }

  /** Runs Jest. It is a run in CI only with `--ci`. */
  runJest(args: string[], env?: NodeJS.ProcessEnv) {
    const ci = args.includes('--ci') ? [] : ['--ci=false'];
    return this.results([`${this.runners}/jest/bin/jest.js`, '--json', ...ci, ...args], env);
  }

  /** Runs Vitest, and takes `--ci` as Jest does. */
  runVitest(args: string[], env?: NodeJS.ProcessEnv) {
    const vitest = [`${this.runners}/vitest/vitest.mjs`, 'run', '--reporter=json'];
    return this.results([...vitest, ...args.filter((arg) => arg !== '--ci')], {
      ...env,
      ...(args.includes('--ci') && { CI: '1' }),
    });
  }

  /** Runs Jest with our set-up line and this configuration, which replaces `package.json`. */
  jest(config: object, ...args: string[]) {
    this.write(
      'package.json',
      JSON.stringify({ jest: { setupFilesAfterEnv: ['markup-matchers/jest'], ...config } }),
    );
    return this.runJest(args);
  }

  /** Runs a test runner that reports as JSON, and gives each test by its title. */
  private results(args: string[], env?: NodeJS.ProcessEnv) {
    fs.rmSync(this.path('results.json'), { force: true });
    const command = [...this.nodeFlags, ...args, '--outputFile=results.json'];
    const output = this.run(this.node, command, { env });
    if (!fs.existsSync(this.path('results.json'))) throw new Error(output.stdout + output.stderr);
    const { testResults, snapshot } = JSON.parse(this.read('results.json'));
    const byFile: Record<string, Record<string, TestResult>> = {};
    for (const { name, message, assertionResults } of testResults) {
      if (assertionResults.length === 0) throw new Error(message);
      const own = (byFile[basename(name)] ??= {});
      for (const { title, status, failureMessages } of assertionResults) {
        own[title] = { status, message: stripVTControlCharacters(failureMessages.join('\n')) };
      }
    }
    const tests: Record<string, TestResult> = Object.assign({}, ...Object.values(byFile));
    return { ...output, tests, byFile, snapshot };
  }
}

/** What a test must end with, by the first word of its title. Any other test must pass. */
const FAILURES: Record<string, RegExp> = {
  fails: /expect\(received\)\S*\.to\w*(?:Xml|Html|Zip)\w*\(/,
  throws: /^MarkupError: /m,
  abandons: /left the verdict to \.\w+\(\), which never ran/,
};

/** The tests that did not do what the first word of their title says, with their messages. */
export function surprises(tests: Record<string, TestResult>): string[] {
  return Object.entries(tests)
    .filter(([title, { status, message }]) => {
      const failure = FAILURES[title.split(' ')[0]];
      return failure ? status !== 'failed' || !failure.test(message) : status !== 'passed';
    })
    .map(([title, { message }]) => `${title}: ${message}`);
}
