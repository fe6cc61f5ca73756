// Times one contender on one case, in a process of its own. Prints JSON.
import { CASES } from './cases.mjs';
import { CONTENDERS } from './contenders.mjs';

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

const peakBytes = () => process.resourceUsage().maxRSS * 1024;

const first = await timeOnce();
const peak = peakBytes();
let times = [first];
if (first < 4 * Number(budget)) {
  await timeFor(Number(budget) / 2, 0);
  times = (await timeFor(Number(budget), 5)).sort((a, b) => a - b);
}
console.log(JSON.stringify({ median: times[times.length >> 1], peak, isRight }));
