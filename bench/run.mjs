// Usage: npm run bench [-- SECTION…], where a section is parser, jest, snapshots, review, 2kB, 1MB, updates, zip, growth, 60MB or shortcuts.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { GROWTH, RACES } from './cases.mjs';
import { CONTENDERS, FLOOR, US } from './contenders.mjs';
import { measureInJest } from './in-jest.mjs';
import { measureLarge } from './large.mjs';
import { median } from './paired.mjs';
import { measureReview } from './review.mjs';
import { SETS, UPDATES } from './sets.mjs';
import { measureSnapshots } from './snapshots.mjs';
import { ZIP_RACES } from './zip.mjs';

const PATIENCE_SECONDS = 30;

function measure(name, size, contender, budget) {
  const script = fileURLToPath(new URL('measure.mjs', import.meta.url));
  const { status, signal, stdout, stderr } = spawnSync(
    process.execPath,
    [script, name, size, contender, budget],
    {
      encoding: 'utf8',
      timeout: (contender === US ? 10 : 1) * PATIENCE_SECONDS * 1000,
    },
  );
  const result =
    status === 0
      ? JSON.parse(stdout)
      : { failure: signal === 'SIGTERM' ? `over ${PATIENCE_SECONDS} s` : 'crashed' };
  if (contender === US && !result.isRight) {
    throw new Error(`Wrong or no verdict on "${name}".\n${stderr}`);
  }
  return result;
}

/** The results of three processes, since V8 settles otherwise in each. */
function measureSet(task, name) {
  const script = fileURLToPath(new URL('measure-set.mjs', import.meta.url));
  return [1, 2, 3].map(() => JSON.parse(execFileSync(process.execPath, [script, task, name])));
}

const milliseconds = (time) => `${time < 100 ? time.toPrecision(3) : Math.round(time)} ms`;
const megabytes = (bytes) => `${Math.round(bytes / 2 ** 20)} MB`;
const ratio = (a, b = 1) => `${(a / b).toFixed(2)} ×`;
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

function table(...headings) {
  console.log();
  row(...headings);
  row(...headings.map(() => '---'));
}

/** Measures each subject in turn, round after round, so that a slow minute hits them all alike. */
function inRounds(rounds, subjects, measureOne) {
  const results = subjects.map(() => []);
  for (let round = 0; round < rounds; round++) {
    subjects.forEach((subject, i) => {
      if (round === 0 || results[i][0].isRight) results[i].push(measureOne(subject));
    });
  }
  return results.map((all) => all.sort((a, b) => a.median - b.median)[all.length >> 1]);
}

function races(bytes, rounds) {
  for (const [format, contenders] of Object.entries(CONTENDERS)) {
    const names = Object.keys(contenders).filter((name) => name !== FLOOR);
    table('Work', FLOOR, ...names);
    for (const work of Object.keys(RACES).filter((each) => RACES[each].format === format)) {
      const [floor, ...results] = inRounds(rounds, [FLOOR, ...names], (name) =>
        measure(work, bytes, name, 1000),
      );
      const cells = results.map(({ median, isRight, failure }) => {
        return (
          failure ??
          (isRight ? `${milliseconds(median)}, ${ratio(median, floor.median)}` : 'wrong verdict')
        );
      });
      row(work, milliseconds(floor.median), ...cells);
    }
  }
}

const SECTIONS = {
  parser() {
    table('Documents', 'Size', 'Time', 'To the parser alone', '`recommended` to the defaults');
    for (const [name, { format }] of Object.entries(SETS)) {
      const results = measureSet('parser', name);
      const [count, bytes, time, toParser, recommended] = Object.keys(results[0]).map((key) =>
        median(results.map((result) => result[key])),
      );
      const size = `${count > 1 ? `${count} files, ` : ''}${(bytes / 1e6).toFixed(1)} MB`;
      row(
        `${format.toUpperCase()}: ${name}`,
        size,
        milliseconds(time),
        ratio(toParser),
        ratio(recommended),
      );
    }
  },
  jest() {
    const { setup, first, saxes, xml, html } = measureInJest();
    table('Inside Jest', 'Time');
    row('The set-up file, for each test file', milliseconds(setup));
    row(
      'The first assertion in a test file, on 2 kB of XML',
      `${milliseconds(first)}, ${ratio(first, saxes)}`,
    );
    row('Loading saxes and reading the same', milliseconds(saxes));
    row('1 MB of XML, equivalent', milliseconds(xml));
    row('1 MB of HTML, equivalent', milliseconds(html));
  },
  snapshots() {
    table('120 React snapshots in 12 files', 'The run', 'Ratio');
    for (const each of measureSnapshots()) {
      row(each.name, milliseconds(each.time), ratio(each.ratio));
    }
  },
  review() {
    table('The review of', 'Time', 'Against', 'Ratio');
    for (const [name, result] of Object.entries(measureReview())) {
      row(name, milliseconds(result.time), milliseconds(result.base), ratio(result.ratio));
    }
  },
  '2kB': () => races(2_000, 3),
  '1MB': () => races(1_000_000, 3),
  updates() {
    table('1 MB with', 'A failing comparison', 'Comparing and updating', 'Ratio');
    for (const name of Object.keys(UPDATES)) {
      const results = measureSet('update', name);
      const [failing, updating, toFailing] = Object.keys(results[0]).map((key) =>
        median(results.map((result) => result[key])),
      );
      row(name, milliseconds(failing), milliseconds(updating), ratio(toFailing));
    }
  },
  zip() {
    table('Work', 'Time', 'Against', 'Ratio');
    for (const [name, measureRace] of Object.entries(ZIP_RACES)) {
      const result = measureRace();
      row(name, milliseconds(result.time), milliseconds(result.base), ratio(result.ratio));
    }
  },
  growth() {
    table('Work', 'A tenth', 'In full', 'Time', 'Peak memory');
    const sized = Object.entries(RACES).map(([name]) => [name, `10 MB of ${name}`, 10_000_000]);
    for (const [name, title, size] of [
      ...sized,
      ...Object.entries(GROWTH).map(([name, { size }]) => [name, name, size]),
    ]) {
      const [tenth, full] = [size / 10, size].map((each) => measure(name, each, US, 3000));
      const cell = ({ median, peak }) => `${milliseconds(median)}, ${megabytes(peak)}`;
      row(
        title,
        cell(tenth),
        cell(full),
        ratio(full.median, tenth.median),
        ratio(full.peak, tenth.peak),
      );
    }
  },
  '60MB'() {
    table('Work', 'Time', 'Peak memory');
    for (const work of Object.keys(RACES).filter((each) => RACES[each].format === 'xml')) {
      const { time, peak } = measureLarge(RACES[work].make(60_000_000));
      row(work, milliseconds(time), megabytes(peak));
    }
  },
  shortcuts() {
    table('Work', 'Without our shortcuts', 'Least and most');
    const gain = (title, gains) =>
      row(
        title,
        ratio(median(gains)),
        `${ratio(Math.min(...gains))}, ${ratio(Math.max(...gains))}`,
      );
    for (const [name, { format }] of Object.entries(SETS)) {
      if (format === 'html') gain(name, measureSet('shortcuts', name));
    }
    const path = '//order[following-sibling::order[1]]/note';
    gain(`\`${path}\` on 300 kB`, measureSet('xpath', path));
  },
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}. Medians.`);
for (const name of wanted) {
  if (!(name in SECTIONS)) throw new Error(`The sections are ${Object.keys(SECTIONS).join(', ')}.`);
  console.log(`\n## ${name}`);
  SECTIONS[name]();
}
