// Times several kinds of work on the same documents, in turn and in one process, so that a slow
// second hits them all alike.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** A new string for each run, so that nothing can be remembered from the last. */
export const fresh = (text) => Buffer.from(text).toString();

export const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

/** A copy of a module for one user alone, since V8 tunes code to those who call it. */
export function ownCopy(name) {
  const path = require.resolve(name);
  delete require.cache[path];
  const copy = require(path);
  delete require.cache[path];
  return copy;
}

const WARM_UP = 2;
const ROUNDS = 15;

/** For each work its times, round by round. A work that gives `false` had the wrong verdict. */
export function timeInTurn(pairs, works, rounds = ROUNDS) {
  const times = works.map(() => []);
  for (let round = 0; round < WARM_UP + rounds; round++) {
    for (let n = 0; n < works.length; n++) {
      // Each inherits the garbage of every other in turn.
      const i = round % 2 ? n : works.length - 1 - n;
      const copies = pairs.map((pair) => pair.map(fresh));
      const start = performance.now();
      for (const [received, expected] of copies) {
        if (works[i](received, expected) === false) throw new Error('Wrong verdict.');
      }
      if (round >= WARM_UP) times[i].push(performance.now() - start);
    }
  }
  return times;
}

export const ratioOf = (times, others) => median(times.map((time, i) => time / others[i]));
