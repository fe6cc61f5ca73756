// Times one contender on one case, in a process of its own. Prints JSON.
import { GCProfiler } from 'node:v8';
import { CASES } from './cases.mjs';
import { CONTENDERS, US } from './contenders.mjs';

const [name, size, contender, budget] = process.argv.slice(2);
const { format, make } = CASES[name];
const { received, expected, equivalent, options } = make(Number(size));
const run = await CONTENDERS[format][contender]();

// A new string for each run, so that nothing can be remembered from the last.
const fresh = (text) => Buffer.from(text).toString();

let isRight = true;
async function timeOnce() {
  const documents = [fresh(received), fresh(expected)];
  const start = performance.now();
  let verdict = run(...documents, options);
  if (verdict instanceof Promise) verdict = await verdict;
  const elapsed = performance.now() - start;
  isRight &&= verdict === undefined || verdict === equivalent;
  return elapsed;
}

async function timeFor(milliseconds, least) {
  const times = [];
  const end = performance.now() + milliseconds;
  while (times.length < least || performance.now() < end) times.push(await timeOnce());
  return times;
}

/** The share of a few more runs that goes to the garbage collector. */
async function collectorShare() {
  const profiler = new GCProfiler();
  profiler.start();
  const elapsed = (await timeFor(Number(budget) / 3, 2)).reduce((a, b) => a + b);
  return profiler.stop().statistics.reduce((sum, { cost }) => sum + cost / 1000, 0) / elapsed;
}

const peakBytes = () => process.resourceUsage().maxRSS * 1024;

const first = await timeOnce();
const peak = peakBytes();
let times = [first];
let collector;
// A slow peer is timed only once.
if (Number(budget) > 0 && (contender === US || first < 2000)) {
  await timeFor(Number(budget) / 2, 0);
  times = (await timeFor(Number(budget), 5)).sort((a, b) => a - b);
  collector = await collectorShare();
}
console.log(JSON.stringify({ median: times[times.length >> 1], peak, collector, isRight }));
