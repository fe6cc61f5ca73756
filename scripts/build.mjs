// Builds dist/: one file for each entry point and for each part that the source loads on demand.
import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const external = [...Object.keys(manifest.dependencies), '@jest/globals', 'vitest', 'node:*'];

/** Output names by source file. A `require()` of another file adds it, to be built in turn. */
const outputs = new Map([
  [resolve('matchers/index.ts'), 'index.js'],
  [resolve('matchers/jest.ts'), 'jest.js'],
  [resolve('matchers/vitest.mts'), 'vitest.mjs'],
  [resolve('src/cli/bin.ts'), 'bin.js'],
  // On its own, so that all the others throw one class.
  [resolve('src/base/markup-error.ts'), 'markup-error.js'],
]);

function partName(specifier, path) {
  const name = specifier.startsWith('.')
    ? relative('.', path).replace(/^src.|(.index)?\.ts$/g, '')
    : specifier;
  return `${name.replace(/\W/g, '-')}.js`;
}

const separateParts = {
  name: 'separate-parts',
  setup(bundler) {
    bundler.onResolve(
      { filter: /./ },
      async ({ path: specifier, kind, importer, resolveDir, pluginData }) => {
        if (pluginData || kind === 'entry-point' || importer.includes('node_modules')) {
          return undefined;
        }
        const found = await bundler.resolve(specifier, {
          kind: 'import-statement',
          resolveDir,
          pluginData: true,
        });
        if (found.external || found.errors.length > 0) return undefined;
        if (kind === 'require-call' && !outputs.has(found.path)) {
          outputs.set(found.path, partName(specifier, found.path));
        }
        return outputs.has(found.path)
          ? { path: `./${outputs.get(found.path)}`, external: true }
          : undefined;
      },
    );
  },
};

/** Returns the folders of the packages that went into the files. */
async function bundle() {
  const packages = new Set();
  for (const [source, name] of outputs) {
    const { metafile } = await build({
      entryPoints: [source],
      outfile: join('dist', name),
      format: name.endsWith('.mjs') ? 'esm' : 'cjs',
      // What libraries ship for Node alone counts on globals that Jest's jsdom environment lacks.
      platform: 'neutral',
      mainFields: ['module', 'main'],
      target: 'node20',
      bundle: true,
      metafile: true,
      legalComments: 'none',
      logLevel: 'warning',
      external,
      plugins: [separateParts],
    });
    for (const [input, { bytesInOutput }] of Object.entries(
      Object.values(metafile.outputs)[0].inputs,
    )) {
      const folder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0];
      if (folder && bytesInOutput > 0) packages.add(folder);
    }
  }
  return [...packages].sort();
}

function writeLicences(packages) {
  const notices = packages.map((folder) => {
    const { name, version, license } = JSON.parse(
      readFileSync(join(folder, 'package.json'), 'utf8'),
    );
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `${name} ${version} (${license})\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
  });
  const intro = 'These packages are bundled into the files of this folder.\n';
  writeFileSync(
    'dist/THIRD-PARTY-LICENSES.txt',
    [intro, ...notices].join(`\n${'-'.repeat(80)}\n\n`),
  );
}

/** The ESM entry only passes the CommonJS one on, so that the two share all their state. */
function writeEsmEntry() {
  const names = Object.keys(require(resolve('dist/index.js'))).join(', ');
  writeFileSync(
    'dist/index.mjs',
    `import library from './index.js';\n\nexport const { ${names} } = library;\n`,
  );
  writeFileSync('dist/index.d.mts', "export * from './types/matchers/index.js';\n");
}

/** Emits declarations, and keeps those that an entry point reaches. */
function writeTypes() {
  const flags = [
    '--noEmit',
    'false',
    '--declaration',
    '--emitDeclarationOnly',
    '--outDir',
    'dist/types',
  ];
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...flags], {
    stdio: 'inherit',
  });
  const reached = new Set(
    ['index.d.ts', 'jest.d.ts', 'vitest.d.mts'].map((name) => resolve('dist/types/matchers', name)),
  );
  for (const file of reached) {
    for (const [, specifier] of readFileSync(file, 'utf8').matchAll(
      /from '(\.[^']*?)(?:\.js)?'/g,
    )) {
      reached.add(resolve(dirname(file), `${specifier}.d.ts`));
    }
  }
  const kept = [...reached].map((file) => [file, readFileSync(file)]);
  rmSync('dist/types', { recursive: true });
  for (const [file, content] of kept) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}

/** Vitest cannot be required, but the tests of a CommonJS project still need the types. */
function writeVitestForCommonJs() {
  const message =
    'Vitest is an ES module. Import markup-matchers/vitest, or list it in setupFiles.';
  writeFileSync('dist/vitest.cjs', `throw new Error(${JSON.stringify(message)});\n`);
  copyFileSync('dist/types/matchers/vitest.d.mts', 'dist/types/matchers/vitest.d.cts');
}

rmSync('dist', { recursive: true, force: true });
writeLicences(await bundle());
writeEsmEntry();
writeTypes();
writeVitestForCommonJs();
chmodSync('dist/bin.js', 0o755);
