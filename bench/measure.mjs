// Times one contender on one case, in a process of its own. Prints JSON.
import { CASES } from './cases.mjs';
import { CONTENDERS, US } from './contenders.mjs';
import { fresh } from './paired.mjs';

const [name, size, contender, budget] = process.argv.slice(2);
const { format, make } = CASES[name];
const { received, expected, equivalent, options } = make(Number(size));
const run = await CONTENDERS[format][contender]();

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
// A slow peer is timed only once.
if (Number(budget) > 0 && (contender === US || first < 2000)) {
  await timeFor(Number(budget) / 2, 0);
  times = (await timeFor(Number(budget), 5)).sort((a, b) => a - b);
}
console.log(JSON.stringify({ median: times[times.length >> 1], peak, isRight }));
