// Measures inside a real Jest run, with the package installed as a user has it.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { RACES } from './cases.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const TEST_FILES = 31;

const SETUP = `
const start = performance.now();
require('markup-matchers/jest');
require('fs').appendFileSync('setup.txt', performance.now() - start + '\\n');`;

const timingTest = (matcher, name) => `
const fs = require('fs');
test('timing', () => {
  for (let i = 0; i < 21; i++) {
    const [received, expected] = ['received', 'expected'].map((side) => fs.readFileSync('${name}.' + side, 'utf8'));
    const start = performance.now();
    expect(received).${matcher}(expected);
    fs.appendFileSync('${name}.txt', performance.now() - start + '\\n');
  }
}, 60000);`;

/** What a test file pays once: `work` gets two documents of 2 kB. */
const firstTest = (name, work) => `
const fs = require('fs');
test('first', () => {
  const [received, expected] = ['received', 'expected'].map((side) => fs.readFileSync('small.' + side, 'utf8'));
  expect(1).toBe(1);
  const start = performance.now();
  ${work};
  fs.appendFileSync('${name}.txt', performance.now() - start + '\\n');
});`;

const FIRST = {
  first: 'expect(received).toBeXmlEquivalentTo(expected)',
  saxes: `const { SaxesParser } = require('saxes');
    for (const text of [received, expected]) new SaxesParser({ xmlns: true }).write(text).close()`,
};

export const JEST = join(root, 'node_modules/jest/bin/jest.js');

/** A new temporary folder, with the built package in its `node_modules`. */
export function folderWithPackage() {
  const folder = mkdtempSync(join(tmpdir(), 'markup-bench-'));
  for (const name of ['package.json', 'dist']) {
    cpSync(join(root, name), join(folder, 'node_modules/markup-matchers', name), {
      recursive: true,
    });
  }
  return folder;
}

export function measureInJest() {
  const folder = folderWithPackage();
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const median = (name) => {
    const times = readFileSync(join(folder, name), 'utf8').trim().split('\n').map(Number);
    return times.sort((a, b) => a - b)[times.length >> 1];
  };
  try {
    for (const name of ['node_modules/saxes', 'node_modules/xmlchars']) {
      cpSync(join(root, name), join(folder, name), { recursive: true });
    }
    write('package.json', JSON.stringify({ jest: { setupFilesAfterEnv: ['./setup.js'] } }));
    write('setup.js', SETUP);
    const small = RACES['XML, equivalent'].make(2_000);
    for (const side of ['received', 'expected']) write(`small.${side}`, small[side]);
    for (const [name, work] of Object.entries(FIRST)) {
      // Jest runs the larger files first, so these take turns.
      for (let i = 0; i < TEST_FILES; i++) {
        write(`${name}${i}.test.js`, firstTest(name, work).padEnd(1000 + i));
      }
    }
    for (const [name, race, matcher] of [
      ['xml', 'XML, equivalent', 'toBeXmlEquivalentTo'],
      ['html', 'HTML, equivalent', 'toBeHtmlEquivalentTo'],
    ]) {
      const { received, expected } = RACES[race].make(1_000_000);
      write(`${name}.received`, received);
      write(`${name}.expected`, expected);
      write(`${name}.test.js`, timingTest(matcher, name));
    }
    execFileSync(process.execPath, [JEST, '-i'], {
      cwd: folder,
      stdio: 'pipe',
    });
    return Object.fromEntries(
      ['setup', 'first', 'saxes', 'xml', 'html'].map((name) => [name, median(`${name}.txt`)]),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
