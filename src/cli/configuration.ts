// Finds and loads `markup-matchers.config.*`.

import { MarkupError } from '../base/markup-error';
import { causeOf, errorCodeOf } from '../node/file-system';
import { configure } from '../options/configuration';
import type { Configuration } from '../options/types';
import { decode, detectEncoding } from '../parse/encoding';
import { inFile } from './files';
import { usageError } from './flags';
import type { Terminal } from './terminal';

const NAME = /^markup-matchers\.config\.(?:json|[cm]?[jt]s)$/;

async function contentOf(path: string, terminal: Terminal): Promise<unknown> {
  try {
    const bytes = (await terminal.read(path, Infinity))!;
    if (/\.json$/i.test(path)) {
      return JSON.parse(
        decode(bytes, detectEncoding(bytes, 'xml'), 'xml', 'received').replace(/^\uFEFF/, ''),
      );
    }
    const { default: given } = await terminal.load(path);
    // A module that was compiled to CommonJS has its default one level down.
    return (given as { __esModule?: boolean } | undefined)?.__esModule
      ? (given as { default: unknown }).default
      : given;
  } catch (error) {
    if (error instanceof MarkupError && error.code === 'encoding') {
      throw usageError(`Cannot read ${path}: line ${error.line ?? 1} is not valid UTF-8.`);
    }
    const isTypeScript = errorCodeOf(error) === 'ERR_UNKNOWN_FILE_EXTENSION';
    throw usageError(
      `Cannot read ${path}: ${isTypeScript ? 'this Node takes only .js, .cjs, .mjs and .json' : causeOf(error)}.`,
    );
  }
}

/** Configures from the file that is named, or else from the one in the working folder, if any. */
export async function loadConfiguration(
  named: string | undefined,
  terminal: Terminal,
): Promise<void> {
  const inFolder = async (): Promise<string[]> =>
    ((await terminal.entriesOf('.')) ?? []).flatMap(({ name }) => (NAME.test(name) ? name : []));
  const paths = named === undefined ? await inFolder() : [named];
  if (paths.length > 1) {
    throw usageError(`There are ${paths.sort().join(' and ')}. Keep one, or give --config.`);
  }
  for (const path of paths) {
    const content = await contentOf(path, terminal);
    if (content === undefined) throw usageError(`${path}: It has no default export.`);
    try {
      configure(content as Configuration);
    } catch (error) {
      throw inFile(error, { name: path });
    }
  }
}
