// A suite of 120 React snapshots in 12 files, run by Jest with each way of storing them.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { folderWithPackage, JEST } from './in-jest.mjs';
import { median } from './paired.mjs';

const [FILES, TESTS, ROUNDS] = [12, 10, Number(process.env.ROUNDS ?? 15)];

const testFile = (file, assertion, classes = 'pages pages-') => `
const { createElement: h } = require('react');
const { render } = require('@testing-library/react');
const Pages = ({ current }) =>
  h('nav', { 'aria-label': 'Pages', style: { display: 'flex', color: '#333' } },
    h('ul', { className: '${classes.replace('-', `-${file}`)}' }, Array.from({ length: 9 }, (_, i) =>
      h('li', { key: i, title: i, tabIndex: 0, className: i === current ? 'page page-active' : 'page' },
        h('a', { rel: 'nofollow', href: '?page=' + i }, 'Page ', i)))),
    h('label', null, 'Go to ', h('input', { type: 'text', defaultValue: current }), ' page'));
test.each([...Array(${TESTS}).keys()])('page %d', (current) => {
  const { container } = render(h(Pages, { current }));
  ${assertion};
});`;

const OURS = { setupFilesAfterEnv: ['markup-matchers/jest'] };
const OUR_LINE = { setupFilesAfterEnv: ['markup-matchers/jest/snapshots'] };
const HTML = 'expect(container.innerHTML)';
const DOM = 'expect(container.firstChild)';

/** The configuration, the assertion, and the classes that the snapshots were written with, if those differ. */
const WAYS = {
  '`toMatchSnapshot`': [{}, `${DOM}.toMatchSnapshot()`],
  'With our line, every entry identical': [OUR_LINE, `${DOM}.toMatchSnapshot()`],
  'With our line, every entry only equivalent': [
    OUR_LINE,
    `${DOM}.toMatchSnapshot()`,
    'pages- pages',
  ],
  'jest-serializer-html, on the HTML': [
    { snapshotSerializers: ['jest-serializer-html'] },
    `${HTML}.toMatchSnapshot()`,
  ],
  '`toMatchHtmlSnapshot`': [OURS, `${DOM}.toMatchHtmlSnapshot()`],
};

/** The time of a whole run of Jest in one process, for each way. They take turns. */
export function measureSnapshots() {
  const folder = folderWithPackage();
  const run = (way, ...flags) => {
    const start = performance.now();
    execFileSync(process.execPath, [JEST, '-i', ...flags], {
      cwd: join(folder, `${way}`),
      stdio: 'pipe',
    });
    return performance.now() - start;
  };
  try {
    for (const name of ['react', 'react-dom', '@testing-library', 'jest-serializer-html']) {
      symlinkSync(
        fileURLToPath(new URL(`node_modules/${name}`, import.meta.url)),
        join(folder, 'node_modules', name),
      );
    }
    Object.values(WAYS).forEach(([config, assertion, storedClasses], way) => {
      const write = (name, text) => writeFileSync(join(folder, `${way}`, name), text);
      mkdirSync(join(folder, `${way}`));
      write('package.json', JSON.stringify({ jest: { testEnvironment: 'jsdom', ...config } }));
      for (const classes of [storedClasses, undefined]) {
        for (let file = 0; file < FILES; file++) {
          write(`${file}.test.js`, testFile(file, assertion, classes));
        }
        run(way, '--ci=false');
      }
    });
    const names = Object.keys(WAYS);
    const rounds = Array.from({ length: ROUNDS }, () => names.map((_, way) => run(way, '--ci')));
    return names.map((name, way) => ({
      name,
      time: median(rounds.map((times) => times[way])),
      ratio: median(rounds.map((times) => times[way] / times[0])),
    }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
