import { execSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';

/** Packs the built package once, for the tests that use it as a user would. */
export default function pack() {
  const folder = resolve('node_modules/.cache/markup-matchers');
  mkdirSync(folder, { recursive: true });
  const output = execSync(`npm pack --silent --ignore-scripts --pack-destination "${folder}"`, {
    encoding: 'utf8',
  });
  process.env.TARBALL = resolve(folder, output.trim().split('\n').at(-1));
}
