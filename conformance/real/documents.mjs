// Documents that Debian packages install. None of them is part of this repository.
import { spawnSync } from 'node:child_process';
import { lstatSync, readFileSync } from 'node:fs';

function filesOf(packages, pattern) {
  const { status, stdout } = spawnSync('dpkg', ['--listfiles', ...packages], {
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  if (status !== 0) throw new Error(`This needs the Debian packages ${packages.join(', ')}.`);
  return stdout
    .split('\n')
    .filter((path) => pattern.test(path) && lstatSync(path, { throwIfNoEntry: false })?.isFile())
    .map((path) => ({ path, bytes: readFileSync(path) }));
}

export const realXml = () =>
  filesOf(['docbook-xsl', 'shared-mime-info', 'iso-codes'], /\.(?:svg|xml|xsl)$/);

export const realHtml = () =>
  filesOf(['nettle-dev', 'libxslt1-dev', 'libjs-underscore', 'git-doc'], /\.html$/);

/** Picks from a list, the same way on every run. */
export function picker(seed) {
  let state = seed;
  return (items) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return items[Math.floor((state / 2 ** 32) * items.length)];
  };
}

/** The result, or nothing for a document that is refused. */
export function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (error.name !== 'MarkupError') throw error;
    return undefined;
  }
}
