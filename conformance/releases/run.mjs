// Reviews real releases, and checks each review against the entries as Jest would load them.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { compareSnapshot } from '../../dist/index.mjs';
import { BIN, entriesBelow, snapshotsOf, withRepository } from './repository.mjs';

const RELEASES = [
  ['@patternfly/react-core', '6.1.0', '6.2.0'],
  ['@patternfly/react-core', '6.2.0', '6.3.0'],
  ['@patternfly/react-core', '5.4.0', '6.0.0'],
  ['@openedx/paragon', '22.0.0', '23.0.0'],
  ['buefy', '0.9.10', '0.9.29'],
];

const lineCount = (text) => text.split('\n').length - 1;

console.log(
  '| Release | Changed in meaning | Only respelt | Causes | Lines of git diff | Lines of the review |',
);
for (const release of RELEASES) {
  const [name, ...versions] = release;
  withRepository(release, 1, (cwd, git) => {
    const review = (...flags) =>
      spawnSync(process.execPath, [BIN, 'review', ...flags], {
        cwd,
        encoding: 'utf8',
        maxBuffer: Infinity,
      }).stdout;
    const { causes, equivalent } = JSON.parse(review('--json'));
    const keysOf = (places) =>
      new Set(places.map(({ file, name }) => `${file.slice('0/'.length)} ${name}`));
    const [changed, respelt] = [
      keysOf(causes.flatMap(({ snapshots }) => snapshots)),
      keysOf(equivalent),
    ];
    const [old, current] = versions.map((version) => entriesBelow(snapshotsOf(name, version)));
    for (const [key, text] of current) {
      if (!old.has(key) || old.get(key) === text) continue;
      const listed = compareSnapshot(text, old.get(key)).equivalent ? respelt : changed;
      assert(listed.has(key), `The review lacks ${key}.`);
    }
    git('add', '.');
    const lines = [git('diff', '--cached'), review()].map(lineCount);
    const cells = [
      `${name} ${versions.join(' to ')}`,
      changed.size,
      respelt.size,
      causes.length,
      ...lines,
    ];
    console.log(`| ${cells.join(' | ')} |`);
  });
}
