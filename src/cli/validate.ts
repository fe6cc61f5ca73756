// The `validate` command.

import { ZipInput } from '../assertions/zip/entries';
import { describeFaults, officeFaultsOf } from '../assertions/zip/faults';
import { entrySettings } from '../assertions/zip/settings';
import { visible } from '../base/characters';
import { MarkupError } from '../base/markup-error';
import { validationOf } from '../node/schema/validation';
import { isZip } from '../parse/zip/signature';
import { writeReport } from '../report';
import { styleOf } from '../report/style';
import { type File, inFile, readFile, type Request } from './files';
import { usageError } from './flags';
import { EXIT, type Terminal } from './terminal';

interface ValidateRequest extends Request {
  readonly schema: readonly string[] | undefined;
  /** Without a schema, the codes of faults that do not count. */
  readonly allow: readonly string[] | undefined;
  readonly json: boolean;
}

interface Result {
  readonly valid: boolean;
  readonly errors: readonly object[];
  readonly report: () => string;
}

function checkOfficeFile({ bytes }: File, { options, allow = [] }: ValidateRequest): Result {
  if (!isZip(bytes)) {
    const message = 'Received is no Office file. To validate XML, give --schema FILE.';
    throw new MarkupError('usage', message, { side: 'received' });
  }
  const settings = entrySettings('xml', [options]);
  const errors = officeFaultsOf(new ZipInput(bytes, 'received'), settings, allow);
  const report = (): string =>
    writeReport(describeFaults(errors, settings), styleOf(settings.report));
  return { valid: errors.length === 0, errors, report };
}

export async function validateFiles(request: ValidateRequest, terminal: Terminal): Promise<number> {
  const { paths, schema, options, json } = request;
  if (paths.length === 0) throw usageError('validate takes one file or more.');
  if (schema && request.allow) throw usageError('Give --schema or --allow, not both.');
  let worst: number = EXIT.same;
  const results: object[] = [];
  for (const path of paths) {
    let name: string | undefined;
    try {
      const file = await readFile(path, 'received', { ...request, format: 'xml' }, terminal);
      name = file.name;
      const validation = schema
        ? validationOf(file.bytes, schema, options)
        : checkOfficeFile(file, request);
      const { valid, errors } = validation;
      results.push({ file: name, valid, errors });
      if (!valid && !json) {
        terminal.print(`${validation.report().replace(/^Received/, () => visible(file.name))}\n\n`);
      }
      worst = Math.max(worst, valid ? EXIT.same : EXIT.different);
    } catch (error) {
      // A fault in the schema would be the same for every file.
      if (!(error instanceof MarkupError) || error.side === 'expected') throw error;
      if (name !== undefined) inFile(error, { name });
      terminal.complain(error.message);
      worst = EXIT.error;
    }
  }
  if (json) terminal.print(`${JSON.stringify(results, null, 2)}\n`);
  return worst;
}
