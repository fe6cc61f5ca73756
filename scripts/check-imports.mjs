// Fails if two files of the source import each other, directly or through others. Types count too.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const files = ['src', 'matchers'].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.m?ts$/.test(name))
    .map((name) => join(folder, name)),
);

function importsOf(file) {
  return [...readFileSync(file, 'utf8').matchAll(/ from '(\.[^']*?)(?:\.js)?';/g)]
    .map(([, specifier]) => join(dirname(file), specifier))
    .flatMap((path) => [`${path}.ts`, join(path, 'index.ts')].find(existsSync) ?? []);
}

const checked = new Set();

function check(file, importers) {
  if (importers.includes(file)) {
    const circle = [...importers.slice(importers.indexOf(file)), file];
    console.error(`These files import each other: ${circle.join(' > ')}`);
    process.exitCode = 1;
  } else if (!checked.has(file)) {
    for (const imported of importsOf(file)) check(imported, [...importers, file]);
    checked.add(file);
  }
}

for (const file of files) check(file, []);
