// The review of a real release, against comparing its entries one by one and against ten copies of it.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import {
  BIN,
  entriesBelow,
  snapshotsOf,
  withRepository,
} from '../conformance/releases/repository.mjs';
import { median, ratioOf } from './paired.mjs';

const RELEASE = ['@patternfly/react-core', '5.4.0', '6.0.0'];
const ROUNDS = 5;
const THIS_FILE = fileURLToPath(import.meta.url);

function timeOf(args, cwd, expectedStatus) {
  const start = performance.now();
  const { status } = spawnSync(process.execPath, ['--max-old-space-size=1024', ...args], {
    cwd,
    stdio: 'ignore',
  });
  if (status !== expectedStatus) throw new Error(`${args.join(' ')} exited with ${status}.`);
  return performance.now() - start;
}

/** The times of whole processes. */
export function measureReview() {
  const rounds = withRepository(RELEASE, 1, (one) =>
    withRepository(RELEASE, 10, (ten) =>
      Array.from({ length: ROUNDS }, () => [
        timeOf([THIS_FILE], one, 0),
        timeOf([BIN, 'review'], one, 1),
        timeOf([BIN, 'review'], ten, 1),
      ]),
    ),
  );
  const [oneByOne, once, tenTimes] = [0, 1, 2].map((i) => rounds.map((times) => times[i]));
  const race = (times, base) => ({
    time: median(times),
    base: median(base),
    ratio: ratioOf(times, base),
  });
  return {
    [`${RELEASE.join(' ')}, against \`compareSnapshot\` on each entry`]: race(once, oneByOne),
    'Ten copies of it, against one': race(tenTimes, once),
  };
}

if (process.argv[1] === THIS_FILE) {
  const { compareSnapshot } = await import('../dist/index.mjs');
  const [name, ...versions] = RELEASE;
  const [old, current] = versions.map((version) => entriesBelow(snapshotsOf(name, version)));
  for (const [key, text] of current) {
    if (old.has(key)) void compareSnapshot(text, old.get(key)).differences;
  }
}
