// Reads and saves the files that a command names, and tells XML from HTML.

import { Buffer } from 'node:buffer';
import { extname, join, resolve } from 'node:path';
import { byKey } from '../base/arrays';
import { MarkupError, type Side } from '../base/markup-error';
import { causeOf } from '../node/file-system';
import { FixtureFolder } from '../node/fixture-folder';
import { writeFile } from '../node/write';
import { resolveSettings } from '../options/layers';
import type { Settings } from '../options/settings';
import type { Options } from '../options/types';
import { inputPastLimit } from '../parse/errors';
import { isPage } from '../parse/fragment-context';
import { names } from '../tree/html-elements';
import type { Format } from '../tree/nodes';
import { usageError } from './flags';
import type { Terminal } from './terminal';

/** What every command is given. */
export interface Request {
  readonly paths: readonly string[];
  readonly format: Format | undefined;
  readonly options: Options;
}

export interface File {
  readonly path: string;
  /** For messages. */
  readonly name: string;
  /** Empty for a folder. */
  readonly bytes: Buffer;
  /** For a folder that holds the entries of a zip file. */
  readonly folder?: FixtureFolder;
}

const EXTENSIONS: Record<Format, ReadonlySet<string>> = {
  html: names('.htm .html'),
  xml: names('.atom .gpx .kml .plist .rdf .rss .svg .wsdl .xhtml .xml .xsd .xsl .xslt'),
};

/** Tags with which a fragment of HTML often starts, and a document of XML seldom does. */
const HTML_OPENERS = names(`
  article aside br button div footer form h1 h2 h3 h4 h5 h6 header img input label li main nav ol p
  pre section select span table td tr ul`);

/** The limits of its format or, where only the content will tell that, the more generous. */
function limitsFor(path: string, { format, options }: Request): Settings['limits'] {
  const known = format ?? formatByExtension({ path });
  const all = (known ? [known] : (['xml', 'html'] as const)).map(
    (each) => resolveSettings(each, options).limits,
  );
  return all.reduce((a, b) => (b.maxBytes > a.maxBytes ? b : a));
}

export async function readFile(
  path: string,
  side: Side,
  request: Request,
  terminal: Terminal,
): Promise<File> {
  const name = path === '-' ? 'standard input' : path;
  const limits = limitsFor(path, request);
  const bytes = await terminal.read(path, limits.maxBytes).catch((error: unknown) => {
    throw usageError(`Cannot read ${name}: ${causeOf(error)}.`);
  });
  if (!bytes) throw inFile(inputPastLimit(side, limits, 'maxBytes'), { name });
  return { path, name, bytes };
}

export async function readFileOrFolder(
  path: string,
  side: Side,
  request: Request,
  terminal: Terminal,
): Promise<File> {
  if (path === '-' || !(await terminal.entriesOf(path))) {
    return readFile(path, side, request, terminal);
  }
  const folder = new FixtureFolder(resolve(path));
  if (!folder.exists) {
    throw usageError(
      `Cannot read ${path}: it is a folder, and has no zip-entries.txt as a stored zip file has.`,
    );
  }
  return { path, name: path, bytes: Buffer.alloc(0), folder };
}

export const hasSnapExtension = (path: string): boolean => /\.snap(?:shot)?$/.test(path);

export function formatByExtension({ path }: Pick<File, 'path'>): Format | undefined {
  const extension = extname(path).toLowerCase();
  return (['xml', 'html'] as const).find((format) => EXTENSIONS[format].has(extension));
}

/** The path itself, or the XML and HTML files below a folder, except in hidden folders and node_modules. */
export async function filesAt(path: string, terminal: Terminal): Promise<string[]> {
  const entries = path === '-' ? undefined : await terminal.entriesOf(path);
  if (!entries) return [path];
  const files: string[] = [];
  for (const entry of entries.toSorted(byKey(({ name }) => name))) {
    const inner = join(path, entry.name);
    if (/^(?:\.|node_modules$)/.test(entry.name)) continue;
    if (entry.isDirectory()) files.push(...(await filesAt(inner, terminal)));
    else if (entry.isFile() && formatByExtension({ path: inner })) files.push(inner);
  }
  return files;
}

export function saveFile({ path }: Pick<File, 'path'>, bytes: Uint8Array): void {
  try {
    writeFile(path, bytes);
  } catch (error) {
    throw usageError(`Cannot write it: ${causeOf(error)}.`);
  }
}

function looksLikeHtml({ bytes }: File): boolean {
  // Without its zeros and its mark, the start of a file in any common encoding is ASCII.
  const start = bytes.toString('latin1', 0, 2048).replace(/^[\x80-\xFF]+|\0/g, '');
  if (/^\s*<\?xml\s/.test(start)) return false;
  if (isPage(start)) return !/<!doctype\s+(?!html\b)/i.test(start);
  return !start.includes('xmlns') && HTML_OPENERS.has(/<([a-z]\w*)/i.exec(start)?.[1] ?? '');
}

export function formatOf(files: readonly File[], chosen: Format | undefined): Format {
  if (chosen) return chosen;
  const formats = new Set(files.flatMap((file) => formatByExtension(file) ?? []));
  if (formats.size > 1) {
    throw usageError('One file is named as XML and one as HTML. Give --format.');
  }
  return [...formats][0] ?? (files.some(looksLikeHtml) ? 'html' : 'xml');
}

/** The error, with the name of the file that it is about. */
export function inFile(error: unknown, { name }: Pick<File, 'name'>): unknown {
  if (error instanceof MarkupError) error.message = `${name}: ${error.message}`;
  return error;
}
