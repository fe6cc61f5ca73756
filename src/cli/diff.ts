import { MarkupError } from '../base/markup-error';
import { resolveSettings } from '../options/settings';
import { compare } from '../api/comparison';
import { inputsOf } from '../pipeline/inputs';
import { formatOf, inFile, readFile, type Request } from './files';
import { spellFlags, usageError } from './flags';
import { EXIT, type Terminal } from './terminal';

interface DiffRequest extends Request {
  readonly json: boolean;
}

export async function diff(request: DiffRequest, terminal: Terminal): Promise<number> {
  const { paths, options } = request;
  if (paths.length !== 2) throw usageError('diff takes two files: EXPECTED and RECEIVED.');
  if (paths.every((path) => path === '-')) throw usageError('Only one file can be standard input.');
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
    const comparison = compare(inputs, settings, (hint) => spellFlags(hint.options));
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
    return equivalent ? EXIT.same : EXIT.different;
  } catch (error) {
    throw error instanceof MarkupError && error.side ? inFile(error, files[error.side]) : error;
  }
}
