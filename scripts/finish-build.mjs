// What the bundler and the compiler leave to do in dist/.
import {
  appendFileSync,
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';

const require = createRequire(import.meta.url);

/** The entry points that have an ESM form, each with its source in matchers/. */
const ENTRIES = {
  index: 'index',
  serializer: 'serializer/index',
  'serializer-xml': 'serializer/xml',
  'serializer-html': 'serializer/html',
};

/** The ESM entry only passes the CommonJS one on, so that the two share all their state. */
function writeEsmEntry(entry, source) {
  const all = Object.keys(require(resolve(`dist/${entry}.js`)));
  const names = all.filter((name) => name !== 'default').join(', ');
  const byDefault = all.includes('default') ? `export default { ${names} };\n` : '';
  writeFileSync(
    `dist/${entry}.mjs`,
    `import { ${names} } from './${entry}.js';\n\nexport { ${names} };\n${byDefault}`,
  );
  const types = `./types/matchers/${source}.js`;
  const defaultType =
    byDefault &&
    `declare const all: Omit<typeof import('${types}'), 'default'>;\nexport default all;\n`;
  writeFileSync(`dist/${entry}.d.mts`, `export * from '${types}';\n${defaultType}`);
}

/** Keeps the declarations that an entry point reaches. */
function pruneTypes() {
  const reached = new Set(
    [...Object.values(ENTRIES).map((source) => `${source}.d.ts`), 'jest.d.ts', 'vitest.d.mts'].map(
      (name) => resolve('dist/types/matchers', name),
    ),
  );
  for (const file of reached) {
    for (const [, specifier] of readFileSync(file, 'utf8').matchAll(
      /(?:from |import\()['"](\.[^'"]*?)(?:\.js)?['"]/g,
    )) {
      const path = resolve(dirname(file), specifier);
      reached.add(existsSync(`${path}.d.ts`) ? `${path}.d.ts` : resolve(path, 'index.d.ts'));
    }
  }
  const kept = [...reached].map((file) => [file, readFileSync(file)]);
  rmSync('dist/types', { recursive: true });
  for (const [file, content] of kept) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}

/** The entry points for snapshots export nothing, and the tests of a CommonJS project need the types of Vitest too. */
function writeOtherTypes() {
  for (const extension of ['d.ts', 'd.mts']) {
    writeFileSync(`dist/types/nothing.${extension}`, 'export {};\n');
  }
  copyFileSync('dist/types/matchers/vitest.d.mts', 'dist/types/matchers/vitest.d.cts');
}

/** The worker holds two works: libxml2, and its wrapper. */
function addLicencesOfWorker() {
  const texts = ['LICENSE', 'LICENSE.libxml2'].map((name) =>
    readFileSync(`node_modules/libxml2-wasm/${name}`, 'utf8'),
  );
  appendFileSync(
    'dist/THIRD-PARTY-LICENSES.txt',
    `\n\n---\n\nName: libxml2-wasm\nLicense Text:\n===\n\n${texts.join('\n')}`,
  );
}

/**
 * In every run, Vite makes a source map for each script that has none, and Vitest parses each script that
 * holds `import(`, which ours do only in strings. For our bundle the two take about two seconds.
 */
function speedUpBrowserMode() {
  const map = btoa(JSON.stringify({ version: 3, sources: [], names: [], mappings: '' }));
  for (const name of readdirSync('dist/browser').filter((each) => each.endsWith('.mjs'))) {
    const code = readFileSync(`dist/browser/${name}`, 'utf8').replaceAll('import(', 'import\\x28');
    writeFileSync(
      `dist/browser/${name}`,
      `${code}\n//# sourceMappingURL=data:application/json;base64,${map}\n`,
    );
  }
}

for (const [entry, source] of Object.entries(ENTRIES)) writeEsmEntry(entry, source);
pruneTypes();
addLicencesOfWorker();
speedUpBrowserMode();
writeOtherTypes();
chmodSync('dist/bin.js', 0o755);
