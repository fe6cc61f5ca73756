// `review --reject` and `review --interactive`.

import { resolve } from 'node:path';
import { sameBytes } from '../base/bytes';
import { visible } from '../base/characters';
import { count } from '../base/wording';
import { causeOf, readBytes } from '../node/file-system';
import { writeFile } from '../node/write';
import type { Style } from '../report/style';
import { blocksOf } from '../review/overview';
import { type Rejection, rejectionOf } from '../review/reject';
import { blockAsText, causeAsText } from '../review/text';
import type { Cause, Change, Review } from '../review/types';
import { plainText } from '../review/words';
import { usageError } from './flags';
import type { Terminal } from './terminal';

const QUESTION = 'Keep this change? [y]es, [n]o: put it back, [s]how every place, [q]uit: ';

/** Changes all the files or, if one cannot be changed, none. */
function writeAll(files: Rejection['files'], folder: string): void {
  const written: Rejection['files'][number][] = [];
  const attempt = (file: string, action: (path: string) => void): void => {
    try {
      action(resolve(folder, file));
    } catch (error) {
      for (const each of written) writeFile(resolve(folder, each.file), each.read);
      throw usageError(`Cannot write ${visible(file)}: ${causeOf(error)}. Nothing was put back.`);
    }
  };
  for (const { file, read } of files) {
    attempt(file, (path) => {
      if (!sameBytes(read, readBytes(path))) throw new Error('it has changed since it was read');
    });
  }
  for (const each of files) {
    attempt(each.file, (path) => writeFile(path, each.bytes));
    written.push(each);
  }
}

function forShell(path: string): string {
  if (/^[\w./-]+$/.test(path)) return path;
  // Git would read `*` and `[` as a pattern.
  const literal = /^:|[*?[\\]/.test(path) ? `:(literal)${path}` : path;
  return visible(`'${literal.replaceAll("'", "'\\''")}'`);
}

function gitCommandFor({ expected, received }: Change, base: string): string {
  // The rest of a test file has changes of its own, so git asks about each one.
  const patch = 'literal' in received ? ' --patch' : '';
  const paths = [...new Set([expected.file, received.file])].map(forShell).join(' ');
  return `git restore${patch} --source=${base.slice(0, 12)} -- ${paths}`;
}

/** Puts the snapshots back, says what it did, and gives those that it has put back. */
export function reject(
  causes: readonly Cause[],
  review: Review,
  base: string,
  terminal: Terminal,
): ReadonlySet<Change> {
  const { files, restored, kept } = rejectionOf(causes);
  writeAll(files, terminal.folder);
  const isRestored = new Set(restored);
  const others = review.causes.flatMap((cause) => {
    const { length } = causes.includes(cause)
      ? []
      : cause.changes.filter((each) => isRestored.has(each));
    return length > 0
      ? `  ${cause.id}  ${plainText(cause.summary)} (${count(length, 'snapshot')})`
      : [];
  });
  const commands = new Set(kept.map((change) => `  ${gitCommandFor(change, base)}`));
  const paragraphs = [
    restored.length > 0 &&
      `Put back ${count(restored.length, 'snapshot')} in ${count(files.length, 'file')}. Their tests fail until the code is as it was.`,
    others.length > 0 && ['These causes went back with them:', ...others].join('\n'),
    kept.length > 0 &&
      [
        `Left ${count(kept.length, 'fixture')} as ${kept.length === 1 ? 'it is' : 'they are'}, since a fixture may be written by hand. To undo all its changes, run:`,
        ...commands,
      ].join('\n'),
  ];
  terminal.print(`${paragraphs.filter(Boolean).join('\n\n')}\n`);
  return isRestored;
}

/** Asks about each cause in turn. Gives those that the user refuses, or nothing if they quit. */
export async function askAbout(
  causes: readonly Cause[],
  style: Style,
  terminal: Terminal,
): Promise<Cause[] | undefined> {
  const refused: Cause[] = [];
  for (const [i, block] of blocksOf(causes, style).entries()) {
    terminal.print(`\n${blockAsText(block, style)}\n\n`);
    let answer: string | undefined;
    while (answer !== 'y' && answer !== 'n') {
      const line = await terminal.ask!(`(${i + 1}/${causes.length}) ${QUESTION}`);
      answer = line?.trim().charAt(0).toLowerCase() ?? 'q';
      if (answer === 'q') return undefined;
      if (answer === 's') terminal.print(`\n${causeAsText(block.cause, style)}\n\n`);
    }
    if (answer === 'n') refused.push(block.cause);
  }
  return refused;
}
