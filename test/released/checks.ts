// The checks that are the same for every release.
import { expect } from '@jest/globals';
import type { Project } from '../support/project';

export const BIN = 'node_modules/markup-matchers/dist/bin.js';

/** Matches each file in fixtures.json with its source. */
export const FIXTURE_SUITE = `
const sources = require('./sources.json');
const revive = (_, value) => (value.pattern ? new RegExp(value.pattern) : value);
test.each(require('./fixtures.json'))('$file', ({ file, source, options }) => {
  const matcher = file.endsWith('.xml') ? 'toMatchXmlFile' : 'toMatchHtmlFile';
  expect(sources[source])[matcher]('fixtures/' + file, JSON.parse(JSON.stringify(options), revive));
});`;

interface Example {
  title: string;
  language: string;
  code: string;
  message?: string;
}

/** The wording of a failure may improve. Its first line, its paths and its fixture may not change. */
function factsOf(message: string): string[] {
  const fixture = /, as a fixture:\n\n[^]*/.exec(message) ?? [];
  return [message.split(/[:\n]/)[0], ...(message.match(/(?<=: )\/[\w/@]+/g) ?? []), ...fixture];
}

export function expectExamplesToHold(project: Project, examples: Example[]) {
  const scripts = examples.filter(({ language }) => language === 'js');
  const suite = scripts.map(({ title, code }) => {
    const body = code.replace(/^import (.*) from (.*);/gm, 'const $1 = require($2);');
    return `test(${JSON.stringify(title)}, async () => {\n${body}});`;
  });
  project.write('a.test.js', suite.join('\n'));
  const { tests } = project.jest({});
  for (const { title, message } of scripts) {
    expect([title, tests[title].status]).toEqual([title, message ? 'failed' : 'passed']);
    for (const fact of factsOf(message ?? '')) expect(tests[title].message).toContain(fact);
  }
}

/** `example` is a command after a prompt, and what it printed. */
export function expectCommandToHold(project: Project, example: string) {
  const [command, ...lines] = example.split('\n');
  const line = command.slice(2).replace('markup-matchers', BIN).replaceAll('fixtures/', '');
  const { status, stdout } = project.run('bash', ['-c', line]);
  if (/ format | && /.test(line)) return expect([status, stdout]).toEqual([0, lines.join('\n')]);
  expect(status).toBe(1);
  for (const fact of factsOf(lines.join('\n'))) expect(stdout).toContain(fact);
}
