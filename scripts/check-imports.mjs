// Fails if two files of the source import each other, directly or through others. Types and lazy imports count too.
import { importsOf, SOURCE_FILES } from './imports.mjs';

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

for (const file of SOURCE_FILES) check(file, []);
