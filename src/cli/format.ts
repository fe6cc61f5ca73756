// The `format` command.

import { canonicalize } from '../assertions/equivalent/canonical';
import { Input } from '../assertions/inputs';
import { fileBytes } from '../assertions/stored';
import { MarkupError } from '../base/markup-error';
import { withinStack } from '../base/stack';
import { resolveSettings } from '../options/layers';
import { forFiles, type Settings } from '../options/settings';
import { errorAt } from '../parse/errors';
import { isGzip, isZip } from '../parse/zip/signature';
import type { CanonicalOptions } from '../print/canonical';
import { isRepaired } from '../tree/nodes';
import { type File, filesAt, formatOf, inFile, readFile, type Request, saveFile } from './files';
import { usageError } from './flags';
import { refuseChangedTemplate, refuseSourceCode } from './templates';
import { EXIT, type Terminal } from './terminal';
import { printZip } from './zip';

interface FormatRequest extends Request {
  readonly action: 'print' | 'write' | 'check';
  readonly canonical: CanonicalOptions | undefined;
}

function formatted(file: File, request: FormatRequest): Buffer {
  if (isZip(file.bytes)) {
    if (request.action !== 'print') throw usageError('A zip file can only be printed.');
    if (request.options.zipEntry === undefined) {
      return Buffer.from(printZip(file.bytes, { ...request.options, placeholders: false }));
    }
  }
  const format = formatOf([file], request.format ?? (request.canonical && 'xml'));
  const options = { ...request.options, placeholders: false };
  // Indentation between inline elements is ignored in a comparison, but shows in a browser.
  const resolved = resolveSettings(format, {
    ...(format === 'html' && { profile: 'rendered' }),
    ...options,
  });
  // A file is formatted whole and as it is, however the configuration has it compared.
  const settings = {
    ...resolved,
    within: [],
    namespaceBindings: { ...resolved.namespaceBindings, '': '' },
  };
  if (request.canonical) {
    if (format === 'html') throw usageError('--canonical is for XML.');
    return Buffer.from(
      canonicalize(file.bytes, settings, {
        ...request.canonical,
        comments: options.comments !== 'ignore',
      }),
    );
  }
  if (!request.format) refuseSourceCode(file.path);
  const input = new Input(file.bytes, format, 'received');
  const isWhole = !isRepaired(input.document(settings));
  const { source, warnings } = input.document(isWhole ? settings : forFiles(settings));
  const change = warnings.find(({ effect }) => effect !== 'reread');
  if (change) {
    throw errorAt('parse', source, change.offset, 'would not survive formatting', change.message);
  }
  const isPacked = isZip(file.bytes) || isGzip(file.bytes);
  const keepsForm = request.action !== 'print' || (settings.encoding !== undefined && !isPacked);
  const under = (layout: Settings): Buffer => {
    const bytes = Buffer.from(
      fileBytes({ source: input, settings, layout }, keepsForm ? file.bytes : undefined),
    );
    const { text } = new Input(bytes, format, 'expected').reading(settings).source;
    refuseChangedTemplate(input.document(layout), text);
    return bytes;
  };

  // With `--whitespace`, format under that mode even if it drops whitespace.
  if (options.whitespace && options.whitespace !== 'indentation') return under(settings);
  const asked = {
    collapseWhitespaceIn: [options.collapseWhitespaceIn ?? []].flat(),
    stripWhitespaceIn: [options.stripWhitespaceIn ?? []].flat(),
    preserveWhitespaceIn: settings.preserveWhitespaceIn,
  };
  const bytes = under({ ...forFiles(settings), ...asked });
  // A file that is tidy under the looser rules of a comparison stays as it is too.
  const isTidy = (): boolean =>
    file.bytes.equals(fileBytes({ source: input, settings, layout: settings }, file.bytes));
  return keepsForm && !bytes.equals(file.bytes) && isTidy() ? file.bytes : bytes;
}

function formatFile(file: File, request: FormatRequest, terminal: Terminal): number {
  const bytes = withinStack(() => formatted(file, request));
  if (request.action === 'print') terminal.print(bytes);
  if (request.action === 'print' || bytes.equals(file.bytes)) return EXIT.same;
  if (request.action === 'check') {
    terminal.print(`${file.name}\n`);
    return EXIT.different;
  }
  saveFile(file, bytes);
  return EXIT.same;
}

export async function format(request: FormatRequest, terminal: Terminal): Promise<number> {
  const { paths, action } = request;
  if (paths.length === 0) throw usageError('format takes one file or more.');
  if (action === 'write' && paths.includes('-')) {
    throw usageError('--write cannot rewrite standard input.');
  }
  let worst: number = EXIT.same;
  const files: string[] = [];
  for (const path of paths) {
    const found = await filesAt(path, terminal);
    if (found.length === 0) throw usageError(`${path} holds no XML or HTML file.`);
    files.push(...found);
  }
  for (const path of files) {
    let file: File | undefined;
    try {
      file = await readFile(path, 'received', request, terminal);
      worst = Math.max(worst, formatFile(file, request, terminal));
    } catch (error) {
      if (!(error instanceof MarkupError)) throw error;
      // With one document there are no sides.
      error.message = error.message.replace(
        file ? /^Received / : /Received (?=is past a limit)/,
        'The file ',
      );
      if (file) inFile(error, file);
      terminal.complain(error.message);
      worst = EXIT.error;
    }
  }
  return worst;
}
