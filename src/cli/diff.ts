import { MarkupError } from '../base/markup-error';
import { resolveSettings } from '../options/settings';
import { comparisonOf } from '../assertions/equivalent/comparison';
import { visible } from '../base/characters';
import { updatedBytes } from '../assertions/stored';
import { analyse, type Analysis } from '../assertions/analysis';
import { withinStack } from '../base/stack';
import { inputsOf } from '../assertions/inputs';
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
  const format = formatOf(Object.values(files), request.format);
  // The received file is at hand, so printing it again would help nobody.
  const settings = resolveSettings(format, {
    ...options,
    report: { fixture: 'none', ...options.report },
  });

  try {
    const inputs = inputsOf(format, files.received.bytes, files.expected.bytes);
    const analysis = withinStack(() => analyse(inputs, settings));
    const comparison = comparisonOf(analysis, {
      formatHint: (hint) => spellFlags(hint.options),
      files: { expected: files.expected.name, received: files.received.name },
    });
    const { equivalent } = comparison;
    const showsForgiven = settings.report.show !== 'normative';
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
    update(files.expected, analysis);
    if (!request.json) terminal.print(`\nUpdated ${visible(files.expected.name)}.\n`);
    return EXIT.same;
  } catch (error) {
    throw error instanceof MarkupError && error.side ? inFile(error, files[error.side]) : error;
  }
}
