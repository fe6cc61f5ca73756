import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Project } from './project';
import type { SnapshotRunner } from './snapshots';

/** A test file, and its `.snap` file if it has one. */
export interface Suite {
  source: string;
  stored?: string;
}

/** Runs each suite as a test file of its own. They share one run, since starting a runner is slow. */
export function runTogether(
  project: Project,
  runner: SnapshotRunner,
  suites: Suite[],
  flags: string[],
  config?: object,
) {
  const files = suites.map((_, i) => `${i}.together.test.js`);
  const snapOf = (file: string) => `__snapshots__/${file}.snap`;
  project.write('count-snapshots.cjs', readFileSync(join(__dirname, 'count-snapshots.cjs')));
  suites.forEach(({ source, stored }, i) => {
    project.write(files[i], source);
    if (stored) project.write(snapOf(files[i]), stored);
  });
  const reporter = `--reporter${runner.name === 'Jest' ? 's' : ''}=./count-snapshots.cjs`;
  const { byFile } = runner.run('.together.test.js', [...flags, reporter], config);
  const lines = project.read('counts.jsonl').trim().split('\n');
  const counts = Object.fromEntries(lines.map((line) => JSON.parse(line)));
  const outcomes = files.map((file) => ({
    tests: byFile[file],
    counts: counts[file],
    source: project.read(file),
    stored: existsSync(project.path(snapOf(file))) ? project.read(snapOf(file)) : '',
  }));
  for (const name of ['counts.jsonl', ...files, ...files.map(snapOf)]) {
    rmSync(project.path(name), { force: true });
  }
  return outcomes;
}
