// The `diff` command.

import { analyse, type Analysis } from '../assertions/analysis';
import { comparisonOf } from '../assertions/equivalent/comparison';
import type { FormatHint } from '../assertions/hints';
import { inputsOf } from '../assertions/inputs';
import { updatedBytes } from '../assertions/stored';
import type { Comparison } from '../assertions/types';
import { zipComparisonOf } from '../assertions/zip/comparison';
import { updatedFiles } from '../assertions/zip/stored';
import { visible } from '../base/characters';
import { MarkupError, type Side } from '../base/markup-error';
import { withinStack } from '../base/stack';
import { resolveSettings } from '../options/layers';
import { isZip } from '../parse/zip/signature';
import { readTextFile } from '../review/text-file';
import { hasEntries } from '../snapshots/snap-file';
import type { Format } from '../tree/nodes';
import { type File, formatOf, hasSnapExtension, inFile, readFileOrFolder, saveFile } from './files';
import { spellFlags, usageError } from './flags';
import { diffSnapFiles, type ReportRequest } from './review';
import { EXIT, type Terminal } from './terminal';
import { analyseZipFiles } from './zip';

interface DiffRequest extends ReportRequest {
  /** Whether EXPECTED is changed to match RECEIVED. */
  readonly update: boolean;
}

/** A `.snap` file that holds plain markup compares as any other file. */
function isSnapFile({ path, bytes }: File): boolean {
  return hasSnapExtension(path) && hasEntries(readTextFile(bytes).text);
}

function updateFile(file: File, analysis: Analysis): void {
  const bytes = withinStack(() => updatedBytes(analysis, file.bytes));
  try {
    saveFile(file, bytes);
  } catch (error) {
    throw inFile(error, file);
  }
}

function compareFiles(
  files: Record<Side, File>,
  request: DiffRequest,
): { comparison: Comparison; format: Format; update: () => void } {
  const { expected, received } = files;
  const { options } = request;
  const names = { expected: expected.name, received: received.name };
  const isFolder = (expected.folder ?? received.folder) !== undefined;
  if (
    isFolder ||
    (options.zipEntry === undefined && (isZip(expected.bytes) || isZip(received.bytes)))
  ) {
    const { folder } = expected;
    if (request.update && !folder) throw usageError('--update cannot rewrite a zip file.');
    const analysis = withinStack(() => analyseZipFiles(files, options));
    return {
      comparison: zipComparisonOf(analysis, {
        files: names,
        hint: 'Hint: this passes with --profile office.',
      }),
      format: 'xml',
      update: () =>
        folder!.write(
          withinStack(() =>
            updatedFiles(folder!.listed!.files, analysis.archives.received, [options]),
          ),
        ),
    };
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
  return {
    comparison: comparisonOf(analysis, { formatHint, files: names }),
    format,
    update: () => updateFile(expected, analysis),
  };
}

export async function diff(request: DiffRequest, terminal: Terminal): Promise<number> {
  const { paths, options } = request;
  if (paths.length !== 2) throw usageError('diff takes two files: EXPECTED and RECEIVED.');
  if (paths.every((path) => path === '-')) throw usageError('Only one file can be standard input.');
  if (request.update && paths[0] === '-') {
    throw usageError('--update cannot rewrite standard input.');
  }
  const files = {
    expected: await readFileOrFolder(paths[0]!, 'expected', request, terminal),
    received: await readFileOrFolder(paths[1]!, 'received', request, terminal),
  };
  if (Object.values(files).some(isSnapFile)) {
    if (request.update) {
      throw usageError('--update cannot rewrite a .snap file. Run the tests with -u.');
    }
    return diffSnapFiles(files.expected, files.received, request, terminal);
  }
  if (request.output === 'markdown' || request.causes.length > 0) {
    throw usageError('diff takes --markdown and --cause only for .snap files.');
  }
  try {
    const { comparison, format, update } = compareFiles(files, request);
    const { equivalent } = comparison;
    const showsForgiven = resolveSettings(format, options).report.show !== 'normative';
    if (request.output === 'json') {
      const { differences, parseWarnings } = comparison;
      const ignored = showsForgiven ? comparison.ignored : undefined;
      terminal.print(
        `${JSON.stringify({ equivalent, differences, ignored, parseWarnings }, null, 2)}\n`,
      );
    } else if (!equivalent || showsForgiven) {
      terminal.print(`${comparison.report()}\n`);
    }
    if (equivalent || !request.update) return equivalent ? EXIT.same : EXIT.different;
    update();
    if (request.output !== 'json') terminal.print(`\nUpdated ${visible(files.expected.name)}.\n`);
    return EXIT.same;
  } catch (error) {
    throw error instanceof MarkupError && error.side ? inFile(error, files[error.side]) : error;
  }
}
