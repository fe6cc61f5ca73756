// Reads what each file of the source imports, for the import check and for the build.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const SOURCE_FILES = ['src', 'matchers'].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.m?ts$/.test(name))
    .map((name) => join(folder, name)),
);

function filesMatching(file, pattern) {
  return [...readFileSync(file, 'utf8').matchAll(pattern)]
    .map(([, specifier]) => join(dirname(file), specifier))
    .flatMap(
      (path) => [`${path}.ts`, `${path}.mts`, join(path, 'index.ts')].find(existsSync) ?? [],
    );
}

/** The files that it loads on first use, as in `lazy(() => require('./css'))`. */
export const lazyImportsOf = (file) => filesMatching(file, /\brequire\('(\.[^']*)'\)/g);

export const importsOf = (file) => [
  ...filesMatching(file, / from '(\.[^']*?)(?:\.m?js)?';/g),
  ...lazyImportsOf(file),
];
