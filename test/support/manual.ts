import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const read = (page: string) => readFileSync(page, 'utf8');

/** The code blocks in one language. A `text` block right after one is the message that it fails with. */
export function examplesIn(wanted: string) {
  return PAGES.flatMap((page) =>
    [...read(page).matchAll(/^```(\w+)\n([^]*?)^```\n(?:\n```text\n([^]*?)\n```)?/gm)].flatMap(
      ([, language, code, message], i) =>
        language === wanted ? { title: `${page} ${i + 1}`, code, message } : [],
    ),
  );
}

export const asTest = ({ title, code }: { title: string; code: string }) =>
  `test(${JSON.stringify(title)}, async () => {\n${code.replace(/^import (.*) from (.*);/gm, 'const $1 = require($2);')}});`;
