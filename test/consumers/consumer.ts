import { readFileSync } from 'node:fs';
import { expect } from '@jest/globals';
import { Project, TSC } from '../support/project';

export const INSTALL_TIME = 600_000;

export const file = (name: string) => readFileSync(`test/consumers/files/${name}`, 'utf8');

/** The weekly job sets this to `latest` or `next`, and then only the runners with that tag are tested. */
const TAG = process.env.RUNNER_TAG;

/** The versions of a runner to test. */
export const versionsOf = (...supported: string[]) => (TAG ? [TAG] : supported);

/** An empty CommonJS project, with these packages from the registry and ours from the tarball. */
export function install(packages: string[], ours = process.env.TARBALL!, prefix?: string): Project {
  const project = new Project({ 'package.json': '{ "private": true }' }, prefix);
  // A tag must be looked up afresh, and no peer range holds a prerelease.
  const flags = [
    '--save-dev',
    '--no-audit',
    '--no-fund',
    TAG ? '--legacy-peer-deps' : '--prefer-offline',
  ];
  project.succeed('npm', ['install', ...flags, ours, ...packages]);
  return project;
}

/** Vitest 5 needs Node 22. Under an older Node, the project gets one from the registry. */
export function installVitest(version: string, others: string[]): Project {
  const needsNode = !/^[34]/.test(version) && parseInt(process.versions.node) < 22;
  const project = install([`vitest@${version}`, ...others]);
  if (needsNode) {
    const system = process.platform === 'win32' ? 'win' : process.platform;
    const name = `node-${system === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${system}-${process.arch}`;
    project.node = install([`${name}@22`]).path(`node_modules/${name}/bin/node`);
  }
  return project;
}

/** Compiles the uses and misuses of the types after these lines. */
export function expectTypesToHold(
  project: Project,
  imports: string,
  types: string[],
  extensions = ['ts'],
) {
  const source = `${imports}\n${file('types.ts')}`;
  expectToCompile(
    project,
    Object.fromEntries(extensions.map((each) => [`check.${each}`, source])),
    types,
  );
}

/** An error in the declarations of another package, as Vitest 3 has under TypeScript 7. */
const FOREIGN_ERROR = /^node_modules\/(?![^(]*markup-matchers).*\n(?: .*\n)*/gm;

/** Checks the sources and our declarations with TypeScript 7 and with the project's TypeScript 5. */
export function expectToCompile(
  project: Project,
  sources: Record<string, string>,
  types: string[],
) {
  for (const [name, source] of Object.entries(sources)) project.write(name, source);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: false,
    // TypeScript's own declarations need no check.
    skipDefaultLibCheck: true,
    module: 'node16',
    target: 'esnext',
    types,
  };
  const config = 'tsconfig.check.json';
  project.write(config, JSON.stringify({ compilerOptions, files: Object.keys(sources) }));
  project.write('check-types.js', file('check-types.js'));
  for (const args of [
    [TSC, '-p', config],
    ['check-types.js', config],
  ]) {
    const { stdout, stderr } = project.run(process.execPath, args);
    expect(stdout.replace(FOREIGN_ERROR, '') + stderr).toBe('');
  }
}

export const FILE_SUITE = `
test('passes by writing a new file', () => expect('<r><a/></r>').toMatchXmlFile('new.xml').respectingElementOrder());
test('passes by updating an old one', () => expect('<p>new</p>').toMatchHtmlFile('old.html').ignoringComments());
`;

export function resetFiles(project: Project) {
  project.succeed('rm', ['-f', 'new.xml']);
  project.write('old.html', '<p>old</p>');
}

export function expectFilesWritten(project: Project, snapshot: object) {
  expect(snapshot).toMatchObject({ added: 1, updated: 1, unmatched: 0 });
  expect([project.read('new.xml'), project.read('old.html')]).toEqual([
    '<r>\n  <a/>\n</r>\n',
    '<p>new</p>',
  ]);
}
