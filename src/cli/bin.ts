#!/usr/bin/env node
import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { createInterface, type Interface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { version } from '../../package.json';
import { errorCodeOf } from '../node/file-system';
import { run } from '.';
import { EXIT } from './terminal';

const { env, stdin, stdout, stderr } = process;

// A reader such as `head` may stop early. The exit code still tells the verdict.
stdout.on('error', (error: Error) => {
  if (errorCodeOf(error) === 'EPIPE') return;
  stderr.write(`markup-matchers: ${error.message}\n`);
  process.exit(EXIT.error);
});

// If standard error is closed, the exit code still reports the error.
stderr.on('error', () => undefined);

async function read(path: string, most: number): Promise<Buffer | undefined> {
  if (path !== '-' && (await stat(path)).size > most) return undefined;
  // A pipe has no size.
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (path === '-'
    ? stdin
    : createReadStream(path)) as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > most) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

let keyboard: { readonly reader: Interface; readonly lines: AsyncIterator<string> } | undefined;

async function ask(question: string): Promise<string | undefined> {
  // The terminal itself echoes what is typed, and ends the command on Ctrl-C.
  const reader = keyboard?.reader ?? createInterface({ input: stdin, terminal: false });
  keyboard ??= { reader, lines: reader[Symbol.asyncIterator]() };
  stdout.write(question);
  const line = await keyboard.lines.next();
  return line.done ? undefined : line.value;
}

let progressShownAt = 0;

function showProgress(line: string): void {
  const now = performance.now();
  const isDue = line === '' ? progressShownAt > 0 : now > Math.max(1000, progressShownAt + 100);
  if (!isDue) return;
  stderr.write(`\r\x1B[K${line}`);
  progressShownAt = now;
}

void run(process.argv.slice(2), {
  read,
  entriesOf: (path) => readdir(path, { withFileTypes: true }).catch(() => undefined),
  load: (path) => import(pathToFileURL(path).href) as Promise<{ default?: unknown }>,
  print: (output) => stdout.write(output),
  complain: (message) => stderr.write(`markup-matchers: ${message}\n`),
  ask: stdin.isTTY ? ask : undefined,
  showProgress: stderr.isTTY && env.TERM !== 'dumb' ? showProgress : undefined,
  folder: process.cwd(),
  wantsColor:
    !env.NO_COLOR &&
    (env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : stdout.isTTY && env.TERM !== 'dumb'),
  version,
}).then((code) => {
  keyboard?.reader.close();
  process.exitCode = code;
});
