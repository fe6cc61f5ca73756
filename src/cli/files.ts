import type { Buffer } from 'node:buffer';
import { extname } from 'node:path';
import { MarkupError } from '../base/markup-error';
import { causeOf } from '../fixtures/file-system';
import { isPage } from '../parse/fragment-context';
import { names } from '../tree/html-elements';
import type { Format } from '../tree/nodes';
import { usageError } from './flags';
import type { Terminal } from './terminal';

export interface File {
  readonly path: string;
  /** For messages. */
  readonly name: string;
  readonly bytes: Buffer;
}

const EXTENSIONS: Record<Format, ReadonlySet<string>> = {
  html: names('.htm .html'),
  xml: names('.atom .gpx .kml .plist .rdf .rss .svg .wsdl .xhtml .xml .xsd .xsl .xslt'),
};

/** Tags with which a fragment of HTML often starts, and a document of XML seldom does. */
const HTML_OPENERS = names(`
  article aside br button div footer form h1 h2 h3 h4 h5 h6 header img input label li main nav ol p
  pre section select span table td tr ul`);

export async function readFile(path: string, terminal: Terminal): Promise<File> {
  const name = path === '-' ? 'standard input' : path;
  try {
    return { path, name, bytes: await terminal.read(path) };
  } catch (error) {
    throw usageError(`Cannot read ${name}: ${causeOf(error)}.`);
  }
}

function formatByExtension({ path }: File): Format | undefined {
  const extension = extname(path).toLowerCase();
  return (['xml', 'html'] as const).find((format) => EXTENSIONS[format].has(extension));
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
export function inFile(error: unknown, { name }: File): unknown {
  if (error instanceof MarkupError) error.message = `${name}: ${error.message}`;
  return error;
}
