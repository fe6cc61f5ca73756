// The `diff` command.

import { analyse, type Analysis } from '../assertions/analysis';
import { comparisonOf } from '../assertions/equivalent/comparison';
import type { FormatHint } from '../assertions/hints';
import { inputsOf } from '../assertions/inputs';
import { updatedBytes } from '../assertions/stored';
import type { Comparison } from '../assertions/types';
import { compareZips } from '../assertions/zip/compare';
import { visible } from '../base/characters';
import { MarkupError, type Side } from '../base/markup-error';
import { withinStack } from '../base/stack';
import { resolveSettings } from '../options/layers';
import { isZip } from '../parse/zip/signature';
import { type File, formatOf, inFile, readFile, type Request, saveFile } from './files';
import { spellFlags, usageError } from './flags';
import { EXIT, type Terminal } from './terminal';

interface DiffRequest extends Request {
  readonly json: boolean;
  /** Whether EXPECTED is changed to match RECEIVED. */
  readonly update: boolean;
}

function update(file: File, analysis: Analysis): void {
  const bytes = withinStack(() => updatedBytes(analysis, file.bytes));
  try {
    saveFile(file, bytes);
  } catch (error) {
    throw inFile(error, file);
  }
}

/** Two zip files have no analysis of their own. */
function compareFiles(
  files: Record<Side, File>,
  request: DiffRequest,
): { comparison: Comparison; analysis?: Analysis } {
  const { expected, received } = files;
  const { options } = request;
  const names = { expected: expected.name, received: received.name };
  if (options.zipEntry === undefined && (isZip(expected.bytes) || isZip(received.bytes))) {
    if (request.update) throw usageError('--update cannot rewrite a zip file.');
    const caller = { files: names, hint: 'Hint: this passes with --profile office.' };
    return { comparison: compareZips(received.bytes, expected.bytes, options, caller) };
  }
  const format = formatOf([expected, received], request.format);
  // The received file is at hand, so printing it again would help nobody.
  const settings = resolveSettings(format, {
    ...options,
    report: { fixture: 'none', ...options.report },
  });
  const analysis = withinStack(() =>
    analyse(inputsOf(format, received.bytes, expected.bytes), settings),
  );
  const formatHint: FormatHint = (hint) => spellFlags(hint.options);
  return { comparison: comparisonOf(analysis, { formatHint, files: names }), analysis };
}

export async function diff(request: DiffRequest, terminal: Terminal): Promise<number> {
  const { paths, options } = request;
  if (paths.length !== 2) throw usageError('diff takes two files: EXPECTED and RECEIVED.');
  if (paths.every((path) => path === '-')) throw usageError('Only one file can be standard input.');
  if (request.update && paths[0] === '-') {
    throw usageError('--update cannot rewrite standard input.');
  }
  const files = {
    expected: await readFile(paths[0]!, 'expected', request, terminal),
    received: await readFile(paths[1]!, 'received', request, terminal),
  };
  try {
    const { comparison, analysis } = compareFiles(files, request);
    const { equivalent } = comparison;
    const showsForgiven =
      resolveSettings(analysis?.settings.format ?? 'xml', options).report.show !== 'normative';
    if (request.json) {
      const { differences, parseWarnings } = comparison;
      const ignored = showsForgiven ? comparison.ignored : undefined;
      terminal.print(
        `${JSON.stringify({ equivalent, differences, ignored, parseWarnings }, null, 2)}\n`,
      );
    } else if (!equivalent || showsForgiven) {
      terminal.print(`${comparison.report()}\n`);
    }
    if (equivalent || !request.update) return equivalent ? EXIT.same : EXIT.different;
    update(files.expected, analysis!);
    if (!request.json) terminal.print(`\nUpdated ${visible(files.expected.name)}.\n`);
    return EXIT.same;
  } catch (error) {
    throw error instanceof MarkupError && error.side ? inFile(error, files[error.side]) : error;
  }
}
