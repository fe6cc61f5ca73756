// Plants faults in the source, one at a time, and lists those that no unit test notices.
// Usage: node scripts/mutate.mjs COUNT FOLDER... It edits the files, so run it in a spare clone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SWAPS = {
  ' === ': ' !== ',
  ' !== ': ' === ',
  ' && ': ' || ',
  ' || ': ' && ',
  ' > ': ' >= ',
  ' < ': ' <= ',
  ' + 1': ' + 2',
  'return true': 'return false',
  'return false': 'return true',
  'if (!': 'if (',
};

/** The quick tests first, since they notice most faults. */
const SUITES = ['test/(rules|compare|update|options)', 'test/(?!rules|compare|update|options)'];
const JEST = ['node_modules/jest/bin/jest.js', '--config=jest.unit.config.ts', '--bail', '-i'];

function faultsIn(file) {
  const text = readFileSync(file, 'utf8');
  return Object.entries(SWAPS).flatMap(([from, to]) =>
    [...text.matchAll(new RegExp(from.replace(/[|+(]/g, '\\$&'), 'g'))].flatMap(({ index }) => {
      const lines = text.slice(0, index).split('\n');
      if (/^\s*(?:\/\/|\/?\*)/.test(lines.at(-1))) return [];
      const name = `${file}:${lines.length}:${lines.at(-1).length} ${from.trim()} to ${to.trim()}`;
      const changed = text.slice(0, index) + to + text.slice(index + from.length);
      return { name, file, text, changed, rank: createHash('sha1').update(name).digest('hex') };
    }),
  );
}

function isNoticed({ file, text, changed }) {
  writeFileSync(file, changed);
  try {
    return SUITES.some(
      (suite) => spawnSync(process.execPath, [...JEST, suite], { timeout: 180_000 }).status !== 0,
    );
  } finally {
    writeFileSync(file, text);
  }
}

const [count, ...folders] = process.argv.slice(2);
const sample = folders
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((file) => file.endsWith('.ts'))
  .flatMap(faultsIn)
  .sort((a, b) => a.rank.localeCompare(b.rank))
  .slice(0, Number(count));
if (isNoticed({ ...sample[0], changed: sample[0].text })) {
  throw new Error('The tests fail as it is.');
}
const noticed = sample.filter((fault) => {
  const result = isNoticed(fault);
  console.log(`${result ? 'noticed' : 'MISSED '} ${fault.name}`);
  return result;
});
console.log(`The tests notice ${noticed.length} of ${sample.length} faults.`);
