import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { matchers } from '../../matchers';
import { run } from '../../src/cli';
import { temporaryFolder } from './folder';
import { utils } from './messages';

const folder = temporaryFolder();

/** What the command prints for the markup, unless it refuses. */
export async function formatted(markup: string, format: string, ...flags: string[]) {
  let output = '';
  const code = await run(['format', '-', '--format', format, ...flags], {
    read: async () => Buffer.from(markup),
    entriesOf: async () => undefined,
    load: async () => ({}),
    print: (bytes) => (output += String(Buffer.from(bytes))),
    complain: () => {},
    wantsColor: false,
    version: '',
  });
  return code === 0 ? output : undefined;
}

/** The new fixture file for the markup. */
export function stored(markup: string, format: 'xml' | 'html', options: object = {}): string {
  const path = join(folder, 'fixture');
  rmSync(path, { force: true });
  const snapshotState = { _updateSnapshot: 'new', added: 0 };
  const matcher = format === 'xml' ? matchers.toMatchXmlFile : matchers.toMatchHtmlFile;
  matcher.call({ utils, snapshotState, promise: 'resolves' }, markup, path, options);
  return readFileSync(path, 'utf8');
}
